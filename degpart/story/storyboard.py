"""The storyboard: all that the player shows, decided in advance. `player/js/types.js` mirrors it.

Vertices and edges are indices into the graph's `names` and `edges`. Colors are keys of the palettes.
What many steps share stands once, in a table, and the steps hold its index.
"""

from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

from ..graphs.named import NamedGraph

T = TypeVar("T")


class VertexLook(NamedTuple):
    fill: str = "paper"
    ink: str = "ink"
    shape: str = "circle"
    ring: str = ""
    tag: str = ""
    dim: bool = False
    part: str = ""
    """The part's name. With `note`, it says in words what the rest says in paint."""
    note: str = ""


class EdgeLook(NamedTuple):
    color: str = "edge"
    width: float = 1.8
    """0 hides the edge. Wider edges are drawn later."""
    arrow: int = 0
    """1 points to the end with the higher index, −1 to the other."""


class Shape(NamedTuple):
    """A region around vertices, given by its corners, or a dashed non-edge between two."""

    kind: str
    vertices: tuple[int, ...]
    fill: str = ""
    stroke: str = ""
    label: str = ""
    label_at: tuple[float, float] = (0, 0)
    """From the first vertex."""
    size: float = 0
    """A region's margin, or a non-edge's bend."""


class Label(NamedTuple):
    x: float
    y: float
    text: str
    color: str = "muted"
    align: str = "center"


class View(NamedTuple):
    """Where things stand. A vertex without a place is not shown, nor are its edges."""

    places: tuple[tuple[int, float, float], ...]
    bends: tuple[tuple[int, float], ...]
    """How far the middle of an edge stands to the left of the line from its lower index to its higher."""
    radius: float
    box: tuple[float, float, float, float]
    labels: tuple[Label, ...]
    bands: tuple[tuple[float, float, float, float], ...]


class Frame(NamedTuple):
    """A picture, as the changes to the picture before: (vertex or edge, its new look)."""

    view: int
    vertices: tuple[tuple[int, int], ...]
    edges: tuple[tuple[int, int], ...]
    shapes: tuple[Shape, ...]


class PartRow(NamedTuple):
    """One line of the legend. While a vertex is being placed it is a meter too."""

    name: str
    color: str
    shape: str
    text: str
    filled: int = 0
    tone: str = ""


class Step(NamedTuple):
    stage: str
    what: str
    why: str
    code: int
    variables: int
    parts: int
    strip: tuple[int, int] | None
    """An ordering, and the place in it of the current vertex (or −1)."""
    main: bool
    """Whether the coarse pace stops here."""
    frame: Frame


class Option(NamedTuple):
    """A button. A click on one of its vertices presses it too."""

    label: str
    vertices: tuple[int, ...] = ()


class Feedback(NamedTuple):
    right: bool
    text: str


class Question(NamedTuple):
    before: int
    """The index of the step that gives the answer."""
    scene: Step
    """Its frame is a change to the step before, and is undone again."""
    options: tuple[Option, ...]
    picks: int
    """How many options make an answer; 0 for any number."""
    answers: dict[str, Feedback]
    """By the indices picked, as "0" or "1,3". With any number of picks: for each option, whether it belongs
    and what to say if the learner thinks otherwise; then, one index further, what to say if all is right."""


class CodePointer(NamedTuple):
    calls: str
    listing: str
    row: int


class Table(Generic[T]):
    """Values that stand once, each known by its index."""

    def __init__(self, *first: T) -> None:
        self._index = {value: i for i, value in enumerate(first)}

    def add(self, value: T) -> int:
        return self._index.setdefault(value, len(self._index))

    def values(self) -> tuple[T, ...]:
        return tuple(self._index)


@dataclass(frozen=True)
class Storyboard:
    graph: NamedGraph
    title: str
    steps: tuple[Step, ...]
    views: tuple[View, ...]
    vertex_looks: tuple[VertexLook, ...]
    edge_looks: tuple[EdgeLook, ...]
    code: tuple[CodePointer, ...] = ()
    variables: tuple[tuple[str, ...], ...] = ()
    parts: tuple[tuple[PartRow, ...], ...] = ()
    strips: tuple[tuple[int, ...], ...] = ()
    questions: tuple[Question, ...] = ()

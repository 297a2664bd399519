"""What a traced run reports: facts and changes, O(n + m) of them in all.

`line` is the printed line behind the event ("4.13"), or a word where the paper has no such line.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal, TypeAlias, TypeVar, dataclass_transform

from .graph import Coloring, Vertex, parts_of

Branch: TypeAlias = Literal["loose", "non_regular", "regular", "even_cycle", "below_bound", "obstacle"]
Obstacle: TypeAlias = Literal["complete", "odd_cycle", "one_part"]
Role: TypeAlias = Literal["z", "u", "x1", "x2", "x3", "y1", "y2"]
Vertices: TypeAlias = tuple[Vertex, ...]
Pair: TypeAlias = tuple[Vertex, Vertex]
T = TypeVar("T")


@dataclass_transform(frozen_default=True)
def record(cls: type[T]) -> type[T]:
    return dataclass(frozen=True, slots=True)(cls)


@record
class Event:
    line: str


@record
class Started(Event):
    p: tuple[int, ...]


@record
class ComponentChecked(Event):
    """The branch that a component takes, having read the first `parts_read` entries of p."""

    vertices: Vertices
    delta: int
    parts_read: int
    P: int
    branch: Branch


@record
class ObstacleFound(Event):
    obstacle: Obstacle


@record
class BipartitionStarted(Event):
    """A is part `a`. B stays in part `b` until it is refined."""

    a: int
    b: int
    p_a: int
    p_b: int


@record
class BlocksFound(Event):
    blocks: tuple[Vertices, ...]
    cut_vertices: Vertices
    end_blocks: tuple[int, ...]


@record
class EndBlockChosen(Event):
    block: int
    v: Vertex


@record
class QuasiCliqueTested(Event):
    size: int
    degree_of_v: int
    is_quasi_clique: bool


@record
class QuasiCliqueSplit(Event):
    """Y is the part that holds v. `pair` are v's two neighbors in H."""

    Y: int
    other: int
    pair: Pair


@record
class LayerFound(Event):
    distance: int
    vertices: Vertices


@record
class LastLayerCounted(Event):
    """For each vertex of the last layer, its number of neighbors in the layer before."""

    counts: tuple[tuple[Vertex, int], ...]
    k: int


@record
class CandidateTried(Event):
    z: Vertex
    non_edge: Pair | None


@record
class Marked(Event):
    vertices: Vertices


@record
class CliqueFound(Event):
    """C, and the number of neighbors in C of each vertex next to it in the layer before."""

    C: Vertices
    counts: tuple[tuple[Vertex, int], ...]


@record
class Named(Event):
    roles: tuple[tuple[Role, Vertex], ...]


@record
class SpecialNeighborhood(Event):
    z: Vertex
    X: Vertices
    non_edge: Pair
    case: str


@record
class RootChosen(Event):
    root: Vertex
    degree: int


@record
class TreeGrown(Event):
    root: Vertex
    parents: tuple[Pair, ...]


@record
class Ordered(Event):
    kind: Literal["any", "post_order", "degeneracy", "cycle", "joined_b"]
    order: Vertices


@record
class Preplaced(Event):
    """Vertices that join the end of a part, in this order, with no test."""

    vertices: Vertices
    part: int


@record
class Placed(Event):
    """A vertex joins the end of a part. `counts` has its earlier neighbors as (part, how many)."""

    vertex: Vertex
    part: int
    counts: tuple[tuple[int, int], ...]


@record
class Stuck(Event):
    vertex: Vertex
    counts: tuple[tuple[int, int], ...]


@record
class DegreeBoundStarted(Event):
    energy: int
    crowded: Vertices


@record
class Moved(Event):
    vertex: Vertex
    source: int
    part: int
    counts: tuple[tuple[int, int], ...]
    energy: int


Listener: TypeAlias = Callable[[Event], object]


class Trace:
    """Where events go. Loops ask `on` first, so that an untraced run builds no event per vertex."""

    def __init__(self, listener: Listener | None = None) -> None:
        self.on = listener is not None
        self.emit = listener or (lambda event: None)


def replay(events: Iterable[Event]) -> tuple[Vertices, ...]:
    """The partition that the events describe, each part in certificate order."""
    coloring: Coloring = {}
    s = 0
    for event in events:
        match event:
            case Started(p=p):
                s = len(p)
            case Preplaced(vertices=vertices, part=part):
                coloring.update(dict.fromkeys(vertices, part))
            case Placed(vertex=v, part=part) | Moved(vertex=v, part=part):
                coloring.pop(v, None)
                coloring[v] = part
    return parts_of(coloring, s)

"""What a traced run with own bounds reports. `line` is the name of a line of its pseudocode."""

from typing import Literal, TypeAlias

from ..core.events import Event, Pair, Vertices, record
from ..core.graph import Vertex

Slack: TypeAlias = Literal["loose", "tight", "short"]
HardKind: TypeAlias = Literal["complete", "odd_cycle", "one_part"]
ByPart: TypeAlias = tuple[tuple[int, int], ...]
"""A number for each of some parts, as pairs (part, number)."""

B = -1
"""The number of the part B while it stands for several parts."""


@record
class BoundsGiven(Event):
    p: tuple[int, ...]
    bounds: tuple[tuple[Vertex, ByPart], ...]


@record
class RoomsChecked(Event):
    """A connected piece is short if any vertex is, or else loose if any vertex is, or else tight."""

    vertices: Vertices
    slack: Slack


@record
class OrderedTowards(Event):
    """An order without the root, in which each vertex has a neighbor that comes later or is the root."""

    root: Vertex
    order: Vertices


@record
class Joined(Event):
    """A vertex joins the end of a part. One that joined B joins again when B is split."""

    vertex: Vertex
    part: int


@record
class BlocksListed(Event):
    """The blocks in the order of peeling. Each begins with the vertex that joins it to the later ones."""

    blocks: tuple[Vertices, ...]


@record
class HardBlockFound(Event):
    kind: HardKind
    shares: tuple[tuple[Vertex, ByPart], ...]


@record
class AllBlocksHard(Event):
    vertices: Vertices


@record
class BlockNotHard(Event):
    vertices: Vertices


@record
class CutVertexChecked(Event):
    vertex: Vertex
    is_loose: bool


@record
class DifferenceFound(Event):
    """u has room in the part, and its neighbor w has none."""

    u: Vertex
    w: Vertex
    part: int


@record
class TwoPartsChosen(Event):
    """A is part `a`, and B stands for the parts `in_b`. `differing` are two vertices with other room in A."""

    a: int
    in_b: tuple[int, ...]
    differing: Pair | None


@record
class EarsFound(Event):
    """The first edge, and then each ear along its path."""

    ears: tuple[Vertices, ...]


@record
class EarChosen(Event):
    """An ear takes the two parts in turn. `avoided` is the hard rest that the other way would have left."""

    ear: Vertices
    parts: tuple[int, int]
    avoided: HardKind | None


@record
class RanOut(Event):
    vertices: Vertices


@record
class CliqueLeft(Event):
    vertices: Vertices
    kept: Pair


@record
class CycleLeft(Event):
    order: Vertices


@record
class SplitBegun(Event):
    order: Vertices


@record
class SetAside(Event):
    """Vertices of which each is loose without those before it."""

    vertices: Vertices


@record
class GreedyBegun(Event):
    vertices: Vertices


@record
class NoRoomLeft(Event):
    vertex: Vertex


@record
class PuttingBack(Event):
    order: Vertices


@record
class Relieved(Event):
    """A vertex with too many neighbors in its part moves to the end of another."""

    vertex: Vertex
    source: int
    part: int

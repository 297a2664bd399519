"""The room of each vertex, and the one move that changes it: placing a vertex."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TypeAlias

from ..bounds import OwnBounds
from ..core.events import Trace
from ..core.graph import Coloring, Graph, Vertex, neighbors_among
from ..core.search import layers
from .events import Joined, OrderedTowards, Slack

Room: TypeAlias = dict[int, int]
"""A vertex's room in each part that has any, in the order in which the parts are tried."""

Rooms: TypeAlias = Mapping[Vertex, Mapping[int, int]]


def rooms_of(G: Graph, p: Sequence[int], bounds: OwnBounds) -> dict[Vertex, Room]:
    return {
        v: {i: bound + 1 for i, bound in bounds[v].items()} if v in bounds else _room_from_p(p, len(G[v]))
        for v in G
    }


def _room_from_p(p: Sequence[int], degree: int) -> Room:
    """The room that p gives. More than degree + 1 parts are never needed, so a long p costs nothing."""
    return {i: p_i + 1 for i, p_i in enumerate(p[: degree + 1])}


def equal_rooms(G: Graph, p: Sequence[int]) -> Rooms:
    """The rooms of the paper's problem, which are not to be changed: all vertices share one."""
    return dict.fromkeys(G, {i: p_i + 1 for i, p_i in enumerate(p)})  # noqa: RUF024


def slack_of(room: Mapping[int, int], unplaced_neighbors: int) -> Slack:
    total = sum(room.values())
    if total == unplaced_neighbors:
        return "tight"
    return "loose" if total > unplaced_neighbors else "short"


def induced(G: Graph, vertices: Iterable[Vertex]) -> Graph:
    """G[vertices], with the vertices in the order given."""
    inside = dict.fromkeys(vertices)
    return {v: neighbors_among(G[v], inside) for v in inside}


class PartialPartition:
    """The vertices placed so far, and the room that they leave to the others."""

    def __init__(self, G: Graph, room: dict[Vertex, Room], trace: Trace) -> None:
        self.G = G
        self.room = room
        """The room of each unplaced vertex. It is used up in place."""
        self.coloring: Coloring = {}
        self.trace = trace

    def is_loose(self, H: Graph, v: Vertex) -> bool:
        return slack_of(self.room[v], sum(w in self.room for w in H[v])) == "loose"

    def place(self, v: Vertex, line: str, part: int | None = None) -> None:
        """Put v at the end of a part in which it has room: by default, the first."""
        if part is None:
            part = next(iter(self.room[v]))
        self.place_untraced(v, part)
        if self.trace.on:
            self.trace.emit(Joined(line, v, part))

    def place_untraced(self, v: Vertex, part: int) -> None:
        room = self.room
        del room[v]
        self.coloring[v] = part
        for w in self.G[v]:
            if w in room and part in (theirs := room[w]):
                if theirs[part] > 1:
                    theirs[part] -= 1
                else:
                    del theirs[part]

    def place_towards(self, H: Graph, root: Vertex, line: str, without: Iterable[Vertex] = ()) -> None:
        """Place all unplaced vertices of H − without but the root, the farthest from it first.

        None of them may be short. Each then has room at its turn, since a nearer neighbor is still unplaced.
        """
        left_out = dict.fromkeys([*(v for v in H if v not in self.room), *without], ())
        reached = layers({**H, **left_out}, root)  # with no neighbors, those lead the search no further
        order = tuple(v for layer in reached[:0:-1] for v in layer if v not in left_out)
        if order:
            self.trace.emit(OrderedTowards(line, root, order))
        for v in order:
            self.place(v, line)

    def finish_at(self, H: Graph, loose: Vertex, line: str) -> None:
        """Place all that is left of H, which must be connected. A loose vertex has room even as the last."""
        self.place_towards(H, loose, line)
        self.place(loose, line)

"""Peel off the vertices that cannot matter to a partition, and put them back afterwards.

Part i has room for a vertex that has at most pᵢ neighbors in it. So a vertex with fewer than P = Σ(pᵢ + 1)
neighbors finds room in some part, wherever its neighbors are.
"""

from collections.abc import Callable, Iterable, Sequence

from ..core.graph import Coloring, Graph, Vertex, neighbors_by_part
from ..variable.below_bound import loose_one_by_one
from ..variable.rooms import Rooms
from .clock import Clock


def induced_subgraph(G: Graph, vertices: Iterable[Vertex], clock: Clock) -> Graph:
    """Return the subgraph that the vertices induce, with them in the order given."""
    subgraph: dict[Vertex, dict[Vertex, None]] = dict.fromkeys(vertices, {})  # noqa: RUF024 (all are replaced)
    for v in subgraph:
        clock.check()
        subgraph[v] = dict.fromkeys(filter(subgraph.__contains__, G[v]))
    return subgraph


def peel(G: Graph, P: int, clock: Clock) -> tuple[list[Vertex], Graph]:
    """Remove vertices with fewer than P neighbors for as long as there are any.

    Return those vertices in the order of their removal, and the rest of the graph.
    """
    return peel_by_room(G, lambda _: P, clock)


def peel_by_room(G: Graph, total_room: Callable[[Vertex], int], clock: Clock) -> tuple[list[Vertex], Graph]:
    """Do what `peel` does, given each vertex's own P."""
    if not (peeled := loose_one_by_one(clock.checked_on_each_read(G), total_room)):
        return peeled, G
    is_peeled = set(peeled)
    return peeled, induced_subgraph(G, (v for v in G if v not in is_peeled), clock)


def put_back(G: Graph, peeled: Sequence[Vertex], rooms: Rooms, coloring: Coloring, clock: Clock) -> None:
    """Add the peeled vertices to the coloring of the rest, each in the first part that has room for it.

    They return in reverse order, so each has fewer colored neighbors than room.
    """
    for v in reversed(peeled):
        clock.check()
        counts = neighbors_by_part(G[v], coloring)
        coloring[v] = next(i for i, room in rooms[v].items() if counts.get(i, 0) < room)

"""Complete a partition by backtracking. It is far weaker than the solver, but runs in a browser too."""

from collections.abc import Mapping

from ..core.graph import Coloring, Graph, Vertex, neighbors_by_part
from ..variable.rooms import Rooms
from .clock import Clock
from .peeling import induced_subgraph, peel_by_room


def completion_of(
    G: Graph, rooms: Rooms, clock: Clock, fixed: Mapping[Vertex, int], bound_degree: bool = False
) -> Coloring | None:
    """Return a partition in which the `fixed` vertices have their given parts, or None if there is none.

    Raise `GaveUp` if the time runs out.
    """
    coloring = dict(fixed)

    def is_valid(i: int) -> bool:
        part = induced_subgraph(G, (v for v in coloring if coloring[v] == i), clock)
        _, rest = peel_by_room(part, lambda v: rooms[v][i], clock)
        return not rest and not (bound_degree and any(len(part[v]) > rooms[v][i] for v in part))

    def urgency(v: Vertex) -> tuple[int, int]:
        """Rank v higher the fewer parts have room for it, and then the more of its neighbors are placed."""
        counts = neighbors_by_part(G[v], coloring)
        full = sum(count >= rooms[v][i] for i, count in counts.items() if i in rooms[v])
        return full - len(rooms[v]), sum(counts.values())

    def place_the_rest() -> bool:
        clock.check()
        if len(coloring) == len(G):
            return True
        v = max((v for v in G if v not in coloring), key=urgency)
        counts = neighbors_by_part(G[v], coloring)
        for i, room in rooms[v].items():
            coloring[v] = i
            # A full part may take v all the same, if it can be peeled in another order.
            surely_fits = counts.get(i, 0) < room and not bound_degree
            if (surely_fits or is_valid(i)) and place_the_rest():
                return True
        coloring.pop(v, None)
        return False

    return coloring if all(map(is_valid, set(fixed.values()))) and place_the_rest() else None

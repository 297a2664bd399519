"""Section 5.1 with own bounds: move vertices until none has more neighbors in its part than its room."""

from collections import deque

from ..core.events import Trace
from ..core.graph import Coloring, Graph, Vertex, neighbors_by_part
from .events import Relieved
from .rooms import Rooms


def relieve_crowded_vertices(G: Graph, rooms: Rooms, coloring: Coloring, trace: Trace) -> None:
    """Change the coloring in place, in time O(Δm). `rooms` are those at the start, and none may be short.

    Count the edges within parts, less each vertex's room in its part. Every move lowers that, so they end.
    """
    inside = {u: neighbors_by_part(G[u], coloring).get(coloring[u], 0) for u in G}

    def is_crowded(u: Vertex) -> bool:
        return inside[u] > rooms[u][coloring[u]]

    waiting = deque(filter(is_crowded, G))
    while waiting:
        if not is_crowded(u := waiting.popleft()):
            continue
        counts = neighbors_by_part(G[u], coloring)
        source = coloring.pop(u)
        part = next(i for i, room in rooms[u].items() if counts.get(i, 0) < room)
        coloring[u], inside[u] = part, counts.get(part, 0)
        for w in G[u]:
            inside[w] += (coloring[w] == part) - (coloring[w] == source)
        waiting.extend(w for w in G[u] if coloring[w] == part and is_crowded(w))
        trace.emit(Relieved("own_move", u, source, part))

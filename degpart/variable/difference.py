"""Step 4: two neighbors that differ in their open parts."""

from ..core.events import Pair
from ..core.graph import Graph, Vertex
from .events import DifferenceFound
from .rooms import PartialPartition, Rooms


def differing_neighbors(H: Graph, room: Rooms) -> Pair | None:
    """Two unplaced neighbors with different open parts, unless all of the connected rest of H have the same.

    Each vertex is compared with the first alone. Comparing along every edge would not be linear.
    """
    unplaced = [v for v in H if v in room]
    first = room[unplaced[0]].keys()
    unlike = dict.fromkeys(v for v in unplaced if room[v].keys() != first)
    return next(((u, w) for u in unlike for w in H[u] if w in room and w not in unlike), None)


def make_one_loose(pair: Pair, state: PartialPartition) -> Vertex:
    """Place one of the two in a part that the other lacks. Return the other, which has lost no room by that.

    What is left stays connected, since it was 2-connected, or only this edge.
    """
    u, w = pair
    if state.room[u].keys() <= state.room[w].keys():
        u, w = w, u
    part = next(i for i in state.room[u] if i not in state.room[w])
    state.trace.emit(DifferenceFound("own_differ", u, w, part))
    state.place(u, "own_differ", part)
    return w

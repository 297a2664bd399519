"""Steps 4 to 6 for a tight block that is not hard, with step 5 itself: down to two parts."""

from ..core.events import Vertices
from ..core.graph import Graph
from .difference import differing_neighbors, make_one_loose
from .ear_peeling import peel_ears
from .events import B, SplitBegun, TwoPartsChosen
from .rooms import PartialPartition, Rooms


def place_tight_block(H: Graph, block: Vertices, state: PartialPartition) -> str:
    """Place all of H, and name the case that it took. `block` are its vertices, as the search found them."""
    if pair := differing_neighbors(H, state.room):  # step 4
        state.finish_at(H, make_one_loose(pair, state), "own_finish")
        return "different_parts"

    chosen = choose_two_parts(H, state.room)  # step 5
    state.trace.emit(chosen)
    A = chosen.a
    if len(chosen.in_b) == 1:
        case, loose = peel_ears(H, block, (A, *chosen.in_b), state)  # step 6
    else:
        in_two = {v: {A: state.room[v][A], B: len(H[v]) - state.room[v][A]} for v in H}
        merged = PartialPartition(H, in_two, state.trace)
        case, loose = peel_ears(H, block, (A, B), merged)  # step 6
        split_b(merged, A, state)
    if loose is not None:
        state.finish_at(H, loose, "own_finish")
    return case


def choose_two_parts(H: Graph, room: Rooms) -> TwoPartsChosen:
    """A is a part in which two vertices differ in room, if there is one. So H does not become hard.

    All vertices have the same open parts, and at least two, or H would be hard.
    """
    u = next(iter(H))
    w = next((v for v in H if room[v] != room[u]), u)
    A = max(room[u], key=lambda i: room[u][i] != room[w][i])
    in_b = tuple(i for i in room[u] if i != A)
    return TwoPartsChosen("own_two", A, in_b, None if w == u else (u, w))


def split_b(merged: PartialPartition, A: int, state: PartialPartition) -> None:
    """Take over A, and split B in the order of joining: each vertex had room in B, so in one of its parts.

    The unplaced vertices are left with at least the room that they had with two parts.
    """
    in_b = tuple(v for v, part in merged.coloring.items() if part == B)
    state.trace.emit(SplitBegun("own_split", in_b))
    for v, part in merged.coloring.items():
        if part == A:
            state.place_untraced(v, A)
        else:
            state.room[v].pop(A, None)
            state.place(v, "own_split")

"""Step 6: peel ears off a 2-connected graph that is tight and not hard, with two parts open everywhere."""

from itertools import cycle
from math import comb
from typing import TypeAlias

from ..core.events import Vertices
from ..core.graph import Graph, Vertex
from ..core.search import spanning_tree
from .difference import differing_neighbors, make_one_loose
from .ears import ear_decomposition
from .events import CliqueLeft, CycleLeft, EarChosen, EarsFound, HardKind, RanOut
from .hard_blocks import hard_kind
from .rooms import PartialPartition, Room, Rooms

TwoParts: TypeAlias = tuple[int, int]


def peel_ears(
    H: Graph, block: Vertices, parts: TwoParts, state: PartialPartition
) -> tuple[str, Vertex | None]:
    """Place vertices until one is loose, or none is left. Return the name of the case, and that vertex.

    The last ear goes first, so that the rest stays 2-connected.
    """
    ears = ear_decomposition(H, block)
    state.trace.emit(EarsFound("own_ears", tuple(ears)))
    rest = [v for ear in ears for v in ear]
    edges = sum(map(len, H.values())) // 2
    while not _is_complete_or_a_cycle(len(rest), edges):
        ear = ears.pop()
        del rest[-len(ear) :]
        edges -= len(_losses(H, ear, parts, state.room)) + len(ear) - 1
        if ran_out := place_ear(H, ear, rest, edges, parts, state):
            state.trace.emit(RanOut("own_ran_out", ran_out))
            pair = differing_neighbors(H, state.room)
            assert pair  # or else the rest would have one part only, and be hard
            return "part_ran_out", make_one_loose(pair, state)
    if edges == comb(len(rest), 2):
        place_clique(H, rest, state)
        return "clique_left", None
    place_even_cycle(H, rest, parts, state)
    return "even_cycle", None


def _is_complete_or_a_cycle(n: int, m: int) -> bool:
    """In a 2-connected graph, the two numbers tell."""
    return m in (comb(n, 2), n)


def place_ear(
    H: Graph, ear: Vertices, rest: list[Vertex], edges: int, parts: TwoParts, state: PartialPartition
) -> Vertices:
    """Place an ear so that the rest is not hard, and return the vertices that have run out of a part.

    `edges` is the number of edges in the rest. Of the two ways to take turns, at most one leaves it hard.
    """
    losses = _losses(H, ear, parts, state.room)
    avoided = _hard_kind_after(losses, rest, edges, state.room)
    if avoided:
        parts = parts[::-1]
    state.trace.emit(EarChosen("own_ear", ear, parts, avoided))
    for v, part in zip(ear, cycle(parts)):
        state.place(v, "own_ear", part)
    return tuple(w for w in losses if len(state.room[w]) == 1)


def _losses(H: Graph, ear: Vertices, parts: TwoParts, room: Rooms) -> dict[Vertex, int]:
    """For each neighbor of the ear in the rest, the part in which it would lose room."""
    in_ear = dict(zip(ear, cycle(parts)))
    return {w: part for v, part in in_ear.items() for w in H[v] if w in room and w not in in_ear}


def _hard_kind_after(
    losses: dict[Vertex, int], rest: list[Vertex], edges: int, room: Rooms
) -> HardKind | None:
    """The kind of hard block that these losses would make of the rest, if any.

    The rest is read only if the peeling ends here, or if the ear has an edge to each of its vertices. No
    other rest can be left with one part only.
    """
    if len(losses) < len(rest) and not _is_complete_or_a_cycle(len(rest), edges):
        return None

    def after(v: Vertex) -> Room:
        return {i: left for i, had in room[v].items() if (left := had - (i == losses.get(v)))}

    return hard_kind([after(v) for v in rest], len(rest))


def place_clique(H: Graph, rest: list[Vertex], state: PartialPartition) -> None:
    """Keep two vertices with different room to the end. Either one turns loose, or they still differ then."""
    u = rest[0]
    w = next(v for v in rest if state.room[v] != state.room[u])
    state.trace.emit(CliqueLeft("own_clique", tuple(rest), (u, w)))
    for v in rest:
        if v not in (u, w):
            state.place(v, "own_clique")
    if state.is_loose(H, u):
        u, w = w, u
    state.place(u, "own_clique")  # unless w is loose, u's only part is one that w lacks
    state.place(w, "own_clique")


def place_even_cycle(H: Graph, rest: list[Vertex], parts: TwoParts, state: PartialPartition) -> None:
    """Every vertex has a room of 1 in both parts, so a cycle that is not hard is even."""
    order = (*spanning_tree(H, rest[0], without=(v for v in H if v not in state.room)), rest[0])
    state.trace.emit(CycleLeft("own_cycle", order))
    for v, part in zip(order, cycle(parts)):
        state.place(v, "own_cycle", part)

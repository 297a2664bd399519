"""Decide whether a partition exists if vertices have their own bounds, or the degrees are bounded too.

As for one p, loose vertices are peeled off, and each component of the rest is a piece. With the degree bound
nothing is peeled off, since a vertex that is put back would raise the degrees of its neighbors.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from math import prod
from typing import TypeAlias

from ..bounds import OwnBounds
from ..core.events import Trace
from ..core.graph import Coloring, Graph, Vertex, neighbors_by_part, parts_of
from ..core.greedy import NoRoom
from ..core.search import components
from ..shells import IS_SITE
from ..variable.components import place_all
from ..variable.degree_bound import relieve_crowded_vertices
from ..variable.main import Hard
from ..variable.rooms import Rooms, rooms_of
from .backtracking import completion_of
from .clock import Clock, GaveUp
from .decision import METHODS_BY_COST, Decision, Method, Refuted, Settled
from .peeling import induced_subgraph, peel_by_room, put_back
from .solver import Reply, solver_for

MAX_BACKTRACKING_VERTICES = 200
"""Backtracking recurses once for each vertex."""
MAX_QUICK_CHOICES = 2_000
"""With so few ways to choose the parts, backtracking is done before the solver has started."""

Search: TypeAlias = Callable[[Sequence[Vertex]], Reply]
"""Looks for a partition of the subgraph that some vertices of one piece induce."""


def settle_with_bounds(
    G: Graph, p: tuple[int, ...], bounds: OwnBounds, bound_degree: bool, clock: Clock
) -> Settled:
    coloring: Coloring = {}
    method = METHODS_BY_COST[0]
    try:
        rooms = rooms_of(clock.checked_on_each_read(G), p, bounds)
        peeled, rest = ([], G) if bound_degree else peel_by_room(G, lambda v: sum(rooms[v].values()), clock)
        for needed, of_a_piece in _colored_pieces(rest, rooms, bound_degree, clock):
            method = max(method, needed, key=METHODS_BY_COST.index)
            coloring |= of_a_piece
        put_back(G, peeled, rooms, coloring, clock)
    except Refuted as proof:
        return Settled(proof.decision)
    except GaveUp as end:
        return Settled(Decision("unknown", end.ending, cause=end.cause))
    return Settled(Decision("yes", method, parts_of(coloring, len(p))))


def _colored_pieces(
    rest: Graph, rooms: Rooms, bound_degree: bool, clock: Clock
) -> Iterator[tuple[Method, Coloring]]:
    """Yield the coloring of each piece, or raise `Refuted`. The searches come last, the smallest first."""
    unsettled = []
    for piece in components(clock.checked_on_each_read(rest)):
        if colored := _in_linear_time(piece, rooms, bound_degree, clock):
            yield colored
        else:
            unsettled.append(piece)
    for piece in sorted(unsettled, key=len):
        yield _by_search(piece, rooms, bound_degree, clock)


def _in_linear_time(
    piece: Graph, rooms: Rooms, bound_degree: bool, clock: Clock
) -> tuple[Method, Coloring] | None:
    """Color or refute a piece by the theorem or a greedy pass. Return None if it needs a search."""
    clock.check()
    checked = clock.checked_on_each_read(piece)
    try:
        coloring, cases = place_all(checked, {v: dict(rooms[v]) for v in piece}, Trace())
    except Hard as hard:  # without any one vertex, each component of the others would have a loose one
        raise Refuted("variable", hard.vertices, minimal=True) from None
    except NoRoom:
        return None
    if "below_bound" in cases:
        is_crowded = (
            neighbors_by_part(piece[v], coloring).get(i, 0) > rooms[v][i] for v, i in coloring.items()
        )
        return None if bound_degree and any(is_crowded) else ("greedy", coloring)
    if bound_degree:
        relieve_crowded_vertices(checked, rooms, coloring, Trace())
    return "variable", coloring


def _by_search(piece: Graph, rooms: Rooms, bound_degree: bool, clock: Clock) -> tuple[Method, Coloring]:
    with _search_for(piece, rooms, bound_degree, clock) as (method, search):
        reply = search(list(piece))
        if reply.parts is None:
            raise Refuted(method, *_shrunk(reply.core, search))
    return method, _in_order_of_joining(piece, rooms, reply.parts, clock)


@contextmanager
def _search_for(
    piece: Graph, rooms: Rooms, bound_degree: bool, clock: Clock
) -> Iterator[tuple[Method, Search]]:
    """Open the solver, or backtrack if the piece is tiny or the site has no solver."""

    def backtrack(vertices: Sequence[Vertex]) -> Reply:
        subgraph = induced_subgraph(piece, vertices, clock)
        return Reply(completion_of(subgraph, rooms, clock, {}, bound_degree), tuple(vertices))

    is_small = len(piece) <= MAX_BACKTRACKING_VERTICES
    if is_small and (IS_SITE or prod(len(rooms[v]) for v in piece) <= MAX_QUICK_CHOICES):
        yield "backtracking", backtrack
    else:
        with solver_for(piece, rooms, clock, for_subgraphs=True, bound_degree=bound_degree) as solver:
            yield "solver", solver.solve


def _shrunk(obstacle: Sequence[Vertex], search: Search) -> tuple[Sequence[Vertex], bool]:
    """Drop vertices while the rest has no partition. Also return whether there was time to try them all."""
    with suppress(GaveUp):
        for v in list(obstacle):
            if v in obstacle and (reply := search([u for u in obstacle if u != v])).parts is None:
                obstacle = reply.core
        return obstacle, True
    return obstacle, False


def _in_order_of_joining(piece: Graph, rooms: Rooms, coloring: Coloring, clock: Clock) -> Coloring:
    """Reorder a partition so that each vertex has fewer earlier neighbors in its part than room."""
    within_parts = {v: [w for w in piece[v] if coloring[w] == coloring[v]] for v in piece}
    peeled, _ = peel_by_room(within_parts, lambda v: rooms[v][coloring[v]], clock)
    return {v: coloring[v] for v in reversed(peeled)}

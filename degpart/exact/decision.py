"""Decide whether a graph has a partition in which part i is pᵢ-degenerate, for any p.

P is Σ(pᵢ + 1). Vertices with fewer than P neighbors are peeled off first, since they always find a part
afterwards. Each component of what remains is a piece, and is settled by the cheapest method that works.
An obstacle is a set of vertices whose induced subgraph has no partition.
"""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from ..core.check import check, running_budgets
from ..core.events import Trace, Vertices
from ..core.graph import Coloring, Graph, Vertex, parts_of
from ..core.greedy import NoRoom
from ..core.main import main_algorithm
from ..core.search import components, degeneracy_ordering
from ..variable.rooms import equal_rooms
from .clock import Clock, Ending, GaveUp
from .density import greedy_clique, has_too_many_edges
from .obstacles import shrink_obstacle
from .peeling import induced_subgraph, peel, put_back
from .solver import solver_for

Method: TypeAlias = Literal[
    "peeling", "paper", "variable", "greedy", "clique", "edge_count", "backtracking", "solver", Ending
]
"""How a piece was settled, or why it was not.

"paper" is the paper's algorithm or one of its exceptions, and "variable" is the same for own bounds.
"""
METHODS_BY_COST: tuple[Method, ...] = ("peeling", "paper", "variable", "greedy", "backtracking", "solver")
MAX_BATCH_VERTICES = 400
"""Small pieces share a solver, up to this many vertices, since starting one takes a tenth of a second."""


@dataclass(frozen=True)
class Decision:
    """Whether a partition exists, with the parts or the obstacle that prove it."""

    answer: Literal["yes", "no", "unknown"]
    method: Method
    """For yes, the costliest method that a piece needed; for no, the one that proved it; else the ending."""
    parts: tuple[Vertices, ...] | None = None
    """For yes: one tuple for each pᵢ, in which every vertex has at most pᵢ earlier neighbors."""
    obstacle: frozenset[Vertex] | None = None
    """For no: vertices whose induced subgraph has no partition."""
    minimal: bool = False
    """Whether it is known that dropping any one vertex from the obstacle would allow a partition."""
    cause: str = ""
    """If the solver failed: its last error message, or how its process ended."""


class Settled(NamedTuple):
    """A decision, with the peeled vertices and the pieces that it came from."""

    decision: Decision
    peeled: Vertices = ()
    """In the order in which they were peeled off."""
    pieces: tuple[tuple[Method, Vertices], ...] = ()
    """For yes: the vertices of each piece, with the method that colored it."""


class Refuted(Exception):
    """Ends the search as soon as one piece is known to have no partition."""

    def __init__(self, method: Method, obstacle: Iterable[Vertex], minimal: bool) -> None:
        self.decision = Decision("no", method, obstacle=frozenset(obstacle), minimal=minimal)


def settle(G: Graph, p: tuple[int, ...], clock: Clock, shrinking: bool = True) -> Settled:
    """Decide whether G has a partition for p, both of which must have been validated.

    With `shrinking`, an obstacle is made as small as the time allows.
    """
    search = _PieceSearch(p, clock, shrinking)
    peeled: list[Vertex] = []
    try:
        peeled, rest = peel(G, search.P, clock)
        pieces = components(clock.checked_on_each_read(rest))
        hard = [piece for piece in pieces if not search.try_cheap_methods(piece)]
        search.run_solver(sorted(hard, key=len))
        put_back(G, peeled, equal_rooms(G, p), search.coloring, clock)
    except Refuted as proof:
        return Settled(proof.decision, tuple(peeled))
    except GaveUp as end:
        return Settled(Decision("unknown", end.ending, cause=end.cause))
    method = max(
        (method for method, _ in search.pieces), key=METHODS_BY_COST.index, default=METHODS_BY_COST[0]
    )
    decision = Decision("yes", method, parts_of(search.coloring, len(p)))
    return Settled(decision, tuple(peeled), tuple(search.pieces))


class _PieceSearch:
    """Colors the pieces one after the other, or raises `Refuted`.

    Every piece must be connected, and have all degrees at least P.
    """

    def __init__(self, p: tuple[int, ...], clock: Clock, shrinking: bool) -> None:
        self.p = p
        self.clock = clock
        self.shrinking = shrinking
        self.budgets = running_budgets(p)
        self.P = self.budgets[-1]
        self.coloring: Coloring = {}
        self.pieces: list[tuple[Method, Vertices]] = []
        self.in_cliques: set[Vertex] = set()

    def try_cheap_methods(self, piece: Graph) -> bool:
        """Color or refute the piece without the solver. Return False if it needs the solver."""
        self.clock.check()
        checked = check(piece, self.budgets)
        if checked.branch == "obstacle":
            raise Refuted("paper", piece, minimal=True)
        with suppress(NoRoom):  # If P < Δ, the paper's algorithm is only a greedy pass, which may get stuck.
            coloring, case = main_algorithm(
                self.clock.checked_on_each_read(piece), checked, self.p, None, Trace()
            )
            self.record("greedy" if case == "below_bound" else "paper", coloring)
            return True
        if len(clique := greedy_clique(piece, self.P + 1, self.clock)) > self.P:
            raise Refuted("clique", clique, minimal=True)
        if len(self.p) == 1:  # A single part would have been peeled off whole.
            raise self.refutation("peeling", piece)
        if has_too_many_edges(piece, self.p):
            raise self.refutation("edge_count", piece)
        self.in_cliques.update(clique)
        return False

    def run_solver(self, pieces: Sequence[Graph]) -> None:
        """Color or refute the pieces with the solver."""
        for batch in _batches(pieces):
            if (refuted := self.solve_batch(batch)) is not None:
                raise self.refutation("solver", refuted)

    def solve_batch(self, batch: list[Graph]) -> Graph | None:
        """Color the pieces with one solver. Stop at the first that has no partition, and return it."""
        ordered = {v: piece[v] for piece in batch for v in self.in_solving_order(piece)}
        is_shared = len(batch) > 1
        with solver_for(ordered, equal_rooms(ordered, self.p), self.clock, for_subgraphs=is_shared) as solver:
            for piece in batch:
                if (coloring := solver.solve(piece if is_shared else ()).parts) is None:
                    return piece
                self.record("solver", self.in_degenerate_order(piece, coloring))
        return None

    def in_degenerate_order(self, piece: Graph, coloring: Coloring) -> Coloring:
        """Reorder the coloring so that each vertex of part i has at most pᵢ earlier neighbors in its part."""
        ordered: Coloring = {}
        for i, part in enumerate(parts_of(coloring, len(self.p))):
            subgraph = induced_subgraph(piece, part, self.clock)
            order, _ = degeneracy_ordering(self.clock.checked_on_each_read(subgraph))
            ordered.update(dict.fromkeys(order, i))
        return ordered

    def in_solving_order(self, piece: Graph) -> list[Vertex]:
        """Return the vertices with the densest first: a known clique, then in degeneracy order.

        The solver breaks the symmetry of equal parts along this order, which saves most in dense places.
        """
        order, _ = degeneracy_ordering(self.clock.checked_on_each_read(piece))
        return sorted(order, key=lambda v: v not in self.in_cliques)

    def record(self, method: Method, coloring: Coloring) -> None:
        """Keep the coloring of one piece, and the method that found it."""
        self.coloring.update(coloring)
        self.pieces.append((method, tuple(coloring)))

    def refutation(self, method: Method, piece: Graph) -> Refuted:
        """Return the exception for a piece without a partition, shrinking the piece if asked to."""
        if self.shrinking:
            with suppress(GaveUp):
                ordered = {v: piece[v] for v in self.in_solving_order(piece)}
                return Refuted(method, *shrink_obstacle(ordered, self.p, self.clock))
        return Refuted(method, piece, minimal=False)


def _batches(pieces: Sequence[Graph]) -> Iterator[list[Graph]]:
    """Group consecutive pieces, up to `MAX_BATCH_VERTICES` in a group. A larger piece stays alone."""
    batch: list[Graph] = []
    for piece in pieces:
        if batch and sum(map(len, batch)) + len(piece) > MAX_BATCH_VERTICES:
            yield batch
            batch = []
        batch.append(piece)
    if batch:
        yield batch

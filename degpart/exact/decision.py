"""Whether a partition exists, for any p: each piece by the cheapest method that settles it."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from numbers import Real
from typing import Any, Literal, NamedTuple, TypeAlias

import networkx as nx

from ..core.check import check, running_budgets
from ..core.errors import InvalidInput
from ..core.events import Trace, Vertices
from ..core.graph import Coloring, Graph, Vertex, parts_of
from ..core.greedy import NoRoom
from ..core.inputs import checked_graph, checked_p
from ..core.main import main_algorithm
from ..core.search import components, degeneracy_ordering
from .clock import Clock, Ending, GaveUp
from .density import greedy_clique, has_too_many_edges
from .obstacles import shrink_obstacle
from .peeling import induced_subgraph, peel, put_back
from .solver import solver_for

Method: TypeAlias = Literal["peeling", "paper", "greedy", "clique", "edge_count", "solver", Ending]
METHODS_BY_COST: tuple[Method, ...] = ("peeling", "paper", "greedy", "solver")
MAX_BATCH_VERTICES = 400
"""Small pieces share a solver, up to this many vertices, since starting one takes a tenth of a second."""


@dataclass(frozen=True)
class Decision:
    answer: Literal["yes", "no", "unknown"]
    method: Method
    """For yes, the dearest method that a piece needed; for no, the one that proved it; else what ended it."""
    parts: tuple[Vertices, ...] | None = None
    """For yes: one tuple for each pᵢ, in which every vertex has at most pᵢ earlier neighbors."""
    obstacle: frozenset[Vertex] | None = None
    """For no: vertices whose induced subgraph has no partition."""
    minimal: bool = False
    """Whether the obstacle is known to have no vertex to spare."""
    cause: str = ""
    """If the solver failed: its last words, or how its process ended."""


class Settled(NamedTuple):
    """A decision, and how it came about."""

    decision: Decision
    peeled: Vertices = ()
    pieces: tuple[tuple[Method, Vertices], ...] = ()
    """For yes, each piece of the rest."""


class _Refuted(Exception):
    def __init__(self, method: Method, obstacle: Iterable[Vertex], minimal: bool) -> None:
        self.decision = Decision("no", method, obstacle=frozenset(obstacle), minimal=minimal)


def decide(G: "nx.Graph[Any]", p: Iterable[int], *, seconds: float = 10) -> Decision:
    """Whether G's vertices split into parts, part i inducing a pᵢ-degenerate graph, also if s + Σpᵢ < Δ.

    That is NP-complete in general, so the answer is "unknown" once the time is up, if what is left for the
    solver is too large, or if the solver fails. Raises only `InvalidInput`.

    >>> decide(nx.icosahedral_graph(), (1, 1)).answer, decide(nx.icosahedral_graph(), (0, 2)).answer
    ('yes', 'no')
    """
    clock = Clock(checked_seconds(seconds))
    return settle(checked_graph(G), checked_p(p), clock).decision


def checked_seconds(seconds: float) -> float:
    if isinstance(seconds, bool) or not isinstance(seconds, Real) or not float(seconds) > 0:
        raise InvalidInput(f"The time limit must be a number of seconds above 0, not {seconds!r}.")
    return float(seconds)


def settle(G: Graph, p: tuple[int, ...], clock: Clock, shrinking: bool = True) -> Settled:
    search, peeled = _PieceSearch(p, clock, shrinking), list[Vertex]()
    try:
        peeled, rest = peel(G, search.P, clock)
        hard = [
            piece
            for piece in components(clock.checked_on_each_read(rest))
            if not search.try_cheap_methods(piece)
        ]
        search.solve(sorted(hard, key=len))
        put_back(G, peeled, p, search.coloring, clock)
    except _Refuted as proof:
        return Settled(proof.decision, tuple(peeled))
    except GaveUp as end:
        return Settled(Decision("unknown", end.ending, cause=end.cause))
    method = max(
        (method for method, _ in search.pieces), key=METHODS_BY_COST.index, default=METHODS_BY_COST[0]
    )
    decision = Decision("yes", method, parts_of(search.coloring, len(p)))
    return Settled(decision, tuple(peeled), tuple(search.pieces))


class _PieceSearch:
    """Every piece that it is given is connected, and has all degrees at least P."""

    def __init__(self, p: tuple[int, ...], clock: Clock, shrinking: bool) -> None:
        self.p, self.clock, self.shrinking, self.budgets = p, clock, shrinking, running_budgets(p)
        self.P = self.budgets[-1]
        self.coloring: Coloring = {}
        self.pieces: list[tuple[Method, Vertices]] = []
        self.in_cliques: set[Vertex] = set()

    def try_cheap_methods(self, piece: Graph) -> bool:
        self.clock.check()
        checked = check(piece, self.budgets)
        if checked.branch == "obstacle":
            raise _Refuted("paper", piece, minimal=True)
        with suppress(NoRoom):  # Algorithm 5, or below the bound its greedy pass
            coloring, case = main_algorithm(
                self.clock.checked_on_each_read(piece), checked, self.p, None, Trace()
            )
            self.record("greedy" if case == "below_bound" else "paper", coloring)
            return True
        if len(clique := greedy_clique(piece, self.P + 1, self.clock)) > self.P:
            raise _Refuted("clique", clique, minimal=True)
        if len(self.p) == 1 or has_too_many_edges(piece, self.p):
            raise self.refutation("peeling" if len(self.p) == 1 else "edge_count", piece)
        self.in_cliques.update(clique)
        return False

    def solve(self, pieces: Sequence[Graph]) -> None:
        for batch in _batches(pieces):
            if (without := self.solve_batch(batch)) is not None:
                raise self.refutation("solver", without)

    def solve_batch(self, batch: list[Graph]) -> Graph | None:
        """Take the partition of each piece, up to the first that has none."""
        ordered = {v: piece[v] for piece in batch for v in self.in_solving_order(piece)}
        with solver_for(ordered, self.p, self.clock, for_subgraphs=len(batch) > 1) as solver:
            for piece in batch:
                if (parts := solver.solve(piece if batch[1:] else ()).parts) is None:
                    return piece
                members = [induced_subgraph(piece, part, self.clock) for part in parts_of(parts, len(self.p))]
                orders = (degeneracy_ordering(self.clock.checked_on_each_read(part))[0] for part in members)
                self.record("solver", {v: i for i, order in enumerate(orders) for v in order})
        return None

    def in_solving_order(self, piece: Graph) -> list[Vertex]:
        """The densest first, where telling equal parts apart saves the most."""
        order, _ = degeneracy_ordering(self.clock.checked_on_each_read(piece))
        return sorted(order, key=lambda v: v not in self.in_cliques)

    def record(self, method: Method, coloring: Coloring) -> None:
        self.coloring.update(coloring)
        self.pieces.append((method, tuple(coloring)))

    def refutation(self, method: Method, piece: Graph) -> _Refuted:
        if self.shrinking:
            with suppress(GaveUp):
                ordered = {v: piece[v] for v in self.in_solving_order(piece)}
                return _Refuted(method, *shrink_obstacle(ordered, self.p, self.clock))
        return _Refuted(method, piece, minimal=False)


def _batches(pieces: Sequence[Graph]) -> Iterator[list[Graph]]:
    batch: list[Graph] = []
    for piece in pieces:
        if batch and sum(map(len, batch)) + len(piece) > MAX_BATCH_VERTICES:
            yield batch
            batch = []
        batch.append(piece)
    if batch:
        yield batch

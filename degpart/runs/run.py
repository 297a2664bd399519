"""A run: a graph with the choices that the algorithm needs."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from ..bounds import OwnBounds
from ..core.errors import Unsolved
from ..core.events import Event, Listener
from ..core.graph import Vertex
from ..core.partition import Partition, partition_of
from ..exact.clock import Clock
from ..exact.deciding import settle_any
from ..exact.decision import Settled
from ..graphs.bounds_table import BoundsTable
from ..graphs.gallery import GALLERY
from ..graphs.limits import MAX_ANIMATED_EDGES, MAX_ANIMATED_VERTICES
from ..graphs.named import NamedGraph
from ..memory import budget
from ..variable.components import slack_of_piece
from ..variable.partition import partition_with_bounds
from ..variable.rooms import Room, rooms_of
from ..verify import Verdict, verdict_on


@dataclass(frozen=True)
class Run:
    graph: NamedGraph
    p: tuple[int, ...]
    """The bounds: part i is to be pᵢ-degenerate."""
    root: str | None = None
    """The vertex at which the algorithm starts, or None to let it choose."""
    bound_degree: bool = False
    """Whether part i must also have maximum degree at most pᵢ + 1."""
    bounds: BoundsTable | None = None
    """The vertices that have their own bounds in place of p. With None, the paper's algorithm runs."""

    @staticmethod
    def of_example(key: str) -> "Run":
        example = GALLERY[key]
        bounds = None if example.bounds is None else BoundsTable.of(example.graph, example.bounds)
        return Run(example.graph, example.p, example.root, example.bound_degree, bounds)

    @property
    def plain(self) -> "Run":
        """The paper's run on the same graph and p, without any own bounds."""
        return replace(self, root=None, bounds=None) if self.bounds else self

    def with_p(self, p: tuple[int, ...]) -> "Run":
        return replace(self, p=p, bounds=self.bounds and self.bounds.for_parts(len(p)))

    @property
    def own_bounds(self) -> OwnBounds | None:
        return self.bounds.by_vertex if self.bounds else None

    def bounds_at(self, v: Vertex) -> Mapping[int, int]:
        """Return v's bound in each part that is open to it."""
        own = self.own_bounds or {}
        return own[v] if v in own else dict(enumerate(self.p))

    def room_at(self, v: Vertex) -> Room:
        return {i: bound + 1 for i, bound in self.bounds_at(v).items()}

    @property
    def has_a_short_vertex(self) -> bool:
        """Whether some vertex has less room than neighbors, so that no theorem promises a partition."""
        if not self.bounds:
            return self.graph.delta > self.P
        G = self.graph.adjacency
        return slack_of_piece(G, rooms_of(G, self.p, self.bounds.by_vertex)) == "short"

    @property
    def P(self) -> int:
        """s + Σpᵢ, for s parts: the number of neighbors that fill all parts. The theorem needs P ≥ Δ."""
        return len(self.p) + sum(self.p)

    @property
    def animated(self) -> bool:
        """Whether the graph is small enough for the step-by-step view."""
        return len(self.graph.names) <= MAX_ANIMATED_VERTICES and len(self.graph.edges) <= MAX_ANIMATED_EDGES

    def outcome(self, trace: bool = False, listener: Listener | None = None) -> Partition | Unsolved:
        """Return the partition, or the error that says why there is none.

        Bad choices still raise `InvalidInput`.
        """
        self._claim_memory()
        G = self.graph.adjacency
        try:
            if (bounds := self.own_bounds) is None:
                return partition_of(G, self.p, self.root, self.bound_degree, trace, listener)
            return partition_with_bounds(G, self.p, bounds, self.root, self.bound_degree, trace, listener)
        except Unsolved as error:
            error.__context__ = error.__cause__ = None  # their frames would keep the whole run alive
            return error.with_traceback(None)

    def _claim_memory(self) -> None:
        """Claim what a run needs at most, which is with every vertex in a component of its own."""
        per_edge = 240 if self.bounds else 60  # with own bounds, a vertex has a room for each neighbor
        budget.claim("run", 700 * len(self.graph.names) + per_edge * len(self.graph.edges), self.animated)

    def verdict(self, result: Partition) -> Verdict:
        """Have the independent checker judge a partition."""
        G = self.graph.adjacency
        return verdict_on(G, G.__getitem__, self.p, result.parts, self.bound_degree, self.own_bounds)

    def settle(self, clock: Clock) -> Settled:
        """Search for a partition, or for an obstacle."""
        self._claim_memory()
        budget.claim("search", 700 * len(self.graph.names) + 100 * len(self.graph.edges))
        return settle_any(self.graph.adjacency, self.p, self.own_bounds, self.bound_degree, clock)

    def events(self) -> tuple[Event, ...]:
        return self.outcome(trace=True).events

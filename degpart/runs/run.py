"""A run: a graph with the choices that the algorithm needs."""

from dataclasses import dataclass

from ..core.errors import Unsolved
from ..core.events import Event
from ..core.partition import Partition, partition_of
from ..graphs.gallery import GALLERY
from ..graphs.limits import MAX_ANIMATED_EDGES, MAX_ANIMATED_VERTICES
from ..graphs.named import NamedGraph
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

    @staticmethod
    def of_example(key: str) -> "Run":
        example = GALLERY[key]
        return Run(example.graph, example.p, example.root, example.bound_degree)

    @property
    def P(self) -> int:
        """s + Σpᵢ, for s parts: the number of neighbors that fill all parts. The theorem needs P ≥ Δ."""
        return len(self.p) + sum(self.p)

    @property
    def animated(self) -> bool:
        """Whether the graph is small enough for the step-by-step view."""
        return len(self.graph.names) <= MAX_ANIMATED_VERTICES and len(self.graph.edges) <= MAX_ANIMATED_EDGES

    def outcome(self, trace: bool = False) -> Partition | Unsolved:
        """Return the partition, or the error that says why there is none.

        Bad choices still raise `InvalidInput`.
        """
        try:
            return partition_of(self.graph.adjacency, self.p, self.root, self.bound_degree, trace)
        except Unsolved as error:
            error.__context__ = error.__cause__ = None  # their frames would keep the whole run alive
            return error.with_traceback(None)

    def verdict(self, result: Partition) -> Verdict:
        """Have the independent checker judge a partition."""
        G = self.graph.adjacency
        return verdict_on(G, G.__getitem__, self.p, result.parts, self.bound_degree)

    def events(self) -> tuple[Event, ...]:
        return self.outcome(trace=True).events

"""A run: a graph with the choices made for it, and what came of it."""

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
    root: str | None = None
    bound_degree: bool = False

    @staticmethod
    def of_example(key: str) -> "Run":
        example = GALLERY[key]
        return Run(example.graph, example.p, example.root, example.bound_degree)

    @property
    def P(self) -> int:
        return len(self.p) + sum(self.p)

    @property
    def animated(self) -> bool:
        return len(self.graph.names) <= MAX_ANIMATED_VERTICES and len(self.graph.edges) <= MAX_ANIMATED_EDGES

    def outcome(self, trace: bool = False) -> Partition | Unsolved:
        """The partition, or why there is none. Both have `events`. Bad choices still raise `InvalidInput`."""
        try:
            return partition_of(self.graph.adjacency, self.p, self.root, self.bound_degree, trace)
        except Unsolved as error:
            error.__context__ = error.__cause__ = None  # their frames would keep the whole run alive
            return error.with_traceback(None)

    def verdict(self, result: Partition) -> Verdict:
        G = self.graph.adjacency
        return verdict_on(G, G.__getitem__, self.p, result.parts, self.bound_degree)

    def events(self) -> tuple[Event, ...]:
        return self.outcome(trace=True).events

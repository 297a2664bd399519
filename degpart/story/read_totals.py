"""Running totals of what an algorithm has read of the graph: for the rows of the meter, and for each edge."""

from collections import Counter
from collections.abc import Iterable, Sequence

from ..core.events import Pair
from ..graphs.named import NamedGraph
from ..picture.edge_reads import EdgeReads
from ..runs.reads import Reads
from ..wording import count, joined
from .storyboard import Cost
from .text import name


class ReadTotals:
    def __init__(self, graph: NamedGraph, meter_rows: Sequence[str]) -> None:
        self.by_row = dict.fromkeys(meter_rows, 0)
        self.paying_edges: set[int] = set()
        """The edges to which the time for passing over a full part was charged."""
        self._ends = [(graph.names[i], graph.names[j]) for i, j in graph.edges]
        self._edge_index: dict[Pair, int] = {
            pair: i for i, (u, v) in enumerate(self._ends) for pair in ((u, v), (v, u))
        }
        self._by_edge: Counter[int] = Counter()
        self._changed_edges: set[int] = set()

    def add(self, reads: Reads, *meter_rows: str) -> None:
        """Add reads to these rows and to their edges. A degree, or a test that finds no edge, has no edge."""
        if not reads:
            return
        for row in meter_rows:
            self.by_row[row] += len(reads)
        edges = [
            self._edge_index[pair] for pair in (*reads.listed, *reads.tested) if pair in self._edge_index
        ]
        self._by_edge.update(edges)
        self._changed_edges.update(edges)

    def add_paying_edges(self, pairs: Iterable[Pair]) -> None:
        edges = [self._edge_index[pair] for pair in pairs]
        self.paying_edges.update(edges)
        self._changed_edges.update(edges)

    def reset_edges(self) -> None:
        self._changed_edges.update(self._by_edge)
        self._by_edge = Counter()
        self.paying_edges = set()

    def most_read_edge(self) -> tuple[Pair, int]:
        """Return the ends of the edge that was read most often, and how often that was."""
        ((edge, reads),) = self._by_edge.most_common(1)
        return self._ends[edge], reads

    def next_cost(self, text: str) -> Cost:
        """Return the `Cost` of the next step, with the edges that have changed since the last call."""
        changed = sorted(self._changed_edges)
        self._changed_edges = set()
        edges = tuple((edge, EdgeReads(self._by_edge[edge], edge in self.paying_edges)) for edge in changed)
        return Cost(text, tuple(self.by_row.values()), edges)


def describe_reads(reads: Reads) -> str:
    """Return a sentence such as “4 reads, for the neighbors of a and 1 degree.”"""
    kinds = []
    if reads.listed:
        owners = {owner for owner, _ in reads.listed}
        whose = name(next(iter(owners))) if len(owners) == 1 else count(len(owners), "vertex")
        kinds.append(f"the neighbors of {whose}")
    if reads.tested:
        kinds.append(f"{count(len(reads.tested), 'test')} for an edge")
    if reads.degrees:
        kinds.append(count(len(reads.degrees), "degree"))
    return f"{count(len(reads), 'read')}, for {joined(kinds)}."

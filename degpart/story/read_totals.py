"""The reads so far, by account and by edge. Each step takes what has changed since the one before."""

from collections import Counter
from collections.abc import Iterable, Sequence

from ..core.events import Pair
from ..graphs.named import NamedGraph
from ..graphs.wording import count, joined
from ..picture.edge_reads import EdgeReads
from ..runs.reads import Reads
from .storyboard import Cost
from .text import name


class ReadTotals:
    def __init__(self, graph: NamedGraph, accounts: Sequence[str]) -> None:
        self.totals = dict.fromkeys(accounts, 0)
        self._ends = [(graph.names[i], graph.names[j]) for i, j in graph.edges]
        self._edge: dict[Pair, int] = {
            pair: i for i, (u, v) in enumerate(self._ends) for pair in ((u, v), (v, u))
        }
        self._reads: Counter[int] = Counter()
        self.paid: set[int] = set()
        self._changed: set[int] = set()

    def enter(self, reads: Reads, *accounts: str) -> None:
        """A degree, and a test that finds no edge, count but wear no edge."""
        for account in accounts if reads else ():
            self.totals[account] += len(reads)
        edges = [self._edge[pair] for pair in (*reads.listed, *reads.tested) if pair in self._edge]
        self._reads.update(edges)
        self._changed.update(edges)

    def charge(self, pairs: Iterable[Pair]) -> None:
        edges = [self._edge[pair] for pair in pairs]
        self.paid.update(edges)
        self._changed.update(edges)

    def clear_the_edges(self) -> None:
        self._changed.update(self._reads)
        self._reads, self.paid = Counter(), set()

    def most_read(self) -> tuple[Pair, int]:
        ((edge, reads),) = self._reads.most_common(1)
        return self._ends[edge], reads

    def cost(self, text: str) -> Cost:
        worn = tuple(
            (edge, EdgeReads(self._reads[edge], edge in self.paid)) for edge in sorted(self._changed)
        )
        self._changed = set()
        return Cost(text, tuple(self.totals.values()), worn)


def describe_reads(reads: Reads) -> str:
    owners = {owner for owner, _ in reads.listed}
    whose = name(next(iter(owners))) if len(owners) == 1 else count(len(owners), "vertex")
    kinds = {
        f"the neighbors of {whose}": reads.listed,
        f"{count(len(reads.tested), 'test')} for an edge": reads.tested,
        count(len(reads.degrees), "degree"): reads.degrees,
    }
    return f"{count(len(reads), 'read')}, for {joined(words for words, some in kinds.items() if some)}."

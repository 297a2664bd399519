"""Counts what an algorithm reads of a graph, by running it on neighbor lists that record each access.

One **read** is one neighbor listed, one test for an edge, or one degree.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Container, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from ..core import events as ev
from ..core.errors import Unsolved
from ..core.graph import Graph, Vertex, neighbors_among
from ..core.partition import solve
from .run import Run

Algorithm: TypeAlias = Callable[[Graph, ev.Trace], object]


class Bound(NamedTuple):
    per_edge: int
    per_vertex: int


BOUNDS = {
    "Check": Bound(2, 2),
    "End-block": Bound(2, 1),
    "BFS layers": Bound(2, 0),
    "(z, X)": Bound(3, 8),
    "Order": Bound(2, 3),
    "Coloring": Bound(4, 0),
}
"""The most that each stage can read, on any graph. docs/algorithm.md has the proof."""
IN_ALL = Bound(*map(sum, zip(*BOUNDS.values(), strict=True)))
MAX_READS = max(IN_ALL)
"""A whole run reads at most this many times n + m."""

_EVENTS = {
    "Check": (ev.Started, ev.ComponentChecked, ev.ObstacleFound, ev.BipartitionStarted),
    "End-block": (ev.BlocksFound, ev.EndBlockChosen, ev.QuasiCliqueTested),
    "BFS layers": (ev.LayerFound,),
    "(z, X)": (
        ev.LastLayerCounted,
        ev.CandidateTried,
        ev.Marked,
        ev.CliqueFound,
        ev.Named,
        ev.SpecialNeighborhood,
    ),
    "Order": (ev.RootChosen, ev.TreeGrown, ev.Ordered),
    "Coloring": (ev.QuasiCliqueSplit, ev.Preplaced, ev.Placed, ev.Stuck),
    "Degree": (ev.DegreeBoundStarted, ev.Moved),
}
STAGE_OF: dict[type[ev.Event], str] = {kind: stage for stage, kinds in _EVENTS.items() for kind in kinds}


@dataclass(slots=True)
class Reads:
    listed: list[ev.Pair] = field(default_factory=list)
    """A pair (v, w) for each time that w was listed as a neighbor of v."""
    tested: list[ev.Pair] = field(default_factory=list)
    """A pair (v, w) for each test whether w is a neighbor of v."""
    degrees: list[Vertex] = field(default_factory=list)

    @staticmethod
    def together(several: Iterable[Reads]) -> Reads:
        total = Reads()
        for reads in several:
            total.listed += reads.listed
            total.tested += reads.tested
            total.degrees += reads.degrees
        return total

    def __len__(self) -> int:
        return len(self.listed) + len(self.tested) + len(self.degrees)


class _Recorder:
    """Collects reads, and passes them on with the next event, which reports what they found."""

    def __init__(self, listener: Callable[[ev.Event, Reads], object]) -> None:
        self.listener = listener
        self.reads = Reads()

    def on_event(self, event: ev.Event) -> None:
        reads = self.reads
        self.reads = Reads()
        self.listener(event, reads)


@dataclass(slots=True)
class _CountedNeighbors(Collection[Vertex]):
    owner: Vertex
    neighbors: Collection[Vertex]
    recorder: _Recorder

    def __iter__(self) -> Iterator[Vertex]:
        for w in self.neighbors:
            self.recorder.reads.listed.append((self.owner, w))
            yield w

    def __contains__(self, w: object) -> bool:
        self.recorder.reads.tested.append((self.owner, w))
        return w in self.neighbors

    def __len__(self) -> int:
        self.recorder.reads.degrees.append(self.owner)
        return len(self.neighbors)


@neighbors_among.register(_CountedNeighbors)
def _counted_neighbors_among(neighbors: _CountedNeighbors, vertices: Container[Vertex]) -> Collection[Vertex]:
    """Make a subgraph of a counted graph count its reads too."""
    kept = dict.fromkeys(w for w in neighbors if w in vertices)
    return _CountedNeighbors(neighbors.owner, kept, neighbors.recorder)


def _run_counted(algorithm: Algorithm, G: Graph, listener: Callable[[ev.Event, Reads], object]) -> None:
    recorder = _Recorder(listener)
    counted = {v: _CountedNeighbors(v, neighbors, recorder) for v, neighbors in G.items()}
    with suppress(Unsolved):  # the events tell of that
        algorithm(counted, ev.Trace(recorder.on_event))


def events_with_reads(algorithm: Algorithm, G: Graph) -> list[tuple[ev.Event, Reads]]:
    """Run an algorithm, and return each of its events with the reads since the event before."""
    found: list[tuple[ev.Event, Reads]] = []
    _run_counted(algorithm, G, lambda event, reads: found.append((event, reads)))
    return found


def reads_by_event(run: Run) -> list[tuple[ev.Event, Reads]]:
    """Return each event of the paper's algorithm with its reads."""
    return events_with_reads(
        lambda G, trace: solve(G, run.p, run.root, run.bound_degree, trace), run.graph.adjacency
    )


def reads_by_stage(G: Graph, p: tuple[int, ...]) -> Counter[str]:
    """Return the number of reads in each stage that has any.

    No read is stored, so this suits large graphs.
    """
    totals: Counter[str] = Counter()

    def add(event: ev.Event, reads: Reads) -> None:
        if reads:
            totals[STAGE_OF[type(event)]] += len(reads)

    _run_counted(lambda counted, trace: solve(counted, p, None, False, trace), G, add)
    return totals

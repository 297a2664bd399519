"""What a run reads of the graph. The ordinary core runs, on neighbor lists that note each look at them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from ..core import events as ev
from ..core.errors import Unsolved
from ..core.graph import Graph, Vertex, cut_off_at
from .replacing import Pieces, core_with
from .run import Run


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
"""For each vertex or edge."""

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
    """One read is one neighbor listed, one test for an edge, or one degree."""

    listed: list[ev.Pair] = field(default_factory=list)
    """The owner of a list, and a neighbor on it."""
    tested: list[ev.Pair] = field(default_factory=list)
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


class Meter:
    """Reads are charged to the next event, which reports what they found."""

    def __init__(self, listener: Callable[[ev.Event, Reads], object]) -> None:
        self.listener, self.reads = listener, Reads()

    def charge(self, event: ev.Event) -> None:
        reads, self.reads = self.reads, Reads()
        self.listener(event, reads)

    def cut_off_at(self, G: Graph, v: Vertex, side: Iterable[Vertex]) -> Graph:
        """The one list that the core copies must go on counting."""
        subgraph = cut_off_at(G, v, side)
        return {**subgraph, v: CountedNeighbors(v, subgraph[v], self)}


@dataclass(slots=True)
class CountedNeighbors(Collection[Vertex]):
    owner: Vertex
    neighbors: Collection[Vertex]
    meter: Meter

    def __iter__(self) -> Iterator[Vertex]:
        for w in self.neighbors:
            self.meter.reads.listed.append((self.owner, w))
            yield w

    def __contains__(self, w: object) -> bool:
        self.meter.reads.tested.append((self.owner, w))
        return w in self.neighbors

    def __len__(self) -> int:
        self.meter.reads.degrees.append(self.owner)
        return len(self.neighbors)


def _solve(
    G: Graph,
    p: tuple[int, ...],
    meter: Meter,
    pieces: Pieces,
    root: Vertex = None,
    bound_degree: bool = False,
) -> None:
    counted = {v: CountedNeighbors(v, neighbors, meter) for v, neighbors in G.items()}
    without_advice: Pieces = {"working_p": lambda _, p: p}  # which p would work is no part of the algorithm
    core = core_with({"cut_off_at": meter.cut_off_at} | without_advice | pieces)
    with suppress(Unsolved):
        core["solve"](counted, p, root, bound_degree, ev.Trace(meter.charge))


def reads_by_event(run: Run, pieces: Pieces | None = None) -> list[tuple[ev.Event, Reads]]:
    found: list[tuple[ev.Event, Reads]] = []
    meter = Meter(lambda event, reads: found.append((event, reads)))
    _solve(run.graph.adjacency, run.p, meter, pieces or {}, run.root, run.bound_degree)
    return found


def reads_by_stage(G: Graph, p: tuple[int, ...]) -> Counter[str]:
    """It keeps no read, so it suits large graphs."""
    totals: Counter[str] = Counter()
    _solve(G, p, Meter(lambda event, reads: totals.update({STAGE_OF[type(event)]: len(reads)})), {})
    return +totals

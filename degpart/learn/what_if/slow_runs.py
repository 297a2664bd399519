"""The obvious but slow ways to do three pieces of the paper's algorithm, and what a run then reads.

Each function does just its piece. It takes what it needs of the rest from the events of the paper's run.
"""

from collections.abc import Callable, Sequence
from itertools import combinations
from typing import NamedTuple, TypeAlias, TypeVar

from ...core import events as ev
from ...core.graph import Coloring, Graph, Vertex
from ...core.search import spanning_tree
from ...core.special_neighborhood import non_edges_around
from ...graphs import families
from ...runs.reads import Reads, events_with_reads, reads_by_event
from ...runs.run import Run

E = TypeVar("E", bound=ev.Event)
EventKinds: TypeAlias = tuple[type[ev.Event], ...]
CountedEvents: TypeAlias = list[tuple[ev.Event, Reads]]


@ev.record
class PairTried(ev.Event):
    z: Vertex
    X: ev.Vertices


def first_of(kind: type[E], events: Sequence[ev.Event]) -> E:
    return next(event for event in events if isinstance(event, kind))


def place_by_recounting(G: Graph, paper: Sequence[ev.Event], trace: ev.Trace) -> None:
    """Do Algorithm 1, but go through a vertex's neighbors again for every part that it tries."""
    p = first_of(ev.Started, paper).p
    coloring = Coloring()
    for v in first_of(ev.Ordered, paper).order:
        counts = {}
        for part, bound in enumerate(p):
            counts[part] = sum(coloring.get(w) == part for w in G[v])
            if counts[part] <= bound:
                coloring[v] = part
                break
        trace.emit(ev.Placed("1.10", v, coloring[v], tuple(counts.items())))


def try_every_candidate(G: Graph, paper: Sequence[ev.Event], trace: ev.Trace) -> None:
    """Do the loop of Algorithm 4, lines 12 to 20, but without marking a failed candidate's clique."""
    counted = first_of(ev.LastLayerCounted, paper)
    last_layer = dict(counted.counts)
    k = counted.k
    for z in (z for z in last_layer if last_layer[z] == k):
        usable = (pair for pair in non_edges_around(G, z) if sum(x not in last_layer for x in pair) < k)
        non_edge = next(usable, None)
        trace.emit(ev.CandidateTried("4.13", z, non_edge))
        if non_edge:
            return


def try_every_pair(G: Graph, _: Sequence[ev.Event], trace: ev.Trace) -> None:
    """Look for a special neighborhood (z, X) anywhere, searching G − X for each X that is no clique."""
    for z in G:
        neighbors = list(iter(G[z]))  # without iter, list would also read the degree
        for X in combinations(neighbors, len(neighbors) - 1):
            if all(y in G[x] for x, y in combinations(X, 2)):
                continue
            reached = 1 + len(spanning_tree(G, z, without=X))
            trace.emit(PairTried("3.11", z, X))
            if reached + len(X) == len(G):
                return


class Shortcut(NamedTuple):
    """One way in which the paper saves time, with a family of graphs on which that matters."""

    slow_way: Callable[[Graph, Sequence[ev.Event], ev.Trace], None]
    quick_events: EventKinds
    """The events of the paper's run that report the same piece of work."""
    replaced_events: EventKinds
    """The events of the paper's run whose work is not done if the slow way is taken."""
    family: Callable[[int], Run]
    sizes: tuple[int, ...]
    """The family's members for the chart. The first is small enough to watch."""
    size_name: str

    def smallest(self) -> Run:
        return self.family(self.sizes[0])

    def slow_piece(self, run: Run) -> CountedEvents:
        return events_with_reads(lambda G, trace: self.slow_way(G, run.events(), trace), run.graph.adjacency)

    def quick_piece(self, run: Run) -> CountedEvents:
        return [
            (event, reads) for event, reads in reads_by_event(run) if isinstance(event, self.quick_events)
        ]

    def slow_run(self, run: Run) -> CountedEvents:
        """Return the events of a whole run that takes the slow way: the paper's that remain, then its own."""
        rest = [
            (event, reads)
            for event, reads in reads_by_event(run)
            if not isinstance(event, self.replaced_events)
        ]
        return rest + self.slow_piece(run)


def _coloring_of(title: str, drawn: families.PositionedGraph, colors: int) -> Run:
    return Run(drawn.named(title), (0,) * colors)


SHORTCUTS = {
    "recounting": Shortcut(
        place_by_recounting,
        quick_events=(ev.Placed,),
        replaced_events=(ev.Placed,),
        family=lambda delta: _coloring_of("A clique less one edge", families.open_clique(delta), delta),
        sizes=(5, 10, 20, 30, 40),
        size_name="Δ",
    ),
    "no_marking": Shortcut(
        try_every_candidate,
        quick_events=(ev.CandidateTried, ev.Marked),
        replaced_events=(ev.CandidateTried, ev.Marked),
        family=lambda delta: _coloring_of(
            "Two cliques in the last layer", families.two_cliques(delta), delta
        ),
        sizes=(4, 10, 20, 30, 40),
        size_name="Δ",
    ),
    "trial_and_error": Shortcut(
        try_every_pair,
        quick_events=(ev.BlocksFound, ev.EndBlockChosen, ev.QuasiCliqueTested),
        replaced_events=(),  # every pair fails on this family, so all of the paper's run is still needed
        family=lambda n: _coloring_of(
            "A tree of quasi-cliques", families.tree_of_quasi_cliques((n + 2) // 6), 3
        ),
        sizes=(16, 70, 142, 214, 286),
        size_name="n",
    ),
}


def reads_per_size(events: CountedEvents, run: Run) -> float:
    """Return the number of reads divided by n + m."""
    return sum(len(reads) for _, reads in events) / run.graph.size

"""The obvious ways to do three pieces of the core. Each gives a right answer, and is run and counted."""

from collections.abc import Callable, Collection
from itertools import combinations
from typing import NamedTuple

from ...core import events as ev
from ...core.bipartition import color_towards_z, regular_bipartitioning
from ...core.graph import Bounds, Coloring, Graph, Vertex
from ...core.search import spanning_tree
from ...graphs import families
from ...runs.reads import reads_by_event
from ...runs.replacing import Pieces
from ...runs.run import Run


class Recounted(dict[int, int]):
    """In place of `neighbors_by_part`: a part's neighbors are counted when that part is asked about."""

    def __init__(self, neighbors: Collection[Vertex], coloring: Coloring) -> None:
        self.neighbors, self.coloring = neighbors, coloring

    def get(self, part: int, _: object = None) -> int:
        self[part] = sum(self.coloring.get(w) == part for w in self.neighbors)
        return self[part]


@ev.record
class PairTried(ev.Event):
    z: Vertex
    X: ev.Vertices


def by_trial_and_error(G: Graph, p: Bounds, root: Vertex, trace: ev.Trace) -> tuple[Coloring, str]:
    """In place of `regular_bipartitioning`, which is left to do the work if no pair is special."""
    for z in G:
        around = tuple(w for w in G[z])
        for X in combinations(around, len(around) - 1):
            if non_edge := next(((x, y) for x, y in combinations(X, 2) if y not in G[x]), None):
                reached = 1 + len(spanning_tree(G, z, X))
                trace.emit(PairTried("3.11", z, X))
                if reached + len(X) == len(G):
                    special = ev.SpecialNeighborhood("3.11", z, X, non_edge, "")
                    return color_towards_z(G, special, p, trace), special.case
    return regular_bipartitioning(G, p, root, trace)


class Shortcut(NamedTuple):
    """One way in which the paper saves time."""

    without: Pieces
    slow: tuple[type[ev.Event], ...]
    """The events that report the work in question, without the shortcut."""
    quick: tuple[type[ev.Event], ...]
    """And with it."""
    family: Callable[[int], Run]
    sizes: tuple[int, ...]
    """The first is small enough to watch."""
    axis: str

    def smallest(self) -> Run:
        return self.family(self.sizes[0])


def _colored(title: str, drawn: families.Drawn, colors: int) -> Run:
    return Run(drawn.named(title), (0,) * colors)


SHORTCUTS = {
    "recounting": Shortcut(
        {"neighbors_by_part": Recounted},
        (ev.Placed,),
        (ev.Placed,),
        lambda delta: _colored("A clique less one edge", families.open_clique(delta), delta),
        (5, 10, 20, 30, 40),
        "Δ",
    ),
    "no_marking": Shortcut(
        {"mark_around": lambda *_: ()},
        (ev.CandidateTried,),
        (ev.CandidateTried, ev.Marked),
        lambda delta: _colored("Two cliques in the last layer", families.two_cliques(delta), delta),
        (4, 10, 20, 30, 40),
        "Δ",
    ),
    "trial_and_error": Shortcut(
        {"regular_bipartitioning": by_trial_and_error},
        (PairTried,),
        (ev.BlocksFound, ev.EndBlockChosen, ev.QuasiCliqueTested),
        lambda n: _colored("A tree of quasi-cliques", families.tree_of_quasi_cliques((n + 2) // 6), 3),
        (16, 70, 142, 214, 286),
        "n",
    ),
}


def work(run: Run, pieces: Pieces) -> float:
    """The reads of the whole run, for each vertex or edge."""
    return sum(len(reads) for _, reads in reads_by_event(run, pieces)) / run.graph.size

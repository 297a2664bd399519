"""A p that makes a run on a new graph succeed, and worth watching."""

from itertools import count

from ..core.check import check, running_budgets, sure_budget
from ..core.errors import Unsolved
from ..core.search import components
from ..graphs.named import NamedGraph
from .run import Run

LARGEST_SMALL = 60


def works(run: Run) -> bool:
    """Whether the run ends in a partition. From P = Δ on, that is known without running it."""
    if run.graph.delta > run.P:
        return not run.bound_degree and not isinstance(run.outcome(), Unsolved)
    budgets = running_budgets(run.p)
    pieces = components(run.graph.adjacency) if run.graph.delta == run.P else []
    return all(check(piece, budgets).branch != "obstacle" for piece in pieces)


def parts_for(P: int) -> tuple[int, ...]:
    """Two to four parts with s + Σpᵢ = P, as many of them as possible independent sets and forests."""
    if P <= 2:
        return (0, 0)
    return (0,) * (P % 2) + (1,) * (P // 2) if P <= 8 else (0, 1, 1, P - 6)


def fitted_p(graph: NamedGraph, bound_degree: bool = False) -> tuple[int, ...]:
    """Tight, if that works. But a large graph with hubs gets the least P that is sure to work.

    With P = Δ its last part would swallow nearly everything.
    """
    n, least = len(graph.names), graph.delta
    is_regular = n * graph.delta == 2 * len(graph.edges)
    if n > LARGEST_SMALL and not is_regular and not bound_degree and Run(graph, ()).animated:
        least = max(map(sure_budget, components(graph.adjacency)))
    return next(p for P in count(least) if works(Run(graph, p := parts_for(P), None, bound_degree)))

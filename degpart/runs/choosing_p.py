"""Ways to choose p: typed, from a preset that follows Δ, or fitted to a new graph."""

import re
from collections.abc import Callable
from itertools import count

from ..core.check import check, running_budgets, sure_budget
from ..core.errors import InvalidInput, Unsolved
from ..core.search import components
from ..graphs.named import NamedGraph
from ..wording import quoted
from .run import Run

PRESETS: dict[str, Callable[[int], tuple[int, ...]]] = {
    "Brooks coloring": lambda delta: (0,) * max(1, delta),
    "Forests": lambda delta: (1,) * max(1, (delta + 1) // 2),
    "An independent set plus the rest": lambda delta: (0, max(0, delta - 2)),
    "Two balanced parts": lambda delta: (max(0, delta - 2) // 2, max(0, delta - 1) // 2),
}
"""Rules that give a p for any Δ, by their names in the sidebar."""
MAX_VERTICES_FOR_TIGHT_P = 60


def parse_p(text: str) -> tuple[int, ...]:
    entries = re.split(r"\s*[,;]\s*|\s+", text.strip().strip("()[] ").removesuffix(","))
    for entry in entries:
        if not re.fullmatch("[0-9]{1,9}", entry):
            found = quoted(entry) if entry else "an empty entry"
            raise InvalidInput(
                f"p has {found}. Give one whole number, 0 or more, for each part, such as 0,1."
            )
    return tuple(map(int, entries))


def brooks_run(graph: NamedGraph, root: str | None = None) -> Run:
    """Return the run that colors a graph with Δ colors."""
    return Run(graph, PRESETS["Brooks coloring"](graph.delta), root)


def works(run: Run) -> bool:
    """Return whether the run ends in a partition. From P = Δ on, that is known without running it."""
    if run.graph.delta > run.P:
        return not run.bound_degree and not isinstance(run.outcome(), Unsolved)
    budgets = running_budgets(run.p)
    pieces = components(run.graph.adjacency) if run.graph.delta == run.P else []
    return all(check(piece, budgets).branch != "obstacle" for piece in pieces)


def parts_for(P: int) -> tuple[int, ...]:
    """Return two to four bounds with s + Σpᵢ = P, and as many independent sets and forests as possible."""
    if P <= 2:
        return (0, 0)
    return (0,) * (P % 2) + (1,) * (P // 2) if P <= 8 else (0, 1, 1, P - 6)


def fitted_p(graph: NamedGraph, bound_degree: bool = False) -> tuple[int, ...]:
    """Choose a p for a new graph: with P = Δ if that works, and otherwise with the next P that does.

    A large graph that is not regular gets the least P that is sure to work instead, since with P = Δ its last
    part would hold nearly every vertex.
    """
    n = len(graph.names)
    least = graph.delta
    is_regular = n * graph.delta == 2 * len(graph.edges)
    if n > MAX_VERTICES_FOR_TIGHT_P and not is_regular and not bound_degree and Run(graph, ()).animated:
        least = max(map(sure_budget, components(graph.adjacency)))
    return next(p for P in count(least) if works(Run(graph, p := parts_for(P), None, bound_degree)))

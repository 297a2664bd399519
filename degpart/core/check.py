"""The tests at the top of Algorithm 5, completed for the inputs that the paper excludes."""

from collections.abc import Sequence
from itertools import accumulate

from .events import Branch, ComponentChecked, Obstacle
from .graph import Graph
from .search import degeneracy_ordering

LINES: dict[Branch, str] = {"loose": "5.2", "non_regular": "5.6", "regular": "5.8"}


def running_budgets(p: Sequence[int]) -> list[int]:
    """Entry s is P for the first s parts, so that no component has to read all of p."""
    return list(accumulate((p_i + 1 for p_i in p), initial=0))


def check(G: Graph, budgets: Sequence[int]) -> ComponentChecked:
    """Decide which branch a connected graph takes."""
    degrees = set(map(len, G.values()))
    delta, regular = max(degrees), len(degrees) == 1
    s = min(len(budgets) - 1, delta)  # 1
    blocked = regular and budgets[s] == delta and obstacle(G, s) is not None
    if blocked and s < len(budgets) - 1:  # the cut alone made the obstacle: read one entry more
        s, blocked = s + 1, False
    P = budgets[s]
    branch: Branch
    if blocked:
        branch = "obstacle"
    elif delta != P:
        branch = "loose" if delta < P else "below_bound"  # 2
    elif not regular:  # 6
        branch = "non_regular"
    else:
        branch = "regular" if delta >= 3 else "even_cycle"
    return ComponentChecked(LINES.get(branch, branch), tuple(G), delta, s, P, branch)


def obstacle(G: Graph, s: int) -> Obstacle | None:
    """Why a connected, P-regular graph has no partition into s parts, if it has none."""
    delta = len(next(iter(G.values())))
    if len(G) == delta + 1:
        return "complete"
    if s == 1:
        return "one_part"
    return "odd_cycle" if delta == 2 and len(G) % 2 else None


def sure_budget(G: Graph) -> int:
    """The least P with which `partition` is sure to succeed on a connected graph, given two parts."""
    _, degeneracy = degeneracy_ordering(G)
    regular = all(len(neighbors) == degeneracy for neighbors in G.values())
    return degeneracy if regular and obstacle(G, 2) is None else degeneracy + 1

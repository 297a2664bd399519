"""What every (p₁, p₂) means for one graph."""

from typing import Literal, TypeAlias

from ..core.check import check, running_budgets
from ..core.inputs import checked_graph
from ..core.search import components
from ..graphs.named import NamedGraph

Standing: TypeAlias = Literal["loose", "tight", "impossible", "below"]
LARGEST_SIDE = 10


def standings(graph: NamedGraph) -> dict[tuple[int, int], Standing]:
    """For a large Δ the values of pᵢ are spread out, in pairs that are tight together."""
    delta, top = graph.delta, max(0, graph.delta - 2)
    spread = [top * i // (LARGEST_SIDE - 2) for i in range(LARGEST_SIDE // 2 - 1)]
    values = (
        range(max(2, delta))
        if delta <= LARGEST_SIDE
        else sorted({*spread, *(top - p for p in spread), top + 1})
    )
    pieces = components(checked_graph(graph.G))
    by_sum: dict[int, Standing] = {}  # with two parts, only P matters
    for total in {p1 + p2 for p1 in values for p2 in values}:
        P, budgets = total + 2, running_budgets((0, total))
        if any(check(G, budgets).branch == "obstacle" for G in pieces):
            by_sum[total] = "impossible"
        else:
            by_sum[total] = "loose" if delta < P else "tight" if delta == P else "below"
    return {(p1, p2): by_sum[p1 + p2] for p1 in values for p2 in values}

"""A set of vertices without a partition: made as small as time allows, and named."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from contextlib import ExitStack, suppress
from typing import Any

import networkx as nx

from ..core.graph import Graph, Vertex
from ..core.search import components
from .clock import Clock, GaveUp
from .density import has_too_many_edges
from .peeling import induced_subgraph, peel
from .solver import Solver, solver_for


def shrink_obstacle(obstacle: Graph, p: Sequence[int], clock: Clock) -> tuple[list[Vertex], bool]:
    """What is left of the obstacle, and whether it is known that no further vertex can be dropped."""
    H, needed, P = obstacle, set[Vertex](), len(p) + sum(p)
    with suppress(GaveUp), ExitStack() as stack:
        solver: Solver | None = None
        while spare := [v for v in H if v not in needed]:
            if all(len(neighbors) == P for neighbors in H.values()) and len(components(H)) == 1:
                break  # without any one vertex, it all peels off
            v = min(spare, key=lambda v: len(H[v]))
            _, rest = peel(induced_subgraph(H, (u for u in H if u != v), clock), P, clock)
            if rest and len(p) > 1 and not has_too_many_edges(rest, p):
                solver = solver or stack.enter_context(solver_for(H, p, clock, for_subgraphs=True))
                _, rest = peel(induced_subgraph(rest, solver.solve(rest).core, clock), P, clock)
            if rest:
                H = rest
            else:
                needed.add(v)
        return list(H), True
    return list(H), False


def obstacle_graph(G: nx.Graph[Any], obstacle: Collection[Vertex]) -> Graph:
    """With its vertices in G's order."""
    return {v: [w for w in G[v] if w in obstacle] for v in G if v in obstacle}


def shape_of(H: Graph) -> str:
    """“clique”, “odd cycle”, “odd wheel”, or nothing."""
    if all(len(neighbors) == len(H) - 1 for neighbors in H.values()):
        return "clique"
    if _is_odd_cycle(H):
        return "odd cycle"
    hub = max(H, key=lambda v: len(H[v]))
    rim = {v: [w for w in H[v] if w != hub] for v in H if v != hub}
    return "odd wheel" if len(H[hub]) == len(rim) and _is_odd_cycle(rim) else ""


def _is_odd_cycle(H: Graph) -> bool:
    return len(H) % 2 == 1 and set(map(len, H.values())) == {2} and len(components(H)) == 1

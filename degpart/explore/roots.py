"""The vertices at which a run may start, which the paper leaves open, and the case that each leads to."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import networkx as nx

from ..core.bipartition import is_quasi_clique
from ..core.blocks import decompose
from ..core.check import check, running_budgets
from ..core.events import Trace, Vertices
from ..core.graph import Graph, Vertex, cut_off_at
from ..core.search import components
from ..core.special_neighborhood import get_special_neighborhood
from ..runs.run import Run

MAX_WORK = 3_000_000
"""The product n · m up to which the case of every v in a graph without cut vertices is worked out."""


def suits_algorithm_3(G: nx.Graph[Any], delta: int) -> bool:
    """Return whether G is connected, regular and not complete, with Δ ≥ 3."""
    return 3 <= delta < len(G) - 1 and nx.is_regular(G) and nx.is_connected(G)


def end_block_choices(G: Graph) -> Iterator[tuple[Graph, Vertex, Vertices]]:
    """Yield each (H, v) that Algorithm 3 may take in a connected graph, with the roots that select it."""
    blocks, cut_vertices, end_blocks = decompose(G)
    if not cut_vertices:
        yield from ((G, v, (v,)) for v in G)
        return
    for index, v in end_blocks.items():  # v may lie in several end-blocks, so it selects none
        yield cut_off_at(G, v, blocks[index]), v, tuple(u for u in blocks[index] if u != v)


def root_map(run: Run) -> dict[Vertex, str]:
    """Map each vertex that can be the run's root to its case, or to "" if there are too many to try all."""
    cases: dict[Vertex, str] = {}
    budgets = running_budgets(run.p)
    affordable = len(run.graph.names) * len(run.graph.edges) <= MAX_WORK
    for G in components(run.graph.adjacency):
        checked = check(G, budgets)
        if checked.branch == "non_regular":
            cases |= {v: "non_regular" for v in G if len(G[v]) < checked.delta}
        elif checked.branch == "even_cycle":
            cases |= dict.fromkeys(G, "even_cycle")
        elif checked.branch == "regular":
            for H, v, roots in end_block_choices(G):
                cases |= dict.fromkeys(
                    roots, case_at(H, v, checked.delta) if affordable or H is not G else ""
                )
    return cases


def case_at(H: Graph, v: Vertex, delta: int) -> str:
    """Return the case that Algorithm 3 reaches with the end-block H and its vertex v."""
    return "quasi_clique" if is_quasi_clique(H, v, delta) else get_special_neighborhood(H, v, Trace()).case

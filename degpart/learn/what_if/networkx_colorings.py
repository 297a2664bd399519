"""What networkx's greedy colorings make of a graph."""

from typing import Final

import networkx as nx

from ...graphs.named import NamedGraph

LARGEST_SATURATED = 500  # networkx's saturation strategy takes quadratic time
STRATEGIES: Final = (
    "largest_first",
    "smallest_last",
    "saturation_largest_first",
    "connected_sequential_bfs",
    "connected_sequential_dfs",
)


def colors_used(graph: NamedGraph) -> dict[str, int]:
    """By each of networkx's deterministic strategies. Integer vertices keep its sets in one order."""
    G = nx.convert_node_labels_to_integers(graph.G)
    return {
        strategy: len(set(nx.greedy_color(G, strategy).values()))
        for strategy in STRATEGIES
        if len(G) <= LARGEST_SATURATED or strategy != "saturation_largest_first"
    }

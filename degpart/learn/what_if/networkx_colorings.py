"""How many colors networkx's greedy colorings use on a graph, for comparison with Brooks' bound."""

from typing import Final

import networkx as nx

from ...graphs.named import NamedGraph

MAX_SATURATION_VERTICES = 500  # networkx's saturation strategy takes quadratic time
STRATEGIES: Final = (
    "largest_first",
    "smallest_last",
    "saturation_largest_first",
    "connected_sequential_bfs",
    "connected_sequential_dfs",
)


def colors_used(graph: NamedGraph) -> dict[str, int]:
    """Return the number of colors for each of networkx's deterministic strategies."""
    G = nx.convert_node_labels_to_integers(
        graph.G
    )  # sets of text would be ordered differently in each process
    return {
        strategy: len(set(nx.greedy_color(G, strategy).values()))
        for strategy in STRATEGIES
        if len(G) <= MAX_SATURATION_VERTICES or strategy != "saturation_largest_first"
    }

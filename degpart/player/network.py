"""The pyvis bridge: a graph as vis-network's nodes, edges and options."""

from typing import Any

from ..graphs.named import NamedGraph
from ..picture.typography import one_line
from .pyvis_files import pyvis_module

OPTIONS = {
    "autoResize": False,
    "physics": {"enabled": False},
    "layout": {"improvedLayout": False, "randomSeed": 1},
    "edges": {"smooth": False},
    "interaction": {"selectConnectedEdges": False, "zoomSpeed": 0.6},
}


def network_data(graph: NamedGraph) -> dict[str, Any]:
    """Ids are indices, and names are labels only: pyvis would turn the name "02" into the number 2."""
    Node, Edge = pyvis_module("node").Node, pyvis_module("edge").Edge
    return {
        "nodes": [Node(i, "custom", one_line(name)).options for i, name in enumerate(graph.names)],
        "edges": [Edge(i, j).options for i, j in graph.edges],
        "options": OPTIONS,
    }

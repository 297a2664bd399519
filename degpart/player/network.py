"""The pyvis bridge: a graph as vis-network's nodes, edges and options."""

import json
from typing import Any

from pyvis.edge import Edge
from pyvis.network import Network
from pyvis.node import Node

from ..graphs.named import NamedGraph
from ..picture.lettering import shown

OPTIONS = {
    "autoResize": False,
    "physics": {"enabled": False},
    "layout": {"improvedLayout": False, "randomSeed": 1},
    "edges": {"smooth": False},
    "interaction": {"selectConnectedEdges": False, "zoomSpeed": 0.6},
}


def network_data(graph: NamedGraph) -> dict[str, Any]:
    """Ids are indices, and names are labels only: pyvis would turn the name "02" into the number 2."""
    network = Network()
    network.set_options(json.dumps(OPTIONS))
    # add_node and add_edge search a list each time, which is quadratic.
    network.nodes += [Node(i, "custom", shown(name)).options for i, name in enumerate(graph.names)]
    network.edges += [Edge(i, j).options for i, j in graph.edges]
    nodes, edges, *_, options = network.get_network_data()
    return {"nodes": nodes, "edges": edges, "options": json.loads(options)}

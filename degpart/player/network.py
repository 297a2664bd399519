"""The bridge to pyvis, which supplies vis-network and builds its nodes, edges and options."""

import json
from functools import cache
from importlib.resources import files
from typing import Any

from pyvis.network import Network

from ..graphs.named import NamedGraph
from ..picture.typography import one_line

_OPTIONS = {
    "autoResize": False,
    "physics": {"enabled": False},
    "layout": {"improvedLayout": False, "randomSeed": 1},
    "edges": {"smooth": False},
    "interaction": {"selectConnectedEdges": False, "zoomSpeed": 0.6},
}


def network_data(graph: NamedGraph) -> dict[str, Any]:
    """Return the graph's nodes and edges, and the options, in the form that vis-network takes."""
    network = Network(directed=True)  # an undirected one would search all its edges for each new one
    network.set_options(json.dumps(_OPTIONS))
    for i, name in enumerate(graph.names):
        # The id is the index, since pyvis would take the name "02" for 2. It replaces an empty label too.
        network.add_node(i, one_line(name) or " ", shape="custom", color=None)
    for i, j in graph.edges:
        network.add_edge(i, j, arrows="")
    nodes, edges, *_, options = network.get_network_data()
    return {"nodes": nodes, "edges": edges, "options": json.loads(options)}


@cache
def vis_network_source() -> str:
    """Return the JavaScript of vis-network. pyvis' own HTML template would load it from another host."""
    library = files("pyvis") / "templates/lib/vis-9.1.2/vis-network.min.js"
    return library.read_text(encoding="utf-8").partition("//# sourceMappingURL")[0]

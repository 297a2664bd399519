"""What the player is sent."""

import json

import pytest
from pyvis.network import Network

from degpart.graphs.named import NamedGraph
from degpart.player.network import OPTIONS, network_data
from degpart.player.payload import payload_of
from degpart.runs.run import Run

from ..samples import story_of


@pytest.mark.parametrize(
    ("key", "listing", "folded"),
    [
        ("three_blocks", "Algorithm 3", ["6", "7", "8", "9"]),
        ("figure_1", "Algorithm 3", ["10–11", "12", "13", "14", "15", "16–17", "18", "19–24"]),
        ("loose", "Algorithm 1", ["7–9"]),
        ("stuck", "Algorithm 1", []),
    ],
)
def test_the_pseudocode_folds_the_branches_not_taken(key, listing, folded):
    shown = json.loads(payload_of(story_of(Run.of_example(key))).json)["listings"][listing]
    assert [
        row["lines"] for first, last in shown["folds"] for row in shown["rows"][first : last + 1]
    ] == folded


def test_the_network_is_the_one_that_all_of_pyvis_builds():
    network, graph = Network(), NamedGraph("G", ("02", "2", "Zoë"), ((0, 1), (1, 2)))
    network.set_options(json.dumps(OPTIONS))
    for i, name in enumerate(graph.names):
        network.add_node(i, name, "custom", color=None)
        del network.nodes[i]["color"]
    network.add_edges(graph.edges)
    nodes, edges, *_, options = network.get_network_data()
    assert network_data(graph) == {"nodes": nodes, "edges": edges, "options": json.loads(options)}

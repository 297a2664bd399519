"""A graph's own positions are kept as far as they can be read."""

from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

from degpart.explore.cases import LEAVES
from degpart.graphs.gallery import GALLERY
from degpart.graphs.named import NamedGraph
from degpart.picture.layouts.default import default_layout, positions_of

from ..samples import drawn_badly


def test_an_outlier_is_drawn_in_and_the_rest_keeps_its_shape():
    layout = default_layout(drawn_badly("far_outlier.gexf"))
    x, y = ({v: at[axis] for v, at in layout.places.items()} for axis in (0, 1))
    assert layout.geometry.legible
    assert x["1"] < x["4"] < x["3"] < x["5"] < x["2"]
    assert y["3"] < y["4"] == y["5"] < y["1"] == y["2"] < y["0"]


def test_outliers_beside_a_large_graph_are_drawn_in_and_the_rest_keeps_its_shape():
    G = nx.grid_2d_graph(20, 20)
    places = {v: v for v in G} | {(0, 0): (-5000, 0), (19, 19): (19, 9000)}
    positions = np.array(default_layout(NamedGraph.of("G", G, places)).geometry.positions).reshape(20, 20, 2)
    assert (np.diff(positions[1:-1, 1:-1, 0], axis=0) > 8).all()
    assert (np.diff(positions[1:-1, 1:-1, 1], axis=1) > 8).all()


def test_two_far_clusters_get_a_drawing_of_ours():
    G = nx.circular_ladder_graph(4)
    graph = NamedGraph.of("G", G, {v: (v // 4 * 1000 + v % 2, v // 2 % 2) for v in G})
    assert np.array_equal(positions_of(graph), positions_of(replace(graph, positions=None)))


def test_two_vertices_on_one_spot_move_apart_and_do_not_shrink_the_others():
    places = {0: (0, 0), 1: (100, 0), 2: (100, 60), 3: (0, 60), 4: (50, 30), 5: (50.5, 30)}
    layout = default_layout(NamedGraph.of("G", nx.cycle_graph(6), places))
    assert layout.geometry.legible
    assert layout.places["0"][1] == layout.places["1"][1] < layout.places["4"][1] < layout.places["2"][1]


@pytest.mark.parametrize("size", [0, 1])
def test_our_own_drawings_stay_as_they_are(size):
    built = [leaf.run(delta, size).graph for leaf in LEAVES.values() for delta in leaf.deltas[:3]]
    for graph in (*(example.graph for example in GALLERY.values()), *built):
        if graph.positions:
            assert np.array_equal(positions_of(graph), graph.positions), graph.title

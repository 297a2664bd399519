"""The generators give the graphs that they promise, and a graph's adjacency keeps networkx's order."""

import networkx as nx
import pytest
from hypothesis import given

import degpart
from degpart.graphs import generators
from degpart.graphs.named import NamedGraph

from ..support import graphs, max_degree


@pytest.mark.parametrize("delta", range(3, 9))
@pytest.mark.parametrize("seed", range(4))
def test_generated_graphs_have_the_promised_degrees_and_connectivity(delta, seed):
    regular = generators.random_regular(2 * delta, delta, seed)
    assert {degree for _, degree in regular.G.degree} == {delta}
    assert regular == generators.random_regular(2 * delta, delta, seed)
    bounded = generators.random_bounded(30, delta, seed).G
    assert nx.is_connected(bounded)
    assert max_degree(bounded) <= delta
    cut = generators.regular_with_cut_vertices(4, 2 * delta, delta, seed).G
    assert {degree for _, degree in cut.degree} == {delta}
    assert nx.is_connected(cut)
    assert not nx.is_biconnected(cut)


@pytest.mark.parametrize(
    ("make", "numbers", "reason"),
    [
        (generators.random_regular, (7, 3, 1), "an odd number"),
        (generators.random_regular, (4, 4, 1), "Δ below n"),
        (generators.random_bounded, (10**9, 3, 1), "generators stop"),
        (generators.random_bounded, (10**9, 0, 1), "generators stop"),
        (generators.random_regular, (10**9, 0, 1), "generators stop"),
        (generators.regular_with_cut_vertices, (2, 8, 2, 1), "Δ ≥ 3"),
        (generators.grid, (10**5, 10**5), "generators stop"),
    ],
)
def test_impossible_parameters_are_explained(make, numbers, reason):
    with pytest.raises(degpart.InvalidInput, match=reason):
        make(*numbers)


@given(graphs(max_vertices=30))
def test_adjacency_lists_the_neighbors_in_the_order_of_the_networkx_graph(G):
    graph = NamedGraph.of("", G)
    assert [(v, list(around)) for v, around in graph.adjacency.items()] == [
        (v, list(around)) for v, around in graph.G.adjacency()
    ]
    assert graph.delta == max_degree(G)

"""`made_regular` gives a connected regular graph with few new vertices, and can be undone."""

from itertools import combinations, count

import networkx as nx
import pytest
from hypothesis import given, settings

from degpart.graphs.gallery import GALLERY
from degpart.graphs.named import NamedGraph
from degpart.graphs.regular import can_be_made_regular, made_regular, without_additions

from ..support import edge_set, graphs, named


def assert_made_regular(graph):
    """Make the graph regular, assert all that is promised of the result, and return it."""
    regular = made_regular(graph)
    assert nx.is_regular(regular.G)
    assert nx.is_connected(regular.G)
    assert len(regular.names) - 1 > regular.delta >= 3
    assert edge_set(graph.G) <= edge_set(regular.G)
    assert without_additions(regular) == graph
    assert not can_be_made_regular(regular)
    return regular


@settings(max_examples=150)
@given(graphs(max_vertices=20))
def test_any_graph_can_be_made_regular_and_restored(G):
    if can_be_made_regular(named(G)):
        assert_made_regular(named(G))
    else:
        assert not G or (nx.is_regular(G) and nx.is_connected(G))


def completions(G, degree):
    """Yield G completed in each way that makes it regular, by brute force. G itself changes meanwhile."""
    short = [v for v in G if len(G[v]) < degree]
    if not short:
        yield G
        return
    u, *others = short
    for new in combinations([v for v in others if v not in G[u]], degree - len(G[u])):
        G.add_edges_from(edges := [(u, v) for v in new])
        yield from completions(G, degree)
        G.remove_edges_from(edges)


@pytest.mark.slow
def test_the_fewest_possible_vertices_are_added_to_each_graph_on_up_to_6_vertices():
    for G in nx.graph_atlas_g()[1:]:
        if len(G) <= 6 and can_be_made_regular(graph := named(G)):
            regular = assert_made_regular(graph)
            sizes = (n for n in count(max(len(G), regular.delta + 2)) if n * regular.delta % 2 == 0)
            wider = (nx.compose(nx.empty_graph(n), G) for n in sizes)
            least = next(H for H in wider if any(map(nx.is_connected, completions(H, regular.delta))))
            assert len(regular.names) == len(least), G.name


def test_added_vertices_get_new_names_and_positions():
    grid = GALLERY["grid"].graph
    regular = assert_made_regular(NamedGraph("G", ("+1", *grid.names[1:]), grid.edges, grid.positions))
    assert len(set(regular.names)) == len(set(regular.positions)) == len(regular.names)


def test_a_graph_cannot_be_made_regular_if_the_result_is_too_large_to_animate():
    assert can_be_made_regular(named(nx.star_graph(139)))
    assert not can_be_made_regular(named(nx.star_graph(141)))

"""The gallery, the generators and the graphs built for each case."""

import networkx as nx
import pytest
from hypothesis import given

import degpart
from degpart.core import events as ev
from degpart.explore.cases import LEAVES, SIZES, leaves_reached
from degpart.graphs import generators
from degpart.graphs.gallery import FIRST_EXAMPLE, GALLERY
from degpart.graphs.named import NamedGraph
from degpart.runs.choosing_p import PRESETS, parse_p
from degpart.runs.run import Run

from ..support import assert_certified, graphs, max_degree


def outcomes(run):
    result = run.outcome()
    if isinstance(result, Exception):
        return [type(result).__name__]
    assert_certified(run.graph.G, run.p, result.parts, run.bound_degree)
    return result.cases


@pytest.mark.parametrize("key", GALLERY)
def test_each_example_shows_what_it_is_there_for(key):
    assert GALLERY[key].outcome in outcomes(Run.of_example(key))


def test_the_gallery_has_every_case():
    shown = {example.outcome for example in GALLERY.values()}
    assert shown == LEAVES.keys() - {"obstacle"} | {"NoPartition", "NoGuarantee"}
    assert any(isinstance(event, ev.Moved) for event in Run.of_example("degree_bound").events())


def test_the_first_example_is_small_and_shows_all_headline_stages():
    run = Run.of_example(FIRST_EXAMPLE)
    assert len(run.graph.names) <= 24
    assert len(list(nx.biconnected_components(run.graph.G))) >= 3
    assert max(event.distance for event in run.events() if isinstance(event, ev.LayerFound)) >= 3


@pytest.mark.parametrize(("key", "delta"), [("figure_1", 6), ("figure_3", 5), ("figure_4", 6)])
def test_the_figures_have_the_degrees_of_the_paper(key, delta):
    assert {degree for _, degree in GALLERY[key].graph.G.degree} == {delta}


@pytest.mark.parametrize(("name", "delta"), [(name, d) for name, leaf in LEAVES.items() for d in leaf.deltas])
def test_each_leaf_builds_its_case_at_every_size(name, delta):
    runs = [LEAVES[name].run(delta, size) for size in range(len(SIZES))]
    for run in runs:
        assert run.graph.delta == delta
        assert set(leaves_reached(run.outcome())) == {name}
        assert set(outcomes(run)) <= {name, "NoPartition" if name == "obstacle" else "NoGuarantee"}
    assert len(runs[0].graph.names) < len(runs[1].graph.names) < len(runs[2].graph.names)


@pytest.mark.parametrize("delta", range(3, 9))
@pytest.mark.parametrize("seed", range(4))
def test_generators_keep_their_promises(delta, seed):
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


@pytest.mark.parametrize("delta", range(2, 12))
def test_presets_follow_delta(delta):
    for name, preset in PRESETS.items():
        slack = delta % 2 if name == "Forests" else 0
        assert len(preset(delta)) + sum(preset(delta)) == delta + slack


def test_p_as_people_type_it():
    assert parse_p("0,1") == parse_p("(0, 1)") == parse_p(" 0 1 ") == (0, 1)
    with pytest.raises(degpart.InvalidInput, match="“-1”"):
        parse_p("0,-1")


@given(graphs(max_vertices=30))
def test_the_quick_adjacency_has_the_order_of_the_networkx_graph(G):
    graph = NamedGraph.of("", G)
    assert [(v, list(around)) for v, around in graph.adjacency.items()] == [
        (v, list(around)) for v, around in graph.G.adjacency()
    ]
    assert graph.delta == max_degree(G)

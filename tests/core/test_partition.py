"""`partition` solves, or rightly refuses, every kind of input."""

import doctest
import importlib
from itertools import pairwise

import networkx as nx
import pytest
from hypothesis import given, reject
from hypothesis import strategies as st

from degpart import DegpartError, InvalidInput, NoGuarantee, NoPartition, partition
from degpart.core import events as ev
from degpart.core.blocks import decompose
from degpart.core.search import degeneracy_ordering

from ..support import assert_certified, brute_force, graphs, max_degree, ps, regular_graphs, tight_ps

PETERSEN = nx.petersen_graph()


@pytest.mark.parametrize(
    ("G", "p", "cases"),
    [
        (nx.Graph(), (0,), ()),
        (nx.empty_graph(2), (0,), ("loose", "loose")),
        (nx.path_graph(2), (0, 0), ("loose",)),
        (nx.path_graph(5), (1,), ("non_regular",)),
        (nx.path_graph(5), (0, 0), ("non_regular",)),
        (nx.cycle_graph(6), (0, 0), ("even_cycle",)),
        (nx.cycle_graph(6), (0, 0, 0), ("even_cycle",)),
        (nx.cycle_graph(5), (0, 0, 0), ("loose",)),
        (nx.complete_graph(4), (0, 0, 0, 0), ("loose",)),
        (PETERSEN, (1, 1), ("loose",)),
        (PETERSEN, (0,) * 9, ("k1_non_edge",)),
        (nx.disjoint_union(PETERSEN, nx.cycle_graph(3)), (0, 0, 0), ("k1_non_edge", "loose")),
        (nx.karate_club_graph(), (1, 2), ("below_bound",)),
    ],
)
def test_each_component_reports_the_case_that_it_took(G, p, cases):
    result = partition(G, p)
    assert result.cases == cases
    assert result.events == ()
    assert_certified(G, p, result.parts)


def test_NoPartition_is_raised_only_where_brute_force_finds_no_partition():
    refused = 0
    for G in nx.graph_atlas_g():
        for p in tight_ps(max(1, max_degree(G))):
            try:
                assert_certified(G, p, partition(G, p).parts)  # a partition proves that one exists
            except NoPartition as error:
                refused += 1
                witness = nx.convert_node_labels_to_integers(G.subgraph(error.component))
                assert nx.is_connected(witness)
                assert not brute_force(witness)(frozenset(witness), p)
                assert_certified(G, error.working_p, partition(G, error.working_p).parts)
    assert refused > 100


def test_a_component_without_a_partition_is_reported_before_one_that_is_only_stuck():
    with pytest.raises(NoPartition, match="odd cycle") as caught:
        partition(nx.disjoint_union(PETERSEN, nx.cycle_graph(5)), (0, 0))
    assert caught.value.component == (10, 11, 12, 13, 14)


def test_NoGuarantee_carries_the_stuck_vertex_and_the_trace():
    with pytest.raises(NoGuarantee, match=r"may still exist.*P = 5 is sure") as caught:
        partition(nx.karate_club_graph(), (0, 0), trace=True)
    assert isinstance(caught.value.events[-1], ev.Stuck)
    assert caught.value.events[-1].vertex == caught.value.vertex


@given(graphs() | regular_graphs(), ps)
def test_any_input_is_solved_or_offered_a_p_that_works(G, p):
    before = nx.to_dict_of_lists(G)
    try:
        result = partition(G, p, trace=True)
    except (NoPartition, NoGuarantee) as error:
        assert max(nx.core_number(G).values()) >= len(p) + sum(p)
        assert_certified(G, error.working_p, partition(G, error.working_p).parts)
    else:
        assert_certified(G, p, result.parts)
        assert ev.replay(result.events) == result.parts == partition(G, p).parts
        assert len(result.cases) == nx.number_connected_components(G)
    assert nx.to_dict_of_lists(G) == before


@given(graphs() | regular_graphs(), st.data())
def test_the_degree_bound_holds_and_each_move_lowers_the_energy(G, data):
    p = data.draw(st.sampled_from(tight_ps(max(1, max_degree(G)))))
    try:
        result = partition(G, p, bound_degree=True, trace=True)
    except NoPartition:
        reject()
    assert_certified(G, p, result.parts, bound_degree=True)
    assert ev.replay(result.events) == result.parts
    energies = [e.energy for e in result.events if isinstance(e, ev.DegreeBoundStarted | ev.Moved)]
    assert all(after <= before - 4 for before, after in pairwise(energies))
    assert energies[-1] == sum(
        degree - 2 * min(p_i + 1, G.degree[v])
        for part, p_i in zip(result.parts, p, strict=True)
        for v, degree in G.subgraph(part).degree
    )


@given(graphs(20))
def test_degeneracy_blocks_and_cut_vertices_agree_with_networkx(G):
    assert degeneracy_ordering(G.adj)[1] == max(nx.core_number(G).values(), default=0)
    for component in (G.subgraph(c).copy() for c in nx.connected_components(G) if len(c) > 1):
        blocks, cut_vertices, _ = decompose(component.adj)
        assert sorted(map(sorted, blocks)) == sorted(map(sorted, nx.biconnected_components(component)))
        assert set(cut_vertices) == set(nx.articulation_points(component))


def test_vertices_need_not_be_comparable():
    names = [(), "", 0, frozenset(), 2.5, b"x", int, (1, "a"), object(), "0"]
    G = nx.relabel_nodes(PETERSEN, dict(enumerate(names)))
    for root in names:
        result = partition(G, (0, 0, 0), root=root, trace=True)
        assert_certified(G, (0, 0, 0), result.parts)
        assert [e.v for e in result.events if isinstance(e, ev.EndBlockChosen)] == [root]


def test_a_long_ladder_does_not_exceed_the_recursion_limit():
    G = nx.circular_ladder_graph(5000)
    assert_certified(G, (0, 1), partition(G, (0, 1)).parts)


def three_arms():
    """Build three quasi-cliques (K₄ with one edge subdivided), each on a bridge to the vertex "hub"."""
    arm = nx.Graph([(0, 1), (0, 2), (1, 3), (1, 4), (2, 3), (2, 4), (3, 4)])
    G = nx.disjoint_union_all([arm] * 3)
    G.add_edges_from(("hub", v) for v in (0, 5, 10))
    return G


@pytest.mark.parametrize(
    ("G", "p", "options", "advice"),
    [
        (PETERSEN, (), {}, "p is empty"),
        (PETERSEN, (0, -1), {}, "Entry 2 of p is -1"),
        (PETERSEN, (0.5, 1), {}, "Entry 1 of p is 0.5"),
        (PETERSEN, "01", {}, "sequence"),
        (PETERSEN, 3, {}, "sequence"),
        (nx.DiGraph([(0, 1)]), (1,), {}, "directed"),
        (nx.MultiGraph([(0, 1)]), (1,), {}, "multigraph"),
        (nx.Graph([(0, 0)]), (1,), {}, "loop at 0"),
        ([(0, 1)], (1,), {}, "networkx.Graph"),
        (PETERSEN, (0, 1), {"root": "x"}, "not a vertex.*0, 1, 2"),
        (PETERSEN, (0, 1), {"root": []}, "not a vertex"),
        (nx.path_graph(4), (1,), {"root": 1}, "Choose one of 0, 3"),
        (three_arms(), (0, 1), {"root": "hub"}, "no end-block. Choose one of"),
        (PETERSEN, (0, 0), {"bound_degree": True}, "at least Δ = 3"),
    ],
)
def test_bad_input_is_refused_with_advice_on_what_to_change(G, p, options, advice):
    with pytest.raises(InvalidInput, match=advice) as caught:
        partition(G, p, **options)
    assert isinstance(caught.value, ValueError)
    assert isinstance(caught.value, DegpartError)


@pytest.mark.parametrize(("root", "v"), [(0, 0), (3, 0), (8, 5), (10, 10)])
def test_a_root_anywhere_in_an_end_block_selects_that_block(root, v):
    events = partition(three_arms(), (0, 1), root=root, trace=True).events
    assert [event.v for event in events if isinstance(event, ev.EndBlockChosen)] == [v]


@pytest.mark.parametrize("module", ["degpart.core.partition", "degpart.verify"])
def test_the_examples_in_the_docstrings_give_the_output_shown(module):
    failed, attempted = doctest.testmod(importlib.import_module(module))
    assert attempted
    assert not failed

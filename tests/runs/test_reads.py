"""Reads are counted from outside, on the real core, and stay within their proved bounds."""

from collections import Counter

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from degpart.core import events as ev
from degpart.explore.cases import LEAVES
from degpart.runs.reads import BOUNDS, MAX_READS, reads_by_event, reads_by_stage
from degpart.runs.run import Run

from ..support import PAPER_EXAMPLES, graphs, ps, regular_graphs, tight_ps


def assert_within_the_bounds(G, p):
    n, m, reads = len(G), G.number_of_edges(), reads_by_stage(dict(G.adjacency()), p)
    for stage, count in reads.items():
        assert count <= BOUNDS[stage].per_edge * m + BOUNDS[stage].per_vertex * n
    assert 2 * m <= reads.total() <= MAX_READS * (n + m)


@given(graphs(), ps)
def test_no_stage_reads_more_than_its_bound(G, p):
    assert_within_the_bounds(G, p)


@given(regular_graphs(), st.data())
def test_no_stage_reads_more_than_its_bound_on_a_regular_graph(G, data):
    assert_within_the_bounds(G, data.draw(st.sampled_from(tight_ps(len(G[next(iter(G))])))))


@pytest.mark.parametrize("name", LEAVES)
def test_no_stage_reads_more_than_its_bound_in_any_case_of_the_proof(name):
    for delta in LEAVES[name].deltas:
        assert_within_the_bounds(LEAVES[name].run(delta).graph.G, (0,) * (delta + LEAVES[name].slack))


@pytest.mark.parametrize("key", PAPER_EXAMPLES)
def test_counting_the_reads_changes_no_event(key):
    run = Run.of_example(key)
    assert tuple(event for event, _ in reads_by_event(run)) == run.events()


@pytest.mark.parametrize("key", ["three_blocks", "figure_1", "petersen"])
def test_each_placement_lists_one_vertex_once_even_a_cut_vertex(key):
    run = Run.of_example(key)
    for event, reads in reads_by_event(run):
        if isinstance(event, ev.Placed):
            (owner, times), *others = Counter(owner for owner, _ in reads.listed).items()
            assert (owner, others) == (event.vertex, [])
            assert times == len(set(reads.listed)) == len(reads)


def test_the_searches_read_each_edge_from_both_ends():
    reads = reads_by_stage(nx.petersen_graph().adj, (0, 1))
    assert reads.keys() == BOUNDS.keys()
    assert (reads["Check"], reads["End-block"], reads["BFS layers"]) == (30 + 10 + 1, 30 + 1, 30)


def test_the_count_is_the_same_on_every_python():
    assert sum(len(reads) for _, reads in reads_by_event(Run.of_example("three_blocks"))) == 254


def test_the_advice_on_a_better_p_is_not_counted():
    degrees_and_one_search = 5 + 1 + 1 + 20
    assert reads_by_stage(nx.complete_graph(5).adj, (0, 2)) == {"Check": degrees_and_one_search}

"""`verify` accepts exactly the valid partitions, and names the vertices at fault in the others."""

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import degpart
from degpart import InvalidInput, verify

from .support import graphs

PAW = nx.Graph([(0, 1), (1, 2), (2, 0), (2, 3)])


@pytest.mark.parametrize(
    ("p", "parts", "message", "part", "vertices"),
    [
        ((0, 1), [[], [3, 2, 1, 0]], "not 1-degenerate", 1, {0, 1, 2}),
        ((0, 1), [[2, 3], [0, 1]], "not 0-degenerate", 0, {2, 3}),
        ((0, 1), [[0], [1, 2]], "In no part", None, {3}),
        ((0, 1), [[0, 3], [1, 2, 3]], "Listed twice", None, {3}),
        ((0, 1), [[0, 9], [1, 2, 3]], "Not in G", None, {9}),
        ((0, 1), [[0], [1, 2], [3]], "3 parts", None, set()),
    ],
)
def test_a_wrong_partition_is_rejected_with_its_witness(p, parts, message, part, vertices):
    verdict = verify(PAW, p, parts)
    (problem,) = verdict.problems
    assert not verdict.ok
    assert not verdict
    assert message in problem.message
    assert (problem.part, set(problem.vertices)) == (part, vertices)


def test_the_degree_is_checked_only_on_request():
    star = nx.star_graph(3)
    assert verify(star, (1,), [[1, 2, 3, 0]]).ok
    assert verify(star, (1,), [[1, 2, 3, 0]], bound_degree=True).problems[0].vertices == (0,)


@given(graphs(), st.integers(0, 6))
def test_a_single_part_passes_exactly_if_its_bound_reaches_the_degeneracy(G, d):
    assert verify(G, (d,), [G]).ok == (max(nx.core_number(G).values(), default=0) <= d)


@pytest.mark.parametrize(("G", "p"), [(nx.DiGraph(PAW), (2,)), (PAW, ()), (PAW, (-1,))])
def test_verify_refuses_a_directed_graph_and_a_bad_p(G, p):
    with pytest.raises(InvalidInput):
        verify(G, p, [G])


def test_passing_a_result_in_place_of_its_parts_is_refused_with_a_hint():
    G = nx.petersen_graph()
    with pytest.raises(degpart.InvalidInput, match=r"result's \.parts"):
        degpart.verify(G, (0, 1), degpart.partition(G, (0, 1)))

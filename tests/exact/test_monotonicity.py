"""The answer for one list of bounds, q, is reused correctly for another, p."""

from itertools import product

import networkx as nx
import pytest

from degpart import verify
from degpart.core.inputs import checked_graph
from degpart.exact.clock import Clock
from degpart.exact.decision import settle
from degpart.exact.monotonicity import implies, settle_by_implication

PS = [(0, 0), (0, 1), (1, 0), (1, 1), (0, 2), (2, 0), (0, 0, 0), (0, 1, 0), (2, 1), (1, 3), (0, 3, 1)]


def assert_has_a_valid_proof(settled, G, q, p):
    """Assert that a yes has valid parts and accounts for every vertex, or a no has a fitting obstacle."""
    if settled.decision.answer == "yes":
        assert verify(G, p, settled.decision.parts).ok
        assert sorted([*settled.peeled, *(v for _, piece in settled.pieces for v in piece)]) == sorted(G)
    else:
        assert settled.decision.obstacle.isdisjoint(settled.peeled)
        assert not settled.decision.minimal or sorted(p) == sorted(q)


@pytest.mark.parametrize(
    "G", [nx.icosahedral_graph(), nx.karate_club_graph(), nx.mycielski_graph(4)], ids=str
)
def test_an_answer_implied_by_another_p_is_the_one_that_a_search_gives(G):
    graph = checked_graph(G)
    found = {p: settle(graph, p, Clock(60)).decision for p in PS}
    pairs = [(q, p) for q, p in product(PS, PS) if q != p and implies(q, found[q], p)]
    assert {found[q].answer for q, _ in pairs} == {"yes", "no"}
    for q, p in pairs:
        implied = settle_by_implication(graph, q, found[q], p)
        assert implied.decision.answer == found[p].answer
        assert_has_a_valid_proof(implied, G, q, p)

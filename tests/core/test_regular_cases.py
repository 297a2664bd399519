"""On regular graphs, the paper's Algorithms 3 and 4 reach the cases that are known for them."""

from collections import Counter
from functools import cache

import networkx as nx
import pytest

from degpart import partition
from degpart.core import events as ev

from ..support import DATA, assert_certified, max_degree, table, tight_ps


def choices(G):
    """Return one root for each choice of an end-block and its vertex v, found with networkx alone."""
    cuts = set(nx.articulation_points(G))
    if not cuts:
        return list(G)
    return [min(block - cuts) for block in nx.biconnected_components(G) if len(block & cuts) == 1]


def case_with_every_tight_p(G, root):
    """Partition G for each p with Σ(pᵢ + 1) = Δ, check the results, and return the one case that all take."""
    cases = set()
    for p in tight_ps(max_degree(G)):
        if len(p) > 1:
            result = partition(G, p, root=root, trace=True)
            assert_certified(G, p, result.parts)
            assert ev.replay(result.events) == result.parts
            assert_special(G, result)
            cases.update(result.cases)
    (case,) = cases
    return case


@cache
def is_connected_without(G, X):
    return nx.is_connected(G.subgraph(set(G) - X))


def assert_special(G, result):
    """Assert that the run's z and X meet the definition of a special neighborhood."""
    found = [event for event in result.events if isinstance(event, ev.SpecialNeighborhood)]
    assert len(found) == (result.cases != ("quasi_clique",))
    (v,) = (event.v for event in result.events if isinstance(event, ev.EndBlockChosen))
    for special in found:
        X = set(special.X)
        assert set(G[special.z]) >= X
        assert len(X) == max_degree(G) - 1
        assert len(X & set(special.non_edge)) == 2
        assert not G.has_edge(*special.non_edge)
        assert is_connected_without(G, frozenset(X))
        assert v not in X


@pytest.mark.parametrize("row", table("witnesses.tsv"), ids=lambda row: f"{row['case']}-{row['max_degree']}")
def test_each_stored_graph_reaches_the_case_recorded_for_it(row):
    G = nx.from_graph6_bytes(row["graph6"].encode())
    assert case_with_every_tight_p(G, int(row["root"])) == row["case"]


@pytest.mark.slow
@pytest.mark.parametrize("row", table("census.tsv"), ids=lambda row: row["file"])
def test_the_cases_over_all_choices_of_root_match_the_stored_census(row):
    graphs = nx.read_graph6(DATA / row["file"])
    counts = Counter(case_with_every_tight_p(G, root) for G in graphs for root in choices(G))
    assert len(graphs) == int(row["graphs"])
    assert counts == Counter({case: int(row[case]) for case in list(row)[2:]})


def test_rejected_candidates_are_traced_and_their_cliques_never_tried_again():
    events = partition(nx.from_graph6_bytes(b"JFzf?_H@WF_"), (0, 2), root=0, trace=True).events
    (tried,) = (event for event in events if isinstance(event, ev.CandidateTried))
    (marked,) = (event for event in events if isinstance(event, ev.Marked))
    assert tried.non_edge is None
    assert tried.z in marked.vertices
    assert len(marked.vertices) == 4

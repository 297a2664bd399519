"""`decide` agrees with brute force and with the answers in the literature."""

import pickle
from itertools import combinations

import networkx as nx
import pytest

import degpart
from degpart.core.inputs import checked_graph
from degpart.exact import solver
from degpart.exact.clock import Clock
from degpart.exact.decision import settle
from degpart.exact.density import max_edges
from degpart.variable.rooms import equal_rooms

from ..known_answers import KNOWN, queens
from ..support import assert_certified, brute_force, tight_ps

SMALL = [G for G in nx.graph_atlas_g() if len(G) <= 6]
SMALL_PS = [p for P in range(1, 5) for p in tight_ps(P)]


def assert_agrees_with_brute_force(G, p, decision, has_partition):
    """Assert that the answer is right, and that it comes with valid parts or a minimal obstacle."""
    assert decision.answer == ("yes" if has_partition(frozenset(G), p) else "no")
    if decision.answer == "yes":
        assert_certified(G, p, decision.parts)
    else:
        assert decision.minimal
        assert not has_partition(decision.obstacle, p)
        assert all(has_partition(decision.obstacle - {v}, p) for v in decision.obstacle)


def test_decide_agrees_with_brute_force_up_to_6_vertices_and_P_4():
    methods = set()
    for G in SMALL:
        has_partition = brute_force(G)
        for p in SMALL_PS:
            assert_agrees_with_brute_force(G, p, decision := degpart.decide(G, p, seconds=60), has_partition)
            methods.add(decision.method)
    assert methods >= {"peeling", "paper", "greedy", "clique", "solver"}


def members_of(coloring, parts):
    return [[v for v in coloring if coloring[v] == i] for i in range(parts)]


@pytest.mark.parametrize("p", [(0, 0), (1,), (0, 1), (0, 0, 0), (2,), (1, 1)], ids=str)
def test_the_solver_alone_is_right_on_every_subgraph_of_a_graph(p):
    G = nx.gnp_random_graph(8, 0.7, seed=3)
    has_partition = brute_force(G)
    with solver.solver_for(checked_graph(G), equal_rooms(G, p), Clock(60), for_subgraphs=True) as session:
        for among in (frozenset(some) for size in range(1, 9) for some in combinations(G, size)):
            coloring, core = session.solve(among)
            if coloring is None:
                assert among >= set(core)
                assert not has_partition(frozenset(core), p)
            else:
                assert degpart.verify(G.subgraph(among), p, members_of(coloring, len(p))).ok


def test_the_bound_on_the_edges_is_reached_by_a_graph_on_6_vertices():
    for p in [(0, 0), (1,), (0, 1), (1, 1), (0, 0, 0)]:
        most = max(G.size() for G in SMALL if len(G) == 6 and brute_force(G)(frozenset(G), p))
        assert max_edges(6, p) == most


@pytest.mark.parametrize("title", KNOWN)
def test_decide_gives_the_answers_of_the_literature_and_always_the_same_proof(title):
    G, p, answer = KNOWN[title]
    decision = degpart.decide(G, p, seconds=60)
    assert decision.answer == answer
    assert pickle.loads(pickle.dumps(decision)) == decision == degpart.decide(G, p, seconds=60)
    if answer == "yes":
        assert_certified(G, p, decision.parts)
    else:
        assert degpart.decide(G.subgraph(decision.obstacle), p, seconds=60).answer == "no"


def test_each_component_is_settled_by_its_own_method():
    G = nx.disjoint_union_all(
        [nx.path_graph(3), queens(5), nx.random_regular_graph(5, 12, seed=1), queens(5)]
    )
    settled = settle(checked_graph(G), (0,) * 5, Clock(60))
    assert sorted(method for method, _ in settled.pieces) == ["paper", "solver", "solver"]
    assert (settled.decision.method, set(settled.peeled)) == ("solver", {0, 1, 2})
    assert_certified(G, (0,) * 5, settled.decision.parts)

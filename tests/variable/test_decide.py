"""`decide` with own bounds and with the degree bound, against brute force."""

import random
from collections import Counter

import networkx as nx
import pytest

import degpart
from degpart.exact import own_bounds

from ..known_answers import HARD
from .rooms import P, as_bounds, at_random, has_partition, is_in_order, small_graphs


def checked_decision(G, bounds, bound_degree, /, p=P, **options):
    decision = degpart.decide(G, p, bound_degree=bound_degree, seconds=60, **options)
    if decision.answer == "yes":
        assert is_in_order(G, bounds, decision.parts)
        assert degpart.verify(G, p, decision.parts, bound_degree, **options).ok
    else:
        assert (decision.answer, decision.minimal) == ("no", True)
        assert not has_partition(G.subgraph(decision.obstacle), bounds, bound_degree)
        for v in decision.obstacle:
            assert has_partition(G.subgraph(decision.obstacle - {v}), bounds, bound_degree)
    return decision


@pytest.mark.parametrize("bound_degree", [False, True])
def test_below_the_bound_the_answer_comes_with_parts_or_a_minimal_obstacle(bound_degree):
    rng, found = random.Random(1), Counter()
    for G in small_graphs(6) * 3:
        bounds = as_bounds(at_random(G, rng, spare=(-2, -1, -1, 0, 0, 1)))
        bounds = {v: own or {0: 0} for v, own in bounds.items()}
        decision = checked_decision(G, bounds, bound_degree, bounds=bounds)
        found[decision.answer, decision.method] += 1
    assert {(answer, method) for answer in ("yes", "no") for method in ("variable", "backtracking")} <= set(
        found
    )


@pytest.mark.parametrize("bound_degree", [False, True])
def test_the_solver_knows_closed_parts_and_the_degree_bound(bound_degree, monkeypatch):
    monkeypatch.setattr(own_bounds, "MAX_QUICK_CHOICES", 0)
    rng, by_solver = random.Random(2), Counter()
    while min(by_solver["yes"], by_solver["no"]) < 5:
        G = nx.gnp_random_graph(7, 0.75, rng)
        bounds = {v: {i: rng.choice([0, 0, 1]) for i in sorted(rng.sample(range(3), 2))} for v in G}
        decision = checked_decision(G, bounds, bound_degree, bounds=bounds)
        by_solver[decision.answer] += decision.method == "solver"


@pytest.mark.parametrize("p", [(1,), (2,), (0, 0), (0, 1)])
def test_the_degree_bound_is_decided_for_one_p(p):
    for G in small_graphs(6):
        checked_decision(G, {v: dict(enumerate(p)) for v in G}, True, p)


def test_a_star_is_a_forest_but_not_one_of_maximum_degree_two():
    assert degpart.decide(nx.star_graph(5), (1,)).answer == "yes"
    assert len(degpart.decide(nx.star_graph(5), (1,), bound_degree=True).obstacle) == 4


def test_k33_with_lists_of_two_gets_stuck_and_has_no_coloring():
    G = nx.complete_bipartite_graph(3, 3)
    bounds = {v: {i: 0 for i in range(3) if i != v % 3} for v in G}
    with pytest.raises(degpart.NoGuarantee):
        degpart.partition(G, P, bounds=bounds)
    assert degpart.decide(G, P, bounds=bounds).obstacle == set(G)


def test_a_hopeless_search_with_bounds_ends_at_its_time_limit():
    decision = degpart.decide(*HARD, bounds={0: {0: 0}}, seconds=0.5)
    assert (decision.answer, decision.method) == ("unknown", "time_limit")

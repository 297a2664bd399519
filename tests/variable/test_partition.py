"""`partition` with own bounds, and `list_coloring`, against brute force."""

import pickle
import random
from collections import Counter
from dataclasses import replace
from itertools import pairwise

import networkx as nx
import pytest

import degpart
from degpart.core.blocks import find_blocks
from degpart.core.events import Event
from degpart.variable import events as ev
from degpart.variable.ears import ear_decomposition

from .rooms import (
    NONE_SHORT,
    P,
    all_open,
    as_bounds,
    evenly,
    glued_from_hard_blocks,
    has_partition,
    is_allowed,
    is_in_order,
    shuffled,
    small_graphs,
    some_short,
)


def outcome_of(G, bounds, **options):
    """Return the result or the error, once its own evidence has been checked."""
    try:
        outcome = degpart.partition(G, P, bounds=bounds, trace=True, **options)
    except (degpart.NoPartition, degpart.NoGuarantee) as error:
        outcome = error
    if isinstance(outcome, degpart.NoPartition):
        assert degpart.verify_hard_blocks(G, outcome.blocks, P, bounds=bounds).ok
        assert set(outcome.component) == {v for block in outcome.blocks for v in block.shares}
    elif not isinstance(outcome, degpart.NoGuarantee):
        assert is_in_order(G, bounds, outcome.parts)
        assert degpart.verify(G, P, outcome.parts, options.get("bound_degree", False), bounds=bounds).ok
    return outcome


def test_on_all_graphs_up_to_six_vertices_the_answer_is_that_of_brute_force_and_every_step_is_reached():
    rng, reached = random.Random(1), Counter()
    for graph in small_graphs(6):
        for rooms_for in (*NONE_SHORT, all_open, all_open, some_short) * (
            40 if nx.density(graph) > 0.85 else 4
        ):
            G = shuffled(graph, rng)
            bounds = as_bounds(rooms_for(G, rng))
            outcome = outcome_of(G, bounds)
            if isinstance(outcome, degpart.NoPartition):
                assert not has_partition(G, bounds)
            elif isinstance(outcome, degpart.NoGuarantee):
                assert rooms_for is some_short
            reached.update(getattr(outcome, "cases", ()))
            for event in outcome.events:
                reached.update(
                    [type(event), getattr(event, "kind", None), ("avoided", getattr(event, "avoided", None))]
                )
    kinds = ["complete", "odd_cycle", "one_part"]
    cases = ["loose", "loose_cut_vertex", "different_parts", "part_ran_out", "clique_left", "even_cycle"]
    events = {kind for kind in vars(ev).values() if isinstance(kind, type) and issubclass(kind, Event)}
    expected = {*kinds, *(("avoided", kind) for kind in kinds), *cases, *events} - {Event, ev.Relieved}
    assert expected <= set(reached), expected - set(reached)


@pytest.mark.parametrize("seed", range(4))
def test_larger_graphs_get_a_partition_or_a_proof_from_any_root(seed):
    rng = random.Random(seed)
    for n in range(7, 30):
        clique = nx.complete_graph(n // 2)
        clique.remove_edge(0, 1)
        for graph in (
            nx.wheel_graph(n),
            clique,
            nx.gnp_random_graph(n, 0.25, seed),
            nx.circulant_graph(n, [1, 2]),
        ):
            for rooms_for in NONE_SHORT:
                G = shuffled(graph, rng)
                options = {"root": rng.choice(list(G)), "bound_degree": rng.random() < 0.3}
                outcome = outcome_of(G, as_bounds(rooms_for(G, rng)), **options)
                assert not isinstance(outcome, degpart.NoGuarantee)


def test_with_equal_bounds_the_answer_is_the_papers():
    def answer(G, p, **options):
        try:
            return degpart.verify(G, p, degpart.partition(G, p, **options).parts).ok
        except degpart.NoPartition:
            return "no"

    for G in small_graphs(6):
        delta = max(1, *dict(G.degree).values())
        for p in ((0,) * delta, (delta - 1,), (0, max(0, delta - 2))):
            assert answer(G, p, bounds={}) == answer(G, p) in (True, "no")


def test_every_ear_is_as_the_peeling_needs_it():
    rng = random.Random(2)
    sparse = (nx.gnm_random_graph(20, rng.randint(30, 50), seed) for seed in range(600))
    graphs = [G for G in (*small_graphs(7), *sparse) if len(G) > 2 and nx.is_biconnected(G)]
    for G in (shuffled(graph, rng) for graph in graphs):
        first, *ears = ear_decomposition(G.adj, *find_blocks(G.adj))
        assert G.has_edge(*first)
        inside = set(first)
        for ear in ears:
            touching = [inside.intersection(G[v]) for v in ear]
            if len(ear) == 1:
                assert len(touching[0]) >= 2
            else:
                assert all(len(inside.intersection(G[v])) < 2 for v in G if v not in inside)
                assert list(map(len, touching)) == [1, *[0] * (len(ear) - 2), 1]
                assert touching[0] != touching[-1]
                assert set(map(frozenset, G.subgraph(ear).edges)) == set(map(frozenset, pairwise(ear)))
            inside.update(ear)
        assert sum(map(len, (first, *ears))) == len(inside) == len(G)


def test_a_vertex_that_is_not_named_has_p_and_a_part_that_is_not_listed_is_closed():
    result = degpart.partition(nx.star_graph(3), (3, 0), bounds={0: {1: 0}})
    assert tuple(map(set, result.parts)) == ({1, 2, 3}, {0})


def test_a_hard_piece_is_found_although_another_component_would_get_stuck_first():
    G = nx.disjoint_union(nx.complete_graph(5), nx.cycle_graph(5))
    with pytest.raises(degpart.NoPartition, match="1 × odd cycle") as raised:
        degpart.partition(G, (0, 0), bounds={})
    assert set(raised.value.component) == set(range(5, 10))
    assert vars(pickle.loads(pickle.dumps(raised.value))) == vars(raised.value)


def test_a_vertex_with_no_open_part_is_a_proof_by_itself():
    with pytest.raises(degpart.NoPartition, match="every part is closed to vertex 1") as raised:
        degpart.partition(nx.path_graph(3), (0, 0), bounds={1: {}})
    assert str(
        degpart.verify_hard_blocks(nx.path_graph(3), raised.value.blocks, (0, 0), bounds={1: {}})
    ).startswith("The blocks prove")


def test_the_degree_bound_is_refused_if_a_vertex_is_short():
    with pytest.raises(degpart.InvalidInput, match="less at 0"):
        degpart.partition(nx.star_graph(3), (0, 0), bound_degree=True, bounds={})


CALLS = {
    "partition": lambda G, **bounds: degpart.partition(G, (0, 1), **bounds),
    "decide": lambda G, **bounds: degpart.decide(G, (0, 1), **bounds),
    "verify": lambda G, **bounds: degpart.verify(G, (0, 1), [G, []], **bounds),
    "show": lambda G, **bounds: degpart.show(G, (0, 1), **bounds),
}


@pytest.mark.parametrize("call", CALLS)
@pytest.mark.parametrize(
    ("bounds", "message"),
    [
        ({"0": {0: 0}}, "names '0', which G lacks"),
        ({0: {2: 0}}, "part 2, but p has the parts 0 to 1"),
        ({0: {-1: 0}}, "part -1"),
        ({0: {"red": 0}}, "part 'red'"),
        ({0: {0: -1}}, "bound -1 in part 0"),
        ({0: {0: 0.5}}, "bound 0.5"),
        ({0: {0: None}}, "leave it out"),
        ({0: {0: True}}, "bound True"),
        ({0: [0, 1]}, "must map parts to bounds"),
        ([{0: 0}], "must map vertices"),
    ],
)
def test_bad_bounds_are_refused_with_their_cause(call, bounds, message):
    with pytest.raises(degpart.InvalidInput, match=message):
        CALLS[call](nx.path_graph(3), bounds=bounds)


def test_a_list_coloring_takes_any_hashable_colors_in_any_collection():
    G = nx.cycle_graph(4)
    lists = {0: [None, ("a", 1)], 1: {None, "red"}, 2: iter(["red", 2.5, "red"]), 3: {2.5: 0, ("a", 1): 0}}
    allowed = {0: [None, ("a", 1)], 1: [None, "red"], 2: ["red", 2.5], 3: [2.5, ("a", 1)]}
    coloring = degpart.list_coloring(G, lists)
    assert list(coloring) == list(G)
    assert all(coloring[v] in allowed[v] for v in G)
    assert all(coloring[u] != coloring[v] for u, v in G.edges)


def test_a_gallai_tree_is_reported_in_the_users_colors():
    G = nx.Graph(["ab", "bc", "ca", "cd"])
    lists = {"a": ["red", "blue"], "b": ["blue", "red"], "c": ["red", "blue", "gold"], "d": ["gold"]}
    with pytest.raises(degpart.NoPartition) as raised:
        degpart.list_coloring(G, lists)
    blocks = raised.value.blocks
    assert [block.shares["c"] for block in blocks] == [{"gold": 1}, {"red": 1, "blue": 1}]
    assert degpart.verify_hard_blocks(G, blocks, lists=lists).ok
    assert not degpart.verify_hard_blocks(G, blocks, lists=lists | {"d": ["red"]}).ok


@pytest.mark.parametrize(
    ("lists", "message"),
    [
        ({0: [1]}, "1 got none"),
        ({0: [1], 1: [2], 2: [3]}, "names 2"),
        ({0: "red", 1: ["blue"]}, r"Write it as \['red'\]"),
        ({0: [[1]], 1: [2]}, "hashable"),
        ({0: 1, 1: 2}, "must hold"),
        ([[1], [2]], "must map"),
    ],
)
def test_bad_lists_are_refused_with_their_cause(lists, message):
    with pytest.raises(degpart.InvalidInput, match=message):
        degpart.list_coloring(nx.path_graph(2), lists)


def test_the_checker_of_parts_agrees_with_the_definition():
    rng, verdicts = random.Random(3), Counter()
    for G in small_graphs(5) * 20:
        bounds = as_bounds(evenly(G, rng))
        part_of = {v: rng.choice([*bounds[v], *bounds[v], *bounds[v], 0]) for v in G}
        parts = [[v for v in G if part_of[v] == i] for i in range(len(P))]
        bound_degree = rng.random() < 0.5
        expected = all(part_of[v] in bounds[v] for v in G) and is_allowed(G, bounds, part_of, bound_degree)
        assert degpart.verify(G, P, parts, bound_degree, bounds=bounds).ok == expected
        verdicts[expected] += 1
    assert min(verdicts[True], verdicts[False]) > 50


def test_the_checker_of_blocks_accepts_no_forgery_for_a_graph_that_has_a_partition():
    rng, rejected = random.Random(4), 0
    for G in (G for G in small_graphs(6) if G.edges and nx.is_connected(G)):
        blocks = outcome_of(G, as_bounds(glued_from_hard_blocks(G, rng))).blocks
        for _ in range(6):
            forged, H = list(blocks), G.copy()
            at = rng.randrange(len(forged))
            v = rng.choice(list(forged[at].shares))
            match rng.randrange(4):
                case 0:
                    H.remove_edge(*rng.choice(list(H.edges)))
                case 1:
                    share = Counter(rng.choices(range(len(P)), k=sum(forged[at].shares[v].values())))
                    kind = rng.choice(["complete", "odd_cycle", "one_part"])
                    forged[at] = replace(forged[at], kind=kind, shares=forged[at].shares | {v: dict(share)})
                case 2:
                    forged.insert(at, forged[at])
                case 3:
                    forged[at] = replace(
                        forged[at], kind="odd_cycle", shares={u: {0: 1, 1: 1} for u in forged[at].shares}
                    )
            rooms = {v: sum((Counter(block.shares.get(v, {})) for block in forged), Counter()) for v in H}
            if has_partition(H, bounds := as_bounds(rooms)):
                assert not degpart.verify_hard_blocks(H, forged, P, bounds=bounds).ok
                rejected += 1
    assert rejected > 400

"""The referee accepts exactly the legal runs by hand."""

import random
from itertools import combinations, permutations

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from degpart.core import events as ev
from degpart.core.blocks import decompose
from degpart.core.errors import Unsolved
from degpart.core.search import layers
from degpart.core.special_neighborhood import get_special_neighborhood
from degpart.explore.cases import LEAVES
from degpart.explore.roots import case_at, end_block_choices
from degpart.graphs.gallery import GALLERY
from degpart.learn.referee.coloring import NO_PART
from degpart.learn.referee.hand_run import HandRun
from degpart.learn.referee.neighborhood import LastLayer, neighborhood_turn
from degpart.learn.referee.start import end_block_turn
from degpart.picture.palette import part_name
from degpart.runs.run import Run
from degpart.story.text import plain_text

from ..support import DATA, PAPER_EXAMPLES, assert_certified, graphs, named, ps, table, tight_ps

WITNESSES = {
    f"{row['case']}-{row['max_degree']}": (named(nx.from_graph6_bytes(row["graph6"].encode())), row["root"])
    for row in table("witnesses.tsv")
}
RUNS = {key: Run.of_example(key) for key in PAPER_EXAMPLES if key != "degree_bound"} | {
    f"case {name}": leaf.run(leaf.deltas[0], 1) for name, leaf in LEAVES.items()
}
BRANCHES = {"loose": "Loose: P > Δ", "non_regular": "Tight, not regular", "below_bound": "Below the bound"}


def answers_of_the_core(run):
    """Yield the decisions in the core's trace, as answers."""
    names, last = {}, {}
    for event in run.events():
        last[type(event)] = event
        match event:
            case ev.ComponentChecked():
                names = {}
                yield (BRANCHES.get(event.branch, "Tight and regular"),)
            case ev.BipartitionStarted():
                names = {event.a: "A", event.b: "B"}
            case ev.Ordered(kind="joined_b"):
                names = {}
            case ev.Ordered():
                order = event.order[::-1] if event.kind == "degeneracy" else event.order
                yield from zip(order[:-1])
            case ev.Placed():
                yield (names.get(event.part, part_name(event.part)),)
            case _:
                yield from other_answers(event, last)


def other_answers(event, last):
    match event:
        case ev.RootChosen():
            return [(event.root,)]
        case ev.EndBlockChosen():
            return [last[ev.BlocksFound].blocks[event.block], (event.v,)]
        case ev.QuasiCliqueTested():
            return [("Yes" if event.is_quasi_clique else "No",)]
        case ev.LayerFound() if event.distance:
            return [event.vertices]
        case ev.LastLayerCounted():
            return [(str(event.k),), tuple(v for v, number in event.counts if number == event.k)]
        case ev.SpecialNeighborhood():
            usable = [] if event.case == "k_at_least_3" else [("No" if "clique" in event.case else "Yes",)]
            return [*usable, (event.z, *event.X)]
        case ev.Preplaced(line="3.8" | "3.12"):
            return [event.vertices]
    return [(NO_PART,)] if isinstance(event, ev.Stuck) else []


def assert_the_cores_run_is_accepted(run):
    hand = HandRun(run.graph.adjacency, run.p)
    for answer in answers_of_the_core(run):
        verdict = hand.play(answer)
        assert verdict.is_right, (answer, verdict)
    outcome = run.outcome()
    assert hand.turn is None
    assert hand.has_failed == isinstance(outcome, Unsolved)
    assert hand.has_failed or hand.partition == outcome.parts


def guesses(hand, rng):
    """Return answers in a random order, among which is every right one."""
    turn, G = hand.turn, nx.Graph({u: list(neighbors) for u, neighbors in hand.sheet.G.items()})
    if turn.question.line == "3.3":
        answers = [sorted(block) for block in nx.biconnected_components(G)]
    elif turn.picks == 0:
        answers = [turn.right_answer, turn.right_answer[1:], list(turn.among)]
    elif turn.question.stage == "(z, X)" and not turn.has_options:
        answers = [(z, *X) for z in turn.among for X in combinations(G[z], turn.picks - 1)]
        return rng.sample(answers, len(answers))
    else:
        answers = list(combinations(turn.among, turn.picks))
    return [tuple(rng.sample(answer, len(answer))) for answer in rng.sample(answers, len(answers))]


def assert_a_random_legal_run_succeeds(run, rng):
    hand = HandRun(run.graph.adjacency, run.p)
    while turn := hand.turn:
        assert turn.judge(turn.right_answer).is_right
        if (
            run.root
            and turn.question.line == "3.4"
            and rng.random() < 0.5
            and hand.play((run.root,)).is_right
        ):
            continue  # or the rare cases would hardly be reached
        assert any(hand.play(answer).is_right for answer in guesses(hand, rng))
    if not hand.has_failed:
        assert_certified(run.graph.G, run.p, hand.partition)
    elif run.graph.delta <= run.P:
        assert isinstance(run.outcome(), Unsolved)


@pytest.mark.parametrize("key", WITNESSES)
def test_on_each_regular_case_the_core_is_accepted_and_random_legal_runs_are_verified(key):
    graph, root = WITNESSES[key]
    rng = random.Random(key)
    choices = tight_ps(graph.delta)
    for p in rng.sample(choices, min(len(choices), 12)):
        assert_the_cores_run_is_accepted(Run(graph, p, root))
        for _ in range(3):
            assert_a_random_legal_run_succeeds(Run(graph, p, root), rng)


@pytest.mark.parametrize("key", RUNS)
def test_on_each_example_the_core_is_accepted_and_a_random_legal_run_is_verified(key):
    assert_the_cores_run_is_accepted(RUNS[key])
    assert_a_random_legal_run_succeeds(RUNS[key], random.Random(key))


@settings(max_examples=150)
@given(graphs().filter(len), ps, st.randoms(use_true_random=False))
def test_on_any_graph_the_core_is_accepted_and_a_random_legal_run_is_verified(G, p, rng):
    assert_the_cores_run_is_accepted(run := Run(named(G), p))
    assert_a_random_legal_run_succeeds(run, random.Random(rng.random()))


def outputs_of_algorithm_4(H, v, rng, tries=400):
    """Return each (z, X) that the core finds when its ties are broken at random."""
    shuffled = ({u: rng.sample(list(H[u]), len(H[u])) for u in H} for _ in range(tries))
    found = (get_special_neighborhood(each, v, ev.Trace()) for each in shuffled)
    return {(special.z, frozenset(special.X)) for special in found}


def small_graphs():
    lines = [
        line for name in ("d3_n10", "d4_n9") for line in (DATA / f"regular_{name}.g6").read_bytes().split()
    ]
    return [named(nx.from_graph6_bytes(line)) for line in lines[::3]] + [
        graph for graph, _ in WITNESSES.values() if graph.delta <= 4
    ]


def test_the_accepted_neighborhoods_are_those_of_algorithm_4_and_other_special_ones_are_told_so():
    rng, cases = random.Random(1), set()
    for graph in small_graphs():
        G = graph.adjacency
        by_case = {case_at(H, v, graph.delta): (H, v) for H, v, _ in end_block_choices(G)}
        by_case.pop("quasi_clique", None)
        cases.update(by_case)
        for H, v in by_case.values():
            turn = neighborhood_turn(G, LastLayer(H, layers(H, v)))
            outputs = outputs_of_algorithm_4(H, v, rng)
            for z, X in ((u, X) for u in H for X in combinations(H[u], graph.delta - 1)):
                verdict = turn.judge((z, *X))
                is_clique = all(graph.G.has_edge(*pair) for pair in combinations(X, 2))
                is_special = not is_clique and nx.is_connected(nx.restricted_view(graph.G, X, ()))
                assert verdict.is_right == ((z, frozenset(X)) in outputs)
                assert ("not one that Algorithm 4 finds" in verdict.reason) == (is_special > verdict.is_right)
    assert len(cases) == 5


def test_the_accepted_orders_are_those_in_which_every_vertex_but_the_root_has_a_later_neighbor():
    G = GALLERY["house"].graph.adjacency
    for order in permutations(G):
        hand = HandRun(G, (0, 1))
        answers = [("Tight, not regular",), (order[-1],), *zip(order[:-1])]
        has_later_neighbors = all(set(G[u]) & set(order[i:]) for i, u in enumerate(order[:-1]))
        is_legal = has_later_neighbors and len(G[order[-1]]) < 3
        assert all(hand.play(answer).is_right for answer in answers) == is_legal


def test_the_accepted_sets_are_the_end_blocks():
    G = nx.Graph([(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 5), (5, 3), (3, 6)])
    turn = end_block_turn(G, decompose(G))
    subsets = (subset for size in range(8) for subset in combinations(G, size))
    assert [subset for subset in subsets if turn.judge(subset).is_right] == [(3, 6), (0, 1, 2), (3, 4, 5)]


THREE_BLOCKS = [
    (["Tight and regular"], ["Loose: P > Δ"], "every vertex has degree 3", ""),
    ("5 6 7 8 9 10 11 12 13 14 15", "4 5", "holds 2 cut vertices", "4 5"),
    ("5 6 7 8 9 10 11 12 13 14 15", "3 6", "No block holds both 3 and 6: removing 4", "4"),
    ("5 6 7 8 9 10 11 12 13 14 15", "0 1 2 3", "add 4", "4"),
    ("5 6 7 8 9 10 11 12 13 14 15", "4", "as large as possible", "0 1 2 3"),
    ("5", "6", "All neighbors of 6 lie in H", "6"),
    (["No"], ["Yes"], "H has 11 vertices", "5"),
    ("6 7", "6", "7 is missing: it is adjacent to 5", "7"),
    ("8 9 10 11", "8 9 10 11 12", "12 is further away", "12"),
    ("12 13 14 15", "12 13 14 15 0", "0 is not among the vertices of H", "0"),
    ("1", "2", "12 has 1 neighbor in L₂: 8. So k is less than 2", "12"),
    ("12 15", "12 13", "13 has 2 neighbors in L₂", "13"),
    (["Yes"], ["No"], "can spare 8", "13 15"),
    ("12 13 15", "7 6 9", "6 is none", "6"),
    ("12 13 15", "12 8 13", "X is a clique", "8 13"),
    ("12 13 15", "6 5 8", "X cuts 0, 1, 2, 3 and 4 off from z", "0 1 2 3 4"),
    ("12 13 15", "13 9 12", "is a special neighborhood, and would work. But it is not one", "13"),
    ("13 15", "13 13", "13 is given twice", "13"),
    ("0", "12", "12 was chosen to come last", "12"),
    ("0", "4", "would separate 0, 1, 2 and 3 from 12", "0 1 2 3"),
]
"""A right answer and a wrong one at each turn, with the reason and the vertices that show it."""


def test_a_wrong_answer_is_refused_with_its_reason_and_changes_nothing():
    def answer_of(text):
        return tuple(text.split() if isinstance(text, str) else text)

    hand = HandRun(GALLERY["three_blocks"].graph.adjacency, (0, 1))
    due = THREE_BLOCKS[0][0]
    for right, wrong, reason, shown in THREE_BLOCKS:
        if right != due:
            assert hand.play(answer_of(due)).is_right
        due, turn = right, hand.turn
        verdict = hand.play(answer_of(wrong))
        assert (verdict.is_right, hand.turn) == (False, turn)
        assert reason in plain_text(verdict.reason)
        assert sorted(verdict.vertices) == sorted(shown.split())


def test_only_the_first_part_with_room_is_right():
    hand = HandRun(GALLERY["loose"].graph.adjacency, (1, 1))
    while hand.turn.question.stage != "Coloring":
        hand.play(hand.turn.right_answer)
    verdict = hand.play(("A₂",))
    assert not verdict.is_right
    assert "A₁ is the first part with room" in verdict.reason

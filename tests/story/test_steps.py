"""From events to steps and questions."""

import json
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from degpart.core import events as ev
from degpart.explore.cases import LEAVES
from degpart.graphs.gallery import GALLERY
from degpart.graphs.generators import random_regular
from degpart.graphs.named import NamedGraph
from degpart.picture.looks import VertexLook
from degpart.picture.palette import part_name
from degpart.picture.primitives import Path, Text
from degpart.player.payload import payload_of
from degpart.runs.run import Run
from degpart.story.build import storyboard_of
from degpart.story.text import plain

from ..support import graphs, ps, regular_graphs, tight_ps


def looks_at(story, index, scene=None):
    """The look of each vertex at a step, or in a question that follows it."""
    looks = dict.fromkeys(range(len(story.graph.names)), VertexLook())
    for step in [*story.steps[: index + 1], *[scene] * bool(scene)]:
        looks.update(step.frame.vertices)
    return {story.graph.names[v]: look for v, look in looks.items()}


def assert_told_to_its_end(run):
    story, outcome = storyboard_of(run), run.outcome()
    assert all(step.what and step.why for step in story.steps)
    assert "NaN" not in payload_of(story).json
    assert len(json.loads(payload_of(story).json)["steps"]) == len(story.steps)
    if isinstance(outcome, Exception):
        assert story.steps[-1].what.startswith(("Stuck", "No partition"))
    else:
        painted = {v: look.part for v, look in looks_at(story, len(story.steps)).items()}
        assert painted == {v: part_name(i) for i, part in enumerate(outcome.parts) for v in part}
        assert story.steps[-1].what.startswith("Verified")
    for question in story.questions:
        assert any(feedback.right for feedback in question.answers.values())
    return story


@pytest.mark.parametrize("key", GALLERY)
def test_each_example_ends_on_the_result_of_the_core(key):
    story = assert_told_to_its_end(Run.of_example(key))
    assert not any("_" in step.what + step.why for step in story.steps), "symbols are typeset"


@pytest.mark.parametrize("name", LEAVES)
def test_each_case_is_told_at_its_largest(name):
    assert_told_to_its_end(LEAVES[name].run(LEAVES[name].deltas[-1], 2))


@settings(max_examples=80)
@given(graphs(), ps, st.booleans())
def test_any_run_is_told(G, p, bound):
    graph = NamedGraph.of("G", G)
    assert_told_to_its_end(Run(graph, p, bound_degree=bound and len(p) + sum(p) >= graph.delta))


@settings(max_examples=40)
@given(regular_graphs(), st.data())
def test_any_tight_run_is_told(G, data):
    graph = NamedGraph.of("G", G)
    assert_told_to_its_end(Run(graph, data.draw(st.sampled_from(tight_ps(graph.delta)))))


def test_the_stages_come_in_the_order_of_the_proof():
    steps = storyboard_of(Run.of_example("petersen")).steps
    stages = ["Check", "End-block", "BFS layers", "(z, X)", "Order", "Coloring", "Refine", "Certificate"]
    assert list(dict.fromkeys(step.stage for step in steps)) == stages
    assert [*dict.fromkeys(step.stage for step in steps if step.main)] == stages
    assert sum(step.main for step in steps) < len(steps) / 2


@pytest.mark.parametrize("n", [12, 60, 300])
def test_a_run_asks_about_ten_questions(n):
    assert 8 <= len(storyboard_of(Run(random_regular(n, 3, 2), (0, 1))).questions) <= 12


def question_on(story, words):
    return next(question for question in story.questions if words in plain(question.scene.what))


def drawn_in(step):
    pins = (pin for pane in step.frame.panes() if pane for pin in (*pane.layout.plan.pins, *pane.pins))
    return [item for pin in pins for item in pin.stamp]


def words_in(step):
    return [item.text for item in drawn_in(step) if isinstance(item, Text)]


def is_a_non_edge(item):
    return isinstance(item, Path) and item.line and item.line.color == "alert" and item.line.dashes


@pytest.mark.parametrize("key", ["cube", "prism", "figure_3", "figure_4", "chvatal"])
def test_every_non_edge_is_a_right_answer(key):
    run = Run.of_example(key)
    question = question_on(storyboard_of(run), "non-edge")
    z = next(event.z for event in run.events() if isinstance(event, ev.SpecialNeighborhood))
    offered = [option.label for option in question.options]
    assert set(offered) == set(run.graph.G[z])
    for (i, x), (j, y) in combinations(enumerate(offered), 2):
        assert question.answers[f"{i},{j}"].right != run.graph.G.has_edge(x, y)
    story = storyboard_of(run)
    assert not any(map(is_a_non_edge, drawn_in(question.scene)))
    assert any(is_a_non_edge(item) for step in story.steps[question.before :] for item in drawn_in(step))


def test_both_end_blocks_are_right_and_neither_is_marked():
    question = question_on(storyboard_of(Run.of_example("three_blocks")), "end-block")
    assert sorted(feedback.right for feedback in question.answers.values()) == [False, True, True]
    assert set(words_in(question.scene)) == {"Block-cut tree", "H₁", "H₂", "H₃"}
    assert not any(isinstance(item, Path) and item.fill == "glow" for item in drawn_in(question.scene))


def test_the_next_layer_is_judged_by_distance_and_not_drawn_yet():
    run = Run.of_example("three_blocks")
    story = storyboard_of(run)
    question = question_on(story, "next layer, L₂")
    distance = nx.shortest_path_length(run.graph.G, "5")
    for i, option in enumerate(question.options):
        assert question.answers[str(i)].right == (distance[option.label] == 2)
    assert "L₂" not in words_in(question.scene)
    assert "L₂" in words_in(story.steps[question.before])


def test_every_part_with_room_is_a_right_answer():
    run = Run(GALLERY["chvatal"].graph, (1, 1, 0))
    story, several = storyboard_of(run), False
    for question in story.questions:
        if "Which part" in question.scene.what:
            v = plain(question.scene.what).partition(",")[0].split()[-1]
            looks = looks_at(story, question.before - 1, question.scene)
            seen = [looks[w].part for w in run.graph.G[v]]
            room = [seen.count(part_name(i)) <= p_i for i, p_i in enumerate(run.p)]
            assert [feedback.right for feedback in question.answers.values()] == room
            assert not looks[v].part
            several |= sum(room) > 1
    assert several


@pytest.mark.parametrize(
    ("key", "listing", "folded"),
    [
        ("three_blocks", "Algorithm 3", ["6", "7", "8", "9"]),
        ("figure_1", "Algorithm 3", ["10–11", "12", "13", "14", "15", "16–17", "18", "19–24"]),
        ("loose", "Algorithm 1", ["7–9"]),
        ("stuck", "Algorithm 1", []),
    ],
)
def test_the_pseudocode_folds_the_branches_not_taken(key, listing, folded):
    shown = json.loads(payload_of(storyboard_of(Run.of_example(key))).json)["listings"][listing]
    assert [
        row["lines"] for first, last in shown["folds"] for row in shown["rows"][first : last + 1]
    ] == folded


@pytest.mark.parametrize("key", ["grid", "loose", "karate", "even_cycle"])
def test_a_run_without_a_special_neighborhood_says_early_why_it_needs_none(key):
    steps = storyboard_of(Run.of_example(key)).steps
    assert any("(z, X)" in step.why for step in steps[:3])


def test_a_newcomer_gets_another_first_step_and_the_same_links():
    run = Run.of_example("three_blocks")
    usual, first = storyboard_of(run), storyboard_of(run, for_newcomer=True)
    assert [step.moment for step in first.steps] == [step.moment for step in usual.steps]
    assert all(look.part for look in looks_at(first, 0).values())
    assert looks_at(first, 1) == looks_at(usual, 1)


@pytest.mark.parametrize(
    ("key", "words"),
    [
        ("petersen", "Brooks’ theorem"),
        ("petersen", "All 6 have just that many"),
        ("figure_3", "failed for such"),
    ],
)
def test_what_could_be_taken_amiss_is_said(key, words):
    assert any(words in step.what + step.why for step in storyboard_of(Run.of_example(key)).steps)

"""The questions of Predict."""

from itertools import combinations

import networkx as nx
import pytest

from degpart.core import events as ev
from degpart.graphs.gallery import GALLERY
from degpart.graphs.generators import random_regular
from degpart.picture.palette import part_name
from degpart.picture.primitives import Path, Text
from degpart.runs.run import Run
from degpart.story.of_a_run import storyboard_of
from degpart.story.text import plain_text

from ..samples import story_of
from ..support import styles_at


def question_on(story, words):
    return next(question for question in story.questions if words in plain_text(question.step.what))


def drawn_in(step):
    annotations = (
        annotation
        for pane in step.frame.panes()
        if pane
        for annotation in (*pane.layout.geometry.annotations, *pane.annotations)
    )
    return [item for annotation in annotations for item in annotation.shapes]


def words_in(step):
    return [item.text for item in drawn_in(step) if isinstance(item, Text)]


def is_a_non_edge(item):
    return isinstance(item, Path) and item.line and item.line.color == "alert" and item.line.dashes


@pytest.mark.parametrize("n", [12, 60, 300])
def test_a_run_asks_about_ten_questions(n):
    assert 8 <= len(storyboard_of(Run(random_regular(n, 3, 2), (0, 1))).questions) <= 12


@pytest.mark.parametrize("key", ["cube", "prism", "figure_3", "figure_4", "chvatal"])
def test_a_pair_is_right_if_it_is_a_non_edge_that_leaves_z_a_way_back(key):
    run = Run.of_example(key)
    question = question_on(story_of(run), "non-edge")
    special = next(event for event in run.events() if isinstance(event, ev.SpecialNeighborhood))
    *_, before, _ = (event.vertices for event in run.events() if isinstance(event, ev.LayerFound))
    z = special.z
    offered = [option.label for option in question.options]
    assert set(offered) == set(run.graph.G[z])
    for (i, x), (j, y) in combinations(enumerate(offered), 2):
        has_a_way_back = "clique" in special.case or any(w in before for w in offered if w not in (x, y))
        assert question.answers[f"{i},{j}"].right == (has_a_way_back and not run.graph.G.has_edge(x, y))
    story = story_of(run)
    assert not any(map(is_a_non_edge, drawn_in(question.step)))
    assert any(is_a_non_edge(item) for step in story.steps[question.before :] for item in drawn_in(step))


def test_both_end_blocks_are_right_and_neither_is_marked():
    question = question_on(story_of(Run.of_example("three_blocks")), "end-block")
    assert sorted(feedback.right for feedback in question.answers.values()) == [False, True, True]
    assert set(words_in(question.step)) == {"Block-cut tree", "H₁", "H₂", "H₃"}
    assert not any(isinstance(item, Path) and item.fill == "glow" for item in drawn_in(question.step))


def test_the_next_layer_is_judged_by_distance_and_not_drawn_yet():
    run = Run.of_example("three_blocks")
    story = story_of(run)
    question = question_on(story, "next layer, L₂")
    distance = nx.shortest_path_length(run.graph.G, "5")
    for i, option in enumerate(question.options):
        assert question.answers[str(i)].right == (distance[option.label] == 2)
    assert "L₂" not in words_in(question.step)
    assert "L₂" in words_in(story.steps[question.before])


def test_only_the_first_part_with_room_is_a_right_answer():
    run = Run(GALLERY["chvatal"].graph, (1, 1, 0))
    story, several = story_of(run), False
    for question in story.questions:
        if "Which part" in question.step.what:
            v = plain_text(question.step.what).split()[3]
            styles = styles_at(story, question.before - 1, question.step)
            seen = [styles[w].part for w in run.graph.G[v]]
            room = [seen.count(part_name(i)) <= p_i for i, p_i in enumerate(run.p)]
            assert [feedback.right for feedback in question.answers.values()] == [
                i == room.index(True) for i in range(3)
            ]
            assert not styles[v].part
            several |= sum(room) > 1
    assert several


@pytest.mark.parametrize("key", ["three_blocks", "petersen", "figure_3", "house", "grid", "karate"])
def test_a_run_asks_why_and_answers_each_choice(key):
    questions = story_of(Run.of_example(key)).questions
    whys = [question for question in questions if "Why" in question.step.what]
    assert 2 <= len(whys) <= 3
    assert len({question.before for question in questions}) == len(questions)
    assert len({[it.right for it in why.answers.values()].index(True) for why in whys}) == len(whys)
    for why in whys:
        assert sorted(feedback.right for feedback in why.answers.values()) == [False, False, True]
        assert len({feedback.text for feedback in why.answers.values()}) == 3

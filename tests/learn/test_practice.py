"""The exercises and their hints."""

import re
from dataclasses import replace

import networkx as nx
import pytest

from degpart.graphs.named import NamedGraph
from degpart.learn.practice.attempt import Attempt
from degpart.learn.practice.exercises import EXERCISES, NEIGHBORHOOD, PARTITION
from degpart.runs.run import Run
from degpart.story.text import plain_text


def attempt(task, run, clicks):
    return Attempt(task, run, tuple(clicks))


def caption(made):
    step = made.judged().storyboard.steps[0]
    return plain_text(f"{step.what} {step.why}")


@pytest.mark.parametrize("title", EXERCISES[PARTITION])
def test_each_partition_exercise_is_solved_by_the_last_click(title):
    run = EXERCISES[PARTITION][title]
    made = attempt(PARTITION, run, [(v, i) for i, part in enumerate(run.outcome().parts) for v in part])
    assert made.judged().solved
    made = made.undone()
    assert not made.judged().solved


@pytest.mark.parametrize("title", EXERCISES[NEIGHBORHOOD])
def test_each_neighborhood_exercise_has_a_solution(title):
    run = EXERCISES[NEIGHBORHOOD][title]
    special = next(event for event in run.events() if hasattr(event, "X"))
    assert attempt(NEIGHBORHOOD, run, [(v, 0) for v in (special.z, *special.X)]).judged().solved


def test_a_cycle_in_a_forest_lights_up_without_the_rest_of_the_part():
    made = attempt(PARTITION, Run.of_example("cube"), [(v, 1) for v in "01234"])
    story = made.judged().storyboard
    highlighted = {v for v, style in story.steps[0].frame.vertices if style.ring == "alert"}
    assert highlighted == {0, 1, 2, 3}
    assert "A₂ is no longer a forest" in caption(made)


def test_an_x_that_disconnects_the_graph_shows_the_components():
    judged = attempt(NEIGHBORHOOD, Run.of_example("three_blocks"), [(v, 0) for v in "567"]).judged()
    assert not judged.solved
    assert [row.tone for row in judged.storyboard.steps[0].legend] == ["good", "good", "alert"]
    styles = dict(judged.storyboard.steps[0].frame.vertices)
    assert {v for v in styles if styles[v].note == "cut off from z"} == set(range(8, 16))
    assert not any(style.ring.startswith("part") for style in styles.values())


def hints(made):
    captions = []
    for _ in range(3):
        made = made.with_next_hint()
        captions.append(caption(made).partition("Hint")[2])
    return captions


def test_the_hints_for_z_go_from_the_idea_to_the_answer():
    run = Run.of_example("three_blocks")
    idea, place, answer = hints(attempt(NEIGHBORHOOD, run, []))
    assert not re.search(r"z = \d", idea)
    assert re.search(r"z = \d", place)
    assert "{" not in place
    clicks = [(v, 0) for v in re.findall(r"\d+", answer.partition(":")[2])]
    assert attempt(NEIGHBORHOOD, run, clicks).judged().solved


def test_a_hint_sees_a_dead_end_before_any_part_is_at_fault():
    made = attempt(PARTITION, next(iter(EXERCISES[PARTITION].values())), [("0", 0), ("5", 0)])
    idea, _, answer = hints(made)
    assert "cannot be completed" in idea
    assert "Move 5 to A₂" in answer


def test_following_the_hints_solves_an_exercise_from_a_bad_start():
    made = attempt(PARTITION, Run.of_example("petersen"), [("0", 0), ("1", 0), ("2", 1), ("8", 2)])
    for _ in range(15):
        if not made.judged().solved:
            v, part = re.search(r"(?:Put|Move) (\d+) (?:in)?to A(.)", hints(made)[2]).groups()
            made = replace(made, part="₁₂₃".index(part)).click(v)
    assert made.judged().solved


def test_an_attempt_is_restored_from_its_code_and_invalid_clicks_are_dropped():
    made = attempt(PARTITION, Run.of_example("cube"), [("3", 1), ("0", 0), ("3", 0)])
    other = attempt(PARTITION, made.run, []).restored(f"{made.code()}_99.0_1.7_x")
    assert other.clicks == made.clicks


def test_a_hint_knows_that_a_vertex_may_join_two_trees_of_a_forest():
    path = Run(NamedGraph.of("G", nx.path_graph(3)), (1,))
    made = attempt(PARTITION, path, [("0", 0), ("2", 0)])
    assert "Put 1 into A₁" in hints(made)[2]


def test_a_hint_lasts_until_the_next_click():
    made = attempt(PARTITION, Run.of_example("cube"), [("0", 0)])
    made = made.with_next_hint()
    assert "Hint 1 of 3, the idea" in caption(made)
    made = made.click("1")
    assert "Hint" not in caption(made)

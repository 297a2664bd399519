"""The Practice page's actions, and the attempt that it shows."""

import json
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from ..learn.practice.attempt import AnyAttempt, Attempt, attempt_among, with_attempt
from ..learn.practice.exercises import CARRY_OUT, EXERCISES, exercise_on
from ..learn.practice.run_attempt import RunAttempt
from ..learn.practice.run_exercises import RUN_EXERCISES, another_graph
from ..learn.practice.run_screen import screen_of
from ..player.payload import Payload, payload_of, plain_data
from ..runs.run import Run
from .cache import derived
from .choosing import watch
from .value import Visit, with_field

CURRENT = "The current graph"
TASKS = (CARRY_OUT, *EXERCISES)
MAX_RUNS_BY_HAND = 40
"""Each drawn graph brings an attempt, which Back can return to. Only so many are kept."""


class Screen(NamedTuple):
    """What the vertex picker shows of an attempt."""

    payload: Payload
    is_finished: bool
    controls: str = ""
    """For “Carry it out”, its `Controls` as JSON."""


def titles_of(task: str) -> list[str]:
    return [*(RUN_EXERCISES if task == CARRY_OUT else EXERCISES[task]), CURRENT]


def exercise_title(visit: Visit) -> str:
    """Return the title of the chosen exercise, or of the first if this release has no such exercise."""
    titles = titles_of(visit.practice.task)
    chosen = visit.practice.exercises.get(visit.practice.task, "")
    return chosen if chosen in titles else titles[0]


def drawn_graph(visit: Visit) -> str:
    """Return in graph6 what “Another graph” has drawn for the chosen exercise, or "" if nothing."""
    return visit.practice.drawn.get(exercise_title(visit), "")


def _run_of_the_exercise(visit: Visit) -> Run:
    task = visit.practice.task
    title = exercise_title(visit)
    if title == CURRENT:
        return exercise_on(visit.run.plain, task)
    return RUN_EXERCISES[title].run(drawn_graph(visit)) if task == CARRY_OUT else EXERCISES[task][title]


def current_attempt(visit: Visit) -> AnyAttempt:
    """Return the attempt at the chosen exercise.

    Raise `InvalidInput` if the current graph does not suit it.
    """
    practice = visit.practice
    run = _run_of_the_exercise(visit)
    if practice.task == CARRY_OUT:
        return attempt_among(practice.runs_by_hand, RunAttempt(run))
    return attempt_among(practice.attempts, Attempt(practice.task, run))


def has_an_attempt(visit: Visit) -> bool:
    """Return whether the visitor has worked on the chosen exercise, even if they have started again."""
    return current_attempt(visit) in (*visit.practice.attempts, *visit.practice.runs_by_hand)


@derived
def screen_for(attempt: AnyAttempt) -> Screen:
    if isinstance(attempt, RunAttempt):
        storyboard, controls, is_finished = screen_of(attempt)
        return Screen(payload_of(storyboard), is_finished, json.dumps(plain_data(controls)))
    storyboard, is_solved = attempt.judged()
    return Screen(payload_of(storyboard), is_solved)


def choose_exercise(visit: Visit, title: str) -> Visit:
    return with_field(visit, f"practice.exercises.{visit.practice.task}", title)


def take_the_graph(visit: Visit, graph6: str) -> Visit:
    """Set the chosen exercise of “Carry it out” on a graph, or with "" on its first."""
    title = exercise_title(visit)
    if title not in RUN_EXERCISES:
        return visit
    RUN_EXERCISES[title].run(graph6)  # refuses a damaged graph
    return with_field(visit, f"practice.drawn.{title}", graph6)


def draw_another_graph(visit: Visit) -> Visit:
    if not (exercise := RUN_EXERCISES.get(exercise_title(visit))):
        return visit
    return take_the_graph(visit, another_graph(exercise, _run_of_the_exercise(visit).graph))


def change_attempt(visit: Visit, change: Callable[[AnyAttempt], AnyAttempt]) -> Visit:
    attempt = change(current_attempt(visit))
    if isinstance(attempt, RunAttempt):
        latest = with_attempt(visit.practice.runs_by_hand, attempt)[-MAX_RUNS_BY_HAND:]
        return with_field(visit, "practice.runs_by_hand", latest)
    return with_field(visit, "practice.attempts", with_attempt(visit.practice.attempts, attempt))


def undo(visit: Visit) -> Visit:
    return change_attempt(visit, lambda attempt: attempt.undone())


def start_again(visit: Visit) -> Visit:
    return change_attempt(visit, lambda attempt: attempt.cleared())


def take_a_hint(visit: Visit) -> Visit:
    return change_attempt(visit, lambda attempt: attempt.with_next_hint())


def show_me(visit: Visit) -> Visit:
    return watch(visit, *current_attempt(visit).to_watch())


def choose_part(visit: Visit, part: int) -> Visit:
    if not isinstance(attempt := current_attempt(visit), Attempt):
        return visit
    return change_attempt(visit, lambda _: replace(attempt, part=part))


def click_a_vertex(visit: Visit, vertex: int) -> Visit:
    return change_attempt(visit, lambda attempt: attempt.click(attempt.run.graph.names[vertex]))


def press_a_button(visit: Visit, digest: str, turn: int, label: str) -> Visit:
    """Press one of the picker's buttons, unless it was shown for another graph or an earlier turn."""
    attempt = current_attempt(visit)
    if not isinstance(attempt, RunAttempt) or (attempt.run.graph.digest, len(attempt.answers)) != (
        digest,
        turn,
    ):
        return visit
    return change_attempt(visit, lambda _: attempt.press(label))

"""The Practice page's actions, and the attempt that it shows."""

from collections.abc import Callable
from dataclasses import replace

from ..learn.practice.attempt import Attempt, attempt_among, with_attempt
from ..learn.practice.exercises import EXERCISES, exercise_on
from ..player.payload import Payload, payload_of
from .cache import derived
from .value import Visit, with_field

CURRENT = "The current graph"


def titles_of(task: str) -> list[str]:
    return [*EXERCISES[task], CURRENT]


def exercise_title(visit: Visit) -> str:
    """Return the title of the chosen exercise, or of the first if this release has no such exercise."""
    titles = titles_of(visit.practice.task)
    chosen = visit.practice.exercises.get(visit.practice.task, "")
    return chosen if chosen in titles else titles[0]


def current_attempt(visit: Visit) -> Attempt:
    """Return the attempt at the chosen exercise.

    Raise `InvalidInput` if the current graph does not suit it.
    """
    task = visit.practice.task
    run = EXERCISES[task].get(exercise_title(visit)) or exercise_on(visit.run, task)
    return attempt_among(visit.practice.attempts, task, run)


@derived
def picture_and_verdict(attempt: Attempt) -> tuple[Payload, bool]:
    """Return the attempt's picture, and whether the attempt solves the exercise."""
    storyboard, is_solved = attempt.judged()
    return payload_of(storyboard), is_solved


def choose_exercise(visit: Visit, title: str) -> Visit:
    return with_field(visit, f"practice.exercises.{visit.practice.task}", title)


def change_attempt(visit: Visit, change: Callable[[Attempt], Attempt]) -> Visit:
    attempts = with_attempt(visit.practice.attempts, change(current_attempt(visit)))
    return with_field(visit, "practice.attempts", attempts)


def choose_part(visit: Visit, part: int) -> Visit:
    return change_attempt(visit, lambda attempt: replace(attempt, part=part))


def click_a_vertex(visit: Visit, vertex: int) -> Visit:
    return change_attempt(visit, lambda attempt: attempt.click(attempt.run.graph.names[vertex]))

"""A learner’s attempt at a partition or at (z, X): the clicks so far, and the hint that is shown."""

import re
from dataclasses import dataclass, replace
from typing import TypeAlias, TypeVar

from ...core.graph import Vertex
from ...runs.run import Run
from ..choice import Choice
from .exercises import MAX_VERTICES, NEIGHBORHOOD, PARTITION
from .hints import GRADES, grade_from
from .judging import Judged, judge_neighborhood, judge_partition
from .run_attempt import RunAttempt


@dataclass(frozen=True)
class Attempt:
    task: str
    run: Run
    clicks: tuple[tuple[Vertex, int], ...] = ()
    """Each clicked vertex, with the part that was chosen then. The position is replayed from these."""
    grade: int = 0
    """The grade of the hint that is shown, from 1, or 0 for none."""
    part: int = 0
    """The part that the next click puts a vertex into."""

    @property
    def is_begun(self) -> bool:
        return bool(self.clicks)

    can_be_undone = is_begun

    def click(self, v: Vertex) -> "Attempt":
        return replace(self, clicks=(*self.clicks, (v, self.part)), grade=0)

    def undone(self) -> "Attempt":
        return replace(self, clicks=self.clicks[:-1], grade=0)

    def cleared(self) -> "Attempt":
        return replace(self, clicks=(), grade=0)

    def with_next_hint(self) -> "Attempt":
        return replace(self, grade=min(self.grade + 1, len(GRADES)))

    def chosen(self) -> dict[Vertex, int]:
        """Replay the clicks, and return the chosen vertices with their parts.

        A second click takes one back.
        """
        chosen: dict[Vertex, int] = {}
        for v, part in self.clicks:
            if self.task == NEIGHBORHOOD and v == next(iter(chosen), None):  # a click on z starts again
                chosen = {}
            elif chosen.pop(v, None) != part:
                chosen[v] = part
        return chosen

    def choice(self) -> Choice | None:
        """Return the first chosen vertex as z, and the others as X; or None if none is chosen."""
        z, *X = self.chosen() or [None]
        return None if z is None else Choice(z, tuple(X))

    def judged(self) -> Judged:
        if self.task == PARTITION:
            return judge_partition(self.run, self.chosen(), self.grade)
        return judge_neighborhood(self.run, self.choice(), self.grade)

    def to_watch(self) -> tuple[Run, str]:
        """Return the run that solves the exercise, and the Walkthrough's stage to open."""
        return self.run, "(z, X)" if self.task == NEIGHBORHOOD else "Check"

    def code(self) -> str:
        """Encode the clicks for the address bar, as in "3.0_5.1".

        Of very many, only those that still count.
        """
        index: dict[Vertex, int] = {v: i for i, v in enumerate(self.run.graph.names)}
        clicks = self.clicks if len(self.clicks) <= MAX_VERTICES else self.chosen().items()
        return "_".join(f"{index[v]}.{part}" for v, part in clicks)

    def restored(self, code: str, hint: str = "") -> "Attempt":
        """Return the attempt with the clicks of a `code`. A click or a hint that is not valid is dropped."""
        names = self.run.graph.names
        found = re.findall(r"([0-9]{1,9})\.([0-9]{1,9})", code)
        indices = ((int(v), int(part)) for v, part in found)
        clicks = tuple((names[v], part) for v, part in indices if v < len(names) and part < len(self.run.p))
        return replace(self, clicks=clicks, grade=grade_from(hint))


AnyAttempt: TypeAlias = Attempt | RunAttempt
A = TypeVar("A", bound=AnyAttempt)


def attempt_among(attempts: tuple[A, ...], new: A) -> A:
    """Return the attempt at the task and run of a new one, or else that new one."""
    return next((each for each in attempts if (each.task, each.run) == (new.task, new.run)), new)


def with_attempt(attempts: tuple[A, ...], attempt: A) -> tuple[A, ...]:
    """Return the attempts, with this one in place of the earlier one at its task and run."""
    return *(each for each in attempts if (each.task, each.run) != (attempt.task, attempt.run)), attempt

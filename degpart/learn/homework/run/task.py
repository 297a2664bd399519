"""One student's task of carrying out Algorithm 3."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from ....graphs.named import NamedGraph
from ..judgment import Mark
from ..page import Section
from . import pages
from .judging import STAGES, mark_the_run
from .problem import Problem


@dataclass(frozen=True)
class RunTask:
    QUESTIONS: ClassVar[tuple[str, ...]] = STAGES
    """The names of the columns in the tables of answers and of marks."""

    problem: Problem

    @property
    def graphs(self) -> tuple[NamedGraph, ...]:
        return (self.problem.graph,)

    def sheet(self) -> list[Section]:
        return pages.sheet(self.problem)

    def key(self) -> list[Section]:
        return pages.key(self.problem)

    def feedback(self, marks: Sequence[Mark]) -> list[Section]:
        return pages.feedback(self.problem, marks)

    def mark(self, answers: Sequence[str]) -> list[Mark]:
        return mark_the_run(self.problem, answers)

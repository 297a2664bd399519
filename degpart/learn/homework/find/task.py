"""One student's task of finding a partition and a special neighborhood."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from ....core.errors import InvalidInput
from ....graphs.named import NamedGraph
from ....runs.run import Run
from ..judgment import NO_ANSWER, Judgment, Mark
from ..page import Section
from ..typed.notation import parse_choice, parse_parts
from . import pages
from .judging import judge_choice, judge_parts


@dataclass(frozen=True)
class FindTask:
    QUESTIONS: ClassVar[tuple[str, ...]] = ("partition", "neighborhood")
    """The names of the columns in the tables of answers and of marks."""

    partition: Run
    """The graph to partition, with the degeneracy bounds p."""
    neighborhood: NamedGraph
    """The graph in which to find a special neighborhood."""

    @property
    def graphs(self) -> tuple[NamedGraph, ...]:
        return self.partition.graph, self.neighborhood

    def sheet(self) -> list[Section]:
        return pages.sheet(self.partition, self.neighborhood)

    def key(self) -> list[Section]:
        return pages.key(self.partition, self.neighborhood)

    def feedback(self, marks: Sequence[Mark]) -> list[Section]:
        return pages.feedback(self.partition, self.neighborhood, marks)

    def mark(self, answers: Sequence[str]) -> list[Mark]:
        """Mark what was typed for each question. An answer that is empty or not understood gets no mark."""
        return [self._mark(question, typed) for question, typed in zip(self.QUESTIONS, answers, strict=True)]

    def _mark(self, question: str, typed: str) -> Mark:
        try:
            return Mark.of(typed, self._judge(question, typed)) if typed else Mark(NO_ANSWER)
        except InvalidInput as error:
            return Mark.not_understood(typed, error)

    def _judge(self, question: str, typed: str) -> Judgment:
        if question == "partition":
            return judge_parts(self.partition, parse_parts(typed, self.partition.p))
        return judge_choice(self.neighborhood, parse_choice(typed, self.neighborhood.delta))

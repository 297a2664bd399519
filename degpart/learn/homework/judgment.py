"""The mark for one answer, with the reason in words and in a picture."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

from ...core.errors import InvalidInput
from ...core.graph import Vertex
from ...graphs.named import NamedGraph
from ...picture.builder import PictureBuilder
from ...wording import quoted

Painter: TypeAlias = Callable[[PictureBuilder], object]
"""Adds colors and marks to a picture of the task's graph."""

NO_ANSWER = "No answer was handed in."


def paint_nothing(picture: PictureBuilder) -> None:
    """The painter that leaves the graph plain."""


class Judgment(NamedTuple):
    """Whether an answer is right, and why."""

    is_right: bool
    sentence: str
    paint: Painter = paint_nothing
    """Shows the answer and its fault in the picture."""
    may_be_a_slip: bool = False
    """Whether the fault is one of form, which may come from the typing or from our reading of it."""
    fits_the_graph: bool = False
    """Whether the answer, right or wrong, is so close to the graph that it can hardly be about another."""


class Mark(NamedTuple):
    """The result for one answer of one student."""

    sentence: str
    """Why the answer is right, wrong or not marked."""
    typed: str = ""
    judgment: Judgment | None = None
    """None if the answer was not marked."""

    @staticmethod
    def of(typed: str, judgment: Judgment) -> "Mark":
        return Mark(judgment.sentence, typed, judgment)

    @staticmethod
    def not_understood(typed: str, error: InvalidInput) -> "Mark":
        return Mark(f"Not marked: {quoted(typed)} was not understood, since {error}.", typed)

    @property
    def points(self) -> int | None:
        return int(self.judgment.is_right) if self.judgment else None


def judge_unknown_vertices(unknown: Sequence[Vertex], graph: NamedGraph) -> Judgment:
    """Return the judgment on an answer with these numbers, which are not among the graph's vertices."""
    listed = ", ".join(map(str, unknown))
    sentence = f"The graph has no vertex {listed}: its numbers are 0 to {len(graph.names) - 1}."
    return Judgment(False, sentence, may_be_a_slip=True)

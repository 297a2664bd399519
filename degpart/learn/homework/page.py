"""What a student's page holds, as a sheet, in the key or as feedback. `printing.py` lays it out."""

from collections.abc import Sequence
from typing import NamedTuple

from ...export.figure import Figure, figure_of
from ...graphs.named import NamedGraph
from ...picture.typography import one_line
from ...story.builder import StoryboardBuilder
from ...story.storyboard import LegendRow
from ...story.text import name
from .judgment import Mark, Painter, paint_nothing
from .typed.notation import format_vertex_and_set

_EXAMPLE_X = (1, 7, 9, 2, 5, 6, 8)
MAX_QUOTED_LENGTH = 160
MAX_UNBROKEN_LENGTH = 20
"""An answer of up to so many characters stays on one line."""


class Section(NamedTuple):
    """One part of a page. The fields are printed from top to bottom, and empty ones are left out."""

    title: str
    paragraphs: Sequence[str] = ()
    figure: Figure | None = None
    small_print: str = ""
    answer_prompt: str = ""
    """How to write the answer. If there is a prompt, a line for the answer follows it."""


class Page(NamedTuple):
    """What stands under a student's name, and the end of the small line above it."""

    sections: Sequence[Section]
    above_the_name: str = ""


def figure_with(
    graph: NamedGraph, paint: Painter = paint_nothing, legend: Sequence[LegendRow] = ()
) -> Figure:
    """Draw the graph with the painter's marks."""
    builder = StoryboardBuilder(graph)
    paint(builder.picture)
    builder.show("", "", legend)  # A figure is made from a step, which here needs no caption.
    return figure_of(builder.storyboard(), 1, view="whole")


def edge_list(graph: NamedGraph) -> str:
    """List the edges in words, for anyone who cannot make them out in the picture."""
    return "Edges: " + ", ".join(f"{u}–{v}" for u, v in graph.edges)


def emphasized(answer: str) -> str:
    """Mark the answer as a name, which prints it bold, with spaces so wide that 1 2 is not read as 12."""
    may_break = len(answer) > MAX_UNBROKEN_LENGTH
    return name(answer.replace(" ", "  " if may_break else "\N{FIGURE SPACE}"))


def how_to_write(what: str, example: str) -> str:
    return f"Write {what}, in the form {emphasized(example)}"


def how_to_write_a_choice(delta: int) -> str:
    return how_to_write("z, a colon, and X", format_vertex_and_set(4, _EXAMPLE_X[: delta - 1]))


def feedback_section(title: str, mark: Mark, figure: Figure | None) -> Section:
    """Quote the answer, and give the reason for its mark."""
    verdict = {1: "right", 0: "not right", None: "not marked"}[mark.points]
    typed = [f"Your answer: {one_line(mark.typed, MAX_QUOTED_LENGTH)}"] if mark.typed else []
    return Section(f"{title}: {verdict}", [*typed, mark.sentence], figure)

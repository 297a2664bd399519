"""The words and pictures of a student's page: as a sheet with the tasks, in the key, and as feedback.

A page has a section for each of the two tasks. `printing.py` lays it out.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ....core.errors import Unsolved
from ....export.figure import Figure, figure_of
from ....graphs.named import NamedGraph
from ....picture.palette import part_name
from ....picture.typography import one_line, subscript
from ....runs.run import Run
from ....story.builder import StoryboardBuilder
from ....story.parts import Part
from ....story.text import describe_bound, name, p_text
from ....wording import joined
from ...choice import candidates, first_special
from ..assignment import Student
from ..marking import StudentMarks, TaskMark
from ..typed.notation import format_parts
from .judging import Judgment, Painter, judge_choice, judge_parts, paint_nothing

MAX_QUOTED_LENGTH = 160
_IN_PLAIN_WORDS = {0: "no edge joins two of its vertices", 1: "its vertices form no cycle"}
"""What a part must be like, by its degeneracy bound."""


class Section(NamedTuple):
    """One task on a page. The fields are printed from top to bottom."""

    title: str
    paragraphs: Sequence[str]
    figure: Figure | None = None
    small_print: str = ""
    answer_prompt: str = ""
    """How to write the answer. If there is a prompt, a line for the answer follows it."""


class Page(NamedTuple):
    """One student's page: their name as its heading, and then the sections."""

    name: str
    sections: Sequence[Section]
    above_the_name: str = ""


def _task_titles(student: Student) -> tuple[str, str]:
    return f"1. Partition the graph for p = {p_text(student.partition.p)}", "2. Find a special neighborhood"


def sheet_page(student: Student) -> Page:
    """Return the page that the student is handed, with both tasks."""
    first_title, second_title = _task_titles(student)
    sections = [
        _partition_task(first_title, student.partition),
        _neighborhood_task(second_title, student.neighborhood),
    ]
    return Page(student.name, sections, above_the_name="Hand in your answers under this name:")


def _partition_task(title: str, run: Run) -> Section:
    parts = joined(part_name(i) for i in range(len(run.p)))
    paragraphs = [
        f"Put each vertex into one of the parts {parts}, so that part i is {subscript('p', 'i')}-degenerate. "
        "A set of vertices is k-degenerate if it can be emptied by removing, again and again, a vertex that "
        "has at most k neighbors left in it.",
        " ".join(_what_it_must_be(run.p, p_i) for p_i in dict.fromkeys(run.p)),
    ]
    prompt = _how_to_answer(f"{part_name(0)}, a bar, and {part_name(1)}", example="0 3 5 | 1 2 4")
    return Section(title, paragraphs, _figure(run.graph), _edge_list(run.graph), prompt)


def _neighborhood_task(title: str, graph: NamedGraph) -> Section:
    paragraphs = [
        f"Each vertex here has Δ = {graph.delta} neighbors. Find a vertex z and a set X of its neighbors, "
        "such that:",
        f"a) X has Δ − 1 = {graph.delta - 1} vertices;",
        "b) X is no clique, that is, two of its vertices are not adjacent;",
        "c) when X is removed, the rest of the graph, with z, is still connected.",
    ]
    example_X = (1, 7, 9)[: graph.delta - 1]
    prompt = _how_to_answer("z, a colon, and X", example=f"4: {format_parts([example_X])}")
    return Section(title, paragraphs, _figure(graph), _edge_list(graph), prompt)


def _what_it_must_be(p: Sequence[int], p_i: int) -> str:
    """Return a sentence that says what the bound pᵢ asks of the parts that have it."""
    parts = [part_name(i) for i, bound in enumerate(p) if bound == p_i]
    gloss = f": {_IN_PLAIN_WORDS[p_i]}" if p_i in _IN_PLAIN_WORDS else ""
    return f"{joined(parts)} must {'each ' if len(parts) > 1 else ''}be {describe_bound(p_i)}{gloss}."


def _how_to_answer(what_to_write: str, example: str) -> str:
    return f"Any right answer counts. Write {what_to_write}, in the form {_emphasize_answer(example)}"


def _emphasize_answer(answer: str) -> str:
    """Mark the answer as a name, which prints it bold, with spaces so wide that 1 2 is not read as 12."""
    return name(answer.replace(" ", "\N{FIGURE SPACE}"))


def _edge_list(graph: NamedGraph) -> str:
    """List the edges in words, for anyone who cannot make them out in the picture."""
    return "Edges: " + ", ".join(f"{u}–{v}" for u, v in graph.edges)


def solution_page(student: Student) -> Page:
    """Return the student's page of the key: the algorithm's partition, and the first z and X that work."""
    first_title, second_title = _task_titles(student)
    run, graph = student.partition, student.neighborhood
    if isinstance(result := run.outcome(), Unsolved):
        raise result
    parts = [sorted(part, key=run.graph.names.index) for part in result.parts]
    G = graph.adjacency
    sections = [_solution_section(first_title, format_parts(parts), judge_parts(run, parts), run.graph, run)]
    if choice := first_special(G, candidates(G, G)):
        answer = f"{choice.z}: {format_parts([choice.X])}"
        sections.append(_solution_section(second_title, answer, judge_choice(graph, choice), graph))
    return Page(student.name, sections)


def _solution_section(
    title: str, answer: str, judgment: Judgment, graph: NamedGraph, run: Run | None = None
) -> Section:
    return Section(
        title,
        [f"One solution: {_emphasize_answer(answer)}", judgment.sentence],
        _figure(graph, judgment.paint, run),
    )


def feedback_page(student_marks: StudentMarks) -> Page:
    """Return the page that tells the student their marks."""
    student, (partition, neighborhood) = student_marks
    first_title, second_title = _task_titles(student)
    run = student.partition
    sections = [
        _feedback_section(first_title, partition, run.graph, run),
        _feedback_section(second_title, neighborhood, student.neighborhood),
    ]
    return Page(student.name, sections)


def _feedback_section(title: str, mark: TaskMark, graph: NamedGraph, run: Run | None = None) -> Section:
    """Quote the answer and give the reason for its mark. Only a wrong answer gets a picture."""
    verdict = {1: "right", 0: "not right", None: "not marked"}[mark.points]
    typed = [f"Your answer: {one_line(mark.typed, MAX_QUOTED_LENGTH)}"] if mark.typed else []
    figure = None
    if mark.judgment and not mark.judgment.is_right:
        figure = _figure(graph, mark.judgment.paint, run)
    return Section(f"{title}: {verdict}", [*typed, mark.sentence], figure)


def _figure(graph: NamedGraph, paint: Painter = paint_nothing, run: Run | None = None) -> Figure:
    """Draw the graph with the painter's marks. Given a partition task's run, add a legend of its parts."""
    builder = StoryboardBuilder(graph)
    paint(builder.picture)
    bounds = run.p if run else ()
    legend = [Part.of(i, p_i).row(f"which must be {describe_bound(p_i)}") for i, p_i in enumerate(bounds)]
    builder.show("", "", legend)  # A figure is made from a step, which here needs no caption.
    return figure_of(builder.storyboard(), 1, view="whole")

"""What a student's page says: as a sheet, in the key, and as feedback."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...core.errors import Unsolved
from ...export.figure import Figure, figure_of
from ...graphs.named import NamedGraph
from ...graphs.wording import joined
from ...picture.builder import PictureBuilder
from ...picture.palette import part_name
from ...picture.typography import one_line, subscript
from ...runs.run import Run
from ...story.builder import StoryboardBuilder
from ...story.narrator import Part
from ...story.text import describe_bound, name, p_text
from ..choice import candidates, first_special
from .assignment import Student
from .judging import Judgment, judge_choice, judge_parts
from .marking import StudentMarks, TaskMark
from .notation import format_parts

MAX_QUOTED_LENGTH = 160
_IN_PLAIN_WORDS = {0: "no edge joins two of its vertices", 1: "its vertices form no cycle"}


class Section(NamedTuple):
    title: str
    paragraphs: Sequence[str]
    figure: Figure | None = None
    small_print: str = ""
    answer_prompt: str = ""
    """Beside a line for the answer."""


class Page(NamedTuple):
    name: str
    sections: Sequence[Section]
    above_the_name: str = ""


def _task_titles(student: Student) -> tuple[str, str]:
    return f"1. Partition the graph for p = {p_text(student.partition.p)}", "2. Find a special neighborhood"


def sheet_page(student: Student) -> Page:
    (first, second), run, graph = _task_titles(student), student.partition, student.neighborhood
    parts = joined(part_name(i) for i in range(len(run.p)))
    partition = [
        f"Put each vertex into one of the parts {parts}, so that part i is {subscript('p', 'i')}-degenerate. A set "
        "of vertices is k-degenerate if it can be emptied by removing, again and again, a vertex that has at "
        "most k neighbors left in it.",
        " ".join(_what_it_must_be(run.p, p_i) for p_i in dict.fromkeys(run.p)),
    ]
    neighborhood = [
        f"Each vertex here has Δ = {graph.delta} neighbors. Find a vertex z and a set X of its neighbors, "
        "such that:",
        f"a) X has Δ − 1 = {graph.delta - 1} vertices;",
        "b) X is no clique, that is, two of its vertices are not adjacent;",
        "c) when X is removed, the rest of the graph, with z, is still connected.",
    ]
    as_parts = _how_to_answer(f"{part_name(0)}, a bar, and {part_name(1)}", "0 3 5 | 1 2 4")
    as_choice = _how_to_answer("z, a colon, and X", f"4: {format_parts([(1, 7, 9)[: graph.delta - 1]])}")
    return Page(
        student.name,
        [
            Section(first, partition, _figure(run.graph), _edge_list(run.graph), as_parts),
            Section(second, neighborhood, _figure(graph), _edge_list(graph), as_choice),
        ],
        "Hand in your answers under this name:",
    )


def _what_it_must_be(p: Sequence[int], p_i: int) -> str:
    parts = [part_name(i) for i, own in enumerate(p) if own == p_i]
    gloss = f": {_IN_PLAIN_WORDS[p_i]}" if p_i in _IN_PLAIN_WORDS else ""
    return f"{joined(parts)} must {'each ' if parts[1:] else ''}be {describe_bound(p_i)}{gloss}."


def _how_to_answer(pieces: str, example: str) -> str:
    return f"Any right answer counts. Write {pieces}, in the form {_emphasize_answer(example)}"


def _emphasize_answer(answer: str) -> str:
    """Bold, and with spaces so wide that 1 2 is not read as 12."""
    return name(answer.replace(" ", "\N{FIGURE SPACE}"))


def _edge_list(graph: NamedGraph) -> str:
    return "Edges: " + ", ".join(f"{u}–{v}" for u, v in graph.edges)


def solution_page(student: Student) -> Page:
    """The paper's partition, and the first special neighborhood."""
    (first, second), run, graph = _task_titles(student), student.partition, student.neighborhood
    if isinstance(result := run.outcome(), Unsolved):
        raise result
    parts = [sorted(part, key=run.graph.names.index) for part in result.parts]
    G = graph.adjacency
    sections = [_solution_section(first, format_parts(parts), judge_parts(run, parts), run.graph, run)]
    if choice := first_special(G, candidates(G, G)):
        answer = f"{choice.z}: {format_parts([choice.X])}"
        sections.append(_solution_section(second, answer, judge_choice(graph, choice), graph))
    return Page(student.name, sections)


def _solution_section(
    title: str, answer: str, judged: Judgment, graph: NamedGraph, run: Run | None = None
) -> Section:
    return Section(
        title,
        [f"One solution: {_emphasize_answer(answer)}", judged.sentence],
        _figure(graph, judged.paint, run),
    )


def feedback_page(marked: StudentMarks) -> Page:
    student, (partition, neighborhood) = marked
    (first, second), run = _task_titles(student), student.partition
    sections = [
        _feedback_section(first, partition, run.graph, run),
        _feedback_section(second, neighborhood, student.neighborhood),
    ]
    return Page(student.name, sections)


def _feedback_section(title: str, mark: TaskMark, graph: NamedGraph, run: Run | None = None) -> Section:
    verdict = {1: "right", 0: "not right", None: "not marked"}[mark.points]
    typed = [f"Your answer: {one_line(mark.typed, MAX_QUOTED_LENGTH)}"] if mark.typed else []
    figure = (
        _figure(graph, mark.judgment.paint, run) if mark.judgment and not mark.judgment.is_right else None
    )
    return Section(f"{title}: {verdict}", [*typed, mark.sentence], figure)


def _figure(
    graph: NamedGraph,
    paint: Callable[[PictureBuilder], object] = lambda picture: None,
    run: Run | None = None,
) -> Figure:
    builder = StoryboardBuilder(graph)
    paint(builder.picture)
    slots = enumerate(run.p if run else ())
    builder.show(
        "",
        "",
        [Part.of(i, p_i).row()._replace(text=f"which must be {describe_bound(p_i)}") for i, p_i in slots],
    )
    return figure_of(builder.storyboard(), 1, view="whole")

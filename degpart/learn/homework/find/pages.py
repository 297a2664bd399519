"""The words and pictures of the two questions: on the sheet, in the key, and in the feedback."""

from collections.abc import Sequence

from ....core.errors import Unsolved
from ....graphs.named import NamedGraph
from ....picture.palette import part_name
from ....picture.typography import subscript
from ....runs.run import Run
from ....story.parts import Part
from ....story.storyboard import LegendRow
from ....story.text import describe_bound, p_text
from ....wording import joined
from ...choice import candidates, first_special
from ..judgment import Judgment, Mark
from ..page import (
    Section,
    edge_list,
    emphasized,
    feedback_section,
    figure_with,
    how_to_write,
    how_to_write_a_choice,
)
from ..typed.notation import format_lists, format_vertex_and_set
from .judging import judge_choice, judge_parts

_IN_PLAIN_WORDS = {0: "no edge joins two of its vertices", 1: "its vertices form no cycle"}
"""What a part must be like, by its degeneracy bound."""
_ANY_ANSWER = "Any right answer counts. "
_SECOND_TITLE = "2. Find a special neighborhood"


def _first_title(run: Run) -> str:
    return f"1. Partition the graph for p = {p_text(run.p)}"


def sheet(run: Run, graph: NamedGraph) -> list[Section]:
    """Ask for a partition of the run's graph, and for a special neighborhood in the other graph."""
    return [_ask_for_a_partition(run), _ask_for_a_neighborhood(graph)]


def _ask_for_a_partition(run: Run) -> Section:
    parts = joined(part_name(i) for i in range(len(run.p)))
    paragraphs = [
        f"Put each vertex into one of the parts {parts}, so that part i is {subscript('p', 'i')}-degenerate. "
        "A set of vertices is k-degenerate if it can be emptied by removing, again and again, a vertex that "
        "has at most k neighbors left in it.",
        " ".join(_what_it_must_be(run.p, p_i) for p_i in dict.fromkeys(run.p)),
    ]
    prompt = _ANY_ANSWER + how_to_write(f"{part_name(0)}, a bar, and {part_name(1)}", "0 3 5 | 1 2 4")
    graph = run.graph
    return Section(_first_title(run), paragraphs, figure_with(graph), edge_list(graph), prompt)


def _ask_for_a_neighborhood(graph: NamedGraph) -> Section:
    paragraphs = [
        f"Each vertex here has Δ = {graph.delta} neighbors. Find a vertex z and a set X of its neighbors, "
        "such that:",
        f"a) X has Δ − 1 = {graph.delta - 1} vertices;",
        "b) X is no clique, that is, two of its vertices are not adjacent;",
        "c) when X is removed, the rest of the graph, with z, is still connected.",
    ]
    prompt = _ANY_ANSWER + how_to_write_a_choice(graph.delta)
    return Section(_SECOND_TITLE, paragraphs, figure_with(graph), edge_list(graph), prompt)


def _what_it_must_be(p: Sequence[int], p_i: int) -> str:
    """Return a sentence that says what the bound pᵢ asks of the parts that have it."""
    parts = [part_name(i) for i, bound in enumerate(p) if bound == p_i]
    gloss = f": {_IN_PLAIN_WORDS[p_i]}" if p_i in _IN_PLAIN_WORDS else ""
    return f"{joined(parts)} must {'each ' if len(parts) > 1 else ''}be {describe_bound(p_i)}{gloss}."


def key(run: Run, graph: NamedGraph) -> list[Section]:
    """Show the algorithm's partition, and the first z and X that work."""
    if isinstance(result := run.outcome(), Unsolved):
        raise result
    parts = [sorted(part, key=run.graph.names.index) for part in result.parts]
    G = graph.adjacency
    judgment = judge_parts(run, parts)
    sections = [_solution(_first_title(run), format_lists(parts), judgment, run.graph, _legend(run))]
    if choice := first_special(G, candidates(G, G)):
        answer = format_vertex_and_set(*choice)
        sections.append(_solution(_SECOND_TITLE, answer, judge_choice(graph, choice), graph))
    return sections


def _solution(
    title: str, answer: str, judgment: Judgment, graph: NamedGraph, legend: Sequence[LegendRow] = ()
) -> Section:
    paragraphs = [f"One solution: {emphasized(answer)}", judgment.sentence]
    return Section(title, paragraphs, figure_with(graph, judgment.paint, legend))


def feedback(run: Run, graph: NamedGraph, marks: Sequence[Mark]) -> list[Section]:
    """Give both marks with their reasons. Only a wrong answer gets a picture."""
    on_parts, on_choice = marks
    return [
        _feedback(_first_title(run), on_parts, run.graph, _legend(run)),
        _feedback(_SECOND_TITLE, on_choice, graph),
    ]


def _feedback(title: str, mark: Mark, graph: NamedGraph, legend: Sequence[LegendRow] = ()) -> Section:
    figure = None
    if mark.judgment and not mark.judgment.is_right:
        figure = figure_with(graph, mark.judgment.paint, legend)
    return feedback_section(title, mark, figure)


def _legend(run: Run) -> list[LegendRow]:
    return [Part.of(i, p_i).row(f"which must be {describe_bound(p_i)}") for i, p_i in enumerate(run.p)]

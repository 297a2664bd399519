"""The words and pictures of a run by hand: on the sheet, in the key, and in the feedback."""

from collections.abc import Sequence
from functools import partial

from ....picture.builder import PictureBuilder
from ....picture.layouts.layered import layered_layout, reduce_crossings
from ....story.text import P_A, P_B, describe_bound, name
from ....wording import count
from ...choice import check_conditions
from ...choice_picture import mark_choice, mark_z_and_x
from ...referee.written_run import WrittenRun
from ..judgment import Mark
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
from .judging import mark_the_run
from .problem import Problem

TITLES = ("1. End-block", "2. Layers", "3. Neighborhood", "4. Order", "5. Partition")
_DASHED = "The dashed line joins two vertices of X that are not adjacent. Other choices may be right too."


def sheet(problem: Problem) -> list[Section]:
    graph = problem.graph
    p_a, p_b = problem.p
    introduction = (
        f"Each vertex has Δ = {graph.delta} neighbors. Split the graph into A, which is to be "
        f"{describe_bound(p_a)} ({P_A} = {p_a}), and B, which is to be {describe_bound(p_b)} ({P_B} = "
        f"{p_b}). Each stage earns a point if it is right, or follows rightly from your own earlier answers."
    )
    questions = zip(TITLES, _instructions(problem), strict=True)
    return [
        Section("Carry out Algorithm 3", [introduction], figure_with(graph), edge_list(graph)),
        *(Section("", answer_prompt=f"{name(f'{title}.')} {text}") for title, text in questions),
        Section("Your working"),
    ]


def _instructions(problem: Problem) -> list[str]:
    """Return what each stage asks for, with the form of its answer."""
    delta = problem.graph.delta
    p_a = problem.p[0]
    other_than = " other than the quasi-clique" if problem.has_a_quasi_clique() else ""
    if problem.v is None:
        start = f"Choose an end-block H{other_than}. v is its cut vertex, or any vertex if it has none."
    else:
        start = f"Take v = {name(problem.v)}, and an end-block H{other_than} that holds it."
    v = problem.v or "0"
    some_h = " ".join(dict.fromkeys([v, *"12567"]))
    sharing = "Put X into A."
    if p_a + 2 < delta - 1:
        sharing = f"Put {p_a + 2} vertices of X into A, two of them non-adjacent, and the others into B."
    fits = f"at most {count(p_a, 'neighbor')}" if p_a else "no neighbor"
    write_h = how_to_write("v, a colon, and all vertices of H", f"{v}: {some_h}")
    write_layers = how_to_write("the layers with bars between them", "0 | 1 6 7 | 2 5")
    return [
        f"{start} {write_h} or, if H is the whole graph, {emphasized(f'{v}: all')}",
        f"Search H breadth-first from v. {write_layers}",
        "Find a z and an X that Algorithm 4 can take from your layers. Not every special neighborhood is "
        f"one. {how_to_write_a_choice(delta)}",
        "Order all vertices of the graph that are not in X. z must be last, and each of the others needs a "
        f"later neighbor. {how_to_write('them', '8 2 5 0 4')}",
        f"{sharing} Then go through your order: a vertex joins A if it has {fits} in A so far, and "
        f"otherwise B. {how_to_write('A, a bar, and B', '0 3 5 | 1 2 4')}",
    ]


def typed_answers(run: WrittenRun, n: int) -> list[str]:
    """Write a whole run on a graph of n vertices in the forms that the sheet asks for."""
    assert run.start
    assert run.choice
    v, H = run.start
    return [
        format_vertex_and_set(v, ["all"] if len(H) == n else sorted(H, key=lambda u: int(str(u)))),
        format_lists(run.layers),
        format_vertex_and_set(*run.choice),
        format_lists([run.order]),
        format_lists(run.parts),
    ]


def key(problem: Problem) -> list[Section]:
    """Show one run with its reasons, its layers as columns, and its parts in the sheet's drawing."""
    run = problem.solution()
    marks = mark_the_run(problem, typed_answers(run, len(problem.graph.names)))
    legend = [part.row() for part in problem.parts]
    figures = {
        TITLES[2]: figure_with(problem.graph, partial(_paint_layers_as_columns, run)),
        TITLES[4]: figure_with(problem.graph, partial(_paint_the_result, run), legend),
    }
    return [
        Section(
            f"{title}:  {emphasized(mark.typed)}",
            [mark.sentence],
            figures.get(title),
            _DASHED if title == TITLES[2] else "",
        )
        for title, mark in zip(TITLES, marks, strict=True)
    ]


def _paint_layers_as_columns(run: WrittenRun, picture: PictureBuilder) -> None:
    assert run.choice
    layers = reduce_crossings(picture.G, run.layers, together=run.choice.X)
    picture.set_layout(partial(layered_layout, picture.graph, layers, (run.choice.z, *run.choice.X)))
    picture.mark(run.layers[0], tag="v")
    mark_choice(picture, run.choice, check_conditions(picture.graph.adjacency, run.choice))


def _paint_the_result(run: WrittenRun, picture: PictureBuilder) -> None:
    assert run.choice
    picture.color_all(run.parts)
    mark_z_and_x(picture, run.choice)


def feedback(problem: Problem, marks: Sequence[Mark]) -> list[Section]:
    """Give each stage's mark with its reason, and draw the first wrong one."""
    sections = []
    has_gone_wrong = False
    for title, mark in zip(TITLES, marks, strict=True):
        figure = None
        if mark.judgment and not mark.judgment.is_right and not has_gone_wrong:
            legend = [part.row() for part in problem.parts] if title == TITLES[-1] else []
            figure = figure_with(problem.graph, mark.judgment.paint, legend)
        section = feedback_section(title, mark, figure)
        if has_gone_wrong and mark.points:
            section = section._replace(title=f"{section.title} (the earlier fault is not counted again)")
        sections.append(section)
        has_gone_wrong |= mark.points == 0
    return sections

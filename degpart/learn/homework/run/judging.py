"""Read the five typed answers of a run, have the referee judge them, and draw each fault."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import chain

from ....core.errors import InvalidInput
from ....core.graph import Graph, Vertex
from ....picture.builder import WRONG, PictureBuilder
from ....picture.marks.regions import Enclosure
from ....story.text import plain_text
from ...choice import Choice
from ...choice_picture import mark_z_and_x
from ...referee.turn import Verdict
from ...referee.written_run import Start, WrittenRun, verdicts_on
from ..judgment import NO_ANSWER, Judgment, Mark, judge_unknown_vertices
from ..typed.notation import parse_choice, parse_end_block, parse_layers, parse_order, parse_parts
from ..typed.spellings import without_its_number
from ..typed.vertex_lists import VertexList
from .problem import Problem

STAGES = ("end_block", "layers", "neighborhood", "order", "partition")
"""In the order of the fields of `WrittenRun`."""


def mark_the_run(problem: Problem, answers: Sequence[str]) -> list[Mark]:
    """Mark what was typed for each stage. An answer that is empty or not understood gets no mark."""
    typed = dict(zip(STAGES, answers, strict=True))
    marks = dict.fromkeys(STAGES, Mark(NO_ANSWER))
    lists: dict[str, list[VertexList]] = {}
    for stage in filter(typed.get, STAGES):
        try:
            lists[stage] = _parse(stage, without_its_number(typed[stage], STAGES.index(stage) + 1), problem)
        except InvalidInput as error:
            marks[stage] = Mark.not_understood(typed[stage], error)

    G = problem.graph.adjacency
    run = _written_run(lists, G)
    verdicts = verdicts_on(run, G, problem.parts[0], problem.allowed_starts())
    for stage, verdict in zip(STAGES, verdicts, strict=True):
        if unknown := [u for u in chain(*lists.get(stage, ())) if u not in G]:
            marks[stage] = Mark.of(typed[stage], judge_unknown_vertices(unknown, problem.graph))
        elif verdict:
            marks[stage] = Mark.of(typed[stage], _judgment(stage, verdict, run, G))
    if "partition" in lists and typed["order"] and "order" not in lists:
        marks["partition"] = Mark(
            "Not marked, since it comes from the order, which was not understood.", typed["partition"]
        )
    return list(marks.values())


def _parse(stage: str, typed: str, problem: Problem) -> list[VertexList]:
    """Return the lists of vertices in an answer. v and z are lists of one."""
    match stage:
        case "end_block":
            v, H = parse_end_block(typed, problem.graph.names)
            return [(v,), H]
        case "layers":
            return parse_layers(typed)
        case "neighborhood":
            z, X = parse_choice(typed, problem.graph.delta)
            return [(z,), X]
        case "order":
            return [parse_order(typed)]
        case _:
            return parse_parts(typed, problem.p)


def _written_run(lists: dict[str, list[VertexList]], G: Graph) -> WrittenRun:
    """Put the answers together. Numbers that are no vertices are left out, so that later stages can go on."""
    known = {stage: [tuple(u for u in some if u in G) for some in lists[stage]] for stage in lists}
    v, H = known.get("end_block", [(), ()])
    z, X = known.get("neighborhood", [(), ()])
    return WrittenRun(
        Start(v[0], tuple(dict.fromkeys(H + v))) if v else None,
        known.get("layers", ()),
        Choice(z[0], X) if z else None,
        known.get("order", [()])[0],
        known.get("partition", ()),
    )


def _judgment(stage: str, verdict: Verdict, run: WrittenRun, G: Graph) -> Judgment:
    paint = partial(_paint, _PAINTERS[stage], run, verdict)
    if stage == "neighborhood" and run.choice:
        z, X = run.choice
        fits = len(X) > 1 and all(x in G[z] for x in X)
    else:
        fits = verdict.is_right and stage != "end_block"  # "0: all" is right for many a graph.
    return Judgment(verdict.is_right, plain_text(verdict.reason), paint, verdict.may_be_a_slip, fits)


StagePainter = Callable[[WrittenRun, Sequence[Vertex], PictureBuilder], None]
"""Draws one stage of a run, given the vertices at fault."""


def _paint(paint_stage: StagePainter, run: WrittenRun, verdict: Verdict, picture: PictureBuilder) -> None:
    paint_stage(run, verdict.vertices, picture)
    picture.mark(verdict.vertices, ring="alert")
    picture.mark_edges(verdict.edges, WRONG)


def _paint_end_block(run: WrittenRun, _: Sequence[Vertex], picture: PictureBuilder) -> None:
    assert run.start
    picture.add(Enclosure(run.start.H, "your H"))
    picture.mark([run.start.v], tag="v")


def _paint_layers(run: WrittenRun, _: Sequence[Vertex], picture: PictureBuilder) -> None:
    for i, layer in enumerate(run.layers):
        picture.mark(layer, tag=f"L{i}")  # On paper, a subscript in a tag is too small to read.


def _paint_choice(run: WrittenRun, at_fault: Sequence[Vertex], picture: PictureBuilder) -> None:
    assert run.choice
    _paint_layers(run, at_fault, picture)
    mark_z_and_x(picture, run.choice)


def _paint_order(run: WrittenRun, _: Sequence[Vertex], picture: PictureBuilder) -> None:
    """Tag each vertex with its place in the order."""
    for place, u in enumerate(run.order, 1):
        picture.mark([u], tag=f"#{place}")
    if run.choice and run.choice.X:
        picture.add(Enclosure(run.choice.X, "X"))


def _paint_parts(run: WrittenRun, at_fault: Sequence[Vertex], picture: PictureBuilder) -> None:
    """Color the vertices as the student did. If one vertex of the order is at fault, stop at that."""
    stops = len(at_fault) == 1 and at_fault[0] in run.order
    later = run.order[run.order.index(at_fault[0]) + 1 :] if stops else ()
    picture.color_all([u for u in part if u not in later] for part in run.parts[:2])
    if run.choice and run.choice.X:
        picture.add(Enclosure(run.choice.X, "X"))


_PAINTERS: dict[str, StagePainter] = dict(
    zip(STAGES, (_paint_end_block, _paint_layers, _paint_choice, _paint_order, _paint_parts), strict=True)
)

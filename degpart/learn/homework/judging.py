"""One answer, judged by the checker, with a sentence and a picture that say why."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import permutations
from typing import NamedTuple

from ...core.graph import Graph, Vertex
from ...core.partition import Partition
from ...graphs.named import NamedGraph
from ...graphs.wording import count, joined
from ...picture.builder import PictureBuilder
from ...picture.palette import part_name
from ...runs.run import Run
from ...story.text import describe_bound
from ...verify import Problem, Verdict
from ..choice import Choice, conditions
from ..choice_picture import mark_choice, mark_pieces

Parts = Sequence[Sequence[Vertex]]
MAX_PARTS_TO_PERMUTE = 4


class Judgment(NamedTuple):
    is_right: bool
    sentence: str
    paint: Callable[[PictureBuilder], object]
    may_be_a_slip: bool = False
    """The fault is in the form, and may come from the typing or from our reading of it."""


def judge_parts(run: Run, parts: Parts) -> Judgment:
    verdict, s = _verdict(run, parts), len(run.p)
    if verdict.ok:
        kinds = joined(f"{part_name(i)} is {describe_bound(p_i)}" for i, p_i in enumerate(run.p))
        return Judgment(True, f"Right: {kinds}.", partial(_paint_parts, parts, ()))
    if len(parts) != s:
        sentence = f"There are {len(parts)} parts, but p allows only {s}."
        return Judgment(False, sentence, partial(_paint_parts, parts, ()), True)
    culprits, sentence = _explain_problem(verdict.problems[0], run, parts)
    if is_turned := s <= MAX_PARTS_TO_PERMUTE and any(
        _verdict(run, turned) for turned in permutations(parts)
    ):
        sentence += f" In another order these parts would be right: {part_name(0)} comes first."
    is_no_partition = verdict.problems[0].part is None
    return Judgment(False, sentence, partial(_paint_parts, parts, culprits), is_turned or is_no_partition)


def _verdict(run: Run, parts: Parts) -> Verdict:
    return run.verdict(Partition(tuple(map(tuple, parts)), ()))


def _explain_problem(problem: Problem, run: Run, parts: Parts) -> tuple[Sequence[Vertex], str]:
    """The vertices to point at, and what is wrong with them."""
    G, vertices = run.graph.adjacency, _sorted_by_number(problem.vertices)
    if vertices[0] not in G:
        return (), _no_such_vertex(vertices, run.graph)
    if problem.part is None:
        where = "more than one part" if any(vertices[0] in part for part in parts) else "no part"
        return vertices, f"{_comma_separated(vertices)} {'are' if vertices[1:] else 'is'} in {where}."
    A, p_i = part_name(problem.part), run.p[problem.part]
    if p_i == 0:
        edge = vertices[0], next(w for w in vertices if w in G[vertices[0]])
        return edge, f"{edge[0]} and {edge[1]} are adjacent, and both are in {A}."
    if p_i == 1:
        cycle = _shortest_cycle(G, vertices)
        return cycle, f"{_comma_separated(cycle)} form a cycle in {A}."
    return (
        vertices,
        f"Each of {_comma_separated(vertices)} has at least {p_i + 1} neighbors among them, all in {A}.",
    )


def _shortest_cycle(G: Graph, among: Sequence[Vertex]) -> list[Vertex]:
    """The first in the order of the numbers. There is one, since each has two neighbors among them."""
    paths = [[v] for v in among]
    while not (cycles := [path for path in paths if len(path) > 2 and path[0] in G[path[-1]]]):
        paths = [[*path, w] for path in paths for w in G[path[-1]] if w in among and w not in path]
    return cycles[0]


def _paint_parts(parts: Parts, culprits: Sequence[Vertex], picture: PictureBuilder) -> None:
    times = {v: sum(v in part for part in parts) for v in picture.G}
    picture.color_all([v for v in part if times.get(v) == 1] for part in parts)
    if all(v in picture.part for v in culprits):
        picture.mark_fault(culprits, "at fault")
    else:
        picture.mark(culprits, ring="alert")


def judge_choice(graph: NamedGraph, choice: Choice) -> Judgment:
    if unknown := [v for v in (choice.z, *choice.X) if v not in graph.adjacency]:
        return Judgment(False, _no_such_vertex(unknown, graph), lambda picture: None, True)
    z, X = choice = choice._replace(X=tuple(_sorted_by_number(choice.X)))
    judged = conditions(graph.adjacency, choice)

    def result(sentence: str, blame: Callable[[PictureBuilder], object] = lambda picture: None) -> Judgment:
        def paint(picture: PictureBuilder) -> None:
            shown = judged if all(judged.holds) else judged._replace(non_edge=None)  # red means the fault
            mark_choice(picture, choice, shown)
            blame(picture)

        return Judgment(all(judged.holds), sentence, paint, len(X) != graph.delta - 1)

    if strangers := judged.strangers:
        are_not = "are not neighbors" if strangers[1:] else "is not a neighbor"
        fault = f"{_comma_separated(strangers)} {are_not} of z = {z}"
        return result(f"{fault}.", lambda picture: picture.mark(strangers, ring="alert"))
    if not judged.holds[0]:
        return result(f"X has {count(len(X), 'vertex')}, but needs Δ − 1 = {graph.delta - 1}.")
    if not judged.non_edge:
        sentence = f"{_comma_separated(X)} are {'all ' if X[2:] else ''}adjacent, so X is a clique."
        return result(sentence, lambda picture: picture.mark_fault(X, "a clique"))
    if not judged.holds[2]:
        lost = _sorted_by_number([v for piece in judged.pieces[1:] for v in piece])
        sentence = (
            f"Without X = {{{_comma_separated(X)}}}, no path leads from z = {z} to {_comma_separated(lost)}."
        )
        return result(sentence, lambda picture: mark_pieces(picture, choice, judged))
    x, y = judged.non_edge
    return result(f"Right: {x} and {y} are not adjacent, and the graph stays connected without X.")


def _no_such_vertex(vertices: Sequence[Vertex], graph: NamedGraph) -> str:
    return (
        f"The graph has no vertex {_comma_separated(vertices)}: its numbers are 0 to {len(graph.names) - 1}."
    )


def _sorted_by_number(vertices: Sequence[Vertex]) -> list[Vertex]:
    return sorted(set(vertices), key=lambda v: int(str(v)))


def _comma_separated(vertices: Sequence[Vertex]) -> str:
    return ", ".join(map(str, vertices))

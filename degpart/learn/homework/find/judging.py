"""Judge one answer, with a sentence and a picture that say why it is right or wrong.

One question asks for a partition in which part i is pᵢ-degenerate. The other asks for a vertex z and
a set X of its neighbors such that a) X has Δ − 1 vertices, b) X is no clique, and c) the graph stays
connected without X. Vertices are named by their numbers, and Δ is the largest degree.
"""

from collections.abc import Sequence
from functools import partial
from itertools import permutations
from typing import TypeAlias

from ....core.graph import Graph, Vertex
from ....core.partition import Partition
from ....graphs.named import NamedGraph
from ....picture.builder import PictureBuilder
from ....picture.palette import part_name
from ....runs.run import Run
from ....story.text import describe_bound
from ....verify import Problem, Verdict
from ....wording import count, joined
from ...choice import Choice, Conditions, check_conditions
from ...choice_picture import mark_choice, mark_cut_off_components
from ..judgment import Judgment, Painter, judge_unknown_vertices, paint_nothing

Parts: TypeAlias = Sequence[Sequence[Vertex]]


MAX_PARTS_TO_PERMUTE = 4
"""With up to so many parts, a wrong partition is also tried with its parts in every other order."""


def judge_parts(run: Run, parts: Parts) -> Judgment:
    """Judge a partition of the run's graph for the run's p. Only its first fault is explained."""
    verdict = _verdict(run, parts)
    if verdict.ok:
        kinds = joined(f"{part_name(i)} is {describe_bound(p_i)}" for i, p_i in enumerate(run.p))
        return Judgment(True, f"Right: {kinds}.", partial(_paint_parts, parts, ()), fits_the_graph=True)
    if len(parts) != len(run.p):
        sentence = f"There are {len(parts)} parts, but p allows only {len(run.p)}."
        return Judgment(False, sentence, partial(_paint_parts, parts, ()), may_be_a_slip=True)
    problem = verdict.problems[0]
    at_fault, sentence = _explain_problem(problem, run, parts)
    may_be_a_slip = problem.part is None  # A vertex is unknown, missing or repeated.
    if _is_right_in_another_order(run, parts):
        sentence += f" In another order these parts would be right: {part_name(0)} comes first."
        may_be_a_slip = True
    return Judgment(False, sentence, partial(_paint_parts, parts, at_fault), may_be_a_slip)


def _is_right_in_another_order(run: Run, parts: Parts) -> bool:
    return len(parts) <= MAX_PARTS_TO_PERMUTE and any(_verdict(run, order) for order in permutations(parts))


def _verdict(run: Run, parts: Parts) -> Verdict:
    """Ask the independent checker about the parts."""
    return run.verdict(Partition(tuple(map(tuple, parts)), ()))


def _explain_problem(problem: Problem, run: Run, parts: Parts) -> tuple[Sequence[Vertex], str]:
    """Return the vertices to highlight for one of the checker's problems, and a sentence about them."""
    G = run.graph.adjacency
    vertices = _sorted_by_number(problem.vertices)
    if vertices[0] not in G:
        return (), judge_unknown_vertices(vertices, run.graph).sentence
    if problem.part is None:
        where = "more than one part" if any(vertices[0] in part for part in parts) else "no part"
        return vertices, f"{_comma_separated(vertices)} {'are' if len(vertices) > 1 else 'is'} in {where}."
    name_of_part = part_name(problem.part)
    p_i = run.p[problem.part]
    if p_i == 0:
        edge = vertices[0], next(w for w in vertices if w in G[vertices[0]])
        return edge, f"{edge[0]} and {edge[1]} are adjacent, and both are in {name_of_part}."
    if p_i == 1:
        cycle = _shortest_cycle(G, vertices)
        return cycle, f"{_comma_separated(cycle)} form a cycle in {name_of_part}."
    too_many = f"at least {p_i + 1} neighbors among them, all in {name_of_part}"
    return vertices, f"Each of {_comma_separated(vertices)} has {too_many}."


def _shortest_cycle(G: Graph, among: Sequence[Vertex]) -> list[Vertex]:
    """Return the first of the shortest cycles among these vertices, in the order of their numbers.

    Each of them must have two neighbors among the others, so that there is a cycle.
    """
    paths = [[v] for v in among]
    while not (cycles := [path for path in paths if len(path) > 2 and path[0] in G[path[-1]]]):
        paths = [[*path, w] for path in paths for w in G[path[-1]] if w in among and w not in path]
    return cycles[0]


def _paint_parts(parts: Parts, at_fault: Sequence[Vertex], picture: PictureBuilder) -> None:
    """Color each vertex that is in exactly one part, and highlight the vertices at fault."""
    times_listed = {v: sum(v in part for part in parts) for v in picture.G}
    picture.color_all([v for v in part if times_listed.get(v) == 1] for part in parts)
    if all(v in picture.part for v in at_fault):
        picture.mark_fault(at_fault, "at fault")
    else:
        picture.mark(at_fault, ring="alert")


def judge_choice(graph: NamedGraph, choice: Choice) -> Judgment:
    """Judge a choice of z and X. Only the first condition that fails is explained."""
    if unknown := [v for v in (choice.z, *choice.X) if v not in graph.adjacency]:
        return judge_unknown_vertices(unknown, graph)
    choice = choice._replace(X=tuple(_sorted_by_number(choice.X)))
    checked = check_conditions(graph.adjacency, choice)
    is_right = all(checked.holds)
    sentence, paint_fault = _explain_choice(choice, checked, graph.delta)

    def paint(picture: PictureBuilder) -> None:
        # A non-edge is drawn in red, which in a wrong answer must show only the fault.
        mark_choice(picture, choice, checked if is_right else checked._replace(non_edge=None))
        paint_fault(picture)

    may_be_a_slip = len(choice.X) != graph.delta - 1
    return Judgment(is_right, sentence, paint, may_be_a_slip, fits_the_graph=checked.holds[0])


def _explain_choice(choice: Choice, checked: Conditions, delta: int) -> tuple[str, Painter]:
    """Return a sentence on the first condition that fails, if any, and a painter that shows its fault."""
    z, X = choice
    has_right_size, _, stays_connected = checked.holds
    if non_neighbors := checked.non_neighbors:
        are_not = "are not neighbors" if len(non_neighbors) > 1 else "is not a neighbor"
        sentence = f"{_comma_separated(non_neighbors)} {are_not} of z = {z}."
        return sentence, lambda picture: picture.mark(non_neighbors, ring="alert")
    if not has_right_size:
        return f"X has {count(len(X), 'vertex')}, but needs Δ − 1 = {delta - 1}.", paint_nothing
    if not checked.non_edge:
        sentence = f"{_comma_separated(X)} are {'all ' if len(X) > 2 else ''}adjacent, so X is a clique."
        return sentence, lambda picture: picture.mark_fault(X, "a clique")
    if not stays_connected:
        _, *without_z = checked.components
        cut_off = _comma_separated(_sorted_by_number([v for component in without_z for v in component]))
        sentence = f"Without X = {{{_comma_separated(X)}}}, no path leads from z = {z} to {cut_off}."
        return sentence, lambda picture: mark_cut_off_components(picture, choice, checked)
    x, y = checked.non_edge
    return f"Right: {x} and {y} are not adjacent, and the graph stays connected without X.", paint_nothing


def _sorted_by_number(vertices: Sequence[Vertex]) -> list[Vertex]:
    return sorted(set(vertices), key=lambda v: int(str(v)))


def _comma_separated(vertices: Sequence[Vertex]) -> str:
    return ", ".join(map(str, vertices))

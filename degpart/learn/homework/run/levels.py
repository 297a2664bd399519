"""The graphs of the task `run`: random ones for each level, or the lecturer's own."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from random import Random
from typing import NamedTuple

from ....core.bipartition import is_quasi_clique
from ....core.errors import InvalidInput
from ....core.graph import Graph, Vertex
from ....explore.case_names import CASE_NAMES
from ....explore.roots import case_at, end_block_choices
from ....graphs.banded import banded_graphs
from ....graphs.named import NamedGraph, sorted_edges
from ....runs.choosing_p import PRESETS
from ....wording import joined, quoted
from ..drawing import renumbered_in_order, with_a_drawing
from .problem import Problem

CASES = ("k_at_least_3", "k1_non_edge", "k2_non_edge", "k1_clique", "k2_clique")
"""The cases of Algorithm 4, as keys of `CASE_NAMES`."""
MAX_OWN_VERTICES, MAX_OWN_EDGES = 40, 80
"""A larger graph cannot be read on a sheet."""


class Level(NamedTuple):
    n: int
    """The number of vertices."""
    p: tuple[int, int]
    reach: int
    """A vertex takes its neighbors among the next so many with room. Few give cliques and cut vertices."""
    cut_percent: int
    """The share of the graphs that have a cut vertex, unless a case is asked for."""

    @property
    def delta(self) -> int:
        return sum(self.p) + 2


LEVELS = {
    "easy": Level(n=14, p=(0, 1), reach=8, cut_percent=0),
    "medium": Level(n=18, p=(0, 1), reach=6, cut_percent=50),
    "hard": Level(n=18, p=(1, 1), reach=5, cut_percent=50),
}


def check_case(case: str) -> None:
    """Raise `InvalidInput` unless the case is one of `CASES`, or "" for any."""
    if case and case not in CASES:
        cause = "has no layers and no (z, X)" if case in CASE_NAMES else "is unknown"
        raise InvalidInput(f"The case {quoted(case)} {cause}. Choose {joined(CASES, 'or')}.")


def random_graphs(level: Level, case: str, rng: Random, n: int) -> Iterator[Graph]:
    """Yield graphs of n vertices without end. None has a quasi-clique, and each has a v for the case."""
    graphs = banded_graphs(n, level.delta, level.reach, 0, rng)
    while True:
        wants_a_cut_vertex = rng.randrange(100) < level.cut_percent
        G = next(G for G in graphs if _suits(G, case, wants_a_cut_vertex))
        yield renumbered_in_order(G, rng.sample(list(G), n))


def _suits(G: Graph, case: str, wants_a_cut_vertex: bool) -> bool:
    choices = list(end_block_choices(G))
    if any(is_quasi_clique(H, v, len(G[v])) for H, v, _ in choices):
        return False
    has_a_cut_vertex = len(choices[0][0]) < len(G)
    return case in _sure_cases(G).values() if case else has_a_cut_vertex == wants_a_cut_vertex


def _sure_cases(G: Graph) -> dict[Vertex, str]:
    """Return the case of each v whose end-blocks all lead to the same, the quasi-clique aside."""
    cases: dict[Vertex, set[str]] = defaultdict(set)
    for H, v, _ in end_block_choices(G):
        cases[v] |= {case_at(H, v, len(G[v]))} - {"quasi_clique"}
    return {v: at_v.pop() for v, at_v in cases.items() if len(at_v) == 1}


def problem_on(graph: NamedGraph, p: Sequence[int], case: str) -> Problem:
    """Return the problem on a numbered graph. For a case, it names the first v that is sure to lead there."""
    problem = Problem(graph, tuple(p)).checked()
    if not case:
        return problem
    cases = _sure_cases(graph.adjacency)
    v = next((v for v in graph.names if cases.get(v) == case), None)
    if v is None:
        others = [other for other in CASES if other in cases.values()]
        offer = f" Choose {joined(others, 'or')}." if others else ""
        raise InvalidInput(f"In this graph, no v leads to the case {case}.{offer}")
    return problem._replace(v=v)


def own_problem(graph: NamedGraph, p: Sequence[int] | None, case: str) -> Problem:
    """Return the problem on the lecturer's graph, numbered from 0. Without p, the bounds are balanced."""
    if len(graph.names) > MAX_OWN_VERTICES or len(graph.edges) > MAX_OWN_EDGES:
        raise InvalidInput(
            f"A sheet has room for {MAX_OWN_VERTICES} vertices and {MAX_OWN_EDGES} edges. "
            f"This graph has {len(graph.names):,} and {len(graph.edges):,}."
        )
    old_indices = [graph.names.index(v) for v in _in_the_order_of_numbering(graph)]
    numbered = NamedGraph(
        "",
        tuple(map(str, range(len(old_indices)))),
        sorted_edges((old_indices.index(i), old_indices.index(j)) for i, j in graph.edges),
    )
    problem = problem_on(numbered, sorted(p or PRESETS["Two balanced parts"](graph.delta)), case)
    if not graph.positions:
        return problem._replace(graph=with_a_drawing(numbered.adjacency))
    positions = tuple(graph.positions[i] for i in old_indices)
    return problem._replace(graph=replace(numbered, positions=positions))


def renumbering_notice(graph: NamedGraph) -> str:
    """Return a sentence with the number that the sheet gives each vertex, or "" if that is its name."""
    numbered = list(enumerate(_in_the_order_of_numbering(graph)))
    if all(str(number) == v for number, v in numbered):
        return ""
    pairs = ", ".join(f"{quoted(v)} is {number}" for number, v in numbered)
    return f"The sheet numbers the vertices from 0: {pairs}."


def _in_the_order_of_numbering(graph: NamedGraph) -> list[str]:
    """Sort the names, with the numbers in them compared as numbers: v2 comes before v10."""
    width = max(map(len, graph.names), default=0)
    return sorted(graph.names, key=lambda v: re.sub(r"\d+", lambda number: number[0].zfill(width), v))

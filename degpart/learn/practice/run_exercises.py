"""The exercises of “Carry it out”: one for each case of the proof, with as many graphs as a learner wants."""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from random import Random
from typing import NamedTuple

import networkx as nx

from ...core.errors import InvalidInput
from ...core.graph import Graph, Vertex
from ...explore.roots import case_at, end_block_choices
from ...graphs.banded import banded_graphs
from ...graphs.named import NamedGraph
from ...picture.layouts.default import default_layout
from ...reading.formats.graph6 import decode
from ...reading.refusals import ReadError
from ...runs.run import Run

MAX_GRAPH6_LENGTH = 21
"""That of a graph with 16 vertices."""
DRAWINGS_COMPARED = 4
"""Of so many graphs, “Another graph” takes the one that is drawn best."""


class RunExercise(NamedTuple):
    case: str
    """The case that a run from vertex 0 reaches, or "" if any but the quasi-clique will do."""
    p: tuple[int, ...]
    sizes: tuple[int, ...]
    """The numbers of vertices that its graphs may have."""
    first_graph: str
    """In graph6. Links name it by the exercise's number, so it must stay."""
    has_cut_vertices: bool = False

    @property
    def delta(self) -> int:
        return len(self.p) + sum(self.p)

    def run(self, graph6: str = "") -> Run:
        """Return the run on one of the exercise's graphs, or else on its first."""
        root = "0" if self.case not in ("", "non_regular") else None
        return Run(_graph_from(graph6 or self.first_graph), self.p, root)


RUN_EXERCISES = {
    "1. Not regular": RunExercise("non_regular", (0, 1), (10, 12), "IiA?XaIDO"),
    "2. Regular, with k = 1": RunExercise("k1_non_edge", (0, 1), (10, 12), "KOU?ICoKKEH_"),
    "3. Regular, with k = 2": RunExercise("k2_non_edge", (0, 1), (10, 12), "IGUUCScKG"),
    "4. Regular, with k ≥ 3": RunExercise("k_at_least_3", (0, 2), (10, 11), "J|OwoX@?{D_"),
    "5. An end-block": RunExercise("", (0, 1), (14, 16), "MHM?CED?aOA@@cOD?", has_cut_vertices=True),
    "6. Only cliques, with k = 1": RunExercise("k1_clique", (0, 1), (10, 12, 14), "IoKE_gLX?"),
    "7. Only cliques, with k = 2": RunExercise("k2_clique", (0, 1), (10, 12, 14), "KP_IaCG`H`Gg"),
    "8. The quasi-clique": RunExercise(
        "quasi_clique", (0, 1), (12, 14), "K@SUCCcAHGwG", has_cut_vertices=True
    ),
    "9. Three parts": RunExercise("", (0, 0, 1), (10, 11), "IYuCjGdEg"),
}


@lru_cache(maxsize=64)
def _graph_from(graph6: str) -> NamedGraph:
    """Read a graph from a link, which may have been damaged."""
    is_sparse6 = graph6.startswith(":")  # in which a short code can stand for a large graph
    if len(graph6) <= MAX_GRAPH6_LENGTH and not is_sparse6:
        with suppress(ReadError):
            if (graph := decode(graph6).graph("The exercise’s graph")).names:
                return graph
    raise InvalidInput("The exercise’s graph in this link is damaged. Copy the whole link again.")


def another_graph(exercise: RunExercise, current: NamedGraph) -> str:
    """Draw a graph for the exercise that is not isomorphic to the current one, and return it in graph6."""
    graphs = _random_graphs(exercise, Random(current.digest))
    new = (G for G in graphs if not nx.is_isomorphic(G, current.G))
    codes: list[str] = [
        nx.to_graph6_bytes(next(new), header=False).decode().strip() for _ in range(DRAWINGS_COMPARED)
    ]
    return min(codes, key=lambda code: _flaws_of_the_drawing(_graph_from(code)))


def _flaws_of_the_drawing(graph: NamedGraph) -> tuple[bool, int, float]:
    geometry = default_layout(graph).geometry
    return not geometry.legible, sum(map(bool, geometry.bends.values())), -geometry.radius


def _random_graphs(exercise: RunExercise, rng: Random) -> Iterator["nx.Graph[int]"]:
    """Yield graphs that suit the exercise, numbered at random but for vertex 0."""
    short_vertices = 2 if exercise.case == "non_regular" else 0
    while True:
        n = rng.choice(exercise.sizes)
        reach = rng.randint(exercise.delta + 1, n)
        G = next(banded_graphs(n, exercise.delta, reach, short_vertices, rng))
        if roots := _roots_for(exercise, G):
            root = rng.choice(roots)
            order = [root, *rng.sample([v for v in G if v != root], n - 1)]
            numbered: nx.Graph[int] = nx.empty_graph(n)
            numbered.add_edges_from((order.index(v), order.index(w)) for v in G for w in G[v])
            yield numbered


def _roots_for(exercise: RunExercise, G: Graph) -> list[Vertex]:
    """Return the vertices from which a run on G is what the exercise is about."""
    if exercise.case == "non_regular":
        return list(G)
    choices = list(end_block_choices(G))
    if (len(choices[0][0]) < len(G)) != exercise.has_cut_vertices:
        return []
    cases = {root: case_at(H, v, exercise.delta) for H, v, roots in choices for root in roots}
    if not exercise.case:
        return [] if "quasi_clique" in cases.values() else list(cases)
    return [root for root in cases if cases[root] == exercise.case]

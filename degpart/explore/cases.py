"""The proof as a decision tree, whose leaves are its cases. Each leaf can build graphs that reach it.

Δ is the maximum degree, and P = s + Σpᵢ. In the regular cases, H is an end-block, and k is the fewest
neighbors that a vertex of H's last BFS layer has in the layer before.
"""

from collections.abc import Callable
from typing import NamedTuple

import networkx as nx

from ..graphs import families
from ..graphs.families import PositionedGraph
from ..picture.typography import subscript
from ..runs.choosing_p import PRESETS
from ..runs.run import Run
from ..story.text import L_BEFORE, L_LAST
from .case_names import CASE_NAMES

DELTAS = tuple(range(3, 11))
SIZES = ("Small", "Medium", "Large")


class Leaf(NamedTuple):
    name: str
    """The case's key in `CASE_NAMES`."""
    answer: str
    """The answer to its fork's question that leads here."""
    condition: str
    idea: str
    """Why the algorithm succeeds in this case."""
    build: Callable[[int, int], PositionedGraph]
    """Builds a graph for a Δ and a size from 0 on. The graph reaches the case if vertex 0 is the root."""
    slack: int = 0
    """P − Δ in the case's runs."""
    deltas: tuple[int, ...] = DELTAS

    @property
    def title(self) -> str:
        return CASE_NAMES[self.name]

    def run(self, delta: int, size: int = 0) -> Run:
        """Return a run with two parts that reaches this case."""
        graph = self.build(delta, size).named(f"Case “{self.title}”, Δ = {delta}")
        has_a_root = self.slack == 0 and self.name != "obstacle"  # the other cases choose no starting vertex
        return Run(graph, PRESETS["Two balanced parts"](delta + self.slack), "0" if has_a_root else None)


class Fork(NamedTuple):
    question: str
    where: str
    """The part of the paper that asks the question."""
    onward: str
    """The answer that leads to the next fork."""
    leaves: tuple[Leaf, ...]


def _lengthened(family: Callable[[int], PositionedGraph]) -> Callable[[int, int], PositionedGraph]:
    """Turn a family with one graph for each Δ into one with graphs of several sizes."""
    return lambda delta, size: families.with_more_layers(family(delta), size)


def _open_prism(delta: int, size: int) -> PositionedGraph:
    """Build a graph that lacks just one edge, at vertex 0, to be Δ-regular."""
    drawn = families.with_more_layers(families.clique_prism(delta), size)
    drawn.G.remove_edge(0, next(iter(drawn.G[0])))
    return drawn


def _caterpillar(delta: int, size: int) -> PositionedGraph:
    """Build a path whose vertices get leaves up to degree Δ. As a tree, it needs far less than P = Δ."""
    spine = 2 + 2 * size
    G = nx.path_graph(spine)
    for v in range(spine):
        while len(G[v]) < delta:
            G.add_edge(v, len(G))
    return PositionedGraph(G)


def _cliques(delta: int, size: int) -> PositionedGraph:
    return PositionedGraph(nx.disjoint_union_all([nx.complete_graph(delta + 1)] * (size + 1)))


def _cycle(_: int, size: int) -> PositionedGraph:
    return families.with_circular_layout(nx.cycle_graph(6 * (size + 1)))


TREE = (
    Fork(
        "P against Δ?",
        "Algorithm 5",
        "P = Δ",
        (
            Leaf(
                "loose",
                "P > Δ",
                "The parts have room to spare: P > Δ, where P counts only the first Δ parts.",
                "Part i is full for a vertex only if it holds pᵢ + 1 of its neighbors. Filling all parts "
                "takes P neighbors, and no vertex has that many. So Algorithm 1 succeeds in any order.",
                _lengthened(families.clique_prism),
                slack=1,
            ),
            Leaf(
                "below_bound",
                "P < Δ",
                "P < Δ, where the theorem says nothing.",
                "Algorithm 1 runs along a degeneracy ordering (Remark 8). If the degeneracy is below P, no "
                "vertex has P earlier neighbors, and success is certain. Otherwise it may get stuck, even "
                "if a partition exists.",
                _caterpillar,
                slack=-1,
            ),
        ),
    ),
    Fork(
        "Is G regular?",
        "Algorithm 5",
        "yes",
        (
            Leaf(
                "non_regular",
                "no",
                "P = Δ, and some vertex v has degree below Δ.",
                "Take a spanning tree from v, and place children before parents. Every other vertex still "
                "has an unplaced neighbor, its parent, and v has fewer than Δ neighbors in all. So no "
                "vertex meets P placed neighbors (Lemma 9).",
                _open_prism,
            ),
        ),
    ),
    Fork(
        "An excluded graph?",
        "Theorem 3",
        "no",
        (
            Leaf(
                "obstacle",
                "yes",
                "G is complete or an odd cycle, or there is only one part.",
                "Part i holds at most pᵢ + 1 vertices of a clique, so all parts hold Δ of its Δ + 1. An "
                "odd cycle has no two-coloring, and a Δ-regular graph is not (Δ − 1)-degenerate. No "
                "partition exists.",
                _cliques,
            ),
            Leaf(
                "even_cycle",
                "even cycle",
                "Δ = 2 and p = (0, 0), on a cycle of even length.",
                "The theorem starts at Δ = 3, but this case is plain: the two parts take turns along the "
                "cycle, and the even length closes it without a clash.",
                _cycle,
                deltas=(2,),
            ),
        ),
    ),
    Fork(
        "H the quasi-clique?",
        "Algorithm 3",
        "no",
        (
            Leaf(
                "quasi_clique",
                "yes",
                "The end-block H is a clique on Δ + 1 vertices with one edge subdivided by v.",
                "Without H, the cut vertex v is short of Δ, so Algorithm 2 colors the rest. Then v’s two "
                "neighbors in H go to Y′, the part that v is not in. These two are not adjacent, so Y′ can "
                f"take {subscript('p', 'Y′')} + 2 vertices of H. The remaining {subscript('p', 'Y')} + 1 "
                "form a clique with no edge to v, which fits into v’s part Y.",
                lambda delta, size: families.flower(delta, 1 + 2 * size),
            ),
        ),
    ),
    Fork(
        "k ≥ 3?",
        "Algorithm 4",
        "no",
        (
            Leaf(
                "k_at_least_3",
                "yes",
                f"Every vertex of the last layer {L_LAST} has at least 3 neighbors in {L_BEFORE}.",
                "Take a candidate z. Its neighborhood has a non-edge, as G is not complete, and a third "
                f"neighbor in {L_BEFORE} can be spared. X, the set of z’s other neighbors, takes only k − 1 "
                f"vertices of {L_BEFORE}. So every "
                "other vertex of the last layer keeps a way back to v.",
                _lengthened(families.complete_bipartite),
            ),
        ),
    ),
    Fork(
        "A usable non-edge?",
        "Algorithm 4",
        "no",
        (
            Leaf(
                "k1_non_edge",
                "yes, k = 1",
                f"k = 1, and some candidate has two non-adjacent neighbors in {L_LAST}.",
                f"Take that candidate as z, and spare its only neighbor in {L_BEFORE}. Then X, the set of "
                "z’s other neighbors, lies wholly in the last layer, which no shortest path to v passes "
                "through, so H − X is connected.",
                _lengthened(families.crown_on_a_tree),
            ),
            Leaf(
                "k2_non_edge",
                "yes, k = 2",
                f"k = 2, and some candidate has a non-edge other than its two neighbors in {L_BEFORE}.",
                f"Take that candidate as z, and spare a neighbor in {L_BEFORE} that is not in the non-edge. "
                "X, the set of z’s other neighbors, takes just one vertex of that layer, and every vertex "
                "of the last layer has two neighbors there, so one is left.",
                _lengthened(families.clique_prism),
            ),
        ),
    ),
    Fork(
        "What is k?",
        "Algorithm 4",
        "",
        (
            Leaf(
                "k1_clique",
                "k = 1",
                "k = 1, and every candidate lies in a clique C of Δ vertices of the last layer.",
                "Each vertex of C has one edge out, and some x₁ receives at most half of these edges. Take "
                "z in C next to x₁, and x₂, x₃ in C that are not. Then x₁x₂ is the non-edge and x₃ leads z "
                "back. Any other vertex that relied on x₁ has a second route to v, as H is 2-connected. That "
                "route leaves the last layer before it can meet C, since no edge joins C to the rest of "
                "that layer.",
                _lengthened(families.two_cliques),
            ),
            Leaf(
                "k2_clique",
                "k = 2",
                "k = 2, and each candidate’s only non-edge is between its two "
                f"neighbors x₁, x₂ in {L_BEFORE}.",
                "Here hangs a clique less the edge x₁x₂, tied to the rest by the edges x₁y₁ and x₂y₂ "
                "alone. Take z = x₁ and spare a candidate u next to it. y₁ has no neighbor in the last "
                "layer, which gives the non-edge, and z gets back through u, x₂ and y₂. Any other vertex "
                "that relied on y₁ has a second route to v, as H is 2-connected. That route avoids X, since "
                "no edge joins this clique to the rest of the last two layers.",
                _lengthened(families.two_open_cliques),
            ),
        ),
    ),
)
LEAVES = {leaf.name: leaf for fork in TREE for leaf in fork.leaves}

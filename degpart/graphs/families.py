"""Families of graphs, each built so that a run from vertex 0 reaches one case of the paper's proof.

They are Δ-regular, where Δ is `delta`, unless a docstring says otherwise. The proof's terms:

- Layer Lᵢ holds the vertices at distance i from vertex 0.
- k is the fewest neighbors that a vertex of the last layer has in the layer before. The case depends on k,
  and on whether such a vertex has two suitable neighbors that are not adjacent: a usable non-edge.
- An open clique is the complete graph on Δ + 1 vertices less one edge. Its ends are the ends of that edge.
- A quasi-clique is an open clique with one more vertex, which is adjacent to both ends.

Coordinates only shape the drawing. A `turn` is a clockwise angle from the top, as a share of a full turn.
"""

from __future__ import annotations

import math
from collections import deque
from itertools import combinations, pairwise, product
from typing import Any, NamedTuple

import networkx as nx

from .circle import on_circle
from .named import NamedGraph, Point


class PositionedGraph(NamedTuple):
    """A networkx graph, with a position for each vertex if it has a drawing of its own."""

    G: nx.Graph[Any]
    positions: dict[Any, Point] | None = None

    def named(self, title: str) -> NamedGraph:
        return NamedGraph.of(title, self.G, self.positions)


def with_circular_layout(G: nx.Graph[int]) -> PositionedGraph:
    """Return G with all its vertices on one circle, in their order."""
    return PositionedGraph(G, on_circle(G))


def _in_a_row(vertices: range, y: float) -> dict[int, Point]:
    """Place the vertices one unit apart on a horizontal line, centered on x = 0."""
    return {v: (i - (len(vertices) - 1) / 2, y) for i, v in enumerate(vertices)}


def _point_towards(turn: float, distance: float, origin: Point = (0, 0)) -> Point:
    """Return the point at this distance from the origin, in the direction `turn`."""
    (point,) = on_circle([0], radius=distance, center=origin, turn=turn).values()
    return point


def complete_bipartite(delta: int, other_side: int = 0) -> PositionedGraph:
    """Build the complete bipartite graph with Δ vertices on each side, in which k = Δ.

    With `other_side`, the side without vertex 0 has that size instead, and the graph need not be regular.
    """
    other_side = other_side or delta
    top = _in_a_row(range(delta), y=0)
    bottom = _in_a_row(range(delta, delta + other_side), y=0.5 * max(delta, other_side))
    return PositionedGraph(nx.complete_bipartite_graph(delta, other_side), top | bottom)


def clique_prism(delta: int) -> PositionedGraph:
    """Build two cliques of Δ vertices, joined by a perfect matching: k = 2, with a usable non-edge."""
    near, far = range(delta), range(delta, 2 * delta)
    G = nx.disjoint_union(nx.complete_graph(delta), nx.complete_graph(delta))
    G.add_edges_from(zip(near, far, strict=True))
    left = on_circle(near, center=(-1.6, 0), turn=0.25 / delta)
    mirrored = {v + delta: (-x, y) for v, (x, y) in left.items()}
    return PositionedGraph(G, left | mirrored)


def _root_and_first_layer(delta: int) -> tuple[nx.Graph[int], range]:
    """Return a graph on vertex 0 and L₁, and L₁ itself. Each vertex of L₁ still lacks two edges."""
    G = nx.star_graph(delta)
    first_layer = range(1, delta + 1)
    complement_of_a_cycle = ((i, j) for i, j in combinations(first_layer, 2) if j - i not in (1, delta - 1))
    G.add_edges_from(complement_of_a_cycle)
    return G, first_layer


def crown_on_a_tree(delta: int) -> PositionedGraph:
    """Build a graph in which k = 1, with a usable non-edge.

    Each vertex of L₁ has two children in L₂. Those form a crown, which has no triangle: a complete bipartite
    graph less a perfect matching.
    """
    G, first_layer = _root_and_first_layer(delta)
    G.add_edges_from((i, i + side * delta) for side in (1, 2) for i in first_layer)
    G.add_edges_from((i + delta, j + 2 * delta) for i, j in product(first_layer, first_layer) if i != j)
    children = [i + side * delta for i in first_layer for side in (1, 2)]
    rings = on_circle(first_layer, radius=0.5) | on_circle(children, turn=-0.25 / delta)
    return PositionedGraph(G, {0: (0, 0)} | rings)


def two_cliques(delta: int) -> PositionedGraph:
    """Build a graph whose last layer, L₂, is two cliques, each matched to L₁: k = 1, no usable non-edge."""
    G, first_layer = _root_and_first_layer(delta)
    column: dict[int, Point] = {v: (0, 4 * x / delta) for v, (x, _) in _in_a_row(first_layer, y=0).items()}
    positions: dict[int, Point] = {0: (-1.6, 0), **column}
    for side, height in ((1, -1.25), (2, 1.25)):
        clique = range(side * delta + 1, (side + 1) * delta + 1)
        G.add_edges_from([*zip(first_layer, clique, strict=True), *combinations(clique, 2)])
        ring = on_circle(clique, center=(2.3, height), turn=0.75 + 0.3 / delta).values()
        from_the_top = sorted(((1.8 * x, y) for x, y in ring), key=lambda point: point[1])
        positions |= zip(clique, from_the_top, strict=True)
    return PositionedGraph(G, positions)


def _add_open_clique(G: nx.Graph[int], delta: int) -> list[int]:
    """Add an open clique on new vertices, and return them with one end first and the other last.

    The two ends get the highest numbers.
    """
    *inner, first, last = range(len(G), len(G) + delta + 1)
    G.add_nodes_from([*inner, first, last])
    G.add_edges_from(pair for pair in combinations([*inner, first, last], 2) if pair != (first, last))
    return [first, *inner, last]


def _open_clique_positions(clique: list[int], center: Point, gap_turn: float) -> dict[int, Point]:
    """Place an open clique on a circle of radius 1, with the gap between its ends facing `gap_turn`."""
    return on_circle(clique, center=center, turn=gap_turn + 0.5 / len(clique))


def open_clique(delta: int) -> PositionedGraph:
    """Build an open clique alone. It is not regular, since its ends have degree Δ − 1."""
    G: nx.Graph[int] = nx.Graph()
    clique = _add_open_clique(G, delta)
    return PositionedGraph(G, _open_clique_positions(clique, center=(0, 0), gap_turn=0))


def two_open_cliques(delta: int) -> PositionedGraph:
    """Build a graph whose last two layers are two open cliques: k = 2, with no usable non-edge.

    They replace the edges 1–2 and 1–3 of a complete graph, so one end of each hangs from vertex 1.
    """
    G = nx.complete_graph(delta + 1)
    for other in (2, 3):
        first, *_, last = _add_open_clique(G, delta)
        G.remove_edge(1, other)
        G.add_edges_from([(1, first), (other, last)])
    return PositionedGraph(G)


def tree_of_quasi_cliques(leaves: int) -> PositionedGraph:
    """Build a 3-regular graph: a tree with a quasi-clique at each of its three or more leaves.

    It has no special neighborhood: removing two non-adjacent neighbors of any vertex disconnects it.
    """
    G = nx.star_graph(3)
    tree_leaves = deque([1, 2, 3])
    while len(tree_leaves) < leaves:
        parent = tree_leaves.popleft()
        children = (len(G), len(G) + 1)
        G.add_edges_from((parent, child) for child in children)
        tree_leaves += children
    positions: dict[int, Point] = {0: (0, 0)} | on_circle(tree_leaves, radius=1.3, turn=0.5)
    for i, v in enumerate(tree_leaves):
        clique = _add_open_clique(G, 3)
        turn = 0.5 + i / leaves
        G.add_edges_from([(v, clique[0]), (v, clique[-1])])
        positions |= _open_clique_positions(clique, _point_towards(turn, distance=3.1), gap_turn=turn + 0.5)
    if leaves != 3:  # A larger tree has inner vertices, which were given no position.
        return PositionedGraph(G)
    return PositionedGraph(G, {v: (1.6 * x, y) for v, (x, y) in positions.items()})


def ring_of_open_cliques(delta: int, count: int) -> PositionedGraph:
    """Build a ring of open cliques, with an edge from an end of each to an end of the next.

    If their count is even, the last layer lies in the clique opposite vertex 0, and is entered through both
    of its ends: k = 2, with no usable non-edge.
    """
    G: nx.Graph[int] = nx.Graph()
    cliques = [_add_open_clique(G, delta) for _ in range(count)]
    centers = on_circle(range(count), radius=1.45 / math.sin(math.pi / count), turn=0.75)
    positions: dict[int, Point] = {}
    for i, clique in enumerate(cliques):
        G.add_edge(cliques[i - 1][-1], clique[0])
        positions |= _open_clique_positions(clique, centers[i], gap_turn=0.25 + i / count)
    return PositionedGraph(G, positions)


def flower(delta: int, chain: int = 1) -> PositionedGraph:
    """Build open cliques (petals) around a cut vertex (the hub), each forming a quasi-clique with it.

    For an odd Δ there are two hubs, joined by a bridge. The last petal is a chain of `chain` open cliques.
    """
    G: nx.Graph[int] = nx.Graph()
    petals_per_hub, hub_count = delta // 2, 1 + delta % 2
    petals = [_add_open_clique(G, delta) for _ in range(petals_per_hub * hub_count)]
    extension = [_add_open_clique(G, delta) for _ in range(chain - 1)]
    hubs = [len(G) + side for side in range(hub_count)]
    nx.add_path(G, hubs)
    for i, petal in enumerate(petals):
        hub = hubs[i // petals_per_hub]
        G.add_edges_from([(hub, petal[0]), (hub, petal[-1])])
    for before, after in pairwise([petals[-1], *extension]):
        G.remove_edge(hubs[-1], before[-1])
        G.add_edges_from([(before[-1], after[0]), (after[-1], hubs[-1])])
    return PositionedGraph(G, _flower_positions(hubs, petals) if chain == 1 else None)


def _flower_positions(hubs: list[int], petals: list[list[int]]) -> dict[int, Point]:
    """Place the hubs side by side, and an equal share of the petals around each."""
    petals_per_hub = len(petals) // len(hubs)
    has_bridge = len(hubs) == 2
    directions = petals_per_hub + 1 if has_bridge else petals_per_hub  # The bridge takes a petal's place.
    distance = max(1.9, 1.25 / math.sin(math.pi / directions))
    if not has_bridge:
        hub_x = 0.0
    elif petals_per_hub == 1:
        hub_x = 0.7
    else:
        hub_x = distance * math.cos(math.pi / directions) / 2 + 1.6
    positions: dict[int, Point] = {}
    for side, hub in enumerate(hubs):
        positions[hub] = (-hub_x if side == 0 else hub_x, 0)
        for i in range(petals_per_hub):
            turn = 0.25 + side / 2 + (i + 1) / directions if has_bridge else 0.75 + i / directions
            center = _point_towards(turn, distance, origin=positions[hub])
            petal = petals[side * petals_per_hub + i]
            positions |= _open_clique_positions(petal, center, gap_turn=turn + 0.5)
    return positions


def with_more_layers(original: PositionedGraph, times: int) -> PositionedGraph:
    """Insert two layers between vertex 0 and its neighbors, `times` over.

    The degrees and the last layers stay as they are, and so does the case of the proof. The drawing is lost.
    """
    if times == 0:
        return original
    G = original.G.copy()
    for _ in range(times):
        neighbors = list(G[0])
        near = range(len(G), len(G) + len(neighbors))
        far = range(near.stop, near.stop + len(neighbors))
        G.remove_edges_from((0, w) for w in neighbors)
        G.add_edges_from((0, w) for w in near)
        G.add_edges_from(zip(far, neighbors, strict=True))
        # The new layers are joined completely, but for a perfect matching.
        G.add_edges_from((u, w) for u, w in product(near, far) if w - u != len(neighbors))
    return PositionedGraph(G)

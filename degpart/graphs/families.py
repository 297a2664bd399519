"""Δ-regular graphs built to reach one case of the proof each, from vertex 0."""

from __future__ import annotations

import math
from collections import deque
from itertools import combinations, product
from typing import Any, NamedTuple

import networkx as nx

from .circle import on_circle
from .named import NamedGraph, Point


class Drawn(NamedTuple):
    G: nx.Graph[Any]
    positions: dict[Any, Point] | None = None

    def named(self, title: str) -> NamedGraph:
        return NamedGraph.of(title, self.G, self.positions)


def in_a_circle(G: nx.Graph[int]) -> Drawn:
    return Drawn(G, on_circle(G))


def _in_a_row(vertices: range, y: float) -> dict[int, Point]:
    return {v: (i - (len(vertices) - 1) / 2, y) for i, v in enumerate(vertices)}


def complete_bipartite(delta: int, far: int = 0) -> Drawn:
    """The side of vertex 0 is adjacent to all of L₁, so k = Δ. The `far` side may have another size."""
    far = far or delta
    positions = _in_a_row(range(delta), 0) | _in_a_row(range(delta, delta + far), 0.5 * max(delta, far))
    return Drawn(nx.complete_bipartite_graph(delta, far), positions)


def clique_prism(delta: int) -> Drawn:
    """Two cliques joined by a matching: k = 2, and a vertex's partner misses its own clique."""
    near, far = range(delta), range(delta, 2 * delta)
    G = nx.disjoint_union(nx.complete_graph(delta), nx.complete_graph(delta))
    G.add_edges_from(zip(near, far, strict=True))
    left = on_circle(near, center=(-1.6, 0), turn=0.25 / delta)
    return Drawn(G, left | {v + delta: (-x, y) for v, (x, y) in left.items()})


def _root_and_first_layer(delta: int) -> tuple[nx.Graph[int], range]:
    """Vertex 0 and its neighbors, each of which has two edges to spare."""
    G, middle = nx.star_graph(delta), range(1, delta + 1)
    G.add_edges_from((i, j) for i, j in combinations(middle, 2) if j - i not in (1, delta - 1))
    return G, middle


def crown_on_a_tree(delta: int) -> Drawn:
    """Each vertex of L₁ has two children, and the children induce no triangle: k = 1, with a non-edge."""
    G, middle = _root_and_first_layer(delta)
    G.add_edges_from((i, i + side * delta) for side in (1, 2) for i in middle)
    G.add_edges_from((i + delta, j + 2 * delta) for i, j in product(middle, middle) if i != j)
    children = [i + side * delta for i in middle for side in (1, 2)]
    return Drawn(G, {0: (0, 0)} | on_circle(middle, 0.5) | on_circle(children, turn=-0.25 / delta))


def two_cliques(delta: int) -> Drawn:
    """They are the last layer, with k = 1. Each vertex of L₁ is the only way back for one vertex of each."""
    G, middle = _root_and_first_layer(delta)
    positions: dict[int, Point] = {0: (-1.6, 0)} | {
        v: (0, 4 * x / delta) for v, (x, _) in _in_a_row(middle, 0).items()
    }
    for side, height in ((1, -1.25), (2, 1.25)):
        clique = range(side * delta + 1, (side + 1) * delta + 1)
        G.add_edges_from([*zip(middle, clique, strict=True), *combinations(clique, 2)])
        ring = on_circle(clique, 1, (2.3, height), 0.75 + 0.3 / delta).values()
        from_the_top = sorted(((1.8 * x, y) for x, y in ring), key=lambda point: point[1])
        positions |= zip(clique, from_the_top, strict=True)
    return Drawn(G, positions)


def _add_open_clique(G: nx.Graph[int], delta: int) -> list[int]:
    """Add K(Δ+1) less the edge between the first and the last vertex returned. Those come last in G."""
    *inner, first, last = range(len(G), len(G) + delta + 1)
    G.add_nodes_from([*inner, first, last])
    G.add_edges_from(pair for pair in combinations([*inner, first, last], 2) if pair != (first, last))
    return [first, *inner, last]


def _open_clique_positions(clique: list[int], center: Point, facing: float) -> dict[int, Point]:
    """An open clique on a unit circle, with its gap towards the direction `facing`."""
    return on_circle(clique, 1, center, facing + 0.5 / len(clique))


def open_clique(delta: int) -> Drawn:
    G: nx.Graph[int] = nx.Graph()
    return Drawn(G, _open_clique_positions(_add_open_clique(G, delta), (0, 0), 0))


def two_open_cliques(delta: int) -> Drawn:
    """They are the last two layers, with k = 2. Vertex 1 is the only way back for one end of each."""
    G = nx.complete_graph(delta + 1)
    for other in (2, 3):
        first, *_, last = _add_open_clique(G, delta)
        G.remove_edge(1, other)
        G.add_edges_from([(1, first), (other, last)])
    return Drawn(G)


def tree_of_quasi_cliques(leaves: int) -> Drawn:
    """A cubic tree with a quasi-clique at each of three or more leaves. No (z, X) in it is special."""
    G, waiting = nx.star_graph(3), deque([1, 2, 3])
    while len(waiting) < leaves:
        parent, children = waiting.popleft(), (len(G), len(G) + 1)
        G.add_edges_from((parent, child) for child in children)
        waiting += children
    positions: dict[int, Point] = {0: (0, 0)} | on_circle(waiting, 1.3, turn=0.5)
    for i, v in enumerate(waiting):
        clique, turn = _add_open_clique(G, 3), 0.5 + i / leaves
        G.add_edges_from([(v, clique[0]), (v, clique[-1])])
        positions |= _open_clique_positions(clique, on_circle([0], 3.1, turn=turn)[0], turn + 0.5)
    return Drawn(G, {v: (1.6 * x, y) for v, (x, y) in positions.items()} if leaves == 3 else None)


def ring_of_open_cliques(delta: int, count: int) -> Drawn:
    """With an even count, the clique opposite vertex 0 is the last layer, entered from both ends: k = 2."""
    G: nx.Graph[int] = nx.Graph()
    cliques = [_add_open_clique(G, delta) for _ in range(count)]
    centers = on_circle(range(count), 1.45 / math.sin(math.pi / count), turn=0.75)
    positions: dict[int, Point] = {}
    for i, clique in enumerate(cliques):
        G.add_edge(cliques[i - 1][-1], clique[0])
        positions |= _open_clique_positions(clique, centers[i], 0.25 + i / count)
    return Drawn(G, positions)


def flower(delta: int, chain: int = 1) -> Drawn:
    """Open cliques around a cut vertex, each making a quasi-clique with it; the last is a chain of them.

    For odd Δ there are two such cut vertices, joined by a bridge.
    """
    G: nx.Graph[int] = nx.Graph()
    per_hub, hubs = delta // 2, 1 + delta % 2
    cliques = [_add_open_clique(G, delta) for _ in range(per_hub * hubs + chain - 1)]
    hub = [len(G) + side for side in range(hubs)]
    nx.add_path(G, hub)
    slots = per_hub + delta % 2  # the bridge takes a petal's place
    reach = max(1.9, 1.25 / math.sin(math.pi / slots))
    offset = {1: 0.0, 2: 0.7 if per_hub == 1 else reach * math.cos(math.pi / slots) / 2 + 1.6}[hubs]
    positions: dict[int, Point] = {}
    for side, v in enumerate(hub):
        positions[v] = (offset * (2 * side - 1), 0)
        for i in range(per_hub):
            turn = 0.25 + side / 2 + (i + 1) / slots if hubs == 2 else 0.75 + i / slots
            clique = cliques[side * per_hub + i]
            G.add_edges_from([(v, clique[0]), (v, clique[-1])])
            positions |= _open_clique_positions(
                clique, on_circle([0], reach, positions[v], turn)[0], turn + 0.5
            )
    for before, after in zip(cliques[-chain:-1], cliques[len(cliques) - chain + 1 :], strict=True):
        G.remove_edge(hub[-1], before[-1])
        G.add_edges_from([(before[-1], after[0]), (after[-1], hub[-1])])
    return Drawn(G, positions if chain == 1 else None)


def lengthened(drawn: Drawn, times: int) -> Drawn:
    """Put two more layers between vertex 0 and its neighbors, `times` over. The last layers stay."""
    G = drawn.G.copy()
    for _ in range(times):
        old = list(G[0])
        near, far = (range(len(G) + i * len(old), len(G) + (i + 1) * len(old)) for i in (0, 1))
        G.remove_edges_from((0, w) for w in old)
        G.add_edges_from([*((0, w) for w in near), *zip(far, old, strict=True)])
        G.add_edges_from((u, w) for u, w in product(near, far) if w - u != len(old))
    return Drawn(G) if times else drawn

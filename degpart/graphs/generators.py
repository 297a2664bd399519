"""Seeded random and regular families. Impossible parameters raise `InvalidInput` with the reason."""

from __future__ import annotations

import random

import networkx as nx

from ..core.errors import InvalidInput
from .named import NamedGraph

MAX_GENERATED_SIZE = 200_000  # vertices or edges: more would keep a shared server busy for too long


def check_size(vertices: int, edges: int) -> None:
    if max(vertices, edges) > MAX_GENERATED_SIZE:
        raise InvalidInput(
            f"That makes {vertices:,} vertices and {edges:,} edges; the generators stop at "
            f"{MAX_GENERATED_SIZE:,} of either."
        )


def _check_degree(n: int, delta: int) -> None:
    if delta >= n:
        raise InvalidInput(f"Among {n} vertices each has at most {n - 1} neighbors. Choose Δ below n.")
    check_size(n, n * delta // 2)


def _random_regular_graph(n: int, delta: int, rng: random.Random) -> nx.Graph[int]:
    if 2 * delta >= n > 1:  # pairing half-edges at random hardly ever succeeds in a dense graph
        return nx.complement(_random_regular_graph(n, n - 1 - delta, rng))
    G: nx.Graph[int] = nx.empty_graph(n)
    G.add_edges_from(sorted(nx.random_regular_graph(delta, n, seed=rng).edges))
    return G


def check_regular(n: int, delta: int) -> None:
    _check_degree(n, delta)
    if n * delta % 2:
        raise InvalidInput(
            f"No {delta}-regular graph has {n} vertices: the degrees would add up to {n * delta}, an odd "
            "number, but each edge adds 2. Change n or Δ by one."
        )


def random_regular(n: int, delta: int, seed: int) -> NamedGraph:
    check_regular(n, delta)
    return NamedGraph.of(
        f"Random {delta}-regular graph, seed {seed}", _random_regular_graph(n, delta, random.Random(seed))
    )


def random_bounded(n: int, delta: int, seed: int) -> NamedGraph:
    """A random tree, filled up with random edges wherever both ends have degree below Δ."""
    _check_degree(n, delta)
    rng = random.Random(seed)
    G: nx.Graph[int] = nx.empty_graph(n)
    free = [0]  # the tree's vertices that can take another edge
    for v in range(1, n if delta >= 2 else 0):
        at = rng.randrange(len(free))
        G.add_edge(free[at], v)
        if len(G[free[at]]) == delta:
            free[at] = v
        else:
            free.append(v)
    for _ in range(n * delta // 2):
        u, v = rng.sample(range(n), 2)
        if len(G[u]) < delta and len(G[v]) < delta:
            G.add_edge(u, v)
    return NamedGraph.of(f"Random graph of degree at most {delta}, seed {seed}", G)


def regular_with_cut_vertices(pieces: int, n: int, delta: int, seed: int) -> NamedGraph:
    """A chain of random regular pieces with n vertices each, which stays Δ-regular.

    An edge is opened in each of two neighboring pieces. Its ends meet in a new cut vertex, which takes
    further opened edges until it has degree Δ; for odd Δ, two new vertices share a bridge.
    """
    check_regular(n, delta)
    check_size(pieces * n, pieces * n * delta // 2)
    if delta < 3 or pieces < 2:
        raise InvalidInput("A regular graph with a cut vertex needs Δ ≥ 3 and at least 2 pieces.")
    if n < 2 * delta:
        raise InvalidInput(f"Each piece gives up some edges to its neighbors: it needs n ≥ 2Δ = {2 * delta}.")
    rng = random.Random(seed)
    G: nx.Graph[int] = nx.empty_graph(pieces * n)
    spare = []  # for each piece, disjoint edges that can be opened
    for i in range(pieces):
        while not nx.is_connected(piece := _random_regular_graph(n, delta, rng)):
            pass
        G.add_edges_from((u + i * n, v + i * n) for u, v in piece.edges)
        # A maximal matching is quick, but only from 4Δ vertices on is it sure to have Δ edges.
        matching = nx.maximal_matching(piece) if n >= 4 * delta else nx.max_weight_matching(piece)
        spare.append([(u + i * n, v + i * n) for u, v in sorted(map(sorted, matching))])
    for i in range(pieces - 1):
        left, right = len(G), len(G) + delta % 2
        nx.add_path(G, range(left, right + 1))
        shares = (delta // 2, delta // 2) if delta % 2 else (delta // 4, delta // 2 - delta // 4)
        for hub, edges, share in zip((left, right), spare[i : i + 2], shares, strict=True):
            for u, v in (edges.pop() for _ in range(share)):
                G.remove_edge(u, v)
                G.add_edges_from([(hub, u), (hub, v)])
    return NamedGraph.of(f"{delta}-regular graph with cut vertices, seed {seed}", G)


def grid(rows: int, columns: int) -> NamedGraph:
    check_size(rows * columns, 2 * rows * columns - rows - columns)
    G = nx.convert_node_labels_to_integers(nx.grid_2d_graph(rows, columns))
    return NamedGraph.of(f"{rows} × {columns} grid", G, {v: (v % columns, v // columns) for v in G})

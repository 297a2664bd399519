"""Generate random graphs and grids. n is the number of vertices, and `delta` (Δ) the largest degree.

The same seed gives the same graph. Impossible parameters raise `InvalidInput` with the reason.
"""

from __future__ import annotations

import random
from itertools import pairwise
from typing import TypeAlias

import networkx as nx

from ..core.errors import InvalidInput
from ..memory import budget
from .limits import refuse_if_too_large_for_the_site
from .named import NamedGraph

MAX_GENERATED_SIZE = 200_000
"""The most vertices, and the most edges. More would keep a shared server busy for too long."""

Matching: TypeAlias = list[tuple[int, int]]
"""Edges of which no two share a vertex."""


def check_size(vertices: int, edges: int) -> None:
    """Refuse to generate a graph with so many vertices and edges, if that is too many."""
    refuse_if_too_large_for_the_site(vertices, edges)
    if max(vertices, edges) > MAX_GENERATED_SIZE:
        raise InvalidInput(
            f"That makes {vertices:,} vertices and {edges:,} edges; the generators stop at "
            f"{MAX_GENERATED_SIZE:,} of either."
        )
    budget.claim("networkx", 900 * vertices + 600 * edges)


def _check_degree(n: int, delta: int) -> None:
    """Refuse a Δ that n vertices cannot reach, or that would make the graph too large."""
    if delta >= n:
        raise InvalidInput(f"Among {n} vertices each has at most {n - 1} neighbors. Choose Δ below n.")
    check_size(n, n * delta // 2)


def _random_regular_graph(n: int, delta: int, rng: random.Random) -> nx.Graph[int]:
    if 2 * delta >= n > 1:  # Pairing half-edges at random hardly ever succeeds in a dense graph.
        return nx.complement(_random_regular_graph(n, n - 1 - delta, rng))
    G: nx.Graph[int] = nx.empty_graph(n)
    G.add_edges_from(sorted(nx.random_regular_graph(delta, n, seed=rng).edges))
    return G


def check_regular(n: int, delta: int) -> None:
    """Refuse n and Δ unless a Δ-regular graph on n vertices exists and is small enough to generate."""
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
    """Return a random tree, filled up with random edges wherever both ends have degree below Δ."""
    _check_degree(n, delta)
    rng = random.Random(seed)
    G: nx.Graph[int] = nx.empty_graph(n)
    if delta >= 2:
        _add_random_tree(G, delta, rng)
    for _ in range(n * delta // 2):
        u, v = rng.sample(range(n), 2)
        if len(G[u]) < delta and len(G[v]) < delta:
            G.add_edge(u, v)
    return NamedGraph.of(f"Random graph of degree at most {delta}, seed {seed}", G)


def _add_random_tree(G: nx.Graph[int], delta: int, rng: random.Random) -> None:
    """Join each vertex but the first to a random earlier one that has fewer than Δ neighbors."""
    with_room = [0]
    for v in range(1, len(G)):
        index = rng.randrange(len(with_room))
        G.add_edge(with_room[index], v)
        if len(G[with_room[index]]) == delta:
            with_room[index] = v
        else:
            with_room.append(v)


def regular_with_cut_vertices(pieces: int, n: int, delta: int, seed: int) -> NamedGraph:
    """Return a Δ-regular chain of random pieces, with n vertices each and cut vertices between them."""
    check_regular(n, delta)
    check_size(pieces * n, pieces * n * delta // 2)
    if delta < 3 or pieces < 2:
        raise InvalidInput("A regular graph with a cut vertex needs Δ ≥ 3 and at least 2 pieces.")
    if n < 2 * delta:
        raise InvalidInput(f"Each piece gives up some edges to its neighbors: it needs n ≥ 2Δ = {2 * delta}.")
    rng = random.Random(seed)
    G: nx.Graph[int] = nx.empty_graph(pieces * n)
    matchings = [_add_piece(G, range(i * n, (i + 1) * n), delta, rng) for i in range(pieces)]
    for left, right in pairwise(matchings):
        _join_pieces(G, left, right, delta)
    return NamedGraph.of(f"{delta}-regular graph with cut vertices, seed {seed}", G)


def _add_piece(G: nx.Graph[int], vertices: range, delta: int, rng: random.Random) -> Matching:
    """Put a connected random Δ-regular graph on these vertices of G, and return at least Δ disjoint edges."""
    n = len(vertices)
    piece = _random_regular_graph(n, delta, rng)
    while not nx.is_connected(piece):
        piece = _random_regular_graph(n, delta, rng)
    G.add_edges_from((vertices[u], vertices[v]) for u, v in piece.edges)
    # A maximal matching is quick, but only from 4Δ vertices on is it sure to have Δ edges.
    matching = nx.maximal_matching(piece) if n >= 4 * delta else nx.max_weight_matching(piece)
    return [(vertices[u], vertices[v]) for u, v in sorted(map(sorted, matching))]


def _join_pieces(G: nx.Graph[int], left: Matching, right: Matching, delta: int) -> None:
    """Join two pieces through new cut vertices of degree Δ, using up edges from a matching of each."""
    cut_vertex = len(G)
    if delta % 2 == 0:
        _reroute_through(G, cut_vertex, left, delta // 4)
        _reroute_through(G, cut_vertex, right, delta // 2 - delta // 4)
    else:  # Each rerouted edge adds 2 to a degree, so an odd degree needs a bridge.
        G.add_edge(cut_vertex, cut_vertex + 1)
        _reroute_through(G, cut_vertex, left, delta // 2)
        _reroute_through(G, cut_vertex + 1, right, delta // 2)


def _reroute_through(G: nx.Graph[int], middle: int, matching: Matching, number: int) -> None:
    """Take so many edges uv out of the matching, and replace each by the path u, middle, v."""
    G.add_node(middle)
    for _ in range(number):
        u, v = matching.pop()
        G.remove_edge(u, v)
        G.add_edges_from([(middle, u), (middle, v)])


def grid(rows: int, columns: int) -> NamedGraph:
    check_size(rows * columns, 2 * rows * columns - rows - columns)
    G = nx.convert_node_labels_to_integers(nx.grid_2d_graph(rows, columns))
    return NamedGraph.of(f"{rows} × {columns} grid", G, {v: (v % columns, v // columns) for v in G})

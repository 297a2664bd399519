"""Add edges and vertices until a graph is regular, connected and not complete, or take them away again.

Only on such a graph, of degree 3 or more, does a run go through the whole proof. While the graph is built,
its vertices are indices, and each new edge has the attribute `added`. Only those edges are ever moved.
"""

from __future__ import annotations

import heapq
import math
import random
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import count, islice, pairwise
from typing import TypeAlias

import networkx as nx

from ..core.errors import InvalidInput
from .circle import on_circle
from .limits import MAX_ANIMATED_EDGES, MAX_ANIMATED_VERTICES
from .named import (
    NOTHING_ADDED,
    Additions,
    NamedGraph,
    Point,
    integer_names_if_possible,
    rounded_point,
    sorted_edges,
)

TITLE_SUFFIX = ", made regular"
MIN_DEGREE = 3
ELLIPSE_RADIUS = 0.71
"""An ellipse passes outside a box if its radii are this share, about √2/2, of the box's width and height."""
MARGIN_AROUND_A_POINT = 100
"""How far off the new vertices stand if the drawing has no extent."""

Positions: TypeAlias = tuple[Point, ...] | None


def _graph_on_indices(graph: NamedGraph) -> nx.Graph[int]:
    """Return the graph in networkx, with the indices of the names as its vertices."""
    G: nx.Graph[int] = nx.empty_graph(len(graph.names))
    G.add_edges_from(graph.edges)
    return G


def _added_edges(G: nx.Graph[int], vertices: Iterable[int]) -> list[tuple[int, int]]:
    """Return the added edges whose lower end is among the vertices."""
    return [(u, v) for u in vertices for v in _added_neighbors(G, u) if u < v]


def _can_be_animated(n: int, degree: int) -> bool:
    """Return whether a regular graph with n vertices is small enough to be shown step by step."""
    return n <= MAX_ANIMATED_VERTICES and n * degree <= 2 * MAX_ANIMATED_EDGES


def _target_degree(graph: NamedGraph) -> int | None:
    """Return the degree that the graph is to get, or None if it is fine as it is.

    That is Δ, but at least 3. It is one more if a component has that degree throughout, since no edge could
    then be added to it.
    """
    G = graph.G
    degree = max(graph.delta, MIN_DEGREE)
    full = [piece for piece in nx.connected_components(G) if all(len(G[v]) == degree for v in piece)]
    if not full:
        return degree
    is_connected, is_complete = len(full[0]) == len(G), len(G) == degree + 1
    return None if is_connected and not is_complete else degree + 1


def _possible_sizes(n: int, degree: int) -> Iterator[int]:
    """Yield each number of vertices, from n up, that a regular graph of this degree can be given."""
    sizes = range(max(n, degree + 2), MAX_ANIMATED_VERTICES + 1)  # With degree + 1 it would be complete.
    return (size for size in sizes if size * degree % 2 == 0 and _can_be_animated(size, degree))


def can_be_made_regular(graph: NamedGraph) -> bool:
    """Return whether `made_regular` has anything to add, and room to add it.

    This is a quick test. Right at the size limit, `made_regular` may still need too many vertices.
    """
    if not graph.names or not _can_be_animated(len(graph.names), graph.delta):
        return False
    return (degree := _target_degree(graph)) is not None and any(_possible_sizes(len(graph.names), degree))


def made_regular(graph: NamedGraph) -> NamedGraph:
    """Return the graph with edges added, and with as few new vertices as the search succeeds with."""
    if (degree := _target_degree(graph)) is None:
        raise InvalidInput("It is regular, connected and not complete already.")
    for size in _possible_sizes(len(graph.names), degree):
        G = _graph_on_indices(graph)
        G.add_nodes_from(range(size))
        positions = _extended_positions(graph, size)
        if _fill_up_degrees(G, degree, positions) and _connect_components(G):
            return _named_like(graph, G, positions)
    raise InvalidInput(
        f"A {degree}-regular graph around it would have more than {MAX_ANIMATED_VERTICES:,} vertices or "
        f"{MAX_ANIMATED_EDGES:,} edges, where the step-by-step view stops."
    )


def _named_like(original: NamedGraph, G: nx.Graph[int], positions: Positions) -> NamedGraph:
    """Give G, which extends the original, its names and title, and a record of what was added."""
    new_vertices = range(len(original.names), len(G))
    added = Additions(
        (*original.added.vertices, *new_vertices), sorted_edges([*original.added.edges, *_added_edges(G, G)])
    )
    names = (*original.names, *islice(_fresh_names(original), len(new_vertices)))
    title = original.title.removesuffix(TITLE_SUFFIX) + TITLE_SUFFIX
    return NamedGraph(title, names, sorted_edges(G.edges), positions, added)


def without_additions(graph: NamedGraph) -> NamedGraph:
    """Return the graph without the vertices and edges that `made_regular` added."""
    kept = sorted(set(range(len(graph.names))).difference(graph.added.vertices))
    index = {old: new for new, old in enumerate(kept)}
    edges = set(graph.edges).difference(graph.added.edges)
    return replace(
        graph,
        title=graph.title.removesuffix(TITLE_SUFFIX),
        names=tuple(graph.names[i] for i in kept),
        edges=sorted_edges((index[i], index[j]) for i, j in edges if i in index and j in index),
        positions=graph.positions and tuple(graph.positions[i] for i in kept),
        added=NOTHING_ADDED,
    )


def _fresh_names(graph: NamedGraph) -> Iterator[str]:
    """Yield unused names: the next numbers if all names are numbers, and otherwise +1, +2, …."""
    numbers = [name for name in integer_names_if_possible(graph.names) if isinstance(name, int)]
    taken = set(graph.names)
    names = map(str, count(max(numbers) + 1)) if numbers else (f"+{i}" for i in count(1))
    return (name for name in names if name not in taken)


def _extended_positions(graph: NamedGraph, size: int) -> Positions:
    """Return positions for `size` vertices: the graph's own, and new ones on an ellipse around them."""
    if not graph.positions:
        return None
    xs, ys = zip(*graph.positions, strict=True)
    width, height = max(xs) - min(xs), max(ys) - min(ys)
    spacing = max(width, height) / math.sqrt(len(xs))  # Evenly spread vertices would be so far apart.
    margin = spacing / 2 or MARGIN_AROUND_A_POINT
    center_x, center_y = min(xs) + width / 2, min(ys) + height / 2
    radius_x, radius_y = ELLIPSE_RADIUS * width + margin, ELLIPSE_RADIUS * height + margin
    directions = on_circle(range(size - len(xs)), turn=0.25).values()
    new = (rounded_point(center_x + dx * radius_x, center_y + dy * radius_y) for dx, dy in directions)
    return (*graph.positions, *new)


def _fill_up_degrees(G: nx.Graph[int], degree: int, positions: Positions) -> bool:
    """Add edges until G is regular, and return whether that succeeded."""
    _add_edges_greedily(G, degree, positions)
    for u in G:
        while len(G[u]) < degree:
            if not _augment_from(G, u, degree):
                return False
    return True


def _add_edges_greedily(G: nx.Graph[int], degree: int, positions: Positions) -> None:
    """Join the vertices that lack the most edges first, as Havel and Hakimi do, and the nearest on a tie."""
    lacking = {v: degree - len(G[v]) for v in G if len(G[v]) < degree}
    rng = random.Random(1)
    points = positions or [(rng.random(), rng.random()) for _ in G]
    while lacking:
        u = max(lacking, key=lacking.__getitem__)
        wanted = lacking.pop(u)
        neighbors = set(G[u])
        partners = [(-lacking[v], math.dist(points[u], points[v]), v) for v in lacking if v not in neighbors]
        for _, _, v in heapq.nsmallest(wanted, partners):
            G.add_edge(u, v, added=True)
            if still_lacking := lacking.pop(v) - 1:
                lacking[v] = still_lacking


def _augment_from(G: nx.Graph[int], start: int, degree: int) -> bool:
    """Give `start` one more edge without lowering any degree, and return whether that was possible.

    A breadth-first search finds a trail of non-edges and added edges in turn, which ends in a vertex that
    also lacks an edge. Swapping the two kinds along it raises only the degrees of its ends.
    """
    trails = deque([[start]])
    seen = {start}
    while trails:
        trail = trails.popleft()
        used = {frozenset(edge) for edge in pairwise(trail)}
        for v in _not_yet_paired_with(trail[-1], nx.non_neighbors(G, trail[-1]), used):
            edges_gained = 2 if v == start else 1
            if len(G[v]) + edges_gained <= degree:
                _swap_along(G, [*trail, v])
                return True
            onward = [w for w in _not_yet_paired_with(v, _added_neighbors(G, v), used) if w not in seen]
            seen.update(onward)
            trails += ([*trail, v, w] for w in onward)
    return False


def _not_yet_paired_with(u: int, others: Iterable[int], used: set[frozenset[int]]) -> Iterator[int]:
    """Yield each of the other vertices whose pair with u is not yet on the trail."""
    return (v for v in others if frozenset((u, v)) not in used)


def _added_neighbors(G: nx.Graph[int], v: int) -> list[int]:
    """Return the neighbors that an added edge joins to v."""
    return [w for w, attributes in G[v].items() if attributes.get("added")]


def _swap_along(G: nx.Graph[int], trail: list[int]) -> None:
    """Add the trail's first, third, … pair as edges, and remove the edges between those."""
    pairs = list(pairwise(trail))
    G.remove_edges_from(pairs[1::2])
    G.add_edges_from(pairs[::2], added=True)


def _connect_components(G: nx.Graph[int]) -> bool:
    """Connect G without changing any degree, and return whether that was possible.

    An added edge is removed from each of several components, and new edges join the loose ends in a ring.
    """
    while len(components := list(nx.connected_components(G))) > 1:
        opened = _edges_to_open(G, components)
        if len(opened) < 2:
            return False
        G.remove_edges_from(opened)
        G.add_edges_from(((v, u) for (_, v), (u, _) in pairwise([*opened, opened[0]])), added=True)
    return True


def _edges_to_open(G: nx.Graph[int], components: list[set[int]]) -> list[tuple[int, int]]:
    """Choose an added edge in as many components as possible. The ring stays connected with one bridge."""
    bridges = set(sorted_edges(nx.bridges(G)))

    def bridges_last(edge: tuple[int, int]) -> tuple[bool, tuple[int, int]]:
        return edge in bridges, edge

    best_of_each = [min(_added_edges(G, component), key=bridges_last) for component in components]
    non_bridges = sum(edge not in bridges for edge in best_of_each)
    return sorted(best_of_each, key=bridges_last)[: non_bridges + 1]

"""Make a graph regular, connected and not complete, so that a run on it goes through the whole proof."""

from __future__ import annotations

import heapq
import math
import random
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import count, islice, pairwise

import networkx as nx

from ..core.errors import InvalidInput
from .circle import on_circle
from .limits import MAX_ANIMATED_EDGES, MAX_ANIMATED_VERTICES
from .named import NOTHING_ADDED, Added, NamedGraph, Point, rounded, sorted_edges, typed

SUFFIX = ", made regular"


def _graph_on_indices(graph: NamedGraph) -> nx.Graph[int]:
    G: nx.Graph[int] = nx.empty_graph(len(graph.names))
    G.add_edges_from(graph.edges)
    return G


def _added_edges(G: nx.Graph[int], vertices: Iterable[int]) -> list[tuple[int, int]]:
    return [(u, v) for u in vertices for v, edge in G[u].items() if u < v and edge.get("added")]


def _can_be_animated(n: int, degree: int) -> bool:
    return n <= MAX_ANIMATED_VERTICES and n * degree <= 2 * MAX_ANIMATED_EDGES


def _target_degree(graph: NamedGraph) -> int | None:
    """Δ, or 3 at least. One more if a component is full already and cannot stay as it is. None if G can."""
    G, degree = graph.G, max(graph.delta, 3)
    full = [piece for piece in nx.connected_components(G) if all(len(G[v]) == degree for v in piece)]
    if full and len(full[0]) == len(G) > degree + 1:
        return None
    return degree + bool(full)


def _possible_sizes(n: int, degree: int) -> Iterator[int]:
    """The numbers of vertices that a regular graph around n can have, within the step-by-step view."""
    sizes = range(max(n, degree + 2), MAX_ANIMATED_VERTICES + 1)
    return (size for size in sizes if size * degree % 2 == 0 and _can_be_animated(size, degree))


def can_be_made_regular(graph: NamedGraph) -> bool:
    """A quick test. Right at the limit, `made_regular` may still find that it needs too many vertices."""
    if not graph.names or not _can_be_animated(len(graph.names), graph.delta):
        return False
    return (degree := _target_degree(graph)) is not None and any(_possible_sizes(len(graph.names), degree))


def made_regular(graph: NamedGraph) -> NamedGraph:
    """The graph with edges added, and as few vertices as the search can do with."""
    if (degree := _target_degree(graph)) is None:
        raise InvalidInput("It is regular, connected and not complete already.")
    for size in _possible_sizes(len(graph.names), degree):
        G = _graph_on_indices(graph)
        G.add_nodes_from(range(size))
        positions = _extended_positions(graph, size)
        if _fill_up_degrees(G, degree, positions) and _connect_components(G):
            new = _added_edges(G, G)
            added = Added(
                (*graph.added.vertices, *range(len(graph.names), size)),
                sorted_edges([*graph.added.edges, *new]),
            )
            names = (*graph.names, *islice(_fresh_names(graph), size - len(graph.names)))
            title = graph.title.removesuffix(SUFFIX) + SUFFIX
            return NamedGraph(title, names, sorted_edges(G.edges), positions, added)
    raise InvalidInput(
        f"A {degree}-regular graph around it would have more than {MAX_ANIMATED_VERTICES:,} vertices or "
        f"{MAX_ANIMATED_EDGES:,} edges, where the step-by-step view stops."
    )


def as_it_was(graph: NamedGraph) -> NamedGraph:
    """The graph without what `made_regular` added."""
    kept = sorted(set(range(len(graph.names))).difference(graph.added.vertices))
    index = {old: new for new, old in enumerate(kept)}
    edges = set(graph.edges).difference(graph.added.edges)
    return replace(
        graph,
        title=graph.title.removesuffix(SUFFIX),
        names=tuple(graph.names[i] for i in kept),
        edges=sorted_edges((index[i], index[j]) for i, j in edges if i in index and j in index),
        positions=graph.positions and tuple(graph.positions[i] for i in kept),
        added=NOTHING_ADDED,
    )


def _fresh_names(graph: NamedGraph) -> Iterator[str]:
    numbers, taken = [name for name in typed(graph.names) if isinstance(name, int)], set(graph.names)
    names = map(str, count(max(numbers) + 1)) if numbers else (f"+{i}" for i in count(1))
    return (name for name in names if name not in taken)


def _extended_positions(graph: NamedGraph, size: int) -> tuple[Point, ...] | None:
    """New vertices stand around the drawing."""
    if not graph.positions:
        return None
    xs, ys = zip(*graph.positions, strict=True)
    width, height = max(xs) - min(xs), max(ys) - min(ys)
    margin = 0.5 * max(width, height) / math.sqrt(len(xs)) or 100
    around = on_circle(range(size - len(xs)), turn=0.25).values()
    x, y = min(xs) + width / 2, min(ys) + height / 2
    new = (rounded(x + dx * (0.71 * width + margin), y + dy * (0.71 * height + margin)) for dx, dy in around)
    return (*graph.positions, *new)


def _fill_up_degrees(G: nx.Graph[int], degree: int, positions: tuple[Point, ...] | None) -> bool:
    """Add edges until G is regular: neediest vertices first, as Havel and Hakimi do, then by exchanges."""
    need = {v: degree - len(G[v]) for v in G if len(G[v]) < degree}
    rng = random.Random(1)
    at = positions or [(rng.random(), rng.random()) for _ in G]  # among equals, the nearest
    while need:
        wanted = need.pop(u := max(need, key=need.__getitem__))
        neighbors = set(G[u])
        strangers = [(-short, math.dist(at[u], at[v]), v) for v, short in need.items() if v not in neighbors]
        for _, _, v in heapq.nsmallest(wanted, strangers):
            G.add_edge(u, v, added=True)
            if short := need.pop(v) - 1:
                need[v] = short
    return all(_augment_from(G, u, degree) for u in G for _ in range(degree) if len(G[u]) < degree)


def _augment_from(G: nx.Graph[int], start: int, degree: int) -> bool:
    """Find a trail to a vertex that is short too, of missing and added edges in turn, and swap them."""
    trails, seen = deque([[start]]), {start}
    while trails:
        trail = trails.popleft()
        used = {frozenset(edge) for edge in pairwise(trail)}
        for v in nx.non_neighbors(G, trail[-1]):
            if frozenset((trail[-1], v)) in used:
                continue
            if len(G[v]) + (v == start) < degree:
                edges = list(pairwise([*trail, v]))
                G.remove_edges_from(edges[1::2])
                G.add_edges_from(edges[::2], added=True)
                return True
            onward = [
                w for w, edge in G[v].items() if edge and w not in seen and frozenset((v, w)) not in used
            ]
            seen.update(onward)
            trails += ([*trail, v, w] for w in onward)
    return False


def _connect_components(G: nx.Graph[int]) -> bool:
    """Open an added edge in several components, and join the loose ends in a ring. One may be a bridge."""
    while len(pieces := list(nx.connected_components(G))) > 1:
        bridges = set(sorted_edges(nx.bridges(G)))
        choices = (min((edge in bridges, *edge) for edge in _added_edges(G, piece)) for piece in pieces)
        ranked = sorted(choices)
        opened = [(u, v) for _, u, v in ranked[: 1 + sum(not is_bridge for is_bridge, _, _ in ranked)]]
        if len(opened) < 2:
            return False
        G.remove_edges_from(opened)
        G.add_edges_from(((v, u) for (_, v), (u, _) in pairwise([*opened, opened[0]])), added=True)
    return True

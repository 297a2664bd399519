"""The layout that a graph starts in: its own drawing if that is readable, or else a force-directed one."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import networkx as nx
import numpy as np

from ...core.graph import Vertex
from ...graphs.named import NamedGraph, Point
from ...graphs.per_graph_cache import cached_per_graph
from ..geometry import HEIGHT, MIN_RADIUS, WIDTH, Box, Points, radius_for
from ..layout import OVERVIEW_WIDTH, Layout
from ..vertex_labels import labels_of
from .building import MAX_SMALL_VERTICES, build_layout
from .forces import MAX_KAMADA_KAWAI_VERTICES, force_directed_positions
from .given import readable_positions
from .packing import fit_into, side_by_side


@cached_per_graph
def default_layout(graph: NamedGraph, width: float = WIDTH) -> Layout:
    places: dict[Vertex, Point] = {}
    if graph.names:
        points = fit_into(positions_of(graph), _box(graph, width), _max_stretch(graph, width)).tolist()
        places = {v: (x, y) for v, (x, y) in zip(graph.names, points, strict=True)}
    radius = radius_for(list(places.values()), labels_of(graph).full_radius)
    if width <= OVERVIEW_WIDTH:  # smaller vertices, so that an overview's edges can be seen
        radius = round(max(MIN_RADIUS, min(radius, 52 / max(1, len(places)) ** 0.5)), 2)
    return build_layout(graph, places, width, radius)


@cached_per_graph
def positions_of(graph: NamedGraph) -> Points:
    """Return a position for each vertex, at any scale."""
    if graph.positions is not None:
        own = readable_positions(np.array(graph.positions, float))
        if own is not None:
            return own
    components = components_among(graph.G, graph.names)
    may_be_slow = len(graph.names) <= 3 * MAX_KAMADA_KAWAI_VERTICES
    drawings = side_by_side(
        [force_directed_positions(G, may_be_slow) for _, G in components], aspect=1.4, gap=1.3
    )
    position: dict[Vertex, Points] = {}
    for (vertices, _), points in zip(components, drawings, strict=True):
        position.update(zip(vertices, points, strict=True))
    return np.array([position[v] for v in graph.names])


def components_among(
    G: nx.Graph[Any], vertices: Iterable[Vertex]
) -> list[tuple[list[Vertex], nx.Graph[int]]]:
    """Return an induced subgraph's components, largest first: each as a list, and as a graph on indices."""
    rank = {v: i for i, v in enumerate(vertices)}
    subgraph: nx.Graph[Any] = nx.Graph()  # G.subgraph would order its vertices differently in each process
    subgraph.add_nodes_from(rank)
    subgraph.add_edges_from((u, v) for u in rank for v in G[u] if v in rank)
    found = []
    for component in sorted(nx.connected_components(subgraph), key=len, reverse=True):
        index = {v: i for i, v in enumerate(sorted(component, key=rank.__getitem__))}
        on_indices: nx.Graph[int] = nx.empty_graph(len(index))
        on_indices.add_edges_from((i, index[w]) for v, i in index.items() for w in subgraph[v])
        found.append((list(index), on_indices))
    return found


def _box(graph: NamedGraph, width: float) -> Box:
    """Return the pane without its margins, which are wider for large vertices and for names beside them."""
    margin_x, margin_y = (46, 44) if len(graph.names) <= MAX_SMALL_VERTICES else (30, 28)
    if width <= OVERVIEW_WIDTH:
        margin_x = 24
    elif not labels_of(graph).are_inside:
        margin_x = 68
    return margin_x, margin_y, width - margin_x, HEIGHT - margin_y


def _max_stretch(graph: NamedGraph, width: float) -> float:
    """Return how far the drawing may be distorted to fill its pane. A graph's own drawing never is."""
    if graph.positions:
        return 1
    return 1.25 if len(graph.names) <= MAX_SMALL_VERTICES and width == WIDTH else 1.6

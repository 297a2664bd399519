"""The graph as it is: in its own drawing if it has one that can be read, and otherwise in one of ours."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any

import networkx as nx
import numpy as np

from ...core.graph import Vertex
from ...graphs.named import NamedGraph
from ..geometry import HEIGHT, WIDTH, Points, radius_for
from ..layout import OVERVIEW_WIDTH, Layout
from ..vertex_labels import labels_of
from .building import MAX_SMALL_VERTICES, build_layout
from .forces import MAX_KAMADA_KAWAI_VERTICES, force_directed_positions
from .given import readable_positions
from .packing import fit_into, side_by_side


def components_among(
    G: nx.Graph[Any], vertices: Iterable[Vertex]
) -> list[tuple[list[Vertex], nx.Graph[int]]]:
    """The components among the vertices, largest first: each as a list, and as a graph on its indices."""
    rank = {v: i for i, v in enumerate(vertices)}
    among: nx.Graph[Any] = nx.Graph()
    among.add_nodes_from(rank)
    among.add_edges_from((u, v) for u in rank for v in G[u] if v in rank)
    found = []
    for component in sorted(nx.connected_components(among), key=len, reverse=True):
        index = {v: i for i, v in enumerate(sorted(component, key=rank.__getitem__))}
        piece: nx.Graph[int] = nx.empty_graph(len(index))
        piece.add_edges_from((i, index[w]) for v, i in index.items() for w in among[v])
        found.append((list(index), piece))
    return found


@lru_cache(maxsize=64)
def positions_of(graph: NamedGraph) -> Points:
    if (
        graph.positions is not None
        and (own := readable_positions(np.array(graph.positions, float))) is not None
    ):
        return own
    pieces = components_among(graph.G, graph.names)
    with_care = len(graph.names) <= 3 * MAX_KAMADA_KAWAI_VERTICES
    drawings = side_by_side([force_directed_positions(piece, with_care) for _, piece in pieces], 1.4, 1.3)
    at = {
        v: point
        for (piece, _), points in zip(pieces, drawings, strict=True)
        for v, point in zip(piece, points, strict=True)
    }
    return np.array([at[v] for v in graph.names])


@lru_cache(maxsize=128)
def default_layout(graph: NamedGraph, width: float = WIDTH) -> Layout:
    vertex_labels, is_small = labels_of(graph), len(graph.names) <= MAX_SMALL_VERTICES
    x, y = (46, 44) if is_small else (30, 28)
    if width <= OVERVIEW_WIDTH:
        x = 24
    elif not vertex_labels.inside:
        x = 68
    points: Sequence[Sequence[float]] = []
    if graph.names:
        stretch = 1 if graph.positions else 1.25 if is_small and width == WIDTH else 1.6
        points = fit_into(positions_of(graph), (x, y, width - x, HEIGHT - y), stretch).tolist()
    places: dict[Vertex, tuple[float, float]] = {
        v: (x, y) for v, (x, y) in zip(graph.names, points, strict=True)
    }
    radius = radius_for(list(places.values()), vertex_labels.full_radius)
    if width <= OVERVIEW_WIDTH:
        radius = round(max(1.3, min(radius, 52 / max(1, len(places)) ** 0.5)), 2)
    return build_layout(graph, places, width, radius)

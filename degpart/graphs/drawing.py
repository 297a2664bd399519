"""The natural drawing of a graph: its own if it has one, otherwise a seeded layout chosen by size."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import lru_cache
from typing import Any, TypeVar

import networkx as nx
import numpy as np
import rustworkx as rx
from numpy.typing import NDArray
from scipy.spatial import KDTree

from .named import NamedGraph, Point

Points = NDArray[np.float64]
T = TypeVar("T")
LARGEST_KAMADA_KAWAI = 100  # it draws best, but its time grows faster than n²


def on_circle(
    vertices: Iterable[T], radius: float = 1, center: Point = (0, 0), turn: float = 0
) -> dict[T, Point]:
    """Clockwise from the top, or from `turn` full turns further on."""
    ring = list(vertices)
    angles = (math.tau * (turn + i / len(ring)) for i in range(len(ring)))
    return {
        v: (center[0] + radius * math.sin(angle), center[1] - radius * math.cos(angle))
        for v, angle in zip(ring, angles, strict=True)
    }


@lru_cache(maxsize=64)
def natural_positions(graph: NamedGraph) -> tuple[Point, ...]:
    if graph.positions is not None:
        return graph.positions
    G: nx.Graph[int] = nx.empty_graph(len(graph.names))
    G.add_edges_from(graph.edges)
    pieces = sorted(map(sorted, nx.connected_components(G)), key=len, reverse=True)
    placed = np.zeros((len(G), 2))
    for piece, points in zip(
        pieces, _side_by_side([_draw_connected(G, piece) for piece in pieces]), strict=True
    ):
        placed[piece] = points
    return tuple((x, y) for x, y in placed.round(3).tolist())


def _draw_connected(whole: nx.Graph[int], piece: list[int]) -> Points:
    """A wide drawing in which vertices stand about one unit apart."""
    index = {v: i for i, v in enumerate(piece)}
    G: nx.Graph[int] = nx.empty_graph(len(piece))
    G.add_edges_from((index[u], index[v]) for u, v in whole.edges(piece))
    if len(G) <= 2:
        return np.array([(float(v), 0.0) for v in G])
    if len(G) <= 12 and nx.density(G) > 0.6:
        return np.array(list(on_circle(G, 0.5 / math.sin(math.pi / len(G))).values()))
    start = _by_distances(G)
    drawn: Any
    if len(G) <= LARGEST_KAMADA_KAWAI and len(whole) <= 3 * LARGEST_KAMADA_KAWAI:
        drawn = nx.kamada_kawai_layout(G, pos=dict(enumerate(start)))
    else:
        fast: Any = rx.PyGraph()
        fast.add_nodes_from(range(len(G)))
        fast.add_edges_from_no_data(list(G.edges))
        rounds = 60 if len(G) <= 500 else 20
        drawn = rx.spring_layout(fast, pos=dict(enumerate(map(tuple, start))), num_iter=rounds, seed=1)
    points = _widest_way(np.array([drawn[v] for v in G]))
    width, height = np.ptp(points, axis=0)
    points[:, 0] *= np.clip(1.7 * height / width, 1, 1.5)  # use more of a landscape screen
    width, height = np.ptp(points, axis=0)
    return _spread(points * math.sqrt(2.2 * len(G) / (width * max(height, width / 8))))


def _by_distances(G: nx.Graph[int]) -> Points:
    """A rough start from the distances to a few vertices, so that rings and grids begin untangled."""
    pivots = range(0, len(G), max(1, len(G) // 16))
    lengths = [nx.single_source_shortest_path_length(G, pivot) for pivot in pivots]
    squares = np.array([[length[v] for length in lengths] for v in G], dtype=float) ** 2
    points = _widest_way(squares - squares.mean(axis=1, keepdims=True))
    jitter = np.random.default_rng(1).uniform(-0.01, 0.01, points.shape)  # twins would coincide
    return np.asarray(points / np.abs(points).max() + jitter)


def _widest_way(points: Points) -> Points:
    centered = points - points.mean(axis=0)
    axes = np.linalg.svd(centered, full_matrices=False).Vh[:2]
    return np.asarray(centered @ axes.T)


def _spread(points: Points) -> Points:
    """Push apart vertices that stand closer than one unit."""
    for _ in range(40):
        pairs = KDTree(points).query_pairs(0.97, output_type="ndarray")
        if not len(pairs):
            break
        gaps = points[pairs[:, 0]] - points[pairs[:, 1]] + 1e-6
        lengths = np.linalg.norm(gaps, axis=1, keepdims=True)
        pushes = gaps / lengths * (1 - lengths) / 2
        np.add.at(points, pairs[:, 0], pushes)
        np.add.at(points, pairs[:, 1], -pushes)
    return points


def _side_by_side(drawings: list[Points]) -> list[Points]:
    """Shift the drawings into rows that together have a landscape shape."""
    sizes = [np.ptp(points, axis=0) + 1.3 for points in drawings]
    row_width = 1.45 * math.sqrt(sum(width * height for width, height in sizes))
    x = y = row_height = 0.0
    shifted = []
    for points, (width, height) in zip(drawings, sizes, strict=True):
        if x + width / 2 > row_width and x:
            x, y, row_height = 0.0, y + row_height, 0.0
        shifted.append(points - points.min(axis=0) + (x, y))
        x, row_height = x + width, max(row_height, height)
    return shifted

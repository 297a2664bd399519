"""The positions that come with a graph are kept as far as they can be read."""

import math
from functools import lru_cache
from statistics import median

import numpy as np

from ...core.graph import Vertex
from ...graphs.named import NamedGraph, Point
from ..geometry import HEIGHT, WIDTH, Points, nearest_distances
from ..layout import Layout
from ..vertex_labels import labels_of
from .building import MAX_SMALL_VERTICES, build_layout
from .forces import push_apart
from .packing import fit_into

CRAMPED = 0.1
"""The usual distance to the nearest vertex, as a share of what it would be if all were spread evenly."""
FARTHEST = 2.5
"""From the middle, in usual distances. An outlier is drawn in to there."""
TOO_CLOSE, ROOMY = 12, 46
"""In points, for two vertices of a small graph. The closest pair decides the size of all."""
MARGIN = 44


def readable_positions(points: Points) -> Points | None:
    """None if most vertices would still be specks on top of one another."""
    if len(points) < 3:
        return points
    if _is_cramped(points) and _is_cramped(points := _without_outliers(points)):
        return None
    if len(points) <= MAX_SMALL_VERTICES and nearest_distances(_on_screen(points)).min() < TOO_CLOSE:
        return push_apart(_on_screen(points) / ROOMY)
    return points


@lru_cache(maxsize=16)
def layout_as_drawn(graph: NamedGraph, radius: float) -> tuple[Layout, float]:
    """Exactly as it was drawn, with vertices of this radius; and the factor by which it was made to fit."""
    points, room = np.array(graph.positions or [(0, 0)], float), np.array([WIDTH, HEIGHT]) - 2 * MARGIN
    scale = min(labels_of(graph).full_radius / radius, *(room / np.maximum(np.ptp(points, axis=0), 1)))
    positions = fit_into(points, (0, 0, WIDTH, HEIGHT), largest=scale).tolist()
    places: dict[Vertex, Point] = {v: (x, y) for v, (x, y) in zip(graph.names, positions, strict=False)}
    return build_layout(graph, places, WIDTH, float(scale * radius)), float(scale)


def _on_screen(points: Points) -> Points:
    return fit_into(points, (0, 0, WIDTH, HEIGHT))


def _is_cramped(points: Points) -> bool:
    evenly = math.sqrt(WIDTH * HEIGHT / len(points))
    return bool(median(nearest_distances(_on_screen(points))) < CRAMPED * evenly)


def _without_outliers(points: Points) -> Points:
    """Each keeps its direction."""
    offsets = points - np.median(points, axis=0)
    distances = np.linalg.norm(offsets, axis=1, keepdims=True) + 1e-12
    return np.asarray(offsets * np.minimum(1, FARTHEST * np.median(distances) / distances))

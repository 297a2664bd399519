"""Positions that come with a graph, from its file or from Draw. They are kept as far as they are readable."""

import math
from statistics import median

import numpy as np

from ...core.graph import Vertex
from ...graphs.named import NamedGraph, Point
from ...graphs.per_graph_cache import cached_per_graph
from ..geometry import HEIGHT, WIDTH, Points, nearest_distances
from ..layout import Layout
from ..vertex_labels import labels_of
from .building import MAX_SMALL_VERTICES, build_layout
from .forces import push_apart
from .packing import fit_into

MIN_RELATIVE_SPACING = 0.1
"""A drawing is cramped if its median spacing is below this share of what an even spread would give."""
MAX_RELATIVE_DISTANCE = 2.5
"""A vertex is an outlier if it lies further from the middle than this many times the median distance."""
TOO_CLOSE, ROOMY = 12, 46
"""Distances in points. A small graph with two vertices too close is spread until its spacing is roomy."""
MARGIN = 44


def readable_positions(points: Points) -> Points | None:
    """Return the positions, corrected if need be, or None if most vertices would overlap anyway."""
    if len(points) < 3:
        return points
    if _is_cramped(points):
        points = _pull_in_outliers(points)
        if _is_cramped(points):
            return None
    # In a small graph, the closest pair decides the size of all vertices.
    if len(points) <= MAX_SMALL_VERTICES and nearest_distances(_on_screen(points)).min() < TOO_CLOSE:
        return push_apart(_on_screen(points) / ROOMY)
    return points


@cached_per_graph
def layout_as_drawn(graph: NamedGraph, radius: float) -> tuple[Layout, float]:
    """Lay out a graph exactly at its positions, with vertices of this radius, and scale it to fit the pane.

    Returns the layout and the scale.
    """
    points = np.array(graph.positions or [(0, 0)], float)
    room = np.array([WIDTH, HEIGHT]) - 2 * MARGIN
    scale = min(labels_of(graph).full_radius / radius, *(room / np.maximum(np.ptp(points, axis=0), 1)))
    positions = fit_into(points, (0, 0, WIDTH, HEIGHT), max_scale=scale).tolist()
    places: dict[Vertex, Point] = {v: (x, y) for v, (x, y) in zip(graph.names, positions, strict=False)}
    return build_layout(graph, places, WIDTH, float(scale * radius)), float(scale)


def _on_screen(points: Points) -> Points:
    return fit_into(points, (0, 0, WIDTH, HEIGHT))


def _is_cramped(points: Points) -> bool:
    evenly = math.sqrt(WIDTH * HEIGHT / len(points))
    return bool(median(nearest_distances(_on_screen(points))) < MIN_RELATIVE_SPACING * evenly)


def _pull_in_outliers(points: Points) -> Points:
    """Move each outlier straight towards the middle, until it is none."""
    offsets = points - np.median(points, axis=0)
    distances = np.linalg.norm(offsets, axis=1, keepdims=True) + 1e-12
    return np.asarray(offsets * np.minimum(1, MAX_RELATIVE_DISTANCE * np.median(distances) / distances))

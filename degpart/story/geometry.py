"""Plane geometry for the pictures: edges that bend around vertices, and regions that enclose them."""

import math
from collections.abc import Iterable, Mapping, Sequence

import numpy as np
from scipy.spatial import ConvexHull, KDTree, QhullError

from ..core.graph import Vertex
from ..graphs.named import Point

Places = Mapping[Vertex, Point]
LARGEST_RADIUS = 19.0


def radius_for(places: Places, share: float = 0.4) -> float:
    """As large as the spacing allows. In a big drawing a few close pairs do not shrink all the rest."""
    if len(places) < 2:
        return LARGEST_RADIUS
    points = list(places.values())
    nearest = KDTree(points).query(points, k=2)[0][:, 1]
    spacing = float(np.percentile(nearest, 0 if len(places) <= 40 else 15))
    return round(min(LARGEST_RADIUS, max(share * spacing, 0.1)), 2)


def control_point(a: Point, b: Point, bend: float) -> Point:
    """The control point of the parabola from a to b whose middle stands `bend` to the left."""
    dx, dy = b[0] - a[0], b[1] - a[1]
    reach = 2 * bend / (math.hypot(dx, dy) or 1)
    return (a[0] + b[0]) / 2 + dy * reach, (a[1] + b[1]) / 2 - dx * reach


def clear_bend(u: Vertex, v: Vertex, places: Places, radius: float) -> float:
    """The gentlest bend that takes the edge from u to v past all other vertices, or else the best one."""
    others = np.array([point for w, point in places.items() if w != u and w != v]).reshape(-1, 2)
    t = np.linspace(0, 1, 40)[:, None]
    a, b = places[u], places[v]
    best = (-1.0, 0.0)
    for bend in (radius * factor for factor in (0, 0.7, -0.7, 1.5, -1.5, 2.3, -2.3, 3.2, -3.2)):
        curve = (1 - t) ** 2 * a + 2 * t * (1 - t) * control_point(a, b, bend) + t**2 * b
        clearance = float(np.linalg.norm(curve[:, None] - others, axis=2).min(initial=math.inf))
        if clearance >= 1.25 * radius:
            return round(bend, 1)
        best = max(best, (clearance, round(bend, 1)), key=lambda option: option[0])
    return best[1]


def corners(vertices: Sequence[Vertex], places: Places) -> list[Vertex]:
    """The vertices on the convex hull, in order around it."""
    try:
        return [vertices[i] for i in ConvexHull([places[v] for v in vertices]).vertices]
    except QhullError:  # all on one line
        return list(
            dict.fromkeys([min(vertices, key=places.__getitem__), max(vertices, key=places.__getitem__)])
        )


def touches(polygon: Sequence[Point], points: Iterable[Point], margin: float) -> bool:
    """Whether one of the points lies in a convex polygon, or within `margin` of it."""
    at = np.array(list(points)).reshape(-1, 1, 2)
    start = np.array(polygon)
    side, offset = np.roll(start, -1, axis=0) - start, at - start
    along = np.clip((offset * side).sum(axis=2) / np.maximum((side**2).sum(axis=1), 1e-9), 0, 1)
    near = np.linalg.norm(offset - along[..., None] * side, axis=2) < margin
    turns = side[:, 0] * offset[..., 1] - side[:, 1] * offset[..., 0]
    return bool(near.any() or (turns > 0).all(axis=1).any() or (turns < 0).all(axis=1).any())

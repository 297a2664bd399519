"""Plane geometry for the pictures: edges that bend around vertices, and regions that enclose them.

An edge is a pair of indices into an array of points. It is drawn as a parabola, and its **bend** is how far
its middle stands to the left of the straight line from its first end to its second.

SciPy has hulls and nearest points too, but it is slow to load, and the site does not have it.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..graphs.named import Point
from .palette import MAX_OUTLINE_RADIUS

Points: TypeAlias = NDArray[np.float64]
Box: TypeAlias = tuple[float, float, float, float]
"""Left, top, right, bottom."""
IndexPair: TypeAlias = tuple[int, int]

WIDTH, HEIGHT = 720, 400
"""The size of the whole picture, in points."""
HALF_A_LINE = 2.5
"""Half the width of the thickest edge."""
MIN_RADIUS = 1.3
_MAX_SAMPLE = 200
_BENDS = (10, 16, 23, 30, 38, 47, 57, 68, 80, 95, 115, 140)
_MAX_BEND_PER_LENGTH = 0.7
_COMFORTABLE_GAP = 2
"""An edge that clears a vertex by this much more than it must is preferred."""


def nearest_distances(points: Points) -> Points:
    """Return the distance from each point to the nearest other. Of many points, only a sample is measured."""
    at = points[:, 0] + 1j * points[:, 1]
    sample = at[:: math.ceil(len(at) / _MAX_SAMPLE)]
    return np.partition(np.abs(sample[:, None] - at), 1)[:, 1]


def radius_for(points: Sequence[Point], largest: float, share: float = 0.4) -> float:
    """Return the radius for vertices at these points: a share of their spacing, and at most `largest`."""
    n = len(points)
    if n < 2:
        return largest
    nearest = np.sort(nearest_distances(np.array(points)))
    # In a large drawing, a few close pairs may overlap rather than shrink all the other vertices.
    spacing = float(nearest[0] if n <= 40 else nearest[int(0.15 * len(nearest))])
    share = share if n <= 64 else 0.3
    leaving_room_for_edges = 88 / math.sqrt(n) if n > 24 else largest
    return round(max(min(largest, share * spacing, leaving_room_for_edges), MIN_RADIUS), 2)


def control_point(a: Point, b: Point, bend: float) -> Point:
    """Return the control point of the parabola from a to b that has this bend."""
    dx, dy = b[0] - a[0], b[1] - a[1]
    factor = 2 * bend / (math.hypot(dx, dy) or 1)
    return (a[0] + b[0]) / 2 + dy * factor, (a[1] + b[1]) / 2 - dx * factor


def parabolas(triples: Sequence[tuple[Point, Point, Point]], pieces: int) -> Points:
    """Return `pieces` + 1 points along each parabola, given its start, its control point and its end."""
    t = np.arange(pieces + 1) / pieces
    weights = np.column_stack([(1 - t) ** 2, 2 * t * (1 - t), t**2])
    return np.asarray(weights @ np.array(triples).reshape(-1, 3, 2))


def curves(a: Point, b: Point, bends: Sequence[float], pieces: int = 20) -> Points:
    """Return points along the edge from a to b, for each of the bends."""
    return parabolas([(a, control_point(a, b, bend), b) for bend in bends], pieces)


def _from_segments(starts: Points, ends: Points, points: Points) -> tuple[Points, Points, Points]:
    """Return x and y of the shortest vector from each segment to each point, and where (0 to 1) it starts."""
    x0, y0 = starts[..., 0, None], starts[..., 1, None]
    dx, dy = ends[..., 0, None] - x0, ends[..., 1, None] - y0
    x, y = points[:, 0] - x0, points[:, 1] - y0
    along = np.clip((x * dx + y * dy) / (dx * dx + dy * dy + 1e-9), 0, 1)
    return x - along * dx, y - along * dy, along


def distances(starts: Points, ends: Points, points: Points) -> Points:
    """Return the distance from each segment to each point."""
    x, y, _ = _from_segments(starts, ends, points)
    return np.asarray(np.sqrt(x * x + y * y))


class Clearances(NamedTuple):
    """The shortest way from each straight edge (the rows) to each vertex (the columns)."""

    vectors: Points
    lengths: Points
    """The length of each vector, which counts as infinite for the edge's own ends."""
    along: Points
    """Where on the edge each vector starts, from 0 at its first end to 1 at its second."""

    @property
    def of_each_edge(self) -> Points:
        """The distance from each edge to the nearest vertex that is not its end."""
        return np.asarray(self.lengths.min(axis=1))


def clearances(points: Points, edges: Sequence[IndexPair]) -> Clearances:
    first, second = np.array(edges).T
    x, y, along = _from_segments(points[first], points[second], points)
    vectors = np.stack([x, y], axis=-1)
    lengths = np.hypot(x, y) + 1e-9
    lengths[np.arange(len(first)), first] = lengths[np.arange(len(first)), second] = np.inf
    return Clearances(vectors, lengths, along)


def clear_bend(
    points: Points, edge: IndexPair, radius: float, width: float, preferred: float = 0
) -> tuple[float, float]:
    """Find a bend near the preferred one that takes an edge past all other vertices.

    Returns the bend, and the largest vertex radius, up to the given one, that the edge then clears.
    """
    a, b = (tuple(points[end]) for end in edge)
    others = np.delete(points, edge, axis=0)
    all_bends = _bends_to_try(math.dist(a, b), preferred)
    for bends in ([preferred], all_bends):  # the preferred one mostly does, and is quicker to test alone
        lines = curves(a, b, bends)
        gaps = distances(lines[:, :-1], lines[:, 1:], others)
        cleared = _largest_radius(gaps.min(axis=(1, 2), initial=1e3))
        cleared[_leaves_the_picture(lines, width).any(axis=(1, 2))] = 0
        for enough in (radius + _COMFORTABLE_GAP, radius):
            if cleared.max() >= enough:
                return bends[int((cleared >= enough).argmax())], radius
    return all_bends[int(cleared.argmax())], float(cleared.max())


def _bends_to_try(length: float, preferred: float) -> list[float]:
    """Return bends for an edge of this length: those on the preferred side first, and the nearest first."""
    sizes = [size for size in _BENDS if size < _MAX_BEND_PER_LENGTH * length]

    def departure(bend: float) -> tuple[bool, float]:
        leaves_its_side = preferred != 0 and bend * preferred <= 0
        return leaves_its_side, abs(bend - preferred)

    return sorted({preferred, 0.0, *(side * size for size in sizes for side in (1, -1))}, key=departure)


def _largest_radius(gaps: Points) -> Points:
    """Return the largest radius of a vertex whose center has this gap to an edge."""
    return (gaps - HALF_A_LINE - 0.5) / MAX_OUTLINE_RADIUS


def _leaves_the_picture(points: Points, width: float) -> NDArray[np.bool_]:
    return (points < 3) | (points > (width - 3, HEIGHT - 3))


@lru_cache(maxsize=256)
def route_edges(
    positions: tuple[Point, ...], edges: tuple[tuple[IndexPair, float], ...], radius: float, width: float
) -> tuple[tuple[float, ...], float]:
    """Bend the edges around the vertices. Each edge comes with its preferred bend.

    Returns the bends, and the largest vertex radius, up to the given one, at which no edge touches a vertex.
    """
    if not edges:
        return (), radius
    points = np.array(positions)
    gaps = clearances(points, [edge for edge, _ in edges]).of_each_edge
    are_clear = (_largest_radius(gaps) >= radius + _COMFORTABLE_GAP) & ~_leaves_the_picture(
        points, width
    ).any()
    bends, radii = [], []
    for (edge, preferred), is_clear in zip(edges, are_clear, strict=True):
        stays_straight = is_clear and not preferred
        bend, cleared = (
            (preferred, radius) if stays_straight else clear_bend(points, edge, radius, width, preferred)
        )
        bends.append(bend)
        radii.append(cleared)
    return tuple(bends), min(radii)


def convex_hull(points: Sequence[Point]) -> list[int]:
    """Return the indices of the points on the convex hull, in order around it (Andrew's monotone chain)."""
    if len(points) <= 3:
        return list(range(len(points)))

    def turns_left(*corner: int) -> bool:
        (ax, ay), (bx, by), (cx, cy) = (points[i] for i in corner)
        return (bx - ax) * (cy - ay) > (by - ay) * (cx - ax)

    def half_hull(indices: list[int]) -> list[int]:
        chain: list[int] = []
        for i in indices:
            while len(chain) > 1 and not turns_left(*chain[-2:], i):
                chain.pop()
            chain.append(i)
        return chain[:-1]

    from_the_left = sorted(range(len(points)), key=points.__getitem__)
    return half_hull(from_the_left) + half_hull(from_the_left[::-1])


def touches(polygon: Sequence[Point], points: Points, margin: float) -> bool:
    """Return whether one of the points lies in a convex polygon, or within `margin` of it."""
    starts = np.array(polygon)
    ends = np.roll(starts, -1, axis=0)
    near = distances(starts, ends, points) < margin
    sides = _sides(starts, ends, points)
    inside = (sides > 0).all(axis=0) | (sides < 0).all(axis=0)
    return bool(near.any() or inside.any())


def count_crossings(points: Points, edges: Sequence[IndexPair]) -> int:
    """Return how many pairs of straight edges cross."""
    first, second = np.array(edges).reshape(-1, 2).T
    sides = _sides(points[first], points[second], points)
    separates_the_ends = sides[:, first] * sides[:, second] < -1e-9
    return int((separates_the_ends & separates_the_ends.T).sum()) // 2


def _sides(starts: Points, ends: Points, points: Points) -> Points:
    """Return the cross product for each segment and point. Its sign is the side on which the point lies."""
    along = (ends - starts)[:, None]
    to_point = points - starts[:, None]
    return np.asarray(along[..., 0] * to_point[..., 1] - along[..., 1] * to_point[..., 0])


def overlap(a: Box, b: Box) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def box_around(center: Point, size: Point) -> Box:
    (x, y), (width, height) = center, size
    return x - width / 2, y - height / 2, x + width / 2, y + height / 2

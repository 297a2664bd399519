"""Plane geometry for the pictures: edges that bend around vertices, and regions that enclose them.

SciPy has hulls and nearest points too, but loading it would delay the first picture by a quarter of a second.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..graphs.named import Point
from .palette import MAX_OUTLINE_RADIUS

Points: TypeAlias = NDArray[np.float64]
Box: TypeAlias = tuple[float, float, float, float]
"""Left, top, right, bottom."""
IndexPair: TypeAlias = tuple[int, int]

WIDTH, HEIGHT = 720, 400
"""The whole picture, in points."""
HALF_A_LINE = 2.5
_LARGEST_SAMPLE = 200
_BENDS = (10, 16, 23, 30, 38, 47, 57, 68, 80, 95, 115, 140)


def nearest_distances(points: Points) -> Points:
    """The distance from each point to the nearest other. Among many, a sample stands for all."""
    at = points[:, 0] + 1j * points[:, 1]
    sample = at[:: math.ceil(len(at) / _LARGEST_SAMPLE)]
    return np.partition(np.abs(sample[:, None] - at), 1)[:, 1]


def radius_for(points: Sequence[Point], largest: float, share: float = 0.4) -> float:
    """As large as the spacing allows. In a big drawing a few close pairs do not shrink all the rest."""
    if len(points) < 2:
        return largest
    nearest = np.sort(nearest_distances(np.array(points)))
    spacing = float(nearest[0 if len(points) <= 40 else int(0.15 * len(nearest))])
    share = share if len(points) <= 64 else 0.3
    leaving_room_for_edges = 88 / math.sqrt(len(points)) if len(points) > 24 else largest
    return round(max(min(largest, share * spacing, leaving_room_for_edges), 1.3), 2)


def control_point(a: Point, b: Point, bend: float) -> Point:
    """The control point of the parabola from a to b whose middle stands `bend` to the left."""
    dx, dy = b[0] - a[0], b[1] - a[1]
    reach = 2 * bend / (math.hypot(dx, dy) or 1)
    return (a[0] + b[0]) / 2 + dy * reach, (a[1] + b[1]) / 2 - dx * reach


def parabolas(triples: Sequence[tuple[Point, Point, Point]], pieces: int) -> Points:
    """For each start, control point and end, points along the curve."""
    t = np.arange(pieces + 1) / pieces
    weights = np.column_stack([(1 - t) ** 2, 2 * t * (1 - t), t**2])
    return np.asarray(weights @ np.array(triples).reshape(-1, 3, 2))


def curves(a: Point, b: Point, bends: Sequence[float], pieces: int = 20) -> Points:
    return parabolas([(a, control_point(a, b, bend), b) for bend in bends], pieces)


def away_from(starts: Points, ends: Points, points: Points) -> tuple[Points, Points, Points]:
    """For each segment and point: the way between them as x and y, and how far along that begins."""
    x0, y0 = starts[..., 0, None], starts[..., 1, None]
    dx, dy = ends[..., 0, None] - x0, ends[..., 1, None] - y0
    x, y = points[:, 0] - x0, points[:, 1] - y0
    along = np.clip((x * dx + y * dy) / (dx * dx + dy * dy + 1e-9), 0, 1)
    return x - along * dx, y - along * dy, along


def distances(starts: Points, ends: Points, points: Points) -> Points:
    """From each segment to each point."""
    x, y, _ = away_from(starts, ends, points)
    return np.asarray(np.sqrt(x * x + y * y))


def clearances(points: Points, links: Sequence[IndexPair]) -> tuple[Points, Points, Points]:
    """For each straight link and other point: the way between them, its length, and its start."""
    first, second = np.array(links).T
    x, y, along = away_from(points[first], points[second], points)
    ways, lengths = np.stack([x, y], axis=-1), np.hypot(x, y) + 1e-9
    lengths[np.arange(len(first)), first] = lengths[np.arange(len(first)), second] = np.inf
    return ways, lengths, along


def clear_bend(
    positions: Points, link: IndexPair, radius: float, width: float, wish: float = 0
) -> tuple[float, float]:
    """A bend near the wish that takes a link past all other vertices, and the largest radius it clears."""
    a, b = (tuple(positions[end]) for end in link)
    others = np.delete(positions, link, axis=0)
    bends = [0.0, *(side * bend for bend in _BENDS if bend < 0.7 * math.dist(a, b) for side in (1, -1))]

    def departure(bend: float) -> tuple[bool, float]:
        leaves_its_side = wish != 0 and bend * wish <= 0
        return leaves_its_side, abs(bend - wish)

    bends = sorted({wish, *bends}, key=departure)
    for tried in ([wish], bends):
        lines = curves(a, b, tried)
        gaps = distances(lines[:, :-1], lines[:, 1:], others)
        cleared = _largest_radius(gaps.min(axis=(1, 2), initial=1e3))
        cleared[_leaves_the_picture(lines, width).any(axis=(1, 2))] = 0
        for enough in (radius + 2, radius):
            if cleared.max() >= enough:
                return tried[int((cleared >= enough).argmax())], radius
    return bends[int(cleared.argmax())], float(cleared.max())


def _largest_radius(gaps: Points) -> Points:
    return (gaps - HALF_A_LINE - 0.5) / MAX_OUTLINE_RADIUS


def _leaves_the_picture(points: Points, width: float) -> NDArray[np.bool_]:
    return (points < 3) | (points > (width - 3, HEIGHT - 3))


@lru_cache(maxsize=256)
def route_edges(
    positions: tuple[Point, ...], wishes: tuple[tuple[IndexPair, float], ...], radius: float, width: float
) -> tuple[tuple[float, ...], float]:
    """A bend for each link, and the largest radius up to the given one at which none touches a vertex."""
    if not wishes:
        return (), radius
    points = np.array(positions)
    gaps = clearances(points, [link for link, _ in wishes])[1].min(axis=1)
    are_clear = (_largest_radius(gaps) >= radius + 2) & ~_leaves_the_picture(points, width).any()
    found = [
        (wish, radius) if is_clear and not wish else clear_bend(points, link, radius, width, wish)
        for (link, wish), is_clear in zip(wishes, are_clear, strict=True)
    ]
    return tuple(bend for bend, _ in found), min(cleared for _, cleared in found)


def convex_hull(points: Sequence[Point]) -> list[int]:
    """The indices of the points on the convex hull, in order around it."""
    if len(points) <= 3:
        return list(range(len(points)))

    def turns_left(*corner: int) -> bool:
        (ax, ay), (bx, by), (cx, cy) = map(points.__getitem__, corner)
        return (bx - ax) * (cy - ay) > (by - ay) * (cx - ax)

    def side(way: list[int]) -> list[int]:
        chain: list[int] = []
        for i in way:
            while len(chain) > 1 and not turns_left(*chain[-2:], i):
                chain.pop()
            chain.append(i)
        return chain[:-1]

    from_the_left = sorted(range(len(points)), key=points.__getitem__)
    return side(from_the_left) + side(from_the_left[::-1])


def touches(polygon: Sequence[Point], points: Points, margin: float) -> bool:
    """Whether one of the points lies in a convex polygon, or within `margin` of it."""
    starts = np.array(polygon)
    ends = np.roll(starts, -1, axis=0)
    near = distances(starts, ends, points) < margin
    turns = _turns(starts, ends, points)
    return bool(near.any() or (turns > 0).all(axis=0).any() or (turns < 0).all(axis=0).any())


def count_crossings(points: Points, links: Sequence[IndexPair]) -> int:
    """How many pairs of straight links cross."""
    first, second = np.array(links).reshape(-1, 2).T
    turns = _turns(points[first], points[second], points)
    straddles = turns[:, first] * turns[:, second] < -1e-9
    return int((straddles & straddles.T).sum()) // 2


def _turns(starts: Points, ends: Points, points: Points) -> Points:
    side, offset = (ends - starts)[:, None], points - starts[:, None]
    return np.asarray(side[..., 0] * offset[..., 1] - side[..., 1] * offset[..., 0])


def overlap(a: Box, b: Box) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def box_around(center: Point, size: Point) -> Box:
    (x, y), (width, height) = center, size
    return x - width / 2, y - height / 2, x + width / 2, y + height / 2

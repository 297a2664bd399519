"""Arranges several drawings side by side, and scales a drawing into a box."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..geometry import Box, Points


def side_by_side(drawings: Sequence[Points], aspect: float, gap: float) -> list[Points]:
    """Shift the drawings into rows that together are about `aspect` times as wide as high."""
    if not drawings:
        return []
    points = np.concatenate(drawings)
    starts = np.cumsum([0, *map(len, drawings[:-1])])
    lows = np.minimum.reduceat(points, starts)
    sizes = (np.maximum.reduceat(points, starts) - lows + gap).tolist()
    ideal = math.sqrt(aspect * sum(width * height for width, height in sizes))
    options = [_in_rows(sizes, ideal * factor) for factor in (0.7, 0.85, 1, 1.15, 1.3, 1.6, 2)]
    best = min(options, key=lambda option: max(option.width, aspect * option.height))
    return [drawing + shift for drawing, shift in zip(drawings, best.corners - lows, strict=True)]


class _Packing(NamedTuple):
    corners: list[tuple[float, float]]
    """The upper left corner of each rectangle."""
    width: float
    height: float


def _in_rows(sizes: list[tuple[float, float]], room: float) -> _Packing:
    """Put rectangles into rows, beginning a new row whenever one would be wider than `room`."""
    x = y = row_height = widest = 0.0
    corners = []
    for width, height in sizes:
        if x and x + width > room:
            x = 0.0
            y = y + row_height
            row_height = 0.0
        corners.append((x, y))
        x = x + width
        row_height = max(row_height, height)
        widest = max(widest, x)
    return _Packing(corners, widest, y + row_height)


def fit_into(points: Points, box: Box, stretch: float = 1, max_scale: float = math.inf) -> Points:
    """Scale points into the middle of a box.

    One axis may be scaled up to `stretch` times as much as the other.
    """
    low, high = np.array(box[:2]), np.array(box[2:])
    scales = np.minimum((high - low) / np.maximum(np.ptp(points, axis=0), 1e-9), max_scale)
    middle = (points.min(axis=0) + points.max(axis=0)) / 2
    return np.asarray((points - middle) * np.minimum(scales, stretch * scales.min()) + (low + high) / 2)

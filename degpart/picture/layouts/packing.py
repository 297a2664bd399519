"""Several drawings, in which vertices stand about one unit apart, side by side."""

import math
from collections.abc import Sequence

import numpy as np

from ..geometry import Points


def side_by_side(drawings: Sequence[Points], aspect: float, gap: float) -> list[Points]:
    """The drawings in rows that together are about `aspect` times as wide as high."""
    if not drawings:
        return []
    points, starts = np.concatenate(drawings), np.cumsum([0, *map(len, drawings[:-1])])
    lows = np.minimum.reduceat(points, starts)
    sizes = (np.maximum.reduceat(points, starts) - lows + gap).tolist()
    ideal = math.sqrt(aspect * sum(width * height for width, height in sizes))
    options = [_in_rows(sizes, ideal * factor) for factor in (0.7, 0.85, 1, 1.15, 1.3, 1.6, 2)]
    corners, _, _ = min(options, key=lambda option: max(option[1], aspect * option[2]))
    return [drawing + shift for drawing, shift in zip(drawings, corners - lows, strict=True)]


def _in_rows(sizes: list[tuple[float, float]], room: float) -> tuple[list[tuple[float, float]], float, float]:
    """The corner of each, and the width and height of all."""
    x = y = row_height = widest = 0.0
    corners = []
    for width, height in sizes:
        if x and x + width > room:
            x, y, row_height = 0.0, y + row_height, 0.0
        corners.append((x, y))
        x, row_height = x + width, max(row_height, height)
        widest = max(widest, x)
    return corners, widest, y + row_height


def fit_into(
    points: Points, box: tuple[float, float, float, float], stretch: float = 1, largest: float = math.inf
) -> Points:
    """Scaled into the middle of a box, one way up to `stretch` times as much as the other."""
    low, high = np.array(box[:2]), np.array(box[2:])
    scales = np.minimum((high - low) / np.maximum(np.ptp(points, axis=0), 1e-9), largest)
    middle = (points.min(axis=0) + points.max(axis=0)) / 2
    return np.asarray((points - middle) * np.minimum(scales, stretch * scales.min()) + (low + high) / 2)

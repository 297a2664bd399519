"""Positions for the graphs that come with a drawing of their own."""

import math
from collections.abc import Iterable
from typing import TypeVar

from .named import Point

T = TypeVar("T")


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

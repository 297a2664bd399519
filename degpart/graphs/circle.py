"""Positions for the graphs that come with a drawing of their own."""

import math
from collections.abc import Iterable, Sequence
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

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


def hung_within(face: Sequence[int], stiffness: NDArray[np.float64], turn: float = 0) -> NDArray[np.float64]:
    """Tutte's drawing: the face stands on a circle, and the rest where their springs balance."""
    springs, fixed = np.diag(stiffness.sum(axis=1)) - stiffness, np.zeros((len(stiffness), 2))
    springs[list(face)] = np.eye(len(stiffness))[list(face)]
    fixed[list(face)] = list(on_circle(face, turn=turn).values())
    return np.asarray(np.linalg.solve(springs, fixed))

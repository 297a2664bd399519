"""Positions on a circle, and positions inside a circle whose vertices are fixed."""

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
    """Space the vertices evenly around a circle, clockwise on a screen, where y grows downwards.

    The first is at the top, or `turn` of a full turn past it: 0.25 puts it on the right.
    """
    ring = list(vertices)
    angles = (math.tau * (turn + i / len(ring)) for i in range(len(ring)))
    return {
        v: (center[0] + radius * math.sin(angle), center[1] - radius * math.cos(angle))
        for v, angle in zip(ring, angles, strict=True)
    }


def tutte_positions(
    face: Sequence[int], stiffness: NDArray[np.float64], turn: float = 0
) -> NDArray[np.float64]:
    """Return Tutte's drawing, as x and y for each vertex 0, 1, ….

    The vertices of `face` are fixed on the unit circle, starting `turn` of a full turn past the top. Each
    edge uv is a spring of strength `stiffness[u, v]`, and the others rest where their springs balance.
    """
    # Row v is a linear equation for the position of v: that its forces cancel, or that it is on the circle.
    equations = np.diag(stiffness.sum(axis=1)) - stiffness
    right_side = np.zeros((len(stiffness), 2))
    equations[list(face)] = np.eye(len(stiffness))[list(face)]
    right_side[list(face)] = list(on_circle(face, turn=turn).values())
    return np.asarray(np.linalg.solve(equations, right_side))

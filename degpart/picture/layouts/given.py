"""The positions that come with a graph are kept as far as they can be read."""

import math
from statistics import median

import numpy as np

from ..geometry import HEIGHT, WIDTH, Points, to_the_nearest
from .arranging import MOST_SMALL_VERTICES
from .forces import spread
from .packing import fitted

CRAMPED = 0.1
"""The usual distance to the nearest vertex, as a share of what it would be if all were spread evenly."""
FARTHEST = 2.5
"""From the middle, in usual distances. An outlier is drawn in to there."""
TOO_CLOSE, ROOMY = 12, 46
"""In points, for two vertices of a small graph. The closest pair decides the size of all."""


def made_readable(points: Points) -> Points | None:
    """None if most vertices would still be specks on top of one another."""
    if len(points) < 3:
        return points
    if _is_cramped(points) and _is_cramped(points := _without_outliers(points)):
        return None
    if len(points) <= MOST_SMALL_VERTICES and to_the_nearest(_on_screen(points)).min() < TOO_CLOSE:
        return spread(_on_screen(points) / ROOMY)
    return points


def _on_screen(points: Points) -> Points:
    return fitted(points, (0, 0, WIDTH, HEIGHT))


def _is_cramped(points: Points) -> bool:
    evenly = math.sqrt(WIDTH * HEIGHT / len(points))
    return bool(median(to_the_nearest(_on_screen(points))) < CRAMPED * evenly)


def _without_outliers(points: Points) -> Points:
    """Each keeps its direction."""
    offsets = points - np.median(points, axis=0)
    distances = np.linalg.norm(offsets, axis=1, keepdims=True) + 1e-12
    return np.asarray(offsets * np.minimum(1, FARTHEST * np.median(distances) / distances))

"""Where things stand in one pane of the picture."""

from dataclasses import dataclass

import numpy as np

from ..core.graph import Vertex
from ..graphs.lazy import lazy
from ..graphs.named import Point
from .geometry import Box, IndexPair, Points, control_point, parabolas
from .primitives import Annotation

OVERVIEW_WIDTH, CLOSE_UP_WIDTH = 290, 430
"""The widths of the two panes, where the picture has two."""
MAX_ROUTED_VERTICES = 64
"""Up to this many vertices, edges bend around vertices and labels keep off edges."""


@dataclass(frozen=True, eq=False)
class LayoutGeometry:
    """A layout with its seats still empty. Thousands of close-ups can share one."""

    width: float
    positions: tuple[Point, ...]
    radius: float
    bends: dict[IndexPair, float]
    """How far the middle of each stands to the left, on the way from its first seat to its second."""
    is_close_up: bool
    induced: bool = False
    """Whether the links are all the edges among the vertices seated."""
    annotations: tuple[Annotation, ...] = ()
    occupied: tuple[Box, ...] = ()
    """By the text of the pins."""
    legible: bool = False
    """Every vertex is named, and no edge touches a vertex that is not its end."""

    @lazy
    def points(self) -> Points:
        return np.array(self.positions).reshape(-1, 2)

    @lazy
    def extent(self) -> tuple[float, float]:
        """Left and right of the graph, with room for rings and tags."""
        xs, margin = np.concatenate([self.points, self.edge_points])[:, 0], self.radius + 30
        return (xs.min() - margin, xs.max() + margin) if self.positions else (0, self.width)

    @lazy
    def edge_points(self) -> Points:
        links = self.bends.items() if len(self.positions) <= MAX_ROUTED_VERTICES else ()
        ends = ((self.positions[i], self.positions[j], bend) for (i, j), bend in links)
        return parabolas([(a, control_point(a, b, bend), b) for a, b, bend in ends], 20).reshape(-1, 2)


class Layout:
    def __init__(self, geometry: LayoutGeometry, cast: tuple[Vertex, ...]) -> None:
        self.geometry, self.vertices = geometry, cast
        self.index_of = {v: index for index, v in enumerate(cast)}

    def __contains__(self, v: Vertex) -> bool:
        return v in self.index_of

    @property
    def places(self) -> dict[Vertex, Point]:
        return dict(zip(self.vertices, self.geometry.positions, strict=True))

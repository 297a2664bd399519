"""A layout: which vertices one pane of the picture shows, and where."""

from dataclasses import dataclass

import numpy as np

from ..core.graph import Vertex
from ..graphs.lazy import lazy
from ..graphs.named import Point
from .geometry import Box, IndexPair, Points, control_point, parabolas
from .primitives import Annotation

OVERVIEW_WIDTH, CLOSE_UP_WIDTH = 290, 430
"""The widths of the two panes, in a picture that has two."""
MAX_ROUTED_VERTICES = 64
"""Up to this many vertices, edges bend around vertices and labels keep off edges."""
_MARGIN_FOR_TAGS = 30


@dataclass(frozen=True, eq=False)
class LayoutGeometry:
    """The positions and edges of a layout, without its vertices. Thousands of close-ups can share one."""

    width: float
    positions: tuple[Point, ...]
    radius: float
    """The radius of every vertex."""
    bends: dict[IndexPair, float]
    """The edges, as pairs of indices into `positions`, each with its bend as geometry.py defines it."""
    is_close_up: bool
    induced: bool = False
    """Whether all of the graph's edges among the layout's vertices are drawn."""
    annotations: tuple[Annotation, ...] = ()
    """What belongs to the layout itself, such as headings and names."""
    occupied: tuple[Box, ...] = ()
    """The boxes that the annotations' text covers, which labels must avoid."""
    legible: bool = False
    """Whether every vertex shows its name, and no edge touches a vertex that is not its end."""

    @lazy
    def points(self) -> Points:
        """The positions as an array."""
        return np.array(self.positions).reshape(-1, 2)

    @lazy
    def extent(self) -> tuple[float, float]:
        """The least and the greatest x of the graph, with a margin for rings and tags."""
        if not self.positions:
            return 0, self.width
        xs = np.concatenate([self.points, self.edge_points])[:, 0]
        margin = self.radius + _MARGIN_FOR_TAGS
        return xs.min() - margin, xs.max() + margin

    @lazy
    def edge_points(self) -> Points:
        """Sample points along all edges. A large layout has none, since its labels may cover edges."""
        edges = self.bends.items() if len(self.positions) <= MAX_ROUTED_VERTICES else ()
        ends = ((self.positions[i], self.positions[j], bend) for (i, j), bend in edges)
        return parabolas([(a, control_point(a, b, bend), b) for a, b, bend in ends], 20).reshape(-1, 2)


class Layout:
    """A geometry together with the vertex that stands at each of its positions."""

    def __init__(self, geometry: LayoutGeometry, vertices: tuple[Vertex, ...]) -> None:
        self.geometry = geometry
        self.vertices = vertices
        self.index_of = {v: index for index, v in enumerate(vertices)}

    def __contains__(self, v: Vertex) -> bool:
        return v in self.index_of

    @property
    def places(self) -> dict[Vertex, Point]:
        """The position of each vertex."""
        return dict(zip(self.vertices, self.geometry.positions, strict=True))

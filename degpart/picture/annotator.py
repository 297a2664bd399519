"""Collects the annotations of one pane, and finds each label a place that is clear of the earlier ones."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol

import numpy as np

from ..graphs.named import Point
from .geometry import HEIGHT, Box, box_around, overlap
from .layout import Layout
from .primitives import LABELS, SMALLEST_TEXT, Anchor, Annotation, Shapes
from .vertex_labels import VertexLabels

Direction = tuple[int, int]
"""One of the eight directions, as the signs of x and y. y grows downwards."""
ABOVE, BELOW, LEFT, RIGHT = (0, -1), (0, 1), (-1, 0), (1, 0)
BELOW_FIRST = (BELOW, ABOVE, RIGHT, LEFT, (1, 1), (-1, 1), (1, -1), (-1, -1))
ABOVE_FIRST = tuple((x, -y) for x, y in BELOW_FIRST)
CORNERS_FIRST = ((1, -1), (-1, -1), (1, 1), (-1, 1), ABOVE, RIGHT, LEFT, BELOW)
NEAR, ANYWHERE = (0, 18, 38), (0, 18, 38, 60, 85, 115, 150, 190)
"""The gaps, in points, that are tried between a label and its vertex."""

# The cost of a place for a label is in units of one sample point of an edge that the label covers.
_COST_OF_COVERING_A_VERTEX = 1000.0
_MAX_COST_OF_COVERING_EDGES = 12
_GAP_PER_UNIT_COST, _DIRECTIONS_PER_UNIT_COST = 3, 4


class Mark(Protocol):
    """Something that is drawn on a pane besides its vertices and edges."""

    def draw(self, annotator: Annotator) -> None:
        """Add the mark's annotations, for those of its vertices that the pane shows."""


class LabelPlace(NamedTuple):
    direction: Direction
    gap: float
    """How much further out than necessary the label stands. If not 0, a line leads to its vertex."""


def label_center(direction: Direction, distance: float, size: Point) -> Point:
    """Return the center of a box whose nearest side or corner stands this far from the origin."""
    x, y = direction
    along_each_axis = distance / math.hypot(x, y)
    return x * (along_each_axis + size[0] / 2), y * (along_each_axis + size[1] / 2)


class Annotator:
    def __init__(self, layout: Layout, labels: VertexLabels) -> None:
        self.layout = layout
        self.geometry = layout.geometry
        self.labels = labels
        self.annotations: list[Annotation] = []
        self.occupied = list(self.geometry.occupied)
        """The boxes that text covers so far."""
        self.line_points = self.geometry.edge_points
        """Sample points of the edges and other lines, which a label should not cover."""
        self.all_labels_fit = True
        """Whether every label so far has found a place that covers no vertex."""

    def with_marks(self, marks: Iterable[Mark]) -> Annotator:
        """Return a copy on which the marks are drawn too."""
        copy = Annotator(self.layout, self.labels)
        copy.annotations = [*self.annotations]
        copy.occupied = [*self.occupied]
        copy.line_points = self.line_points
        copy.all_labels_fit = self.all_labels_fit
        for mark in marks:
            mark.draw(copy)
        return copy

    @property
    def extent(self) -> tuple[int, int]:
        """The least and the greatest x of the graph and all text, within the pane."""
        xs = [*self.geometry.extent, *(x for left, _, right, _ in self.occupied for x in (left, right))]
        return math.floor(max(0, min(xs))), math.ceil(min(self.geometry.width, max(xs)))

    def annotate(self, shapes: Shapes, *anchors: Anchor, level: int = LABELS, zoom: float = 0) -> None:
        self.annotations.append(Annotation(shapes, anchors, level, zoom))

    def place_label(
        self,
        around: Point,
        distance: float,
        size: Point,
        directions: Sequence[Direction],
        gaps: Sequence[float] = ANYWHERE,
    ) -> LabelPlace | None:
        """Reserve the cheapest place for a label at least `distance` from a point, or return None.

        A label never covers other text. Small gaps and early directions are cheaper.
        """
        best = None
        least_cost = math.inf
        for gap in gaps:
            for rank, direction in enumerate(directions):
                cost = gap / _GAP_PER_UNIT_COST + rank / _DIRECTIONS_PER_UNIT_COST
                if cost >= least_cost:
                    break
                dx, dy = label_center(direction, distance + gap, size)
                box = box_around((around[0] + dx, around[1] + dy), size)
                if not self._is_free(box):
                    continue
                cost += self._cost_of_covering(box)
                if cost < least_cost:
                    best = (LabelPlace(direction, gap), box)
                    least_cost = cost
        if least_cost >= _COST_OF_COVERING_A_VERTEX:
            self.all_labels_fit = False
        if best is None:
            return None
        place, box = best
        self.occupied.append(box)
        return place

    def _is_free(self, box: Box) -> bool:
        left, top, right, bottom = box
        is_in_the_pane = left >= 1 and top >= 1 and right < self.geometry.width and bottom < HEIGHT
        return is_in_the_pane and not any(overlap(box, other) for other in self.occupied)

    def _cost_of_covering(self, box: Box) -> float:
        radius = self.geometry.radius
        vertices_are_mere_dots = radius * (self.labels.size_inside or 1.2) < SMALLEST_TEXT - 1
        if vertices_are_mere_dots:
            return 0
        left, top, right, bottom = box
        x, y = self.geometry.points.T
        dx, dy = np.minimum(np.maximum(x, left), right) - x, np.minimum(np.maximum(y, top), bottom) - y
        vertices = np.count_nonzero(dx * dx + dy * dy < (0.95 * radius) ** 2)
        x, y = self.line_points.T
        line_points = np.count_nonzero((x > left) & (x < right) & (y > top) & (y < bottom))
        return float(
            _COST_OF_COVERING_A_VERTEX * vertices + min(int(line_points), _MAX_COST_OF_COVERING_EDGES)
        )

"""One pane while marks are put on it. It finds room for each label, clear of those before."""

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
BELOW_FIRST = ((0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, 1), (1, -1), (-1, -1))
ABOVE_FIRST = tuple((x, -y) for x, y in BELOW_FIRST)
CORNERS_FIRST = ((1, -1), (-1, -1), (1, 1), (-1, 1), (0, -1), (1, 0), (-1, 0), (0, 1))
NEAR, ANYWHERE = (0, 18, 38), (0, 18, 38, 60, 85, 115, 150, 190)
ON_A_VERTEX = 1000.0


class Mark(Protocol):
    def draw(self, annotator: Annotator) -> None:
        """Pin stamps to the sheet, for those of the mark's vertices that it shows."""


class LabelPlace(NamedTuple):
    direction: Direction
    gap: float
    """Beyond the least. A label with a gap needs a line to its vertex."""


def label_center(direction: Direction, distance: float, size: Point) -> Point:
    """The center of a box whose nearest side or corner stands this far from the origin."""
    x, y = direction
    reach = distance / math.hypot(x, y)
    return x * (reach + size[0] / 2), y * (reach + size[1] / 2)


class Annotator:
    def __init__(self, layout: Layout, vertex_labels: VertexLabels) -> None:
        self.layout, self.geometry, self.labels = layout, layout.geometry, vertex_labels
        self.annotations: list[Annotation] = []
        self.occupied = list(self.geometry.occupied)
        self.lines = self.geometry.edge_points
        """Points on the lines that a label should not cover."""
        self.all_labels_fit = True
        """Whether every label has found a good place."""

    def with_marks(self, marks: Iterable[Mark]) -> Annotator:
        """A copy with these drawn on it."""
        annotator = Annotator(self.layout, self.labels)
        annotator.annotations, annotator.occupied, annotator.all_labels_fit = (
            [*self.annotations],
            [*self.occupied],
            self.all_labels_fit,
        )
        annotator.lines = self.lines
        for mark in marks:
            mark.draw(annotator)
        return annotator

    @property
    def extent(self) -> tuple[int, int]:
        xs = [*self.geometry.extent, *(x for box in self.occupied for x in box[::2])]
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
        """The best place for a label. It is never on other text, and seldom on a vertex or an edge."""
        best, least = None, math.inf
        for gap in gaps:
            for rank, direction in enumerate(directions):
                if (cost := gap / 3 + rank / 4) >= least:
                    break
                dx, dy = label_center(direction, distance + gap, size)
                box = box_around((around[0] + dx, around[1] + dy), size)
                if self._is_free(box) and (cost := cost + self._clutter(box)) < least:
                    best, least = (LabelPlace(direction, gap), box), cost
        self.all_labels_fit &= least < ON_A_VERTEX
        if best is None:
            return None
        self.occupied.append(best[1])
        return best[0]

    def _is_free(self, box: Box) -> bool:
        inside = box[0] >= 1 and box[1] >= 1 and box[2] < self.geometry.width and box[3] < HEIGHT
        return inside and not any(overlap(box, other) for other in self.occupied)

    def _clutter(self, box: Box) -> float:
        geometry = self.geometry
        if geometry.radius * (self.labels.inside or 1.2) < SMALLEST_TEXT - 1:  # mere dots may be covered
            return 0
        left, top, right, bottom = box
        x, y = geometry.points.T
        dx, dy = np.minimum(np.maximum(x, left), right) - x, np.minimum(np.maximum(y, top), bottom) - y
        covered = np.count_nonzero(dx * dx + dy * dy < (0.95 * geometry.radius) ** 2)
        x, y = self.lines.T
        crossed = np.count_nonzero((x > left) & (x < right) & (y > top) & (y < bottom))
        return float(ON_A_VERTEX * covered + min(int(crossed), 12))

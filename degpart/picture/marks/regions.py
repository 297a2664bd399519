"""Marks on several vertices: a tinted region behind a set, or a dashed line between two non-neighbors."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ...core.graph import Vertex
from ..annotator import ABOVE_FIRST, Annotator
from ..geometry import clear_bend, control_point, convex_hull, curves, touches
from ..layout import MAX_ROUTED_VERTICES, Layout
from ..primitives import (
    LINE_UNIT,
    LINES,
    POINT,
    RADIUS,
    TINTS,
    Disc,
    Length,
    Line,
    Path,
    Primitive,
    Shapes,
    Text,
    at_anchors,
    offset,
)
from ..typography import text_size
from .labels import HiddenCount, center_and_leader_line

_MAX_LABELED_REGIONS = 4
_GROUPS_TRIED = 3
"""Vertices are grouped from left to right, so only the last few groups are near enough to be worth a try."""


@dataclass(frozen=True, eq=False)
class Region:
    """A tint on the convex hull of some vertices. Other vertices may lie on it too."""

    vertices: Sequence[Vertex]
    label: str = ""
    highlighted: bool = True
    """Whether the tint is violet rather than gray."""
    margin: float = 1.4
    """How far the tint reaches beyond the vertices' centers, in radii."""
    in_close_ups: bool = False
    """Whether close-ups show the region. They have few of a block's vertices, whose hull would mislead."""
    color: str = ""
    """Another color for the border and the label. The palettes must have it with the ending "-tint" too."""

    @property
    def _border_and_fill(self) -> tuple[str, str]:
        if self.color:
            return self.color, f"{self.color}-tint"
        return ("focus", "glow") if self.highlighted else ("edge", "tint")

    def draw(self, annotator: Annotator) -> None:
        layout, geometry = annotator.layout, annotator.geometry
        if geometry.is_close_up and not self.in_close_ups:
            return
        shown = [layout.index_of[v] for v in self.vertices if v in layout]
        if not shown:
            return
        hull = [shown[i] for i in convex_hull([geometry.positions[index] for index in shown])]
        annotator.annotate(_tint(len(hull), *self._border_and_fill, self.margin), *hull, level=TINTS)
        if self.label:
            self._add_label(annotator, hull)

    def _add_label(self, annotator: Annotator, hull: list[int]) -> None:
        """Write the label near the middle of the hull's top side, tied to the topmost vertex."""
        positions, radius = annotator.geometry.positions, annotator.geometry.radius
        topmost = min(hull, key=lambda index: positions[index][1])
        top_x, top_y = positions[topmost]
        top_side = [x for x, y in (positions[index] for index in hull) if y < top_y + radius]
        shift = (min(top_side) + max(top_side)) / 2 - top_x
        size = (text_size(self.label, 18)[0] + 4, 20)
        distance = self.margin * radius + 4
        if place := annotator.place_label(
            (top_x + shift, top_y), distance, size, ABOVE_FIRST, (0, 8, 18, 38)
        ):
            center, _ = center_and_leader_line(place._replace(gap=place.gap + 4), self.margin, size)
            at = offset(center.x + round(shift / radius, 2) * RADIUS, center.y)
            color = self.color or ("focus" if self.highlighted else "muted")
            annotator.annotate((Text(at, self.label, 18 * POINT, color, halo=True),), topmost)


@lru_cache(maxsize=256)
def _tint(corners: int, border: str, fill: str, margin: float) -> Shapes:
    """Return a polygon through the anchors, widened by the margin, on a slightly wider one as its border."""

    def widened(color: str, by: Length) -> Primitive[Length]:
        return (
            Path(at_anchors(corners), color, Line(color, 2 * by))
            if corners > 1
            else Disc(offset(), by, color)
        )

    width = margin * RADIUS + 3 * POINT
    return widened(border, width + 1.3 * POINT), widened(fill, width)


@dataclass(frozen=True, eq=False)
class Enclosure:
    """A tint on exactly these vertices. It is split into several regions if one would take in others."""

    vertices: Sequence[Vertex]
    label: str
    is_backdrop: bool = False
    """Whether the tint is gray and wider, so that another enclosure can lie on it."""
    clearance: float = 0.95
    """The least distance, in radii, from the tint to the center of any other vertex."""

    def draw(self, annotator: Annotator) -> None:
        margin = 1.7 if self.is_backdrop else 1.35
        groups = _convex_groups(annotator.layout, self.vertices, margin + self.clearance)
        for number, group in enumerate(groups):
            label = self.label if number < _MAX_LABELED_REGIONS else ""
            Region(group, label, not self.is_backdrop, margin, in_close_ups=True).draw(annotator)
        HiddenCount(self.vertices, f"in {self.label}" if len(self.label) == 1 else "here").draw(annotator)


def _convex_groups(layout: Layout, vertices: Sequence[Vertex], radii: float) -> list[list[Vertex]]:
    """Split the shown vertices of a set into groups whose hulls stay `radii` away from all other vertices."""
    geometry, index_of = layout.geometry, layout.index_of
    members = sorted((v for v in vertices if v in layout), key=lambda v: geometry.positions[index_of[v]])
    if not members:
        return []
    others = np.delete(geometry.points, [index_of[v] for v in members], axis=0)

    def avoids_the_others(group: list[Vertex]) -> bool:
        points = [geometry.positions[index_of[v]] for v in group]
        return not touches([points[i] for i in convex_hull(points)], others, radii * geometry.radius)

    if avoids_the_others(members):
        return [members]
    groups: list[list[Vertex]] = []
    for v in members:
        if group := next(
            (group for group in groups[-_GROUPS_TRIED:] if avoids_the_others([*group, v])), None
        ):
            group.append(v)
        else:
            groups.append([v])
    return groups


_DASHED = Line("alert", 1.5 * LINE_UNIT + 1.3 * POINT, (6 * POINT, 7 * POINT))


@dataclass(frozen=True)
class NonEdge:
    """A dashed line between two vertices that are not adjacent."""

    u: Vertex
    v: Vertex

    def draw(self, annotator: Annotator) -> None:
        layout, geometry = annotator.layout, annotator.geometry
        if self.u not in layout or self.v not in layout:
            return
        first, second = layout.index_of[self.u], layout.index_of[self.v]
        a, b = geometry.positions[first], geometry.positions[second]
        bend = 0.0
        if a[0] == b[0]:  # in a column it bends left, away from the column's edges, unless names stand there
            side = -1 if geometry.is_close_up and not annotator.labels.are_inside else 1
            bend = side * math.copysign(2.4 * geometry.radius, a[1] - b[1])
        if len(geometry.positions) <= MAX_ROUTED_VERTICES:
            bend, _ = clear_bend(geometry.points, (first, second), geometry.radius, geometry.width, bend)
            annotator.line_points = np.concatenate([annotator.line_points, curves(a, b, [bend], 60)[0]])
        line = Path(at_anchors(3), line=_DASHED, curved=True)
        annotator.annotate((line,), first, control_point(a, b, bend), second, level=LINES)

"""Marks that tie vertices together: a tint behind some, or a non-edge between two."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ...core.graph import Vertex
from ..annotator import ABOVE_FIRST, Annotator
from ..geometry import clear_bend, control_point, convex_hull, curves, touches
from ..layout import MAX_ROUTED_VERTICES
from ..primitives import (
    LINE_UNIT,
    LINES,
    POINT,
    RADIUS,
    TINTS,
    Disc,
    Line,
    Path,
    Shapes,
    Text,
    at_anchors,
    offset,
)
from ..typography import text_size
from .labels import HiddenCount, label_at


@dataclass(frozen=True, eq=False)
class Region:
    """A tint on the convex hull of some vertices."""

    vertices: Sequence[Vertex]
    label: str = ""
    lit: bool = True
    margin: float = 1.4
    in_close_ups: bool = False
    """A close-up shows few of a block's vertices, and their hull would mislead."""

    def draw(self, annotator: Annotator) -> None:
        if annotator.geometry.is_close_up and not self.in_close_ups:
            return
        positions = [annotator.layout.index_of[v] for v in self.vertices if v in annotator.layout]
        hull = [
            positions[i] for i in convex_hull([annotator.geometry.positions[index] for index in positions])
        ]
        if hull:
            annotator.annotate(_tint(len(hull), self.lit, self.margin), *hull, level=TINTS)
        if hull and self.label:
            self._add_label(annotator, hull)

    def _add_label(self, annotator: Annotator, hull: list[int]) -> None:
        positions, radius = annotator.geometry.positions, annotator.geometry.radius
        size = text_size(self.label, 18)[0] + 4, 20
        top = min(hull, key=lambda index: positions[index][1])
        level = [positions[index][0] for index in hull if positions[index][1] < positions[top][1] + radius]
        shift = (min(level) + max(level)) / 2 - positions[top][0]
        above = positions[top][0] + shift, positions[top][1]
        if room := annotator.place_label(above, self.margin * radius + 4, size, ABOVE_FIRST, (0, 8, 18, 38)):
            center, _ = label_at(room._replace(gap=room.gap + 4), self.margin, size)
            at = offset(center.x + round(shift / radius, 2) * RADIUS, center.y)
            color = "focus" if self.lit else "muted"
            annotator.annotate((Text(at, self.label, 18 * POINT, color, halo=True),), top)


@lru_cache(maxsize=256)
def _tint(anchors: int, lit: bool, margin: float) -> Shapes:
    reach = margin * RADIUS + 3 * POINT
    rim, fill = ("focus", "glow") if lit else ("edge", "tint")
    return tuple(
        Path(at_anchors(anchors), color, Line(color, 2 * reach))
        if anchors > 1
        else Disc(offset(), reach, color)
        for color, reach in ((rim, reach + 1.3 * POINT), (fill, reach))
    )


@dataclass(frozen=True, eq=False)
class Enclosure:
    """A tint on these vertices and no others, in as few regions as will do."""

    vertices: Sequence[Vertex]
    label: str
    is_backdrop: bool = False
    """Gray and wider, so that another can lie on it."""
    clearance: float = 0.95
    """In radii, from the tint to the center of any other vertex."""

    def draw(self, annotator: Annotator) -> None:
        geometry, index_of = annotator.geometry, annotator.layout.index_of
        members = sorted(
            (v for v in self.vertices if v in index_of), key=lambda v: geometry.positions[index_of[v]]
        )
        if not members:
            return
        margin = 1.7 if self.is_backdrop else 1.35
        others = np.delete(geometry.points, [index_of[v] for v in members], axis=0)

        def is_clean(group: list[Vertex]) -> bool:
            points = [geometry.positions[index_of[v]] for v in group]
            return not touches(
                [points[i] for i in convex_hull(points)], others, (margin + self.clearance) * geometry.radius
            )

        groups = [members] if is_clean(members) else _in_groups(members, is_clean)
        for number, group in enumerate(groups):
            label = self.label if number < 4 else ""
            Region(group, label, not self.is_backdrop, margin, in_close_ups=True).draw(annotator)
        HiddenCount(self.vertices, f"in {self.label}" if self.label else "here").draw(annotator)


def _in_groups(members: list[Vertex], is_clean: Callable[[list[Vertex]], bool]) -> list[list[Vertex]]:
    groups: list[list[Vertex]] = []
    for v in members:
        if home := next((group for group in groups[-3:] if is_clean([*group, v])), None):
            home.append(v)
        else:
            groups.append([v])
    return groups


@dataclass(frozen=True)
class NonEdge:
    u: Vertex
    v: Vertex

    def draw(self, annotator: Annotator) -> None:
        if self.u not in annotator.layout or self.v not in annotator.layout:
            return
        geometry, link = (
            annotator.geometry,
            (annotator.layout.index_of[self.u], annotator.layout.index_of[self.v]),
        )
        a, b = (geometry.positions[index] for index in link)
        # Within a column it goes to the left, clear of the column's edges, unless names stand there.
        side = -1 if geometry.is_close_up and not annotator.labels.inside else 1
        bend = side * math.copysign(2.4 * geometry.radius, a[1] - b[1]) if a[0] == b[0] else 0
        if len(geometry.positions) <= MAX_ROUTED_VERTICES:
            bend, _ = clear_bend(geometry.points, link, geometry.radius, geometry.width, bend)
            annotator.lines = np.concatenate([annotator.lines, curves(a, b, [bend], 60)[0]])
        dashed = Path(
            at_anchors(3),
            line=Line("alert", 1.5 * LINE_UNIT + 1.3 * POINT, (6 * POINT, 7 * POINT)),
            curved=True,
        )
        annotator.annotate((dashed,), link[0], control_point(a, b, bend), link[1], level=LINES)

"""Marks at one vertex: a spotlight, a tag, a name, a count of others like it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from ...core.graph import Vertex
from ...graphs.named import Point
from ..annotator import (
    ANYWHERE,
    BELOW_FIRST,
    CORNERS_FIRST,
    NEAR,
    Annotator,
    Direction,
    LabelPlace,
    label_center,
)
from ..primitives import (
    NAME,
    POINT,
    RADIUS,
    RINGS,
    Disc,
    Length,
    Line,
    Offset,
    Path,
    Shapes,
    Text,
    offset,
)
from ..typography import text_size
from ..vertex_labels import NAME_SIZE

_RIM = 1.35
"""In radii: a name keeps clear of any outline."""
_OFF_THE_SPOTLIGHT = tuple(gap + 9 for gap in ANYWHERE)


def _plate(center: Offset[Length], size: tuple[Length, Length], color: str, rounding: Length) -> Path[Length]:
    """A rectangle whose corners are rounded by its own outline."""
    dx, dy = (side / 2 - rounding for side in size)
    points = (offset(center.x + i * dx, center.y + j * dy) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
    return Path(tuple(points), color, Line(color, 2 * rounding))


@dataclass(frozen=True)
class LocatorRing:
    """Finds the subject for the eye, among hundreds of dots."""

    vertex: Vertex

    def draw(self, annotator: Annotator) -> None:
        if self.vertex in annotator.layout:
            annotator.annotate(_SPOTLIGHT, annotator.layout.index_of[self.vertex], level=RINGS)


_SPOTLIGHT: Shapes = tuple(
    Disc(offset(), 1.3 * RADIUS + 6 * POINT, line=Line(color, width * POINT))
    for color, width in (("paper", 6), ("focus", 3))
)


def label_at(room: LabelPlace, radii: float, size: Point) -> tuple[Offset[Length], Shapes]:
    """The center of a label that stands `radii` and its gap from a vertex, and the line that leads to it."""
    x, y = (part / math.hypot(*room.direction) for part in room.direction)
    dx, dy = label_center(room.direction, room.gap, size)
    rim, corner = (radii * RADIUS + gap * POINT for gap in (0, room.gap))
    leader = Path((offset(x * rim, y * rim), offset(x * corner, y * corner)), line=Line("muted", POINT))
    return offset(x * rim + dx * POINT, y * rim + dy * POINT), (leader,) if room.gap else ()


@dataclass(frozen=True)
class Tag:
    """A role such as z, or a count, on a vertex's shoulder."""

    vertex: Vertex
    text: str
    crowded: bool = False
    """Among many in a dense pane, it shrinks with its vertex and looks for no room."""

    def draw(self, annotator: Annotator) -> None:
        if (index := annotator.layout.index_of.get(self.vertex)) is None:
            return
        if self.crowded:
            annotator.annotate(corner_tag(self.text), index)
            return
        size, radius = 17 if annotator.geometry.radius >= 15 else 15, annotator.geometry.radius
        box, gaps = (_ems(self.text) * size, 1.24 * size), ANYWHERE if radius > 8 else _OFF_THE_SPOTLIGHT
        if room := annotator.place_label(
            annotator.geometry.positions[index], radius, box, CORNERS_FIRST, gaps
        ):
            center, leader = label_at(room, 1, box)
            annotator.annotate((*leader, *_tag(self.text, center, size * POINT, "focus")), index)


def _ems(text: str) -> float:
    return text_size(text, 1)[0] + 0.6


def _tag(text: str, center: Offset[Length], size: Length, color: str) -> Shapes:
    plate = _plate(center, (_ems(text) * size, 1.24 * size), color, 0.4 * size)
    return plate, Text(center, text, size, "paper")


def corner_tag(text: str, side: int = 1, size: Length = RADIUS, color: str = "focus") -> Shapes:
    """Above a vertex, to its right or with −1 to its left, whatever else is there."""
    return _tag(
        text, offset(side * (0.7 * RADIUS + _ems(text) / 2 * size), -0.6 * (RADIUS + size)), size, color
    )


@dataclass(frozen=True, eq=False)
class HiddenCount:
    """Where a set is drawn in part, the count of the rest, such as "+2 more in X"."""

    vertices: Sequence[Vertex]
    words: str

    def draw(self, annotator: Annotator) -> None:
        positions = [annotator.layout.index_of[v] for v in self.vertices if v in annotator.layout]
        if not 0 < len(positions) < len(self.vertices):
            return
        text = f"+{len(self.vertices) - len(positions):,} more {self.words}"
        lowest = max(positions, key=lambda index: annotator.geometry.positions[index][1])
        size = text_size(text, 16)[0] + 4, 20
        if room := annotator.place_label(
            annotator.geometry.positions[lowest], _RIM * annotator.geometry.radius, size, BELOW_FIRST
        ):
            center, leader = label_at(room, _RIM, size)
            annotator.annotate((*leader, Text(center, text, 16 * POINT, "focus", halo=True)), lowest)


@dataclass(frozen=True)
class NameLabel:
    """A vertex's name beside it."""

    vertex: Vertex
    manner: Literal["near", "anywhere", "boxed", "if it fits"] = "near"
    directions: Sequence[Direction] = BELOW_FIRST

    def draw(self, annotator: Annotator) -> None:
        if (index := annotator.layout.index_of.get(self.vertex)) is None:
            return
        width, height = text_size(annotator.labels.in_picture[self.vertex], NAME_SIZE)
        boxed = self.manner == "boxed"
        size = 4 * math.ceil(width / 4) + (12 if boxed else 6), round(height) + (6 if boxed else 2)
        gaps = {"near": NEAR, "boxed": _OFF_THE_SPOTLIGHT, "if it fits": (0,)}.get(self.manner, ANYWHERE)
        if room := annotator.place_label(
            annotator.geometry.positions[index], _RIM * annotator.geometry.radius, size, self.directions, gaps
        ):
            annotator.annotate(_boxed_name(room, size) if boxed else name_shapes(room), index)


def name_shapes(room: LabelPlace) -> Shapes:
    """It is aligned to the side nearest its vertex, so one stamp serves for names of any size."""
    x, y = room.direction
    center, leader = label_at(room, _RIM, (6, 2))
    align = {-1: "right", 0: "center", 1: "left"}[x]
    return *leader, Text(center, NAME, NAME_SIZE * POINT, align=align, bold=False, halo=True, hang=y)


@lru_cache(maxsize=1024)
def _boxed_name(room: LabelPlace, size: Point) -> Shapes:
    center, leader = label_at(room, _RIM, size)
    plates = (
        _plate(center, ((size[0] - inset) * POINT, (size[1] - inset) * POINT), color, (7 - inset / 2) * POINT)
        for color, inset in (("focus", 0), ("paper", 3))
    )
    return *leader, *plates, Text(center, NAME, NAME_SIZE * POINT, bold=False)

"""Marks at one vertex: a ring to find it by, a tag, its name, or the number of similar vertices left out."""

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
from ..primitives import NAME, POINT, RADIUS, RINGS, Disc, Length, Line, Offset, Path, Shapes, Text, offset
from ..typography import text_size
from ..vertex_labels import NAME_SIZE

_NAME_DISTANCE = 1.35
"""The distance, in radii, from a vertex's center at which a text clears every shape of vertex."""
_BEYOND_A_LOCATOR_RING = tuple(gap + 9 for gap in ANYWHERE)
_TAG_HEIGHT = 1.24
"""The height of a tag's background, in ems."""
_LOCATOR_RING: Shapes = tuple(
    Disc(offset(), 1.3 * RADIUS + 6 * POINT, line=Line(color, width * POINT))
    for color, width in (("paper", 6), ("focus", 3))
)


@dataclass(frozen=True)
class LocatorRing:
    """A bold ring by which the eye finds one vertex among hundreds."""

    vertex: Vertex

    def draw(self, annotator: Annotator) -> None:
        if self.vertex in annotator.layout:
            annotator.annotate(_LOCATOR_RING, annotator.layout.index_of[self.vertex], level=RINGS)


@dataclass(frozen=True)
class Tag:
    """A short text on a colored background beside a vertex: a role such as z, or a count."""

    vertex: Vertex
    text: str
    crowded: bool = False
    """Whether the tag is one of many in a dense pane. It then shrinks with its vertex, and may overlap."""

    def draw(self, annotator: Annotator) -> None:
        if (index := annotator.layout.index_of.get(self.vertex)) is None:
            return
        if self.crowded:
            annotator.annotate(corner_tag(self.text), index)
            return
        position = annotator.geometry.positions[index]
        radius = annotator.geometry.radius
        font_size = 17 if radius >= 15 else 15
        size = _tag_width(self.text) * font_size, _TAG_HEIGHT * font_size
        gaps = ANYWHERE if radius > 8 else _BEYOND_A_LOCATOR_RING  # such small vertices get locator rings
        if place := annotator.place_label(position, radius, size, CORNERS_FIRST, gaps):
            center, leader_line = center_and_leader_line(place, 1, size)
            annotator.annotate(
                (*leader_line, *_tag_shapes(self.text, center, font_size * POINT, "focus")), index
            )


@dataclass(frozen=True, eq=False)
class HiddenCount:
    """A label such as "+2 more in X", for a set of which the pane shows only some vertices."""

    vertices: Sequence[Vertex]
    words: str
    """What follows "more"."""

    def draw(self, annotator: Annotator) -> None:
        layout = annotator.layout
        positions = annotator.geometry.positions
        shown = [layout.index_of[v] for v in self.vertices if v in layout]
        if not 0 < len(shown) < len(self.vertices):
            return
        text = f"+{len(self.vertices) - len(shown):,} more {self.words}"
        lowest = max(shown, key=lambda index: positions[index][1])
        size = (text_size(text, 16)[0] + 4, 20)
        distance = _NAME_DISTANCE * annotator.geometry.radius
        if place := annotator.place_label(positions[lowest], distance, size, BELOW_FIRST):
            center, leader_line = center_and_leader_line(place, _NAME_DISTANCE, size)
            annotator.annotate((*leader_line, Text(center, text, 16 * POINT, "focus", halo=True)), lowest)


_NAME_GAPS = {"near": NEAR, "anywhere": ANYWHERE, "boxed": _BEYOND_A_LOCATOR_RING, "if it fits": (0,)}


@dataclass(frozen=True)
class NameLabel:
    """A vertex's name, written beside it."""

    vertex: Vertex
    manner: Literal["near", "anywhere", "boxed", "if it fits"] = "near"
    """How far from its vertex the name may go. A boxed name gets a frame, to stand out in a dense drawing."""
    directions: Sequence[Direction] = BELOW_FIRST

    def draw(self, annotator: Annotator) -> None:
        if (index := annotator.layout.index_of.get(self.vertex)) is None:
            return
        width, height = text_size(annotator.labels.in_picture[self.vertex], NAME_SIZE)
        is_boxed = self.manner == "boxed"
        padding_x, padding_y = (12, 6) if is_boxed else (6, 2)
        size = 4 * math.ceil(width / 4) + padding_x, round(height) + padding_y  # rounded, to share shapes
        position = annotator.geometry.positions[index]
        distance = _NAME_DISTANCE * annotator.geometry.radius
        if place := annotator.place_label(position, distance, size, self.directions, _NAME_GAPS[self.manner]):
            annotator.annotate(_boxed_name(place, size) if is_boxed else name_shapes(place), index)


def center_and_leader_line(place: LabelPlace, radii: float, size: Point) -> tuple[Offset[Length], Shapes]:
    """Return the center of a label at `radii` plus its gap from a vertex, and the line across the gap."""
    x, y = (sign / math.hypot(*place.direction) for sign in place.direction)
    dx, dy = label_center(place.direction, place.gap, size)
    near, far = (radii * RADIUS + gap * POINT for gap in (0, place.gap))
    line = Path((offset(x * near, y * near), offset(x * far, y * far)), line=Line("muted", POINT))
    return offset(x * near + dx * POINT, y * near + dy * POINT), (line,) if place.gap else ()


def corner_tag(text: str, side: int = 1, size: Length = RADIUS, color: str = "focus") -> Shapes:
    """Return a tag at the upper right of a vertex, or with side −1 at its upper left, whatever it covers."""
    center = offset(side * (0.7 * RADIUS + _tag_width(text) / 2 * size), -0.6 * (RADIUS + size))
    return _tag_shapes(text, center, size, color)


def name_shapes(place: LabelPlace) -> Shapes:
    """Return a vertex's name at a place. It is aligned towards the vertex, so any name fits these shapes."""
    x, y = place.direction
    center, leader_line = center_and_leader_line(place, _NAME_DISTANCE, (6, 2))
    align = {-1: "right", 0: "center", 1: "left"}[x]
    return *leader_line, Text(center, NAME, NAME_SIZE * POINT, align=align, bold=False, halo=True, hang=y)


def _tag_width(text: str) -> float:
    """Return the width of a tag's background, in ems."""
    return text_size(text, 1)[0] + 0.6


def _tag_shapes(text: str, center: Offset[Length], size: Length, color: str) -> Shapes:
    background = _rounded_rectangle(center, (_tag_width(text) * size, _TAG_HEIGHT * size), color, 0.4 * size)
    return background, Text(center, text, size, "paper")


@lru_cache(maxsize=1024)
def _boxed_name(place: LabelPlace, size: Point) -> Shapes:
    center, leader_line = center_and_leader_line(place, _NAME_DISTANCE, size)
    width, height = size
    frame = _rounded_rectangle(center, (width * POINT, height * POINT), "focus", 7 * POINT)
    inside = _rounded_rectangle(center, ((width - 3) * POINT, (height - 3) * POINT), "paper", 5.5 * POINT)
    return *leader_line, frame, inside, Text(center, NAME, NAME_SIZE * POINT, bold=False)


def _rounded_rectangle(
    center: Offset[Length], size: tuple[Length, Length], color: str, rounding: Length
) -> Path[Length]:
    """Return a smaller rectangle with a thick outline of the same color, whose corners are round."""
    dx, dy = (side / 2 - rounding for side in size)
    corners = (offset(center.x + i * dx, center.y + j * dy) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
    return Path(tuple(corners), color, Line(color, 2 * rounding))

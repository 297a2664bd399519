"""Every kind of mark, as primitives. What is defined here appears on the canvas, in SVG and in TikZ."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np

from ...core.graph import Vertex
from ...graphs.named import Point
from ..geometry import Box, box_around, clear_bend, control_point, corners, curves, touches
from ..lettering import NAME_SIZE, extent
from ..palette import OUTLINES
from ..plan import MOST_ROUTED
from ..primitives import CONTROL, END, LINES, MIDDLE, NAME, POINT, RADIUS, RINGS, START, TINTS, Anchor, Disc, Length, Line, Path, Primitive, Spot, Stamp, Text
from ..sheet import ABOVE_FIRST, ANYWHERE, BELOW_FIRST, CORNERS_FIRST, NEAR, Direction, Room, Sheet, beside

PEN = 0.048 * RADIUS + 0.22 * POINT
"""The unit of lines, which grow thinner as the vertices grow smaller."""
DIMMED = 0.4


def spot(x: Length = 0, y: Length = 0, anchor: int = 0) -> Spot[Length]:
    return Spot(x, y, anchor)


def _through(anchors: int) -> tuple[Spot[Length], ...]:
    return tuple(spot(anchor=anchor) for anchor in range(anchors))


def _plate(center: Spot[Length], size: tuple[Length, Length], color: str, rounding: Length) -> Path[Length]:
    """A rectangle whose corners are rounded by its own outline."""
    dx, dy = (side / 2 - rounding for side in size)
    points = (spot(center.x + i * dx, center.y + j * dy) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
    return Path(tuple(points), color, Line(color, 2 * rounding))


# Vertices and edges


class VertexLook(NamedTuple):
    fill: str = "paper"
    ink: str = "ink"
    shape: str = "circle"
    ring: str = ""
    dim: bool = False
    added: bool = False
    tag: str = ""
    part: str = ""
    """The part's name. With `note`, it says in words what the rest says in paint."""
    note: str = ""

    @property
    def rank(self) -> int:
        """Higher ranks are drawn later."""
        return bool(self.ring) - self.dim

    def stamp(self, name_size: float) -> Stamp:
        return _vertex(self._replace(tag="", part="", note=""), name_size)


@lru_cache(maxsize=1024)
def _vertex(look: VertexLook, name_size: float) -> Stamp:
    opacity = DIMMED if look.dim else 1
    rim = Line("ink", 1.4 * PEN if look.fill == "paper" else 0.085 * RADIUS)
    if look.added:
        rim = Line("added", 3 * PEN, (0.1 * PEN, 4.5 * PEN))
    stamp = [outline(look.shape, RADIUS, "paper")] * look.dim
    stamp.append(outline(look.shape, RADIUS, look.fill, rim, opacity))
    if name_size:
        stamp.append(Text(spot(), NAME, name_size * RADIUS, look.ink, opacity=0.6 if look.dim else 1))
    if look.ring:
        stamp.append(Disc(spot(), 1.3 * RADIUS + 2 * POINT, line=Line(look.ring, 2.7 * PEN)))
    return tuple(stamp)


def outline(
    shape: str, radius: Length, fill: str, line: Line[Length] | None = None, opacity: float = 1
) -> Primitive[Length]:
    points = tuple(spot(x * radius, y * radius) for x, y in OUTLINES[shape])
    return Path(points, fill, line, opacity) if points else Disc(spot(), radius, fill, line, opacity)


_CURVE = tuple(spot(anchor=anchor) for anchor in (START, CONTROL, END))


class EdgeLook(NamedTuple):
    color: str = "edge"
    width: float = 1.7
    """In pens. Wider edges are drawn later."""
    arrow: int = 0
    """1 points from the start to the end, −1 the other way."""
    added: bool = False

    def stamp(self) -> Stamp:
        dots = (0.1 * PEN, (self.width + 3.5) * PEN) if self.added else ()
        line = Line(self.color, (self.width + 0.6 * self.added) * PEN, dots)
        curve = Path(_CURVE, line=line, curved=True)
        size = 6 * PEN * self.arrow  # halfway along, where no vertex hides it
        head = Path(
            (spot(size, 0, MIDDLE), spot(-size, size, MIDDLE), spot(-size, -size, MIDDLE)), self.color
        )
        return (curve, head) if self.arrow else (curve,)


POINTER: dict[str, Stamp] = {
    "picked": (Disc(spot(), 1.3 * RADIUS + 3 * POINT, line=Line("ink", 5 * PEN)),),
    "pointed": (Disc(spot(), 1.3 * RADIUS + 5 * POINT, line=Line("ink", 2.5 * POINT)),),
    "lit": (Path(_CURVE, line=Line("ink", 2 * PEN + 1.5 * POINT), curved=True),),
}
"""What the player adds by itself: for an answer, for the vertex pointed at, and for that vertex's edges."""


# Marks on vertices


@dataclass(frozen=True)
class Spotlight:
    """Finds the subject for the eye, among hundreds of dots."""

    vertex: Vertex

    def draw(self, sheet: Sheet) -> None:
        if self.vertex in sheet.layout:
            sheet.pin(_SPOTLIGHT, sheet.layout.seat_of[self.vertex], level=RINGS)


_SPOTLIGHT: Stamp = tuple(
    Disc(spot(), 1.3 * RADIUS + 6 * POINT, line=Line(color, width * POINT))
    for color, width in (("paper", 6), ("focus", 3))
)


def _label_at(room: Room, radii: float, size: Point) -> tuple[Spot[Length], Stamp]:
    """The center of a label that stands `radii` and its gap from a vertex, and the line that leads to it."""
    x, y = (part / math.hypot(*room.direction) for part in room.direction)
    dx, dy = beside(room.direction, room.gap, size)
    rim, corner = (radii * RADIUS + gap * POINT for gap in (0, room.gap))
    leader = Path((spot(x * rim, y * rim), spot(x * corner, y * corner)), line=Line("muted", POINT))
    return spot(x * rim + dx * POINT, y * rim + dy * POINT), (leader,) * bool(room.gap)


@dataclass(frozen=True)
class Tag:
    """A role such as z, or a count, on a vertex's shoulder."""

    vertex: Vertex
    text: str
    crowded: bool = False
    """Among many in a dense pane, it shrinks with its vertex and looks for no room."""

    def draw(self, sheet: Sheet) -> None:
        if (seat := sheet.layout.seat_of.get(self.vertex)) is None:
            return
        ems = extent(self.text, 1)[0] + 0.6
        if self.crowded:
            center = spot((0.7 + ems / 2) * RADIUS, -1.2 * RADIUS)
            sheet.pin(self._stamp(center, ems, RADIUS), seat)
            return
        size, radius = 17 if sheet.plan.radius >= 15 else 15, sheet.plan.radius
        box, gaps = (ems * size, 1.24 * size), ANYWHERE if radius > 8 else _OFF_THE_SPOTLIGHT
        if room := sheet.take_room(sheet.plan.seats[seat], radius, box, CORNERS_FIRST, gaps):
            center, leader = _label_at(room, 1, box)
            sheet.pin((*leader, *self._stamp(center, ems, size * POINT)), seat)

    def _stamp(self, center: Spot[Length], ems: float, size: Length) -> Stamp:
        plate = _plate(center, (ems * size, 1.24 * size), "focus", 0.4 * size)
        return plate, Text(center, self.text, size, "paper")


@dataclass(frozen=True)
class Name:
    """A vertex's name beside it."""

    vertex: Vertex
    manner: Literal["near", "anywhere", "boxed", "if it fits"] = "near"
    directions: Sequence[Direction] = BELOW_FIRST

    def draw(self, sheet: Sheet) -> None:
        if (seat := sheet.layout.seat_of.get(self.vertex)) is None:
            return
        width, height = extent(sheet.lettering.labels[self.vertex], NAME_SIZE)
        boxed = self.manner == "boxed"
        size = 4 * math.ceil(width / 4) + (12 if boxed else 6), round(height) + (6 if boxed else 2)
        gaps = {"near": NEAR, "boxed": _OFF_THE_SPOTLIGHT, "if it fits": (0,)}.get(self.manner, ANYWHERE)
        if room := sheet.take_room(
            sheet.plan.seats[seat], _RIM * sheet.plan.radius, size, self.directions, gaps
        ):
            sheet.pin(_boxed_name(room, size) if boxed else name_stamp(room), seat)


_RIM, _OFF_THE_SPOTLIGHT = 1.35, tuple(gap + 9 for gap in ANYWHERE)


def name_stamp(room: Room) -> Stamp:
    """It is aligned to the side nearest its vertex, so one stamp serves for names of any size."""
    x, y = room.direction
    center, leader = _label_at(room, _RIM, (6, 2))
    align = {-1: "right", 0: "center", 1: "left"}[x]
    return *leader, Text(center, NAME, NAME_SIZE * POINT, align=align, bold=False, halo=True, hang=y)


@lru_cache(maxsize=1024)
def _boxed_name(room: Room, size: Point) -> Stamp:
    center, leader = _label_at(room, _RIM, size)
    plates = (
        _plate(center, ((size[0] - inset) * POINT, (size[1] - inset) * POINT), color, (7 - inset / 2) * POINT)
        for color, inset in (("focus", 0), ("paper", 3))
    )
    return *leader, *plates, Text(center, NAME, NAME_SIZE * POINT, bold=False)


@dataclass(frozen=True, eq=False)
class Region:
    """A tint on the convex hull of some vertices."""

    vertices: Sequence[Vertex]
    label: str = ""
    lit: bool = True
    margin: float = 1.4
    in_close_ups: bool = False
    """A close-up shows few of a block's vertices, and their hull would mislead."""

    def draw(self, sheet: Sheet) -> None:
        if sheet.plan.is_close_up and not self.in_close_ups:
            return
        seats = [sheet.layout.seat_of[v] for v in self.vertices if v in sheet.layout]
        hull = [seats[i] for i in corners([sheet.plan.seats[seat] for seat in seats])]
        if hull:
            sheet.pin(_tint(len(hull), self.lit, self.margin), *hull, level=TINTS)
        if hull and self.label:
            self._add_label(sheet, hull)

    def _add_label(self, sheet: Sheet, hull: list[int]) -> None:
        seats, radius = sheet.plan.seats, sheet.plan.radius
        size = extent(self.label, 18)[0] + 4, 20
        top = min(hull, key=lambda seat: seats[seat][1])
        level = [seats[seat][0] for seat in hull if seats[seat][1] < seats[top][1] + radius]
        shift = (min(level) + max(level)) / 2 - seats[top][0]
        above = seats[top][0] + shift, seats[top][1]
        if room := sheet.take_room(above, self.margin * radius + 4, size, ABOVE_FIRST, (0, 8, 18, 38)):
            center, _ = _label_at(room._replace(gap=room.gap + 4), self.margin, size)
            at = spot(center.x + round(shift / radius, 2) * RADIUS, center.y)
            color = "focus" if self.lit else "muted"
            sheet.pin((Text(at, self.label, 18 * POINT, color, halo=True),), top)


@lru_cache(maxsize=256)
def _tint(anchors: int, lit: bool, margin: float) -> Stamp:
    reach = margin * RADIUS + 3 * POINT
    rim, fill = ("focus", "glow") if lit else ("edge", "tint")
    return tuple(
        Path(_through(anchors), color, Line(color, 2 * reach)) if anchors > 1 else Disc(spot(), reach, color)
        for color, reach in ((rim, reach + 1.3 * POINT), (fill, reach))
    )


@dataclass(frozen=True, eq=False)
class Enclosure:
    """A tint on these vertices and no others, in as few regions as will do."""

    vertices: Sequence[Vertex]
    label: str

    def draw(self, sheet: Sheet) -> None:
        plan, seat_of = sheet.plan, sheet.layout.seat_of
        members = sorted((v for v in self.vertices if v in seat_of), key=lambda v: plan.seats[seat_of[v]])
        if not members:
            return
        others = np.delete(plan.points, [seat_of[v] for v in members], axis=0)

        def is_clean(group: list[Vertex]) -> bool:
            points = [plan.seats[seat_of[v]] for v in group]
            return not touches([points[i] for i in corners(points)], others, 2.3 * plan.radius)

        groups: list[list[Vertex]] = []
        for v in members:
            if home := next((group for group in groups[-3:] if is_clean([*group, v])), None):
                home.append(v)
            else:
                groups.append([v])
        for number, group in enumerate(groups):
            Region(group, self.label if number < 4 else "", margin=1.35, in_close_ups=True).draw(sheet)


@dataclass(frozen=True)
class NonEdge:
    u: Vertex
    v: Vertex

    def draw(self, sheet: Sheet) -> None:
        if self.u not in sheet.layout or self.v not in sheet.layout:
            return
        plan, link = sheet.plan, (sheet.layout.seat_of[self.u], sheet.layout.seat_of[self.v])
        a, b = (plan.seats[seat] for seat in link)
        # Within a column it goes to the left, clear of the column's edges, unless names stand there.
        side = -1 if plan.is_close_up and not sheet.lettering.inside else 1
        bend = side * math.copysign(2.4 * plan.radius, a[1] - b[1]) if a[0] == b[0] else 0
        if len(plan.seats) <= MOST_ROUTED:
            bend, _ = clear_bend(plan.points, link, plan.radius, plan.width, bend)
            sheet.lines = np.concatenate([sheet.lines, curves(a, b, [bend], 60)[0]])
        dashed = Path(
            _through(3), line=Line("alert", 1.5 * PEN + 1.3 * POINT, (6 * POINT, 7 * POINT)), curved=True
        )
        sheet.pin((dashed,), link[0], control_point(a, b, bend), link[1], level=LINES)


# Marks at fixed places, with which a layout explains itself


class Band(NamedTuple):
    """A backdrop for vertices that belong together."""

    box: Box
    color: str = "panel"
    rounding: float = 14
    rim: str = ""

    def draw(self, sheet: Sheet) -> None:
        left, top, right, bottom = self.box
        width, height = round(right - left), round(bottom - top)
        rounding = min(self.rounding, width / 2, height / 2)
        # Tied to its corners, so that it grows with the zoom.
        inner = left + rounding, top + rounding, right - rounding, bottom - rounding
        points = [(inner[i], inner[j]) for i, j in ((0, 1), (2, 1), (2, 3), (0, 3))]
        rims = [(self.rim, rounding + 1.5)] * bool(self.rim)
        stamp = (
            Path(_through(4), color, Line(color, round(2 * reach / sheet.plan.radius, 2) * RADIUS))
            for color, reach in (*rims, (self.color, rounding))
        )
        sheet.pin(tuple(stamp), *points, level=TINTS)


class Note(NamedTuple):
    at: Point
    text: str
    size: float = 16
    color: str = "muted"
    align: str = "center"

    def draw(self, sheet: Sheet) -> None:
        width, height = extent(self.text, self.size)
        shift = {"left": 0.5, "center": 0, "right": -0.5}[self.align] * width
        sheet.taken.append(box_around((self.at[0] + shift, self.at[1]), (1.06 * width, height)))
        sheet.pin((Text(spot(), self.text, self.size * POINT, self.color, self.align),), self.at)


class Stub(NamedTuple):
    """A line that stands for edges to what is not drawn, or for a link that is no edge of the graph."""

    start: Anchor
    end: Anchor
    color: str = "between"

    def draw(self, sheet: Sheet) -> None:
        sheet.pin((Path(_through(2), line=Line(self.color, 1.8 * POINT)),), self.start, self.end, level=TINTS)


class Swatch(NamedTuple):
    """A part's color and shape, as in the legend."""

    at: Point
    color: str
    shape: str

    def draw(self, sheet: Sheet) -> None:
        sheet.pin((outline(self.shape, 7 * POINT, self.color),), self.at)


def legend_entry(color: str, shape: str, text: str, tone: str, size: float) -> Stamp:
    """For a figure. The player's legend is part of its page."""
    words = Text(spot(18 * POINT), text, size * POINT, tone, "left")
    if shape == "dots":
        dots = Line(color, 3 * POINT, (0.1 * POINT, 5 * POINT))
        return Path((spot(-8 * POINT), spot(9 * POINT)), line=dots), words
    return (outline(shape, 8 * POINT, color), words) if color else (words._replace(at=spot(-6 * POINT)),)

"""Marks that tie vertices together: a tint behind some, or a non-edge between two."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ...core.graph import Vertex
from ..annotator import ABOVE_FIRST, Sheet
from ..geometry import clear_bend, control_point, corners, curves, touches
from ..layout import MOST_ROUTED
from ..primitives import (
    LINES,
    PEN,
    POINT,
    RADIUS,
    TINTS,
    Disc,
    Line,
    Path,
    Stamp,
    Text,
    spot,
    through,
)
from ..typography import extent
from .labels import Remainder, label_at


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
            center, _ = label_at(room._replace(gap=room.gap + 4), self.margin, size)
            at = spot(center.x + round(shift / radius, 2) * RADIUS, center.y)
            color = "focus" if self.lit else "muted"
            sheet.pin((Text(at, self.label, 18 * POINT, color, halo=True),), top)


@lru_cache(maxsize=256)
def _tint(anchors: int, lit: bool, margin: float) -> Stamp:
    reach = margin * RADIUS + 3 * POINT
    rim, fill = ("focus", "glow") if lit else ("edge", "tint")
    return tuple(
        Path(through(anchors), color, Line(color, 2 * reach)) if anchors > 1 else Disc(spot(), reach, color)
        for color, reach in ((rim, reach + 1.3 * POINT), (fill, reach))
    )


@dataclass(frozen=True, eq=False)
class Enclosure:
    """A tint on these vertices and no others, in as few regions as will do."""

    vertices: Sequence[Vertex]
    label: str
    is_backdrop: bool = False
    """Gray and wider, so that another can lie on it."""
    berth: float = 0.95
    """In radii, from the tint to the center of any other vertex."""

    def draw(self, sheet: Sheet) -> None:
        plan, seat_of = sheet.plan, sheet.layout.seat_of
        members = sorted((v for v in self.vertices if v in seat_of), key=lambda v: plan.seats[seat_of[v]])
        if not members:
            return
        margin = 1.7 if self.is_backdrop else 1.35
        others = np.delete(plan.points, [seat_of[v] for v in members], axis=0)

        def is_clean(group: list[Vertex]) -> bool:
            points = [plan.seats[seat_of[v]] for v in group]
            return not touches(
                [points[i] for i in corners(points)], others, (margin + self.berth) * plan.radius
            )

        groups = [members] if is_clean(members) else _in_groups(members, is_clean)
        for number, group in enumerate(groups):
            label = self.label if number < 4 else ""
            Region(group, label, not self.is_backdrop, margin, in_close_ups=True).draw(sheet)
        Remainder(self.vertices, f"in {self.label}" if self.label else "here").draw(sheet)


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
            through(3), line=Line("alert", 1.5 * PEN + 1.3 * POINT, (6 * POINT, 7 * POINT)), curved=True
        )
        sheet.pin((dashed,), link[0], control_point(a, b, bend), link[1], level=LINES)

"""A close-up of one vertex, with its neighbors in groups."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ...core.graph import Vertex
from ...graphs.named import NamedGraph, Point
from ..annotator import Mark, Room, Sheet
from ..geometry import HEIGHT, Box, routed
from ..layout import CLOSE_UP, Layout, Plan
from ..marks.fixed import Band, Note, Stub, Swatch
from ..marks.labels import name_stamp
from ..vertex_labels import WIDEST_NAME, Lettering, lettering_of

MOST_GROUPS = 5
_CENTER_X, _BAND_X, _COLUMN_X, _GAP, _HEADING = 68, 178, 214, 5, 22


class Heading(NamedTuple):
    title: str
    remark: str = ""
    tone: str = "muted"
    color: str = ""
    shape: str = "circle"
    lit: bool = False


class Group(NamedTuple):
    heading: Heading
    members: Sequence[Vertex]


def fan(graph: NamedGraph, center: Vertex, groups: Sequence[Group]) -> Layout:
    """A group too large for its share of the rows ends in "31 more"."""
    inside = lettering_of(graph).inside
    rows = _rows(tuple(len(group.members) for group in groups), bool(inside))
    shown = [
        len(members) if len(members) <= own else own - 1
        for (_, members), own in zip(groups, rows, strict=True)
    ]
    cast = [v for (_, members), number in zip(groups, shown, strict=True) for v in members[:number]]
    outline = ((heading, n, len(members) - n) for (heading, members), n in zip(groups, shown, strict=True))
    return Layout(_plan(tuple(outline), inside), (center, *cast))


@lru_cache(maxsize=1024)
def _rows(sizes: tuple[int, ...], inside: bool) -> list[int]:
    room = HEIGHT - _GAP * (len(sizes) + 1) - (0 if inside else _HEADING * len(sizes))
    rows = [1] * len(sizes)
    for _ in range(room // (46 if inside else 35) - len(sizes)):
        if wanting := [i for i, size in enumerate(sizes) if rows[i] < size]:
            rows[min(wanting, key=rows.__getitem__)] += 1
    return rows


def _heights(needs: list[float]) -> list[float]:
    """As equal as the needs allow, so that the groups keep their place from vertex to vertex."""
    room, heights = float(HEIGHT - _GAP * (len(needs) + 1)), list(needs)
    for done, i in enumerate(sorted(range(len(needs)), key=lambda i: -needs[i])):
        heights[i] = max(needs[i], room / (len(needs) - done))
        room -= heights[i]
    return heights


@lru_cache(maxsize=1024)
def _plan(groups: tuple[tuple[Heading, int, int], ...], inside: float) -> Plan:
    lettering = Lettering({}, inside, {})
    headroom = 0 if inside else _HEADING
    counts = [max(1, shown + bool(hidden)) for _, shown, hidden in groups]
    room = HEIGHT - _GAP - len(groups) * (_GAP + headroom)
    needs = [headroom + min(54, room / sum(counts)) * rows for rows in counts]
    seats: list[Point] = [(_CENTER_X, HEIGHT / 2)]
    marks: list[Mark] = []
    top = float(_GAP)
    for (heading, shown, hidden), height in zip(groups, _heights(needs), strict=True):
        rows = shown + bool(hidden)
        pitch = min(64, (height - headroom) / max(rows, 1))
        ys = [round(top + (headroom + height) / 2 + (row - (rows - 1) / 2) * pitch, 1) for row in range(rows)]
        seats += [(_COLUMN_X, y) for y in ys[:shown]]
        marks += _band(heading, (_BAND_X, top, CLOSE_UP - 6, top + height), bool(inside))
        if hidden:
            more = f"{hidden:,} more" if shown else f"{hidden:,} of them"
            marks += [Stub(0, (_BAND_X + 2, ys[-1])), Note((_BAND_X + 8, ys[-1]), more, 15, align="left")]
        top += height + _GAP
    links = tuple(((0, seat), 0.0) for seat in range(1, len(seats)))
    bends, radius = routed(tuple(seats), links, lettering.full_radius, CLOSE_UP)
    bent = {link: bend for (link, _), bend in zip(links, bends, strict=True)}
    plan = Plan(CLOSE_UP, tuple(seats), radius, bent, is_close_up=True)
    sheet = Sheet(Layout(plan, ()), lettering).with_marks(marks)
    if not inside:
        _add_names(sheet)
    return replace(plan, pins=tuple(sheet.pins), taken=tuple(sheet.taken), legible=True)


def _band(heading: Heading, box: Box, inside: bool) -> list[Mark]:
    left, top, right, bottom = box
    marks: list[Mark] = [Band(box, "glow" if heading.lit else "panel", rim="focus" if heading.lit else "")]
    if inside:  # beside the vertices, on two lines
        x, y = left + 100, (top + bottom) / 2 - (10 if heading.remark else 0)
        remark = Note((x, y + 21), heading.remark, 17, heading.tone, "left")
    else:  # above the names, on one
        x, y = left + 12, top + 14
        remark = Note((right - 10, y), heading.remark, 16, heading.tone, "right")
    if heading.color:
        marks.append(Swatch((x + 8, y), heading.color, heading.shape))
        marks.append(Note((x + 22, y), heading.title, 17, "ink", "left"))
    else:
        marks.append(Note((x, y), heading.title, 15, "muted", "left"))
    return [*marks, remark] if remark.text else marks


def _add_names(sheet: Sheet) -> None:
    """The plan does not know its vertices, so each gets the room that the longest name would take."""
    (x, y), *neighbors = sheet.plan.seats
    sheet.pin(name_stamp(Room((0, -1), 38)), 0)
    sheet.taken.append((x - WIDEST_NAME / 2, y - 92, x + WIDEST_NAME / 2, y - 56))
    for seat, (x, y) in enumerate(neighbors, 1):
        sheet.pin(name_stamp(Room((1, 0), 0)), seat)
        sheet.taken.append((x + 18, y - 17, x + 24 + WIDEST_NAME, y + 17))

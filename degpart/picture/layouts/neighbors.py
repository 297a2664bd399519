"""A close-up of one vertex, with its neighbors in groups."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ...core.graph import Vertex
from ...graphs.named import NamedGraph, Point
from ..annotator import Annotator, LabelPlace, Mark
from ..geometry import HEIGHT, Box, route_edges
from ..layout import CLOSE_UP_WIDTH, Layout, LayoutGeometry
from ..marks.fixed import FixedText, RoundedBox, Segment, Swatch
from ..marks.labels import name_shapes
from ..vertex_labels import MAX_NAME_WIDTH, VertexLabels, labels_of

MAX_GROUPS = 5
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


def neighbors_layout(graph: NamedGraph, center: Vertex, groups: Sequence[Group]) -> Layout:
    """A group too large for its share of the rows ends in "31 more"."""
    inside = labels_of(graph).inside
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
def _plan(groups: tuple[tuple[Heading, int, int], ...], inside: float) -> LayoutGeometry:
    vertex_labels = VertexLabels({}, inside, {})
    headroom = 0 if inside else _HEADING
    counts = [max(1, shown + bool(hidden)) for _, shown, hidden in groups]
    room = HEIGHT - _GAP - len(groups) * (_GAP + headroom)
    needs = [headroom + min(54, room / sum(counts)) * rows for rows in counts]
    positions: list[Point] = [(_CENTER_X, HEIGHT / 2)]
    marks: list[Mark] = []
    top = float(_GAP)
    for (heading, shown, hidden), height in zip(groups, _heights(needs), strict=True):
        rows = shown + bool(hidden)
        pitch = min(64, (height - headroom) / max(rows, 1))
        ys = [round(top + (headroom + height) / 2 + (row - (rows - 1) / 2) * pitch, 1) for row in range(rows)]
        positions += [(_COLUMN_X, y) for y in ys[:shown]]
        marks += _band(heading, (_BAND_X, top, CLOSE_UP_WIDTH - 6, top + height), bool(inside))
        if hidden:
            more = f"{hidden:,} more" if shown else f"{hidden:,} of them"
            marks += [
                Segment(0, (_BAND_X + 2, ys[-1])),
                FixedText((_BAND_X + 8, ys[-1]), more, 15, align="left"),
            ]
        top += height + _GAP
    links = tuple(((0, index), 0.0) for index in range(1, len(positions)))
    bends, radius = route_edges(tuple(positions), links, vertex_labels.full_radius, CLOSE_UP_WIDTH)
    bent = {link: bend for (link, _), bend in zip(links, bends, strict=True)}
    geometry = LayoutGeometry(CLOSE_UP_WIDTH, tuple(positions), radius, bent, is_close_up=True)
    annotator = Annotator(Layout(geometry, ()), vertex_labels).with_marks(marks)
    if not inside:
        _add_names(annotator)
    return replace(
        geometry, annotations=tuple(annotator.annotations), occupied=tuple(annotator.occupied), legible=True
    )


def _band(heading: Heading, box: Box, inside: bool) -> list[Mark]:
    left, top, right, bottom = box
    marks: list[Mark] = [
        RoundedBox(box, "glow" if heading.lit else "panel", rim="focus" if heading.lit else "")
    ]
    if inside:  # beside the vertices, on two lines
        x, y = left + 100, (top + bottom) / 2 - (10 if heading.remark else 0)
        remark = FixedText((x, y + 21), heading.remark, 17, heading.tone, "left")
    else:  # above the names, on one
        x, y = left + 12, top + 14
        remark = FixedText((right - 10, y), heading.remark, 16, heading.tone, "right")
    if heading.color:
        marks.append(Swatch((x + 8, y), heading.color, heading.shape))
        marks.append(FixedText((x + 22, y), heading.title, 17, "ink", "left"))
    else:
        marks.append(FixedText((x, y), heading.title, 15, "muted", "left"))
    return [*marks, remark] if remark.text else marks


def _add_names(annotator: Annotator) -> None:
    """The plan does not know its vertices, so each gets the room that the longest name would take."""
    (x, y), *neighbors = annotator.geometry.positions
    annotator.annotate(name_shapes(LabelPlace((0, -1), 38)), 0)
    annotator.occupied.append((x - MAX_NAME_WIDTH / 2, y - 92, x + MAX_NAME_WIDTH / 2, y - 56))
    for index, (x, y) in enumerate(neighbors, 1):
        annotator.annotate(name_shapes(LabelPlace((1, 0), 0)), index)
        annotator.occupied.append((x + 18, y - 17, x + 24 + MAX_NAME_WIDTH, y + 17))

"""A close-up of one vertex on the left, with its neighbors on the right in a column of titled groups."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ...core.graph import Vertex
from ...graphs.named import NamedGraph, Point
from ..annotator import ABOVE, RIGHT, Annotator, LabelPlace, Mark
from ..geometry import HEIGHT, Box, route_edges
from ..layout import CLOSE_UP_WIDTH, Layout, LayoutGeometry
from ..marks.fixed import FixedText, RoundedBox, Segment, Swatch
from ..marks.labels import name_shapes
from ..vertex_labels import MAX_NAME_WIDTH, VertexLabels, labels_of

MAX_GROUPS = 5
_CENTER_X, _BOX_X, _COLUMN_X = 68, 178, 214
_GAP, _HEADING_HEIGHT = 5, 22


class Heading(NamedTuple):
    title: str
    remark: str = ""
    tone: str = "muted"
    """The color of the remark."""
    color: str = ""
    """The color of a swatch before the title, if there is to be one."""
    shape: str = "circle"
    highlighted: bool = False
    """Whether the group's box is highlighted."""


class Group(NamedTuple):
    heading: Heading
    members: Sequence[Vertex]


class _GroupSize(NamedTuple):
    """All that the geometry needs to know of a group, so that many vertices can share one geometry."""

    heading: Heading
    shown: int
    hidden: int

    @property
    def rows(self) -> int:
        return self.shown + 1 if self.hidden else self.shown


def neighbors_layout(graph: NamedGraph, center: Vertex, groups: Sequence[Group]) -> Layout:
    """Lay out a vertex and its neighbors. A group with too many for its share of rows ends in "31 more"."""
    labels = labels_of(graph)
    shares = _share_the_rows(tuple(len(group.members) for group in groups), labels.are_inside)
    vertices, sizes = [center], []
    for (heading, members), rows in zip(groups, shares, strict=True):
        shown = len(members) if len(members) <= rows else rows - 1
        vertices += members[:shown]
        sizes.append(_GroupSize(heading, shown, len(members) - shown))
    return Layout(_geometry(tuple(sizes), labels.size_inside), tuple(vertices))


@lru_cache(maxsize=1024)
def _share_the_rows(sizes: tuple[int, ...], names_are_inside: bool) -> list[int]:
    """Give each group one row, and each further row to the group with the fewest that can still use one."""
    heading_height, row_height = (0, 46) if names_are_inside else (_HEADING_HEIGHT, 35)
    room = HEIGHT - _GAP * (len(sizes) + 1) - heading_height * len(sizes)
    rows = [1] * len(sizes)
    for _ in range(room // row_height - len(sizes)):
        if wanting := [i for i, size in enumerate(sizes) if rows[i] < size]:
            rows[min(wanting, key=rows.__getitem__)] += 1
    return rows


def _box_heights(groups: Sequence[_GroupSize], heading_height: float) -> list[float]:
    """Return heights that are as equal as the rows allow, so that groups stay put from vertex to vertex."""
    rows = [max(1, group.rows) for group in groups]
    row_height = min(54, (HEIGHT - _GAP - len(groups) * (_GAP + heading_height)) / sum(rows))
    needs = [heading_height + row_height * number for number in rows]
    room = float(HEIGHT - _GAP * (len(needs) + 1))
    heights = list(needs)
    for done, i in enumerate(sorted(range(len(needs)), key=lambda i: -needs[i])):
        heights[i] = max(needs[i], room / (len(needs) - done))
        room -= heights[i]
    return heights


@lru_cache(maxsize=1024)
def _geometry(groups: tuple[_GroupSize, ...], name_size_inside: float) -> LayoutGeometry:
    labels = VertexLabels({}, name_size_inside, {})
    positions, marks = _positions_and_marks(groups, labels.are_inside)
    edges = [(0, index) for index in range(1, len(positions))]
    bends, radius = route_edges(
        positions, tuple((edge, 0.0) for edge in edges), labels.full_radius, CLOSE_UP_WIDTH
    )
    geometry = LayoutGeometry(
        CLOSE_UP_WIDTH, positions, radius, dict(zip(edges, bends, strict=True)), is_close_up=True
    )
    annotator = Annotator(Layout(geometry, ()), labels).with_marks(marks)
    if not labels.are_inside:
        _add_names(annotator)
    return replace(
        geometry, annotations=tuple(annotator.annotations), occupied=tuple(annotator.occupied), legible=True
    )


def _positions_and_marks(
    groups: Sequence[_GroupSize], names_are_inside: bool
) -> tuple[tuple[Point, ...], list[Mark]]:
    """Return the positions of the center and the shown neighbors, and the groups' boxes and texts."""
    heading_height = 0 if names_are_inside else _HEADING_HEIGHT
    positions: list[Point] = [(_CENTER_X, HEIGHT / 2)]
    marks: list[Mark] = []
    top = float(_GAP)
    for group, height in zip(groups, _box_heights(groups, heading_height), strict=True):
        middle = top + (heading_height + height) / 2
        pitch = min(64, (height - heading_height) / max(group.rows, 1))
        ys = [round(middle + (row - (group.rows - 1) / 2) * pitch, 1) for row in range(group.rows)]
        positions += [(_COLUMN_X, y) for y in ys[: group.shown]]
        marks += _box_with_heading(
            group.heading, (_BOX_X, top, CLOSE_UP_WIDTH - 6, top + height), names_are_inside
        )
        if group.hidden:
            more = f"{group.hidden:,} more" if group.shown else f"{group.hidden:,} of them"
            marks += [
                Segment(0, (_BOX_X + 2, ys[-1])),
                FixedText((_BOX_X + 8, ys[-1]), more, 15, align="left"),
            ]
        top += height + _GAP
    return tuple(positions), marks


def _box_with_heading(heading: Heading, box: Box, names_are_inside: bool) -> list[Mark]:
    left, top, right, bottom = box
    marks: list[Mark] = [RoundedBox(box, "glow", rim="focus") if heading.highlighted else RoundedBox(box)]
    if names_are_inside:  # the heading stands beside the vertices, on two lines
        x, y = left + 100, (top + bottom) / 2 - (10 if heading.remark else 0)
        remark = FixedText((x, y + 21), heading.remark, 17, heading.tone, "left")
    else:  # it stands above the names, on one line
        x, y = left + 12, top + 14
        remark = FixedText((right - 10, y), heading.remark, 16, heading.tone, "right")
    if heading.color:
        marks.append(Swatch((x + 8, y), heading.color, heading.shape))
        marks.append(FixedText((x + 22, y), heading.title, 17, "ink", "left"))
    else:
        marks.append(FixedText((x, y), heading.title, 15, "muted", "left"))
    return [*marks, remark] if remark.text else marks


def _add_names(annotator: Annotator) -> None:
    """Write a name at each position.

    The vertices are not known yet, so each gets room for the widest name.
    """
    (x, y), *neighbors = annotator.geometry.positions
    annotator.annotate(name_shapes(LabelPlace(ABOVE, gap=38)), 0)
    annotator.occupied.append((x - MAX_NAME_WIDTH / 2, y - 92, x + MAX_NAME_WIDTH / 2, y - 56))
    for index, (x, y) in enumerate(neighbors, 1):
        annotator.annotate(name_shapes(LabelPlace(RIGHT, gap=0)), index)
        annotator.occupied.append((x + 18, y - 17, x + 24 + MAX_NAME_WIDTH, y + 17))

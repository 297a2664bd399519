"""Orderings of vertices, each on a horizontal line under its title, with the edges as arcs above the line."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...core.graph import Vertex
from ...graphs.named import NamedGraph, Point
from ..geometry import HEIGHT, MIN_RADIUS, WIDTH
from ..layout import CLOSE_UP_WIDTH, Layout
from ..marks.fixed import FixedText
from ..vertex_labels import VertexLabels, labels_of
from .building import Pair, Role, build_layout

MAX_CLOSE_UP_ROWS = 3
_TITLE_HEIGHT = 26
_PADDING = 4
"""The least space above a vertex. The other sizes in this file are points or ratios chosen by eye."""


class OrderingRow(NamedTuple):
    title: str
    vertices: Sequence[Vertex]
    skips: Sequence[int] = ()
    """The indices in `vertices` before which some are left out. One past the end means after the last."""


class _Columns(NamedTuple):
    """The evenly spaced x at which the vertices of every row stand."""

    left: float
    pitch: float
    length: int

    def x(self, index: float) -> float:
        return self.left + index * self.pitch


def row_length(graph: NamedGraph) -> int:
    """Return how many vertices a row of a close-up holds."""
    return 6 if labels_of(graph).are_inside else 3


def excerpt_row(title: str, order: Sequence[Vertex], indices: Iterable[int]) -> OrderingRow:
    """Return a row with only some vertices of an ordering. Its title says how many."""
    kept = sorted(indices)
    if len(kept) < len(order):
        title += f" ({len(kept)} of {len(order):,})"
    consecutive = zip([-1, *kept], [*kept, len(order)], strict=True)
    skips = [i for i, (before, after) in enumerate(consecutive) if after > before + 1]
    return OrderingRow(title, [order[at] for at in kept], skips)


def ordering_layout(
    graph: NamedGraph, rows: Sequence[OrderingRow], arcs: Iterable[Pair], width: float = WIDTH
) -> Layout:
    """Lay out the rows one below the other. Of the arcs, only those within a row are drawn."""
    labels = labels_of(graph)
    row_of = {v: i for i, row in enumerate(rows) for v in row.vertices}
    arcs = _within_a_row(arcs, row_of)
    columns = _columns_for(rows, labels, width)
    x = {v: columns.x(j) for row in rows for j, v in enumerate(row.vertices)}
    row_height = (HEIGHT - 10) / max(1, len(rows))
    radius = round(max(MIN_RADIUS, min(labels.full_radius, 0.41 * columns.pitch, 0.2 * row_height)), 2)

    # From top to bottom, a row has its title, the room for its arcs, its line, and the room for names.
    below = radius + (7 if labels.are_inside else min(38, 0.3 * row_height))
    title_height = _TITLE_HEIGHT if row_height >= _TITLE_HEIGHT + radius + _PADDING + below else 0
    rises = {(u, v): max(0.9 * abs(x[v] - x[u]) ** 0.85, 1.4 * radius) for u, v in arcs}
    wanted = _heights_for_arcs(rises, row_of, len(rows), radius)
    above, squeeze = _squeeze(
        wanted, radius, room=len(rows) * (row_height - title_height - below - radius - _PADDING)
    )

    gap = (HEIGHT - sum(above) - len(rows) * (title_height + below)) / (len(rows) + 1)
    places: dict[Vertex, Point] = {}
    texts = []
    top = gap
    for row, height in zip(rows, above, strict=True):
        y = top + title_height + height
        if title_height:
            texts.append(_title(row, top, width))
        places |= {v: (x[v], y) for v in row.vertices}
        texts += _omission_marks(row, columns, y)
        top = y + below + gap
    bends = _bends(rises, x, radius, squeeze)
    role: Role = "close-up" if width == CLOSE_UP_WIDTH else "whole"
    return build_layout(graph, places, width, radius, role, arcs, bends, texts)


def _within_a_row(arcs: Iterable[Pair], row_of: dict[Vertex, int]) -> list[Pair]:
    return [(u, v) for u, v in arcs if u in row_of and row_of[u] == row_of.get(v)]


def _heights_for_arcs(
    rises: dict[Pair, float], row_of: dict[Vertex, int], row_count: int, radius: float
) -> list[float]:
    """Return the height that each row needs above its line, for its vertices and its highest arc."""
    heights = [radius + _PADDING] * row_count
    for (u, _), rise in rises.items():
        heights[row_of[u]] = max(heights[row_of[u]], rise + 6)
    return heights


def _title(row: OrderingRow, top: float, width: float) -> FixedText:
    size = 18 if width == WIDTH else 15
    return FixedText((14, top + _TITLE_HEIGHT / 2), row.title, size, "ink", "left")


def _columns_for(rows: Sequence[OrderingRow], labels: VertexLabels, width: float) -> _Columns:
    if labels.are_inside:
        margin = 48 if any(row.skips for row in rows) else 34
        max_pitch = 90
    else:
        margin, max_pitch = 72, 145
    longest = max((len(row.vertices) for row in rows), default=1)
    return _Columns(margin, min(max_pitch, (width - 2 * margin) / max(1, longest - 1)), longest)


def _squeeze(heights: list[float], radius: float, room: float) -> tuple[list[float], float]:
    """Flatten the rows' arcs by one factor until all fit the room. Return the new heights and the factor."""
    factor = min(1, room / max(1, sum(heights) - len(heights) * (radius + _PADDING)))
    return [radius + _PADDING + factor * (height - radius - _PADDING) for height in heights], factor


def _bends(
    rises: dict[Pair, float], x: dict[Vertex, float], radius: float, squeeze: float
) -> dict[Pair, float]:
    """Turn the arcs' heights into bends, whose sign depends on the direction."""
    return {
        (u, v): math.copysign(radius + squeeze * (rise - radius), x[v] - x[u])
        for (u, v), rise in rises.items()
    }


def _omission_marks(row: OrderingRow, columns: _Columns, y: float) -> list[FixedText]:
    """Return a “…” for each place in the row where vertices are left out."""
    xs = [max(columns.left - 40, columns.x(j - 0.5)) for j in row.skips if j < columns.length]
    if columns.length in row.skips:
        xs.append(columns.x(len(row.vertices) - 1) + 34)
    return [FixedText((x, y), "…", 16) for x in xs]

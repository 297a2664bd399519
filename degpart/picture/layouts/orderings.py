"""Orderings along lines, with arcs above them."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...core.graph import Vertex
from ...graphs.named import NamedGraph, Point
from ..geometry import HEIGHT, WIDTH
from ..layout import CLOSE_UP_WIDTH, Layout
from ..marks.fixed import FixedText
from ..vertex_labels import labels_of
from .building import Pair, Role, build_layout

MAX_CLOSE_UP_ROWS = 3
_HEADING = 26


class OrderingRow(NamedTuple):
    title: str
    vertices: Sequence[Vertex]
    skips: Sequence[int] = ()
    """Where vertices are left out: before the one with this index, or after the last."""


def row_length(graph: NamedGraph) -> int:
    """How many vertices a line of a close-up holds."""
    return 6 if labels_of(graph).inside else 3


def excerpt_row(title: str, order: Sequence[Vertex], positions: Iterable[int]) -> OrderingRow:
    kept = sorted(positions)
    gaps = zip([-1, *kept], [*kept, len(order)], strict=True)
    if len(kept) < len(order):
        title += f" ({len(kept)} of {len(order):,})"
    return OrderingRow(title, [order[at] for at in kept], [i for i, (a, b) in enumerate(gaps) if b > a + 1])


def ordering_layout(
    graph: NamedGraph, rows: Sequence[OrderingRow], arcs: Iterable[Pair], width: float = WIDTH
) -> Layout:
    """Each row on a line of its own under its title. Only the arcs within a row are drawn."""
    vertex_labels = labels_of(graph)
    row_of = {v: i for i, row in enumerate(rows) for v in row.vertices}
    arcs = [(u, v) for u, v in arcs if row_of.get(u, -1) == row_of.get(v)]
    margin = (48 if any(row.skips for row in rows) else 34) if vertex_labels.inside else 72
    longest = max((len(row.vertices) for row in rows), default=1)
    pitch = min(90 if vertex_labels.inside else 145, (width - 2 * margin) / max(1, longest - 1))
    x = {v: margin + j * pitch for row in rows for j, v in enumerate(row.vertices)}
    share = (HEIGHT - 10) / max(1, len(rows))
    radius = round(max(1.3, min(vertex_labels.full_radius, 0.41 * pitch, 0.2 * share)), 2)
    footing = radius + (7 if vertex_labels.inside else min(38, 0.3 * share))
    heading = _HEADING if share >= _HEADING + radius + 4 + footing else 0
    rises = {(u, v): max(0.9 * abs(x[v] - x[u]) ** 0.85, 1.4 * radius) for u, v in arcs}
    heights = [radius + 4] * len(rows)  # above the line
    for (u, _), rise in rises.items():
        heights[row_of[u]] = max(heights[row_of[u]], rise + 6)
    room = len(rows) * (share - heading - footing - radius - 4)
    squeeze = min(1, room / max(1, sum(heights) - len(rows) * (radius + 4)))
    heights = [radius + 4 + squeeze * (height - radius - 4) for height in heights]
    gap = (HEIGHT - sum(heights) - len(rows) * (heading + footing)) / (len(rows) + 1)
    places: dict[Vertex, Point] = {}
    notes, top = [], gap
    for row, height in zip(rows, heights, strict=True):
        y = top + heading + height
        if heading:
            notes.append(
                FixedText((14, top + heading / 2), row.title, 18 if width == WIDTH else 15, "ink", "left")
            )
        places |= {v: (x[v], y) for v in row.vertices}
        notes += [
            FixedText((max(margin - 40, margin + (j - 0.5) * pitch), y), "…", 16)
            for j in row.skips
            if j < longest
        ]
        if longest in row.skips:
            notes.append(FixedText((x[row.vertices[-1]] + 34, y), "…", 16))
        top = y + footing + gap
    bends = {
        (u, v): math.copysign(radius + squeeze * (rise - radius), x[v] - x[u])
        for (u, v), rise in rises.items()
    }
    role: Role = "close-up" if width == CLOSE_UP_WIDTH else "whole"
    return build_layout(graph, places, width, radius, role, arcs, bends, notes)

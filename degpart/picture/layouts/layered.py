"""Layers as columns: all of them, or folded, or a close-up of the last ones."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from statistics import fmean
from typing import Any, NamedTuple

import networkx as nx

from ...core.graph import Vertex
from ...graphs.named import NamedGraph, Point
from ..annotator import Direction, Mark
from ..geometry import HEIGHT, WIDTH, radius_for
from ..layout import CLOSE_UP_WIDTH, Layout
from ..marks.fixed import FixedText, RoundedBox, Segment
from ..typography import subscript, text_size
from ..vertex_labels import labels_of
from .building import Pair, build_layout, edges_among

Layers = Sequence[Sequence[Vertex]]
MAX_CLOSE_UP_COLUMN = 6
_TOP, _BOTTOM = 8, HEIGHT - 32


class Column(NamedTuple):
    number: int
    layer: Sequence[Vertex]
    members: Sequence[Vertex]
    """Those that are drawn. The others are a count."""
    x: float = 0
    bow: float = 0
    """How far the middle of the column bulges to the right, to make room for the edges within it."""

    @property
    def hidden(self) -> int:
        return len(self.layer) - len(self.members)

    def places(self, headroom: float) -> dict[Vertex, Point]:
        top, bottom = _TOP + headroom, _BOTTOM - (headroom + 20 if self.hidden else min(headroom, 34))
        last = len(self.members) - 1
        reach = min((bottom - top) / 2, 55 * last)
        spread = 1.15 if self.bow else 0.01  # as an angle
        angles = [spread * (2 * i / last - 1) if last else 0 for i in range(last + 1)]
        return {
            v: (
                self.x + self.bow * (math.cos(angle) - math.cos(spread)) / (1 - math.cos(spread)),
                (top + bottom) / 2 + reach * math.sin(angle) / math.sin(spread),
            )
            for v, angle in zip(self.members, angles, strict=True)
        }


def reduce_crossings(G: nx.Graph[Any], layers: Layers, together: Collection[Vertex]) -> list[list[Vertex]]:
    """The layers, each sorted by the mean height of its neighbors. `together` stays in one piece."""
    columns = [list(layer) for layer in layers]
    height = {v: (i + 0.5) / len(column) for column in columns for i, v in enumerate(column)}
    for column in columns * 3:
        wish = {v: fmean([height[v], *(height[w] for w in G[v] if w in height)]) for v in column}
        if members := [v for v in column if v in together]:
            middle = fmean(wish[v] for v in members)
            wish.update({v: middle + 1e-9 * wish[v] for v in members})
        column.sort(key=wish.__getitem__)
        height.update({v: (i + 0.5) / len(column) for i, v in enumerate(column)})
    return columns


def _unfolded(layers: int, room: int) -> Sequence[int | None]:
    """The numbers of the layers that are drawn, with None for the fold."""
    first = max(1, (room - 2) // 2)
    return (
        range(layers) if layers <= room else [*range(first), None, *range(layers - room + first + 1, layers)]
    )


def layered_layout(graph: NamedGraph, layers: Layers, subject: Collection[Vertex], width: float) -> Layout:
    """Too many layers fold in the middle, and a crowded one is a count apart from the subject."""
    numbers = _unfolded(len(layers), 12 if width == WIDTH else 6)
    margin = 26 if width < WIDTH else 45 if labels_of(graph).inside else 66
    room = width - margin - max(margin, 0.15 * width)  # the last layer's own edges bulge to the right
    gap = min(210, room / max(1, len(numbers) - 1))
    left, columns = margin + (room - gap * (len(numbers) - 1)) / 2, []
    for at, i in enumerate(numbers):
        if i is not None:
            is_crowded = len(layers[i]) > (20 if width == WIDTH else 14)
            members = [v for v in layers[i] if v in subject] if is_crowded else layers[i]
            columns.append(Column(i, layers[i], members, left + at * gap))
    return _whole(graph, columns, width, gap)


def _whole(graph: NamedGraph, columns: list[Column], width: float, gap: float) -> Layout:
    places = {v: at for column in columns for v, at in column.places(42 if width == WIDTH else 30).items()}
    complete = columns[-1].number == len(columns) - 1 and not any(column.hidden for column in columns)
    largest = min(labels_of(graph).full_radius, 20 if complete and width == WIDTH else 0.17 * gap)
    radius = radius_for(list(places.values()), largest, 0.36)
    bends: dict[Pair, float] = {}
    for column in columns:
        reach = (0.14 * width if column is columns[-1] else 0.45 * gap) / (_BOTTOM - _TOP)
        bends |= _arcs(graph, column, places, reach, radius)
    marks = list(_backdrop(graph, columns, places, min(max(1.55 * radius + 2, 19), 0.42 * gap)))
    return build_layout(
        graph, places, width, radius, "whole" if complete else "folded", bends=bends, marks=marks
    )


def _arcs(
    graph: NamedGraph, column: Column, places: dict[Vertex, Point], reach: float, radius: float
) -> dict[Pair, float]:
    """The edges within a column, longer ones further out."""
    drops = {(u, v): places[v][1] - places[u][1] for u, v in edges_among(graph, column.members)}
    return {
        edge: math.copysign(max(reach * abs(drop), 0.6 * radius) + 0.5 * radius, drop)
        for edge, drop in drops.items()
    }


def _backdrop(
    graph: NamedGraph, columns: list[Column], places: dict[Vertex, Point], half: float
) -> Iterator[Mark]:
    middle = (_TOP + _BOTTOM) / 2
    for column in columns:
        center = column.x + column.bow / 2
        box = column.x - half, _TOP, column.x + column.bow + half, _BOTTOM
        yield RoundedBox(box, "tint", half, rim="faint") if column.hidden else RoundedBox(box, "panel", half)
        heading = subscript("L", column.number)
        yield FixedText((center, HEIGHT - 14), heading, 18 if len(heading) < 4 else 15, "ink")
        if column.hidden:
            count = f"+{column.hidden}" if column.members else str(column.hidden)
            size = min(17, math.floor(2 * half / text_size(count, 1)[0]) if half > 17 else 13)
            yield FixedText((center, _BOTTOM - 22 if column.members else middle), count, max(size, 12))
    index_of = {v: index for index, v in enumerate(places)}
    for before, after in pairwise(columns):
        if after.number > before.number + 1:
            yield from (
                FixedText(((before.x + after.x) / 2, y), "…", 20, "ink") for y in (middle, HEIGHT - 18)
            )
        elif not before.members and not after.members:
            for start, end in ((-110, -125), (-50, -30), (45, 60), (120, 105)):
                yield Segment((before.x + half, middle + start), (after.x - half, middle + end))
        else:
            for near, far, edge in ((before, after, after.x - half), (after, before, before.x + half)):
                layer = set() if far.members else set(far.layer)
                linked = (v for v in near.members if not layer.isdisjoint(graph.G[v]))
                yield from (Segment(index_of[v], (edge, places[v][1])) for v in linked)


def newest_layer_close_up(graph: NamedGraph, layers: Layers, named: Sequence[Vertex]) -> Layout:
    """A close-up of a search under way: some of its newest layer, and the earlier layers folded."""
    inside, last = labels_of(graph).inside, len(layers) - 1
    members = {last: list(named)}
    if inside and last:  # long names leave room for one column only
        before = set(layers[last - 1])
        parents = [next(w for w in graph.G[v] if w in before) for v in named]
        members[last] = sorted(named, key=lambda v: parents.index(parents[named.index(v)]))
        members |= {0: list(layers[0]), last - 1: list(dict.fromkeys(parents))}
    numbers = _unfolded(len(layers), 5 if inside else 4)
    if None in numbers:
        numbers = [0, 1, None, last - 1, last] if inside and last > 4 else [0, None, last - 1, last]
    slots = [0.0]
    for here, there in pairwise(numbers):
        slots.append(slots[-1] + (0.6 if None in (here, there) else 1.4 if there == last else 1))
    left, right = 36, CLOSE_UP_WIDTH - (62 if inside else 152)
    gap = min(110, (right - left) / max(slots[-1], 1))
    columns = [
        Column(i, layers[i], members.get(i, ()), left + slot * gap)
        for i, slot in zip(numbers, slots, strict=True)
        if i is not None
    ]
    return _close_up(graph, columns)


def last_layers_close_up(graph: NamedGraph, layers: Layers, cast: Sequence[Vertex]) -> Layout:
    """A close-up of some vertices of the last three layers, from top to bottom as they come."""
    inside, columns = labels_of(graph).inside, []
    for i, x in zip(
        range(len(layers) - 3, len(layers)), (34, 140, 268) if inside else (28, 156, 240), strict=True
    ):
        layer = set(layers[i])
        columns.append(Column(i, layers[i], [v for v in cast if v in layer], x))
    if not inside and not columns[0].members:  # long names need its room
        del columns[0]
    last = columns[-1]
    if len(last.members) > 2 and edges_among(graph, last.members):
        columns[-1] = last._replace(bow=112 if inside else 46)
    else:
        columns[-1] = last._replace(x=last.x + (50 if inside else 42))
    return _close_up(graph, columns)


def _close_up(graph: NamedGraph, columns: list[Column]) -> Layout:
    radius = labels_of(graph).full_radius
    places = {v: at for column in columns for v, at in column.places(radius + 24).items()}
    bends: dict[Pair, float] = {}
    for column in columns:
        bends |= {} if column.bow else _arcs(graph, column, places, 0.16, radius)
    sides: dict[Vertex, Direction] = {v: (-1, 0) for column in columns[-2:-1] for v in column.members}
    sides |= dict.fromkeys(columns[-1].members, (1, 0))
    marks = _backdrop(graph, columns, places, radius + 8)
    return build_layout(
        graph, places, CLOSE_UP_WIDTH, radius, "close-up", bends=bends, marks=marks, sides=sides
    )

"""The layers of a breadth-first search as columns: all of them, or with some left out, or in a close-up."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from statistics import fmean
from typing import Any, NamedTuple

import networkx as nx

from ...core.graph import Vertex
from ...graphs.named import NamedGraph, Point
from ..annotator import LEFT, RIGHT, Direction, Mark
from ..geometry import HEIGHT, WIDTH, radius_for
from ..layout import CLOSE_UP_WIDTH, Layout
from ..marks.fixed import FixedText, RoundedBox, Segment
from ..typography import subscript, text_size
from ..vertex_labels import labels_of
from .building import Pair, build_layout, edges_among

Layers = Sequence[Sequence[Vertex]]
MAX_CLOSE_UP_COLUMN = 6
"""The number of vertices that fit into one column of a close-up."""
_TOP, _BOTTOM = 8, HEIGHT - 32
_MIDDLE = (_TOP + _BOTTOM) / 2
_SYMBOLIC_EDGES = ((-110, -125), (-50, -30), (45, 60), (120, 105))
"""The heights of the lines that stand for the edges between two columns in which no vertex is drawn."""


class Column(NamedTuple):
    number: int
    """The layer's distance from the root."""
    layer: Sequence[Vertex]
    members: Sequence[Vertex]
    """The layer's vertices that are drawn, from top to bottom. The others appear as a number."""
    x: float = 0
    bulge: float = 0
    """How far the middle of the column stands to the right, to make room for the edges within it."""

    @property
    def hidden(self) -> int:
        return len(self.layer) - len(self.members)

    def places(self, margin: float) -> dict[Vertex, Point]:
        """Spread the members evenly over an arc of an ellipse, which is straight if there is no bulge."""
        top, bottom = _TOP + margin, _BOTTOM - (margin + 20 if self.hidden else min(margin, 34))
        last = len(self.members) - 1
        half_height = min((bottom - top) / 2, 55 * last)
        end_angle = 1.15 if self.bulge else 0.01
        angles = [end_angle * (2 * i / last - 1) if last else 0 for i in range(last + 1)]
        return {
            v: (
                self.x + self.bulge * (math.cos(angle) - math.cos(end_angle)) / (1 - math.cos(end_angle)),
                (top + bottom) / 2 + half_height * math.sin(angle) / math.sin(end_angle),
            )
            for v, angle in zip(self.members, angles, strict=True)
        }


def reduce_crossings(G: nx.Graph[Any], layers: Layers, together: Collection[Vertex]) -> list[list[Vertex]]:
    """Sort each layer by the mean height of its vertices' neighbors, keeping `together` consecutive."""
    columns = [list(layer) for layer in layers]
    height = {v: y for column in columns for v, y in _even_heights(column).items()}
    for _sweep in range(3):
        for column in columns:
            column.sort(key=_barycenters(G, column, height, together).__getitem__)
            height.update(_even_heights(column))
    return columns


def _barycenters(
    G: nx.Graph[Any], column: Sequence[Vertex], height: dict[Vertex, float], together: Collection[Vertex]
) -> dict[Vertex, float]:
    """Return each vertex's mean height with its neighbors. Those `together` get nearly the same."""
    barycenter = {v: fmean([height[v], *(height[w] for w in G[v] if w in height)]) for v in column}
    if members := [v for v in column if v in together]:
        middle = fmean(barycenter[v] for v in members)
        barycenter.update({v: middle + 1e-9 * barycenter[v] for v in members})
    return barycenter


def _even_heights(column: Sequence[Vertex]) -> dict[Vertex, float]:
    return {v: (i + 0.5) / len(column) for i, v in enumerate(column)}


def layered_layout(graph: NamedGraph, layers: Layers, subject: Collection[Vertex], width: float) -> Layout:
    """Lay out all layers.

    The middle ones of too many become “…”, and a crowded one shows only the subject.
    """
    max_columns, max_members = (12, 20) if width == WIDTH else (6, 14)
    numbers = _layers_to_draw(len(layers), max_columns)
    margin = 45 if labels_of(graph).are_inside else 66
    if width < WIDTH:
        margin = 26
    room = width - margin - max(margin, 0.15 * width)  # the last layer's own edges bulge to the right
    gap = min(210, room / max(1, len(numbers) - 1))
    left = margin + (room - gap * (len(numbers) - 1)) / 2
    columns = []
    for at, i in enumerate(numbers):
        if i is not None:
            members = layers[i] if len(layers[i]) <= max_members else [v for v in layers[i] if v in subject]
            columns.append(Column(i, layers[i], members, left + at * gap))
    return _whole_layout(graph, columns, width, gap)


def newest_layer_close_up(graph: NamedGraph, layers: Layers, named: Sequence[Vertex]) -> Layout:
    """Lay out a search under way: the named vertices of its newest layer, and their parents if they fit."""
    has_short_names = labels_of(graph).are_inside
    last = len(layers) - 1
    members = _with_parents(graph, layers, named) if has_short_names and last else {last: list(named)}
    if len(layers) <= (5 if has_short_names else 4):
        numbers: Sequence[int | None] = range(len(layers))
    else:
        numbers = [0, 1, None, last - 1, last] if has_short_names else [0, None, last - 1, last]
    xs = _column_xs(numbers, 36, CLOSE_UP_WIDTH - (62 if has_short_names else 152))
    columns = [
        Column(i, layers[i], members.get(i, ()), x) for i, x in zip(numbers, xs, strict=True) if i is not None
    ]
    return _close_up_layout(graph, columns)


def last_layers_close_up(graph: NamedGraph, layers: Layers, vertices: Sequence[Vertex]) -> Layout:
    """Lay out some vertices of the last three layers, from top to bottom in the order given."""
    has_short_names = labels_of(graph).are_inside
    xs, bulge, shift = ((34, 140, 268), 112, 50) if has_short_names else ((28, 156, 240), 46, 42)
    columns = []
    for i, x in enumerate(xs, len(layers) - 3):
        layer = set(layers[i])
        columns.append(Column(i, layers[i], [v for v in vertices if v in layer], x))
    if not has_short_names and not columns[0].members:  # long names need the empty column's room
        del columns[0]
    last = columns[-1]
    has_inner_edges = len(last.members) > 2 and edges_among(graph, last.members)
    columns[-1] = last._replace(bulge=bulge) if has_inner_edges else last._replace(x=last.x + shift)
    return _close_up_layout(graph, columns)


def _layers_to_draw(layers: int, max_columns: int) -> Sequence[int | None]:
    """Return the number of the layer in each column, with None for the column that stands for the rest."""
    if layers <= max_columns:
        return range(layers)
    first = max(1, (max_columns - 2) // 2)
    return [*range(first), None, *range(layers - max_columns + first + 1, layers)]


def _with_parents(graph: NamedGraph, layers: Layers, named: Sequence[Vertex]) -> dict[int, list[Vertex]]:
    """Return, by layer, the root, a parent for each named vertex, and the named vertices sorted by parent."""
    last = len(layers) - 1
    before = set(layers[-2])
    parent = {v: next(w for w in graph.G[v] if w in before) for v in named}
    parents = list(dict.fromkeys(parent.values()))
    return {
        0: list(layers[0]),
        last - 1: parents,
        last: sorted(named, key=lambda v: parents.index(parent[v])),
    }


def _column_xs(numbers: Sequence[int | None], left: float, right: float) -> list[float]:
    """Space the columns: narrowly around the “…”, and widely before the last, where the edges are drawn."""
    offsets = [0.0]
    for here, there in pairwise(numbers):
        if None in (here, there):
            offsets.append(offsets[-1] + 0.6)
        else:
            offsets.append(offsets[-1] + (1.4 if there == numbers[-1] else 1))
    gap = min(110, (right - left) / max(offsets[-1], 1))
    return [left + offset * gap for offset in offsets]


def _whole_layout(graph: NamedGraph, columns: list[Column], width: float, gap: float) -> Layout:
    places = _places(columns, 42 if width == WIDTH else 30)
    shows_all = columns[-1].number == len(columns) - 1 and not any(column.hidden for column in columns)
    largest = min(labels_of(graph).full_radius, 20 if shows_all and width == WIDTH else 0.17 * gap)
    radius = radius_for(list(places.values()), largest, 0.36)
    bends: dict[Pair, float] = {}
    for column in columns:
        room_on_the_right = 0.14 * width if column is columns[-1] else 0.45 * gap
        bends |= _bends_within(graph, column, places, room_on_the_right / (_BOTTOM - _TOP), radius)
    marks = _background(graph, columns, places, half_width=min(max(1.55 * radius + 2, 19), 0.42 * gap))
    return build_layout(
        graph, places, width, radius, "whole" if shows_all else "folded", bends=bends, marks=marks
    )


def _close_up_layout(graph: NamedGraph, columns: list[Column]) -> Layout:
    radius = labels_of(graph).full_radius
    places = _places(columns, radius + 24)
    bends: dict[Pair, float] = {}
    for column in columns:
        if not column.bulge:
            bends |= _bends_within(graph, column, places, 0.16, radius)
    sides: dict[Vertex, Direction] = dict.fromkeys(columns[-1].members, RIGHT)
    if len(columns) > 1:
        sides |= dict.fromkeys(columns[-2].members, LEFT)
    marks = _background(graph, columns, places, half_width=radius + 8)
    return build_layout(
        graph, places, CLOSE_UP_WIDTH, radius, "close-up", bends=bends, marks=marks, name_sides=sides
    )


def _places(columns: list[Column], margin: float) -> dict[Vertex, Point]:
    return {v: at for column in columns for v, at in column.places(margin).items()}


def _bends_within(
    graph: NamedGraph, column: Column, places: dict[Vertex, Point], bend_per_length: float, radius: float
) -> dict[Pair, float]:
    """Bend the edges within a column to the right, the longer ones further."""
    drops = {(u, v): places[v][1] - places[u][1] for u, v in edges_among(graph, column.members)}
    return {
        edge: math.copysign(max(bend_per_length * abs(drop), 0.6 * radius) + 0.5 * radius, drop)
        for edge, drop in drops.items()
    }


def _background(
    graph: NamedGraph, columns: list[Column], places: dict[Vertex, Point], half_width: float
) -> list[Mark]:
    marks = [mark for column in columns for mark in _box_and_texts(column, half_width)]
    for before, after in pairwise(columns):
        marks += _what_is_left_out_between(graph, before, after, places, half_width)
    return marks


def _box_and_texts(column: Column, half_width: float) -> Iterator[Mark]:
    """Yield a column's box, its name, and the number of its hidden vertices."""
    center = column.x + column.bulge / 2
    box = column.x - half_width, _TOP, column.x + column.bulge + half_width, _BOTTOM
    yield (
        RoundedBox(box, "tint", half_width, rim="faint")
        if column.hidden
        else RoundedBox(box, "panel", half_width)
    )
    heading = subscript("L", column.number)
    yield FixedText((center, HEIGHT - 14), heading, 18 if len(heading) < 4 else 15, "ink")
    if column.hidden:
        text, y = (f"+{column.hidden}", _BOTTOM - 22) if column.members else (str(column.hidden), _MIDDLE)
        size_that_fits = math.floor(2 * half_width / text_size(text, 1)[0]) if half_width > 17 else 13
        yield FixedText((center, y), text, max(min(17, size_that_fits), 12))


def _what_is_left_out_between(
    graph: NamedGraph, before: Column, after: Column, places: dict[Vertex, Point], half_width: float
) -> Iterator[Mark]:
    """Yield “…” for the layers between two columns, or lines for the edges into a column without members."""
    left, right = before.x + half_width, after.x - half_width
    if after.number > before.number + 1:
        for y in (_MIDDLE, HEIGHT - 18):
            yield FixedText(((before.x + after.x) / 2, y), "…", 20, "ink")
    elif not before.members and not after.members:
        for start, end in _SYMBOLIC_EDGES:
            yield Segment((left, _MIDDLE + start), (right, _MIDDLE + end))
    elif not after.members:
        yield from _lines_into(graph, before.members, set(after.layer), right, places)
    elif not before.members:
        yield from _lines_into(graph, after.members, set(before.layer), left, places)


def _lines_into(
    graph: NamedGraph, vertices: Sequence[Vertex], layer: set[Vertex], x: float, places: dict[Vertex, Point]
) -> list[Mark]:
    """Return a level line to x from each of the vertices that has a neighbor in the layer."""
    index = {v: i for i, v in enumerate(places)}
    return [Segment(index[v], (x, places[v][1])) for v in vertices if not layer.isdisjoint(graph.G[v])]

"""The arrangements that a lecturer would draw: natural, in layers, and along lines."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from statistics import fmean
from typing import Any

import networkx as nx

from ..core.events import Pair, Vertices
from ..core.graph import Vertex
from ..graphs.drawing import natural_positions, on_circle
from ..graphs.named import NamedGraph, Point
from .geometry import Places, clear_bend, radius_for
from .storyboard import Label
from .text import sub

WIDTH, HEIGHT = 680.0, 360.0
"""The room for vertices, in units that are about a pixel each on a laptop."""
LARGEST_DETAILED = 90
"""Up to this many vertices, a picture gets touches whose cost grows faster than its size."""


@dataclass(frozen=True, eq=False)
class Layout:
    places: Places
    radius: float
    bends: dict[Pair, float] = field(default_factory=dict)
    labels: tuple[Label, ...] = ()
    bands: tuple[tuple[float, float, float, float], ...] = ()


def _edges_among(G: nx.Graph[Any], vertices: Collection[Vertex]) -> list[Pair]:
    return [(u, v) for u, v in G.edges(vertices) if v in vertices]


def _dodging(edges: list[Pair], places: Places, radius: float) -> dict[Pair, float]:
    if len(places) > LARGEST_DETAILED or len(edges) > 400:
        return {}
    return {edge: bend for edge in edges if (bend := clear_bend(*edge, places, radius))}


@lru_cache(maxsize=64)
def natural(graph: NamedGraph) -> Layout:
    points = natural_positions(graph)
    xs, ys = [x for x, _ in points] or [0], [y for _, y in points] or [0]
    left, top = min(xs), min(ys)
    width, height = max(xs) - left, max(ys) - top
    scale = 1 / (max(width / WIDTH, height / HEIGHT) or 1)
    left, top = left - (WIDTH / scale - width) / 2, top - (HEIGHT / scale - height) / 2
    places: Places = {
        v: ((x - left) * scale, (y - top) * scale) for v, (x, y) in zip(graph.names, points, strict=True)
    }
    radius = radius_for(places)
    return Layout(places, radius, _dodging(list(graph.G.edges), places, radius))


def untangled(
    G: nx.Graph[Any], layers: Sequence[Vertices], together: Collection[Vertex]
) -> list[list[Vertex]]:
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


def layered(G: nx.Graph[Any], columns: Sequence[Sequence[Vertex]], waiting: Sequence[Vertex] = ()) -> Layout:
    """One column a layer. The vertices that the search has not reached wait on a ring at the right."""
    ring = min(HEIGHT / 2 - 25, 25 + 17 * len(waiting)) if waiting else 0
    room = WIDTH - (1.6 * ring + 120 if waiting else 70)
    gap = min(220, room / max(1, len(columns) - 1))
    left = 0 if waiting else (room - gap * (len(columns) - 1)) / 2
    places: dict[Vertex, Point] = {}
    for i, column in enumerate(columns):
        pitch = min(105, (HEIGHT - 20) / max(1, len(column) - 1))
        places |= {
            v: (left + i * gap, HEIGHT / 2 + (j - (len(column) - 1) / 2) * pitch)
            for j, v in enumerate(column)
        }
    pool = WIDTH - 0.8 * ring
    places |= {
        v: (pool + 0.8 * x, HEIGHT / 2 + y) for v, (x, y) in on_circle(waiting, ring, turn=0.03).items()
    }
    radius = radius_for(places, share=0.34)  # tags and rings need room between the vertices of a column
    column_of = {v: i for i, column in enumerate(columns) for v in column}
    edges = _edges_among(G, places)
    bends = _dodging([edge for edge in edges if not all(v in column_of for v in edge)], places, radius)
    for u, v in edges:
        if u in column_of and column_of[u] == column_of.get(v):
            drop = places[v][1] - places[u][1]
            reach = (0.75 if column_of[u] == len(columns) - 1 and not waiting else 0.45) * max(gap, 40)
            bends[u, v] = math.copysign(max(reach * abs(drop) / HEIGHT + 0.4 * radius, radius), drop)
    half = min(1.55 * radius + 2, 0.42 * gap)
    every = math.ceil(46 / gap)  # labels need room
    labels = [Label(left + i * gap, HEIGHT + 42, sub("L", i), "ink") for i in range(0, len(columns), every)]
    if waiting:
        labels.append(Label(pool, HEIGHT + 42, "not reached yet"))
    bands = tuple((left + i * gap - half, -22.0, 2 * half, HEIGHT + 44) for i in range(len(columns)))
    return Layout(places, radius, bends, tuple(labels), bands)


def on_lines(rows: Sequence[tuple[str, Vertices]], arcs: Iterable[Pair]) -> Layout:
    """Each row on a line of its own under its title, with the arcs above it."""
    pitch = min(90, WIDTH / max(1, max((len(row) for _, row in rows), default=1) - 1))
    arcs = list(arcs)
    arched = {u for u, _ in arcs}
    weights = [2.0 if arched.intersection(row) else 1.0 for _, row in rows]  # arcs need headroom
    unit = min(115, (HEIGHT + 60) / max(1, sum(weights)))
    radius = round(min(19, 0.41 * pitch, 0.2 * unit), 2)
    top = (HEIGHT - unit * sum(weights)) / 2
    places: dict[Vertex, Point] = {}
    labels = []
    for (title, row), weight in zip(rows, weights, strict=True):
        if unit >= 50:
            labels.append(Label(-radius, top + 0.2 * unit, title, "ink", "left"))
        top += weight * unit
        places |= {v: (j * pitch, top - 0.36 * unit) for j, v in enumerate(row)}
    widest = max((abs(places[v][0] - places[u][0]) for u, v in arcs), default=1)
    bends = {}
    for u, v in arcs:
        span = places[v][0] - places[u][0]
        rise = min(1.12 * unit * (abs(span) / widest) ** 0.7, 0.45 * abs(span))
        bends[u, v] = math.copysign(max(rise, 1.4 * radius), span)
    return Layout(places, radius, bends, tuple(labels))

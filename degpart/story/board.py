"""The blackboard that the story draws on. It records each picture as a change to the one before."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

from ..core.events import Pair
from ..core.graph import Vertex
from ..graphs.named import NamedGraph, Point
from . import layouts
from .geometry import clear_bend, control_point, corners, touches
from .layouts import Layout
from .storyboard import EdgeLook, Frame, Shape, Table, VertexLook, View
from .style import UNSPLIT, part_color, part_shape, vertex_labels
from .text import sub

STRONG = EdgeLook("focus", 3.6)
WRONG = EdgeLook("alert", 4)
FADED = EdgeLook("faded", 1.4)
HIDDEN = EdgeLook("faded", 0)


def part_name(part: int) -> str:
    return "B" if part == UNSPLIT else sub("A", part + 1)


class Board:
    """Marks last for one picture, or with `keep=True` until `wipe`. Parts last until they are changed."""

    def __init__(self, graph: NamedGraph) -> None:
        self.graph, self.G = graph, graph.G
        self.index: dict[Vertex, int] = {v: i for i, v in enumerate(graph.names)}
        self.layout = self.natural = layouts.natural(graph)
        self.part: dict[Vertex, int] = {}
        self.vertex_looks, self.edge_looks = Table(VertexLook()), Table(EdgeLook())
        self._edge_index = {edge: i for i, edge in enumerate(graph.edges)}
        self._margin = 46 if vertex_labels(graph.names)[1] else 70
        self._layouts: Table[Layout] = Table()
        self._marks: dict[bool, dict[Vertex, dict[str, Any]]] = {True: {}, False: {}}
        self._edge_marks: dict[bool, dict[int, EdgeLook]] = {True: {}, False: {}}
        self._shapes: dict[bool, list[Shape]] = {True: [], False: []}
        self._vertices_drawn, self._edges_drawn = [0] * len(graph.names), [0] * len(graph.edges)
        self._stale_vertices: set[Vertex] = set()
        self._stale_edges: set[int] = set()

    def color(self, v: Vertex, part: int) -> None:
        self.part[v] = part
        self._stale_vertices.add(v)
        self._stale_edges.update(self._edge(v, w) for w in self.G[v])

    def mark(self, vertices: Iterable[Vertex], keep: bool = False, **look: Any) -> None:
        """Override fields of `VertexLook`."""
        for v in vertices:
            self._marks[keep].setdefault(v, {}).update(look)
            self._stale_vertices.add(v)

    def mark_edges(self, pairs: Iterable[Pair], look: EdgeLook = STRONG, keep: bool = False) -> None:
        """An arrow of 1 points from the first vertex of each pair to the second."""
        for u, v in pairs:
            edge = self._edge(u, v)
            self._edge_marks[keep][edge] = (
                look if self.index[u] < self.index[v] else look._replace(arrow=-look.arrow)
            )
            self._stale_edges.add(edge)

    def dim(self, vertices: Sequence[Vertex], keep: bool = False) -> None:
        self.mark(vertices, keep, dim=True)
        self.mark_edges(self.G.edges(vertices), FADED, keep)

    def region(
        self, vertices: Sequence[Vertex], label: str, lit: bool, keep: bool = False, margin: float = 1.5
    ) -> None:
        """Tint the convex hull of the vertices."""
        places, size = self.layout.places, margin * self.layout.radius + 3
        hull = corners(vertices, places)
        top = min(places[v][1] for v in hull)
        x, y = _mean(places[v] for v in hull if places[v][1] < top + self.layout.radius)
        label_at = (round(x - places[hull[0]][0], 1), round(y - size - 13 - places[hull[0]][1], 1))
        colors = ("glow", "focus") if lit else ("tint", "edge")
        self._shapes[keep].append(
            Shape("region", tuple(self.index[v] for v in hull), *colors, label, label_at, size)
        )

    def enclose(self, vertices: Sequence[Vertex], label: str, keep: bool = False) -> None:
        """Tint these vertices and no others: in one region if possible, else by column, else one by one."""
        places, members = self.layout.places, set(vertices)

        def clean(group: Sequence[Vertex]) -> bool:
            if len(places) > 4 * layouts.LARGEST_DETAILED:  # too crowded to be worth the test
                return False
            others = (point for v, point in places.items() if v not in members)
            return not touches([places[v] for v in corners(group, places)], others, 2.3 * self.layout.radius)

        columns = [
            list(column)
            for _, column in groupby(sorted(vertices, key=places.__getitem__), lambda v: places[v][0])
        ]
        for group in [vertices] if clean(vertices) else columns:
            for piece in [group] if clean(group) else [[v] for v in group]:
                self.region(piece, label, lit=True, keep=keep, margin=1.35)

    def non_edge(self, u: Vertex, v: Vertex, keep: bool = False) -> None:
        places, radius = self.layout.places, self.layout.radius
        bend = clear_bend(u, v, places, radius) if len(places) <= layouts.LARGEST_DETAILED else 0
        if self.layout.bands and places[u][0] == places[v][0]:  # to the left, where no edge of the layer runs
            bend = math.copysign(2.4 * radius, places[u][1] - places[v][1])
        self._shapes[keep].append(
            Shape("non-edge", (self.index[u], self.index[v]), stroke="alert", size=bend)
        )

    def wipe(self, layout: Layout | None = None) -> None:
        """Take off the kept marks, and change to another layout if one is given."""
        self._erase(keep=True)
        self.layout = layout or self.layout

    def tag_of(self, v: Vertex) -> str:
        return self._vertex_look(v).tag

    def frame(self) -> Frame:
        """The picture as it stands. Marks that were not kept are then gone."""
        frame = self._changes()
        for drawn, changes in ((self._vertices_drawn, frame.vertices), (self._edges_drawn, frame.edges)):
            for item, look in changes:
                drawn[item] = look
        self._stale_vertices, self._stale_edges = set(), set()
        self._erase(keep=False)
        return frame

    def aside(self) -> Frame:
        """Like `frame`, for a picture that the next one does not build on."""
        frame = self._changes()
        self._erase(keep=False)
        return frame

    def _changes(self) -> Frame:
        stale = sorted(map(self.index.__getitem__, self._stale_vertices))
        vertices = ((i, self.vertex_looks.add(self._vertex_look(self.graph.names[i]))) for i in stale)
        edges = ((i, self.edge_looks.add(self._edge_look(i))) for i in sorted(self._stale_edges))
        return Frame(
            self._layouts.add(self.layout),
            tuple((i, look) for i, look in vertices if self._vertices_drawn[i] != look),
            tuple((i, look) for i, look in edges if self._edges_drawn[i] != look),
            (*self._shapes[True], *self._shapes[False]),
        )

    def views(self) -> tuple[View, ...]:
        return tuple(map(self._view, self._layouts.values()))

    def _erase(self, keep: bool) -> None:
        self._stale_vertices.update(self._marks[keep])
        self._stale_edges.update(self._edge_marks[keep])
        self._marks[keep], self._edge_marks[keep], self._shapes[keep] = {}, {}, []

    def _edge(self, u: Vertex, v: Vertex) -> int:
        i, j = self.index[u], self.index[v]
        return self._edge_index[(i, j) if i < j else (j, i)]

    def _vertex_look(self, v: Vertex) -> VertexLook:
        look = self._marks[True].get(v, {}) | self._marks[False].get(v, {})
        if (part := self.part.get(v)) is not None:
            fill = part_color(part)
            ink = "on-part0" if fill == "part0" else "on-part"
            look |= {"fill": fill, "ink": ink, "shape": part_shape(part), "part": part_name(part)}
        return VertexLook(**look)

    def _edge_look(self, edge: int) -> EdgeLook:
        if marked := self._edge_marks[False].get(edge) or self._edge_marks[True].get(edge):
            return marked
        i, j = self.graph.edges[edge]
        here, there = self.part.get(self.graph.names[i]), self.part.get(self.graph.names[j])
        if here is None or there is None:
            return EdgeLook()
        return EdgeLook(part_color(here), 4.5) if here == there else FADED

    def _view(self, layout: Layout) -> View:
        places, index = layout.places, self.index
        bends = tuple(
            (self._edge(u, v), round(bend if index[u] < index[v] else -bend, 1))
            for (u, v), bend in layout.bends.items()
        )
        points = [*places.values(), (layouts.WIDTH / 2, 0), (layouts.WIDTH / 2, layouts.HEIGHT)]
        points += [
            _mean([_mean([places[u], places[v]]), control_point(places[u], places[v], bend)])
            for (u, v), bend in layout.bends.items()
        ]
        xs, ys = [x for x, _ in points], [y for _, y in points]
        top = min([min(ys) - 52, *(label.y - 20 for label in layout.labels)])
        box = (
            round(min(xs) - self._margin),
            round(top),
            round(max(xs) + self._margin),
            round(layouts.HEIGHT + 56),
        )
        spots = tuple((index[v], round(x, 1), round(y, 1)) for v, (x, y) in places.items())
        return View(spots, bends, layout.radius, box, layout.labels, layout.bands)


def _mean(points: Iterable[Point]) -> Point:
    xs, ys = zip(*points, strict=True)
    return sum(xs) / len(xs), sum(ys) / len(ys)

"""Sets of vertices, each drawn by itself in a panel, so that a part which is a forest looks like one."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import networkx as nx
import numpy as np

from ...core.graph import Vertex
from ...graphs.named import NamedGraph, Point
from ..annotator import Mark
from ..geometry import HEIGHT, Box, Points, radius_for
from ..layout import Layout
from ..marks.fixed import FixedText, RoundedBox
from ..typography import text_size
from ..vertex_labels import labels_of
from .building import MAX_SMALL_VERTICES, build_layout, edges_among
from .default import components_among
from .forces import MAX_KAMADA_KAWAI_VERTICES, force_directed_positions
from .packing import fit_into, side_by_side
from .trees import tree_positions

_TITLE_SIZE, _TITLE_HEIGHT = 17, 26
_MIN_HEIGHT_FOR_A_TITLE = 60
_MAX_PANELS_IN_ONE_ROW = 4
_COLUMNS_PER_ROW = 1.8
"""With more panels than that, the grid has about this many times as many columns as rows."""
_MIN_MARGIN, _MAX_MARGIN = 8, 34
"""The space within a panel's border, in points. It shrinks as the vertices get more and smaller."""


class Panel(NamedTuple):
    titles: Sequence[str]
    """Alternative titles, from long to short. The first that fits is written."""
    vertices: Sequence[Vertex]


class _Component(NamedTuple):
    vertices: list[Vertex]
    points: Points
    """The vertices' positions, about one unit apart."""


class PanelLayout:
    """A function from a width to a layout.

    Each component is laid out once, and packed anew for each width.
    """

    def __init__(self, graph: NamedGraph, panels: Sequence[Panel]) -> None:
        self.graph = graph
        self.panels = panels
        may_be_slow = len(graph.names) <= MAX_KAMADA_KAWAI_VERTICES
        self.components = [
            [
                _Component(names, _positions(G, may_be_slow))
                for names, G in components_among(graph.G, panel.vertices)
            ]
            for panel in panels
        ]

    def __call__(self, width: float) -> Layout:
        places: dict[Vertex, Point] = {}
        marks: list[Mark] = []
        for panel, components, box in zip(self.panels, self.components, self._boxes(width), strict=True):
            left, top, right, bottom = box
            marks.append(RoundedBox((left + 3, top + 3, right - 3, bottom - 3), rounding=10))
            if title := _title_that_fits(panel, box):
                marks.append(FixedText(((left + right) / 2, top + 20), title, _TITLE_SIZE, "ink"))
                top += _TITLE_HEIGHT
            places |= self._pack(components, (left, top, right, bottom))
        radius = radius_for(list(places.values()), labels_of(self.graph).full_radius, share=0.37)
        edges = [edge for panel in self.panels for edge in edges_among(self.graph, panel.vertices)]
        return build_layout(self.graph, places, width, radius, edges=edges, marks=marks)

    def _boxes(self, width: float) -> Iterator[Box]:
        """Yield a box for each panel, sized by its content: in rows, or on a narrow pane in columns."""
        areas = [sum(_area(component.points) for component in of_panel) for of_panel in self.components]
        weights = [area + 0.25 * sum(areas) / len(areas) + 1 for area in areas]  # no panel is tiny
        long, short = max(width, HEIGHT), min(width, HEIGHT)
        rows = _in_rows(weights)
        for number, row in enumerate(rows):
            row_start, row_end = short * number / len(rows), short * (number + 1) / len(rows)
            for i in range(len(row)):
                start, end = long * sum(row[:i]) / sum(row), long * sum(row[: i + 1]) / sum(row)
                yield (start, row_start, end, row_end) if width > HEIGHT else (row_start, start, row_end, end)

    def _pack(self, components: Sequence[_Component], box: Box) -> dict[Vertex, Point]:
        """Place the components side by side in a box, with a margin."""
        n = len(self.graph.names)
        (left, top, right, bottom) = box
        names_stand_beside = not labels_of(self.graph).are_inside and n <= MAX_SMALL_VERTICES
        x_stretch, room_for_names = (2, 12) if names_stand_beside else (1, 0)
        margin = min(_MAX_MARGIN, _MIN_MARGIN + 130 / math.sqrt(n), (right - left) / 4, (bottom - top) / 4)
        left, right = left + x_stretch * margin, right - x_stretch * margin
        top, bottom = top + margin, bottom - margin - room_for_names
        aspect = max(right - left, 1) / max(bottom - top, 1) / x_stretch
        drawings = side_by_side([points for _, points in components], aspect, gap=1)
        packed = np.concatenate(drawings) * (x_stretch, 1)
        points = fit_into(packed, (left, top, right, bottom), stretch=1.6, max_scale=85).tolist()
        vertices = (v for component in components for v in component.vertices)
        return {v: (x, y) for v, (x, y) in zip(vertices, points, strict=True)}


def _title_that_fits(panel: Panel, box: Box) -> str:
    left, top, right, bottom = box
    if bottom - top <= _MIN_HEIGHT_FOR_A_TITLE:
        return ""
    return next((title for title in panel.titles if text_size(title, _TITLE_SIZE)[0] < right - left - 14), "")


def _in_rows(weights: list[float]) -> list[list[float]]:
    """Split the panels' weights into the rows of a grid."""
    number = len(weights)
    per_row = number if number <= _MAX_PANELS_IN_ONE_ROW else math.ceil(math.sqrt(_COLUMNS_PER_ROW * number))
    return [weights[i : i + per_row] for i in range(0, number, per_row or 1)]


def _area(points: Points) -> float:
    """Return the area of the points' bounding box, with half a unit all around. For two points it is 2."""
    return float(np.prod(np.ptp(points, axis=0) + 1)) if len(points) > 2 else len(points)


def _positions(G: nx.Graph[int], may_be_slow: bool) -> Points:
    """Lay out a connected graph: a tree from its center down, and any other by forces."""
    n = len(G)
    if G.number_of_edges() >= n:
        return force_directed_positions(G, may_be_slow)
    if n <= 2:
        return np.array([(0.0, float(v)) for v in G])
    root = nx.center(G)[0]
    positions = tree_positions(dict(nx.bfs_successors(G, root)), root)
    points = np.array([positions[v] for v in G], dtype=float)
    is_mostly_empty = _area(points) > 4 * n + 30
    if is_mostly_empty:  # Squeeze it to about four units of area for each vertex.
        return fit_into(points, (0, 0, math.sqrt(5 * n), math.sqrt(3.2 * n)), stretch=math.inf)
    return points

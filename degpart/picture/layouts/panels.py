"""Sets of vertices pulled apart, each drawn by itself in a panel, so that a forest looks like a forest."""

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
from .building import build_layout, edges_among
from .default import components_among
from .forces import MAX_KAMADA_KAWAI_VERTICES, force_directed_positions
from .packing import fit_into, side_by_side
from .trees import tree_positions


class Panel(NamedTuple):
    titles: Sequence[str]
    """From long to short. The first that fits is written."""
    vertices: Sequence[Vertex]


class PanelLayout:
    """Call it with a width. The pieces are drawn once, and packed anew for each width."""

    def __init__(self, graph: NamedGraph, panels: Sequence[Panel]) -> None:
        self.graph, self.panels = graph, panels
        with_care = len(graph.names) <= MAX_KAMADA_KAWAI_VERTICES
        self.pieces = [
            [
                (vertices, _drawn(piece, with_care))
                for vertices, piece in components_among(graph.G, panel.vertices)
            ]
            for panel in panels
        ]

    def __call__(self, width: float) -> Layout:
        vertex_labels = labels_of(self.graph)
        wide = 1 if vertex_labels.inside or len(self.graph.names) > 40 else 2  # long names need elbow room
        places: dict[Vertex, Point] = {}
        marks: list[Mark] = []
        for panel, pieces, box in zip(self.panels, self.pieces, self._boxes(width), strict=True):
            left, top, right, bottom = box
            marks.append(RoundedBox((left + 3, top + 3, right - 3, bottom - 3), rounding=10))
            titles = (title for title in panel.titles if text_size(title, 17)[0] < right - left - 14)
            if bottom - top > 60 and (title := next(titles, "")):
                marks.append(FixedText(((left + right) / 2, top + 20), title, 17, "ink"))
                top += 26
            margin = min(
                34, 8 + 130 / math.sqrt(len(self.graph.names)), (right - left) / 4, (bottom - top) / 4
            )
            inner = (
                left + wide * margin,
                top + margin,
                right - wide * margin,
                bottom - margin - 12 * (wide - 1),
            )
            aspect = max(inner[2] - inner[0], 1) / max(inner[3] - inner[1], 1) / wide
            packed = np.concatenate(side_by_side([points for _, points in pieces], aspect, 1)) * (wide, 1)
            points = fit_into(packed, inner, stretch=1.6, largest=85).tolist()
            vertices = (v for piece, _ in pieces for v in piece)
            places |= {v: (x, y) for v, (x, y) in zip(vertices, points, strict=True)}
        radius = radius_for(list(places.values()), vertex_labels.full_radius, 0.37)
        links = [edge for panel in self.panels for edge in edges_among(self.graph, panel.vertices)]
        return build_layout(self.graph, places, width, radius, links=links, marks=marks)

    def _boxes(self, width: float) -> Iterator[Box]:
        """In rows, or on a narrow pane in columns, each with room according to what it holds."""
        areas = [sum(_area(points) for _, points in own) for own in self.pieces]
        weights = [area + 0.25 * sum(areas) / len(areas) + 1 for area in areas]
        long, short = max(width, HEIGHT), min(width, HEIGHT)
        per_row = len(weights) if len(weights) <= 4 else math.ceil(math.sqrt(1.8 * len(weights)))
        rows = [weights[i : i + per_row] for i in range(0, len(weights), per_row or 1)]
        for number, row in enumerate(rows):
            near, far = short * number / len(rows), short * (number + 1) / len(rows)
            for i in range(len(row)):
                start, end = (long * sum(row[:j]) / sum(row) for j in (i, i + 1))
                yield (start, near, end, far) if width > HEIGHT else (near, start, far, end)


def _area(points: Points) -> float:
    return float(np.prod(np.ptp(points, axis=0) + 1)) if len(points) > 2 else len(points)


def _drawn(piece: nx.Graph[int], with_care: bool) -> Points:
    if piece.number_of_edges() >= len(piece):
        return force_directed_positions(piece, with_care)
    if len(piece) <= 2:
        return np.array([(0.0, float(v)) for v in piece])
    root = nx.center(piece)[0]
    spots = tree_positions(dict(nx.bfs_successors(piece, root)), root)
    points = np.array([spots[v] for v in piece], dtype=float)
    if _area(points) > 4 * len(piece) + 30:  # a large tree is mostly air
        points = fit_into(points, (0, 0, math.sqrt(5 * len(piece)), math.sqrt(3.2 * len(piece))), math.inf)
    return points

"""From places to a layout: the edges are routed, the names written, and the result judged legible or not."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Literal

import numpy as np

from ...core.graph import Vertex
from ...graphs.named import NamedGraph, Point
from ..annotator import BELOW_FIRST, Annotator, Direction, LabelPlace, Mark
from ..geometry import HALF_A_LINE, WIDTH, IndexPair, clearances, route_edges
from ..layout import MAX_ROUTED_VERTICES, OVERVIEW_WIDTH, Layout, LayoutGeometry
from ..marks.labels import NameLabel, name_shapes
from ..palette import MAX_OUTLINE_RADIUS
from ..typography import text_size
from ..vertex_labels import NAME_SIZE, labels_of

Pair = tuple[Vertex, Vertex]
Role = Literal["whole", "folded", "close-up"]
MAX_SMALL_VERTICES, MAX_SMALL_EDGES = 40, 80
"""Beyond these, a single picture is too dense to follow even if it is tidy."""


def edges_among(graph: NamedGraph, vertices: Iterable[Vertex]) -> list[Pair]:
    rank = {v: i for i, v in enumerate(vertices)}
    return [(u, v) for u, i in rank.items() for v in graph.G[u] if rank.get(v, -1) > i]


def build_layout(
    graph: NamedGraph,
    places: Mapping[Vertex, Point],
    width: float,
    radius: float,
    role: Role = "whole",
    links: Iterable[Pair] | None = None,
    bends: Mapping[Pair, float] | None = None,
    marks: Iterable[Mark] = (),
    sides: Mapping[Vertex, Direction] | None = None,
) -> Layout:
    """Without `links`, all edges among the vertices are drawn. `bends` and the names' `sides` are wishes."""
    vertex_labels, index_of = labels_of(graph), {v: index for index, v in enumerate(places)}
    positions = tuple((round(x, 1), round(y, 1)) for x, y in places.values())
    bends = bends or {}
    wishes = {
        (index_of[u], index_of[v]): round(bends.get((u, v)) or -bends.get((v, u), 0), 1)
        for u, v in (edges_among(graph, places) if links is None else links)
    }
    is_small = role == "whole" and len(positions) <= MAX_SMALL_VERTICES and len(wishes) <= MAX_SMALL_EDGES
    legible = False
    if role == "close-up" or (
        width > OVERVIEW_WIDTH and (is_small or _needs_few_bends(positions, wishes, radius))
    ):
        found, cleared = route_edges(positions, tuple(wishes.items()), radius, width)
        wishes = dict(zip(wishes, found, strict=True))
        if legible := role == "close-up" or (is_small and cleared >= vertex_labels.min_radius):
            radius = max(round(cleared - 0.005, 2), 4)
    geometry = LayoutGeometry(width, positions, radius, wishes, role == "close-up", induced=links is None)
    annotator = Annotator(Layout(geometry, tuple(places)), vertex_labels).with_marks(marks)
    if legible and not (vertex_labels.inside and radius >= vertex_labels.min_radius - 0.01):
        named = _with_names(annotator, "anywhere" if role == "close-up" else "near", sides or {})
        if legible := role == "close-up" or named.all_labels_fit:
            annotator = named
    if not legible and not vertex_labels.inside and width == WIDTH:
        _add_names_for_zooming(annotator, graph)
    geometry = replace(
        geometry,
        annotations=tuple(annotator.annotations),
        occupied=tuple(annotator.occupied),
        legible=legible,
    )
    return Layout(geometry, tuple(places))


def _needs_few_bends(positions: Sequence[Point], links: Collection[IndexPair], radius: float) -> bool:
    """A few bends avoid a false impression. Many would turn a dense drawing into spaghetti."""
    if not links or len(positions) > MAX_ROUTED_VERTICES or len(links) > 3 * MAX_ROUTED_VERTICES:
        return False
    gaps = clearances(np.array(positions), list(links))[1].min(axis=1)
    return bool((gaps < MAX_OUTLINE_RADIUS * radius + HALF_A_LINE).mean() < 0.25)


def _with_names(
    annotator: Annotator, manner: Literal["near", "anywhere"], sides: Mapping[Vertex, Direction]
) -> Annotator:
    def directions(v: Vertex) -> Sequence[Direction]:
        return sorted(BELOW_FIRST, key=lambda direction: direction != sides.get(v))

    return annotator.with_marks(NameLabel(v, manner, directions(v)) for v in annotator.layout.vertices)


def _add_names_for_zooming(annotator: Annotator, graph: NamedGraph) -> None:
    """Each name appears at the zoom where it clears the names of all vertices of higher degree."""
    cast = annotator.layout.vertices
    order = sorted(range(len(cast)), key=lambda index: -len(graph.G[cast[index]]))
    points = annotator.geometry.points[order]
    sizes = np.array([text_size(annotator.labels.in_picture[cast[index]], NAME_SIZE) for index in order])
    shapes = name_shapes(LabelPlace((0, 1), 0))
    for rank, index in enumerate(order):
        gaps = np.abs(points[:rank] - points[rank]) + 1e-3
        sideways = (sizes[:rank, 0] + sizes[rank, 0] + 8) / 2 / gaps[:, 0]
        upright = np.maximum(sizes[:rank, 1], sizes[rank, 1]) / gaps[:, 1]
        zoom = float(np.minimum(sideways, upright).max(initial=1.3))
        annotator.annotate(shapes, index, zoom=round(zoom + 0.05, 1))

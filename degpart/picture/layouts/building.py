"""Turns vertex positions into a `Layout`: routes the edges, writes the names, and judges its legibility."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Literal

import numpy as np

from ...core.graph import Vertex
from ...graphs.named import NamedGraph, Point
from ..annotator import BELOW, BELOW_FIRST, Annotator, Direction, LabelPlace, Mark
from ..geometry import HALF_A_LINE, WIDTH, IndexPair, clearances, route_edges
from ..layout import MAX_ROUTED_VERTICES, OVERVIEW_WIDTH, Layout, LayoutGeometry
from ..marks.labels import NameLabel, name_shapes
from ..palette import MAX_OUTLINE_RADIUS
from ..typography import text_size
from ..vertex_labels import NAME_SIZE, VertexLabels, labels_of

Pair = tuple[Vertex, Vertex]
Role = Literal["whole", "folded", "close-up"]
"""What a layout shows. A folded one leaves vertices out and is never legible; a close-up always is."""
MAX_SMALL_VERTICES, MAX_SMALL_EDGES = 40, 80
"""Beyond these, a single picture is too dense to follow even if it is tidy."""
_MIN_ROUTED_RADIUS = 4
_MAX_SHARE_OF_BENT_EDGES = 0.25
"""A few bends avoid a false impression. More than this would make a dense drawing harder to follow."""
_MIN_ZOOM_FOR_NAMES = 1.3


def edges_among(graph: NamedGraph, vertices: Iterable[Vertex]) -> list[Pair]:
    """Return the edges of the induced subgraph, each from its earlier vertex to its later one."""
    rank = {v: i for i, v in enumerate(vertices)}
    return [(u, v) for u, i in rank.items() for v in graph.G[u] if rank.get(v, -1) > i]


def build_layout(
    graph: NamedGraph,
    places: Mapping[Vertex, Point],
    width: float,
    radius: float,
    role: Role = "whole",
    edges: Iterable[Pair] | None = None,
    bends: Mapping[Pair, float] | None = None,
    marks: Iterable[Mark] = (),
    name_sides: Mapping[Vertex, Direction] | None = None,
) -> Layout:
    """Build the layout of a pane in which the vertices stand at `places`, with at most this radius.

    `edges` are drawn, or by default all edges among the vertices. `bends` and `name_sides` are preferences,
    which give way where an edge would touch a vertex or a name finds no room.
    """
    labels = labels_of(graph)
    vertices = tuple(places)
    geometry = LayoutGeometry(
        width,
        tuple((round(x, 1), round(y, 1)) for x, y in places.values()),
        radius,
        _by_index(vertices, edges_among(graph, places) if edges is None else edges, bends or {}),
        is_close_up=role == "close-up",
        induced=edges is None,
    )
    geometry = _with_routed_edges(geometry, role, labels)
    annotator = Annotator(Layout(geometry, vertices), labels).with_marks(marks)
    legible = geometry.legible
    if legible and not _names_fit_inside(labels, geometry.radius):
        named = _with_names_beside(annotator, name_sides or {})
        legible = geometry.is_close_up or named.all_labels_fit
        annotator = named if legible else annotator
    if not legible and not labels.are_inside and width == WIDTH:
        _add_names_for_zooming(annotator, graph)
    annotations, occupied = tuple(annotator.annotations), tuple(annotator.occupied)
    return Layout(replace(geometry, annotations=annotations, occupied=occupied, legible=legible), vertices)


def _by_index(
    vertices: Sequence[Vertex], edges: Iterable[Pair], bends: Mapping[Pair, float]
) -> dict[IndexPair, float]:
    """Return the edges as pairs of indices, each with its bend, which may be given for either direction."""
    index = {v: i for i, v in enumerate(vertices)}
    return {(index[u], index[v]): round(bends.get((u, v)) or -bends.get((v, u), 0), 1) for u, v in edges}


def _with_routed_edges(geometry: LayoutGeometry, role: Role, labels: VertexLabels) -> LayoutGeometry:
    """Bend the edges around the vertices, if that is worthwhile.

    Set `legible` if all edges are then clear.
    """
    positions, edges, radius = geometry.positions, geometry.bends, geometry.radius
    is_small = role == "whole" and len(positions) <= MAX_SMALL_VERTICES and len(edges) <= MAX_SMALL_EDGES
    is_worthwhile = role == "close-up" or (
        geometry.width > OVERVIEW_WIDTH and (is_small or _needs_few_bends(positions, edges, radius))
    )
    if not is_worthwhile:
        return geometry
    bends, cleared_radius = route_edges(positions, tuple(edges.items()), radius, geometry.width)
    legible = role == "close-up" or (is_small and cleared_radius >= labels.min_radius)
    if legible:
        radius = max(round(cleared_radius - 0.005, 2), _MIN_ROUTED_RADIUS)  # rounded down
    return replace(geometry, bends=dict(zip(edges, bends, strict=True)), radius=radius, legible=legible)


def _needs_few_bends(positions: Sequence[Point], edges: Collection[IndexPair], radius: float) -> bool:
    if not edges or len(positions) > MAX_ROUTED_VERTICES or len(edges) > 3 * MAX_ROUTED_VERTICES:
        return False
    gaps = clearances(np.array(positions), list(edges)).of_each_edge
    touches_a_vertex = gaps < MAX_OUTLINE_RADIUS * radius + HALF_A_LINE
    return bool(touches_a_vertex.mean() < _MAX_SHARE_OF_BENT_EDGES)


def _names_fit_inside(labels: VertexLabels, radius: float) -> bool:
    return labels.are_inside and radius >= labels.min_radius - 0.01  # the radius was rounded down


def _with_names_beside(annotator: Annotator, sides: Mapping[Vertex, Direction]) -> Annotator:
    def preferred_side_first(v: Vertex) -> Sequence[Direction]:
        return sorted(BELOW_FIRST, key=lambda direction: direction != sides.get(v))

    manner: Literal["near", "anywhere"] = "anywhere" if annotator.geometry.is_close_up else "near"
    return annotator.with_marks(
        NameLabel(v, manner, preferred_side_first(v)) for v in annotator.layout.vertices
    )


def _add_names_for_zooming(annotator: Annotator, graph: NamedGraph) -> None:
    """Let each name appear at the zoom where it clears the names of all vertices of higher degree."""
    vertices = annotator.layout.vertices
    by_degree = sorted(range(len(vertices)), key=lambda index: -len(graph.G[vertices[index]]))
    points = annotator.geometry.points[by_degree]
    sizes = np.array([text_size(annotator.labels.in_picture[vertices[i]], NAME_SIZE) for i in by_degree])
    shapes = name_shapes(LabelPlace(BELOW, gap=0))
    for rank, index in enumerate(by_degree):
        gaps = np.abs(points[:rank] - points[rank]) + 1e-3
        zoom_to_clear_in_x = (sizes[:rank, 0] + sizes[rank, 0] + 8) / 2 / gaps[:, 0]
        zoom_to_clear_in_y = np.maximum(sizes[:rank, 1], sizes[rank, 1]) / gaps[:, 1]
        zoom = float(np.minimum(zoom_to_clear_in_x, zoom_to_clear_in_y).max(initial=_MIN_ZOOM_FOR_NAMES))
        annotator.annotate(shapes, index, zoom=round(zoom + 0.05, 1))  # rounded up

"""From places to a layout: the edges are routed, the names written, and the result judged legible or not."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Literal

import numpy as np

from ...core.graph import Vertex
from ...graphs.named import NamedGraph, Point
from ..annotator import BELOW_FIRST, Direction, Mark, Room, Sheet
from ..geometry import HALF_A_LINE, WIDTH, Link, clearances, routed
from ..layout import MOST_ROUTED, OVERVIEW, Layout, Plan
from ..marks.labels import Name, name_stamp
from ..palette import REACH
from ..typography import extent
from ..vertex_labels import NAME_SIZE, lettering_of

Pair = tuple[Vertex, Vertex]
Role = Literal["whole", "folded", "close-up"]
MOST_SMALL_VERTICES, MOST_SMALL_EDGES = 40, 80
"""Beyond these, a single picture is too dense to follow even if it is tidy."""


def edges_among(graph: NamedGraph, vertices: Iterable[Vertex]) -> list[Pair]:
    rank = {v: i for i, v in enumerate(vertices)}
    return [(u, v) for u, i in rank.items() for v in graph.G[u] if rank.get(v, -1) > i]


def arranged(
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
    lettering, seat_of = lettering_of(graph), {v: seat for seat, v in enumerate(places)}
    seats = tuple((round(x, 1), round(y, 1)) for x, y in places.values())
    bends = bends or {}
    wishes = {
        (seat_of[u], seat_of[v]): round(bends.get((u, v)) or -bends.get((v, u), 0), 1)
        for u, v in (edges_among(graph, places) if links is None else links)
    }
    is_small = role == "whole" and len(seats) <= MOST_SMALL_VERTICES and len(wishes) <= MOST_SMALL_EDGES
    legible = False
    if role == "close-up" or (width > OVERVIEW and (is_small or _needs_few_bends(seats, wishes, radius))):
        found, cleared = routed(seats, tuple(wishes.items()), radius, width)
        wishes = dict(zip(wishes, found, strict=True))
        if legible := role == "close-up" or (is_small and cleared >= lettering.least_radius):
            radius = max(round(cleared - 0.005, 2), 4)
    plan = Plan(width, seats, radius, wishes, role == "close-up", induced=links is None)
    sheet = Sheet(Layout(plan, tuple(places)), lettering).with_marks(marks)
    if legible and not (lettering.inside and radius >= lettering.least_radius - 0.01):
        named = _with_names(sheet, "anywhere" if role == "close-up" else "near", sides or {})
        if legible := role == "close-up" or named.complete:
            sheet = named
    if not legible and not lettering.inside and width == WIDTH:
        _add_names_for_zooming(sheet, graph)
    plan = replace(plan, pins=tuple(sheet.pins), taken=tuple(sheet.taken), legible=legible)
    return Layout(plan, tuple(places))


def _needs_few_bends(seats: Sequence[Point], links: Collection[Link], radius: float) -> bool:
    """A few bends avoid a false impression. Many would turn a dense drawing into spaghetti."""
    if not links or len(seats) > MOST_ROUTED or len(links) > 3 * MOST_ROUTED:
        return False
    gaps = clearances(np.array(seats), list(links))[1].min(axis=1)
    return bool((gaps < REACH * radius + HALF_A_LINE).mean() < 0.25)


def _with_names(
    sheet: Sheet, manner: Literal["near", "anywhere"], sides: Mapping[Vertex, Direction]
) -> Sheet:
    def directions(v: Vertex) -> Sequence[Direction]:
        return sorted(BELOW_FIRST, key=lambda direction: direction != sides.get(v))

    return sheet.with_marks(Name(v, manner, directions(v)) for v in sheet.layout.cast)


def _add_names_for_zooming(sheet: Sheet, graph: NamedGraph) -> None:
    """Each name appears at the zoom where it clears the names of all vertices of higher degree."""
    cast = sheet.layout.cast
    order = sorted(range(len(cast)), key=lambda seat: -len(graph.G[cast[seat]]))
    points = sheet.plan.points[order]
    sizes = np.array([extent(sheet.lettering.labels[cast[seat]], NAME_SIZE) for seat in order])
    stamp = name_stamp(Room((0, 1), 0))
    for rank, seat in enumerate(order):
        gaps = np.abs(points[:rank] - points[rank]) + 1e-3
        sideways = (sizes[:rank, 0] + sizes[rank, 0] + 8) / 2 / gaps[:, 0]
        upright = np.maximum(sizes[:rank, 1], sizes[rank, 1]) / gaps[:, 1]
        zoom = float(np.minimum(sideways, upright).max(initial=1.3))
        sheet.pin(stamp, seat, zoom=round(zoom + 0.05, 1))

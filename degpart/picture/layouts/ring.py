"""A close-up of a few vertices with all the edges among them."""

import math
from collections.abc import Sequence

from ...core.graph import Vertex
from ...graphs.named import NamedGraph, Point
from ..annotator import Direction
from ..geometry import HEIGHT
from ..layout import CLOSE_UP_WIDTH, Layout
from ..marks.fixed import FixedText
from ..vertex_labels import labels_of
from .building import build_layout

MAX_RING_VERTICES = 9


def excerpt(vertices: Sequence[Vertex], needed: Sequence[Vertex], at_most: int) -> list[Vertex]:
    """Those that are needed, and the first others up to the limit, all in their order."""
    chosen = set(needed).intersection(vertices)
    for v in vertices:
        if len(chosen) >= at_most:
            break
        chosen.add(v)
    return [v for v in vertices if v in chosen]


def ring_layout(
    graph: NamedGraph, vertices: Sequence[Vertex], needed: Sequence[Vertex] | None = None
) -> Layout:
    """All the vertices. Or, if only some are needed, those and as many others as there is room for."""
    cast = vertices if needed is None else excerpt(vertices, needed, MAX_RING_VERTICES)
    vertex_labels = labels_of(graph)
    high = min(150, 70 + 20 * len(cast)) if len(cast) > 1 else 0
    wide = high if vertex_labels.inside else min(high, 72)  # long names stand at the sides
    places: dict[Vertex, Point] = {}
    sides: dict[Vertex, Direction] = {}
    turn = 0 if len(cast) % 2 else 0.5  # so that an even ring lies on an edge
    for i, v in enumerate(cast):
        angle = math.tau * (i - turn) / len(cast)
        places[v] = CLOSE_UP_WIDTH / 2 + wide * math.sin(angle), HEIGHT / 2 - 8 - high * math.cos(angle)
        sides[v] = (0, -1) if angle == 0 else (1 if math.sin(angle) > 0 else -1, 0)
    hidden = len(vertices) - len(cast)
    notes = [FixedText((CLOSE_UP_WIDTH / 2, HEIGHT - 14), f"and {hidden:,} more")] if hidden else []
    return build_layout(
        graph, places, CLOSE_UP_WIDTH, vertex_labels.full_radius, "close-up", marks=notes, sides=sides
    )

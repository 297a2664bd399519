"""A close-up of a few vertices on a circle, with all the edges among them."""

import math
from collections.abc import Sequence

from ...core.graph import Vertex
from ...graphs.named import NamedGraph, Point
from ..annotator import ABOVE, LEFT, RIGHT, Direction
from ..geometry import HEIGHT
from ..layout import CLOSE_UP_WIDTH, Layout
from ..marks.fixed import FixedText
from ..vertex_labels import labels_of
from .building import build_layout

MAX_RING_VERTICES = 9


def excerpt(vertices: Sequence[Vertex], needed: Sequence[Vertex], at_most: int) -> list[Vertex]:
    """Choose the needed vertices, and the first others up to `at_most` in all. Their order is kept."""
    chosen = set(needed).intersection(vertices)
    for v in vertices:
        if len(chosen) >= at_most:
            break
        chosen.add(v)
    return [v for v in vertices if v in chosen]


def ring_layout(
    graph: NamedGraph, vertices: Sequence[Vertex], needed: Sequence[Vertex] | None = None
) -> Layout:
    """Lay out all the vertices, or if `needed` is given, those and as many others as there is room for."""
    shown = vertices if needed is None else excerpt(vertices, needed, MAX_RING_VERTICES)
    labels = labels_of(graph)
    n = len(shown)
    radius_y = min(150, 70 + 20 * n) if n > 1 else 0
    radius_x = radius_y if labels.are_inside else min(radius_y, 72)  # long names stand at the sides
    places: dict[Vertex, Point] = {}
    sides: dict[Vertex, Direction] = {}
    shift = 0 if n % 2 else 0.5  # half a step, so that a ring of even length has a level top
    for i, v in enumerate(shown):
        angle = math.tau * (i - shift) / n
        places[v] = (
            CLOSE_UP_WIDTH / 2 + radius_x * math.sin(angle),
            HEIGHT / 2 - 8 - radius_y * math.cos(angle),
        )
        sides[v] = _name_side(angle)
    hidden = len(vertices) - n
    marks = [FixedText((CLOSE_UP_WIDTH / 2, HEIGHT - 14), f"and {hidden:,} more")] if hidden else []
    return build_layout(
        graph, places, CLOSE_UP_WIDTH, labels.full_radius, "close-up", marks=marks, name_sides=sides
    )


def _name_side(angle: float) -> Direction:
    """Return the side that faces away from the ring, at an angle that runs clockwise from the top."""
    if angle == 0:
        return ABOVE
    return RIGHT if math.sin(angle) > 0 else LEFT

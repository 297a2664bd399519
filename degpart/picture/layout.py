"""Where things stand in one pane of the picture."""

from dataclasses import dataclass

import numpy as np

from ..core.graph import Vertex
from ..graphs.lazy import lazy
from ..graphs.named import Point
from .geometry import Box, Link, Points, control_point, parabolas
from .primitives import Pin

OVERVIEW, CLOSE_UP = 290, 430
"""The widths of the two panes, where the picture has two."""
MOST_ROUTED = 64
"""Up to this many vertices, edges bend around vertices and labels keep off edges."""


@dataclass(frozen=True, eq=False)
class Plan:
    """A layout with its seats still empty. Thousands of close-ups can share one."""

    width: float
    seats: tuple[Point, ...]
    radius: float
    links: dict[Link, float]
    """How far the middle of each stands to the left, on the way from its first seat to its second."""
    is_close_up: bool
    induced: bool = False
    """Whether the links are all the edges among the vertices seated."""
    pins: tuple[Pin, ...] = ()
    taken: tuple[Box, ...] = ()
    """By the text of the pins."""
    legible: bool = False
    """Every vertex is named, and no edge touches a vertex that is not its end."""

    @lazy
    def points(self) -> Points:
        return np.array(self.seats).reshape(-1, 2)

    @lazy
    def reach(self) -> tuple[float, float]:
        """Left and right of the graph, with room for rings and tags."""
        xs, margin = np.concatenate([self.points, self.along_links])[:, 0], self.radius + 30
        return (xs.min() - margin, xs.max() + margin) if self.seats else (0, self.width)

    @lazy
    def along_links(self) -> Points:
        links = self.links.items() if len(self.seats) <= MOST_ROUTED else ()
        ends = ((self.seats[i], self.seats[j], bend) for (i, j), bend in links)
        return parabolas([(a, control_point(a, b, bend), b) for a, b, bend in ends], 20).reshape(-1, 2)


class Layout:
    def __init__(self, plan: Plan, cast: tuple[Vertex, ...]) -> None:
        self.plan, self.cast = plan, cast
        self.seat_of = {v: seat for seat, v in enumerate(cast)}

    def __contains__(self, v: Vertex) -> bool:
        return v in self.seat_of

    @property
    def places(self) -> dict[Vertex, Point]:
        return dict(zip(self.cast, self.plan.seats, strict=True))

"""How a vertex and an edge are painted, as primitives."""

from functools import lru_cache
from typing import NamedTuple

from .palette import OUTLINES
from .primitives import (
    CURVE,
    MIDDLE,
    NAME,
    PEN,
    POINT,
    RADIUS,
    Disc,
    Length,
    Line,
    Path,
    Primitive,
    Stamp,
    Text,
    spot,
)

DIMMED = 0.4


class VertexLook(NamedTuple):
    fill: str = "paper"
    ink: str = "ink"
    shape: str = "circle"
    ring: str = ""
    dim: bool = False
    added: bool = False
    tag: str = ""
    part: str = ""
    """The part's name. With `note`, it says in words what the rest says in paint."""
    note: str = ""

    @property
    def rank(self) -> int:
        """Higher ranks are drawn later."""
        return bool(self.ring) - self.dim

    def stamp(self, name_size: float) -> Stamp:
        return _vertex(self, name_size)


@lru_cache(maxsize=1024)
def _vertex(look: VertexLook, name_size: float) -> Stamp:
    opacity = DIMMED if look.dim else 1
    rim = Line("ink", 1.4 * PEN if look.fill == "paper" else 0.085 * RADIUS)
    if look.added:
        rim = Line("added", 3 * PEN, (0.1 * PEN, 4.5 * PEN))
    stamp = [outline(look.shape, RADIUS, "paper")] if look.dim else []  # no edge shines through
    stamp.append(outline(look.shape, RADIUS, look.fill, rim, opacity))
    if name_size:
        stamp.append(Text(spot(), NAME, name_size * RADIUS, look.ink, opacity=0.6 if look.dim else 1))
    if look.ring:
        stamp.append(Disc(spot(), 1.3 * RADIUS + 2 * POINT, line=Line(look.ring, 2.7 * PEN)))
    return tuple(stamp)


def outline(
    shape: str, radius: Length, fill: str, line: Line[Length] | None = None, opacity: float = 1
) -> Primitive[Length]:
    points = tuple(spot(x * radius, y * radius) for x, y in OUTLINES[shape])
    return Path(points, fill, line, opacity) if points else Disc(spot(), radius, fill, line, opacity)


class EdgeLook(NamedTuple):
    color: str = "edge"
    width: float = 1.7
    """In pens. Wider edges are drawn later."""
    arrow: int = 0
    """1 points from the start to the end, −1 the other way."""
    added: bool = False

    def stamp(self) -> Stamp:
        return _edge(self)


@lru_cache(maxsize=256)
def _edge(look: EdgeLook) -> Stamp:
    line = Line(look.color, look.width * PEN)
    if look.added:
        line = Line(look.color, (look.width + 0.6) * PEN, (0.1 * PEN, (look.width + 3.5) * PEN))
    curve = Path(CURVE, line=line, curved=True)
    size = 6 * PEN * look.arrow  # halfway along, where no vertex hides it
    head = Path((spot(size, 0, MIDDLE), spot(-size, size, MIDDLE), spot(-size, -size, MIDDLE)), look.color)
    return (curve, head) if look.arrow else (curve,)


POINTER: dict[str, Stamp] = {
    "picked": (Disc(spot(), 1.3 * RADIUS + 3 * POINT, line=Line("ink", 5 * PEN)),),
    "pointed": (Disc(spot(), 1.3 * RADIUS + 5 * POINT, line=Line("ink", 2.5 * POINT)),),
    "lit": (Path(CURVE, line=Line("ink", 2 * PEN + 1.5 * POINT), curved=True),),
}
"""What the player adds by itself: for an answer, for the vertex pointed at, and for that vertex's edges."""


def legend_entry(color: str, shape: str, text: str, tone: str, size: float) -> Stamp:
    """For a figure. The player's legend is part of its page."""
    words = Text(spot(18 * POINT), text, size * POINT, tone, "left")
    if shape == "dots":
        dots = Line(color, 3 * POINT, (0.1 * POINT, 5 * POINT))
        return Path((spot(-8 * POINT), spot(9 * POINT)), line=dots), words
    return (outline(shape, 8 * POINT, color), words) if color else (words._replace(at=spot(-6 * POINT)),)

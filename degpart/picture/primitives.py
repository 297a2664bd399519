"""All that the canvas, SVG and TikZ can draw: a disc, a path and a text, each tied to anchors.

An anchor is a vertex or a fixed point, so what is tied to a vertex follows it as it glides or is dragged.
"""

from typing import Generic, NamedTuple, TypeAlias, TypeVar

from ..graphs.named import Point

Length: TypeAlias = complex
"""So many vertex radii plus so many points, as in `1.3 * RADIUS + 3 * POINT`.

Radii follow the room that there is, and the zoom. A point is about a pixel on a laptop, at any zoom.
A complex number is just such a pair, with the arithmetic built in.
"""
RADIUS, POINT = 1 + 0j, 1j
LINE_UNIT = 0.048 * RADIUS + 0.22 * POINT
"""The unit of lines, which grow thinner as the vertices grow smaller."""
L = TypeVar("L", Length, float)
"""A `Length` in a stamp, and a plain number once the stamp has been put in its place."""

START, END, CONTROL, MIDDLE, OFF_MIDDLE = range(5)
"""The anchors of an edge, which is a parabola. At its middle, x points along the edge. The last lies a little
before the middle, where arrows and the crossings of a symmetric drawing are not."""
OFF_MIDDLE_AT = 0.43
NAME = "\x01"
"""As a text, it stands for the name of its anchor."""
SMALLEST_TEXT = 9
"""Text that would come out smaller, in pixels, is left out."""
LINE_HEIGHT = 1.1


class Offset(NamedTuple, Generic[L]):
    x: L
    y: L
    anchor: int = 0


class Line(NamedTuple, Generic[L]):
    color: str
    width: L
    dashes: tuple[L, ...] = ()


class Disc(NamedTuple, Generic[L]):
    at: Offset[L]
    radius: L
    fill: str = ""
    line: Line[L] | None = None
    opacity: float = 1


class Path(NamedTuple, Generic[L]):
    """It is closed if it has a fill. Its ends and corners are round."""

    points: tuple[Offset[L], ...]
    fill: str = ""
    line: Line[L] | None = None
    opacity: float = 1
    curved: bool = False
    """A parabola, with the second of three points as its control."""


class Text(NamedTuple, Generic[L]):
    at: Offset[L]
    text: str
    size: L
    color: str = "ink"
    align: str = "center"
    bold: bool = True
    halo: bool = False
    opacity: float = 1
    hang: int = 0
    """Its lines are centered on the spot. With 1 they hang below it, and with −1 they stand on it."""


Primitive: TypeAlias = Disc[L] | Path[L] | Text[L]
Shapes: TypeAlias = tuple[Primitive[Length], ...]
Anchor: TypeAlias = int | Point
"""A seat of the layout, or a fixed point."""


TINTS, LINES, RINGS, LABELS = range(4)
"""The levels of pins. The edges and vertices lie between the lines and the rings."""


class Annotation(NamedTuple):
    """A stamp in its place."""

    shapes: Shapes
    anchors: tuple[Anchor, ...]
    level: int
    zoom: float = 0
    """It shows only from this zoom on."""


def offset(x: Length = 0, y: Length = 0, anchor: int = 0) -> Offset[Length]:
    return Offset(x, y, anchor)


CURVE = tuple(offset(anchor=anchor) for anchor in (START, CONTROL, END))
"""The points of a path along an edge."""


def at_anchors(anchors: int) -> tuple[Offset[Length], ...]:
    """The points of a path that runs through so many anchors."""
    return tuple(offset(anchor=anchor) for anchor in range(anchors))

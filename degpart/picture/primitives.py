"""The three things that the canvas, SVG, TikZ and PDF can draw: a disc, a path and a text.

Their points are offsets from anchors. An anchor is a vertex or a fixed point, so what is tied to a vertex
follows it when it moves or is dragged. Colors are keys of the palettes.
"""

from typing import Generic, NamedTuple, TypeAlias, TypeVar

from ..graphs.named import Point

Length: TypeAlias = complex
"""A number of vertex radii plus a number of points, as in `1.3 * RADIUS + 3 * POINT`.

The radius depends on the layout and the zoom. A point is about a pixel on a laptop, at any zoom.
A complex number is just such a pair, with the arithmetic built in.
"""
RADIUS, POINT = 1 + 0j, 1j
LINE_UNIT = 0.048 * RADIUS + 0.22 * POINT
"""The unit of line widths, so that lines grow thinner as the vertices grow smaller."""
L = TypeVar("L", Length, float)
"""The type of a size: a `Length` at first, and a plain number once the anchors and the radius are known."""

START, END, CONTROL, MIDDLE, OFF_MIDDLE = range(5)
"""The anchors of an edge, which is a parabola. At MIDDLE, the x axis points along the edge."""
OFF_MIDDLE_AT = 0.43
"""How far along an edge OFF_MIDDLE lies. It avoids arrows, and the crossings of a symmetric drawing."""
NAME = "\x01"
"""A placeholder text, in place of which the name of the anchor's vertex is written."""
SMALLEST_TEXT = 9
"""The size in pixels below which text is left out."""
LINE_HEIGHT = 1.1
MIDDLE_TO_BASELINE = 0.34
"""How far, in ems, the baseline of a line of text lies below its middle."""


class Offset(NamedTuple, Generic[L]):
    """A point, relative to the anchor with this index."""

    x: L
    y: L
    anchor: int = 0


class Line(NamedTuple, Generic[L]):
    """The style of a stroke."""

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
    """A line through points, with round ends and corners. A path with a fill is closed."""

    points: tuple[Offset[L], ...]
    fill: str = ""
    line: Line[L] | None = None
    opacity: float = 1
    curved: bool = False
    """Whether the path is a parabola, given by its start, its control point and its end."""


class Text(NamedTuple, Generic[L]):
    at: Offset[L]
    text: str
    size: L
    color: str = "ink"
    align: str = "center"
    bold: bool = True
    halo: bool = False
    """Whether the letters get an outline in the background's color, which keeps them legible on lines."""
    opacity: float = 1
    hang: int = 0
    """The vertical alignment: the text is centered on its point (0), below it (1) or above it (−1)."""


Primitive: TypeAlias = Disc[L] | Path[L] | Text[L]
Shapes: TypeAlias = tuple[Primitive[Length], ...]
"""Primitives that are drawn together, in this order, on the same anchors."""
Anchor: TypeAlias = int | Point
"""The index of one of a layout's vertices, or a fixed point."""


TINTS, LINES, RINGS, LABELS = range(4)
"""The levels of annotations, from back to front. Edges and vertices lie between LINES and RINGS."""


class Annotation(NamedTuple):
    """Shapes together with the anchors on which they are drawn."""

    shapes: Shapes
    anchors: tuple[Anchor, ...]
    level: int
    zoom: float = 0
    """The least zoom at which the annotation shows."""


def offset(x: Length = 0, y: Length = 0, anchor: int = 0) -> Offset[Length]:
    return Offset(x, y, anchor)


CURVE = tuple(offset(anchor=anchor) for anchor in (START, CONTROL, END))
"""The points of a curved path that follows an edge."""


def at_anchors(number: int) -> tuple[Offset[Length], ...]:
    """Return one point on each of the first anchors."""
    return tuple(offset(anchor=anchor) for anchor in range(number))

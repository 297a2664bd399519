"""Turn shapes, which are given relative to anchors, into primitives with plain coordinates.

A primitive is a disc, a path or a text. In a shape, each point is an offset from a numbered anchor, such as
the center of a vertex, and each length is a complex number: so many vertex radii plus so many points.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..graphs.named import Point
from ..picture.geometry import Box, control_point
from ..picture.primitives import (
    LINE_HEIGHT,
    MIDDLE_TO_BASELINE,
    NAME,
    OFF_MIDDLE_AT,
    SMALLEST_TEXT,
    Disc,
    Length,
    Line,
    Offset,
    Path,
    Primitive,
    Shapes,
    Text,
)
from ..picture.styles import EdgeStyle, VertexStyle
from ..picture.typography import text_size


class PlacedAnchor(NamedTuple):
    """An anchor whose position in the figure is known."""

    at: Point
    direction: Point = (1, 0)
    """The unit vector along which the x of an offset is measured."""
    label: str = ""
    """If the anchor is a vertex: its name, as the picture writes it."""
    node: str = ""
    """If the anchor is a vertex: a name of letters, digits and hyphens, which no other in the figure has."""


class Item(NamedTuple):
    """The primitives of one thing in a figure, with what a format needs to keep that thing editable."""

    role: str
    """What the thing is, such as "vertex", "edge", "ring" or "legend"."""
    primitives: tuple[Primitive[float], ...]
    anchors: Sequence[PlacedAnchor] = ()
    """Those that the primitives' points are tied to, if any."""
    style: VertexStyle | EdgeStyle | None = None
    radius: float = 0
    """That of the vertices in its pane."""


def edge_anchors(first: PlacedAnchor, last: PlacedAnchor, bend: float) -> list[PlacedAnchor]:
    """Return the anchors of an edge, which is a parabola: START, END, CONTROL, MIDDLE and OFF_MIDDLE."""
    start, end = first.at, last.at
    control = control_point(start, end, bend)

    def point_at(t: float) -> Point:
        x, y = (
            (1 - t) ** 2 * a + 2 * t * (1 - t) * c + t**2 * b
            for a, c, b in zip(start, control, end, strict=True)
        )
        return x, y

    length = math.dist(start, end) or 1
    direction = (end[0] - start[0]) / length, (end[1] - start[1]) / length
    return [
        first,
        last,
        PlacedAnchor(control),
        PlacedAnchor(point_at(0.5), direction),
        PlacedAnchor(point_at(OFF_MIDDLE_AT)),
    ]


def place_at(shapes: Shapes, origin: Point) -> list[Primitive[float]]:
    """Place shapes that have only one anchor and are measured in points alone."""
    return list(place_shapes(shapes, [PlacedAnchor(origin)], vertex_radius=0))


def place_shapes(
    shapes: Shapes, anchors: Sequence[PlacedAnchor], vertex_radius: float
) -> Iterator[Primitive[float]]:
    """Yield the shapes in coordinates. A text becomes one primitive a line, or none if it is too small."""

    def size(length: Length) -> float:
        return length.real * vertex_radius + length.imag

    def position(offset: Offset[Length]) -> Offset[float]:
        (x, y), (cos, sin), *_ = anchors[offset.anchor]
        if not (offset.x or offset.y):  # This is a short cut for the points of edges.
            return Offset(x, y, offset.anchor)
        dx, dy = size(offset.x), size(offset.y)
        return Offset(x + dx * cos - dy * sin, y + dx * sin + dy * cos, offset.anchor)

    def stroke(line: Line[Length] | None) -> Line[float] | None:
        return Line(line.color, size(line.width), tuple(map(size, line.dashes))) if line else None

    for shape in shapes:
        if isinstance(shape, Disc):
            yield Disc(position(shape.at), size(shape.radius), shape.fill, stroke(shape.line), shape.opacity)
        elif isinstance(shape, Path):
            points = tuple(map(position, shape.points))
            yield Path(points, shape.fill, stroke(shape.line), shape.opacity, shape.curved)
        elif (font_size := size(shape.size)) >= SMALLEST_TEXT:
            words = anchors[shape.at.anchor].label if shape.text == NAME else shape.text
            yield from _lines_of_text(words, position(shape.at), font_size, style=shape)


def box_of(primitive: Primitive[float]) -> Box:
    """Return the box that a primitive covers. For a text, that is an estimate."""
    if isinstance(primitive, Text):
        width, _ = text_size(primitive.text, primitive.size)
        left = primitive.at.x - width * {"left": 0, "center": 0.5, "right": 1}[primitive.align]
        return (
            left,
            primitive.at.y - 0.8 * primitive.size,
            left + width,
            primitive.at.y + 0.3 * primitive.size,
        )
    reach = primitive.line.width / 2 if primitive.line else 0
    if isinstance(primitive, Disc):
        xs, ys, reach = [primitive.at.x], [primitive.at.y], reach + primitive.radius
    else:
        xs, ys = [point.x for point in primitive.points], [point.y for point in primitive.points]
        if primitive.curved:  # a parabola stays within its ends and the midpoints towards its control point
            xs, ys = ([a, (a + c) / 2, (c + b) / 2, b] for a, c, b in (xs, ys))
    return min(xs) - reach, min(ys) - reach, max(xs) + reach, max(ys) + reach


def _lines_of_text(words: str, at: Offset[float], size: float, style: Text[Length]) -> Iterator[Text[float]]:
    """Yield each line on its own baseline. The block is centered on `at`, or hangs as the style says."""
    lines = words.split("\n")
    top_in_lines = (style.hang - 1) * len(lines) / 2
    for i, line in enumerate(lines):
        drop = LINE_HEIGHT * (i + 0.5 + top_in_lines) + MIDDLE_TO_BASELINE
        baseline = Offset(at.x, at.y + drop * size, at.anchor)
        yield Text(baseline, line, size, style.color, style.align, style.bold, style.halo, style.opacity)

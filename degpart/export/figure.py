"""One step as plain marks, which `svg` and `tikz` write out. It mirrors `player/js/painter.js`."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple, TypeAlias

from ..graphs.named import Point
from ..story.geometry import control_point
from ..story.storyboard import EdgeLook, PartRow, Shape, Storyboard, VertexLook
from ..story.style import OUTLINES, vertex_labels
from ..story.text import plain

Dragged: TypeAlias = Mapping[int, Point]
SMALLEST_READABLE = 6.5
DIMMED = 0.35


class Path(NamedTuple):
    """Straight lines through the points, or with a control point a parabola between the two."""

    points: tuple[Point, ...]
    stroke: str = ""
    width: float = 0
    fill: str = ""
    control: Point | None = None
    dashed: bool = False
    opacity: float = 1


class Disc(NamedTuple):
    center: Point
    radius: float
    stroke: str = ""
    width: float = 0
    fill: str = ""
    opacity: float = 1


class Pill(NamedTuple):
    corner: Point
    size: Point
    radius: float
    fill: str


class Text(NamedTuple):
    at: Point
    """On the middle of the line."""
    text: str
    size: float
    color: str
    halo: bool = False
    align: str = "center"
    opacity: float = 1


Mark: TypeAlias = Path | Disc | Pill | Text


class Figure(NamedTuple):
    box: tuple[float, float, float, float]
    marks: tuple[Mark, ...]
    caption: str


def figure_of(story: Storyboard, step: int, dragged: Dragged | None = None, legend: bool = True) -> Figure:
    """The picture at a step, counted from 1, with vertices where the user has dragged them."""
    drawing = _Drawing(story, step, dragged or {})
    left, top, right, bottom = drawing.view.box
    for x, y in drawing.at.values():
        left, top, right, bottom = (
            min(left, x - 40),
            min(top, y - 40),
            max(right, x + 40),
            max(bottom, y + 40),
        )
    rows = story.parts[drawing.step.parts] if legend else ()
    marks = [*drawing.under(), *drawing.vertices(), *drawing.over()]
    for i, row in enumerate(rows):
        marks += _legend_row(row, left + 30 + 310 * (i % 2), bottom + 14 + 26 * (i // 2))
    if rows:
        right, bottom = max(right, left + 320 * min(2, len(rows))), bottom + 26 * math.ceil(len(rows) / 2) + 8
    return Figure((left, top, right, bottom), tuple(marks), plain(drawing.step.what))


def _legend_row(row: PartRow, x: float, y: float) -> Iterator[Mark]:
    if row.color:
        yield _outline((x, y), 8, row.shape, fill=row.color)
    yield Text((x + 18, y), f"{row.name}  {row.text}", 16, row.tone or "ink", align="left")


def _outline(at: Point, radius: float, shape: str, fill: str, width: float = 0, opacity: float = 1) -> Mark:
    stroke = "ink" if width else ""
    if corners := tuple((at[0] + dx * radius, at[1] + dy * radius) for dx, dy in OUTLINES[shape]):
        return Path(corners, stroke, width, fill, opacity=opacity)
    return Disc(at, radius, stroke, width, fill, opacity)


class _Drawing:
    def __init__(self, story: Storyboard, step: int, dragged: Dragged) -> None:
        self.graph, self.step = story.graph, story.steps[step - 1]
        self.view = story.views[self.step.frame.view]
        self.at = {v: dragged.get(v, (x, y)) for v, x, y in self.view.places}
        self.radius, self.pen = self.view.radius, min(1, max(self.view.radius / 14, 0.35))
        self.labels, self.labels_inside = vertex_labels(story.graph.names)
        self.readable = self.radius >= SMALLEST_READABLE
        self.looks, self.edge_looks = [VertexLook()] * len(self.labels), [EdgeLook()] * len(story.graph.edges)
        for earlier in story.steps[:step]:
            for v, look in earlier.frame.vertices:
                self.looks[v] = story.vertex_looks[look]
            for edge, look in earlier.frame.edges:
                self.edge_looks[edge] = story.edge_looks[look]

    def under(self) -> Iterator[Mark]:
        for x, y, width, height in self.view.bands:
            yield Pill((x, y), (width, height), width / 2, "panel")
        for shape in self.step.frame.shapes:
            if shape.kind == "region":
                yield from self.region(shape)
        bends = dict(self.view.bends)
        for edge, look in sorted(enumerate(self.edge_looks), key=lambda item: item[1].width):
            u, v = self.graph.edges[edge]
            if look.width and u in self.at and v in self.at:
                yield from self.edge(self.at[u], self.at[v], bends.get(edge, 0), look)
        for shape in self.step.frame.shapes:
            if shape.kind == "non-edge":
                a, b = (self.at[v] for v in shape.vertices)
                yield Path(
                    (a, b), shape.stroke, 3 * self.pen, control=control_point(a, b, shape.size), dashed=True
                )

    def region(self, shape: Shape) -> Iterator[Mark]:
        points = tuple(self.at[v] for v in shape.vertices)
        for color, reach in ((shape.stroke, shape.size + 1.5 * self.pen), (shape.fill, shape.size)):
            yield (
                Path(points, color, 2 * reach, color)
                if len(points) > 1
                else Disc(points[0], reach, fill=color)
            )

    def edge(self, a: Point, b: Point, bend: float, look: EdgeLook) -> Iterator[Mark]:
        control = control_point(a, b, bend)
        yield Path((a, b), look.color, look.width * self.pen, control=control if bend else None)
        if look.arrow:
            x, y = (a[0] + b[0]) / 4 + control[0] / 2, (a[1] + b[1]) / 4 + control[1] / 2
            size = look.arrow * 7 * self.pen / (math.dist(a, b) or 1)
            dx, dy = (b[0] - a[0]) * size, (b[1] - a[1]) * size
            yield Path(
                ((x + dx, y + dy), (x - dx - dy, y - dy + dx), (x - dx + dy, y - dy - dx)), fill=look.color
            )

    def vertices(self) -> Iterator[Mark]:
        for v, at in self.at.items():
            look, label = self.looks[v], self.labels[v]
            opacity = DIMMED if look.dim else 1
            if look.dim:
                yield _outline(at, self.radius, look.shape, "paper")
            yield _outline(
                at,
                self.radius,
                look.shape,
                look.fill,
                1.6 * self.pen * (self.readable or not look.part),
                opacity,
            )
            if self.readable and self.labels_inside:
                yield Text(
                    at, label, self.radius * min(1.15, 2.7 / max(1, len(label))), look.ink, opacity=opacity
                )

    def over(self) -> Iterator[Mark]:
        for v, (x, y) in self.at.items():
            look = self.looks[v]
            if look.ring:
                yield Disc((x, y), 1.3 * self.radius + 3, look.ring, max(3.2 * self.pen, 1.5))
            if self.readable and not self.labels_inside:
                height = min(15.3, 1.2 * self.radius)
                color = "muted" if look.dim else "ink"
                yield Text(
                    (x, y + 1.2 * self.radius + 0.7 * height), self.labels[v], height, color, halo=True
                )
        for label in self.view.labels:
            yield Text((label.x, label.y), label.text, 19, label.color, align=label.align)
        for shape in self.step.frame.shapes:
            if shape.label:
                (x, y), (dx, dy) = self.at[shape.vertices[0]], shape.label_at
                yield Text(
                    (x + dx, y + dy),
                    shape.label,
                    18,
                    "muted" if shape.stroke == "edge" else shape.stroke,
                    True,
                )
        for v, at in self.at.items():
            if self.looks[v].tag:
                yield from self.tag(self.looks[v].tag, at)

    def tag(self, text: str, at: Point) -> Iterator[Mark]:
        size = 18 if re.fullmatch(r"[^\W\d].?", text) else min(18, 1.2 * self.radius)
        width = size * (0.75 + 0.45 * len(text))
        left, middle = at[0] + 0.75 * self.radius, at[1] - 0.75 * self.radius - 0.45 * size
        yield Pill((left, middle - 0.62 * size), (width, 1.24 * size), 0.4 * size, "focus")
        yield Text((left + width / 2, middle), text, size, "paper")

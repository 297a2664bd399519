"""One step with every primitive in its place, for `svg` and `tikz` to write out."""

import math
import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple, TypeAlias

from ..graphs.named import Point
from ..picture.builder import Pane
from ..picture.edge_reads import EdgeReads
from ..picture.geometry import HEIGHT, Box, control_point
from ..picture.primitives import (
    LINE_HEIGHT,
    NAME,
    OFF_MIDDLE_AT,
    RINGS,
    SMALLEST_TEXT,
    Annotation,
    Disc,
    Length,
    Line,
    Offset,
    Path,
    Primitive,
    Shapes,
    Text,
)
from ..picture.styles import EdgeStyle, VertexStyle, legend_entry
from ..picture.typography import text_size
from ..picture.vertex_labels import labels_of
from ..story.storyboard import LegendRow, Step, Storyboard
from ..story.text import NAME_END, NAME_KEY, plain_text
from .choice_list import choice_list
from .description import describe_picture
from .reads_meter import METER_COLUMN, reads_meter

DraggedPositions: TypeAlias = Mapping[int, Point]
LEGEND_COLUMN = 270
"""At least this wide, so that the picture keeps its place from slide to slide."""


class Figure(NamedTuple):
    box: Box
    primitives: tuple[Primitive[float], ...]
    """Each text is one line, and stands on its baseline."""
    caption: str
    description: str


class _Anchor(NamedTuple):
    at: Point
    heading: Point = (1, 0)
    name: str = ""


class _LegendItem(NamedTuple):
    at: Point
    words: str
    size: float


def figure_of(
    story: Storyboard,
    step: int,
    dragged: DraggedPositions | None = None,
    view: str = "automatic",
    legend: Literal["below", "beside", None] = "below",
    aside: Step | None = None,
    choices: Sequence[str] = (),
) -> Figure:
    """The picture at a step, counted from 1, or that of a question laid over it.

    Vertices of the whole stand where the user has dragged them. Choices are listed on the right.
    """
    aside = aside or story.overlay_at(step)
    steps = (*story.steps[:step], aside) if aside else story.steps[:step]
    shown, looks = steps[-1], _Styles(story, steps)
    whole, close_up = shown.frame.panes(view)
    primitives: list[Primitive[float]] = []
    xs, ys = [0.0], [0.0, HEIGHT]
    for pane, moved in ((whole, dragged or {}), (close_up, {})):
        if pane:
            primitives += looks.draw(pane, xs[0], moved)
            xs[0] += pane.layout.geometry.width
            xs += [x + side for x, _ in moved.values() for side in (-40, 40)]
            ys += [y + side for _, y in moved.values() for side in (-40, 40)]
    left, right, bottom = min(0, *xs), max(xs), max(ys)
    if choices:
        shapes, width = choice_list(choices)
        primitives += _place_shapes(shapes, [_Anchor((right, 0))], 0)
        right, legend = right + max(LEGEND_COLUMN, width), "below"
    elif story.shows_cost and legend and (cost := story.steps[step - 1].cost) and cost.totals:
        primitives += _place_shapes(reads_meter(story, cost.totals), [_Anchor((right, 0))], 0)
        right, legend = right + METER_COLUMN, "below"
    rows, entries = shown.legend if legend else (), list[_LegendItem]()
    if rows and legend == "beside":
        entries = _legend_beside(rows, right, bottom)
        right += max(LEGEND_COLUMN, *(text_size(words, size)[0] + 56 for _, words, size in entries))
    elif rows:
        entries = list(_legend_below(rows, left, right, bottom))
        bottom = entries[-1].at[1] + 22
    for row, (at, words, size) in zip(rows, entries, strict=True):
        shapes = legend_entry(row.color, row.shape, words, row.tone or "ink", size)
        primitives += _place_shapes(shapes, [_Anchor(at)], 0)
    description = describe_picture(
        story.graph, [*filter(None, (whole, close_up))], looks.vertices, looks.edges
    )
    return Figure((left, min(ys), right, bottom), tuple(primitives), plain_text(shown.what), description)


def as_cubic(parabola: Path[float]) -> list[Point]:
    """The four points of the same curve, for formats that know only Bézier's cubic."""
    start, control, end = (spot[:2] for spot in parabola.points)
    return [start, *(((x + 2 * control[0]) / 3, (y + 2 * control[1]) / 3) for x, y in (start, end)), end]


def _legend_text(row: LegendRow) -> str:
    text = re.sub(f"{NAME_KEY}.*?{NAME_END}", "", row.text)
    return (f"{row.name}, {text}" if row.name and row.color else f"{row.name} {text}").strip()


def _legend_below(rows: Sequence[LegendRow], left: float, right: float, top: float) -> Iterator[_LegendItem]:
    x, y = left + 24, top + 16
    for words in map(_legend_text, rows):
        needed = text_size(words, 15)[0] + 44
        if x + needed > right and x > left + 24:
            x, y = left + 24, y + 24
        yield _LegendItem((x, y), words, 15)
        x += needed


def _legend_beside(rows: Sequence[LegendRow], left: float, bottom: float) -> list[_LegendItem]:
    """Large enough for a projector, on two lines each, unless there are too many."""
    texts, size = [_in_two_lines(_legend_text(row)) for row in rows], 20.0
    if sum(text_size(text, size)[1] + 14 for text in texts) > HEIGHT - 20:
        texts, size = (
            list(map(_legend_text, rows)),
            max(SMALLEST_TEXT, min(15, (HEIGHT - 20) / len(rows) / 1.9)),
        )
    entries, y = [], bottom - 20
    for text in reversed(texts):
        height = text_size(text, size)[1]
        entries.append(_LegendItem((left + 30, y - height / 2), text, size))
        y -= height + 0.7 * size
    return entries[::-1]


def _in_two_lines(words: str) -> str:
    if len(words) <= 22:
        return words
    return (
        words.replace(": ", ":\n", 1) if ": " in words else textwrap.fill(words, 24, break_long_words=False)
    )


class _Styles:
    """Those of all vertices and edges at one step."""

    def __init__(self, story: Storyboard, steps: Sequence[Step]) -> None:
        graph = story.graph
        self.graph, self.labels = graph, labels_of(graph)
        self.in_picture = {**self.labels.in_picture, **story.substitute_names}
        self.vertices = dict.fromkeys(range(len(graph.names)), VertexStyle())
        self.edges = dict.fromkeys(graph.edges, EdgeStyle())
        self.wear: dict[tuple[int, int], EdgeReads] = {}
        for step in steps:
            self.vertices.update(step.frame.vertices)
            self.edges.update((graph.edges[edge], look) for edge, look in step.frame.edges)
            if story.shows_cost and step.cost:
                self.wear.update((graph.edges[edge], wear) for edge, wear in step.cost.edge_reads)

    def draw(self, pane: Pane, left: float, dragged: DraggedPositions) -> Iterator[Primitive[float]]:
        geometry, index = pane.layout.geometry, {v: i for i, v in enumerate(self.graph.names)}
        cast = [index[str(v)] for v in pane.layout.vertices]
        seats = [
            _Anchor(dragged.get(i, (x + left, y)), name=self.in_picture[self.graph.names[i]])
            for i, (x, y) in zip(cast, geometry.positions, strict=True)
        ]

        def pinned(annotation: Annotation) -> tuple[Shapes, list[_Anchor]]:
            return annotation.shapes, [
                seats[a] if isinstance(a, int) else _Anchor((a[0] + left, a[1])) for a in annotation.anchors
            ]

        edges, worn = [], []
        for (a, b), bend in geometry.bends.items():
            start, end, bend = (a, b, bend) if cast[a] < cast[b] else (b, a, -bend)
            edge, along = (cast[start], cast[end]), _edge_anchors(seats[start].at, seats[end].at, bend)
            edges.append((self.edges[edge], along))
            if edge in self.wear:
                worn.append((self.wear[edge], along))
        vertices = [(self.vertices[i], [seat]) for i, seat in zip(cast, seats, strict=True)]
        annotations = sorted(
            (annotation for annotation in (*geometry.annotations, *pane.annotations) if annotation.zoom <= 1),
            key=lambda annotation: annotation.level,
        )
        for shapes, anchors in (
            *(pinned(annotation) for annotation in annotations if annotation.level < RINGS),
            *((wear.band(), at) for wear, at in worn),
            *((look.shapes(), at) for look, at in sorted(edges, key=lambda edge: edge[0].width)),
            *((wear.number(), at) for wear, at in worn),
            *(
                (look.shapes(self.labels.inside), at)
                for look, at in sorted(vertices, key=lambda v: v[0].rank)
            ),
            *(pinned(annotation) for annotation in annotations if annotation.level >= RINGS),
        ):
            yield from _place_shapes(shapes, anchors, geometry.radius)


def _edge_anchors(a: Point, b: Point, bend: float) -> list[_Anchor]:
    control, length = control_point(a, b, bend), math.dist(a, b) or 1

    def at(t: float) -> Point:
        x, y = (
            (1 - t) ** 2 * p + 2 * t * (1 - t) * q + t**2 * r for p, q, r in zip(a, control, b, strict=True)
        )
        return x, y

    middle = _Anchor(at(0.5), ((b[0] - a[0]) / length, (b[1] - a[1]) / length))
    return [*map(_Anchor, (a, b, control)), middle, _Anchor(at(OFF_MIDDLE_AT))]


def _place_shapes(shapes: Shapes, anchors: Sequence[_Anchor], radius: float) -> Iterator[Primitive[float]]:
    def size(length: Length) -> float:
        return length.real * radius + length.imag

    def place(spot: Offset[Length]) -> Offset[float]:
        (x, y), (cos, sin), _ = anchors[spot.anchor]
        if not (spot.x or spot.y):  # as all points of an edge are
            return Offset(x, y)
        dx, dy = size(spot.x), size(spot.y)
        return Offset(x + dx * cos - dy * sin, y + dx * sin + dy * cos)

    def pen(line: Line[Length] | None) -> Line[float] | None:
        return Line(line.color, size(line.width), tuple(map(size, line.dashes))) if line else None

    for item in shapes:
        if isinstance(item, Disc):
            yield Disc(place(item.at), size(item.radius), item.fill, pen(item.line), item.opacity)
        elif isinstance(item, Path):
            yield Path(tuple(map(place, item.points)), item.fill, pen(item.line), item.opacity, item.curved)
        elif (height := size(item.size)) >= SMALLEST_TEXT:
            lines = (anchors[item.at.anchor].name if item.text == NAME else item.text).split("\n")
            x, y, _ = place(item.at)
            for i, line in enumerate(lines):
                drop = LINE_HEIGHT * (i + 0.5 + (item.hang - 1) * len(lines) / 2) + 0.34
                at = Offset(x, y + drop * height)
                yield Text(at, line, height, item.color, item.align, item.bold, item.halo, item.opacity)

"""Compose the picture of one step as a figure: discs, paths and texts with plain coordinates.

SVG, TikZ, PDF and PowerPoint all draw such figures. From left to right a figure has the whole graph, a
close-up, and a side column, each only if needed. The legend is in the side column, or below everything.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

from ..graphs.named import Point
from ..picture.builder import Pane
from ..picture.geometry import HEIGHT, Box
from ..picture.primitives import Path, Primitive, Shapes
from ..story.storyboard import LegendRow, Step, Storyboard
from ..story.text import plain_text
from .choice_list import choice_list
from .description import describe_picture
from .legend import MIN_COLUMN_WIDTH, legend_below, legend_beside
from .panes import DraggedPositions, PanePainter
from .placing import Item, box_of, place_at
from .reads_meter import METER_WIDTH, reads_meter

LegendPlace: TypeAlias = Literal["below", "beside", None]
CROP_MARGIN = 4
DRAGGED_VERTEX_MARGIN = 40
"""The figure grows to keep this much room around a vertex that was dragged out of it."""


class Figure(NamedTuple):
    """A finished picture, which any format can draw without knowing the run."""

    box: Box
    """Left, top, right and bottom. y grows downwards."""
    items: tuple[Item, ...]
    """From back to front."""
    caption: str
    description: str
    """The picture in words, as its alternative text."""

    @property
    def primitives(self) -> list[Primitive[float]]:
        """Those of all items. Each text is one line, and its y is that of its baseline."""
        return [primitive for item in self.items for primitive in item.primitives]

    @property
    def size(self) -> tuple[float, float]:
        """Width and height."""
        left, top, right, bottom = self.box
        return right - left, bottom - top


def figure_of(
    story: Storyboard,
    step: int,
    dragged: DraggedPositions | None = None,
    view: str = "automatic",
    legend: LegendPlace = "below",
    overlay: Step | None = None,
    choices: Sequence[str] = (),
    is_cropped: bool = False,
) -> Figure:
    """Return the figure of a step, counted from 1.

    `dragged` moves vertices of the whole graph. `view` is "automatic", "whole" or "close-up". `overlay` is a
    further step that is shown on top of this one, such as a question. `choices` are listed on the right.
    Unless it `is_cropped` to what is drawn, all figures of a layout have the same size.
    """
    overlay = overlay or story.overlay_at(step)
    steps = (*story.steps[:step], overlay) if overlay else story.steps[:step]
    shown = steps[-1]
    painter = PanePainter(story, steps)
    whole, close_up = shown.frame.panes(view)
    builder = _FigureBuilder()
    builder.add_panes(painter, whole, close_up, dragged or {})
    if is_cropped:
        builder.crop()
    if column := _side_column(story, step, choices, with_meter=bool(legend)):
        builder.add_column(*column)
        legend = "below"
    builder.add_legend(shown.legend, legend)
    if is_cropped:
        builder.crop()
    panes = [pane for pane in (whole, close_up) if pane]
    description = describe_picture(story.graph, panes, painter.vertex_styles, painter.edge_styles)
    return Figure(builder.box, tuple(builder.items), plain_text(shown.what), description)


def _side_column(
    story: Storyboard, step: int, choices: Sequence[str], with_meter: bool
) -> tuple[Shapes, float] | None:
    """Return the shapes and width of the list of choices, or else of the meter of the run's cost, if any."""
    if choices:
        shapes, width = choice_list(choices)
        return shapes, max(MIN_COLUMN_WIDTH, width)
    if story.shows_cost and with_meter and (cost := story.steps[step - 1].cost) and cost.totals:
        return reads_meter(story, cost.totals), METER_WIDTH
    return None


class _FigureBuilder:
    """Collects a figure's items. Its box grows with each thing that is added."""

    def __init__(self) -> None:
        self.items: list[Item] = []
        self.left: float = 0
        self.top = self.right = 0.0
        self.bottom: float = HEIGHT

    @property
    def box(self) -> Box:
        return self.left, self.top, self.right, self.bottom

    def add_panes(
        self, painter: PanePainter, whole: Pane | None, close_up: Pane | None, dragged: DraggedPositions
    ) -> None:
        """Draw the whole graph and the close-up side by side. Either may be absent."""
        if whole:
            self.items += painter.draw(whole, self.right, dragged)
            self.right += whole.layout.geometry.width
        if close_up:
            self.items += painter.draw(close_up, self.right, {})
            self.right += close_up.layout.geometry.width
        if whole:
            for point in dragged.values():
                self._make_room_around(point)

    def _make_room_around(self, point: Point) -> None:
        x, y = point
        self.left = min(self.left, x - DRAGGED_VERTEX_MARGIN)
        self.top = min(self.top, y - DRAGGED_VERTEX_MARGIN)
        self.right = max(self.right, x + DRAGGED_VERTEX_MARGIN)
        self.bottom = max(self.bottom, y + DRAGGED_VERTEX_MARGIN)

    def add_column(self, shapes: Shapes, width: float) -> None:
        """Add shapes, measured from their top left corner, on the right of everything so far."""
        self.items.append(Item("side", tuple(place_at(shapes, (self.right, 0)))))
        self.right += width

    def add_legend(self, rows: Sequence[LegendRow], place: LegendPlace) -> None:
        if not rows or not place:
            return
        if place == "beside":
            primitives, width = legend_beside(rows, self.right, self.bottom)
            self.right += width
        else:
            primitives, self.bottom = legend_below(rows, self.left, self.right, self.bottom)
        self.items.append(Item("legend", tuple(primitives)))

    def crop(self) -> None:
        if boxes := [box_of(primitive) for item in self.items for primitive in item.primitives]:
            lefts, tops, rights, bottoms = zip(*boxes, strict=True)
            self.left, self.top = min(lefts) - CROP_MARGIN, min(tops) - CROP_MARGIN
            self.right, self.bottom = max(rights) + CROP_MARGIN, max(bottoms) + CROP_MARGIN


def as_cubic(parabola: Path[float]) -> list[Point]:
    """Return the four points of the cubic Bézier curve that equals this quadratic one, for PDF and TikZ."""
    start, control, end = ((point.x, point.y) for point in parabola.points)

    def towards_control(point: Point) -> Point:
        return (point[0] + 2 * control[0]) / 3, (point[1] + 2 * control[1]) / 3

    return [start, towards_control(start), towards_control(end), end]

"""Marks at fixed positions, such as the headings and backgrounds of a layout."""

from typing import NamedTuple

from ...graphs.named import Point
from ..annotator import Annotator
from ..geometry import Box, box_around
from ..primitives import POINT, RADIUS, TINTS, Anchor, Line, Path, Text, at_anchors, offset
from ..styles import outline
from ..typography import text_size


class RoundedBox(NamedTuple):
    """A background for vertices that belong together. `rim` is the color of its border, if it has one."""

    box: Box
    color: str = "panel"
    rounding: float = 14
    rim: str = ""

    def draw(self, annotator: Annotator) -> None:
        left, top, right, bottom = self.box
        width, height = round(right - left), round(bottom - top)
        rounding = min(self.rounding, width / 2, height / 2)
        # A smaller box with a thick outline has round corners. Widths are in radii, to grow with the zoom.
        inner = left + rounding, top + rounding, right - rounding, bottom - rounding
        points = [(inner[i], inner[j]) for i, j in ((0, 1), (2, 1), (2, 3), (0, 3))]
        layers = (
            [(self.rim, rounding + 1.5), (self.color, rounding)] if self.rim else [(self.color, rounding)]
        )
        shapes = (
            Path(at_anchors(4), color, Line(color, round(2 * margin / annotator.geometry.radius, 2) * RADIUS))
            for color, margin in layers
        )
        annotator.annotate(tuple(shapes), *points, level=TINTS)


class FixedText(NamedTuple):
    """A text that labels keep clear of."""

    at: Point
    text: str
    size: float = 16
    color: str = "muted"
    align: str = "center"

    def draw(self, annotator: Annotator) -> None:
        width, height = text_size(self.text, self.size)
        shift = {"left": 0.5, "center": 0, "right": -0.5}[self.align] * width
        annotator.occupied.append(box_around((self.at[0] + shift, self.at[1]), (1.06 * width, height)))
        annotator.annotate((Text(offset(), self.text, self.size * POINT, self.color, self.align),), self.at)


class Segment(NamedTuple):
    """A thin line that is no edge of the graph, or that stands for edges to vertices which are left out."""

    start: Anchor
    end: Anchor
    color: str = "between"

    def draw(self, annotator: Annotator) -> None:
        annotator.annotate(
            (Path(at_anchors(2), line=Line(self.color, 1.8 * POINT)),), self.start, self.end, level=TINTS
        )


class Swatch(NamedTuple):
    """A small sample of a part's color and shape."""

    at: Point
    color: str
    shape: str

    def draw(self, annotator: Annotator) -> None:
        annotator.annotate((outline(self.shape, 7 * POINT, self.color),), self.at)

"""A line chart, as a picture without vertices."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from ...graphs.named import NamedGraph, Point
from ..annotator import Annotator, Mark
from ..geometry import HEIGHT
from ..layout import Layout
from ..marks.fixed import FixedText, Segment
from ..primitives import LINES, POINT, Disc, Line, Path, at_anchors
from .building import build_layout

_LEFT, _RIGHT_MARGIN, _TOP, _BOTTOM = 60, 150, 62, HEIGHT - 44
_MAX_GRID_LINES = 5


class Series(NamedTuple):
    label: str
    color: str
    values: Sequence[float]


@dataclass(frozen=True)
class Curve:
    """A mark: one series of the chart, as a line with dots."""

    points: tuple[Point, ...]
    color: str

    def draw(self, annotator: Annotator) -> None:
        dots = (Disc(at, 5.5 * POINT, self.color) for at in at_anchors(len(self.points)))
        line = Path(at_anchors(len(self.points)), line=Line(self.color, 3 * POINT))
        annotator.annotate((line, *dots), *self.points, level=LINES)


def chart_layout(
    graph: NamedGraph, title: str, axis: str, xs: Sequence[int], lines: Sequence[Series], width: float
) -> Layout:
    """Lay out a chart whose axes start at 0. `axis` names x. Each line ends in its label and last value."""
    highest = max(max(series.values) for series in lines)
    right = width - _RIGHT_MARGIN

    def at(x: float, y: float) -> Point:
        across, up = (right - _LEFT) * x / xs[-1], (_BOTTOM - _TOP) * y / highest
        return round(_LEFT + across, 1), round(_BOTTOM - up, 1)

    marks: list[Mark] = [FixedText((14, 18), title, 19, "ink", "left")]
    for y in _grid(highest):
        marks += [
            Segment(at(0, y), at(xs[-1], y), "faint"),
            FixedText((_LEFT - 10, at(0, y)[1]), str(y), 18, align="right"),
        ]
    marks += (FixedText((at(x, 0)[0], _BOTTOM + 20), f"{axis} = {x}", 18) for x in xs)
    for label, color, values in lines:
        points = tuple(map(at, xs, values))
        marks += [
            Curve(points, color),
            FixedText((right + 14, points[-1][1]), f"{label}:\n{values[-1]:.1f}", 19, color, "left"),
        ]
    return build_layout(graph, {}, width, 20, "folded", marks=marks)


def _grid(highest: float) -> range:
    """Return the heights of the grid lines, which are multiples of 1, 2 or 5 times a power of ten."""
    steps: Iterator[int] = (digit * 10**power for power in count() for digit in (1, 2, 5))
    return range(0, int(highest) + 1, next(step for step in steps if highest / step < _MAX_GRID_LINES))

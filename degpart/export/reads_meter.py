"""Draw the meter of a run's cost in a figure. The player draws its own meter in HTML.

The cost is counted in reads: looks at an entry of a list of neighbors. The meter has a bar for each stage of
the algorithm and one for the total. Its unit is n + m, the number of vertices and edges.
"""

from collections.abc import Iterator, Sequence

from ..picture.primitives import POINT, Length, Path, Primitive, Shapes, Text, offset
from ..story.storyboard import Storyboard

# These are in points.
METER_WIDTH = 300
_LEFT, _TITLE_Y, _FIRST_ROW_Y, _ROW_HEIGHT = 24, 30, 74, 40
_BAR_LENGTH, _BAR_HEIGHT, _BAR_BELOW_LABEL, _TICK_WIDTH = 264, 10, 12, 2
_FONT_SIZE = 18

_MAX_UNITS_MARKED = 40
"""A bar that spans this many units or more has no ticks."""


def reads_meter(story: Storyboard, totals: Sequence[int]) -> Shapes:
    """Return the meter, measured from its top left corner. `totals` has the reads so far for each bar."""
    unit, full_bar = story.meter_scale
    title = f"Reads so far,\nagainst n + m = {unit:,}"
    shapes: list[Primitive[Length]] = [_label(_LEFT, _TITLE_Y, title, "left")]
    for row, (stage, reads) in enumerate(zip(story.meter_rows, totals, strict=True)):
        y = _FIRST_ROW_Y + row * _ROW_HEIGHT
        shapes += [
            _label(_LEFT, y, stage, "left"),
            _label(_LEFT + _BAR_LENGTH, y, f"{reads:,} = {reads / unit:.1f} ×", "right"),
            *_bar(y + _BAR_BELOW_LABEL, filled_share=reads / full_bar, unit_share=unit / full_bar),
        ]
    return tuple(shapes)


def _label(x: float, y: float, text: str, align: str) -> Text[Length]:
    return Text(offset(x * POINT, y * POINT), text, _FONT_SIZE * POINT, align=align)


def _bar(top: float, filled_share: float, unit_share: float) -> Iterator[Path[Length]]:
    """Yield a bar's track, its filled part, and a tick after each unit. Both shares are of its length."""

    def rectangle(start: float, end: float, color: str) -> Path[Length]:
        corners = ((start, top), (end, top), (end, top + _BAR_HEIGHT), (start, top + _BAR_HEIGHT))
        return Path(tuple(offset((_LEFT + x) * POINT, y * POINT) for x, y in corners), color)

    yield rectangle(0, _BAR_LENGTH, "faint")
    if filled_share:
        yield rectangle(0, _BAR_LENGTH * filled_share, "reads")
    if unit_share * _MAX_UNITS_MARKED > 1:
        for units in range(1, int(1 / unit_share) + 1):
            x = _BAR_LENGTH * units * unit_share
            yield rectangle(x - _TICK_WIDTH, x, "paper")

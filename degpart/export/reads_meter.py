"""The meter of reads, for a figure. The player's is part of its page."""

from collections.abc import Iterator, Sequence

from ..picture.primitives import POINT, Length, Path, Primitive, Shapes, Text, offset
from ..story.storyboard import Storyboard

METER_COLUMN = 300
_LEFT, _BAR_LENGTH, _TOP, _ROW_HEIGHT = 24, 264, 74, 40
_MAX_UNITS_MARKED = 40


def reads_meter(story: Storyboard, totals: Sequence[int]) -> Shapes:
    size, full = story.meter_scale
    shapes: list[Primitive[Length]] = [_label(_LEFT, 30, f"Reads so far,\nagainst n + m = {size:,}", "left")]
    for row, (account, reads) in enumerate(zip(story.meter_rows, totals, strict=True)):
        y = _TOP + row * _ROW_HEIGHT
        shapes += [
            _label(_LEFT, y, account, "left"),
            _label(_LEFT + _BAR_LENGTH, y, f"{reads:,} = {reads / size:.1f} ×", "right"),
            *_bar(y + 12, reads / full, size / full),
        ]
    return tuple(shapes)


def _label(x: float, y: float, text: str, align: str) -> Text[Length]:
    return Text(offset(x * POINT, y * POINT), text, 18 * POINT, align=align)


def _bar(top: float, filled: float, unit: float) -> Iterator[Path[Length]]:
    """It has a gap after every unit."""

    def stretch(start: float, end: float, color: str) -> Path[Length]:
        corners = ((start, top), (end, top), (end, top + 10), (start, top + 10))
        return Path(tuple(offset((_LEFT + x) * POINT, y * POINT) for x, y in corners), color)

    yield stretch(0, _BAR_LENGTH, "faint")
    if filled:
        yield stretch(0, _BAR_LENGTH * filled, "reads")
    for gap in range(1, int(1 / unit) + 1) if unit * _MAX_UNITS_MARKED > 1 else ():
        yield stretch(_BAR_LENGTH * gap * unit - 2, _BAR_LENGTH * gap * unit, "paper")

"""Lay out the legend of a figure, below the picture or beside it. All lengths are in points."""

import re
import textwrap
from collections.abc import Sequence

from ..graphs.named import Point
from ..picture.geometry import HEIGHT
from ..picture.primitives import SMALLEST_TEXT, Primitive
from ..picture.styles import legend_entry
from ..picture.typography import text_size
from ..story.storyboard import LegendRow
from ..story.text import NAME_END, NAME_KEY
from .placing import place_at

MIN_COLUMN_WIDTH = 270
"""A column beside the picture is at least this wide, so that the picture stays put from slide to slide."""
FONT_SIZE = 15
PROJECTOR_FONT_SIZE = 20.0

# Below the picture, the entries follow each other like words in a paragraph.
_LEFT_MARGIN, _TOP_MARGIN, _BOTTOM_MARGIN, _LINE_HEIGHT = 24, 16, 22, 24
_SYMBOL_AND_GAP = 44
"""The width that an entry takes besides its text."""

# Beside the picture, they form a column that stands on its bottom edge.
_COLUMN_INDENT, _COLUMN_BOTTOM_MARGIN = 30, 20
_COLUMN_PADDING = 56
"""The width that the column takes besides its longest text."""
_COLUMN_HEIGHT = HEIGHT - _COLUMN_BOTTOM_MARGIN
_GAP_PER_FONT_SIZE = 0.7
_ROW_HEIGHT_PER_FONT_SIZE = 1.9
"""One line and its gap, with a little to spare."""
_MAX_UNWRAPPED_LENGTH, _WRAPPED_LENGTH = 22, 24

_HIDDEN_KEY = re.compile(f"{NAME_KEY}.*?{NAME_END}")
"""The invisible suffix by which the player recognizes a vertex whose name was shortened."""


def legend_below(
    rows: Sequence[LegendRow], left: float, right: float, top: float
) -> tuple[list[Primitive[float]], float]:
    """Lay the rows out in lines between `left` and `right`. Return the primitives and the new bottom."""
    primitives: list[Primitive[float]] = []
    line_start = left + _LEFT_MARGIN
    x = line_start
    y = top + _TOP_MARGIN
    for row in rows:
        text = _text_of(row)
        width = text_size(text, FONT_SIZE)[0] + _SYMBOL_AND_GAP
        if x + width > right and x > line_start:
            x = line_start
            y = y + _LINE_HEIGHT
        primitives += _draw_entry(row, text, FONT_SIZE, at=(x, y))
        x += width
    return primitives, y + _BOTTOM_MARGIN


def legend_beside(
    rows: Sequence[LegendRow], left: float, bottom: float
) -> tuple[list[Primitive[float]], float]:
    """Lay the rows out in a column that starts at x = `left`. Return the primitives and its width."""
    texts, size = _texts_for_a_column(rows)
    primitives: list[Primitive[float]] = []
    y = bottom - _COLUMN_BOTTOM_MARGIN
    for row, text in zip(reversed(rows), reversed(texts), strict=True):
        height = text_size(text, size)[1]
        primitives = _draw_entry(row, text, size, at=(left + _COLUMN_INDENT, y - height / 2)) + primitives
        y -= height + _GAP_PER_FONT_SIZE * size
    widest = max(text_size(text, size)[0] for text in texts)
    return primitives, max(MIN_COLUMN_WIDTH, widest + _COLUMN_PADDING)


def _texts_for_a_column(rows: Sequence[LegendRow]) -> tuple[list[str], float]:
    """Return the texts and their font size: large and wrapped if they fit, or else small and on one line."""
    texts = [_text_of(row) for row in rows]
    wrapped = [_wrap(text) for text in texts]
    gap = _GAP_PER_FONT_SIZE * PROJECTOR_FONT_SIZE
    if sum(text_size(text, PROJECTOR_FONT_SIZE)[1] + gap for text in wrapped) <= _COLUMN_HEIGHT:
        return wrapped, PROJECTOR_FONT_SIZE
    fitting_size = _COLUMN_HEIGHT / len(rows) / _ROW_HEIGHT_PER_FONT_SIZE
    return texts, max(SMALLEST_TEXT, min(FONT_SIZE, fitting_size))


def _wrap(text: str) -> str:
    """Break a long text after its first colon, or else between words."""
    if len(text) <= _MAX_UNWRAPPED_LENGTH:
        return text
    if ": " in text:
        return text.replace(": ", ":\n", 1)
    return textwrap.fill(text, _WRAPPED_LENGTH, break_long_words=False)


def _text_of(row: LegendRow) -> str:
    """Join the row's name and its text, with a comma if the row stands for a color."""
    separator = ", " if row.name and row.color and row.text else " "
    return f"{row.name}{separator}{_HIDDEN_KEY.sub('', row.text)}".strip()


def _draw_entry(row: LegendRow, text: str, size: float, at: Point) -> list[Primitive[float]]:
    return place_at(legend_entry(row.color, row.shape, text, row.tone or "ink", size), at)

"""Lay out the choices of a question as a bulleted list, to stand beside the picture on its slide."""

import math
import textwrap
from collections.abc import Sequence

from ..picture.geometry import HEIGHT
from ..picture.primitives import POINT, Length, Primitive, Shapes, Text, offset
from ..picture.typography import text_size

# These are in points.
FONT_SIZE, MARGIN, GAP = 22, 26, 12
INDENT = 0.8 * FONT_SIZE
MAX_LINE_LENGTH = 24
"""In characters."""


def choice_list(choices: Sequence[str]) -> tuple[Shapes, float]:
    """Return the list's shapes, measured from its top left corner, and its width.

    It is as high as the picture, and has as many columns of equal length as that takes.
    """
    texts = [textwrap.fill(choice, MAX_LINE_LENGTH) for choice in choices]
    widths, heights = zip(*(text_size(text, FONT_SIZE) for text in texts), strict=True)
    column_width, row_height = max(widths) + 2 * MARGIN, max(heights) + GAP
    max_rows = (HEIGHT - MARGIN) // row_height
    columns = math.ceil(len(texts) / max_rows)
    rows = math.ceil(len(texts) / columns)
    top = (HEIGHT - rows * row_height) / 2
    shapes: list[Primitive[Length]] = []
    for i, text in enumerate(texts):
        column, row = divmod(i, rows)
        x, y = MARGIN + column_width * column, top + row_height * row
        shapes += [_text_below(x, y, "•", "focus"), _text_below(x + INDENT, y, text, "ink")]
    return tuple(shapes), column_width * math.ceil(len(texts) / rows)


def _text_below(x: float, y: float, text: str, color: str) -> Text[Length]:
    """Return a text whose top left corner is at (x, y)."""
    return Text(offset(x * POINT, y * POINT), text, FONT_SIZE * POINT, color, align="left", hang=1)

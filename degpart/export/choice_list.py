"""A question's choices as a list, beside the picture of its slide."""

import math
import textwrap
from collections.abc import Sequence

from ..picture.geometry import HEIGHT
from ..picture.primitives import POINT, Primitive, Shapes, Text, offset
from ..picture.typography import text_size

FONT_SIZE, MARGIN, GAP, MAX_LINE_LENGTH = 22, 26, 12, 24


def choice_list(choices: Sequence[str]) -> tuple[Shapes, float]:
    """From its top left corner, in as many columns as it takes; and its width."""
    texts = [textwrap.fill(choice, MAX_LINE_LENGTH) for choice in choices]
    pitch = max(text_size(text, FONT_SIZE)[1] for text in texts) + GAP
    rows = math.ceil(len(texts) / math.ceil(len(texts) / ((HEIGHT - MARGIN) // pitch)))
    width = max(text_size(text, FONT_SIZE)[0] for text in texts) + 2 * MARGIN
    shapes: list[Primitive[complex]] = []
    for i, text in enumerate(texts):
        x, y = MARGIN + width * (i // rows), (HEIGHT - rows * pitch) / 2 + pitch * (i % rows)
        for words, indent, color in (("•", 0, "focus"), (text, 0.8 * FONT_SIZE, "ink")):
            shapes.append(
                Text(offset((x + indent) * POINT, y * POINT), words, FONT_SIZE * POINT, color, "left", hang=1)
            )
    return tuple(shapes), width * math.ceil(len(texts) / rows)

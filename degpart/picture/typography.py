"""Text in a picture or a caption: subscripts, control characters, and the size of a text."""

import re
import unicodedata
from functools import lru_cache

from ..graphs.named import Point
from ..wording import SUBSCRIPTS, cut_short
from .primitives import LINE_HEIGHT

SUB_START, SUB_END = "\x0e", "\x0f"
"""The control characters that enclose a subscript."""

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def subscript(base: str, index: int | str) -> str:
    """Attach a subscript.

    An integer gets Unicode's subscript digits, and a string is enclosed in control characters.
    """
    if isinstance(index, int):
        return base + str(index).translate(SUBSCRIPTS)
    return f"{base}{SUB_START}{index}{SUB_END}"


def printable(text: str, instead: str = "") -> str:
    """Replace what XML forbids, and all control characters, including newlines and subscript marks."""
    return _UNPRINTABLE.sub(instead, text)


def one_line(text: object, at_most: int = 200) -> str:
    """Return a user's text as one printable line, cut short if it is long."""
    return cut_short(printable(str(text), " "), at_most)


def subscript_runs(text: str) -> list[tuple[str, bool]]:
    """Split a text into pieces, each with whether it is a subscript. The first piece never is."""
    pieces = re.split(f"[{SUB_START}{SUB_END}]", text)
    return [(printable(piece), i % 2 == 1) for i, piece in enumerate(pieces)]


@lru_cache(maxsize=4096)
def _em(letter: str) -> float:
    """Return a letter's width in ems.

    The viewer's font is unknown, so these are the widths of a broad one.
    """
    if unicodedata.east_asian_width(letter) in "WF":
        return 1.25 if unicodedata.category(letter) == "So" else 1.02
    if unicodedata.combining(letter) or letter in SUB_START + SUB_END:
        return 0
    for letters, em in (("ijlI.,:;'!| ", 0.32), ("frt-()/₀₁₂₃₄₅₆₇₈₉", 0.42), ("mwMW@%…—жшщюЖШЩЮ", 1.0)):
        if letter in letters:
            return em
    return 0.63 if letter.islower() or letter.isdigit() else 0.76


def text_size(text: str, size: float) -> Point:
    """Estimate the width and the height of a text at a font size."""
    lines = text.split("\n")
    return size * max(sum(map(_em, line)) for line in lines), size * LINE_HEIGHT * len(lines)

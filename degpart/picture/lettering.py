"""Text in a picture: subscripts, how much room it takes, and how a graph's names are written."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from ..core.graph import Vertex
from ..graphs.named import NamedGraph, Point
from .primitives import LINE_HEIGHT

SUB_START, SUB_END = "\x0e", "\x0f"
NAME_SIZE, LEAST_NAME_SIZE = 15, 14
"""In points. The least still gives 12 pixels when a long caption takes room from the picture."""
WIDEST_NAME = 122

_SUBSCRIPT_DIGITS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def sub(base: str, index: int | str) -> str:
    if isinstance(index, int):
        return base + str(index).translate(_SUBSCRIPT_DIGITS)
    return f"{base}{SUB_START}{index}{SUB_END}"


def printable(text: str, instead: str = "") -> str:
    return _UNPRINTABLE.sub(instead, text)


def shown(text: object, at_most: int = 200) -> str:
    """A user's text on one line, cut short if need be."""
    line = printable(str(text), " ")
    return line if len(line) <= at_most else line[: at_most - 1] + "…"


def runs(text: str) -> list[tuple[str, bool]]:
    """The text in pieces, each with whether it is a subscript. The first piece is not."""
    pieces = re.split(f"[{SUB_START}{SUB_END}]", text)
    return [(printable(piece), i % 2 == 1) for i, piece in enumerate(pieces)]


@lru_cache(maxsize=4096)
def _em(letter: str) -> float:
    """The viewer's font is unknown, so these are the widths of a broad one."""
    if unicodedata.east_asian_width(letter) in "WF":
        return 1.25 if unicodedata.category(letter) == "So" else 1.02
    if unicodedata.combining(letter) or letter in SUB_START + SUB_END:
        return 0
    for letters, em in (("ijlI.,:;'!| ", 0.32), ("frt-()/₀₁₂₃₄₅₆₇₈₉", 0.42), ("mwMW@%…—жшщюЖШЩЮ", 1.0)):
        if letter in letters:
            return em
    return 0.63 if letter.islower() or letter.isdigit() else 0.76


def extent(text: str, size: float) -> Point:
    lines = text.split("\n")
    return size * max(sum(map(_em, line)) for line in lines), size * LINE_HEIGHT * len(lines)


def _fitting(text: str, room: float) -> int:
    """How many of its first letters fit."""
    for number, letter in enumerate(text):
        if (room := room - NAME_SIZE * _em(letter)) < 0:
            return number
    return len(text)


def label_of(name: str) -> str:
    """A long name takes two lines. If that is not enough it loses its middle, as names differ at the ends."""
    text = printable(name, " ")
    if _fitting(text, WIDEST_NAME) == len(text):
        return text
    cut = min(_fitting(text, WIDEST_NAME - NAME_SIZE), 16)
    if (last_word := max(text.rfind(gap, 5, cut + 1) for gap in " _-/")) > 0:
        cut = last_word
    rest = text[cut:].strip()
    if _fitting(rest, WIDEST_NAME) < len(rest):
        tail = rest[-_fitting(rest[::-1], WIDEST_NAME - NAME_SIZE) :]
        rest = "…" + (tail.partition(" ")[2] if " " in tail[: len(tail) // 2] else tail)
    return f"{text[:cut]}…\n{rest}"


class Lettering(NamedTuple):
    labels: dict[Vertex, str]
    inside: float
    """The size, in radii, of the names inside their vertices. With 0, they are too long and stand beside."""

    @property
    def least_radius(self) -> float:
        """For a vertex that can be named and seen from the back of a room."""
        return LEAST_NAME_SIZE / self.inside if self.inside else 8

    @property
    def full_radius(self) -> float:
        return 20 if self.inside else 13


@lru_cache(maxsize=64)
def lettering_of(graph: NamedGraph) -> Lettering:
    labels: dict[Vertex, str] = {v: label_of(v) for v in graph.names}
    widest = max((extent(label, 1)[0] for label in labels.values()), default=0)
    return Lettering(labels, round(min(1.15, 1.8 / max(widest, 1)), 3) if widest <= 2.55 else 0)

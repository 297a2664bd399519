"""How a graph's names are written: on two lines if need be, and shortened by what tells them apart."""

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from os.path import commonprefix
from typing import NamedTuple

from ..core.graph import Vertex
from ..graphs.named import NamedGraph
from .typography import printable, text_size

NAME_SIZE, MIN_NAME_SIZE = 15, 14
"""In points. The least still gives 12 pixels when a long caption takes room from the picture."""
MAX_NAME_WIDTH = 122
MAX_CAPTION_NAME_LENGTH = 32
_WORD_START = re.compile(r"(?<=[ _/.-])(?=[^ ])")
_FEWEST_LETTERS = 5
"""Of a line that ends with a whole word."""
_LONGEST_LINE = 48
"""Not even so many of the narrowest letters fit."""


class VertexLabels(NamedTuple):
    in_picture: dict[Vertex, str]
    inside: float
    """The size, in radii, of the names inside their vertices. With 0, they are too long and stand beside."""
    in_caption: dict[Vertex, str]
    """Each on one line. A name that is too long for that loses the same letters as its label."""

    @property
    def min_radius(self) -> float:
        """For a vertex that can be named and seen from the back of a room."""
        return MIN_NAME_SIZE / self.inside if self.inside else 8

    @property
    def full_radius(self) -> float:
        return 20 if self.inside else 13


@lru_cache(maxsize=64)
def labels_of(graph: NamedGraph) -> VertexLabels:
    texts = [printable(v, " ") for v in graph.names]
    whole = {text: _wrapped(text) for text in texts}
    short = _shortened([text for text, label in whole.items() if label is None])
    labels: dict[Vertex, str] = {}
    in_a_sentence: dict[Vertex, str] = {}
    for v, text in zip(graph.names, texts, strict=True):
        labels[v] = short.get(text) or whole[text] or ""
        is_too_long = text in short and len(text) > MAX_CAPTION_NAME_LENGTH
        in_a_sentence[v] = short[text].replace("\n", "") if is_too_long else text
    widest = max((text_size(label, 1)[0] for label in labels.values()), default=0)
    return VertexLabels(
        labels, round(min(1.15, 1.8 / max(widest, 1)), 3) if widest <= 2.55 else 0, in_a_sentence
    )


def _fits(line: str) -> bool:
    return len(line) < _LONGEST_LINE and text_size(line, NAME_SIZE)[0] <= MAX_NAME_WIDTH


def _word_starts(text: str) -> list[int]:
    return [gap.start() for gap in _WORD_START.finditer(text)]


def _wrapped(text: str) -> str | None:
    """With every letter, and between two words if that will do. None if two lines are too few."""
    if _fits(text):
        return text
    if len(text) > 2 * _LONGEST_LINE:
        return None
    for cuts in (_word_starts(text), range(1, len(text))):
        for cut in sorted(cuts, key=lambda cut: abs(2 * cut - len(text))):
            if _fits(text[:cut].rstrip()) and _fits(text[cut:]):
                return f"{text[:cut].rstrip()}\n{text[cut:]}"
    return None


def _shortened(texts: Sequence[str]) -> dict[str, str]:
    """Each keeps its two ends. Those that then look alike show instead where they differ."""
    labels = {text: _excerpts(text, 0, len(text) - 1) for text in texts}
    difference = dict.fromkeys(texts, 0)
    for _ in range(2):  # a line for each
        for alike in _looking_alike(labels):
            at = len(commonprefix(alike))  # noqa: RUF071 (letter by letter is meant)
            for text in alike:
                labels[text], difference[text] = _excerpts(text, difference[text], at), at
    for number, text in enumerate((text for alike in _looking_alike(labels) for text in alike), 1):
        labels[text] = f"{labels[text].splitlines()[0]}\n#{number}"
    return labels


def _looking_alike(labels: dict[str, str]) -> list[list[str]]:
    by_label = defaultdict(list)
    for text, label in labels.items():
        by_label[label].append(text)
    return [texts for texts in by_label.values() if len(texts) > 1]


def _excerpts(text: str, first: int, second: int) -> str:
    """Two lines that show the letters at these two places, with an ellipsis wherever letters are missing."""
    start, end = _around(text, first, 0)
    next_start, next_end = _around(text, max(end, min(second, len(text) - 1)), end)
    before, between, after = (
        "…" if missing.strip() else "" for missing in (text[:start], text[end:next_start], text[next_end:])
    )
    return f"{before}{text[start:end].strip()}{between}\n{text[next_start:next_end].strip()}{after}"


def _around(text: str, place: int, earliest: int) -> tuple[int, int]:
    """What fits on a line around a place. Whole words are best, and one before the place says what it is."""

    def fits(start: int, end: int) -> bool:
        return _fits(f"{text[start:end].strip()}{'…' if start == 0 or end == len(text) else '……'}")

    start, end = place, min(place + 1, len(text))
    near = slice(max(earliest, place - _LONGEST_LINE), place + _LONGEST_LINE)
    words = [near.start + at for at in _word_starts(text[near])]
    for bounds in ([earliest, *words, len(text)], range(near.start, min(near.stop, len(text)) + 1)):
        end = next((at for at in bounds if at >= end and fits(start, at)), end)
        start = min((at for at in bounds if at <= start and fits(at, end)), default=start)
        end = max((at for at in bounds if at >= end and fits(start, at)), default=end)
        if end - start >= _FEWEST_LETTERS:
            break
    return start, end

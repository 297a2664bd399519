"""How a graph's names are written: inside the vertices or beside them, and wrapped or shortened if long."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ..core.graph import Vertex
from ..graphs.named import NamedGraph
from ..graphs.per_graph_cache import cached_per_graph
from .typography import printable, text_size

NAME_SIZE, MIN_NAME_SIZE = 15, 14
"""Font sizes in points. The smaller still gives 12 pixels when a long caption takes room from the picture."""
MAX_NAME_WIDTH = 122
"""The width of a line, in points."""
MAX_CAPTION_NAME_LENGTH = 32
"""A caption shortens a name of more letters than this, if the picture does."""
_MAX_EMS_INSIDE = 2.55
"""The width of the widest name that is written inside its vertex: about four digits."""
_MAX_SIZE_INSIDE, _MAX_WIDTH_INSIDE = 1.15, 1.8
"""The font size and the width of a name inside its vertex, in radii."""
_WORD_START = re.compile(r"(?<=[ _/.-])(?=[^ ])")
_MIN_EXCERPT_LENGTH = 5
"""If whole words give a line fewer letters than this, it is cut within a word instead."""
_MAX_LINE_LENGTH = 48
"""Not even so many of the narrowest letters fit on a line, so longer texts need no measuring."""


class VertexLabels(NamedTuple):
    in_picture: dict[Vertex, str]
    """Each vertex's name, on one or two lines."""
    size_inside: float
    """The font size, in vertex radii, of names inside their vertices; 0 if the names stand beside them."""
    in_caption: dict[Vertex, str]
    """Each vertex's name on one line. A very long name is shortened just as it is in the picture."""

    @property
    def are_inside(self) -> bool:
        return self.size_inside > 0

    @property
    def min_radius(self) -> float:
        """The radius that a vertex needs if it is to be seen, with its name, from the back of a room."""
        return MIN_NAME_SIZE / self.size_inside if self.are_inside else 8

    @property
    def full_radius(self) -> float:
        """The radius, in points, of a vertex in a layout that has room to spare."""
        return 20 if self.are_inside else 13


@cached_per_graph
def labels_of(graph: NamedGraph) -> VertexLabels:
    texts = [printable(v, instead=" ") for v in graph.names]
    wrapped = {text: _wrap(text) for text in texts}
    shortened = _shorten([text for text, label in wrapped.items() if label is None])
    in_picture: dict[Vertex, str] = {}
    in_caption: dict[Vertex, str] = {}
    for v, text in zip(graph.names, texts, strict=True):
        in_picture[v] = shortened.get(text) or wrapped[text] or ""
        is_too_long = text in shortened and len(text) > MAX_CAPTION_NAME_LENGTH
        in_caption[v] = shortened[text].replace("\n", "") if is_too_long else text
    return VertexLabels(in_picture, _size_inside(list(in_picture.values())), in_caption)


def _size_inside(labels: Sequence[str]) -> float:
    """Return the font size, in radii, at which the widest label fits a vertex, or 0 if it is too wide."""
    widest = max((text_size(label, 1)[0] for label in labels), default=0)
    return (
        round(min(_MAX_SIZE_INSIDE, _MAX_WIDTH_INSIDE / max(widest, 1)), 3)
        if widest <= _MAX_EMS_INSIDE
        else 0
    )


def _fits(line: str) -> bool:
    return len(line) < _MAX_LINE_LENGTH and text_size(line, NAME_SIZE)[0] <= MAX_NAME_WIDTH


def _word_starts(text: str) -> list[int]:
    return [gap.start() for gap in _WORD_START.finditer(text)]


def _wrap(text: str) -> str | None:
    """Put a text on one or two lines, broken between words if possible. Return None if it needs more."""
    if _fits(text):
        return text
    if len(text) > 2 * _MAX_LINE_LENGTH:
        return None
    for cuts in (_word_starts(text), range(1, len(text))):
        for cut in sorted(cuts, key=lambda cut: abs(2 * cut - len(text))):  # nearest the middle first
            if _fits(text[:cut].rstrip()) and _fits(text[cut:]):
                return f"{text[:cut].rstrip()}\n{text[cut:]}"
    return None


def _shorten(texts: Sequence[str]) -> dict[str, str]:
    """Give each long text a distinct label of two lines.

    A label shows the two ends of its text. Labels that come out equal show where their texts differ instead,
    and those that are still equal are numbered.
    """
    labels = {text: _two_excerpts(text, 0, len(text) - 1) for text in texts}
    last_difference = dict.fromkeys(texts, 0)
    for _ in range(2):  # each line can show one difference
        for group in _groups_with_equal_labels(labels):
            difference = _first_difference(group)
            for text in group:
                labels[text] = _two_excerpts(text, last_difference[text], difference)
                last_difference[text] = difference
    still_equal = [text for group in _groups_with_equal_labels(labels) for text in group]
    for number, text in enumerate(still_equal, 1):
        labels[text] = f"{labels[text].splitlines()[0]}\n#{number}"
    return labels


def _first_difference(texts: Sequence[str]) -> int:
    """Return the first index at which the texts differ, or at which the shortest ends."""
    differing = (at for at, letters in enumerate(zip(*texts, strict=False)) if len(set(letters)) > 1)
    return next(differing, min(map(len, texts)))


def _groups_with_equal_labels(labels: dict[str, str]) -> list[list[str]]:
    by_label = defaultdict(list)
    for text, label in labels.items():
        by_label[label].append(text)
    return [texts for texts in by_label.values() if len(texts) > 1]


def _two_excerpts(text: str, first: int, second: int) -> str:
    """Return two lines that show the letters at two indices, with an ellipsis where letters are missing."""
    start, end = _excerpt_around(text, first, 0)
    next_start, next_end = _excerpt_around(text, max(end, min(second, len(text) - 1)), end)
    before, between, after = (
        "…" if missing.strip() else "" for missing in (text[:start], text[end:next_start], text[next_end:])
    )
    return f"{before}{text[start:end].strip()}{between}\n{text[next_start:next_end].strip()}{after}"


def _excerpt_around(text: str, index: int, earliest: int) -> tuple[int, int]:
    """Return the start and end of a piece around an index that fits on a line, in whole words if possible.

    The piece starts at `earliest` or later, so that it does not repeat the line above.
    """
    near = slice(max(earliest, index - _MAX_LINE_LENGTH), index + _MAX_LINE_LENGTH)
    between_words = [earliest, *(near.start + at for at in _word_starts(text[near])), len(text)]
    start, end = _widen(text, index, min(index + 1, len(text)), between_words)
    if end - start >= _MIN_EXCERPT_LENGTH:
        return start, end
    return _widen(text, start, end, range(near.start, min(near.stop, len(text)) + 1))


def _widen(text: str, start: int, end: int, cuts: Sequence[int]) -> tuple[int, int]:
    """Widen a piece as far as it fits on a line. `cuts` are the indices, ascending, where it may be cut.

    It first finishes its last word, then takes in what stands before it, and then what follows.
    """

    def fits(start: int, end: int) -> bool:
        ellipses = "…" if start == 0 or end == len(text) else "……"
        return _fits(text[start:end].strip() + ellipses)

    end = next((at for at in cuts if at >= end and fits(start, at)), end)
    start = min((at for at in cuts if at <= start and fits(at, end)), default=start)
    end = max((at for at in cuts if at >= end and fits(start, at)), default=end)
    return start, end

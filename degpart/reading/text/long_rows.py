"""Finds the rows of a large matrix in brackets, which are then split only when they are read.

The grammar of `literals.py` would build an object for each entry, and hold them all.
"""

import math
import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ..draft import LazySequence
from ..lines import line_at
from .rows import TextRow

_MIN_ROWS = 100
_MAX_END_OF_FIRST_ROW = 2**18
SHOWN_ROWS = 5
# A pair of brackets with at least 200 characters of plain entries: [0, 1, …], {0, 1, …} or NumPy's [0 1 …]
_BRACKETED_ROW = re.compile(r"(?<=[\[({])[\w.+\-,\s]{200,}+(?=[\])}])")
_BETWEEN_BRACKETED_ROWS = re.compile(r"[\])}][\s,]*+[\[({]")
# A row of MATLAB's [0 1 …; 1 0 …], which ends at a semicolon or with its line
_BARE_ROW = re.compile(r"(?<=[\[;\n])[\w.+\-, \t]{200,}+(?=[\];\n])")
_BETWEEN_BARE_ROWS = re.compile(r"[;\n]++|;[ \t]*+\n")
# The entries of R's matrix(c(0, 1, …), …), which has all its rows in one list
_LONG_VECTOR = re.compile(r"c\(\s*+((?>[01],\s*+){9999,}+[01])\s*+\)")


class LongRows(NamedTuple):
    rows: Sequence[TextRow]
    shortened: str
    """The text with only the first of the rows, from which the grammar can judge all that is around them."""


def find_long_rows(text: str) -> LongRows | None:
    """Return the text's long rows of plain entries, if they are many and nothing stands between them."""
    text = _LONG_VECTOR.sub(_with_brackets_around_rows, text)
    for row, between in ((_BRACKETED_ROW, _BETWEEN_BRACKETED_ROWS), (_BARE_ROW, _BETWEEN_BARE_ROWS)):
        if row.search(text, 0, _MAX_END_OF_FIRST_ROW):
            spans = [match.span() for match in row.finditer(text)]
            gaps = ((end, start) for (_, end), (start, _) in pairwise(spans))
            if len(spans) >= _MIN_ROWS and all(between.fullmatch(text, *gap) for gap in gaps):
                return _long_rows(text, spans)
    return None


def _with_brackets_around_rows(vector: re.Match[str]) -> str:
    entries = vector[1].count(",") + 1
    side = math.isqrt(entries)
    if side * side != entries:
        return vector[0]
    return re.sub(rf"(?>[01],\s*+){{{side - 1}}}[01]", r"[\g<0>]", vector[0])


def _long_rows(text: str, spans: list[tuple[int, int]]) -> LongRows:
    lines = [line_at(text, spans[0][0])]
    for (above, _), (start, _) in pairwise(spans):
        lines.append(lines[-1] + text.count("\n", above, start))

    def row(index: int) -> TextRow:
        content = text[slice(*spans[index])]
        cells = map(str.strip, content.split(",")) if "," in content else content.split()
        return TextRow(lines[index], list(filter(None, cells)))

    cut, end = spans[SHOWN_ROWS - 1][1], spans[-1][1]
    return LongRows(LazySequence(len(spans), row), text[:cut] + text[end:])

"""The first lines of a text, each piece with the role that a reading gave it."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import islice

from ..lines import all_lines, line_count
from .account import ENTRY, Parse
from .matrix import NO_EDGE

MAX_LINES, MAX_LINE_LENGTH, MAX_LINES_ABOVE = 18, 400, 4
Span = tuple[str, str]
"""Some text and its role, which is empty for a separator or a comment."""
Line = tuple[int, list[Span]]


def highlight_lines(text: str, parse: Parse | None) -> list[Line]:
    """Long comments at the top are left out, so that the graph's own rows show."""
    entries: defaultdict[int, list[Span]] = defaultdict(list)
    for row, roles in parse.rows if parse else ():
        entries[row.line] += zip(row.cells, roles, strict=True)
    start = max(0, min(entries, default=0) - 1 - MAX_LINES_ABOVE)
    lines = islice(enumerate(all_lines(text), 1), start, min(start + MAX_LINES, line_count(text)))
    return [(number, list(_spans(line, entries[number]))) for number, line in lines]


def _spans(whole: str, entries: list[Span]) -> Iterator[Span]:
    line, at = whole[:MAX_LINE_LENGTH], 0
    for cell, role in entries[:MAX_LINE_LENGTH]:
        first, *others = map(re.escape, cell[:MAX_LINE_LENGTH].split() or [""])
        words = first + "".join(rf"(?>\W+?{word})" for word in others)  # never backtracks
        as_word = re.compile(rf"(?<!\w){words}(?!\w)").search(line, at)
        found = as_word or re.compile(words).search(line, at)
        if found and cell:
            yield line[at : found.start()], ""
            yield found[0], "" if role == ENTRY and NO_EDGE.fullmatch(cell) else role
            at = found.end()
    yield line[at:] + ("…" if whole[MAX_LINE_LENGTH:] else ""), ""

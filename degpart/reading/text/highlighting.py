"""Cuts the first lines of a text into spans, each with its role in the reading, such as vertex or weight."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import islice

from ..lines import all_lines, line_count
from .matrix_rows import NO_EDGE
from .parse import Parse
from .roles import ENTRY

MAX_LINES, MAX_LINE_LENGTH = 18, 400
MAX_LINES_ABOVE = 4
"""At most this many lines above the first row are shown, so that long comments do not hide the graph."""
Span = tuple[str, str]
"""Some text and its role, which is empty for a separator, a comment, or a matrix's “no edge”."""
HighlightedLine = tuple[int, list[Span]]
"""The number of a line, and the spans that make it up."""


def highlight_lines(text: str, parse: Parse | None) -> list[HighlightedLine]:
    """Return the lines from just above the first row on, with their roles. Without a parse there are none."""
    cells: defaultdict[int, list[Span]] = defaultdict(list)
    for row, roles in parse.rows if parse else ():
        cells[row.line] += zip(row.cells, roles, strict=True)
    start = max(0, min(cells, default=0) - 1 - MAX_LINES_ABOVE)
    lines = islice(enumerate(all_lines(text), 1), start, min(start + MAX_LINES, line_count(text)))
    return [(number, list(_spans(line, cells[number]))) for number, line in lines]


def _spans(full_line: str, cells: list[Span]) -> Iterator[Span]:
    """Cut a line into its cells, which are found again from left to right, and the text between them."""
    line = full_line[:MAX_LINE_LENGTH]
    at = 0
    for cell, role in cells[:MAX_LINE_LENGTH]:
        if cell and (match := _find_cell(cell, line, at)):
            yield line[at : match.start()], ""
            yield match[0], "" if role == ENTRY and NO_EDGE.fullmatch(cell) else role
            at = match.end()
    yield line[at:] + ("…" if len(full_line) > MAX_LINE_LENGTH else ""), ""


def _find_cell(cell: str, line: str, start: int) -> re.Match[str] | None:
    """Find a cell's words in the line, whole if possible. The line may have other marks between them."""
    first, *others = map(re.escape, cell[:MAX_LINE_LENGTH].split() or [""])
    words = first + "".join(rf"(?>\W+?{word})" for word in others)  # The atomic groups never backtrack.
    return re.compile(rf"(?<!\w){words}(?!\w)").search(line, start) or re.compile(words).search(line, start)

"""The first lines of a text, each piece with the role that a reading gave it."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import islice

from ..lines import all_lines, line_count
from .account import ENTRY, Account
from .matrix import NO_EDGE

MOST_LINES, LONGEST_LINE, MOST_ABOVE = 18, 400, 4
Piece = tuple[str, str]
"""Some text and its role, which is empty for a separator or a comment."""
Line = tuple[int, list[Piece]]


def tinted(text: str, account: Account | None) -> list[Line]:
    """Long comments at the top are left out, so that the graph's own rows show."""
    entries: defaultdict[int, list[Piece]] = defaultdict(list)
    for row, roles in account.rows if account else ():
        entries[row.line] += zip(row.cells, roles, strict=True)
    start = max(0, min(entries, default=0) - 1 - MOST_ABOVE)
    lines = islice(enumerate(all_lines(text), 1), start, min(start + MOST_LINES, line_count(text)))
    return [(number, list(_pieces(line, entries[number]))) for number, line in lines]


def _pieces(whole: str, entries: list[Piece]) -> Iterator[Piece]:
    line, at = whole[:LONGEST_LINE], 0
    for cell, role in entries[:LONGEST_LINE]:
        first, *others = map(re.escape, cell[:LONGEST_LINE].split() or [""])
        words = first + "".join(rf"(?>\W+?{word})" for word in others)  # never backtracks
        as_word = re.compile(rf"(?<!\w){words}(?!\w)").search(line, at)
        found = as_word or re.compile(words).search(line, at)
        if found and cell:
            yield line[at : found.start()], ""
            yield found[0], "" if role == ENTRY and NO_EDGE.fullmatch(cell) else role
            at = found.end()
    yield line[at:] + ("…" if whole[LONGEST_LINE:] else ""), ""

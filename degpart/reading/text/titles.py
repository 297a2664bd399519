"""Finds the titles and headings above a graph, by the signs that tell them from the graph's own rows."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from ..end_headings import find_end_columns
from ..numbers import is_number
from .names import MISSING_WORDS, is_heading, is_sentence
from .rows import TextRow, is_tabular, row_counts_by_cell, usual_width

MAX_TITLE_ROWS = 12
_MAX_CELLS_JUDGED = 8
_BODY_ROWS = 20
"""A possible title is compared with this many rows from the middle of the text, called the *body*."""
# The ending by which two paired headings differ: node1 and node2, caller and callee, id_a and id_b
_PAIRED_ENDING = re.compile(r"(?<=[a-z]{3})([\W_]*[12]|e[erd]|or|ing)$|[\W_]+[ab]$")


def find_title_rows(rows: list[TextRow]) -> list[TextRow]:
    """Return the first rows, as far as they name no vertex and something sets them apart from the graph's."""
    uses = row_counts_by_cell(rows)
    title_count = 0
    for at, (row, below) in enumerate(pairwise(rows[: MAX_TITLE_ROWS + 1])):
        if row.line == below.line:
            break
        has_new_words = _has_new_words(rows, at, uses)
        if _is_title(rows, at, has_new_words):
            title_count = at + 1
        elif len(row.cells) > 1 or (_words_in(row) and not has_new_words):
            break  # Only a new word or a number that stands alone may lie between titles.
    return rows[:title_count]


def _words_in(row: TextRow) -> list[str]:
    return [cell for cell in row.cells[:_MAX_CELLS_JUDGED] if cell and not is_number(cell)]


def _has_new_words(rows: list[TextRow], at: int, uses: Counter[str]) -> bool:
    """Whether most words of a row come in no other row. `uses` counts the rows that have each entry."""
    row, neighbor = rows[at], rows[at - 1 if at else 1]
    own_uses = Counter(set(row.cells))
    if neighbor.cells[:2] == row.cells[:2]:  # Two titles may start alike, as in “Number of …”.
        own_uses.update(neighbor.cells[:2])
    words = _words_in(row)
    return 2 * sum(uses[word] == own_uses[word] for word in words) > len(words)


def _is_title(rows: list[TextRow], at: int, has_new_words: bool) -> bool:
    row, below = rows[at], rows[at + 1 :]
    body = rows[max(at + 1, len(rows) // 2) :][:_BODY_ROWS]
    has_blank_corner = not row.cells[0] and all(other.cells[0] for other in body)
    is_number_above_words = not _words_in(row) and not any(is_number(other.cell(1)) for other in below[:9])
    return has_blank_corner or is_number_above_words or (has_new_words and _stands_apart(row, below[0], body))


def _stands_apart(row: TextRow, below: TextRow, body: Sequence[TextRow]) -> bool:
    """Whether a blank line sets the row off, or it has a sign of a title that few rows of the body have."""
    in_body = Counter(sign for other in body for sign in _title_signs(other))
    if any(4 * in_body[sign] < len(body) for sign in _title_signs(row)):
        return True
    is_single_spaced = all(second.line <= first.line + 1 for first, second in pairwise(body[:4]))
    is_as_wide = is_tabular(body) and len(row.cells) == usual_width(body)
    return below.line > row.line + 1 and is_single_spaced and not is_as_wide


def _title_signs(row: TextRow) -> list[str]:
    """Return the names of the signs of a title that the row has."""
    cells = row.cells[:_MAX_CELLS_JUDGED]
    signs = {
        "a sentence": is_sentence(str(row)),
        "a heading's words": any(map(is_heading, cells)) or find_end_columns(cells),
        "paired headings": len({_PAIRED_ENDING.sub("", cell.lower()) for cell in cells}) < len(set(cells)),
        "a phrase alone": not row.marks and re.search(r"\s|:$", cells[0]),
    }
    present = [sign for sign, is_there in signs.items() if is_there]
    return present + [f"a word in column {column}" for column in _columns_with_words(row)]


def _columns_with_words(row: TextRow) -> list[int]:
    if is_number(row.cell(1)) and is_number(row.cell(2)):
        return []  # This is an edge between numbers, whose weight may be anything.
    cells = enumerate(row.cells[:_MAX_CELLS_JUDGED], 1)
    return [at for at, cell in cells if not is_number(cell) and (at <= 2 or cell not in MISSING_WORDS)]

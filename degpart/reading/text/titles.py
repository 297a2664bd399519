"""The titles above a graph, and the signs that tell them from its own rows."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from ..end_headings import find_end_columns
from ..numbers import is_number
from .names import MISSING_WORDS, is_heading, is_sentence
from .splitting import TextRow, is_tabular, row_counts_by_cell, usual_width

MAX_TITLE_ROWS = 12
_TWIN_ENDING = re.compile(r"(?<=[a-z]{3})([\W_]*[12]|e[erd]|or|ing)$|[\W_]+[ab]$")


def find_title_rows(rows: list[TextRow]) -> list[TextRow]:
    """The first rows, as far as they name no vertex and something sets them apart from the graph's own."""
    uses, titles = row_counts_by_cell(rows), 0
    for at, (row, below) in enumerate(pairwise(rows[: MAX_TITLE_ROWS + 1])):
        body = rows[max(at + 1, len(rows) // 2) :][:20]
        words = [cell for cell in row.cells[:8] if cell and not is_number(cell)]
        has_blank_corner = not row.cells[0] and all(other.cells[0] for other in body)
        twin = rows[at - 1 if at else 1].cells  # two titles may start alike, as in “Number of …”
        own_uses = Counter({*row.cells}) + Counter(twin[:2] if twin[:2] == row.cells[:2] else [])
        has_new_words = 2 * sum(uses[word] == own_uses[word] for word in words) > len(words)
        is_number_above_words = not words and not any(is_number(own.cell(1)) for own in rows[at + 1 :][:9])
        if row.line == below.line:
            break
        if has_blank_corner or is_number_above_words or (has_new_words and _stands_apart(row, below, body)):
            titles = at + 1
        elif row.cells[1:] or (words and not has_new_words):  # a new word or a number alone may go on a title
            break
    return rows[:titles]


def _stands_apart(row: TextRow, below: TextRow, body: Sequence[TextRow]) -> bool:
    """Whether a blank line sets the row off, or it has a sign of a title that few rows of the graph have."""
    is_dense = all(second.line <= first.line + 1 for first, second in pairwise(body[:4]))
    is_as_wide = is_tabular(body) and len(row.cells) == usual_width(body)
    shared = Counter(sign for other in body for sign in _title_signs(other))
    has_own_sign = any(4 * shared[sign] < len(body) for sign in _title_signs(row))
    return has_own_sign or (below.line > row.line + 1 and is_dense and not is_as_wide)


def _title_signs(row: TextRow) -> list[str]:
    """The signs of a title that the row has. Twins are words such as “caller” and “callee”."""
    cells = row.cells[:8]
    is_edge_of_numbers = is_number(row.cell(1)) and is_number(row.cell(2))  # its weight may be anything
    filled = [at for at, cell in enumerate(cells, 1) if at < 3 or cell not in MISSING_WORDS]
    signs = {
        "a sentence": is_sentence(str(row)),
        "a heading's words": any(map(is_heading, cells)) or find_end_columns(cells),
        "twins": len({_TWIN_ENDING.sub("", cell.lower()) for cell in cells}) < len(set(cells)),
        "a phrase alone": not row.marks and re.search(r"\s|:$", cells[0]),
        **{f"a word in column {at}": not (is_edge_of_numbers or is_number(row.cell(at))) for at in filled},
    }
    return [sign for sign, is_there in signs.items() if is_there]

"""The marks that belong to the names of a text, so that no entry is cut at them."""

import re
from collections import Counter

from ...numbers import is_number
from ..names import MISSING_WORDS
from ..recipe import MARKS, SEPARATORS, SYMBOL_MARKS, Recipe
from ..rows import TextRow, is_tabular, row_counts_by_cell
from ..sample import TextSample

_SELDOM_SEPARATORS = {
    "colon": r"\w:+[\w/]",
    "hyphen": r"\w-\w",
    "equals": r"\w=\w",
    **{sign: rf"[\w<:]{re.escape(sign)}" for sign in SYMBOL_MARKS},
}
_IN_A_NAME = _SELDOM_SEPARATORS | {
    "space": r"(?<=[^\W\d]{2}) (?=[\w(])",
    "comma": r"\w, ?\w",
    "brackets": r"\(.+\)|\[.+]",
    "period": r"\.$",
}
"""How each mark shows within an entry."""


def marks_within_names(sample: TextSample) -> set[str]:
    """The marks in names such as “GO:1” or “Doe, A.”, judged on the text split at one plain separator."""
    plain = (*SEPARATORS[:-1], "bar", "dash", "arrow", "space")
    seen = [mark for mark in plain if sample.count_lines_with(MARKS[mark])]
    tables = [mark for mark in seen if is_tabular(sample.filled_rows(Recipe(split=(mark,))))]
    way = Recipe(split=tuple(tables or seen or ["space"])[:1])
    filled = sample.filled_rows(way)
    uses, rows = row_counts_by_cell(filled), filled[len(sample.title_rows(way)) :]
    within = {mark for mark in _IN_A_NAME if tables and rows[1:] and _is_in_both_ends(mark, rows, uses)}
    within |= {mark for mark in _SELDOM_SEPARATORS if _is_in_some_names(mark, rows, uses)}
    return within - {*way.split}


def _is_in_both_ends(mark: str, rows: list[TextRow], uses: Counter[str]) -> bool:
    """Whether most rows have the mark equally often in their two ends. “a-b c-d” may be two edges."""
    alike = []
    for row in rows:
        has_index = is_number(row.cells[0]) and len(row.cells) > 2
        ends = [row.cell(at + has_index) for at in (1, 2, 3)]
        first, second, third = (len(re.findall(_IN_A_NAME[mark], cell)) for cell in ends)
        if first == second > third == 0:
            alike.append(ends)
    may_be_edges = mark in ("hyphen", ">") and all(uses[u] == uses[v] == 1 for u, v, _ in alike)
    return 2 * len(alike) > len(rows) and not may_be_edges


def _is_in_some_names(mark: str, rows: list[TextRow], uses: Counter[str]) -> bool:
    """Whether first entries with the mark come again whole, or many rows do without the mark."""
    firsts = [row.cells[0] for row in rows if re.search(_IN_A_NAME[mark], row.cells[0])]
    if any(row.cells[1:] for row in rows) and 4 * sum(uses[first] > 1 for first in firsts) >= len(firsts) > 0:
        return True
    anywhere = MARKS.get(mark, re.escape(mark))
    filled = (row for row in rows if re.search(r"\w", row.cell(2)))
    with_edge = [row for row in filled if row.cell(2).strip(" ,;") not in MISSING_WORDS]
    without = sum(not re.search(anywhere, str(row)) for row in with_edge)
    return 3 * without > sum(bool(re.search(anywhere, str(row))) for row in rows)

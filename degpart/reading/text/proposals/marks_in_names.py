"""Finds the marks that belong to the names of a text, such as the colon in “GO:1”, so that none is split."""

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
    **{symbol: rf"[\w<:]{re.escape(symbol)}" for symbol in SYMBOL_MARKS},
}
"""The marks that may count as part of the names even if only some names have them."""
_IN_A_NAME = _SELDOM_SEPARATORS | {
    "space": r"(?<=[^\W\d]{2}) (?=[\w(])",
    "comma": r"\w, ?\w",
    "brackets": r"\(.+\)|\[.+]",
    "period": r"\.$",
}
"""For each mark, the pattern by which it shows within an entry."""
_PLAIN_SEPARATORS = (*SEPARATORS[:-1], "bar", "dash", "arrow", "space")


def marks_within_names(sample: TextSample) -> set[str]:
    """Return the marks in names such as “GO:1” or “Doe, A.”, judged on the text split at one separator."""
    separator, gives_table = _plain_separator(sample)
    recipe = Recipe(split=(separator,))
    all_rows = sample.filled_rows(recipe)
    uses = row_counts_by_cell(all_rows)
    rows = all_rows[len(sample.title_rows(recipe)) :]
    marks = {mark for mark in _SELDOM_SEPARATORS if _is_in_some_names(mark, rows, uses)}
    if gives_table and len(rows) > 1:
        marks |= {mark for mark in _IN_A_NAME if _is_in_both_ends(mark, rows, uses)}
    return marks - {separator}


def _plain_separator(sample: TextSample) -> tuple[str, bool]:
    """Return the first plain separator that gives a table, or else that occurs, and whether it gives one."""
    present = [mark for mark in _PLAIN_SEPARATORS if sample.count_lines_with(MARKS[mark])]
    for mark in present:
        if is_tabular(sample.filled_rows(Recipe(split=(mark,)))):
            return mark, True
    return present[0] if present else "space", False


def _is_in_both_ends(mark: str, rows: list[TextRow], uses: Counter[str]) -> bool:
    """Whether most rows have the mark equally often in their two ends, and not in the entry after them."""
    pairs = []
    for row in rows:
        start = (
            2 if is_number(row.cells[0]) and len(row.cells) > 2 else 1
        )  # The first column may be an index.
        u, v, following = map(row.cell, range(start, start + 3))
        in_u, in_v, in_following = (len(re.findall(_IN_A_NAME[mark], cell)) for cell in (u, v, following))
        if in_u == in_v > 0 and not in_following:
            pairs.append((u, v))
    # If no entry comes again, “a-b c-d” is rather two edges.
    may_be_edges = mark in ("hyphen", ">") and all(uses[u] == uses[v] == 1 for u, v in pairs)
    return 2 * len(pairs) > len(rows) and not may_be_edges


def _is_in_some_names(mark: str, rows: list[TextRow], uses: Counter[str]) -> bool:
    return _marked_names_come_again(mark, rows, uses) or _many_edges_lack(mark, rows)


def _marked_names_come_again(mark: str, rows: list[TextRow], uses: Counter[str]) -> bool:
    """Whether a quarter of the first entries that have the mark come again whole, in another row."""
    if all(len(row.cells) < 2 for row in rows):
        return False
    marked = [row.cells[0] for row in rows if re.search(_IN_A_NAME[mark], row.cells[0])]
    return 4 * sum(uses[name] > 1 for name in marked) >= len(marked) > 0


def _many_edges_lack(mark: str, rows: list[TextRow]) -> bool:
    """Whether more than one row with an edge does without the mark, for every three rows that have it."""
    pattern = re.compile(MARKS.get(mark, re.escape(mark)))
    with_mark = sum(bool(pattern.search(str(row))) for row in rows)
    without_mark = sum(not pattern.search(str(row)) for row in rows if _has_second_vertex(row))
    return 3 * without_mark > with_mark


def _has_second_vertex(row: TextRow) -> bool:
    return bool(re.search(r"\w", row.cell(2))) and row.cell(2).strip(" ,;") not in MISSING_WORDS

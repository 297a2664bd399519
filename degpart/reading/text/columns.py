"""Which two columns of a table hold the ends: by their headings, or else by what they hold."""

import re
from collections.abc import Sequence
from itertools import combinations

from ..numbers import is_number, is_whole
from .names import shape
from .table import Row

_MOMENT = re.compile(
    r"(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[/.]\d\d?[/.]\d{4}|\d\d?/\d\d?/\d\d|\d\d?:\d\d)([ T:].*)?"
)
_EDGE_ID = re.compile(r"(?i)(e|edge|link|row|id)[ _-]?\d+")
MOST_COLUMNS = 12
"""Further ones can only be chosen by their headings."""


class Column:
    def __init__(self, cells: list[str]) -> None:
        self.cells, self.values = cells, set(cells) - {""}
        self.is_numeric = all(map(is_number, self.values))
        self.is_unique = len(self.values) == len(cells)
        self.is_time = all(map(_MOMENT.fullmatch, self.values))
        self.is_measure = self.is_numeric and not all(re.fullmatch(r"-?\d+(\.0*)?", x) for x in self.values)
        self.is_sparse = 2 * cells.count("") > len(cells)
        start = int(cells[0]) if is_whole(cells[0]) else -1
        self.counts = start >= 0 and cells == list(map(str, range(start, start + len(cells))))
        self.is_id = self.is_unique and all(map(_EDGE_ID.fullmatch, cells))

    def meets(self, other: "Column") -> int:
        return len(self.values & other.values)

    def repeats_with(self, other: "Column") -> int:
        """The rows that would be loops, or edges listed before, if these two held the ends."""
        return len(self.cells) - len({(u, v) for u, v in zip(self.cells, other.cells, strict=True) if u != v})


def likely_ends(rows: Sequence[Row]) -> tuple[tuple[int, int], tuple[int, int] | None]:
    """The columns of the ends, and a pair that they might be instead.

    The first two are taken unless something speaks against them.
    """
    full = [row for row in rows[:2000] if len(row.cells) > 2]
    if len(full) < 2 or 2 * len(full) < min(len(rows), 2000):
        return (0, 1), None
    width = min(MOST_COLUMNS, max(len(row.cells) for row in full))
    columns = [Column([row.cell(i) for row in full]) for i in range(width)]
    usable = [i for i, column in enumerate(columns) if not (column.is_time or column.is_sparse)]
    while len(usable) > 2 and (spare := _no_end(*(columns[i] for i in usable[:3]))) is not None:
        del usable[spare]
    are_alike = len({columns[i].is_numeric for i in usable[:2]}) == 1 and len(usable) > 1
    ends = (usable[0], usable[1]) if are_alike else (0, 1)
    if not columns[ends[0]].meets(columns[ends[1]]) or any(columns[i].is_numeric for i in ends):
        ends = _sharing_names(columns, usable, ends) or ends
    if ends != (0, 1):
        return ends, (0, 1)
    first, second, third = columns[:3]
    if first.counts and third.is_numeric == second.is_numeric and not third.is_measure:
        return ends, (1, 2)
    return ends, (0, 2) if len(second.values) == 1 < len(third.values) and not third.is_numeric else None


def _no_end(first: Column, second: Column, third: Column) -> int | None:
    """Which of the first two is an index, a measure or the kind of the edges, if either is."""
    later_fit = second.is_numeric == third.is_numeric and not third.is_measure and len(third.values) > 1
    if first.is_measure and not second.is_measure:
        return 0
    if second.is_measure and not first.is_measure and not third.is_measure and not first.meets(second):
        return 1
    if first.counts and later_fit and _is_index(first, second, third):
        return 0
    if first.is_id and second.is_numeric == third.is_numeric and not first.meets(second):
        return None if third.is_measure else 0
    is_stamp = first.is_numeric and min(map(len, first.values)) > 8
    if later_fit and second.meets(third) and not first.meets(second) and not second.repeats_with(third):
        is_tag = len(first.values) == 1 and not first.is_numeric
        if is_stamp or is_tag or (first.is_unique and len(first.cells) >= len(second.values | third.values)):
            return 0
    alike = {*map(shape, first.values)} & {*map(shape, third.values)}
    if 2 * len(second.values) <= len(second.cells) and not second.is_numeric and not first.meets(second):
        is_word = all(value[0].islower() for value in second.values)
        return 1 if alike and is_word and alike.isdisjoint(map(shape, second.values)) else None
    return None


def _is_index(first: Column, second: Column, third: Column) -> bool:
    """A column that counts the rows may also be one end of a weighted path, cycle or tree."""
    if not second.is_numeric:
        return len(second.values) > 1 or bool(
            first.cells[0] in "01" and len(third.values) == len(third.cells)
        )
    as_first, as_later = first.repeats_with(second), second.repeats_with(third)
    if as_first != as_later:
        return as_later < as_first and not second.is_unique and len(third.values) > 2
    if as_later or second.is_unique or not len(first.cells) > len(second.values | third.values) > 3:
        return False
    pairs = [(u.zfill(20), v.zfill(20)) for u, v in zip(second.cells, third.cells, strict=True)]
    is_tree = all(parent < child.zfill(20) for child, (parent, _) in zip(first.cells, pairs, strict=True))
    return not is_tree or pairs == sorted(pairs) or len({u < v for u, v in pairs}) == 1


def _sharing_names(columns: list[Column], usable: list[int], ends: tuple[int, int]) -> tuple[int, int] | None:
    """The first two columns of words that share some, and whose pairs repeat no more than edges would."""
    words = [i for i in usable if not columns[i].is_numeric]
    allowed = max(columns[ends[0]].repeats_with(columns[ends[1]]), len(columns[0].cells) // 5)
    are_linked = columns[ends[0]].meets(columns[ends[1]]) and not columns[ends[0]].is_unique
    for i, j in () if are_linked else combinations(words, 2):
        if columns[i].meets(columns[j]) and columns[i].repeats_with(columns[j]) <= allowed:
            return i, j
    return None

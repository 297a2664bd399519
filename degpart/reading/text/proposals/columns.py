"""Proposes the two columns that hold an edge's ends, and finds the reasons to pass over earlier columns.

Columns count from 1. The ends are in the columns u and v, with u < v.
"""

from collections.abc import Iterator
from itertools import combinations

from ...numbers import is_number, is_whole
from ..code_length import is_index
from ..names import kind_of
from ..rows import TextRow, is_ragged, usual_width
from . import FEW_ROWS, Plausibility

_MAX_END_COLUMN, _MAX_END_DISTANCE = 6, 4
_COLUMN_PAIRS = [
    (u, v) for u, v in combinations(range(1, _MAX_END_COLUMN + 1), 2) if v - u <= _MAX_END_DISTANCE
]
_MANY_ROWS = 50
"""More rows than this may be the start of a large graph, in which no vertex is named twice yet."""


def propose_end_columns(
    rows: list[TextRow], has_blank_heading: bool
) -> Iterator[tuple[int, int, Plausibility]]:
    """Yield the columns of a row's vertex and of its first neighbor, with the plausibility of that choice.

    `has_blank_heading` says that the first column has an empty heading, as pandas gives its index.
    """
    width = max(2, usual_width(rows))
    are_lists = is_ragged(rows[:-1]) and is_whole(rows[0].cell(2))
    rows = _without_lone_entries(rows)
    as_index = Plausibility.UNEXPLAINED if are_lists else _plausibility_as_index(rows, has_blank_heading)
    is_surely_index = as_index == Plausibility.SOUND and (has_blank_heading or _has_loop(rows)) and width > 2
    last_column = width if len(rows) > 1 else 2
    for u, v in _COLUMN_PAIRS:
        if v <= last_column:
            yield u, v, _plausibility_of_ends(rows, u, v, as_index, is_surely_index)


def _without_lone_entries(rows: list[TextRow]) -> list[TextRow]:
    return [row for row in rows if len(row.cells) > 1] or rows


def _plausibility_of_ends(
    rows: list[TextRow], u: int, v: int, as_index: Plausibility, is_surely_index: bool
) -> Plausibility:
    """Rate the columns u and v. Each other column before v needs a reason why it holds no ends."""
    unexplained = [at for at in range(1, v) if at != u and not _holds_no_vertices(rows, at, u, v)]
    if unexplained == [1]:
        return as_index
    if unexplained or (u == 1 and is_surely_index) or not _entries_in(rows, u):
        return Plausibility.UNEXPLAINED
    return Plausibility.SOUND


def _plausibility_as_index(rows: list[TextRow], has_blank_heading: bool) -> Plausibility:
    """Rate whether the first column numbers the rows. The sorted edges of a tree may count up too."""
    if not is_index([row.cell(1) for row in rows]):
        return Plausibility.UNEXPLAINED
    if has_blank_heading or _has_loop(rows) or not all(is_whole(row.cell(2)) for row in rows):
        return Plausibility.SOUND
    are_sorted_edges = all(int(row.cell(1)) < int(row.cell(2)) <= len(rows) + 1 for row in rows)
    return Plausibility.HINTED if are_sorted_edges or len(rows) <= FEW_ROWS else Plausibility.SOUND


def _has_loop(rows: list[TextRow]) -> bool:
    """Whether taking the first two columns as the ends would give a loop."""
    return any(row.cell(1) == row.cell(2) for row in rows)


def _entries_in(rows: list[TextRow], column: int) -> set[str]:
    return {row.cell(column) for row in rows} - {""}


def _holds_no_vertices(rows: list[TextRow], column: int, u: int, v: int) -> bool:
    """Whether the column is empty, or holds dates, degrees, or something that describes the ends."""
    entries = _entries_in(rows, column)
    are_degrees = len(entries) > 1 and all(row.cell(column) == str(len(row.cells) - v + 1) for row in rows)
    if are_degrees or all(map(_is_date, entries)):
        return True
    firsts, seconds = _entries_in(rows, u), _entries_in(rows, v)
    may_be_one_graph = not firsts.isdisjoint(seconds) or len(rows) > _MANY_ROWS
    return _are_unlike(entries, firsts | seconds) and (may_be_one_graph or len(entries) == 1)


def _are_unlike(entries: set[str], ends: set[str]) -> bool:
    """Whether the ends are all numbers or all words, and the entries could not be further ones."""
    are_ends_alike = len({is_number(end) for end in ends}) == 1
    may_be_numbered_ends = all(map(is_whole, entries)) and all(map(is_number, ends))
    return are_ends_alike and entries.isdisjoint(ends) and not may_be_numbered_ends


def _is_date(cell: str) -> bool:
    is_unix_time = is_whole(cell) and len(cell) in (10, 13) and cell[0] == "1"  # in seconds or milliseconds
    return is_unix_time or kind_of(cell) == "date"

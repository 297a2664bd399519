"""Which two columns hold the ends, and the reasons to pass over a column before them."""

from collections.abc import Iterator

from ...numbers import is_number, is_whole
from ..code_length import is_index
from ..names import kind_of
from ..rows import TextRow, is_ragged, usual_width
from . import FEW_ROWS, Plausibility

_ENDS = [(u, v) for u in range(1, 6) for v in range(u + 1, u + 5) if v < 7]
_MANY_ROWS = 50
"""The first rows of a large graph may never name a vertex twice."""


def propose_end_columns(
    rows: list[TextRow], has_blank_heading: bool
) -> Iterator[tuple[int, int, Plausibility]]:
    """The columns of a row's vertex and of its first neighbor, with the standing of that choice."""
    width = max(2, usual_width(rows))
    are_lists = is_ragged(rows[:-1]) and is_whole(rows[0].cell(2))
    rows = [row for row in rows if row.cells[1:]] or rows
    index = Plausibility.UNEXPLAINED if are_lists else _plausibility_as_index(rows, has_blank_heading)
    is_surely_index = index == Plausibility.SOUND and (has_blank_heading or _has_loop(rows)) and width > 2
    for u, v in _ENDS:
        if v <= width and (v == 2 or rows[1:]):
            passed = [at for at in range(1, v) if at != u and not _holds_no_vertices(rows, at, u, v)]
            if passed == [1]:
                yield u, v, index
            else:
                is_unsound = passed or (u == 1 and is_surely_index) or not any(row.cell(u) for row in rows)
                yield u, v, Plausibility.UNEXPLAINED if is_unsound else Plausibility.SOUND


def _plausibility_as_index(rows: list[TextRow], has_blank_heading: bool) -> Plausibility:
    """How sure it is that the first column numbers the rows. The sorted edges of a tree may count up too."""
    if not is_index([row.cell(1) for row in rows]):
        return Plausibility.UNEXPLAINED
    if has_blank_heading or _has_loop(rows) or not all(is_whole(row.cell(2)) for row in rows):
        return Plausibility.SOUND
    are_sorted_edges = all(int(row.cell(1)) < int(row.cell(2)) <= len(rows) + 1 for row in rows)
    return Plausibility.HINTED if are_sorted_edges or len(rows) <= FEW_ROWS else Plausibility.SOUND


def _has_loop(rows: list[TextRow]) -> bool:
    return any(row.cell(1) == row.cell(2) for row in rows)


def _holds_no_vertices(rows: list[TextRow], at: int, u: int, v: int) -> bool:
    """Whether the column is empty, or holds dates, degrees, or something that describes the ends."""
    column, firsts, seconds = ({row.cell(own) for row in rows} - {""} for own in (at, u, v))
    are_degrees = len(column) > 1 and all(row.cell(at) == str(len(row.cells) - v + 1) for row in rows)
    if are_degrees or all(map(_is_date, column)):
        return True
    ends = firsts | seconds
    are_ends_alike = len({is_number(end) for end in ends}) == 1
    may_be_end = all(map(is_whole, column)) and all(map(is_number, ends))
    is_unlike_the_ends = are_ends_alike and column.isdisjoint(ends) and not may_be_end
    ends_meet = not firsts.isdisjoint(seconds) or len(rows) > _MANY_ROWS
    return is_unlike_the_ends and (ends_meet or len(column) == 1)


def _is_date(cell: str) -> bool:
    is_unix_time = is_whole(cell) and len(cell) in (10, 13) and cell[0] == "1"
    return is_unix_time or kind_of(cell) == "date"

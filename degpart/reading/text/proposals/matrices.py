"""Proposes to read the rows of a text as an adjacency matrix, with its names on any side."""

import re
from collections import Counter
from collections.abc import Iterator

from ..code_length import is_index
from ..matrix_rows import NO_EDGE, is_entry
from ..recipe import Recipe
from ..rows import TextRow, is_tabular
from . import Plausibility, Proposal

_FILLER = re.compile(r"9{2,}|10{3,}|2147483647|65535|-1")
"""The numbers that may mean “no edge” in a matrix that has no zeros off its diagonal."""
_MIN_SIZE = 3
_MIN_UNUSUAL_WIDTH = 5
"""A narrower square of numbers may well be a few edges with their attributes."""


def propose_matrices(recipe: Recipe, rows: list[TextRow], height: int) -> Iterator[Proposal]:
    """Yield the matrices that the rows may hold. `height` counts the rows that a sample leaves out too."""
    # The first row and the first column may hold names, so the entries are judged without them.
    entries = Counter(cell for row in rows[1:] for cell in row.cells[1:])
    if not _may_be_matrix(rows, height, entries):
        return
    if not recipe.missing and (filler := _find_filler(rows, entries)):
        recipe = recipe._replace(missing=(filler,))
    if plausibility := _plausibility_as_matrix(rows, height, entries):
        for named in _with_names(recipe, rows):
            yield Proposal(named, plausibility)
    elif _is_triangle(rows, entries):
        yield Proposal(recipe, Plausibility.HINTED)


def _width(rows: list[TextRow]) -> int:
    return max((len(row.cells) for row in rows), default=0)


def _count_zeros(entries: Counter[str]) -> int:
    """Count the entries that mean “no edge”, in any spelling."""
    return sum(times for entry, times in entries.items() if NO_EDGE.fullmatch(entry))


def _may_be_matrix(rows: list[TextRow], height: int, entries: Counter[str]) -> bool:
    """Whether the rows are roughly square, fill a third of the square, and two in three entries fit."""
    width = _width(rows)
    if min(len(rows), width) < _MIN_SIZE or height > 2 * width:
        return False
    are_filled = 3 * sum(len(row.marks) or len(row.cells) for row in rows) >= width * len(rows)
    return are_filled and 3 * sum(map(is_entry, entries.elements())) >= 2 * entries.total()


def _find_filler(rows: list[TextRow], entries: Counter[str]) -> str:
    """Return the number, such as 999 or −1, that means “no edge” if only the diagonal has zeros, or ""."""
    if _count_zeros(entries) > len(rows) + 1:
        return ""
    for entry, _ in entries.most_common(4):
        if _FILLER.fullmatch(entry):
            return entry
    return "-1" if any("-1" in row.cells for row in rows) else ""


def _plausibility_as_matrix(rows: list[TextRow], height: int, entries: Counter[str]) -> Plausibility | None:
    """Rate whether the rows are a matrix, by their zeros or by being square. None means they are not."""
    has_zero_in_each_row = _count_zeros(entries) >= len(rows) - 1
    if has_zero_in_each_row or {*entries, *rows[0].cells} <= {"0", "1"}:
        return Plausibility.SOUND
    if not _is_square(rows, height):
        return None
    is_named_on_both_sides = {row.cells[0] for row in rows[1:3]} <= set(rows[0].cells)
    if is_named_on_both_sides:
        return Plausibility.SOUND
    if _width(rows) < _MIN_UNUSUAL_WIDTH:
        return Plausibility.UNEXPLAINED
    has_constant_diagonal = len({row.cell(at) for at, row in enumerate(rows[:5], 1)}) == 1
    return Plausibility.SOUND if has_constant_diagonal else Plausibility.HINTED


def _is_square(rows: list[TextRow], height: int) -> bool:
    """Whether the rows make a square, apart from one row or column of names."""
    has_blank_corner = not rows[0].cells[0]
    return abs(height - _width(rows)) <= 1 and (is_tabular(rows) or has_blank_corner)


def _is_triangle(rows: list[TextRow], entries: Counter[str]) -> bool:
    """Whether the rows have each width once, and are not the lists of neighbors of a complete graph."""
    has_each_width = sorted(len(row.cells) for row in rows) == list(range(1, _width(rows) + 1))
    return has_each_width and not set(entries) <= set(rows[0].cells)


def _with_names(recipe: Recipe, rows: list[TextRow]) -> Iterator[Recipe]:
    """Yield the recipe without names, and with names in each row or column that may hold them."""
    yield recipe
    top = rows[0].cells
    if _is_first_row_of_entries(top, len(rows)):
        return
    if len(set(top)) == len(top):
        yield recipe._replace(listed=1)
    if not any(map(is_entry, rows[-1].cells[1:])):
        yield recipe._replace(listed=-1)
    for vertex, neighbor in ((1, 2), (-1, 1), (2, 3)):
        if _may_hold_names(rows[1:], vertex):
            yield recipe._replace(vertex=vertex, neighbor=neighbor, listed=0)
            yield recipe._replace(vertex=vertex, neighbor=neighbor, listed=1)


def _is_first_row_of_entries(top: list[str], height: int) -> bool:
    """Whether the top row of a square holds entries from the diagonal's 0 on, and no column numbers."""
    numbers_the_columns = is_index(top[1:]) and top[1] in ("0", "1")
    return len(top) == height and top[0] == "0" and all(map(is_entry, top)) and not numbers_the_columns


def _may_hold_names(rows: list[TextRow], column: int) -> bool:
    """Whether a column's entries all differ. Except in the first column, they must be no numbers either."""
    names = {row.cells[-1] if column < 0 else row.cell(column) for row in rows}
    return len(names) == len(rows) and (column == 1 or not any(map(is_entry, names)))

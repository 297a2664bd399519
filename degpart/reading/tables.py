"""A table with headings, such as a course system exports: CSV with any usual separator, or a workbook."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from ..graphs.wording import count, joined, quoted
from .opening.archives import members
from .opening.decoding import text_of
from .refusals import Broken

MAX_ROWS, MOST_BYTES = 10_000, 10 * 2**20
MAX_HEADING_ROW = 12
"""Titles may stand above them."""
SEPARATORS = "\t;,"
_SURNAME_FIRST = re.compile(r"[^,\d@]+, [^,\d@]+")


class Row(NamedTuple):
    number: int
    """As a spreadsheet shows it."""
    cells: list[str]
    """Without spaces around them, and up to the last that is filled."""

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


class Table(NamedTuple):
    headings: list[str]
    """Empty if none was known."""
    rows: list[Row]
    notes: list[str]


class _Grid(NamedTuple):
    """One way to see a sheet or a text as rows."""

    name: str
    rows: list[Row]
    notes: list[str]
    text: str = ""
    separator: str = ""


def table_in(data: bytes, is_heading: Callable[[str], bool], encoding: str | None = None) -> Table:
    """The sheet, the separator and the row that give the most known headings."""
    if not (grids := [grid for grid in _grids(data, encoding) if grid.rows]):
        raise Broken(None, "the file is empty")

    def merit(grid: _Grid, at: int) -> tuple[int, int, int]:
        headings = grid.rows[at].cells
        too_long = sum(len(row.cells) > len(headings) for row in grid.rows[at:])
        return sum(map(is_heading, headings)), -too_long, len(headings)

    found = [
        (grid, at)
        for grid in grids
        for at, row in enumerate(grid.rows[:MAX_HEADING_ROW])
        if sum(map(is_heading, row.cells)) > _is_like_a_row_above(row, grid.rows[:at])
    ]
    grid, at = max(found, key=lambda place: merit(*place)) if found else (_grid_without_headings(grids), -1)
    if grid.separator:  # only now, since any other separator would break the rules of quoting
        _filled_rows(_split_csv(grid.text, grid.separator, strict=True))
    notes = [*grid.notes, *_omission_notes(grid, at, grids)]
    return Table(grid.rows[at].cells if found else [], grid.rows[at + 1 :], notes)


def _is_like_a_row_above(row: Row, above: list[Row]) -> bool:
    """Then one known word does not make it the headings: it may be a name, as in “Student, Test”."""
    return any(len(other.cells) >= len(row.cells) > 1 for other in above)


def _grids(data: bytes, encoding: str | None) -> Iterator[_Grid]:
    for member in members(data, MOST_BYTES):
        if member.rows:
            yield _Grid(member.name, _filled_rows(member.rows()), [])
            continue
        text, guesses = text_of(member.load(), encoding)
        text = re.sub(r'\A"?sep=.*\n', "", text)  # Excel does not count this line as a row
        for separator in SEPARATORS:
            yield _Grid(member.name, _filled_rows(_split_csv(text, separator)), guesses, text, separator)


def _split_csv(text: str, separator: str, strict: bool = False) -> Iterator[list[str]]:
    reader, line = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=strict), 1
    try:
        for cells in reader:
            yield cells
            line = reader.line_num + 1
    except csv.Error as error:
        cause = "a cell opens with a quotation mark, and does not end with one"
        if strict or "limit" in str(error):
            raise Broken(line, cause if strict else f"{cause}, or is far too long") from None


def _filled_rows(all_cells: Iterable[list[str]]) -> list[Row]:
    rows = []
    for number, row in enumerate(all_cells, 1):
        cells = [cell.strip() for cell in row]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            rows.append(Row(number, cells))
        if len(rows) > MAX_ROWS:
            raise Broken(None, f"the table has more than {MAX_ROWS:,} rows, which is the limit")
    return rows


def _grid_without_headings(grids: list[_Grid]) -> _Grid:
    """By a separator that splits most rows, unless they are like “Lee, Ada”. Else each line is a cell."""
    own = [grid for grid in grids if grid.name == grids[0].name]
    if all(_SURNAME_FIRST.fullmatch(line.strip()) or "," not in line for line in own[0].text.splitlines()):
        own = [grid for grid in own if grid.separator != ","] or own
    return next(
        (grid for grid in own if 2 * sum(len(r.cells) > 1 for r in grid.rows) > len(grid.rows)), own[0]
    )


def _omission_notes(grid: _Grid, at: int, grids: list[_Grid]) -> Iterator[str]:
    if at > 0:
        yield f"Passed over {count(at, 'row')} above the headings, from {quoted(grid.rows[0].cells[0])} on."
    if others := dict.fromkeys(quoted(other.name) for other in grids if other.name != grid.name):
        yield f"Only {quoted(grid.name)} was read, and not {joined(others, 'or')}."

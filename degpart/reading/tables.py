"""Reads a table with headings, as a course system exports it: CSV with any usual separator, or a workbook."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, NamedTuple

from ..wording import count, joined, quoted
from .opening.archives import members
from .opening.decoding import text_of
from .opening.workbooks import RowSource
from .refusals import ReadError

if TYPE_CHECKING:
    from _csv import Reader

MAX_ROWS, MAX_TABLE_BYTES = 10_000, 10 * 2**20
MAX_HEADING_ROW = 12
"""The headings are looked for in this many rows, since titles may stand above them."""
SEPARATORS = "\t;,"
_SURNAME_FIRST = re.compile(r"[^,\d@]+, [^,\d@]+")  # Lee, Ada


class TableRow(NamedTuple):
    number: int
    """The row's number as a spreadsheet shows it."""
    cells: list[str]
    """The cells up to the last filled one, without spaces around them."""

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


class Grid(NamedTuple):
    """The rows of one sheet, or of one text when it is split at one separator."""

    name: str
    rows: list[TableRow]
    notes: list[str]
    text: str = ""
    separator: str = ""
    sheet: RowSource | None = None


class Table(NamedTuple):
    headings: list[str]
    """The cells of the row of headings, or an empty list if no row has a known heading."""
    rows: list[TableRow]
    """The filled rows below the headings."""
    notes: list[str]
    """Sentences for the user on what was guessed or passed over."""
    grid: Grid

    @property
    def top_row(self) -> TableRow:
        """The row of headings, or the first row if there is none."""
        return self.grid.rows[-len(self.rows) - bool(self.headings)]

    def with_a_column(self, cells: Mapping[int, str], line_end: str) -> str:
        """Return the table's own text with a further column, which has these cells by their rows' numbers.

        A workbook becomes CSV. Short rows are filled up, since an importer refuses rows of unequal length.
        """
        text, separator = self.grid.text, self.grid.separator
        has_one_column = all(len(row.cells) == 1 for row in self.grid.rows)
        if self.grid.sheet or has_one_column:
            rows = self.grid.sheet() if self.grid.sheet else _split_csv(text, separator)
            text, separator = "".join(_csv_line(row, ",") + "\n" for row in rows), ","
        records = list(_records(text, separator))
        width = max(length for _, length in records)
        lines = []
        for number, (record, length) in enumerate(records, 1):
            # The first of these empty cells stands for the record, and gives the separator after it.
            added = _csv_line([""] * (width - length + 1) + [cells.get(number, "")], separator)
            lines.append(record + added if length else "")
        return line_end.join(lines) + line_end


def table_in(data: bytes, is_heading: Callable[[str], bool], encoding: str | None = None) -> Table:
    """Read the table, choosing the sheet, the separator and the row that give the most known headings."""
    if not (grids := [grid for grid in _grids(data, encoding) if grid.rows]):
        raise ReadError(None, "the file is empty")

    def score(place: tuple[Grid, int]) -> tuple[int, int, int]:
        grid, at = place
        headings = grid.rows[at].cells
        too_long = sum(len(row.cells) > len(headings) for row in grid.rows[at:])
        return sum(map(is_heading, headings)), -too_long, len(headings)

    if places := list(_possible_heading_rows(grids, is_heading)):
        grid, at = max(places, key=score)
        headings = grid.rows[at].cells
    else:
        grid = _grid_without_headings(grids)
        at = -1
        headings = []
    if grid.separator:  # Quoting is checked only now, since a wrong separator would break its rules.
        _filled_rows(_split_csv(grid.text, grid.separator, strict=True))
    return Table(headings, grid.rows[at + 1 :], [*grid.notes, *_omission_notes(grid, at, grids)], grid)


def _possible_heading_rows(
    grids: list[Grid], is_heading: Callable[[str], bool]
) -> Iterator[tuple[Grid, int]]:
    """Yield the grid and the index of each row near the top that has enough known headings."""
    for grid in grids:
        for at, row in enumerate(grid.rows[:MAX_HEADING_ROW]):
            # Among rows of data, one known word may be a name, as in “Student, Test”.
            is_among_data = any(len(above.cells) >= len(row.cells) > 1 for above in grid.rows[:at])
            if sum(map(is_heading, row.cells)) >= (2 if is_among_data else 1):
                yield grid, at


def _grids(data: bytes, encoding: str | None) -> Iterator[Grid]:
    for member in members(data, MAX_TABLE_BYTES):
        if member.rows:
            yield Grid(member.name, _filled_rows(member.rows()), [], sheet=member.rows)
            continue
        text, guesses = text_of(member.load(), encoding)
        text = re.sub(r'\A"?sep=.*\n', "", text)  # Excel does not count this line as a row
        for separator in SEPARATORS:
            yield Grid(member.name, _filled_rows(_split_csv(text, separator)), guesses, text, separator)


def _csv_reader(text: str, separator: str, strict: bool = False) -> "Reader":
    # The module's limit on a cell holds for the whole process. One long answer must not refuse a class.
    csv.field_size_limit(max(csv.field_size_limit(), MAX_TABLE_BYTES))
    return csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=strict)


def _records(text: str, separator: str) -> Iterator[tuple[str, int]]:
    """Yield the text of each row, which may span lines, and the number of its cells."""
    lines = text.split("\n")
    reader = _csv_reader(text, separator)
    start = 0
    for cells in reader:
        yield "\n".join(lines[start : reader.line_num]), len(cells)
        start = reader.line_num


def _csv_line(cells: list[str], separator: str) -> str:
    csv.writer(line := io.StringIO(), delimiter=separator).writerow(cells)
    return line.getvalue().removesuffix("\r\n")


def _split_csv(text: str, separator: str, strict: bool = False) -> Iterator[list[str]]:
    reader = _csv_reader(text, separator, strict)
    line = 1
    try:
        for cells in reader:
            yield cells
            line = reader.line_num + 1
    except csv.Error:
        if strict:
            raise ReadError(line, "a cell opens with a quotation mark, and does not end with one") from None


def _filled_rows(all_cells: Iterable[list[str]]) -> list[TableRow]:
    rows = []
    for number, row in enumerate(all_cells, 1):
        cells = [cell.strip() for cell in row]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            rows.append(TableRow(number, cells))
        if len(rows) > MAX_ROWS:
            raise ReadError(None, f"the table has more than {MAX_ROWS:,} rows, which is the limit")
    return rows


def _grid_without_headings(grids: list[Grid]) -> Grid:
    """Choose a grid of the first sheet or text in which most rows are split, or else its first grid."""
    choices = [grid for grid in grids if grid.name == grids[0].name]
    if _has_commas_only_in_names(choices[0].text):
        choices = [grid for grid in choices if grid.separator != ","] or choices
    return next(filter(_splits_most_rows, choices), choices[0])


def _has_commas_only_in_names(text: str) -> bool:
    return all(_SURNAME_FIRST.fullmatch(line.strip()) or "," not in line for line in text.splitlines())


def _splits_most_rows(grid: Grid) -> bool:
    return 2 * sum(len(row.cells) > 1 for row in grid.rows) > len(grid.rows)


def _omission_notes(grid: Grid, at: int, grids: list[Grid]) -> Iterator[str]:
    if at > 0:
        yield f"Passed over {count(at, 'row')} above the headings, from {quoted(grid.rows[0].cells[0])} on."
    if others := dict.fromkeys(quoted(other.name) for other in grids if other.name != grid.name):
        yield f"Only {quoted(grid.name)} was read, and not {joined(others, 'or')}."

"""Reads rows of typed text as an adjacency matrix: square or a triangle, with names on any side or none."""

import re
from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from ...wording import quoted
from ..numbers import is_number
from ..refusals import ReadError
from .matrix_names import match_columns
from .parse import Parse
from .recipe import Recipe
from .roles import ENTRY, IGNORED, LISTED, VERTEX
from .rows import TextRow, total_span

# An entry that means “no edge”: nothing, 0, 0.00, 0e+00, a dash, false, NA, inf
NO_EDGE = re.compile(r"(?i)[-+]?0*[.,]?0*((?<=[0.])e[-+]?\d+)?|[–—·⋅]|false|no|n/?a|nan|inf(inity)?|∞")
_EDGE_WORDS = ("x", "✓", "true", "yes")


class _MatrixRow(NamedTuple):
    source: TextRow
    name: str
    """The name that stands in the row, or "" if the rows have none."""
    entries: list[str]


class _MatrixShape(NamedTuple):
    height: int
    """The number of rows in the text, with those that a sample leaves out."""
    slope: int = 0
    """1 for a lower triangle, whose rows grow, −1 for an upper triangle, and 0 for a full matrix."""
    lacks_diagonal: bool = False
    """Whether a triangle leaves out the diagonal, and with it the first or the last row."""

    @property
    def n(self) -> int:
        return self.height + 1 if self.lacks_diagonal else self.height

    @property
    def first_vertex(self) -> int:
        """The index of the vertex to which the first row belongs."""
        return 1 if self.lacks_diagonal and self.slope > 0 else 0


def is_entry(cell: str) -> bool:
    """Whether the cell may stand in an adjacency matrix, for an edge or for none."""
    return is_number(cell) or cell.lower() in _EDGE_WORDS or bool(NO_EDGE.fullmatch(cell))


def read_matrix(parse: Parse, text_rows: Iterable[TextRow], headings: list[str]) -> None:
    """Add the matrix to the parse's draft. `headings` are the entries of the row above it, if any."""
    text_rows = [row for row in text_rows if not row.is_blank]
    if parse.recipe.listed == -1 and text_rows:
        last = text_rows.pop()
        parse.record_roles(last, LISTED * len(last.cells))
        headings = [*filter(None, last.cells)]
    if not text_rows:
        return
    rows = _rows_by_index(text_rows, parse.recipe)
    shape = _find_shape(rows.values(), total_span(text_rows), has_names=bool(parse.recipe.vertex))
    columns = _column_vertices(parse, rows, shape, headings)
    _add_vertices(parse, [*filter(None, columns)], text_rows[0].line)
    for index, row in rows.items():
        parse.record_roles(row.source, _roles_of(row, parse.recipe))
        _check_width(parse, row, len(columns), shape, has_headings=bool(headings))
        if u := _row_vertex(parse, row, columns, shape.first_vertex + index):
            _add_edges(parse, u, row, columns[shape.n - len(row.entries) :] if shape.slope < 0 else columns)
    parse.draft.expect_both_directions()


def _rows_by_index(text_rows: list[TextRow], recipe: Recipe) -> dict[int, _MatrixRow]:
    """Split each row into its name and its entries. The indices jump over the rows that a sample omits."""
    rows = {}
    index = 0
    start = recipe.neighbor - 1
    for row in text_rows:
        if row.cells and recipe.vertex < 0:
            rows[index] = _MatrixRow(row, row.cells[-1], row.cells[start:-1])
        elif row.cells:
            rows[index] = _MatrixRow(row, row.cell(recipe.vertex), row.cells[start:])
        index += row.span
    return rows


def _find_shape(rows: Iterable[_MatrixRow], height: int, has_names: bool) -> _MatrixShape:
    """Recognize a triangle: three or more rows that grow or shrink by one entry, from or to a point."""
    entries = [row.entries for row in rows]
    steps = {len(below) - len(above) for above, below in pairwise(entries)}
    if len(entries) < 3 or steps not in ({1}, {-1}) or min(map(len, entries)) > 1:
        return _MatrixShape(height)
    slope = steps.pop()
    has_diagonal = has_names or _has_empty_diagonal(entries, slope)
    return _MatrixShape(height, slope, lacks_diagonal=not has_diagonal)


def _has_empty_diagonal(triangle: list[list[str]], slope: int) -> bool:
    return all(NO_EDGE.fullmatch(row[-1] if slope > 0 else row[0]) for row in triangle if row)


def _column_vertices(
    parse: Parse, rows: dict[int, _MatrixRow], shape: _MatrixShape, headings: list[str]
) -> list[str]:
    """Return the vertex of each column, from the headings, the rows' names or numbers. "" is no vertex."""
    names = {index: row.name for index, row in rows.items()}
    if not headings:
        return [names.get(index) or str(index + parse.recipe.first) for index in range(shape.n)]
    if parse.recipe.vertex and len(rows) == shape.height:
        widths = [len(row.entries) for row in rows.values()]
        return match_columns(parse, headings, list(names.values()), width=max(widths, key=widths.count))
    return [*filter(None, headings)][-shape.n :]


def _add_vertices(parse: Parse, names: list[str], line: int) -> None:
    for name in names:
        parse.draft.add_vertex(name)
    if len(parse.draft.index) < len(names):
        parse.add_error(ReadError(line, "two rows of the matrix have the same name"))


def _roles_of(row: _MatrixRow, recipe: Recipe) -> str:
    """Return the roles of the row's cells. The last role counts only if a name follows the entries."""
    before = "".join(VERTEX if column == recipe.vertex else IGNORED for column in range(1, recipe.neighbor))
    return before + ENTRY * len(row.entries) + VERTEX


def _check_width(
    parse: Parse, row: _MatrixRow, column_count: int, shape: _MatrixShape, has_headings: bool
) -> None:
    """Add an error if the row shows that the matrix is not square."""
    if parse.errors and set(row.entries) <= {"0", "1", "-1"}:
        return  # Such a row is surely part of a matrix, so it does not count as a further error.
    is_short = len(row.entries) < column_count and not shape.slope and not has_headings
    is_long = any(row.entries[column_count:])
    if is_short or is_long or column_count < shape.n - 1:
        size = f"this row has {len(row.entries):,} entries, but there are {shape.height:,} rows"
        hint = "An incidence matrix or a table of two kinds of vertices needs to become an edge list first"
        parse.add_error(ReadError(row.source.line, f"an adjacency matrix is square, and {size}. {hint}"))


def _row_vertex(parse: Parse, row: _MatrixRow, columns: list[str], index: int) -> str:
    """Return the row's vertex: by its name if rows have names, and else by its index. "" is no vertex."""
    if parse.recipe.vertex:
        return row.name if row.name in parse.draft.index else ""
    return columns[index] if index < len(columns) else ""


def _add_edges(parse: Parse, u: str, row: _MatrixRow, columns: list[str]) -> None:
    ends: list[str] = []
    for v, entry in zip(columns, row.entries, strict=False):
        # Most entries are 0 or 1, and comparing with these is quicker than the patterns.
        if v and entry != "0" and (entry == "1" or not NO_EDGE.fullmatch(entry)):
            if entry != "1" and not is_entry(entry):
                parse.add_error(ReadError(row.source.line, f"expected a number, but found {quoted(entry)}"))
            ends += u, v
    parse.draft.add_edges(ends)

"""Reads rows of typed text as an adjacency matrix: square or a triangle, with names on any side or none."""

from collections.abc import Collection, Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from ...wording import quoted
from ..refusals import ReadError
from .matrix_names import match_columns
from .matrix_rows import MatrixRow, is_entry, reduced_rows
from .parse import Parse
from .recipe import Recipe
from .roles import ENTRY, IGNORED, LISTED, VERTEX
from .rows import TextRow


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


def read_matrix(parse: Parse, text_rows: Iterable[TextRow], headings: list[str]) -> None:
    """Add the matrix to the parse's draft. `headings` are the entries of the row above it, if any."""
    text_rows = (row for row in text_rows if not row.is_blank)
    last: list[TextRow] = []
    rows, height = reduced_rows(
        _all_but_last(text_rows, last) if parse.recipe.listed == -1 else text_rows, parse.recipe
    )
    if last:
        parse.record_roles(last[0], LISTED * len(last[0].cells))
        headings = [*filter(None, last[0].cells)]
    if not rows:
        return
    shape = _find_shape(rows.values(), height, has_names=bool(parse.recipe.vertex))
    columns = _column_vertices(parse, rows, shape, headings)
    _add_vertices(parse, [*filter(None, columns)], min(row.line for row in rows.values()))
    for index, row in rows.items():
        if row.source:
            parse.record_roles(row.source, _roles_of(row, parse.recipe))
        _check_width(parse, row, len(columns), shape, has_headings=bool(headings))
        if u := _row_vertex(parse, row, columns, shape.first_vertex + index):
            _add_edges(parse, u, row, columns[shape.n - row.width :] if shape.slope < 0 else columns)
    parse.draft.expect_both_directions()


def _all_but_last(rows: Iterable[TextRow], last: list[TextRow]) -> Iterator[TextRow]:
    """Yield the rows other than the last, which is left in the given list."""
    for row in rows:
        yield from last
        last[:] = [row]


def _find_shape(rows: Collection[MatrixRow], height: int, has_names: bool) -> _MatrixShape:
    """Recognize a triangle: three or more rows that grow or shrink by one entry, from or to a point."""
    widths = [row.width for row in rows]
    steps = {below - above for above, below in pairwise(widths)}
    if len(widths) < 3 or steps not in ({1}, {-1}) or min(widths) > 1:
        return _MatrixShape(height)
    slope = steps.pop()
    has_diagonal = has_names or _has_empty_diagonal(rows, slope)
    return _MatrixShape(height, slope, lacks_diagonal=not has_diagonal)


def _has_empty_diagonal(triangle: Iterable[MatrixRow], slope: int) -> bool:
    return not any((row.width - 1 if slope > 0 else 0) in row.edges for row in triangle)


def _column_vertices(
    parse: Parse, rows: dict[int, MatrixRow], shape: _MatrixShape, headings: list[str]
) -> list[str]:
    """Return the vertex of each column, from the headings, the rows' names or numbers. "" is no vertex."""
    names = {index: row.name for index, row in rows.items()}
    if not headings:
        return [names.get(index) or str(index + parse.recipe.first) for index in range(shape.n)]
    if parse.recipe.vertex and len(rows) == shape.height:
        widths = [row.width for row in rows.values()]
        return match_columns(parse, headings, list(names.values()), width=max(widths, key=widths.count))
    return [*filter(None, headings)][-shape.n :]


def _add_vertices(parse: Parse, names: list[str], line: int) -> None:
    for name in names:
        parse.draft.add_vertex(name)
    if len(parse.draft.index) < len(names):
        parse.add_error(ReadError(line, "two rows of the matrix have the same name"))


def _roles_of(row: MatrixRow, recipe: Recipe) -> str:
    """Return the roles of the row's cells. The last role counts only if a name follows the entries."""
    before = "".join(VERTEX if column == recipe.vertex else IGNORED for column in range(1, recipe.neighbor))
    return before + ENTRY * row.width + VERTEX


def _check_width(
    parse: Parse, row: MatrixRow, column_count: int, shape: _MatrixShape, has_headings: bool
) -> None:
    """Add an error if the row shows that the matrix is not square."""
    if parse.errors and row.has_only_bits:
        return  # Such a row is surely part of a matrix, so it does not count as a further error.
    is_short = row.width < column_count and not shape.slope and not has_headings
    is_long = row.filled_width > column_count
    if is_short or is_long or column_count < shape.n - 1:
        size = f"this row has {row.width:,} entries, but there are {shape.height:,} rows"
        hint = "An incidence matrix or a table of two kinds of vertices needs to become an edge list first"
        parse.add_error(ReadError(row.line, f"an adjacency matrix is square, and {size}. {hint}"))


def _row_vertex(parse: Parse, row: MatrixRow, columns: list[str], index: int) -> str:
    """Return the row's vertex: by its name if rows have names, and else by its index. "" is no vertex."""
    if parse.recipe.vertex:
        return row.name if row.name in parse.draft.index else ""
    return columns[index] if index < len(columns) else ""


def _add_edges(parse: Parse, u: str, row: MatrixRow, columns: list[str]) -> None:
    ends: list[str] = []
    for at, entry in row.edges.items():
        if at < len(columns) and (v := columns[at]):
            if entry != "1" and not is_entry(entry):
                parse.add_error(ReadError(row.line, f"expected a number, but found {quoted(entry)}"))
            ends += u, v
    parse.draft.add_edges(ends)

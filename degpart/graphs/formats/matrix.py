"""Adjacency matrices, bare or labelled."""

import re
from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple

from ...limits import MAX_EDGES
from .draft import Broken, Draft, check_size, occurrences, quoted
from .table import Row, Table, is_number

_NO_EDGE = re.compile(r"(?i)[-+]?0*[.,]?0*(e[-+]?\d+)?|[–—]|false|no|n/?a|nan|inf|∞")
_EDGE_WORDS = ("x", "✓", "true", "yes")


class Shape(NamedTuple):
    skip: int
    """The number of rows above the entries."""
    n: int
    column_names: list[str] | None
    has_row_names: bool


def _is_entry(cell: str) -> bool:
    return is_number(cell) or cell.lower() in _EDGE_WORDS or bool(_NO_EDGE.fullmatch(cell))


def _spread(row: Row) -> list[str]:
    """The row's cells, also if it is written like 0110."""
    return list(row.cells[0]) if len(row.cells) == 1 and re.fullmatch("[01]{3,}", row.cells[0]) else row.cells


def _labelled_shape(table: Table) -> Shape | None:
    for i, row in enumerate(table.head[:12]):
        below = [other.cells for other in table.head[i + 1 :] if other.cells[0]]
        row_names = [cells[0] for cells in below]
        if len(below) < 2 or len(set(row_names)) < len(below):
            continue
        entries = [cell for cells in below[:5] for cell in cells[1:]]
        if 2 * sum(map(_is_entry, entries)) < len(entries):
            continue
        for names in sorted((row.cells[1:], row.cells), key=lambda names: -len(_shared(names, row_names))):
            numbered = all(map(is_number, row.cells))  # then only an exact match tells it from an edge list
            if numbered and (
                len(names) < 3 or names[: len(below)] != row_names or len(below[0]) != len(names) + 1
            ):
                continue
            matching = len(set(names)) == len(names) > 1 and 2 * len(_shared(names, row_names)) > len(below)
            unlike_edges = len(names) > 2 or len(below) == 2 == len(below[0]) - 1 or not row.cells[0]
            if matching and unlike_edges:
                return Shape(i + 1, len(names), names, True)
    return None


def _shared(names: list[str], others: list[str]) -> set[str]:
    return {name.casefold() for name in names} & {name.casefold() for name in others}


def _unlabelled_shape(table: Table) -> Shape | None:
    """A square of entries, perhaps with names along one side."""
    for skip, row in enumerate(table.head[:12]):
        cells, n = _spread(row), table.length - skip
        if n < 2 or not all(map(_is_entry, cells[1:])):
            continue
        if len(cells) == n and _is_entry(cells[0]):
            above = table.head[skip - 1].cells if skip else []
            return Shape(skip, n, above if len(set(above)) == n and not _is_entry(above[-1]) else None, False)
        if len(cells) == n + 1 > 3 and not _is_entry(cells[0]):
            return Shape(skip, n, None, True)
    return None


def looks_like_matrix(table: Table) -> bool:
    if _labelled_shape(table):
        return True
    rows = [cells for cells in map(_spread, table.head) if len(cells) > 1 and _is_entry(cells[-1])]
    if len(rows) > 1 and max(map(len, rows[-9:])) > 2 and {*chain(*rows[-9:])} <= {"0", "1"}:
        return True  # also if it is not square: as an edge list it would have two vertices
    if not (shape := _unlabelled_shape(table)) or shape.n < 3:
        return False
    square = [_spread(row)[shape.has_row_names :] for row in table.head[shape.skip :]]
    if any(len(cells) != shape.n for cells in square):
        return False
    symmetric = all(square[i][j] == square[j][i] for i in range(len(square)) for j in range(i))
    hollow = all(_NO_EDGE.fullmatch(cells[i]) for i, cells in enumerate(square[: shape.n]))
    sparse = sum(bool(_NO_EDGE.fullmatch(cell)) for cells in square for cell in cells) > 1.5 * len(square)
    return hollow or sparse or (symmetric and shape.n > 3)


def read_matrix(text: str) -> list[Draft]:
    table = Table(text)
    if len(text) > 2 * MAX_EDGES:  # count the entries that are not zero, less those that may be names
        check_size(edges=occurrences(r"[1-9][\w.+-]*+", text.split("\n", 1)[-1], table.length))
    if shape := _labelled_shape(table):
        draft = _read_by_names(table, shape)
    elif shape := _unlabelled_shape(table):
        draft = _read_by_position(table, shape)
    else:
        widths = [len(_spread(row)) for row in table.head]
        odd = (row for row, width in zip(table.head, widths, strict=True) if 1 < width != table.length)
        row = next(odd, table.head[0])
        size = f"{len(_spread(row))} entries, but there are {table.length} rows"
        raise Broken(row.line, f"an adjacency matrix is square, and this row has {size}")
    draft.expect_both_directions()
    return [draft]


def _read_by_names(table: Table, shape: Shape) -> Draft:
    """A vertex has both a row and a column. The rest, such as totals, is left out."""
    draft, headings = Draft(), shape.column_names or []
    rows = [row.cells[0] for row in table.rows(shape.skip)]
    spelling = {name.casefold(): name for name in rows} | {name: name for name in rows}
    columns = [spelling.get(name) or spelling.get(name.casefold(), "") for name in headings]
    for name in filter(None, columns):
        draft.add_vertex(name)
    for row in table.rows(shape.skip):
        if row.cells[0] in draft.index:
            if len(row.cells) - 1 > shape.n:
                raise Broken(row.line, f"this row has more entries than the {shape.n} columns with a name")
            _add_row(draft, row.cells[0], zip(columns, row.cells[1:], strict=False), row.line)
    spare = [f"the column {quoted(name)}" for name, v in zip(headings, columns, strict=True) if not v]
    spare += [f"the row {quoted(name)}" for name in rows if name not in draft.index]
    if spare:
        listed = ", ".join(spare[:5]) + ", …" * (len(spare) > 5)
        draft.guesses.append(f"A vertex needs a row and a column of the same name. Left out: {listed}.")
    return draft


def _read_by_position(table: Table, shape: Shape) -> Draft:
    draft = Draft()
    row_names = [row.cells[0] for row in table.rows(shape.skip)] if shape.has_row_names else None
    names = shape.column_names or row_names or [str(i) for i in range(1, shape.n + 1)]
    for name in names:
        draft.add_vertex(name)
    if len(draft.index) < shape.n:
        raise Broken(table.head[shape.skip].line, "two rows of the matrix have the same name")
    for i, row in enumerate(table.rows(shape.skip)):
        entries = _spread(row)[shape.has_row_names :]
        if i >= shape.n or len(entries) > shape.n or (len(entries) < shape.n and not shape.column_names):
            raise Broken(
                row.line, f"this row, of {len(entries)} entries, does not fit a {shape.n} × {shape.n} matrix"
            )
        _add_row(draft, names[i], zip(names, entries, strict=False), row.line)
    return draft


def _add_row(draft: Draft, u: str, entries: Iterable[tuple[str, str]], line: int) -> None:
    for v, entry in entries:
        if v and entry != "0" and not _NO_EDGE.fullmatch(entry):
            if not _is_entry(entry):
                raise Broken(line, f"expected a number, but found {quoted(entry)}")
            draft.add_edge(u, v)

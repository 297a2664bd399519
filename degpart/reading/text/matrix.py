"""Adjacency matrices, bare or labelled."""

import re
from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple

from ...graphs.limits import MAX_EDGES
from ...graphs.wording import quoted
from ..draft import Draft
from ..numbers import is_number
from ..refusals import Broken, check_size, occurrences
from .headings import is_total
from .squaring import NO_EDGE, is_entry, spread, squared
from .table import Table


class Shape(NamedTuple):
    skip: int
    """The number of rows above the entries."""
    n: int
    column_names: list[str] | None
    has_row_names: bool


def _labelled_shape(table: Table) -> Shape | None:
    for i, row in enumerate(table.head[:12]):
        below = [other.cells for other in table.head[i + 1 :] if other.cells[0]]
        row_names = [cells[0] for cells in below]
        if len(below) < 2 or len(set(row_names)) < len(below):
            continue
        entries = [cell for cells in below[:5] for cell in cells[1:]]
        if 3 * sum(map(is_entry, entries)) < 2 * len(entries) or (row.cells[0] and not entries[1:]):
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
        cells = spread(row)
        if not all(map(is_entry, cells[1:])) or (n := table.length - skip) < 2:
            continue
        if len(cells) == n and is_entry(cells[0]):
            above = table.head[skip - 1].cells if skip else []
            return Shape(skip, n, above if len(set(above)) == n and not is_entry(above[-1]) else None, False)
        is_counted = [other.cells[0] for other in table.head[skip : skip + 3]] in (
            ["0", "1", "2"],
            ["1", "2", "3"],
        )
        if len(cells) == n + 1 > 3 and (is_counted or not is_entry(cells[0])):
            above = table.head[skip - 1].cells[-n:] if skip else []
            return Shape(skip, n, above if len(set(above)) == n else None, True)
    return None


def looks_like_matrix(table: Table) -> bool:
    if _labelled_shape(table):
        return True
    rows = [cells for cells in map(spread, table.head) if len(cells) > 1 and is_entry(cells[-1])][-9:]
    for names in (0, 1):  # also if it is not square: as an edge list, it would all hang on “0” and “1”
        entries = {cell.removesuffix(".0") for cell in chain(*(cells[names:] for cells in rows))}
        if len(rows) > 1 + names and max(map(len, rows)) > 2 + names and entries <= {"0", "1", "-1", ""}:
            return not names or len(entries) > 1
    if not (shape := _unlabelled_shape(table)) or shape.n < 3:
        return False
    square = [spread(row)[shape.has_row_names :] for row in table.head[shape.skip :]]
    if any(len(cells) != shape.n for cells in square):
        return False
    symmetric = all(square[i][j] == square[j][i] for i in range(len(square)) for j in range(i))
    hollow = all(NO_EDGE.fullmatch(cells[i]) for i, cells in enumerate(square[: shape.n]))
    sparse = sum(bool(NO_EDGE.fullmatch(cell)) for cells in square for cell in cells) > 1.5 * len(square)
    return hollow or sparse or (symmetric and shape.n > 3)


def read_matrix(table: Table) -> Draft:
    return matrix_in(squared(table))


def matrix_in(table: Table) -> Draft:
    if (
        len(text := table.text) > 2 * MAX_EDGES
    ):  # count the entries that are not zero, less those that may be names
        check_size(edges=occurrences(r"[1-9][\w.+-]*+", text.split("\n", 1)[-1], table.length))
    if shape := _labelled_shape(table):
        draft = _read_by_names(table, shape)
    elif shape := _unlabelled_shape(table):
        draft = _read_by_position(table, shape)
    else:
        widths = [len(spread(row)) for row in table.head]
        odd = (row for row, width in zip(table.head, widths, strict=True) if 1 < width != table.length)
        row = next(odd, table.head[0])
        size = f"{len(spread(row))} entries, but there are {table.length} rows"
        hint = "An incidence matrix or a table of two kinds of vertices needs to become an edge list first"
        raise Broken(row.line, f"an adjacency matrix is square, and this row has {size}. {hint}")
    draft.expect_both_directions()
    titles = table.head[: shape.skip - bool(shape.column_names)]
    draft.skip((row.line for row in titles), "a title")
    return draft


def _read_by_names(table: Table, shape: Shape) -> Draft:
    """A vertex has both a row and a column. The rest, such as totals, is left out."""
    draft, headings = Draft(), shape.column_names or []
    rows = [row.cells[0] for row in table.rows(shape.skip)]
    own = rows[:-1] if is_total(rows[-1]) else rows
    spelling = {name.casefold(): name for name in own} | {name: name for name in own}
    columns = [spelling.get(name) or spelling.get(name.casefold(), "") for name in headings]
    unmatched = [name for name in own if name not in set(columns)]
    unnamed = [i for i, name in enumerate(headings) if not columns[i] and not is_total(name)]
    if len(unnamed) != len(unmatched):  # then only where a row and a column stand at the same place
        unnamed = [i for i in unnamed if i < len(own) and own[i] in unmatched]
        unmatched = [own[i] for i in unnamed]
    if unnamed:  # the square stays a square
        for i, name in zip(unnamed, unmatched, strict=True):
            columns[i] = name
        draft.guesses.append(_renamed(headings[unnamed[0]], unmatched[0], len(unnamed)))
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
    sides = [side for side in (row_names, shape.column_names) if side]
    telling = [side for side in sides if not all(re.fullmatch(r"[VX]?\d+", name) for name in side)]
    names = [*telling, *sides, [str(i) for i in range(1, shape.n + 1)]][0]
    if len(telling) == 2:
        draft.guesses.append(_renamed(telling[1][0], telling[0][0], shape.n))
    for name in names:
        draft.add_vertex(name)
    if len(draft.index) < shape.n:
        raise Broken(table.head[shape.skip].line, "two rows of the matrix have the same name")
    for i, row in enumerate(table.rows(shape.skip)):
        entries = spread(row)[shape.has_row_names :]
        if i >= shape.n or len(entries) > shape.n or (len(entries) < shape.n and not shape.column_names):
            raise Broken(
                row.line, f"this row, of {len(entries)} entries, does not fit a {shape.n} × {shape.n} matrix"
            )
        _add_row(draft, names[i], zip(names, entries, strict=False), row.line)
    return draft


def _renamed(column: str, row: str, times: int) -> str:
    others = f", and so for {times - 1:,} more" * (times > 1)
    return f"The column {quoted(column)} and the row {quoted(row)} were taken as one vertex{others}."


def _add_row(draft: Draft, u: str, entries: Iterable[tuple[str, str]], line: int) -> None:
    for v, entry in entries:
        if v and entry != "0" and not NO_EDGE.fullmatch(entry):
            if not is_entry(entry):
                raise Broken(line, f"expected a number, but found {quoted(entry)}")
            draft.add_edge(u, v)

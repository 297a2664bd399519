"""Matrices in other shapes, turned into a square with its names on top and at the left."""

import re
from collections.abc import Callable, Sequence

from ..numbers import is_number
from .table import SPACES, Row, Table

NO_EDGE = re.compile(r"(?i)[-+]?0*[.,]?0*((?<=[0.])e[-+]?\d+)?|[–—·⋅]|false|no|n/?a|nan|inf|∞")
_EDGE_WORDS = ("x", "✓", "true", "yes")


def is_entry(cell: str) -> bool:
    return is_number(cell) or cell.lower() in _EDGE_WORDS or bool(NO_EDGE.fullmatch(cell))


def spread(row: Row) -> list[str]:
    """The row's cells, also if it is written like 0110."""
    return list(row.cells[0]) if len(row.cells) == 1 and re.fullmatch("[01]{3,}", row.cells[0]) else row.cells


def squared(table: Table) -> Table:
    """The table itself, unless it is a triangle or has its names at the right or at the bottom."""
    if table.width > 1 and len(table.head) > 2 * max(len(row.cells) for row in table.head) + 2:
        return table
    if table.length > 2000:
        return table
    rows = original = list(table.rows())
    steps: tuple[Callable[[list[Row]], list[Row] | None], ...] = (
        _names_on_top,
        _names_first,
        _triangle_filled,
    )
    for step in steps:
        rows = step(rows) or rows
    if rows is original and table.separator == SPACES:
        rows = _upper_rows_aligned(rows) or rows
    return table if rows is original else Table.of(rows)


def _are_names(cells: Sequence[str]) -> bool:
    return len(set(cells)) == len(cells) > 2 and 2 * sum(map(is_entry, cells)) < len(cells)


def _names_on_top(rows: list[Row]) -> list[Row] | None:
    *body, last = rows
    names = [cell for cell in last.cells if cell]
    fits = len(names) - len(body) in (0, 1) and all(is_entry(row.cell(1)) for row in body)
    return [last, *body] if fits and _are_names(names) else None


def _names_first(rows: list[Row]) -> list[Row] | None:
    has_header = not all(map(is_entry, rows[0].cells[:-1]))
    body = rows[has_header:]
    if any(len(row.cells) != len(body) + 1 or not all(map(is_entry, row.cells[:-1])) for row in body):
        return None
    if not _are_names([row.cells[-1] for row in body]):
        return None
    header = [Row(rows[0].line, ["", *rows[0].cells[: len(body)]])] * has_header
    return header + [Row(line, [cells[-1], *cells[:-1]]) for line, cells in body]


def _triangle_filled(rows: list[Row]) -> list[Row] | None:
    """Rows of 1, 2, 3 … entries or the reverse, perhaps with names. Zeros at the slope are the diagonal."""
    is_named = _are_names([row.cells[0] for row in rows])
    entries = [row.cells[is_named:] for row in rows]
    if all(re.fullmatch("[01]+", str(row)) for row in rows):
        entries = [list(row.cells[0]) for row in rows]
    widths = [len(cells) for cells in entries]
    is_lower = widths[0] < widths[-1]
    if len(rows) < 3 or widths != list(range(min(widths), max(widths) + 1))[:: 1 if is_lower else -1]:
        return None
    cells = [cell for row in entries for cell in row]
    firsts = {row[0] for row in entries if row}
    is_list = len(firsts) == len(rows) and all(map(str.isdigit, firsts)) and firsts >= set(cells)
    if min(widths) > 1 or is_list or not all(map(is_entry, cells)) or not any(map(NO_EDGE.fullmatch, cells)):
        return None
    lines = [row.line for row in rows]
    if not is_named and not all(NO_EDGE.fullmatch(row[-1 if is_lower else 0]) for row in entries):
        entries, lines = ([[], *entries] if is_lower else [*entries, []]), [lines[0], *lines]
    n = len(entries)
    lower = [row[:i] if is_lower else [entries[j][i - n] for j in range(i)] for i, row in enumerate(entries)]
    square = [[*lower[i], "0", *(lower[j][i] for j in range(i + 1, n))] for i in range(n)]
    names = [row.cells[0] for row in rows] if is_named else [str(i + 1) for i in range(n)]
    return [Row(lines[0], ["", *names]), *(Row(lines[i], [names[i], *square[i]]) for i in range(n))]


def _upper_rows_aligned(rows: list[Row]) -> list[Row] | None:
    """Under a header, spaces leave no trace of the blank cells at the left of an upper triangle."""
    header, *body = rows
    filled = _triangle_filled(body) if len(body) > 2 and len(body[0].cells) > len(body[-1].cells) else None
    return filled if filled and filled[0].cells[1:] == header.cells[-len(body) :] else None

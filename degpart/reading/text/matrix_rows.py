"""Reduces each row of a matrix, as it comes, to its name, its width and the entries that are edges."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from ..numbers import is_number
from ..refusals import check_size
from .recipe import Recipe
from .rows import TextRow

# An entry that means “no edge”: nothing, 0, 0.00, 0e+00, a dash, false, NA, inf
NO_EDGE = re.compile(r"(?i)[-+]?0*[.,]?0*((?<=[0.])e[-+]?\d+)?|[–—·⋅]|false|no|n/?a|nan|inf(inity)?|∞")
_EDGE_WORDS = ("x", "✓", "true", "yes")
_MAX_CELLS_KEPT = 200_000
"""The first rows keep their cells, up to this many in all. They are judged, and shown with their roles."""


class MatrixRow(NamedTuple):
    line: int
    name: str
    """The name that stands in the row, or "" if the rows have none."""
    width: int
    """The number of entries."""
    filled_width: int
    """The number of entries up to the last that is not empty."""
    edges: dict[int, str]
    """The entries that do not mean “no edge”, by their column from 0."""
    has_only_bits: bool
    """Whether all entries are 0, 1 or −1."""
    source: TextRow | None
    """The row with all its cells, if it is among the first."""


def is_entry(cell: str) -> bool:
    """Whether the cell may stand in an adjacency matrix, for an edge or for none."""
    return is_number(cell) or cell.lower() in _EDGE_WORDS or bool(NO_EDGE.fullmatch(cell))


def reduced_rows(text_rows: Iterable[TextRow], recipe: Recipe) -> tuple[dict[int, MatrixRow], int]:
    """Return the rows by their index, and the matrix's height. Both count the rows that a sample omits."""
    rows = {}
    height = cells = listed = 0
    for text_row in text_rows:
        if text_row.cells:
            cells += len(text_row.cells)
            rows[height] = row = _reduced(text_row, recipe, keeps_source=cells <= _MAX_CELLS_KEPT)
            listed += len(row.edges)
            check_size(edges=listed // 2)
        height += text_row.span
    return rows, height


def _reduced(row: TextRow, recipe: Recipe, keeps_source: bool) -> MatrixRow:
    start = recipe.neighbor - 1
    if recipe.vertex < 0:
        name, entries = row.cells[-1], row.cells[start:-1]
    else:
        name, entries = row.cell(recipe.vertex), row.cells[start:]
    spellings = set(entries)
    for_an_edge = {entry for entry in spellings if not NO_EDGE.fullmatch(entry)}
    return MatrixRow(
        row.line,
        name,
        width=len(entries),
        filled_width=next((at for at in range(len(entries), 0, -1) if entries[at - 1]), 0),
        edges={at: entry for at, entry in enumerate(entries) if entry in for_an_edge},
        has_only_bits=spellings <= {"0", "1", "-1"},
        source=row if keeps_source else None,
    )

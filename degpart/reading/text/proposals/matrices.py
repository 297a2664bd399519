"""The reasons to take the rows for a matrix, and where its names may stand."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import product

from ..code_length import is_index
from ..matrix import NO_EDGE, is_entry
from ..recipe import Recipe
from ..rows import TextRow, is_tabular
from . import Plausibility, Proposal

_FILLER = re.compile(r"9{2,}|10{3,}|2147483647|65535|-1")
"""What may mean “no edge” in a matrix that has no zeros off its diagonal."""


def propose_matrices(recipe: Recipe, rows: list[TextRow], height: int) -> Iterator[Proposal]:
    """The matrices that the rows may hold. `height` counts the rows that a sample leaves out too."""
    widths = [len(row.cells) for row in rows]
    width, entries = max(widths, default=0), Counter(cell for row in rows[1:] for cell in row.cells[1:])
    are_entries = 3 * sum(map(is_entry, entries.elements())) >= 2 * entries.total()
    are_filled = 3 * sum(len(row.marks) or len(row.cells) for row in rows) >= width * len(rows)
    if min(len(rows), width) < 3 or height > 2 * width or not (are_entries and are_filled):
        return
    zeros = sum(times for entry, times in entries.items() if NO_EDGE.fullmatch(entry))
    fillers = [entry for entry, _ in entries.most_common(4) if _FILLER.fullmatch(entry)]
    fillers += ["-1" for row in rows if "-1" in row.cells]
    if fillers and zeros <= len(rows) + 1 and not recipe.missing:
        recipe = recipe._replace(missing=(fillers[0],))
    is_square = abs(height - width) <= 1 and (is_tabular(rows) or not rows[0].cells[0])
    has_zeros = zeros >= len(rows) - 1 or {*entries, *rows[0].cells} <= {"0", "1"}
    is_named_twice = {row.cells[0] for row in rows[1:3]} <= {*rows[0].cells}
    has_one_diagonal = width > 4 and len({row.cell(at) for at, row in enumerate(rows[:5], 1)}) == 1
    if has_zeros or (is_square and (is_named_twice or has_one_diagonal)):
        yield from map(Proposal, _with_names(recipe, rows))
    elif is_square:
        plausibility = Plausibility.HINTED if width > 4 else Plausibility.UNEXPLAINED
        yield from (Proposal(named, plausibility) for named in _with_names(recipe, rows))
    elif sorted(widths) == [*range(1, width + 1)] and not {*entries} <= {*rows[0].cells}:
        yield Proposal(recipe, Plausibility.HINTED)  # a triangle, and not the lists of a complete graph


def _with_names(recipe: Recipe, rows: list[TextRow]) -> Iterator[Recipe]:
    """Numbers on top of a square are entries, unless they number its columns."""
    yield recipe
    top = rows[0].cells
    numbers_columns = is_index(top[1:]) and top[1] in ("0", "1")
    if len(top) == len(rows) and top[0] == "0" and all(map(is_entry, top)) and not numbers_columns:
        return
    if len({*top}) == len(top):
        yield recipe._replace(listed=1)
    if not any(map(is_entry, rows[-1].cells[1:])):
        yield recipe._replace(listed=-1)
    for column, listed in product((1, -1, 2), (0, 1)):
        names = {row.cells[-1] if column < 0 else row.cell(column) for row in rows[1:]}
        if len(names) >= len(rows) - 1 and (column == 1 or not any(map(is_entry, names))):
            yield recipe._replace(vertex=column, neighbor=max(1, column + 1), listed=listed)

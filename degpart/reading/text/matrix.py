"""The rows of an adjacency matrix: square or a triangle, with names on any side or none."""

import re
from collections.abc import Iterable
from itertools import accumulate, pairwise

from ...graphs.wording import quoted
from ..numbers import is_number
from ..refusals import Broken
from .account import ENTRY, IGNORED, LISTED, VERTEX, Parse
from .names import is_total
from .splitting import TextRow

NO_EDGE = re.compile(r"(?i)[-+]?0*[.,]?0*((?<=[0.])e[-+]?\d+)?|[–—·⋅]|false|no|n/?a|nan|inf(inity)?|∞")
_EDGE_WORDS = ("x", "✓", "true", "yes")
_NUMBERING = re.compile(r"[VX]?\d+")


def is_entry(cell: str) -> bool:
    return is_number(cell) or cell.lower() in _EDGE_WORDS or bool(NO_EDGE.fullmatch(cell))


def read_matrix(parse: Parse, given: Iterable[TextRow], headings: list[str]) -> None:
    recipe, draft = parse.recipe, parse.draft
    rows = [row for row in given if row.cells or row.span > 1]
    if recipe.listed == -1 and rows:
        parse.record_roles(rows[-1], LISTED * len(rows[-1].cells))
        headings = [*filter(None, rows.pop().cells)]
    if not rows:
        return
    places = accumulate((row.span for row in rows), initial=0)
    shown = {at: row for at, row in zip(places, rows, strict=False) if row.cells}
    names = {at: row.cells[-1] if recipe.vertex < 0 else row.cell(recipe.vertex) for at, row in shown.items()}
    entries = {
        at: row.cells[recipe.neighbor - 1 : -1 if recipe.vertex < 0 else None] for at, row in shown.items()
    }
    widths = [*map(len, entries.values())]
    height = sum(row.span for row in rows)
    shift, slant = _slope(list(entries.values()), is_named=bool(recipe.vertex))
    n = height + abs(shift)
    if headings and recipe.vertex and len(names) == height:
        columns = _match_columns(parse, headings, names, max(widths, key=widths.count))
    else:
        columns = [names.get(at) or str(at + recipe.first) for at in range(n)]
        columns = [*filter(None, headings)][-n:] if headings else columns
    for name in filter(None, columns):
        draft.add_vertex(name)
    if len(draft.index) < len([*filter(None, columns)]):
        parse.add_error(Broken(rows[0].line, "two rows of the matrix have the same name"))
    for at, row in shown.items():
        lead = "".join(VERTEX if column == recipe.vertex else IGNORED for column in range(1, recipe.neighbor))
        parse.record_roles(row, lead + ENTRY * len(entries[at]) + VERTEX)
        is_short = len(entries[at]) < len(columns) and not (slant or headings)
        is_told = parse.errors and {*entries[at]} <= {"0", "1", "-1"}
        if (is_short or any(entries[at][len(columns) :]) or len(columns) < n - 1) and not is_told:
            parse.add_error(_not_square_error(row, len(entries[at]), height))
        u = (
            names[at]
            if names[at] in draft.index
            else "".join(columns[at + max(0, shift) :][: not recipe.vertex])
        )
        against = columns[n - len(entries[at]) :] if slant < 0 else columns
        _add_row(parse, u, zip(against, entries[at], strict=False) if u else (), row.line)
    draft.expect_both_directions()


def _slope(rows: list[list[str]], is_named: bool) -> tuple[int, int]:
    """Whether a triangle lacks its first (1) or last (−1) row, and whether its rows grow or shrink."""
    steps = {len(below) - len(above) for above, below in pairwise(rows)}
    if len(rows) < 3 or steps not in ({1}, {-1}) or min(map(len, rows)) > 1:
        return 0, 0
    slant = steps.pop()
    has_diagonal = is_named or all(NO_EDGE.fullmatch(row[-1 if slant > 0 else 0]) for row in rows if row)
    return 0 if has_diagonal else slant, slant


def _match_columns(parse: Parse, headings: list[str], names: dict[int, str], width: int) -> list[str]:
    """The vertex of each column. One needs both a row and a column, so totals and notes are left out."""
    own = [name for name in names.values() if name]
    own = own[:-1] if own and is_total(own[-1]) else own
    spelling = {name.casefold(): name for name in own} | {name: name for name in own}
    if parse.recipe.vertex < 0:
        headings = headings[:width]
    elif len(headings) > width and (len(headings) > len(own) or not headings[0]):
        headings = headings[parse.recipe.neighbor - 1 :]  # those above the rows' own names
    columns = [spelling.get(name) or spelling.get(name.casefold(), "") for name in headings]
    unmatched = [name for name in own if name not in set(columns)]
    unnamed = [at for at, name in enumerate(headings) if name and not columns[at] and not is_total(name)]
    if len(unnamed) != len(unmatched):  # then only where a row and a column stand at the same place
        unnamed = [at for at in unnamed if at < len(own) and own[at] in unmatched]
        unmatched = [own[at] for at in unnamed]
    for at, name in zip(unnamed, unmatched, strict=True):
        columns[at] = name
    if all(map(_NUMBERING.fullmatch, unmatched)) and not all(
        _NUMBERING.fullmatch(headings[at]) for at in unnamed
    ):
        for at, name in zip(unnamed, unmatched, strict=True):
            parse.draft.labels[name] = headings[at]
    elif not all(_NUMBERING.fullmatch(headings[at]) for at in unnamed):
        others = f", and so for {len(unnamed) - 1:,} more" if unnamed[1:] else ""
        pair = f"The column {quoted(headings[unnamed[0]])} and the row {quoted(unmatched[0])}"
        parse.doubts.append(f"{pair} were taken as one vertex{others}.")
    spare = [
        f"the column {quoted(name)}" for name, v in zip(headings, columns, strict=True) if name and not v
    ]
    spare += [f"the row {quoted(name)}" for name in names.values() if name not in set(columns)]
    if spare:
        left_out = ", ".join([*spare[:5], *["…"][: len(spare) > 5]])
        parse.doubts.append(f"A vertex needs a row and a column of the same name. Left out: {left_out}.")
    return columns


def _not_square_error(row: TextRow, width: int, height: int) -> Broken:
    size = f"this row has {width:,} entries, but there are {height:,} rows"
    hint = "An incidence matrix or a table of two kinds of vertices needs to become an edge list first"
    return Broken(row.line, f"an adjacency matrix is square, and {size}. {hint}")


def _add_row(parse: Parse, u: str, entries: Iterable[tuple[str, str]], line: int) -> None:
    ends: list[str] = []
    for v, entry in entries:
        if v and entry != "0" and (entry == "1" or not NO_EDGE.fullmatch(entry)):
            if entry != "1" and not is_entry(entry):
                parse.add_error(Broken(line, f"expected a number, but found {quoted(entry)}"))
            ends += u, v
    parse.draft.add_edges(ends)

"""Matches the headings of a matrix's columns with the names of its rows.

A vertex needs both a row and a column, so totals and columns of notes are left out, with a warning.
"""

import re

from ...wording import joined, quoted
from .names import is_total
from .parse import Parse
from .recipe import Recipe

_AUTOMATIC_NAME = re.compile(r"[VX]?\d+")  # 3, or V3 and X3 as R numbers columns
_MAX_LEFT_OUT_SHOWN = 5


def match_columns(parse: Parse, headings: list[str], row_names: list[str], width: int) -> list[str]:
    """Return for each column the name of its row, or "" if it has none.

    `width` is the usual number of entries in a row. Any warnings and labels are added to the parse.
    """
    vertices = [name for name in row_names if name]
    if vertices and is_total(vertices[-1]):
        vertices.pop()
    headings = _headings_above_entries(parse.recipe, headings, width, len(vertices))
    columns = _match_by_name(headings, vertices)
    pairs = _pair_by_position(headings, vertices, columns)
    for column, name in pairs:
        columns[column] = name
    _report_pairs(parse, [(headings[column], name) for column, name in pairs])
    _report_left_out(parse, headings, row_names, columns)
    return columns


def _headings_above_entries(recipe: Recipe, headings: list[str], width: int, n: int) -> list[str]:
    """Drop the headings that stand above the rows' own names."""
    if recipe.vertex < 0:
        return headings[:width]
    has_corner = len(headings) > width and (len(headings) > n or not headings[0])
    return headings[recipe.neighbor - 1 :] if has_corner else headings


def _match_by_name(headings: list[str], vertices: list[str]) -> list[str]:
    """Return for each heading the vertex of the same name, if need be in another case, or ""."""
    spellings = {name.casefold(): name for name in vertices} | {name: name for name in vertices}
    return [spellings.get(heading) or spellings.get(heading.casefold(), "") for heading in headings]


def _pair_by_position(headings: list[str], vertices: list[str], columns: list[str]) -> list[tuple[int, str]]:
    """Pair the indices of the columns that found no row with the vertices that found no column.

    If there are as many of each, they are paired in order. Otherwise only those with the same index are.
    """
    matched = set(columns)
    free_vertices = [name for name in vertices if name not in matched]
    free_columns = _unmatched_columns(headings, columns)
    if len(free_columns) == len(free_vertices):
        return list(zip(free_columns, free_vertices, strict=True))
    return [(at, vertices[at]) for at in free_columns if at < len(vertices) and vertices[at] not in matched]


def _unmatched_columns(headings: list[str], columns: list[str]) -> list[int]:
    return [
        at for at, heading in enumerate(headings) if heading and not columns[at] and not is_total(heading)
    ]


def _report_pairs(parse: Parse, pairs: list[tuple[str, str]]) -> None:
    """Warn of the pairs of a heading and a row's name that differ, unless one side is merely numbered."""
    if all(_AUTOMATIC_NAME.fullmatch(heading) for heading, _ in pairs):
        return
    if all(_AUTOMATIC_NAME.fullmatch(name) for _, name in pairs):
        parse.draft.labels.update((name, heading) for heading, name in pairs)
        return
    heading, name = pairs[0]
    others = f", and so for {len(pairs) - 1:,} more" if len(pairs) > 1 else ""
    pair = f"The column {quoted(heading)} and the row {quoted(name)}"
    parse.doubts.append(f"{pair} were taken as one vertex{others}.")


def _report_left_out(parse: Parse, headings: list[str], row_names: list[str], columns: list[str]) -> None:
    matched = set(columns)
    left_out = [
        f"the column {quoted(heading)}"
        for heading, v in zip(headings, columns, strict=True)
        if heading and not v
    ]
    left_out += [f"the row {quoted(name)}" for name in row_names if name not in matched]

    if left_out:
        listed = joined(left_out, last="", at_most=_MAX_LEFT_OUT_SHOWN)
        parse.doubts.append(f"A vertex needs a row and a column of the same name. Left out: {listed}.")

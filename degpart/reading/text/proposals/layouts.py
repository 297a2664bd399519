"""What shape the rows may have, and which of their columns may hold the vertices."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import combinations, product

from ...end_headings import named_ends
from ...numbers import is_number, is_whole
from ..coding import is_index
from ..matrix import NO_EDGE, is_entry
from ..names import kind
from ..recipe import LINKS, Recipe
from ..sample import Sample, is_even, usual_width
from ..splitting import Row

_EDGE_COLUMNS = [(u, v) for u, v in combinations(range(1, 7), 2) if v - u < 3]
_LIST_COLUMNS = [(1, 2), (1, 3), (1, 4), (1, 5), (2, 3), (3, 4)]
_FILLER = re.compile(r"9{2,}|10{3,}|2147483647")


def headed(sample: Sample, recipe: Recipe) -> Iterator[Recipe]:
    """The recipe that a heading dictates, if one names the columns of the two ends."""
    rows = sample.filled(recipe) if len(recipe.split + recipe.end) == 1 else []
    for at, row in enumerate(rows[:-1][:12]):
        if (ends := named_ends(row.cells)) and _names_columns(rows, at, ends):
            index = next((other for other in rows[at + 1 : at + 3] if other.cells[1:]), row)
            has_index = len(index.cells) == len(row.cells) + 1 and index.cells[0] in ("0", "1")
            has_index = has_index and len({other.cells[0] for other in rows}) == len(rows)
            u, v = (column + 1 + has_index for column in ends)  # pandas and R give their index no heading
            yield recipe._replace(skip=index.line - 1 if has_index else row.line, vertex=u, neighbor=v)
            return


def _names_columns(rows: list[Row], at: int, ends: tuple[int, int]) -> bool:
    """Vertices may be called u and v, and dates may stand below “start” and “end”."""
    cells, below = rows[at].cells, max((row.cells for row in rows[at + 1 : at + 9]), key=len)
    if len(below) <= max(ends) or kind(below[ends[0]]) == "date":
        return False
    words = [cells[column] for column in ends]
    as_names = {cell for row in rows if row.cells != cells for cell in row.cells if cell in words}
    if [word.lower() for word in words] in (["source", "target"], ["from", "to"]):
        return len(as_names) < 2
    return not as_names and (at == 0 or rows[at - 1].kinds() != rows[at].kinds())


def layouts(sample: Sample, recipe: Recipe) -> Iterator[Recipe]:
    rows = [row for row in sample.filled(recipe) if row.line > recipe.skip]
    recipe = recipe._replace(weights=False, coordinates=False, labels=False, first=1)
    if rows:
        yield from _edges_and_lists(recipe, rows)
        yield from _numbered(recipe._replace(shape="numbered", vertex=0), rows)
        if sample.length(recipe) < 3 * max(len(row.cells) for row in rows) and _may_be_matrix(rows):
            missing = recipe.missing or _filler(rows)
            yield from _matrices(recipe._replace(shape="matrix", vertex=0, neighbor=1, missing=missing), rows)


def plain_layouts(sample: Sample, recipe: Recipe) -> list[Recipe]:
    """What the name of a format may ask for, however unlikely the text makes it."""
    header = next((row.line for row in sample.filled(recipe) if row.cells[1:]), 0)
    return [recipe._replace(skip=header), *map(recipe.with_shape, ("edges", "neighbors", "matrix"))]


def _is_marked(recipe: Recipe) -> bool:
    """After a colon or an arrow, even a single neighbor makes a list."""
    return recipe.split[-1] in ("colon", "arrow") or recipe.split[0] == "arrow"


def _edges_and_lists(recipe: Recipe, rows: list[Row]) -> Iterator[Recipe]:
    margin = min(next((at for at, cell in enumerate(row.cells) if cell), 0) for row in rows)
    width, widest = max(2, usual_width(rows) - margin), max(len(row.cells) for row in rows) - margin

    def in_columns(shape: str, columns: list[tuple[int, int]]) -> Iterator[Recipe]:
        fitting = [(margin + u, margin + v) for u, v in columns if v <= width]
        return (recipe._replace(shape=shape, vertex=u, neighbor=v) for u, v in fitting)

    if widest > 2 or not _is_marked(recipe) or recipe.end not in ((), ("period",)):
        yield from in_columns("edges", [(1, 2), (2, 3)] if recipe.split[1:] else _EDGE_COLUMNS)
    is_torn = recipe.split == ("hyphen",) and all(" " in cell for cell in rows[0].cells[1:-1][:1])
    if (
        widest > 2
        and LINKS.issuperset(recipe.split)
        and not recipe.missing
        and not (is_torn and rows[0].cells[2:])
    ):
        yield from in_columns("chains", [(1, 2)])
    starts = [len({row.cell(margin + at) for row in rows}) for at in (1, 2, 3)]
    head = next(
        (distinct for distinct in starts if distinct > max(1, len(rows) / 4)), 0
    )  # past a word or a color
    has_row_for_each = head > 0.9 * len(rows)
    if _is_marked(recipe) or (widest > 2 and (has_row_for_each or not is_even(rows))):
        for listing in in_columns("neighbors", _LIST_COLUMNS):
            yield from _with_other_entries(listing, rows)


def _numbered(recipe: Recipe, rows: list[Row]) -> Iterator[Recipe]:
    are_numbers = is_whole(rows[0].cells[-1]) and all(map(is_number, rows[len(rows) // 2].cells))
    has_heads = len(rows) > 8 and is_index([row.cells[0] for row in rows[1:9]])
    is_column = len(rows) != 2 and (len(rows) == 1 or not any(row.cells[1:] for row in rows))
    if are_numbers and not (has_heads or is_column or _is_marked(recipe)):
        for start, first in product(range(1, min(3, usual_width(rows)) + 1), (0, 1)):
            yield from _with_other_entries(recipe._replace(neighbor=start, first=first), rows)


def _with_other_entries(recipe: Recipe, rows: list[Row]) -> Iterator[Recipe]:
    """A list as it is, and with labels or weights if its widest row may have them."""
    row = max(rows, key=lambda row: len(row.cells))
    before, listed = row.cells[recipe.vertex : recipe.neighbor - 1], row.cells[recipe.neighbor - 1 :]
    yield (recipe := recipe._replace(coordinates=len(before) > 1 and all(map(is_number, before))))
    if listed and listed[0][:1].isalpha() and is_whole(row.cell(recipe.vertex)) and is_whole(listed[-1]):
        yield recipe._replace(labels=True)
    are_paired = sum((len(row.cells) - recipe.neighbor) % 2 for row in rows) > 0.8 * len(rows)
    if any(cell[:1].isdigit() for cell in listed) and (are_paired or not all(map(is_number, listed))):
        yield recipe._replace(weights=True)


def _may_be_matrix(rows: list[Row]) -> bool:
    widths, entries = [len(row.cells) for row in rows], [cell for row in rows[1:20] for cell in row.cells[1:]]
    is_square = widths[1:] and widths[1] > 2 and 2 * widths.count(widths[1]) >= min(len(rows), 2 * widths[1])
    is_triangle, has_blanks = len(set(widths)) >= max(3, len(rows) - 1), "" in entries
    are_entries = 3 * sum(map(is_entry, entries)) >= 2 * len(entries)
    return len(rows) > 2 and are_entries and bool(is_square or is_triangle or has_blanks)


def _matrices(recipe: Recipe, rows: list[Row]) -> Iterator[Recipe]:
    """With names on each side where words stand, or at the left where each row starts otherwise."""
    yield recipe._replace(listed=0)
    if not any(map(is_entry, rows[-1].cells[1:])) and rows[-1].cells[2:]:
        yield recipe._replace(listed=-1)
    for column, listed in product((1, -1) if recipe.split[1:] else (1, -1, 2), (0, 1)):
        names = {row.cells[-1] if column < 0 else row.cell(column) for row in rows[1:]}
        if len(names) >= len(rows) - 1 and (column == 1 or not any(map(is_entry, names))):
            yield recipe._replace(vertex=column, neighbor=max(1, column + 1), listed=listed)


def _filler(rows: list[Row]) -> tuple[str, ...]:
    """A matrix with no zeros off its diagonal may say “no edge” by −1, or by a number such as 999."""
    entries = Counter(cell for row in rows for cell in row.cells)
    zeros = sum(times for entry, times in entries.items() if NO_EDGE.fullmatch(entry))
    fillers = [entry for entry, _ in entries.most_common(2) if _FILLER.fullmatch(entry)]
    fillers += ["-1"] if entries["-1"] > 1 else []
    return tuple(fillers[:1]) if zeros <= len(rows) + 3 else ()  # names from 0, and a blank corner

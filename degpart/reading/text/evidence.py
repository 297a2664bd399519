"""Scores a parse by *evidence*: the bits that it takes to describe the text with it. Fewer is better.

A *parse* is what one recipe makes of the text. A name is spelled once, and after that only chosen among the
names. So names that recur and rows that mirror each other make a description short. What a graph seldom has
costs extra. Recognition asks this judge last, after the text's own declarations and convention.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import zip_longest
from math import log2

from ..numbers import is_number
from .code_length import choice_bits, column_bits, is_index, order_bits, spelling_bits
from .names import is_closing_word, is_unlikely_name
from .parse import Parse
from .recipe import SYMBOL_MARKS, Recipe
from .roles import ENTRY, IGNORED, LISTED, NEIGHBOR, POSITION, VERTEX, WEIGHT
from .rows import TextRow, is_tabular

COMMON_BITS = 2.5
"""The cost of what happens one time in 6: a name that comes once, a word left over, a repeated edge."""
UNUSUAL_BITS = 6
"""The cost of what happens one time in 60: a loop, an isolated vertex."""
RARE_BITS = 12
"""The cost of what happens one time in 4,000: an unfit row, a wrong count, a sentence as a name."""
NO_GRAPH_BITS = 30
"""The cost of assuming that the user gave a text without a graph."""

HABIT_BITS = {
    **{"neighbors": 1, "numbered": 8, "matrix": 4, "chains": 4},
    **{"graphs": 8, "listed": 2, "footer": 12, "merge": 6, "headings": 6, "missing": 10},
    **{"end": 2, "head": 6, "vertex": 2, "neighbor": 4, "weights": 2, "labels": 4},
    **{"gap": 3, "number": 6, "quotes": 12, "brackets": 2, "equals": 6, **dict.fromkeys(SYMBOL_MARKS, 16)},
}
"""The bits for each shape, choice and mark of a recipe, by how seldom people use it."""
_MAX_MIRRORED_BY_CHANCE = 1 / 3
"""In a dense graph, up to this share of the listed edges may mirror another by chance."""
_SYMMETRIC_MATRIX_SHARE = 2 / 3
"""A symmetric matrix costs this share of the bits for its entries, since some tell the rest."""
_MAX_MATRIX_LOOPS_CHARGED = 4
_LAST_SEPARATE_COLUMN = 12
"""The ignored columns from this index on are charged as one."""


def parse_bits(parse: Parse) -> float:
    """Return the bits that describe the text by this parse: its graph, the rest, and the recipe."""
    graph = _matrix_bits(parse) if parse.recipe.shape == "matrix" else _vertex_bits(parse) + _edge_bits(parse)
    skipped_counts = sum(row.is_lone_number for row in parse.skipped if row.line <= parse.recipe.skip)
    flaws = parse.wrong_counts + parse.spare_counts + skipped_counts + len(parse.errors) + len(parse.doubts)
    return graph + _discarded_bits(parse) + _habit_bits(parse.recipe) + RARE_BITS * flaws


def bits_without_graph(rows: Sequence[TextRow]) -> float:
    """Return the bits that describe the rows as a mere table, or as running text if they are ragged."""
    columns: list[Sequence[str]] = [[cell for row in rows for cell in row.cells]]
    if len(rows) > 2 and is_tabular(rows):
        columns = [*zip_longest(*(row.cells for row in rows), fillvalue="")]
    entries = sum(
        column_bits(column) + len(column) * (1 if _is_constant_or_index(column) else COMMON_BITS)
        for column in columns
    )
    return NO_GRAPH_BITS + entries + choice_bits([len(row.cells) for row in rows])


def _is_constant_or_index(column: Sequence[str]) -> bool:
    return len(set(column)) == 1 or is_index(column)


def bits_as_names(recipe: Recipe, rows: Sequence[TextRow]) -> float:
    """Return the bits if every entry were a vertex, which tell good ways to split a text from bad ones."""
    cells = [cell for row in rows for cell in row.cells if cell]
    unlikely = sum(is_unlikely_name(name) and not is_number(name) for name in set(cells))
    return _habit_bits(recipe) + column_bits(cells) + RARE_BITS * unlikely


def _habit_bits(recipe: Recipe) -> float:
    marks = (*recipe.split, *recipe.end)
    return sum(HABIT_BITS.get(habit, 0) for habit in (recipe.shape, *recipe.choices(), *marks)) + len(marks)


def _vertex_bits(parse: Parse) -> float:
    """Return the bits for the names of the vertices, with extra for those that seem out of place."""
    uses = parse.name_uses
    listed = parse.entries(LISTED)
    unlikely = sum(times**0.5 for name, times in uses.items() if is_unlikely_name(name))
    unusual = len(uses.keys() - listed) if listed and not parse.draft.labels else 0
    if parse.lone_names:
        unusual += 1
    extra = COMMON_BITS * _stray_vertices(parse) + UNUSUAL_BITS * unusual + RARE_BITS * unlikely
    return spelling_bits(frozenset([*uses, *listed])) + order_bits(listed, len(uses)) + extra


def _stray_vertices(parse: Parse) -> float:
    """Weigh the vertices that come only once, that have no row of neighbors, or that no row names.

    A sample cannot prove the first two, so they count by the share of the rows that it shows.
    """
    once = [*parse.name_uses.values()].count(1)
    without_row = len(parse.name_uses.keys() - parse.heads) if len(parse.heads) > 1 else 0
    share_shown = len(parse.rows) / max(1, len(parse.rows) + parse.hidden_rows)
    return share_shown * (once + without_row) + log2(1 + parse.unnamed_vertices)


def _edge_bits(parse: Parse) -> float:
    """Return the bits for the edges' ends and the rows' widths, with extra for loops and repeats."""
    n = len(parse.name_uses)
    listed = parse.draft.listed_count
    neighbors = order_bits(parse.entries(NEIGHBOR), n) * (1 - _mirrored_share(parse))
    ends = order_bits(parse.entries(VERTEX), n) + neighbors
    widths = choice_bits([(len(row.cells), row.missing_count) for row, _ in parse.body])
    rare = 1 if parse.edge_count == 1 else 0
    if parse.is_neighbor_list and not parse.recipe.graphs:
        rare += len(parse.heads) - len(set(parse.heads))  # A vertex seldom has a second row.
    repeats = listed - len(parse.arcs)
    return ends + widths + COMMON_BITS * repeats + UNUSUAL_BITS * _loop_count(parse) + RARE_BITS * rare


def _mirrored_share(parse: Parse) -> float:
    """Return the share of the listed edges that cost nothing, since they repeat another in reverse."""
    arcs = parse.arcs
    share = sum((v, u) in arcs for u, v in arcs if u < v) / max(1, parse.draft.listed_count)
    return share if share > _MAX_MIRRORED_BY_CHANCE else 0


def _loop_count(parse: Parse) -> int:
    return sum(u == v for u, v in parse.arcs)


def _matrix_bits(parse: Parse) -> float:
    """Return the bits for the entries and the names of a matrix."""
    listed = parse.entries(LISTED)
    names = frozenset(parse.entries(VERTEX) + listed)
    unlikely = sum(map(is_unlikely_name, names)) + len(listed) - len(set(listed))
    entries = column_bits(parse.entries(ENTRY)) * (_SYMMETRIC_MATRIX_SHARE if parse.is_mirrored else 1)
    loops = min(_MAX_MATRIX_LOOPS_CHARGED, _loop_count(parse))
    return entries + spelling_bits(names) + RARE_BITS * unlikely + UNUSUAL_BITS * loops


def _discarded_bits(parse: Parse) -> float:
    """Return the bits for titles, footers, weights and ignored columns. A constant or an index is cheap."""
    columns = _discarded_columns(parse)
    varied = [cell for column in columns if not _is_constant_or_index(column) for cell in column]
    words = sum(not is_number(cell) for cell in varied)
    extra = len(varied) + COMMON_BITS * words + RARE_BITS * _footer_rows_like_edges(parse)
    return sum(map(column_bits, columns)) + extra


def _discarded_columns(parse: Parse) -> list[list[str]]:
    """Group the entries that are no part of the graph: skipped rows, weights, and each other column."""
    columns = defaultdict(list, skipped=[cell for row in parse.skipped for cell in row.cells if cell])
    for row, roles in parse.rows:
        for at, (cell, role) in enumerate(zip(row.cells, roles, strict=True)):
            if cell and role in (IGNORED, POSITION, WEIGHT):
                columns[WEIGHT if role == WEIGHT else f"column {min(at, _LAST_SEPARATE_COLUMN)}"].append(cell)
    return list(columns.values())


def _footer_rows_like_edges(parse: Parse) -> int:
    """Count the rows that were skipped below the titles for no reason, though they look like the graph's."""
    if parse.recipe.headings or "m" in parse.recipe.counts:
        return 0
    rows = parse.skipped_below_titles
    return sum(len(row.cells) == parse.width and not is_closing_word(row.cell(1)) for row in rows)

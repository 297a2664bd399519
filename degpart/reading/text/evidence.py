"""The third judge of a reading: the bits that it takes to describe the text with it.

A name is spelled once, and after that only chosen among the names. So names that recur and rows that mirror
each other make a description short. What a graph seldom has costs extra.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import zip_longest
from math import log2

from ..numbers import is_number, is_whole
from .account import ENTRY, IGNORED, LISTED, NEIGHBOR, POSITION, VERTEX, WEIGHT, Parse
from .code_length import choice_bits, column_bits, is_index, order_bits, spelling_bits
from .names import is_closing_word, is_unlikely_name
from .recipe import SYMBOL_MARKS, Recipe
from .splitting import TextRow, is_tabular

# The extra bits for something that is …
COMMON_BITS = (
    2.5  # as one in six: a name that comes once, a word that is no part of the graph, a repeated edge
)
UNUSUAL_BITS = 6  # one in 60: a loop, an isolated vertex
RARE_BITS = 12  # one in 4,000: a row that does not fit, a wrong count, a sentence as a name
NO_GRAPH_BITS = 30  # a text without a graph

HABIT_BITS = {
    **{"neighbors": 1, "numbered": 8, "matrix": 4, "chains": 4},
    **{"graphs": 8, "listed": 2, "footer": 12, "merge": 6, "headings": 6, "missing": 10},
    **{"end": 2, "head": 6, "vertex": 2, "neighbor": 4, "weights": 2, "labels": 4},
    **{"gap": 3, "number": 6, "quotes": 12, "brackets": 2, "equals": 6, **dict.fromkeys(SYMBOL_MARKS, 16)},
}
"""The bits for each shape, choice and mark, by how seldom people use it."""


def parse_bits(parse: Parse) -> float:
    graph = _matrix_bits(parse) if parse.recipe.shape == "matrix" else _vertex_bits(parse) + _edge_bits(parse)
    unfit_counts = parse.wrong_counts + parse.spare_counts
    skipped_counts = sum(is_whole(str(row)) for row in parse.skipped if row.line <= parse.recipe.skip)
    misfits = unfit_counts + skipped_counts + len(parse.errors) + len(parse.doubts)
    return graph + _discarded_bits(parse) + _habit_bits(parse.recipe) + RARE_BITS * misfits


def bits_without_graph(rows: Sequence[TextRow]) -> float:
    """The bits for the rows as a table, or as running text if they are ragged."""
    columns: list[Sequence[str]] = [[cell for row in rows for cell in row.cells]]
    if len(rows) > 2 and is_tabular(rows):
        columns = [*zip_longest(*(row.cells for row in rows), fillvalue="")]
    entries = sum(
        column_bits(own) + len(own) * (1 if _is_constant_or_index(own) else COMMON_BITS) for own in columns
    )
    return NO_GRAPH_BITS + entries + choice_bits([len(row.cells) for row in rows])


def _is_constant_or_index(column: Sequence[str]) -> bool:
    return len(set(column)) == 1 or is_index(column)


def bits_as_names(recipe: Recipe, rows: Sequence[TextRow]) -> float:
    """The bits if every entry were a vertex: enough to tell good ways to split a text from bad ones."""
    cells = [cell for row in rows for cell in row.cells if cell]
    odd = sum(is_unlikely_name(name) and not is_number(name) for name in set(cells))
    return _habit_bits(recipe) + column_bits(cells) + RARE_BITS * odd


def _habit_bits(recipe: Recipe) -> float:
    marks = (*recipe.split, *recipe.end)
    return sum(HABIT_BITS.get(habit, 0) for habit in (recipe.shape, *recipe.choices(), *marks)) + len(marks)


def _vertex_bits(parse: Parse) -> float:
    """The bits for the names. A sample cannot show that one comes only once, or that it has no row."""
    uses, listed = parse.name_uses, parse.entries(LISTED)
    once, rowless = [*uses.values()].count(1), len(uses.keys() - parse.heads) if parse.heads[1:] else 0
    share_seen = len(parse.rows) / max(1, len(parse.rows) + parse.hidden_rows)
    odd = sum(times**0.5 for name, times in uses.items() if is_unlikely_name(name))
    stray = share_seen * (once + rowless) + log2(1 + parse.unnamed_vertices)
    unlisted = len(uses.keys() - listed) if listed and not parse.draft.labels else 0
    seldom = COMMON_BITS * stray + UNUSUAL_BITS * (bool(parse.lone_names) + unlisted) + RARE_BITS * odd
    return spelling_bits(frozenset([*uses, *listed])) + order_bits(listed, len(uses)) + seldom


def _edge_bits(parse: Parse) -> float:
    """The bits for the ends and the widths of the rows. An edge that mirrors another is told by it."""
    n, pairs, heads = len(parse.name_uses), parse.arcs, parse.heads
    mirrored = sum((v, u) in pairs for u, v in pairs if u < v) / max(1, parse.draft.listed_count)
    untold = 1 - mirrored if mirrored > 1 / 3 else 1  # in a dense graph, some mirror each other by chance
    ends = order_bits(parse.entries(VERTEX), n) + order_bits(parse.entries(NEIGHBOR), n) * untold
    widths = choice_bits([(len(row.cells), row.missing_count) for row, _ in parse.body])
    loops, repeats = sum(u == v for u, v in pairs), parse.draft.listed_count - len(pairs)
    second_rows = len(heads) - len(set(heads)) if parse.is_neighbor_list and not parse.recipe.graphs else 0
    return (
        ends
        + widths
        + COMMON_BITS * repeats
        + UNUSUAL_BITS * loops
        + RARE_BITS * (second_rows + (parse.edge_count == 1))
    )


def _matrix_bits(parse: Parse) -> float:
    """The bits for the entries and the names. If it is symmetric, a part of the entries tells the rest."""
    listed = parse.entries(LISTED)
    names = frozenset(parse.entries(VERTEX) + listed)
    odd = sum(map(is_unlikely_name, names)) + len(listed) - len(set(listed))
    entries = column_bits(parse.entries(ENTRY)) * (2 / 3 if parse.is_mirrored else 1)
    loops = sum(u == v for u, v in parse.arcs)
    return entries + spelling_bits(names) + RARE_BITS * odd + UNUSUAL_BITS * min(4, loops)


def _discarded_bits(parse: Parse) -> float:
    """The bits for titles, footers, weights and ignored columns. A constant or an index costs no extra."""
    columns = defaultdict(list, skipped=[cell for row in parse.skipped for cell in row.cells if cell])
    for row, roles in parse.rows:
        for at, (cell, role) in enumerate(zip(row.cells, roles, strict=True)):
            if cell and role in (IGNORED, POSITION, WEIGHT):
                columns[WEIGHT if role == WEIGHT else f"column {min(at, 12)}"].append(cell)
    varied = [cell for own in columns.values() if not _is_constant_or_index(own) for cell in own]
    footer = [] if parse.recipe.headings or "m" in parse.recipe.counts else parse.skipped_below_titles
    like_the_rest = [
        row for row in footer if len(row.cells) == parse.width and not is_closing_word(row.cell(1))
    ]
    extra = (
        len(varied)
        + COMMON_BITS * sum(not is_number(cell) for cell in varied)
        + RARE_BITS * len(like_the_rest)
    )
    return sum(map(column_bits, columns.values())) + extra

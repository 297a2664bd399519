"""The third judge of a reading: the bits that it takes to describe the text with it.

A name is spelled once, and after that only chosen among the names. So names that recur and rows that mirror
each other make a description short. What a graph seldom has costs extra.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import zip_longest
from math import log2

from ..numbers import is_number, is_whole
from .account import ENTRY, IGNORED, LISTED, NEIGHBOR, POSITION, VERTEX, WEIGHT, Account
from .code_length import choices, is_index, order, sequence, spelled
from .names import is_closing, is_odd
from .recipe import SIGNS, Recipe
from .splitting import Row, is_even

# The extra bits for something that is …
COMMON = 2.5  # as one in six: a name that comes once, a word that is no part of the graph, a repeated edge
UNUSUAL = 6  # one in 60: a loop, an isolated vertex
RARE = 12  # one in 4,000: a row that does not fit, a wrong count, a sentence as a name
ABSURD = 30  # a text without a graph

HABITS = {
    **{"neighbors": 1, "numbered": 8, "matrix": 4, "chains": 4},
    **{"graphs": 8, "listed": 2, "footer": 12, "merge": 6, "headings": 6, "missing": 10},
    **{"end": 2, "head": 6, "vertex": 2, "neighbor": 4, "weights": 2, "labels": 4},
    **{"gap": 3, "number": 6, "quotes": 12, "brackets": 2, "equals": 6, **dict.fromkeys(SIGNS, 16)},
}
"""The bits for each shape, choice and mark, by how seldom people use it."""


def bits(account: Account) -> float:
    graph = _matrix(account) if account.recipe.shape == "matrix" else _vertices(account) + _edges(account)
    unfit_counts = account.wrong_counts + account.spare_counts
    skipped_counts = sum(is_whole(str(row)) for row in account.skipped if row.line <= account.recipe.skip)
    misfits = unfit_counts + skipped_counts + len(account.faults) + len(account.doubts)
    return graph + _thrown_away(account) + _habits(account.recipe) + RARE * misfits


def bits_without_graph(rows: Sequence[Row]) -> float:
    """The bits for the rows as a table, or as running text if they are ragged."""
    columns: list[Sequence[str]] = [[cell for row in rows for cell in row.cells]]
    if len(rows) > 2 and is_even(rows):
        columns = [*zip_longest(*(row.cells for row in rows), fillvalue="")]
    entries = sum(sequence(own) + len(own) * (1 if _is_routine(own) else COMMON) for own in columns)
    return ABSURD + entries + choices([len(row.cells) for row in rows])


def _is_routine(column: Sequence[str]) -> bool:
    return len(set(column)) == 1 or is_index(column)


def bits_as_names(recipe: Recipe, rows: Sequence[Row]) -> float:
    """The bits if every entry were a vertex: enough to tell good ways to split a text from bad ones."""
    cells = [cell for row in rows for cell in row.cells if cell]
    odd = sum(is_odd(name) and not is_number(name) for name in set(cells))
    return _habits(recipe) + sequence(cells) + RARE * odd


def _habits(recipe: Recipe) -> float:
    marks = (*recipe.split, *recipe.end)
    return sum(HABITS.get(habit, 0) for habit in (recipe.shape, *recipe.choices(), *marks)) + len(marks)


def _vertices(account: Account) -> float:
    """The bits for the names. A sample cannot show that one comes only once, or that it has no row."""
    uses, listed = account.uses, account.entries(LISTED)
    once, rowless = [*uses.values()].count(1), len(uses.keys() - account.heads) if account.heads[1:] else 0
    share_seen = len(account.rows) / max(1, len(account.rows) + account.unseen)
    odd = sum(times**0.5 for name, times in uses.items() if is_odd(name))
    stray = share_seen * (once + rowless) + log2(1 + account.unnamed)
    unlisted = len(uses.keys() - listed) if listed and not account.draft.labels else 0
    seldom = COMMON * stray + UNUSUAL * (bool(account.lone) + unlisted) + RARE * odd
    return spelled(frozenset([*uses, *listed])) + order(listed, len(uses)) + seldom


def _edges(account: Account) -> float:
    """The bits for the ends and the widths of the rows. An edge that mirrors another is told by it."""
    n, pairs, heads = len(account.uses), account.pairs, account.heads
    mirrored = sum((v, u) in pairs for u, v in pairs if u < v) / max(1, account.draft.listed)
    untold = 1 - mirrored if mirrored > 1 / 3 else 1  # in a dense graph, some mirror each other by chance
    ends = order(account.entries(VERTEX), n) + order(account.entries(NEIGHBOR), n) * untold
    widths = choices([(len(row.cells), row.missing) for row, _ in account.body])
    loops, repeats = sum(u == v for u, v in pairs), account.draft.listed - len(pairs)
    second_rows = len(heads) - len(set(heads)) if account.is_list and not account.recipe.graphs else 0
    return ends + widths + COMMON * repeats + UNUSUAL * loops + RARE * (second_rows + (account.size == 1))


def _matrix(account: Account) -> float:
    """The bits for the entries and the names. If it is symmetric, a part of the entries tells the rest."""
    listed = account.entries(LISTED)
    names = frozenset(account.entries(VERTEX) + listed)
    odd = sum(map(is_odd, names)) + len(listed) - len(set(listed))
    entries = sequence(account.entries(ENTRY)) * (2 / 3 if account.is_mirrored else 1)
    loops = sum(u == v for u, v in account.pairs)
    return entries + spelled(names) + RARE * odd + UNUSUAL * min(4, loops)


def _thrown_away(account: Account) -> float:
    """The bits for titles, footers, weights and ignored columns. A constant or an index costs no extra."""
    columns = defaultdict(list, skipped=[cell for row in account.skipped for cell in row.cells if cell])
    for row, roles in account.rows:
        for at, (cell, role) in enumerate(zip(row.cells, roles, strict=True)):
            if cell and role in (IGNORED, POSITION, WEIGHT):
                columns[WEIGHT if role == WEIGHT else f"column {min(at, 12)}"].append(cell)
    varied = [cell for own in columns.values() if not _is_routine(own) for cell in own]
    footer = [] if account.recipe.headings or "m" in account.recipe.counts else account.below
    like_the_rest = [row for row in footer if len(row.cells) == account.width and not is_closing(row.cell(1))]
    extra = len(varied) + COMMON * sum(not is_number(cell) for cell in varied) + RARE * len(like_the_rest)
    return sum(map(sequence, columns.values())) + extra

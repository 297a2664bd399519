"""What a reading has taken for vertices, though it may be a footer, a missing value or another spelling."""

from collections.abc import Iterator
from itertools import pairwise

from ...numbers import is_whole
from ..account import Account, Cursor
from ..names import NOTHING, is_closing, kind, same_vertices
from ..recipe import Recipe
from ..sample import Sample
from ..splitting import Row

MOST_FOOTER_ROWS = 8


def footers(sample: Sample, account: Account) -> Iterator[Recipe]:
    """A footer starts at one of the last rows that is unlike the rest, or where the declared rows end."""
    recipe = account.recipe
    if sample.literal or recipe.graphs:
        return
    last = [row for row in sample.filled(recipe) if row.line > max(recipe.skip, sample.last_hidden)]
    starts = [row for above, row in pairwise(last[-1 - MOST_FOOTER_ROWS :]) if _is_apart(account, above, row)]
    too_low = [declared for declared, found in account.counts if declared < found] or [0]
    cursor = Cursor(row for row in sample.rows(recipe) if row.line >= account.first_row.line)
    if list(
        cursor.take(
            len(account.first_row.cells) - recipe.neighbor + 1 if recipe.shape == "matrix" else too_low[-1]
        )
    ):
        starts += cursor.ahead(1)
    yield from (recipe._replace(footer=sample.lines + 1 - row.line) for row in starts[:1] + starts[-3:])


def _is_apart(account: Account, above: Row, row: Row) -> bool:
    if row.line == above.line or row.missing:
        return False
    ends = [row.cell(max(1, account.recipe.vertex)), row.cell(account.recipe.neighbor)]
    is_new = any(end and not is_whole(end) for end in ends) and all(account.uses[end] < 2 for end in ends)
    is_unlike = row.line > above.line + 1 or len(row.cells) != len(above.cells) == account.width
    if len(row.cells) == account.width:  # a last edge may well have two new names
        is_new = is_new and (is_closing(row.cells[0]) or is_whole(above.cell(1)))
    return is_new or set(row.cells) <= {"0", "-1"} or (is_unlike and not account.heads)


def spellings(_: Sample, account: Account) -> Iterator[Recipe]:
    recipe, names = account.recipe, account.uses.keys()
    rowless = names - set(account.heads) if recipe.shape != "chains" else set()
    if 2 * sum(kind(name) == "capitals" for name in names) > len(names):
        rowless.discard("NA")  # Namibia
    yield from (recipe._replace(missing=(*recipe.missing, word)) for word in NOTHING if word in rowless)
    if not names.isdisjoint(same_vertices(names, "numbers").values()):
        yield recipe._replace(merge="numbers")

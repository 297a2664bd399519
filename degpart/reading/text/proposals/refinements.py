"""What a reading has taken for vertices, though it may be a footer, a missing value or another spelling."""

from collections.abc import Iterator
from itertools import pairwise

from ...numbers import is_whole
from ..account import Account
from ..names import NOTHING, is_closing, is_sentence, kind, same_vertices
from ..recipe import Recipe
from ..sample import Sample
from ..splitting import Row

MOST_FOOTER_ROWS = 8


def footers(sample: Sample, account: Account) -> Iterator[Recipe]:
    """The recipe with a footer: from one of the last rows that stands apart, or past the declared rows."""
    recipe, rows = account.recipe, [row for row, _ in account.body if row.line > sample.last_hidden]
    if sample.literal or recipe.graphs:
        return
    last = pairwise(rows[-1 - MOST_FOOTER_ROWS :])
    starts = [row for above, row in last if row.line > above.line and _stands_apart(row, above, account)]
    declared = [number for number, found in account.counts if number < found]
    if recipe.shape == "matrix":
        declared.append(len(account.first_row.cells) - recipe.neighbor + 1)
    end = declared[-1] if declared and not account.unseen else 0
    if 2 < end < len(rows) and (recipe.shape != "edges" or _stands_apart(rows[end], rows[end - 1], account)):
        starts.append(rows[end])
    yield from (recipe._replace(footer=sample.lines + 1 - row.line) for row in starts[:1] + starts[-3:])


def _stands_apart(row: Row, above: Row, account: Account) -> bool:
    """Whether the row is a closing remark, a row of zeros, or an edge that is set off or narrower."""
    is_new = all(account.uses[cell] < 2 for cell in row.cells[:2])
    is_word_below_numbers = is_whole(above.cell(1)) and not is_whole(row.cell(1))
    is_remark = is_new and (is_closing(row.cell(1)) or is_sentence(str(row)) or is_word_below_numbers)
    is_odd_edge = row.line > above.line + 1 or len(row.cells) < len(above.cells) == account.width
    are_zeros = {*row.cells} <= {"0", "-1"} and (is_new or len(row.cells) > 1)
    return not row.missing and (is_remark or are_zeros or (is_odd_edge and not account.heads))


def spellings(_: Sample, account: Account) -> Iterator[Recipe]:
    """The recipe with a word such as NA taken as no vertex, and with 2.0 taken as 2."""
    recipe, names = account.recipe, account.uses.keys()
    rowless = names - set(account.heads) if recipe.shape != "chains" else set()
    if 2 * sum(kind(name) == "capitals" for name in names) > len(names):
        rowless.discard("NA")  # Namibia
    yield from (recipe._replace(missing=(*recipe.missing, word)) for word in NOTHING if word in rowless)
    if not names.isdisjoint(same_vertices(names, "numbers").values()):
        yield recipe._replace(merge="numbers")

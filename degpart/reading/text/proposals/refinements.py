"""What a reading has taken for vertices, though it may be a footer, a missing value or another spelling."""

from collections.abc import Iterator
from itertools import pairwise

from ...numbers import is_whole
from ..account import Parse
from ..names import MISSING_WORDS, is_closing_word, is_sentence, kind_of, merged_spellings
from ..recipe import Recipe
from ..rows import TextRow
from ..sample import TextSample

MAX_FOOTER_ROWS = 8


def propose_footers(sample: TextSample, parse: Parse) -> Iterator[Recipe]:
    """The recipe with a footer: from one of the last rows that stands apart, or past the declared rows."""
    recipe, rows = parse.recipe, [row for row, _ in parse.body if row.line > sample.last_hidden_line]
    if sample.literal or recipe.graphs:
        return
    last = pairwise(rows[-1 - MAX_FOOTER_ROWS :])
    starts = [row for above, row in last if row.line > above.line and _stands_apart(row, above, parse)]
    declared = [number for number, found in parse.counts if number < found]
    if recipe.shape == "matrix":
        declared.append(len(parse.first_row.cells) - recipe.neighbor + 1)
    end = declared[-1] if declared and not parse.hidden_rows else 0
    if 2 < end < len(rows) and (recipe.shape != "edges" or _stands_apart(rows[end], rows[end - 1], parse)):
        starts.append(rows[end])
    yield from (recipe._replace(footer=sample.line_count + 1 - row.line) for row in starts[:1] + starts[-3:])


def _stands_apart(row: TextRow, above: TextRow, parse: Parse) -> bool:
    """Whether the row is a closing remark, a row of zeros, or an edge that is set off or narrower."""
    is_new = all(parse.name_uses[cell] < 2 for cell in row.cells[:2])
    is_word_below_numbers = is_whole(above.cell(1)) and not is_whole(row.cell(1))
    is_remark = is_new and (is_closing_word(row.cell(1)) or is_sentence(str(row)) or is_word_below_numbers)
    is_odd_edge = row.line > above.line + 1 or len(row.cells) < len(above.cells) == parse.width
    are_zeros = {*row.cells} <= {"0", "-1"} and (is_new or len(row.cells) > 1)
    return not row.missing_count and (is_remark or are_zeros or (is_odd_edge and not parse.heads))


def propose_spellings(_: TextSample, parse: Parse) -> Iterator[Recipe]:
    """The recipe with a word such as NA taken as no vertex, and with 2.0 taken as 2."""
    recipe, names = parse.recipe, parse.name_uses.keys()
    rowless = names - set(parse.heads) if recipe.shape != "chains" else set()
    if 2 * sum(kind_of(name) == "capitals" for name in names) > len(names):
        rowless.discard("NA")  # Namibia
    yield from (recipe._replace(missing=(*recipe.missing, word)) for word in MISSING_WORDS if word in rowless)
    if not names.isdisjoint(merged_spellings(names, "numbers").values()):
        yield recipe._replace(merge="numbers")

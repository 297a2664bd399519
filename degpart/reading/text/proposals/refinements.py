"""Proposes corrections to a parse whose vertices may include a footer, a missing value or a second spelling.

A *parse* is what one recipe made of a sample of the text. A correction is that recipe with one more choice.
"""

from collections.abc import Iterator
from itertools import pairwise

from ...numbers import is_whole
from ..names import MISSING_WORDS, is_closing_word, is_sentence, kind_of, merged_spellings
from ..parse import Parse
from ..recipe import Recipe
from ..rows import TextRow
from ..sample import TextSample

MAX_FOOTER_ROWS = 8


def propose_footers(sample: TextSample, parse: Parse) -> Iterator[Recipe]:
    """Yield the recipe with a footer: from a late row that stands apart, or past the declared rows."""
    if sample.literal or parse.recipe.graphs:
        return
    rows = [row for row, _ in parse.body if row.line > sample.last_hidden_line]
    last_pairs = pairwise(rows[-1 - MAX_FOOTER_ROWS :])
    starts = [row for above, row in last_pairs if row.line > above.line and _stands_apart(row, above, parse)]
    if surplus := _first_row_past_declared(parse, rows):
        starts.append(surplus)
    for row in starts[:1] + starts[-3:]:
        yield parse.recipe._replace(footer=sample.line_count + 1 - row.line)


def _first_row_past_declared(parse: Parse, rows: list[TextRow]) -> TextRow | None:
    """Return the first row beyond those that a count, or the width of a matrix, leads one to expect."""
    expected = [declared for declared, found in parse.counts if declared < found]
    if parse.recipe.shape == "matrix":
        expected.append(len(parse.first_row.cells) - parse.recipe.neighbor + 1)
    if not expected or parse.hidden_rows or not 2 < (end := expected[-1]) < len(rows):
        return None
    if parse.recipe.shape == "edges" and not _stands_apart(rows[end], rows[end - 1], parse):
        return None
    return rows[end]


def _stands_apart(row: TextRow, above: TextRow, parse: Parse) -> bool:
    """Whether the row is a closing remark, a row of zeros, or an edge that is set off or narrower."""
    if row.missing_count:
        return False
    has_new_names = all(parse.name_uses[cell] < 2 for cell in row.cells[:2])
    if has_new_names and _looks_like_remark(row, above):
        return True
    if set(row.cells) <= {"0", "-1"} and (has_new_names or len(row.cells) > 1):
        return True
    is_set_off, is_narrower = row.line > above.line + 1, len(row.cells) < len(above.cells) == parse.width
    return not parse.heads and (is_set_off or is_narrower)


def _looks_like_remark(row: TextRow, above: TextRow) -> bool:
    is_word_below_numbers = is_whole(above.cell(1)) and not is_whole(row.cell(1))
    return is_closing_word(row.cell(1)) or is_sentence(str(row)) or is_word_below_numbers


def propose_spellings(_: TextSample, parse: Parse) -> Iterator[Recipe]:
    """Yield the recipe with a word such as NA taken as no vertex, and with 2.0 taken as 2."""
    recipe = parse.recipe
    names = parse.name_uses.keys()
    without_row = names - set(parse.heads) if recipe.shape != "chains" else set()
    are_mostly_capitals = 2 * sum(kind_of(name) == "capitals" for name in names) > len(names)
    if are_mostly_capitals:
        without_row.discard("NA")  # Among such codes it may be Namibia.
    for word in MISSING_WORDS:
        if word in without_row:
            yield recipe._replace(missing=(*recipe.missing, word))
    if not names.isdisjoint(merged_spellings(names, "numbers").values()):
        yield recipe._replace(merge="numbers")

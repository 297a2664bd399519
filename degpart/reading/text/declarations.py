"""The first judge of a reading: what the text declares about itself, in headings, counts and banners."""

import re
from collections.abc import Iterator, Sequence

from ..end_headings import find_end_columns
from .account import Parse
from .names import kind_of
from .recipe import Recipe
from .rows import TextRow
from .sample import TextSample
from .titles import MAX_TITLE_ROWS

_WRITE_ADJLIST = re.compile(r"#.*\n# GMT \w{3} \w{3} .*\n#")
"""The three comments with which networkx.write_adjlist begins."""


def dictated_recipes(sample: TextSample, recipe: Recipe) -> Iterator[Recipe]:
    """The recipe that the text asks for, by a heading or by the comments of the program that wrote it."""
    if len(recipe.split + recipe.end + recipe.word) > 1:
        return
    if _WRITE_ADJLIST.match(sample.comments):
        yield Recipe("neighbors", recipe.split)
    else:
        yield from _recipe_from_heading(sample, recipe)


def _recipe_from_heading(sample: TextSample, recipe: Recipe) -> Iterator[Recipe]:
    """The recipe that a heading dictates, if one names the columns of the two ends."""
    rows = sample.filled_rows(recipe)
    for at, row in enumerate(rows[:-1][:MAX_TITLE_ROWS]):
        if (ends := find_end_columns(row.cells)) and _names_columns(rows, at, ends):
            below = next((other for other in rows[at + 1 : at + 3] if other.cells[1:]), row)
            if _has_unnamed_index(row, below, rows):
                yield recipe._replace(skip=below.line - 1, vertex=ends[0] + 2, neighbor=ends[1] + 2)
            else:
                yield recipe._replace(skip=row.line, vertex=ends[0] + 1, neighbor=ends[1] + 1)
            return


def _names_columns(rows: Sequence[TextRow], at: int, ends: tuple[int, int]) -> bool:
    """Whether the row is a heading: vertices may be called u and v, and dates stand below “start”."""
    cells, below = rows[at].cells, max((row.cells for row in rows[at + 1 : at + 9]), key=len)
    if len(below) <= max(ends) or kind_of(below[ends[0]]) == "date":
        return False
    words = [cells[column] for column in ends]
    as_names = {cell for row in rows if row.cells != cells for cell in row.cells if cell in words}
    if [word.lower() for word in words] in (["source", "target"], ["from", "to"]):
        return len(as_names) < 2
    return not as_names and (at == 0 or rows[at - 1].kinds() != rows[at].kinds())


def _has_unnamed_index(heading: TextRow, below: TextRow, rows: Sequence[TextRow]) -> bool:
    """Whether the rows are numbered in a column without a heading, as pandas and R print them."""
    starts_counting = len(below.cells) == len(heading.cells) + 1 and below.cells[0] in ("0", "1")
    return starts_counting and len({row.cells[0] for row in rows}) == len(rows)


def is_confirmed(parse: Parse, sample: TextSample) -> bool:
    """Whether no count is wrong, and one agrees exactly. An n that adds isolated vertices is not exact."""
    if parse.wrong_counts:
        return False
    exact = len(parse.counts) - (len(parse.drafts) if parse.unnamed_vertices else 0)
    m_in_banner, _line = sample.unwrapped.counts.get("m", (None, 0))
    is_banner_right = m_in_banner in (parse.draft.listed_count + parse.hidden_rows, parse.edge_count)
    return is_banner_right or exact > bool(parse.spare_counts)

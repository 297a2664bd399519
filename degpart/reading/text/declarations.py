"""Judges recipes by what a text declares about itself, in headings, counts and banners.

Recognition asks this judge first, before convention and evidence.
"""

import re
from collections.abc import Iterator, Sequence

from ..end_headings import find_end_columns
from .names import kind_of
from .parse import Parse
from .recipe import Recipe
from .rows import TextRow
from .sample import TextSample
from .titles import MAX_TITLE_ROWS

_WRITE_ADJLIST = re.compile(r"#.*\n# GMT \w{3} \w{3} .*\n#")
"""The three comments with which networkx.write_adjlist begins."""


def dictated_recipes(sample: TextSample, recipe: Recipe) -> Iterator[Recipe]:
    """Yield the recipe that the text asks for, if any: by a heading, or by the comments of its program.

    `recipe` gives the marks at which to split, and only a single mark can be dictated.
    """
    if len(recipe.split + recipe.end + recipe.word) > 1:
        return
    if _WRITE_ADJLIST.match(sample.comments):
        yield Recipe("neighbors", recipe.split)
    else:
        yield from _recipe_from_heading(sample, recipe)


def _recipe_from_heading(sample: TextSample, recipe: Recipe) -> Iterator[Recipe]:
    """Yield the recipe that a heading dictates, if one names the columns of the two ends."""
    rows = sample.filled_rows(recipe)
    for at, row in enumerate(rows[:-1][:MAX_TITLE_ROWS]):
        if (ends := find_end_columns(row.cells)) and _names_columns(rows, at, ends):
            below = next((other for other in rows[at + 1 : at + 3] if len(other.cells) > 1), row)
            if _has_unnamed_index(row, below, rows):
                yield recipe._replace(skip=below.line - 1, vertex=ends[0] + 2, neighbor=ends[1] + 2)
            else:
                yield recipe._replace(skip=row.line, vertex=ends[0] + 1, neighbor=ends[1] + 1)
            return


def _names_columns(rows: Sequence[TextRow], at: int, ends: tuple[int, int]) -> bool:
    """Whether a row whose words in the columns `ends` could name an edge's ends really is a heading.

    It may not be: vertices may be called u and v, and dates may stand below “start” and “end”.
    """
    cells = rows[at].cells
    widest_below = max((row.cells for row in rows[at + 1 : at + 9]), key=len)
    if len(widest_below) <= max(ends) or kind_of(widest_below[ends[0]]) == "date":
        return False
    words = [cells[column] for column in ends]
    used_as_names = _used_in_other_rows(words, cells, rows)
    if [word.lower() for word in words] in (["source", "target"], ["from", "to"]):
        return len(used_as_names) < 2
    return not used_as_names and (at == 0 or rows[at - 1].kinds() != rows[at].kinds())


def _used_in_other_rows(words: list[str], heading: list[str], rows: Sequence[TextRow]) -> set[str]:
    return {cell for row in rows if row.cells != heading for cell in row.cells if cell in words}


def _has_unnamed_index(heading: TextRow, below: TextRow, rows: Sequence[TextRow]) -> bool:
    """Whether the rows are numbered in a column without a heading, as pandas and R print them."""
    starts_counting = len(below.cells) == len(heading.cells) + 1 and below.cells[0] in ("0", "1")
    return starts_counting and len({row.cells[0] for row in rows}) == len(rows)


def is_confirmed(parse: Parse, sample: TextSample) -> bool:
    """Whether the text's own counts confirm the parse: none is wrong, and one agrees exactly."""
    if parse.wrong_counts:
        return False
    m_in_banner, _line = sample.unwrapped.counts.get("m", (None, 0))
    if m_in_banner in (parse.draft.listed_count + parse.hidden_rows, parse.edge_count):
        return True
    exact = len(parse.counts)
    if parse.unnamed_vertices:  # An n that only agrees because isolated vertices were added is not exact.
        exact -= len(parse.drafts)
    return exact >= (2 if parse.spare_counts else 1)

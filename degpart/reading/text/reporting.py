"""The messages about a typed text: notes on what was left out, and warnings on what is in doubt.

A *parse* is what the recipe made of the whole text, and a *draft* is one of the graphs in it.
"""

import re
from collections.abc import Iterator

from ...wording import quoted
from ..draft import Draft
from ..lines import line_at
from ..numbers import is_number
from .names import is_notation, is_total
from .parse import Parse
from .roles import IGNORED, NEIGHBOR, VERTEX, WEIGHT
from .rows import TextRow

_SYMBOL = re.compile(r"[^\w\n .']")  # a character that ordinary names do not have
_MAX_UNSUSPICIOUS_STARS = 8
"""A graph with more vertices than this gets a warning if it falls into stars."""
_MIN_SHARE_MIXED, _MAX_SHARE_MIXED = 0.1, 0.9
"""The ends of edges mix words and numbers if the share of numbers lies between these."""
_MIN_SKIPPED_ALLOWED, _MAX_SKIPPED_ALLOWED = 3, 10
"""A quarter of the rows may be skipped without a warning, within these bounds."""


def note_omissions(parse: Parse, draft: Draft) -> None:
    """Add to the draft's notes all that the recipe skipped or ignored."""
    recipe = parse.recipe
    draft.note_skipped_lines((row.line for row in parse.skipped), "a title or footer")
    _note_first(draft, "a total skipped", _skipped_totals(parse))
    _note_first(draft, "a name that stands alone taken as a vertex", parse.lone_names)
    if parse.entries(WEIGHT) and not recipe.labels:
        draft.notes.append("weights ignored")
    if parse.entries(IGNORED):
        draft.notes.append("other columns ignored")
    if recipe.sides:
        draft.notes.append("the two sides are named L and R")
    draft.directed |= "arrow" in recipe.split and not parse.heads


def _skipped_totals(parse: Parse) -> list[tuple[str, int]]:
    return [
        (cell, row.line) for row in parse.skipped_below_titles for cell in row.cells[:2] if is_total(cell)
    ]


def _note_first(draft: Draft, phrase: str, names_with_lines: list[tuple[str, int]]) -> None:
    """Add a note that shows the first of the names and counts the others, unless there is none."""
    if names_with_lines:
        (name, line) = names_with_lines[0]
        more = len(names_with_lines) - 1
        others = f" and {more:,} more" if more else ""
        draft.notes.append(f"{phrase} ({quoted(name)} on line {line}{others})")


def find_doubts(parse: Parse, draft: Draft, text: str, are_names_sure: bool) -> Iterator[str]:
    """Yield the warnings about one graph of the text.

    `are_names_sure` says that a heading or a grammar shows which entries are names, however odd they look.
    """
    yield from map(str, [*parse.errors[:1], *parse.missing_edge_errors[:1], *parse.doubts[:3]])
    yield from _doubts_about_skipped_rows(parse, draft)
    if parse.heads:
        yield from _doubts_about_lists(parse, draft)
    words = [name for name in map(str, draft.index) if not name.isdigit()]
    if not are_names_sure and _may_be_table_of_things(parse, draft, has_words=bool(words)):
        yield "The graph falls into stars, as a table of things and their attributes would."
    yield from _doubts_about_names(parse, words, len(draft.index), text, are_names_sure)


def _may_be_table_of_things(parse: Parse, draft: Draft, has_words: bool) -> bool:
    is_more_than_number_pairs = has_words or parse.width > 2 or bool(parse.skipped)
    return len(draft.index) > _MAX_UNSUSPICIOUS_STARS and is_more_than_number_pairs and draft.is_star_forest()


def _doubts_about_names(
    parse: Parse, words: list[str], n: int, text: str, are_names_sure: bool
) -> Iterator[str]:
    """Yield at most one warning about `words`, which are those of the n names that are no whole numbers."""
    # Words stand out if they are under half of the names, or under a tenth where the names are sure.
    if 0 < (10 if are_names_sure else 2) * len(words) < n:
        yield f"{_name_with_line(words[0], text)} was taken as a name, though most others are whole numbers."
    elif are_names_sure:
        return
    elif _mix_words_and_numbers(parse.entries(VERTEX)) or _mix_words_and_numbers(parse.entries(NEIGHBOR)):
        yield "Some names are words and some are numbers. The numbers may be weights."
    elif name := _first_unquoted_notation(words, text):
        yield f"{_name_with_line(name, text)} was taken as a name, though it looks like notation."


def _mix_words_and_numbers(ends: list[str]) -> bool:
    return _MIN_SHARE_MIXED * len(ends) < sum(map(str.isdigit, ends)) < _MAX_SHARE_MIXED * len(ends)


def _first_unquoted_notation(names: list[str], text: str) -> str | None:
    if not _SYMBOL.search("\n".join(names)):  # One search clears a million ordinary names.
        return None
    suspects = [name for name in names if _SYMBOL.search(name) and is_notation(name)][:50]
    return next((name for name in suspects if f'"{name}"' not in text and f"'{name}'" not in text), None)


def _doubts_about_skipped_rows(parse: Parse, draft: Draft) -> Iterator[str]:
    allowed = min(_MAX_SKIPPED_ALLOWED, max(_MIN_SKIPPED_ALLOWED, len(parse.rows) // 4))
    if len(parse.skipped) > allowed:
        yield f"{len(parse.skipped):,} rows were skipped, starting at line {parse.skipped[0].line}."
    elif row := next((row for row in parse.skipped if _may_be_edge(row, parse, draft)), None):
        yield f"Line {row.line}, {quoted(row)}, was skipped, though it may be an edge."


def _may_be_edge(row: TextRow, parse: Parse, draft: Draft) -> bool:
    """Whether a skipped row names vertices of the graph. A title must start with two that are no numbers."""

    def is_named_vertex(word: str) -> bool:
        return word in draft.index and not is_number(word)

    if row.line <= parse.recipe.skip or len(row.cells) < 2:
        return sum(map(is_named_vertex, str(row).split()[:2])) == 2
    return any(map(is_named_vertex, row.cells)) or draft.index.keys() >= set(row.cells[:2])


def _doubts_about_lists(parse: Parse, draft: Draft) -> Iterator[str]:
    """Warn if vertices have several rows of neighbors, or none. In the latter case, also mark the draft."""
    if parse.recipe.graphs or parse.recipe.listed:
        return
    with_rows = len(set(parse.heads))
    second_rows = len(parse.heads) - with_rows
    if parse.is_neighbor_list and second_rows > 1:
        yield "Some vertices head several rows. All rows were taken as one graph."
    elif not second_rows and draft.is_cut_short(with_rows, parse.unnamed_vertices):
        draft.lacks_rows = True
        yield "Some vertices have no row of their own. The text may be cut short, or a name misspelled."


def _name_with_line(name: str, text: str) -> str:
    return f"{quoted(name)}, on line {line_at(text, max(0, text.find(name)))},"

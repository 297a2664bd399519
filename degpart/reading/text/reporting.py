"""What the user is told of a reading: what was left out, and what is in doubt."""

import re
from collections.abc import Iterator

from ...graphs.wording import quoted
from ..draft import Draft
from ..lines import line_at
from ..numbers import is_number
from .account import IGNORED, NEIGHBOR, VERTEX, WEIGHT, Parse
from .names import is_notation, is_total
from .rows import TextRow

_SIGN = re.compile(r"[^\w\n .']")


def note_omissions(parse: Parse, draft: Draft) -> None:
    recipe = parse.recipe
    totals = [
        (name, row.line) for row in parse.skipped_below_titles for name in row.cells[:2] if is_total(name)
    ]
    draft.note_skipped_lines((row.line for row in parse.skipped), "a title or footer")
    for what, found in (
        ("a total skipped", totals),
        ("a name that stands alone taken as a vertex", parse.lone_names),
    ):
        others = f" and {len(found) - 1:,} more" if found[1:] else ""
        draft.notes += [f"{what} ({quoted(name)} on line {line}{others})" for name, line in found[:1]]
    notes = {
        "weights ignored": parse.entries(WEIGHT) and not recipe.labels,
        "other columns ignored": parse.entries(IGNORED),
        "the two sides are named L and R": recipe.sides,
    }
    draft.notes += [note for note, applies in notes.items() if applies]
    draft.directed |= "arrow" in recipe.split and not parse.heads


def find_doubts(parse: Parse, draft: Draft, text: str, is_vouched: bool) -> Iterator[str]:
    """Of the whole text, also beyond the sample. A heading or a grammar vouches for any name."""
    yield from map(str, [*parse.errors[:1], *parse.missing_edge_errors[:1], *parse.doubts[:3]])
    yield from _doubts_about_skipped_rows(parse, draft)
    if parse.heads:
        yield from _doubts_about_lists(parse, draft)
    words = [name for name in map(str, draft.index) if not name.isdigit()]
    may_be_records = len(draft.index) > 8 and (words or parse.width > 2 or parse.skipped) and not is_vouched
    if may_be_records and draft.is_star_forest():
        yield "The graph falls into stars, as a table of things and their attributes would."
    if 0 < (10 if is_vouched else 2) * len(words) < len(draft.index):
        yield f"{_name_with_line(words[0], text)} was taken as a name, though most others are whole numbers."
    elif not is_vouched and any(_mixes_kinds(parse.entries(role)) for role in (VERTEX, NEIGHBOR)):
        yield "Some names are words and some are numbers. The numbers may be weights."
    elif not is_vouched and _SIGN.search("\n".join(words)):
        torn = [name for name in words if _SIGN.search(name) and is_notation(name)][:50]
        for name in [name for name in torn if f'"{name}"' not in text and f"'{name}'" not in text][:1]:
            yield f"{_name_with_line(name, text)} was taken as a name, though it looks like notation."


def _mixes_kinds(ends: list[str]) -> bool:
    return 0.1 * len(ends) < sum(map(str.isdigit, ends)) < 0.9 * len(ends)


def _doubts_about_skipped_rows(parse: Parse, draft: Draft) -> Iterator[str]:
    def may_be_edge(row: TextRow) -> bool:
        words = [word for word in str(row).split()[:2] if word in draft.index and not is_number(word)]
        if row.line <= parse.recipe.skip or not row.cells[1:]:
            return len(words) == 2
        names_one = any(cell in draft.index and not is_number(cell) for cell in row.cells)
        return names_one or draft.index.keys() >= {*row.cells[:2]}

    edges = [*filter(may_be_edge, parse.skipped)]
    if len(parse.skipped) > min(10, max(3, len(parse.rows) // 4)):
        yield f"{len(parse.skipped):,} rows were skipped, starting at line {parse.skipped[0].line}."
    elif edges:
        yield f"Line {edges[0].line}, {quoted(edges[0])}, was skipped, though it may be an edge."


def _doubts_about_lists(parse: Parse, draft: Draft) -> Iterator[str]:
    recipe = parse.recipe
    if recipe.graphs or recipe.listed:
        return
    heads = len(set(parse.heads))
    if parse.is_neighbor_list and heads + 1 < len(parse.heads):
        yield "Some vertices head several rows. All rows were taken as one graph."
    elif heads == len(parse.heads) and draft.is_cut_short(heads, parse.unnamed_vertices):
        draft.lacks_rows = True
        yield "Some vertices have no row of their own. The text may be cut short, or a name misspelled."


def _name_with_line(name: str, text: str) -> str:
    return f"{quoted(name)}, on line {line_at(text, max(0, text.find(name)))},"

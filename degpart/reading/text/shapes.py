"""Reads the edges out of the rows of a typed text, for each shape of row except a matrix's.

Each reader adds to a *parse*: edges to its draft, a role for each entry, and an error for a row that does not
fit. A row with a span above 1 stands for many rows: a run of plain edges, or those that a sample leaves out.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, pairwise, takewhile

from ...wording import quoted
from ..numbers import is_number
from ..refusals import ReadError, row_error
from .names import is_prose, is_sentence, is_total
from .parse import Parse
from .recipe import Recipe
from .roles import IGNORED, NEIGHBOR, POSITION, VERTEX, WEIGHT
from .rows import TextRow

# 3, 0.5, 12 km, or weight=3
_WEIGHT = re.compile(r"(?i:(?:weight|cost|w) ?[:=]? ?)?[-+]?[\d.][\d.,]*+(?:[eE][-+]?\d+| ?[a-z]{1,3})?")
_UNSPLIT_ENTRIES = re.compile(r"[,;|\t]\S|\d \d")  # “7,8” or “7 8”, in a text that has other marks
_BATCH_SIZE = 1000
"""Ends are added to the draft in batches of about this many, which is quicker than edge by edge."""
_MAX_SPARE_NUMBERS = 2
"""A row with more numbers than this beyond the usual width is taken as one edge only with a warning."""


def _read_edges(parse: Parse, rows: Iterable[TextRow]) -> None:
    """Read rows that hold one edge each, or a vertex alone."""
    recipe = parse.recipe
    roles = _edge_roles(recipe)
    headings = _column_headings(parse)
    usual_width = max(parse.width, len(headings), len(roles))
    ends: list[str] = []
    for row in rows:
        u, v = row.cell(recipe.vertex), row.cell(recipe.neighbor)
        if row.span > 1 or not row.cells:
            ends += row.cells
        elif row.cells == headings:  # They come again where files were put together.
            parse.skip_row(row)
        elif u and v:
            ends += u, v
            parse.record_roles(row, roles)
            if len(row.cells) > usual_width:
                _check_wide_row(parse, row, usual_width)
        elif _is_total_row(row, u, v):
            parse.skip_row(row)
        else:
            _flush_edges(parse, ends)
            _add_lone_vertex(parse, row, _lone_name(row, u, v))
        if len(ends) > _BATCH_SIZE:
            _flush_edges(parse, ends)
    _flush_edges(parse, ends)


def _edge_roles(recipe: Recipe) -> str:
    roles = {recipe.neighbor: NEIGHBOR, recipe.vertex: VERTEX}
    return "".join(roles.get(column, IGNORED) for column in range(1, max(roles) + 1))


def _column_headings(parse: Parse) -> list[str]:
    """Return the entries of the last row that was skipped so far, if it is one of the titles."""
    if parse.skipped and parse.skipped[-1].line <= parse.recipe.skip:
        return parse.skipped[-1].cells
    return []


def _is_total_row(row: TextRow, u: str, v: str) -> bool:
    """Whether a row that lacks one of its ends u and v is a total, such as “Total,,99”."""
    return len(row.cells) > 1 and is_total(u or v or row.cells[0])


def _lone_name(row: TextRow, u: str, v: str) -> str:
    """Return the vertex in a row that lacks one of its ends u and v, or "" if it has none."""
    return row.cells[0] if len(row.cells) == 1 else u or v


def _flush_edges(parse: Parse, ends: list[str]) -> None:
    """Add the collected ends to the draft as edges, and empty the list."""
    if parse.recipe.sides:
        ends[::2] = [f"L{u}" for u in ends[::2]]
        ends[1::2] = [f"R{v}" for v in ends[1::2]]
    parse.draft.add_edges(ends)
    ends.clear()


def _check_wide_row(parse: Parse, row: TextRow, usual_width: int) -> None:
    """Object to an edge with too many entries. A few numbers or one label may follow it."""
    words = [cell for cell in row.cells[2:] if cell and not is_number(cell)]
    cause = f"has {len(row.cells)} entries, where most rows have {usual_width}"
    spare = len(row.cells) - usual_width
    if not words:
        if spare > _MAX_SPARE_NUMBERS and not parse.doubts:
            parse.doubts.append(f"Line {row.line} {cause}. It was taken as one edge.")
    elif "space" in parse.recipe.split:
        if _may_hold_name_with_space(row, words[0]):
            parse.add_error(row_error(row.line, str(row), f"{cause}; names with spaces need commas"))
    elif spare > 1:
        parse.add_error(row_error(row.line, str(row), cause))


def _may_hold_name_with_space(row: TextRow, first_spare_word: str) -> bool:
    """Whether the row is rather like “New York Boston” than an edge with a label, like “Ada Bo knows”."""
    return not is_number(row.cells[0]) and (len(row.cells) > 3 or first_spare_word[0].isupper())


def _add_lone_vertex(parse: Parse, row: TextRow, name: str) -> None:
    parse.record_roles(row, "".join(VERTEX if name and cell == name else IGNORED for cell in row.cells))
    if not name or name in parse.draft.index:
        return
    if len(row.cells) == 1 and _is_no_name(name):
        parse.add_error(row_error(row.line, name, "is neither an edge nor the name of a vertex"))
    parse.draft.add_vertex(name)
    parse.lone_names.append((name, row.line))


def _is_no_name(cell: str) -> bool:
    return is_sentence(cell) or bool(_UNSPLIT_ENTRIES.search(cell))


def _read_neighbors(parse: Parse, rows: Iterable[TextRow]) -> None:
    """Read rows that each list the neighbors of one vertex, the *head*. The heads come first, in order."""
    recipe, draft = parse.recipe, parse.draft
    leading_roles = _roles_before_neighbors(recipe)
    position_columns = [column for column, role in enumerate(leading_roles, 1) if role == POSITION]
    heads: list[str] = []
    ends: list[str] = []
    for u, row in _numbered_rows(recipe, rows) if recipe.shape == "numbered" else _headed_rows(parse, rows):
        entries = row.cells[recipe.neighbor - 1 :]
        roles = _roles_with_weights(entries, is_number(u)) if recipe.weights else NEIGHBOR * len(entries)
        if recipe.labels:
            roles = _take_label(parse, u, entries, roles)
        parse.record_roles(row, leading_roles + roles)
        heads.append(u)
        ends += _ends_of_row(u, entries, roles)
        if len(position_columns) == 2:
            x, y = map(row.cell, position_columns)
            draft.place(u, x, y, upwards=True)
        if len(ends) > _BATCH_SIZE:
            _flush_edges(parse, ends)
    _flush_edges(parse, ends)
    draft.put_first(heads)
    draft.expect_both_directions()
    parse.heads += heads


def _roles_before_neighbors(recipe: Recipe) -> str:
    roles = "".join(VERTEX if column == recipe.vertex else IGNORED for column in range(1, recipe.neighbor))
    return roles.replace(IGNORED, POSITION, 2) if recipe.coordinates else roles


def _roles_with_weights(entries: list[str], are_names_numbers: bool) -> str:
    """Return each entry's role. Any number is a weight, but where names are numbers only after a name."""
    roles = ""
    for entry in entries:
        may_be_weight = roles.endswith(NEIGHBOR) or not are_names_numbers
        if may_be_weight and _WEIGHT.fullmatch(entry):
            roles += WEIGHT
        else:
            roles += NEIGHBOR if entry else IGNORED
    return roles


def _take_label(parse: Parse, u: str, entries: list[str], roles: str) -> str:
    """Label u with the entries before the first number, and return the roles with these as no neighbors."""
    if label := [*takewhile(lambda entry: not is_number(entry), entries)]:
        parse.draft.labels[u] = " ".join(filter(None, label))
    return WEIGHT * len(label) + roles[len(label) :]


def _ends_of_row(u: str, entries: list[str], roles: str) -> Iterator[str]:
    return chain.from_iterable(
        (u, v) for v, role in zip(entries, roles, strict=True) if v and role == NEIGHBOR
    )


def _headed_rows(parse: Parse, rows: Iterable[TextRow]) -> Iterator[tuple[str, TextRow]]:
    """Yield each row that names its own vertex, after that vertex."""
    for row in rows:
        if not (u := row.cell(parse.recipe.vertex)):
            if row.cells:
                parse.add_error(ReadError(row.line, "the row does not start with a vertex"))
                parse.skip_row(row)
            continue
        if is_prose(row.cells[parse.recipe.vertex - 1 :]) or (len(row.cells) == 1 and _is_no_name(u)):
            cause = "reads like text, not like a vertex and its neighbors"
            parse.add_error(row_error(row.line, str(row), cause))
        yield u, row


def _numbered_rows(recipe: Recipe, rows: Iterable[TextRow]) -> Iterator[tuple[str, TextRow]]:
    """Yield each row after its number, which is its vertex. A blank row is a vertex without neighbors."""
    number = recipe.first
    for row in list(rows) if "literal" in recipe.split else _without_spacing(list(rows)):
        if row.span == 1:
            yield str(number), row
        number += row.span


def _without_spacing(rows: list[TextRow]) -> list[TextRow]:
    """Drop the blank rows at both ends, and all of them if every other row is blank."""
    filled = [at for at, row in enumerate(rows) if row.cells] or [0]
    rows = rows[filled[0] : filled[-1] + 1]
    is_double_spaced = len(rows) >= 2 * len(filled) - 1
    return [row for row in rows if not row.is_blank] if is_double_spaced else rows


def _read_chains(parse: Parse, rows: Iterable[TextRow]) -> None:
    """Read rows that hold a path each, such as a-b-c."""
    for row in rows:
        if "" in row.cells:
            parse.add_error(ReadError(row.line, f"{quoted(row)} lacks a vertex at one end"))
        if len(names := [*filter(None, row.cells)]) == 1:
            _add_lone_vertex(parse, row, names[0])
        elif names:
            parse.record_roles(row, VERTEX + NEIGHBOR * len(row.cells))
            parse.draft.add_edges([*chain.from_iterable(pairwise(names))])


ROW_READERS: dict[str, Callable[[Parse, Iterable[TextRow]], None]] = {
    "edges": _read_edges,
    "neighbors": _read_neighbors,
    "numbered": _read_neighbors,
    "chains": _read_chains,
}

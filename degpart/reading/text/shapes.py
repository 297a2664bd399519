"""The edges of a row, for each shape that rows may have. A matrix has a file of its own."""

import re
from collections.abc import Callable, Iterable
from itertools import chain, pairwise, takewhile

from ...graphs.wording import quoted
from ..numbers import is_number
from ..refusals import Broken, row_error
from .account import IGNORED, NEIGHBOR, POSITION, VERTEX, WEIGHT, Parse
from .names import is_prose, is_sentence, is_total
from .splitting import TextRow

_WEIGHT = re.compile(r"(?i:(?:weight|cost|w) ?[:=]? ?)?[-+]?[\d.][\d.,]*+(?:[eE][-+]?\d+| ?[a-z]{1,3})?")


def _read_edges(parse: Parse, rows: Iterable[TextRow]) -> None:
    recipe = parse.recipe
    columns = range(1, max(recipe.vertex, recipe.neighbor) + 1)
    roles = "".join({recipe.neighbor: NEIGHBOR, recipe.vertex: VERTEX}.get(at, IGNORED) for at in columns)
    heading = parse.skipped[-1].cells if parse.skipped and parse.skipped[-1].line <= recipe.skip else []
    widest = max(parse.width, len(heading), len(roles))
    ends: list[str] = []
    for row in rows:
        u, v = row.cell(recipe.vertex), row.cell(recipe.neighbor)
        is_total_row = not (u and v) and len(row.cells) > 1 and is_total(u or v or row.cells[0])
        if row.span > 1 or not row.cells:
            ends += row.cells
        elif row.cells == heading or is_total_row:
            parse.skip_row(row)
        elif u and v:
            ends += u, v
            parse.record_roles(row, roles)
            if len(row.cells) > widest:
                _check_wide_row(parse, row, widest)
        else:
            _flush_edges(parse, ends)
            _add_lone_vertex(parse, row, u or v or (row.cells[0] if len(row.cells) == 1 else ""))
        if len(ends) > 1000:
            _flush_edges(parse, ends)
    _flush_edges(parse, ends)


def _flush_edges(parse: Parse, ends: list[str]) -> None:
    if parse.recipe.sides:
        ends[::2], ends[1::2] = [f"L{u}" for u in ends[::2]], [f"R{v}" for v in ends[1::2]]
    parse.draft.add_edges(ends)
    ends.clear()


def _check_wide_row(parse: Parse, row: TextRow, usual: int) -> None:
    """A few numbers or one label may follow an edge. More is rather a torn name, or a further vertex."""
    words = [cell for cell in row.cells[2:] if cell and not is_number(cell)]
    cause, spare = f"has {len(row.cells)} entries, where most rows have {usual}", len(row.cells) - usual
    if "space" in parse.recipe.split:
        if words and not is_number(row.cells[0]) and (len(row.cells) > 3 or words[0][0].isupper()):
            parse.add_error(row_error(row.line, str(row), f"{cause}; names with spaces need commas"))
    elif words and spare > 1:
        parse.add_error(row_error(row.line, str(row), cause))
    if spare > 2 and not (words or parse.doubts):
        parse.doubts.append(f"Line {row.line} {cause}. It was taken as one edge.")


def _add_lone_vertex(parse: Parse, row: TextRow, name: str) -> None:
    parse.record_roles(row, "".join(VERTEX if cell == name != "" else IGNORED for cell in row.cells))
    if len(row.cells) == 1 and name not in parse.draft.index and _is_no_name(name):
        parse.add_error(row_error(row.line, name, "is neither an edge nor the name of a vertex"))
    if name and name not in parse.draft.index:
        parse.draft.add_vertex(name)
        parse.lone_names.append((name, row.line))


def _is_no_name(cell: str) -> bool:
    return is_sentence(cell) or bool(re.search(r"[,;|\t]\S|\d \d", cell))


def _read_neighbors(parse: Parse, rows: Iterable[TextRow]) -> None:
    """The vertices that head rows come first, in the order of their rows."""
    recipe, draft = parse.recipe, parse.draft
    start = recipe.neighbor - 1
    lead = [VERTEX if at == recipe.vertex - 1 else IGNORED for at in range(start)]
    place = [at for at, role in enumerate(lead) if role == IGNORED][:2] if recipe.coordinates else []
    roles = "".join(POSITION if at in place else role for at, role in enumerate(lead))
    heads: list[str] = []
    ends: list[str] = []
    for u, row in _numbered_rows(parse, rows) if recipe.shape == "numbered" else _headed_rows(parse, rows):
        entries = row.cells[start:]
        further = _roles_with_weights(entries, is_number(u)) if recipe.weights else NEIGHBOR * len(entries)
        if recipe.labels and (label := [*takewhile(lambda entry: not is_number(entry), entries)]):
            draft.labels[u] = " ".join(filter(None, label))
            further = WEIGHT * len(label) + further[len(label) :]
        parse.record_roles(row, roles + further)
        heads.append(u)
        neighbors = (v for v, role in zip(entries, further, strict=True) if v and role == NEIGHBOR)
        ends += chain.from_iterable((u, v) for v in neighbors)
        if len(place) == 2:
            draft.place(u, row.cell(place[0] + 1), row.cell(place[1] + 1), upwards=True)
        if len(ends) > 1000:
            _flush_edges(parse, ends)
    _flush_edges(parse, ends)
    draft.put_first(heads)
    draft.expect_both_directions()
    parse.heads += heads


def _headed_rows(parse: Parse, rows: Iterable[TextRow]) -> Iterable[tuple[str, TextRow]]:
    for row in rows:
        if not (u := row.cell(parse.recipe.vertex)):
            if row.cells:
                parse.add_error(Broken(row.line, "the row does not start with a vertex"))
                parse.skip_row(row)
            continue
        if is_prose(row.cells[parse.recipe.vertex - 1 :]) or (len(row.cells) == 1 and _is_no_name(u)):
            cause = "reads like text, not like a vertex and its neighbors"
            parse.add_error(row_error(row.line, str(row), cause))
        yield u, row


def _numbered_rows(parse: Parse, rows: Iterable[TextRow]) -> Iterable[tuple[str, TextRow]]:
    """A blank line among the rows is a vertex without neighbors, unless every other line is blank."""
    found = list(rows)
    filled = [at for at, row in enumerate(found) if row.cells] or [0]
    if "literal" not in parse.recipe.split:
        found = found[filled[0] : filled[-1] + 1]
        if len(found) >= 2 * len(filled) - 1:
            found = [row for row in found if row.cells or row.span > 1]
    number = parse.recipe.first
    for row in found:
        if row.span == 1:
            yield str(number), row
        number += row.span


def _roles_with_weights(entries: list[str], are_names_numbers: bool) -> str:
    """Any number is a weight. Where the names are numbers too, one that follows a neighbor is."""
    roles = ""
    for entry in entries:
        may_be_weight = roles[-1:] == NEIGHBOR or not are_names_numbers
        roles += WEIGHT if may_be_weight and _WEIGHT.fullmatch(entry) else NEIGHBOR if entry else IGNORED
    return roles


def _read_chains(parse: Parse, rows: Iterable[TextRow]) -> None:
    for row in rows:
        if "" in row.cells:
            parse.add_error(Broken(row.line, f"{quoted(row)} lacks a vertex at one end"))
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

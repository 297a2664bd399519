"""What the user is told of a reading: what was left out, what is in doubt, or why there is no graph."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, combinations, pairwise

from ...graphs.wording import quoted
from ..draft import Draft
from ..end_headings import heading_key, named_ends
from ..lines import line_at
from ..numbers import is_number
from ..refusals import Broken, misfit
from .account import COUNT, IGNORED, VERTEX, WEIGHT, Account
from .names import is_notation, is_sentence, is_total
from .splitting import Row

_OF_VERTICES = {"id", "node", "nodeid", "vertex", "name", "label"}
_LEADS_ON = re.compile("neighbo|adjacen|parent|next|friend|link|connect|boss|manager|reports|border")
_DESCRIBES = re.compile("part|group|class|cluster|colou?r|degree|label|type|age|weight|name|^[xy]$")
_GAP = re.compile(r"\.{2,}|[…⋮]")
_SIGN = re.compile(r"[^\w\n .']")


def note_omissions(account: Account, draft: Draft) -> None:
    recipe, roles = account.recipe, account.roles
    totals = [(name, row.line) for row in account.below for name in row.cells[:2] if is_total(name)]
    draft.skip((row.line for row in account.skipped), "a title or footer")
    for what, found in (
        ("a total skipped", totals),
        ("a name that stands alone taken as a vertex", account.lone),
    ):
        others = f" and {len(found) - 1:,} more" if found[1:] else ""
        draft.notes += [f"{what} ({quoted(name)} on line {line}{others})" for name, line in found[:1]]
    notes = {
        "weights ignored": WEIGHT in roles and not recipe.labels,
        "other columns ignored": IGNORED in roles,
        "the two sides are named L and R": recipe.sides,
    }
    draft.notes += [note for note, applies in notes.items() if applies]
    draft.directed |= "arrow" in recipe.split and not account.heads


def doubts(account: Account, draft: Draft, text: str, is_vouched: bool) -> Iterator[str]:
    """Of the whole text, also beyond the sample. A heading or a grammar vouches for any name."""
    yield from map(str, [*account.faults[:1], *account.shortfalls[:1], *account.doubts[:3]])
    yield from _of_skipped_rows(account, draft)
    if account.heads:
        yield from _of_lists(account, draft)
    words = [name for name in map(str, draft.index) if not name.isdigit()]
    may_be_records = len(draft.index) > 8 and (words or account.width > 2) and not is_vouched
    if may_be_records and draft.is_stars():
        yield "The graph falls into stars, as a table of things and their attributes would."
    if 0 < (10 if is_vouched else 2) * len(words) < len(draft.index):
        yield f"{_located(words[0], text)} was taken as a name, though most others are whole numbers."
    elif not is_vouched and 0 < len(words) < len(draft.index) and _mixes_kinds(account):
        yield "Some names are words and some are numbers. The numbers may be weights."
    elif not is_vouched and _SIGN.search("\n".join(words)):
        torn = [name for name in words if _SIGN.search(name) and is_notation(name)][:50]
        for name in [name for name in torn if f'"{name}"' not in text and f"'{name}'" not in text][:1]:
            yield f"{_located(name, text)} was taken as a name, though it looks like notation."


def _mixes_kinds(account: Account) -> bool:
    """Unless each side of the edges has its own."""
    firsts = [row.cells[roles.index(VERTEX)] for row, roles in account.rows if VERTEX in roles]
    return 0.1 * len(firsts) < sum(map(str.isdigit, firsts)) < 0.9 * len(firsts)


def _of_skipped_rows(account: Account, draft: Draft) -> Iterator[str]:
    def may_be_edge(row: Row) -> bool:
        names_one = any(cell in draft.index and not is_number(cell) for cell in row.cells)
        return names_one or draft.index.keys() >= {*row.cells[:2]}

    edges = [row for row in account.below if row.cells[1:] and may_be_edge(row)]
    if len(account.skipped) > max(3, len(account.rows) // 4):
        yield f"{len(account.skipped):,} rows were skipped, starting at line {account.skipped[0].line}."
    elif edges:
        yield f"Line {edges[0].line}, {quoted(edges[0])}, was skipped, though it may be an edge."


def _of_lists(account: Account, draft: Draft) -> Iterator[str]:
    recipe = account.recipe
    if recipe.shape == "numbered" and draft.directed:
        yield f"The rows were numbered from {recipe.first}, though they do not mirror each other."
    if recipe.graphs or recipe.listed:
        return
    heads = len(set(account.heads))
    if account.is_list and heads + 1 < len(account.heads):
        yield "Some vertices head several rows. All rows were taken as one graph."
    elif heads == len(account.heads) and draft.is_cut_short(heads, account.unnamed):
        draft.lacks_rows = True
        yield "Some vertices have no row of their own. The text may be cut short, or a name misspelled."


def _located(name: str, text: str) -> str:
    return f"{quoted(name)}, on line {_line_of(name, text)},"


def _line_of(name: str, text: str) -> int:
    return line_at(text, max(0, text.find(name)))


def objection(account: Account, is_headed: bool = False) -> Broken | None:
    """Why even the best reading will not do."""
    rows = [row for row, _ in account.rows if row.cells]
    for row in [*rows, *account.below]:
        if row.line > account.recipe.skip and all(map(_GAP.fullmatch, row.cells[:2])):
            return misfit(row.line, row.cells[0], "stands for something that was left out")
    if len(rows) == 1 and named_ends(rows[0].cells) and len(rows[0].cells[0]) > 1:
        return misfit(rows[0].line, str(rows[0]), "is a heading, and no edge follows")
    for at, row in enumerate([] if is_headed else rows[:12]):
        if _speaks_of_vertices(row) and not _leads_to_others(row, rows[at + 1 :]):
            return Broken(
                row.line, "this is a table of vertices; the edges need the columns Source and Target"
            )
    return next(chain(account.faults, account.shortfalls), None)


def _speaks_of_vertices(header: Row) -> bool:
    first, second = heading_key(header.cell(1)), heading_key(header.cell(2))
    describes = second and not (is_number(second) or first in second or _LEADS_ON.search(second))
    return first in _OF_VERTICES and bool(describes)


def _leads_to_others(header: Row, below: Sequence[Row]) -> bool:
    own, *others = ({row.cell(at + 1) for row in below} - {""} for at in range(len(header.cells[:12])))
    words = [cells for cells in others if not all(map(is_number, cells))]
    is_matrix = 2 * len(own.intersection(header.cells)) > len(own)
    share_words = any(a & b for a, b in combinations([own, *words], 2))
    share_most = any(2 * len(a & b) > len(b) > 2 for a, b in pairwise(others))
    may_be_edges = len(own) < len(below) - 1 or 2 * len(own & others[0]) >= len(others[0])
    describes = _DESCRIBES.search(heading_key(header.cell(2)))
    return is_matrix or share_words or share_most or (may_be_edges and not describes)


def why_no_graph(account: Account, text: str) -> Broken:
    """For a text that is described best without a graph. The best reading shows where it goes wrong."""
    rows = sorted(row for row, roles in account.rows if COUNT not in roles and row.cells) or [
        Row(1, [text[:50]])
    ]
    if prose := next((row for row in rows if is_sentence(str(row))), None):
        return misfit(prose.line, str(prose), "reads like text, not like an edge")
    if torn := next(filter(is_notation, account.uses), None):
        return misfit(_line_of(torn, text), torn, "is rather a piece of some notation than a name")
    if measured := next((row for row in rows if row.kinds()[:2] == ["number", "number"]), None):
        return misfit(measured.line, str(measured), "holds measurements, not vertices")
    first = account.first_row if account.first_row.cells else rows[0]
    cause = (
        "starts no graph: hardly a name comes again" if account.draft.ends else "is no edge, and none follows"
    )
    return objection(account) or misfit(first.line, str(first), cause)

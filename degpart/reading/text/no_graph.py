"""Texts that can be read as a graph and are none: the signs of one, and the refusal that names the cause."""

import re
from collections.abc import Sequence
from itertools import chain, combinations, pairwise

from ..end_headings import find_end_columns, heading_key
from ..lines import line_at
from ..numbers import is_number, is_whole
from ..refusals import Broken, row_error
from .account import COUNT, ENTRY, NEIGHBOR, VERTEX, Parse
from .matrix import NO_EDGE
from .names import is_notation, is_prose, is_sentence
from .rows import TextRow
from .titles import MAX_TITLE_ROWS

_OF_VERTICES = {"id", "node", "nodeid", "vertex", "name", "label"}
_LEADS_ON = re.compile("neighbo|adjacen|parent|next|friend|link|connect|boss|manager|reports|border")
_DESCRIBES = re.compile("part|group|class|cluster|colou?r|degree|label|type|age|weight|name|^[xy]$")
_GAP = re.compile(r"\.{2,}|[…⋮]")


def looks_like_other_text(parse: Parse) -> bool:
    """Whether the reading has a sign of prose, a log, settings, a table of things, or a misread matrix."""
    if len(parse.skipped) > max(1, len(parse.rows) - len(parse.skipped)):
        return True
    if parse.recipe.shape == "matrix":
        return len(parse.draft.index) < 4 and not any(map(NO_EDGE.fullmatch, parse.entries(ENTRY)))
    signs = (_is_matrix_of_bits, _is_log, _is_one_unmarked_row, _is_prose, _are_settings)
    return not parse.edge_count or _has_few_names_twice(parse) or any(sign(parse) for sign in signs)


def _is_matrix_of_bits(parse: Parse) -> bool:
    entries = {cell for row, _ in parse.body for cell in row.cells[1:]}
    return len(parse.body) > 2 and parse.width > 2 and entries <= {"0", "1", "-1", ""}


def _has_few_names_twice(parse: Parse) -> bool:
    """Whether the rows share no more than their first words, or a whole text falls into tiny pieces."""
    n, heads = len(parse.name_uses), parse.heads
    if parse.is_neighbor_list and not parse.recipe.graphs and len(set(heads)) < 0.8 * len(heads):
        return 2 * [*parse.name_uses.values()].count(1) > n
    may_be_matching = parse.counts[1:] or (parse.width == 2 and all(map(is_whole, parse.name_uses)))
    is_in_pieces = 3 * parse.edge_count < 2 * (n - len(parse.lone_names))
    return len(parse.body) > 4 and is_in_pieces and not (parse.hidden_rows or may_be_matching)


def _are_settings(parse: Parse) -> bool:
    """Whether most rows are “name = value”, and few values are names."""
    assigned = sum(bool(re.match(" *=[^>]*$", "".join(row.marks[:1]))) for row, _ in parse.body)
    values = {*parse.entries(NEIGHBOR)}
    return 2 * assigned > len(parse.body) > 1 and 4 * len(values & {*parse.entries(VERTEX)}) < len(values)


def _is_log(parse: Parse) -> bool:
    return len(parse.draft.index) < 5 and parse.draft.listed_count > 20 * parse.edge_count


def _is_one_unmarked_row(parse: Parse) -> bool:
    """Whether the only row holds more than an edge and its weight, and no mark tells what is joined."""
    row, is_marked = parse.first_row, parse.first_row.is_marked_after(1)
    if len(parse.body) != 1 or parse.recipe.shape == "chains":
        return False
    if is_marked:
        return row.cell(2).count(" ") > 1 or (not parse.heads and len(row.cells) > 3)
    return len(row.cells) > (3 if is_number(row.cell(3)) else 2)


def _is_prose(parse: Parse) -> bool:
    lead_ins = {row.cell(1) for row, _ in parse.body}  # as in “Neighbors of a: b, c”
    start = parse.recipe.vertex - 1 if parse.heads[1:] and len(lead_ins) == 1 else 0
    rows = [row.cells[start:] for row, roles in parse.body if NEIGHBOR in roles]
    return 2 * sum(map(is_prose, rows)) >= len(rows)


def find_refusal(parse: Parse, is_headed: bool = False) -> Broken | None:
    """Why even the best reading will not do."""
    rows = [row for row, _ in parse.rows if row.cells]
    for row in [*rows, *parse.skipped_below_titles]:
        if row.line > parse.recipe.skip and all(map(_GAP.fullmatch, row.cells[:2])):
            return row_error(row.line, row.cells[0], "stands for something that was left out")
    if len(rows) == 1 and find_end_columns(rows[0].cells) and len(rows[0].cells[0]) > 1:
        return row_error(rows[0].line, str(rows[0]), "is a heading, and no edge follows")
    for at, row in enumerate([] if is_headed else rows[:MAX_TITLE_ROWS]):
        if _speaks_of_vertices(row) and not _leads_to_others(row, rows[at + 1 :]):
            cause = "this is a table of vertices; the edges need the columns Source and Target"
            return Broken(row.line, cause)
    return next(chain(parse.errors, parse.missing_edge_errors), None)


def _speaks_of_vertices(header: TextRow) -> bool:
    first, second = heading_key(header.cell(1)), heading_key(header.cell(2))
    describes = second and not (is_number(second) or first in second or _LEADS_ON.search(second))
    return first in _OF_VERTICES and bool(describes)


def _leads_to_others(header: TextRow, below: Sequence[TextRow]) -> bool:
    own, *others = ({row.cell(at + 1) for row in below} - {""} for at in range(len(header.cells[:12])))
    words = [cells for cells in others if not all(map(is_number, cells))]
    is_matrix = 2 * len(own.intersection(header.cells)) > len(own)
    share_words = any(a & b for a, b in combinations([own, *words], 2))
    share_most = any(2 * len(a & b) > len(b) > 2 for a, b in pairwise(others))
    may_be_edges = len(own) < len(below) - 1 or 2 * len(own & others[0]) >= len(others[0])
    describes = _DESCRIBES.search(heading_key(header.cell(2)))
    return is_matrix or share_words or share_most or (may_be_edges and not describes)


def no_graph_error(parse: Parse, text: str) -> Broken:
    """For a text that is described best without a graph. The best reading shows where it goes wrong."""
    rows = sorted(row for row, roles in parse.rows if COUNT not in roles and row.cells)
    if prose := next((row for row in rows if is_sentence(str(row))), None):
        return row_error(prose.line, str(prose), "reads like text, not like an edge")
    if torn := next(filter(is_notation, parse.name_uses), None):
        line = line_at(text, max(0, text.find(torn)))
        return row_error(line, torn, "is rather a piece of some notation than a name")
    if measured := next((row for row in rows if row.kinds()[:2] == ["number", "number"]), None):
        return row_error(measured.line, str(measured), "holds measurements, not vertices")
    first = next(row for row in (parse.first_row, *rows, TextRow(1, [text[:50]])) if row.cells)
    cause = (
        "starts no graph: hardly a name comes again" if parse.edge_count else "is no edge, and none follows"
    )
    return find_refusal(parse) or row_error(first.line, str(first), cause)

"""Detects the texts that can be read as a graph and yet are none, and words the refusal that names the cause.

A *parse* is what one recipe made of the text. Its *body* is the rows that it took for the graph itself.
"""

import re
from collections.abc import Sequence
from itertools import chain, combinations, pairwise

from ..end_headings import find_end_columns, heading_key
from ..lines import line_at, line_count
from ..numbers import is_number, is_whole
from ..refusals import ReadError, row_error
from .matrix_rows import NO_EDGE
from .names import is_notation, is_prose, is_sentence
from .parse import Parse
from .roles import COUNT, ENTRY, NEIGHBOR, VERTEX
from .rows import TextRow
from .titles import MAX_TITLE_ROWS

_VERTEX_HEADINGS = {"id", "node", "nodeid", "vertex", "name", "label"}
_NEIGHBOR_HEADING = re.compile("neighbo|adjacen|parent|next|friend|link|connect|boss|manager|reports|border")
_ATTRIBUTE_HEADING = re.compile("part|group|class|cluster|colou?r|degree|label|type|age|weight|name|^[xy]$")
_ELLIPSIS = re.compile(r"\.{2,}|[…⋮]")
_ASSIGNMENT_MARK = re.compile(" *=[^>]*$")  # “ = ”, but not “ => ”
_MIN_MATRIX_WITHOUT_ZEROS = 4
"""A square of numbers without a zero counts as a matrix only from this many vertices on."""
_MIN_SHARE_OF_DISTINCT_HEADS = 0.8
"""In lists of neighbors with a smaller share of different first entries, the rows merely start alike."""
_MIN_ROWS_TO_JUDGE_PIECES = 5
_MAX_LOG_VERTICES, _MIN_LOG_REPEATS = 4, 20
"""A log reads as a graph with at most this many vertices, whose edges repeat more often than this."""
_MAX_COLUMNS_COMPARED = 12
_MIN_COLUMNS_OF_A_WIDE_TABLE = 20


def looks_like_other_text(parse: Parse) -> bool:
    """Whether the parse has a sign of prose, a log, settings, a table of things, or a misread matrix."""
    is_mostly_skipped = len(parse.skipped) > max(1, len(parse.rows) - len(parse.skipped))
    if is_mostly_skipped:
        return True
    if parse.recipe.shape == "matrix":
        has_zeros = any(map(NO_EDGE.fullmatch, parse.entries(ENTRY)))
        return len(parse.draft.index) < _MIN_MATRIX_WITHOUT_ZEROS and not has_zeros
    signs = (_has_few_names_twice, _is_matrix_of_bits, _is_log, _is_one_unclear_row, _is_prose, _are_settings)
    return not parse.edge_count or any(has_sign(parse) for has_sign in signs)


def _is_matrix_of_bits(parse: Parse) -> bool:
    entries = {cell for row, _ in parse.body for cell in row.cells[1:]}
    return len(parse.body) > 2 and parse.width > 2 and entries <= {"0", "1", "-1", ""}


def _has_few_names_twice(parse: Parse) -> bool:
    """Whether the rows share no more than their first words, or a whole text falls into tiny pieces."""
    heads, uses = parse.heads, parse.name_uses
    do_heads_repeat = len(set(heads)) < _MIN_SHARE_OF_DISTINCT_HEADS * len(heads)
    if parse.is_neighbor_list and not parse.recipe.graphs and do_heads_repeat:
        return 2 * [*uses.values()].count(1) > len(uses)
    if parse.hidden_rows or len(parse.body) < _MIN_ROWS_TO_JUDGE_PIECES:
        return False
    may_be_matching = len(parse.counts) > 1 or (parse.width == 2 and all(map(is_whole, uses)))
    # With fewer than two edges for every three vertices, some pieces are single edges.
    is_in_pieces = 3 * parse.edge_count < 2 * (len(uses) - len(parse.lone_names))
    return is_in_pieces and not may_be_matching


def _are_settings(parse: Parse) -> bool:
    """Whether most rows are “name = value”, and under a quarter of the values are names."""
    assignments = sum(bool(row.marks and _ASSIGNMENT_MARK.match(row.marks[0])) for row, _ in parse.body)
    names, values = set(parse.entries(VERTEX)), set(parse.entries(NEIGHBOR))
    return 2 * assignments > len(parse.body) > 1 and 4 * len(values & names) < len(values)


def _is_log(parse: Parse) -> bool:
    draft = parse.draft
    return len(draft.index) <= _MAX_LOG_VERTICES and draft.listed_count > _MIN_LOG_REPEATS * parse.edge_count


def _is_one_unclear_row(parse: Parse) -> bool:
    """Whether the only row holds more than an edge and its weight, and no mark tells what is joined."""
    if len(parse.body) != 1 or parse.recipe.shape == "chains":
        return False
    row = parse.first_row
    if row.is_marked_after(1):
        is_followed_by_phrase = row.cell(2).count(" ") > 1
        return is_followed_by_phrase or (not parse.heads and len(row.cells) > 3)
    return len(row.cells) > (3 if is_number(row.cell(3)) else 2)


def _is_prose(parse: Parse) -> bool:
    """Whether at least half of the rows with edges read like sentences, apart from a shared opening."""
    first_entries = {row.cell(1) for row, _ in parse.body}
    start_alike = len(parse.heads) > 1 and len(first_entries) == 1  # as in “Neighbors of a: b, c”
    start = parse.recipe.vertex - 1 if start_alike else 0
    rows = [row.cells[start:] for row, roles in parse.body if NEIGHBOR in roles]
    return 2 * sum(map(is_prose, rows)) >= len(rows)


def find_refusal(parse: Parse, is_dictated: bool = False) -> ReadError | None:
    """Return the error for which even the best parse must be refused, if there is one.

    `is_dictated` says that the text itself asked for the recipe, and so is no table of vertices.
    """
    rows = [row for row, _ in parse.rows if row.cells]
    return (
        _ellipsis_error([*rows, *parse.skipped_below_titles], parse.recipe.skip)
        or _lone_heading_error(rows)
        or (None if is_dictated else _vertex_table_error(rows))
        or next(chain(parse.errors, parse.missing_edge_errors), None)
    )


def _ellipsis_error(rows: list[TextRow], last_title_line: int) -> ReadError | None:
    for row in rows:
        if row.line > last_title_line and all(map(_ELLIPSIS.fullmatch, row.cells[:2])):
            return row_error(row.line, row.cells[0], "stands for something that was left out")
    return None


def _lone_heading_error(rows: list[TextRow]) -> ReadError | None:
    """Refuse a text that holds only a heading such as “from,to”. A row “u v” may be an edge."""
    if len(rows) == 1 and find_end_columns(rows[0].cells) and len(rows[0].cells[0]) > 1:
        return row_error(rows[0].line, str(rows[0]), "is a heading, and no edge follows")
    return None


def _vertex_table_error(rows: list[TextRow]) -> ReadError | None:
    for at, row in enumerate(rows[:MAX_TITLE_ROWS]):
        if _is_heading_of_vertices(row) and not _may_hold_edges(row, rows[at + 1 :]):
            return ReadError(
                row.line, "this is a table of vertices; the edges need the columns Source and Target"
            )
    return None


def _is_heading_of_vertices(header: TextRow) -> bool:
    """Whether the row is like “name, age”: a word for a vertex, and then none for a second vertex."""
    first, second = heading_key(header.cell(1)), heading_key(header.cell(2))
    if first not in _VERTEX_HEADINGS or not second:
        return False
    return not (is_number(second) or first in second or _NEIGHBOR_HEADING.search(second))


def _may_hold_edges(header: TextRow, below: Sequence[TextRow]) -> bool:
    """Whether the entries show that a table may hold edges, though its heading speaks of vertices."""
    column_count = min(len(header.cells), _MAX_COLUMNS_COMPARED)
    first, *others = ({row.cell(at) for row in below} - {""} for at in range(1, column_count + 1))
    is_matrix = 2 * len(first.intersection(header.cells)) > len(first)
    if is_matrix or _columns_share_names(first, others):
        return True
    first_repeats = len(first) < len(below) - 1
    second_names_first = 2 * len(first & others[0]) >= len(others[0])
    return (first_repeats or second_names_first) and not _ATTRIBUTE_HEADING.search(
        heading_key(header.cell(2))
    )


def _columns_share_names(first: set[str], others: list[set[str]]) -> bool:
    """Whether two columns have a word in common, or two adjacent later ones most of their entries."""
    with_words = [entries for entries in others if not all(map(is_number, entries))]
    if any(a & b for a, b in combinations([first, *with_words], 2)):
        return True
    return any(2 * len(a & b) > len(b) > 2 for a, b in pairwise(others))


def no_graph_error(parse: Parse, text: str, is_head_cut: bool) -> ReadError:
    """Word the refusal of a text that holds no graph, by the place where its best parse goes wrong.

    `is_head_cut` says that the first lines were too long for the sample, so that the parse saw too few rows.
    """
    rows = sorted(row for row, roles in parse.rows if COUNT not in roles and row.cells)
    error = _unfit_entry_error(parse, rows, text) or (is_head_cut and _wide_table_error(rows, text))
    if error := error or find_refusal(parse):
        return error
    first = next(row for row in (parse.first_row, *rows, TextRow(1, [text[:50]])) if row.cells)
    cause = (
        "starts no graph: hardly a name comes again" if parse.edge_count else "is no edge, and none follows"
    )
    return row_error(first.line, str(first), cause)


def _wide_table_error(rows: list[TextRow], text: str) -> ReadError | None:
    widest = max(rows, key=lambda row: len(row.cells), default=None)
    if widest is None or len(widest.cells) < _MIN_COLUMNS_OF_A_WIDE_TABLE or line_count(text) == 1:
        return None
    return ReadError(
        widest.line,
        "this table has too many columns to find the edges among them. Keep only the two with their ends",
    )


def _unfit_entry_error(parse: Parse, rows: list[TextRow], text: str) -> ReadError | None:
    """Return an error for the first sentence, or else piece of notation, or else pair of measurements."""
    for row in rows:
        if is_sentence(str(row)):
            return row_error(row.line, str(row), "reads like text, not like an edge")
    if torn := next(filter(is_notation, parse.name_uses), None):
        line = line_at(text, max(0, text.find(torn)))
        return row_error(line, torn, "is rather a piece of some notation than a name")
    for row in rows:
        if row.kinds()[:2] == ["number", "number"]:
            return row_error(row.line, str(row), "holds measurements, not vertices")
    return None

"""Applies a recipe to the rows of a text, or of a sample of it, and returns the resulting parse.

A text may have titles, then one or more graphs, and then a footer. Each graph may have a *preamble* of counts
and a list of its vertices, above its own rows.
"""

from collections import Counter
from collections.abc import Iterable, Iterator

from ...wording import quoted
from ..draft import Draft
from ..numbers import is_number, is_whole
from ..refusals import ReadError
from .counts import Counts, check_counts, check_graph_count, read_counts
from .cursor import RowCursor
from .matrix import read_matrix
from .names import merged_spellings
from .parse import Parse
from .recipe import Recipe
from .roles import IGNORED, LISTED, POSITION
from .rows import TextRow
from .shapes import ROW_READERS

MAX_GRAPHS = 10_000


def apply_recipe(recipe: Recipe, rows: Iterable[TextRow], line_count: int, is_sample: bool = False) -> Parse:
    """Read the rows by the recipe. The footer is counted back from `line_count`, the text's last line."""
    parse = Parse(recipe, is_sample)
    cursor = RowCursor(_without_skipped(parse, rows, line_count - recipe.footer))
    declared = read_counts(parse, cursor, "g") if recipe.graphs == "counted" else {}
    _read_graph(parse, cursor)
    while recipe.graphs and recipe.counts and _has_next_graph(parse, cursor):
        _read_graph(parse, cursor)
    for row in cursor.take():
        parse.skip_row(row)
    parse.hidden_rows = cursor.hidden_rows
    if declared and not cursor.hidden_rows:
        check_graph_count(parse, declared["g"])
    return parse


def _without_skipped(parse: Parse, rows: Iterable[TextRow], last_line: int) -> Iterator[TextRow]:
    """Yield the rows other than titles, headings and the footer, which the parse records as skipped."""
    recipe = parse.recipe
    for row in rows:
        if recipe.skip < row.line <= last_line and not (recipe.headings and row.has_only_words):
            yield row
        else:
            parse.skip_row(row)


def _has_next_graph(parse: Parse, cursor: RowCursor) -> bool:
    """Whether all went well so far, and two more rows follow. One alone may be a contest's final “0 0”."""
    following = cursor.peek(2)
    if len(parse.drafts) == MAX_GRAPHS and following:
        raise ReadError(following[0].line, f"a text may hold {MAX_GRAPHS:,} graphs at most")
    return len(following) == 2 and not parse.errors and not parse.missing_edge_errors


def _read_graph(parse: Parse, cursor: RowCursor) -> None:
    recipe = parse.recipe
    parse.drafts.append(draft := Draft())
    counts, listed = _read_preamble(parse, cursor)
    if not parse.width:
        is_large_matrix = recipe.shape == "matrix" and not parse.is_sample  # its rows are too long to hold
        _measure_rows(parse, cursor.peek(5 if is_large_matrix else 100))
    rows = _rows_of_graph(recipe, cursor, counts)
    if recipe.shape == "matrix":
        read_matrix(parse, rows, listed)
    else:
        ROW_READERS[recipe.shape](parse, rows)
        _add_listed_vertices(draft, [*filter(None, listed)], is_one_row=recipe.listed == 1)
    if recipe.merge:
        draft.rename_vertices(merged_spellings(list(map(str, draft.index)), recipe.merge))
    if not (cursor.hidden_rows and recipe.graphs):
        check_counts(parse, counts, cursor.hidden_rows)


def _read_preamble(parse: Parse, cursor: RowCursor) -> tuple[Counts, list[str]]:
    """Take the counts and the list of vertices from the cursor. The list may stand between n and m."""
    recipe = parse.recipe
    letters = recipe.counts.replace(",", "").replace("k", "")
    is_list_between = recipe.listed > 1 and _has_list_after_first_count(cursor)
    counts = read_counts(parse, cursor, letters[:1] if is_list_between else letters)
    if "k" in recipe.counts:
        _skip_lone_numbers(parse, cursor)
    listed = _read_vertex_list(parse, [row for row in cursor.take(recipe.listed) if row.cells])
    if len(counts) == 1:
        counts |= read_counts(parse, cursor, letters[1:])
    return counts, listed


def _has_list_after_first_count(cursor: RowCursor) -> bool:
    """Whether the next rows are a lone number and then a list, rather than two lone numbers and a list."""
    are_numbers = [row.is_lone_number for row in cursor.peek(3)]
    return len(are_numbers) == 3 and are_numbers[0] and are_numbers[1:] != [True, False]


def _skip_lone_numbers(parse: Parse, cursor: RowCursor) -> None:
    while (following := cursor.peek(1)) and following[0].is_lone_number:
        *_blank_rows, row = cursor.take(1)
        parse.skip_row(row)


def _measure_rows(parse: Parse, first_rows: list[TextRow]) -> None:
    """Record the first row of the graph itself, and the commonest width. A tie goes to the wider rows."""
    if first_rows:
        widths = Counter(len(row.cells) for row in first_rows)
        parse.first_row = first_rows[0]
        parse.width = max(widths, key=lambda width: (widths[width], width))


def _rows_of_graph(recipe: Recipe, cursor: RowCursor, counts: Counts) -> Iterator[TextRow]:
    """Return all remaining rows, or among several graphs as many as the graph's counts declare."""
    letter = "m" if recipe.shape == "edges" else "n"
    if recipe.graphs and letter in counts:
        return _counted_rows(cursor, counts[letter].value)
    return cursor.take()


def _counted_rows(cursor: RowCursor, number: int) -> Iterator[TextRow]:
    yield from cursor.take(number)
    if cursor.hidden_rows:  # Past the rows that a sample hides, nothing tells where the next graph starts.
        yield from (row for row in cursor.take() if len(row.cells) > 1)


def _read_vertex_list(parse: Parse, rows: list[TextRow]) -> list[str]:
    """Return the listed names: all entries of a single row, or one name from each of several."""
    if len(rows) == 1:
        parse.record_roles(TextRow(rows[0].line, rows[0].cells), LISTED * len(rows[0].cells))
        return list(rows[0].cells)
    is_tagged = len({row.cells[0] for row in rows}) == 1  # as in “node a”, “node b”
    return [_read_listed_vertex(parse, row, start=1 if is_tagged else 0) for row in rows]


def _read_listed_vertex(parse: Parse, row: TextRow, start: int) -> str:
    """Return the name that stands in the row from index `start` on, and note any position after it."""
    tag = row.cells[:start]
    cells = row.cells[start:] or [""]
    roles = IGNORED * len(tag) + LISTED
    if "space" in parse.recipe.split and not any(map(is_number, cells)):
        name = " ".join(cells)  # The words of one name were split apart.
        parse.record_roles(TextRow(row.line, [*tag, name]), roles)
        return name
    if len(cells) > 2 and all(map(is_number, cells[1:3])):
        parse.draft.place(cells[0], cells[1], cells[2], upwards=True)
        roles += 2 * POSITION
    parse.record_roles(row, roles)
    return cells[0]


def _add_listed_vertices(draft: Draft, listed: list[str], is_one_row: bool) -> None:
    """Add the vertices of the list above the graph to its draft, and warn of a vertex that it lacks."""
    if not listed:
        return
    if numbers := _numbers_used_for(listed, draft):
        draft.labels = dict(zip(numbers, listed, strict=True))
        listed = numbers
    if strays := draft.index.keys() - set(listed):
        draft.guesses.append(f"{quoted(min(map(str, strays)))} is not in the list of vertices at the top.")
    if is_one_row and not draft.labels:  # Like “V = {…}”, such a list only adds the isolated vertices.
        draft.add_missing_vertices(listed)
    else:
        draft.put_first(listed)


def _numbers_used_for(listed: list[str], draft: Draft) -> list[str]:
    """Return each listed name's place, from 1 or from 0, if the edges call the names by their places."""
    if any(map(is_whole, listed)):
        return []
    for first in (1, 0):
        numbers = [str(first + at) for at in range(len(listed))]
        if draft.index.keys() <= set(numbers):
            return numbers
    return []

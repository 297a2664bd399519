"""The one function that reads rows by a recipe, for a sample and for the whole text alike."""

from collections import Counter
from collections.abc import Iterable, Iterator

from ...graphs.wording import count, quoted
from ..draft import Draft
from ..numbers import is_number, is_whole
from ..refusals import Broken, check_size
from .account import COUNT, IGNORED, LISTED, POSITION, Parse, RowCursor
from .matrix import read_matrix
from .names import merged_spellings
from .recipe import Recipe
from .shapes import ROW_READERS
from .splitting import TextRow

MAX_GRAPHS = 10_000
Counts = dict[str, tuple[int, int]]
"""n and m, each with its line."""


def apply_recipe(recipe: Recipe, rows: Iterable[TextRow], lines: int, is_sample: bool = False) -> Parse:
    """`lines` is the number of lines in the text, from which the footer is counted."""
    parse = Parse(recipe, is_sample)
    cursor = RowCursor(_without_skipped(parse, rows, lines - recipe.footer))
    declared = _read_counts(parse, cursor, "g" if recipe.graphs == "counted" else "")
    _read_graph(parse, cursor)
    while recipe.graphs and recipe.counts and _has_next_graph(parse, cursor):
        _read_graph(parse, cursor)
    for row in cursor.take():
        parse.skip_row(row)
    parse.hidden_rows = cursor.hidden_rows
    if declared and not cursor.hidden_rows:
        _compare_count(parse, "graph", declared["g"], len(parse.drafts))
    return parse


def _without_skipped(parse: Parse, rows: Iterable[TextRow], last: int) -> Iterator[TextRow]:
    recipe = parse.recipe
    for row in rows:
        if recipe.skip < row.line <= last and not (recipe.headings and row.has_no_number):
            yield row
        else:
            parse.skip_row(row)


def _has_next_graph(parse: Parse, cursor: RowCursor) -> bool:
    """Contests end their input with a row of zeros."""
    following = cursor.peek(2)
    if len(parse.drafts) == MAX_GRAPHS and following:
        raise Broken(following[0].line, f"a text may hold {MAX_GRAPHS:,} graphs at most")
    return bool(following[1:]) and not parse.errors and not parse.missing_edge_errors


def _read_graph(parse: Parse, cursor: RowCursor) -> None:
    recipe, wanted = parse.recipe, parse.recipe.counts.replace(",", "").replace("k", "")
    parse.drafts.append(draft := Draft())
    counts = _read_counts(parse, cursor, wanted[:1] if recipe.listed > 1 and _lists_next(cursor) else wanted)
    while "k" in recipe.counts and [is_whole(str(row)) for row in cursor.peek(1)] == [True]:
        parse.skip_row([*cursor.take(1)][-1])
    listed = _read_vertex_list(parse, [row for row in cursor.take(recipe.listed) if row.cells])
    counts |= _read_counts(parse, cursor, wanted[1:] if len(counts) == 1 else "")
    if not parse.width and (first_rows := cursor.peek(100)):
        widths = Counter(len(row.cells) for row in first_rows)
        parse.first_row = first_rows[0]
        parse.width = max(widths, key=lambda width: (widths[width], width))
    per_row = "m" if recipe.shape == "edges" else "n"
    rows = (
        _rows_of_one_graph(cursor, counts[per_row][0])
        if recipe.graphs and per_row in counts
        else cursor.take()
    )
    if recipe.shape == "matrix":
        read_matrix(parse, rows, listed)
    else:
        ROW_READERS[recipe.shape](parse, rows)
        _join_listed(draft, [*filter(None, listed)], is_one_row=recipe.listed == 1)
    if recipe.merge:
        draft.rename_vertices(merged_spellings(list(map(str, draft.index)), recipe.merge))
    if not (cursor.hidden_rows and recipe.graphs):
        _check_counts(parse, counts, cursor.hidden_rows)


def _rows_of_one_graph(cursor: RowCursor, number: int) -> Iterator[TextRow]:
    """Past a sample's gap, nothing tells where the next graph starts."""
    yield from cursor.take(number)
    if cursor.hidden_rows:
        yield from (row for row in cursor.take() if len(row.cells) > 1)


def _lists_next(cursor: RowCursor) -> bool:
    """Whether the vertices stand between n and m."""
    are_whole = [is_whole(str(row)) for row in cursor.peek(3)]
    return len(are_whole) == 3 and are_whole[0] and are_whole[1:] != [True, False]


def _read_counts(parse: Parse, cursor: RowCursor, letters: str) -> Counts:
    """They may share a row or have one each. A number after them agrees with nothing."""
    counts: Counts = {}
    while letters and (following := cursor.peek(1)):
        row = following[0]
        if not (numbers := row.whole_numbers()):
            parse.add_error(Broken(row.line, f"expected a count, but found {quoted(row)}"))
            break
        counts |= {name: (number, row.line) for name, number in zip(letters, numbers, strict=False)}
        has_words = len(str(row).split()) > len(numbers)
        parse.spare_counts += len(numbers[len(letters) :]) + has_words
        parse.record_roles(row, COUNT * len(row.cells))
        letters = letters[len(numbers) :]
        list(cursor.take(1))
    return counts


def _read_vertex_list(parse: Parse, rows: list[TextRow]) -> list[str]:
    """One row lists all vertices. Of several, each starts with one, and may go on with its position."""
    names = []
    tag = int(len(rows) > 1 and len({row.cells[0] for row in rows}) == 1)  # as in “node a”
    for row in rows:
        cells = row.cells[tag:] or [""]
        if len(rows) == 1 or ("space" in parse.recipe.split and not any(map(is_number, cells))):
            own = cells if len(rows) == 1 else [" ".join(cells)]
            parse.record_roles(TextRow(row.line, row.cells[:tag] + own), IGNORED * tag + LISTED * len(own))
            names += own
            continue
        is_placed = len(cells) > 2 and all(map(is_number, cells[1:3]))
        parse.record_roles(row, IGNORED * tag + LISTED + (2 * POSITION if is_placed else ""))
        names.append(cells[0])
        if is_placed:
            parse.draft.place(cells[0], cells[1], cells[2], upwards=True)
    return names


def _join_listed(draft: Draft, listed: list[str], is_one_row: bool) -> None:
    """The rows may call the listed vertices by their places in the list."""
    for first in (1, 0) if listed and not any(map(is_whole, listed)) else ():
        if draft.index.keys() <= set(places := [str(first + at) for at in range(len(listed))]):
            draft.labels, listed = dict(zip(places, listed, strict=True)), places
            break
    if not listed:
        return
    if strays := draft.index.keys() - set(listed):
        draft.guesses.append(f"{quoted(min(map(str, strays)))} is not in the list of vertices at the top.")
    if is_one_row and not draft.labels:  # like “V = {…}”, it only adds the isolated ones
        draft.add_missing_vertices(listed)
    else:
        draft.put_first(listed)


def _check_counts(parse: Parse, counts: Counts, unseen: int) -> None:
    """A list of neighbors may count each edge once or twice. Of a sample, only its rows can be counted."""
    draft, has_edge_rows = parse.draft, parse.recipe.shape == "edges"
    if "n" in counts:
        found = _vertices_with_unnamed(parse, *counts["n"], is_partial=bool(unseen))
        if unseen and found < counts["n"][0] and not _numbers_of_vertices(parse):
            parse.unnamed_vertices, found = counts["n"][0] - found, counts["n"][0]
        _compare_count(parse, "vertex", counts["n"], found)
    if "m" in counts and unseen and not has_edge_rows:
        parse.counts.append((counts["m"][0], -1))
    elif "m" in counts:
        m, listed = counts["m"][0], draft.listed_count + unseen
        agrees = (
            m == listed
            or m == draft.simple_edge_count()
            or (m == 2 * draft.simple_edge_count() and not has_edge_rows)
        )
        _compare_count(
            parse,
            "edge",
            counts["m"],
            m if agrees else listed if has_edge_rows else draft.simple_edge_count(),
        )


def _numbers_of_vertices(parse: Parse) -> set[int]:
    """Those that the rows name, if all names are different whole numbers."""
    names = list(map(str, parse.draft.index))
    are_numbers = parse.recipe.shape not in ("numbered", "matrix") and all(map(is_whole, names))
    return numbers if are_numbers and len(numbers := set(map(int, names))) == len(names) else set()


def _vertices_with_unnamed(parse: Parse, n: int, line: int, is_partial: bool) -> int:
    """Numbered vertices that no row names are isolated."""
    draft, numbers = parse.draft, _numbers_of_vertices(parse)
    first = min([1, *numbers])
    if not numbers or max(numbers) >= first + n:
        return len(draft.index)
    parse.unnamed_vertices += n - (1 + max(numbers) - first if is_partial else len(numbers))
    if not parse.is_sample:
        check_size(vertices=n, line=line)
        draft.rename_vertices({name: str(int(str(name))) for name in draft.index})
        numbered = list(map(str, range(first, first + n)))
        written = next((row.cell(1) for row, _ in parse.rows if row.line == line), "")
        is_contest = parse.recipe.format == "counted edge list" and " " not in written
        draft.put_first(numbered if is_contest else [*draft.index, *numbered])
    return n


def _compare_count(parse: Parse, noun: str, declared: tuple[int, int], found: int) -> None:
    number, line = declared
    parse.counts.append((number, found))
    if found < number and noun == "edge" and parse.recipe.shape == "edges":
        parse.missing_edge_errors.append(
            Broken(line, f"this declares {count(number, noun)}, but {found:,} follow")
        )
    elif found != number:
        (parse.doubts if noun == "graph" else parse.draft.guesses).append(
            f"Line {line} declares {count(number, noun)}, but the text has {found:,}."
        )

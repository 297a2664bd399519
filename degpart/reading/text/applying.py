"""The one function that reads rows by a recipe, for a sample and for the whole text alike."""

from collections import Counter
from collections.abc import Iterable, Iterator

from ...wording import count, quoted
from ..draft import Draft
from ..numbers import is_number, is_whole
from ..refusals import Broken, check_size
from .account import COUNT, IGNORED, LISTED, POSITION, Account, Cursor
from .matrix import read_matrix
from .names import same_vertices
from .recipe import Recipe
from .shapes import ROW_READERS
from .splitting import Row

MOST_GRAPHS = 10_000
Counts = dict[str, tuple[int, int]]
"""n and m, each with its line."""


def apply(recipe: Recipe, rows: Iterable[Row], lines: int, is_sample: bool = False) -> Account:
    """`lines` is the number of lines in the text, from which the footer is counted."""
    account = Account(recipe, is_sample)
    cursor = Cursor(_body(account, rows, lines - recipe.footer))
    declared = _counts(account, cursor, "g" if recipe.graphs == "counted" else "")
    _read_graph(account, cursor)
    while recipe.graphs and recipe.counts and _has_next_graph(account, cursor):
        _read_graph(account, cursor)
    for row in cursor.take():
        account.skip(row)
    account.unseen = cursor.unseen
    if declared and not cursor.unseen:
        _compare(account, "graph", declared["g"], len(account.drafts))
    return account


def _body(account: Account, rows: Iterable[Row], last: int) -> Iterator[Row]:
    recipe = account.recipe
    for row in rows:
        if recipe.skip < row.line <= last and not (recipe.headings and row.is_wordy):
            yield row
        else:
            account.skip(row)


def _has_next_graph(account: Account, cursor: Cursor) -> bool:
    """Contests end their input with a row of zeros."""
    following = cursor.ahead(2)
    if len(account.drafts) == MOST_GRAPHS and following:
        raise Broken(following[0].line, f"a text may hold {MOST_GRAPHS:,} graphs at most")
    return bool(following[1:]) and not account.faults and not account.shortfalls


def _read_graph(account: Account, cursor: Cursor) -> None:
    recipe, wanted = account.recipe, account.recipe.counts.replace(",", "").replace("k", "")
    account.drafts.append(draft := Draft())
    counts = _counts(account, cursor, wanted[:1] if recipe.listed > 1 and _lists_next(cursor) else wanted)
    while "k" in recipe.counts and [is_whole(str(row)) for row in cursor.ahead(1)] == [True]:
        account.skip([*cursor.take(1)][-1])
    listed = _listed(account, [row for row in cursor.take(recipe.listed) if row.cells])
    counts |= _counts(account, cursor, wanted[1:] if len(counts) == 1 else "")
    if not account.width and (first_rows := cursor.ahead(100)):
        widths = Counter(len(row.cells) for row in first_rows)
        account.first_row = first_rows[0]
        account.width = max(widths, key=lambda width: (widths[width], width))
    per_row = "m" if recipe.shape == "edges" else "n"
    rows = _own_rows(cursor, counts[per_row][0]) if recipe.graphs and per_row in counts else cursor.take()
    if recipe.shape == "matrix":
        read_matrix(account, rows, listed)
    else:
        ROW_READERS[recipe.shape](account, rows)
        _join_listed(draft, [*filter(None, listed)], is_one_row=recipe.listed == 1)
    if recipe.merge:
        draft.merge(same_vertices(list(map(str, draft.index)), recipe.merge))
    if not (cursor.unseen and recipe.graphs):
        _check_counts(account, counts, cursor.unseen)


def _own_rows(cursor: Cursor, number: int) -> Iterator[Row]:
    """Past a sample's gap, nothing tells where the next graph starts."""
    yield from cursor.take(number)
    if cursor.unseen:
        yield from (row for row in cursor.take() if len(row.cells) > 1)


def _lists_next(cursor: Cursor) -> bool:
    """Whether the vertices stand between n and m."""
    are_whole = [is_whole(str(row)) for row in cursor.ahead(3)]
    return len(are_whole) == 3 and are_whole[0] and are_whole[1:] != [True, False]


def _counts(account: Account, cursor: Cursor, letters: str) -> Counts:
    """They may share a row or have one each. A number after them agrees with nothing."""
    counts: Counts = {}
    while letters and (following := cursor.ahead(1)):
        row = following[0]
        if not (numbers := row.numbers()):
            account.object_to(Broken(row.line, f"expected a count, but found {quoted(row)}"))
            break
        counts |= {name: (number, row.line) for name, number in zip(letters, numbers, strict=False)}
        has_words = len(str(row).split()) > len(numbers)
        account.spare_counts += len(numbers[len(letters) :]) + has_words
        account.note(row, COUNT * len(row.cells))
        letters = letters[len(numbers) :]
        list(cursor.take(1))
    return counts


def _listed(account: Account, rows: list[Row]) -> list[str]:
    """One row lists all vertices. Of several, each starts with one, and may go on with its position."""
    names = []
    tag = int(len(rows) > 1 and len({row.cells[0] for row in rows}) == 1)  # as in “node a”
    for row in rows:
        cells = row.cells[tag:] or [""]
        if len(rows) == 1 or ("space" in account.recipe.split and not any(map(is_number, cells))):
            own = cells if len(rows) == 1 else [" ".join(cells)]
            account.note(Row(row.line, row.cells[:tag] + own), IGNORED * tag + LISTED * len(own))
            names += own
            continue
        is_placed = len(cells) > 2 and all(map(is_number, cells[1:3]))
        account.note(row, IGNORED * tag + LISTED + (2 * POSITION if is_placed else ""))
        names.append(cells[0])
        if is_placed:
            account.draft.place(cells[0], cells[1], cells[2], upwards=True)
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
        draft.declare(listed)
    else:
        draft.put_first(listed)


def _check_counts(account: Account, counts: Counts, unseen: int) -> None:
    """A list of neighbors may count each edge once or twice. Of a sample, only its rows can be counted."""
    draft, has_edge_rows = account.draft, account.recipe.shape == "edges"
    if "n" in counts:
        found = _vertices_with_unnamed(account, *counts["n"], is_partial=bool(unseen))
        if unseen and found < counts["n"][0] and not _numbers_of_vertices(account):
            account.unnamed, found = counts["n"][0] - found, counts["n"][0]
        _compare(account, "vertex", counts["n"], found)
    if "m" in counts and unseen and not has_edge_rows:
        account.counts.append((counts["m"][0], -1))
    elif "m" in counts:
        m, listed = counts["m"][0], draft.listed + unseen
        agrees = m == listed or m == draft.size() or (m == 2 * draft.size() and not has_edge_rows)
        _compare(account, "edge", counts["m"], m if agrees else listed if has_edge_rows else draft.size())


def _numbers_of_vertices(account: Account) -> set[int]:
    """Those that the rows name, if all names are different whole numbers."""
    names = list(map(str, account.draft.index))
    are_numbers = account.recipe.shape not in ("numbered", "matrix") and all(map(is_whole, names))
    return numbers if are_numbers and len(numbers := set(map(int, names))) == len(names) else set()


def _vertices_with_unnamed(account: Account, n: int, line: int, is_partial: bool) -> int:
    """Numbered vertices that no row names are isolated."""
    draft, numbers = account.draft, _numbers_of_vertices(account)
    first = min([1, *numbers])
    if not numbers or max(numbers) >= first + n:
        return len(draft.index)
    account.unnamed += n - (1 + max(numbers) - first if is_partial else len(numbers))
    if not account.is_sample:
        check_size(vertices=n, line=line)
        draft.merge({name: str(int(str(name))) for name in draft.index})
        numbered = list(map(str, range(first, first + n)))
        written = next((row.cell(1) for row, _ in account.rows if row.line == line), "")
        is_contest = account.recipe.format == "counted edge list" and " " not in written
        draft.put_first(numbered if is_contest else [*draft.index, *numbered])
    return n


def _compare(account: Account, noun: str, declared: tuple[int, int], found: int) -> None:
    number, line = declared
    account.counts.append((number, found))
    if found < number and noun == "edge" and account.recipe.shape == "edges":
        account.shortfalls.append(Broken(line, f"this declares {count(number, noun)}, but {found:,} follow"))
    elif found != number:
        (account.doubts if noun == "graph" else account.draft.guesses).append(
            f"Line {line} declares {count(number, noun)}, but the text has {found:,}."
        )

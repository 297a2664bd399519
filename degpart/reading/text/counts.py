"""Reads the counts above a graph, such as “5 7” for n and m, and compares them with what follows.

A sample of a text hides most of its rows, so against a sample only their number can be checked.
"""

from typing import NamedTuple

from ...wording import count, quoted
from ..numbers import is_whole
from ..refusals import ReadError, check_size
from .cursor import RowCursor
from .parse import Parse
from .roles import COUNT


class DeclaredCount(NamedTuple):
    value: int
    line: int


Counts = dict[str, DeclaredCount]
"""The declared counts by their letters: n for vertices, m for edges, g for graphs."""
_UNKNOWN = -1
"""Stands for a count that a sample does not show, and agrees with no declared one."""


def read_counts(parse: Parse, cursor: RowCursor, letters: str) -> Counts:
    """Take one count for each letter from the next rows. Counts may share a row or have one each."""
    counts: Counts = {}
    while letters and (following := cursor.peek(1)):
        row = following[0]
        if not (numbers := row.whole_numbers()):
            parse.add_error(ReadError(row.line, f"expected a count, but found {quoted(row)}"))
            break
        for letter, number in zip(letters, numbers, strict=False):
            counts[letter] = DeclaredCount(number, row.line)
        parse.spare_counts += len(numbers[len(letters) :])
        if len(str(row).split()) > len(numbers):  # The row has words too.
            parse.spare_counts += 1
        parse.record_roles(row, COUNT * len(row.cells))
        letters = letters[len(numbers) :]
        list(cursor.take(1))
    return counts


def check_counts(parse: Parse, counts: Counts, hidden_rows: int) -> None:
    """Compare n and m with the graph that was just read, of which a sample hides `hidden_rows`."""
    if "n" in counts:
        _check_vertex_count(parse, counts["n"], is_partial=bool(hidden_rows))
    if "m" in counts:
        if parse.recipe.shape == "edges":
            _check_edge_rows(parse, counts["m"], hidden_rows)
        elif hidden_rows:
            parse.counts.append((counts["m"].value, _UNKNOWN))
        else:
            _check_listed_edges(parse, counts["m"])


def check_graph_count(parse: Parse, declared: DeclaredCount) -> None:
    parse.counts.append((declared.value, len(parse.drafts)))
    if declared.value != len(parse.drafts):
        parse.doubts.append(_mismatch_warning("graph", declared, len(parse.drafts)))


def _check_edge_rows(parse: Parse, declared: DeclaredCount, hidden_rows: int) -> None:
    """Compare m with an edge list, in which too few edges are an error."""
    m = declared.value
    found = parse.draft.listed_count + hidden_rows
    if m != found and m == parse.draft.simple_edge_count():
        found = m
    if found < m:
        parse.counts.append((m, found))
        cause = f"this declares {count(m, 'edge')}, but {found:,} follow"
        parse.missing_edge_errors.append(ReadError(declared.line, cause))
    else:
        _compare(parse, "edge", declared, found)


def _check_listed_edges(parse: Parse, declared: DeclaredCount) -> None:
    """Compare m with any shape other than an edge list. Such a text may count each edge once or twice."""
    m = declared.value
    found = parse.draft.simple_edge_count()
    _compare(parse, "edge", declared, m if m in (parse.draft.listed_count, 2 * found) else found)


def _check_vertex_count(parse: Parse, declared: DeclaredCount, is_partial: bool) -> None:
    """Compare n with the vertices. If they are numbered within 1…n or 0…n − 1, the others are isolated."""
    n = declared.value
    found = len(parse.draft.index)
    numbers = _vertex_numbers(parse)
    first = min([1, *numbers])
    if numbers and max(numbers) < first + n:
        named = 1 + max(numbers) - first if is_partial else len(numbers)
        parse.unnamed_vertices += n - named
        if not parse.is_sample:
            _add_unnamed_vertices(parse, declared, first)
        found = n
    elif is_partial and found < n and not numbers:  # The hidden rows may name the others.
        parse.unnamed_vertices = n - found
        found = n
    _compare(parse, "vertex", declared, found)


def _vertex_numbers(parse: Parse) -> set[int]:
    """Return the numbers that the rows name, if all names are different whole numbers, and else no number."""
    names = list(map(str, parse.draft.index))
    if parse.recipe.shape in ("numbered", "matrix") or not all(map(is_whole, names)):
        return set()
    numbers = set(map(int, names))
    return numbers if len(numbers) == len(names) else set()


def _add_unnamed_vertices(parse: Parse, declared: DeclaredCount, first: int) -> None:
    """Give the draft all n numbered vertices. In a counted edge list, they also come in numerical order."""
    draft = parse.draft
    (n, line) = declared
    check_size(vertices=n, line=line)
    draft.rename_vertices({name: str(int(str(name))) for name in draft.index})
    numbered = list(map(str, range(first, first + n)))
    first_entry = next((row.cell(1) for row, _ in parse.rows if row.line == line), "")
    has_own_marks = " " in first_entry  # as in “5 7” above “1,2”
    is_contest_input = parse.recipe.format == "counted edge list" and not has_own_marks
    draft.put_first(numbered if is_contest_input else [*draft.index, *numbered])


def _compare(parse: Parse, noun: str, declared: DeclaredCount, found: int) -> None:
    """Record a declared count beside the one found, and warn if they differ."""
    parse.counts.append((declared.value, found))
    if found != declared.value:
        parse.draft.guesses.append(_mismatch_warning(noun, declared, found))


def _mismatch_warning(noun: str, declared: DeclaredCount, found: int) -> str:
    return f"Line {declared.line} declares {count(declared.value, noun)}, but the text has {found:,}."

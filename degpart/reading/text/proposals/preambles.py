"""Proposes the *preamble* of a graph: the titles, counts and list of vertices above its own rows.

Each function takes a recipe and yields variants of it. Among the rows, one without entries may stand for the
many that the sample leaves out, so rows are counted with `total_span`.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import product, takewhile
from typing import NamedTuple

from ...numbers import is_number, is_whole
from ..recipe import Recipe
from ..rows import TextRow, is_tabular, total_span, usual_width
from ..sample import TextSample
from . import FEW_ROWS, Plausibility

_MIN_ROWS = 3
"""Fewer rows are too few for a preamble and a graph, or for a list with one row for each vertex."""
_MAX_LONE_COUNTS = 4
"""At most this many numbers that have a row each are taken as counts."""
_MIN_SHARE_LISTED = 0.75
"""A list of vertices must have more than this share of the names that start the rows below it."""


class Preamble(NamedTuple):
    recipe: Recipe
    rows_below: list[TextRow]
    plausibility: Plausibility = Plausibility.SOUND


def propose_preambles(sample: TextSample, splitting: Recipe) -> Iterator[Preamble]:
    """Yield each preamble that the text may have, when it is split at the marks of `splitting`."""
    title_ends = _possible_title_ends(sample, splitting)
    for headings, skip in product((False, True) if sample.has_headings else (False,), title_ends):
        recipe = splitting._replace(headings=headings, skip=skip)
        rows = [row for row in sample.filled_rows(recipe, with_gap=True) if row.line > skip]
        yield Preamble(recipe, rows)
        if len(rows) >= _MIN_ROWS and rows[0].line != rows[1].line:
            yield from _propose_below_titles(sample, recipe, rows, skips_all_titles=skip == title_ends[-1])


def _possible_title_ends(sample: TextSample, splitting: Recipe) -> list[int]:
    """Return the numbers of lines that may be skipped at the top, starting with 0."""
    if titles := sample.title_rows(splitting):
        return [0, *(row.line for row in titles)]
    rows = sample.filled_rows(splitting)
    has_number_above_table = rows and rows[0].is_lone_number and is_tabular(rows[1:]) and not sample.literal
    return [0, rows[0].line] if has_number_above_table else [0]


def _propose_below_titles(
    sample: TextSample, recipe: Recipe, rows: list[TextRow], skips_all_titles: bool
) -> Iterator[Preamble]:
    """Propose a list of vertices, counts, both, or a further heading at the start of the rows."""
    yield from _propose_vertex_lists(Preamble(recipe, rows), n=0)
    if _starts_with_count(rows[0]) and not sample.literal:
        for preamble in _propose_counts(recipe, rows):
            yield preamble
            yield from _propose_vertex_lists(preamble, n=rows[0].possible_counts()[0])
        yield from _propose_several_graphs(recipe, rows)
    elif skips_all_titles and _may_be_heading(rows[0], rows[1:]):
        yield Preamble(recipe._replace(skip=rows[0].line), rows[1:], Plausibility.HINTED)


def preambles_for_named_format(sample: TextSample, splitting: Recipe) -> Iterator[Preamble]:
    """Yield the header and the counts that a format's name may ask for, though nothing shows them."""
    rows = sample.filled_rows(splitting, with_gap=True)
    header_line = next((row.line for row in rows if len(row.cells) > 1), 0)
    if below := [row for row in rows if row.line > header_line]:
        yield Preamble(splitting._replace(skip=header_line), below, Plausibility.UNEXPLAINED)
        yield Preamble(splitting._replace(counts="n,m"), below, Plausibility.UNEXPLAINED)


def _may_be_heading(first: TextRow, below: list[TextRow]) -> bool:
    """Whether the words of the first row come nowhere else, while each other row shares a name."""
    uses = Counter(cell for row in below for cell in row.cells)
    if first.is_marked_after(1) or any(is_number(cell) or cell in uses for cell in first.cells):
        return False
    return all(len(row.cells) > 1 and any(uses[cell] > 1 for cell in row.cells[:2]) for row in below)


def _starts_with_count(row: TextRow) -> bool:
    counts = row.possible_counts()
    return bool(counts) and counts[0] > 0


def _propose_counts(recipe: Recipe, rows: list[TextRow]) -> Iterator[Preamble]:
    """Yield the ways to take the numbers on top as counts: on one row each, or all on the first row."""
    candidates = rows[:-1][:_MAX_LONE_COUNTS]
    if lone_rows := list(takewhile(lambda row: row.possible_counts() and row.is_lone_number, candidates)):
        numbers = [row.possible_counts()[0] for row in lone_rows]
        for counts in _meanings_of_lone_numbers(numbers, total_span(rows[len(numbers) :])):
            taken = len(numbers) if "k" in counts else len(counts.split(","))
            yield Preamble(recipe._replace(counts=counts), rows[taken:])
    elif plausibility := _plausibility_as_counts(rows[0], rows[1:]):
        for counts in _meanings_of_first_row(rows[0].possible_counts(), total_span(rows[1:])):
            yield Preamble(recipe._replace(counts=counts), rows[1:], plausibility)


def _meanings_of_lone_numbers(numbers: list[int], rows_below: int) -> list[str]:
    """Return the values of the choice `counts` that fit numbers with a row each."""
    starts_with_m = numbers[0] == rows_below
    fits = {
        "n": True,
        "m": starts_with_m,
        "n,m": len(numbers) > 1,
        "m,n": len(numbers) > 1 and starts_with_m,
        "n,k": len(numbers) > 1,
        "n,m,k": len(numbers) > 2,
        "n,n,m": len(numbers) > 2 and numbers[0] == numbers[1],
    }
    return [counts for counts, does_fit in fits.items() if does_fit]


def _meanings_of_first_row(numbers: list[int], rows_below: int) -> list[str]:
    """Return the values of the choice `counts` that fit numbers that share a row."""
    if len(numbers) == 1:
        return ["n"]
    second_is_surely_m = rows_below <= numbers[1] <= 2 * rows_below
    fits = {
        "n": not second_is_surely_m,
        "n,m": True,
        "m,n": numbers[0] == rows_below > FEW_ROWS,
        "n,n,m": len(numbers) > 2 and numbers[0] == numbers[1],
    }
    return [counts for counts, does_fit in fits.items() if does_fit]


def _plausibility_as_counts(row: TextRow, below: list[TextRow]) -> Plausibility | None:
    """Rate whether a first row of several entries holds counts. None means that it does not."""
    if not is_whole(row.cells[0]):
        is_like_next_row = row.kinds() == below[0].kinds()
        are_tagged = below[0].cell(1) == below[1].cell(1)  # as “e 1 2” and “e 2 3” below “p 5 7”
        return Plausibility.SOUND if are_tagged or not is_like_next_row else None
    ends = [other.whole_numbers()[:2] for other in below if other.cells]
    if len(row.cells) < usual_width(below) or not any(ends):
        return Plausibility.SOUND
    return _plausibility_among_edges(row.possible_counts(), below, ends)


def _plausibility_among_edges(
    counts: list[int], below: list[TextRow], ends: list[list[int]]
) -> Plausibility | None:
    """Rate counts that look just like the numbered edges below them, by their values alone.

    `ends` holds the first two numbers of each row below.
    """
    largest = max(max(pair, default=0) for pair in ends)
    row_count = total_span(below)
    first, last = counts[0], counts[-1]
    # As an edge, the row would name a vertex well beyond all others. As m, that number is at least half met.
    if largest <= first < last - 1 and row_count < last <= 2 * row_count:
        return Plausibility.SOUND
    is_out_of_order = largest <= first and len(ends) > 2 and ends == sorted(ends)
    n = max(first, last) if first == row_count else first
    counts_the_rows = largest <= n and not {row_count, _rows_above_footer(below)}.isdisjoint(counts)
    return Plausibility.HINTED if is_out_of_order or counts_the_rows else None


def _rows_above_footer(rows: list[TextRow]) -> int:
    """Count the rows up to the first that has an unusual width."""
    width = usual_width(rows)
    return total_span(list(takewhile(lambda row: len(row.cells) in (0, width), rows)))


def _propose_several_graphs(recipe: Recipe, rows: list[TextRow]) -> Iterator[Preamble]:
    """Propose several graphs: if each one's counts lead to the next, or if their number stands above them."""
    starts = _graph_starts(rows)
    are_counts_narrower = len(rows[0].cells) < usual_width(rows)
    if len(starts) > 2 and (are_counts_narrower or starts[-1] == len(rows)):
        plausibility = Plausibility.SOUND if are_counts_narrower else Plausibility.HINTED
        yield _first_of_several(recipe._replace(graphs="uncounted"), rows, plausibility)
    if rows[0].is_lone_number and _starts_with_count(rows[1]):
        yield _first_of_several(recipe._replace(graphs="counted"), rows[1:], Plausibility.SOUND)


def _graph_starts(rows: list[TextRow]) -> list[int]:
    """Return the index of each row of counts, where its last count is its graph's number of rows.

    The last index is where the last graph ends.
    """
    starts = [0]
    count_width = len(rows[0].possible_counts())
    while starts[-1] < len(rows) and len(counts := rows[starts[-1]].possible_counts()) == count_width:
        starts.append(starts[-1] + 1 + counts[-1])
    return starts


def _first_of_several(recipe: Recipe, rows: list[TextRow], plausibility: Plausibility) -> Preamble:
    """Return the preamble of the first graph, whose counts are the first of the rows."""
    counts = rows[0].possible_counts()
    recipe = recipe._replace(counts="n,m" if len(counts) > 1 else "n")
    return Preamble(recipe, rows[1 : 1 + counts[-1]], plausibility)


def _propose_vertex_lists(preamble: Preamble, n: int) -> Iterator[Preamble]:
    """Yield the preamble extended by a list of the vertices. `n` is their declared number, or 0."""
    recipe, rows, plausibility = preamble
    if len(rows) < _MIN_ROWS:
        return
    is_tagged = rows[0].cell(1) == rows[2].cell(1) != rows[-1].cell(1)  # “node a”, and later “edge a b”
    names = [row.cell(2 if is_tagged else 1) for row in rows]
    if _first_row_lists_vertices(rows, names):
        yield Preamble(recipe._replace(listed=1), rows[1:], plausibility)
    first_repeat = next((at for at, name in enumerate(names) if name in names[:at]), 0)
    for length in {n, first_repeat} & {*range(_MIN_ROWS, len(rows))}:
        if extended := _with_row_for_each_vertex(preamble, names, length):
            yield extended


def _first_row_lists_vertices(rows: list[TextRow], names: list[str]) -> bool:
    """Whether the first row is the longest, and lists the `names` that start the others."""
    is_longest = len(rows[0].cells) > max(len(row.cells) for row in rows[1:])
    may_be_neighbors = names[0] not in names[1:] and is_whole(names[0]) == is_whole(names[1])
    return is_longest and not may_be_neighbors and _is_list_of(rows[0].cells, names[1:])


def _with_row_for_each_vertex(preamble: Preamble, names: list[str], length: int) -> Preamble | None:
    """Extend the preamble by `length` rows, if their `names` are the vertices and the next row differs."""
    recipe, rows, plausibility = preamble
    last, following = rows[length - 1], rows[length]
    is_set_off = following.line > last.line + 1
    if following.kinds() in (last.kinds(), rows[0].kinds()) and not is_set_off:
        return None
    recipe = recipe._replace(listed=length)
    start = length
    if recipe.counts == "n" and following.is_lone_number:  # The list stands between n and m.
        recipe = recipe._replace(counts="n,m")
        start = length + 1
    return (
        Preamble(recipe, rows[start:], plausibility) if _is_list_of(names[:length], names[start:]) else None
    )


def _is_list_of(listed: list[str], used: list[str]) -> bool:
    """Whether the list has most of the names that are used below it, or those are places in it."""
    known = set(listed)
    if len(known) < len(listed) or len(listed) > 2 * len(used):
        return False
    if not any(map(is_whole, listed)):
        known.update(map(str, range(len(listed) + 1)))
    return sum(name in known for name in used) > _MIN_SHARE_LISTED * len(used)

"""What may stand above the graph's own rows: titles, counts, and a list of the vertices."""

from collections import Counter
from collections.abc import Iterator
from itertools import product, takewhile
from typing import NamedTuple

from ...numbers import is_number, is_whole
from ..recipe import Recipe
from ..rows import TextRow, is_tabular, usual_width
from ..sample import TextSample
from . import FEW_ROWS, Plausibility


class Preamble(NamedTuple):
    recipe: Recipe
    rows_below: list[TextRow]
    plausibility: Plausibility = Plausibility.SOUND


def propose_preambles(sample: TextSample, way: Recipe) -> Iterator[Preamble]:
    rows = sample.filled_rows(way)
    has_number_above_table = rows and is_whole(str(rows[0])) and is_tabular(rows[1:]) and not sample.literal
    title_ends = [0, *(row.line for row in sample.title_rows(way) or rows[: bool(has_number_above_table)])]
    for headings, skip in product({False, sample.has_headings}, title_ends):
        recipe = way._replace(headings=headings, skip=skip)
        rows = [row for row in sample.filled_rows(recipe, with_gap=True) if row.line > skip]
        yield Preamble(recipe, rows)
        if len(rows) < 3 or rows[0].line == rows[1].line:
            continue
        yield from _propose_vertex_lists(Preamble(recipe, rows), n=0)
        if any(rows[0].possible_counts()[:1]) and not sample.literal:
            for top in _propose_counts(recipe, rows):
                yield from (top, *_propose_vertex_lists(top, n=rows[0].possible_counts()[0]))
            yield from _propose_several_graphs(recipe, rows)
        elif skip == title_ends[-1] and _may_be_heading(rows[0], rows[1:]):
            yield Preamble(recipe._replace(skip=rows[0].line), rows[1:], Plausibility.HINTED)


def preambles_for_named_format(sample: TextSample, way: Recipe) -> Iterator[Preamble]:
    """The header and the counts that the name of a format may tell of."""
    rows = sample.filled_rows(way, with_gap=True)
    header = next((row.line for row in rows if row.cells[1:]), 0)
    if below := [row for row in rows if row.line > header]:
        yield Preamble(way._replace(skip=header), below, Plausibility.UNEXPLAINED)
        yield Preamble(way._replace(counts="n,m"), below, Plausibility.UNEXPLAINED)


def _may_be_heading(first: TextRow, below: list[TextRow]) -> bool:
    """Whether the words of the first row come nowhere else, while each other row shares a name."""
    uses = Counter(cell for row in below for cell in row.cells)
    if first.is_marked_after(1) or any(is_number(cell) or cell in uses for cell in first.cells):
        return False
    return all(row.cells[1:] and any(uses[cell] > 1 for cell in row.cells[:2]) for row in below)


def _propose_counts(recipe: Recipe, rows: list[TextRow]) -> Iterator[Preamble]:
    """The ways to take the numbers on top as counts: on one row, or on one row each."""
    lone = len([*takewhile(lambda row: row.possible_counts() and is_whole(str(row)), rows[:-1][:4])])
    numbers, below = (
        [number for row in rows[: lone or 1] for number in row.possible_counts()],
        rows[lone or 1 :],
    )
    if (plausibility := Plausibility.SOUND if lone else _plausibility_as_counts(rows[0], below)) is None:
        return
    length = sum(row.span for row in below)
    starts_with_m = numbers[0] == length and (lone > 0 or length > FEW_ROWS)
    allowed = {
        "n": lone > 0 or not any(length <= m <= 2 * length for m in numbers[1:2]),
        "m": lone > 0 and starts_with_m,
        "n,m": len(numbers) > 1,
        "m,n": len(numbers) > 1 and starts_with_m,
        "n,k": lone > 1,
        "n,m,k": lone > 2,
        "n,n,m": len(numbers) > 2 and numbers[0] == numbers[1],
    }
    for counts in filter(allowed.get, allowed):
        taken = lone if "k" in counts else min(lone or 1, len(counts.split(",")))
        yield Preamble(recipe._replace(counts=counts), rows[taken:], plausibility)


def _plausibility_as_counts(row: TextRow, below: list[TextRow]) -> Plausibility | None:
    """How sure it is that a first row of several entries holds counts, if it may at all."""
    counts, width = row.possible_counts(), usual_width(below)
    ends = [other.whole_numbers()[:2] for other in below if other.cells]
    if not is_whole(row.cells[0]) and row.kinds() == below[0].kinds():
        return Plausibility.SOUND if below[0].cell(1) == below[1].cell(1) else None  # “p 5 7” above “e 1 2”
    if len(row.cells) < width or not any(ends) or not is_whole(row.cells[0]):
        return Plausibility.SOUND
    largest, length = max(max(pair, default=0) for pair in ends), sum(other.span for other in below)
    above_footer = sum(other.span for other in takewhile(lambda own: len(own.cells) in (0, width), below))
    is_cut_short = largest <= counts[0] < counts[-1] - 1 and length < counts[-1] <= 2 * length
    is_out_of_order = largest <= counts[0] and len(ends) > 2 and ends == sorted(ends)
    n = counts[-1] if counts[0] == length else counts[0]
    counts_the_rows = largest <= max(n, counts[0]) and not {length, above_footer}.isdisjoint(counts)
    return (
        Plausibility.SOUND
        if is_cut_short
        else Plausibility.HINTED
        if is_out_of_order or counts_the_rows
        else None
    )


def _propose_several_graphs(recipe: Recipe, rows: list[TextRow]) -> Iterator[Preamble]:
    """The first of several graphs: below their number, or if their counts lead from one to the next."""
    has_number = is_whole(str(rows[0])) and any(rows[1].possible_counts()[:1])
    for graphs, own in {"uncounted": rows, "counted": rows[1:] if has_number else []}.items():
        starts = [0]
        while starts[-1] < len(own) and len(counts := own[starts[-1]].possible_counts()) == len(
            own[0].possible_counts()
        ):
            starts.append(starts[-1] + 1 + counts[-1])
        is_sure = own and (graphs == "counted" or len(own[0].cells) < usual_width(own))
        if (is_sure or starts[-1] == len(own)) and len(starts) > 1 + (graphs == "uncounted"):
            several = recipe._replace(graphs=graphs, counts="n,m" if own[0].possible_counts()[1:] else "n")
            yield Preamble(
                several, own[1 : starts[1]], Plausibility.SOUND if is_sure else Plausibility.HINTED
            )


def _propose_vertex_lists(top: Preamble, n: int) -> Iterator[Preamble]:
    """The ways to list the vertices first: on one long row, or on one each until a row is unlike the last."""
    recipe, rows, plausibility = top
    if len(rows) < 3:
        return
    is_tagged = rows[0].cell(1) == rows[2].cell(1) != rows[-1].cell(1)  # “node a”, and later “edge a b”
    names = [row.cell(2 if is_tagged else 1) for row in rows]
    is_long = len(rows[0].cells) > max(len(row.cells) for row in rows[1:])
    may_be_neighbors = names[0] not in names[1:] and is_whole(names[0]) == is_whole(names[1])
    if is_long and not may_be_neighbors and _is_list_of(rows[0].cells, names[1:]):
        yield Preamble(recipe._replace(listed=1), rows[1:], plausibility)
    first_repeat = next((at for at, name in enumerate(names) if name in names[:at]), 0)
    for at in {n, first_repeat} & {*range(3, len(rows))}:
        above, row = rows[at - 1 : at + 1]
        is_unlike = row.kinds() not in (above.kinds(), rows[0].kinds()) or row.line > above.line + 1
        has_m = recipe.counts == "n" and is_whole(str(row))
        if is_unlike and _is_list_of(names[:at], names[at + has_m :]):
            listed = recipe._replace(listed=at, counts="n,m" if has_m else recipe.counts)
            yield Preamble(listed, rows[at + has_m :], plausibility)


def _is_list_of(listed: list[str], used: list[str]) -> bool:
    """Whether the list has most of the names that are used below it, or those are places in it."""
    places = () if any(map(is_whole, listed)) else map(str, range(len(listed) + 1))
    known = sum(map({*listed, *places}.__contains__, used))
    return len(set(listed)) == len(listed) <= 2 * len(used) and known > 0.75 * len(used)

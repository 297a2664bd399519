"""What may stand above the graph's own rows: titles, counts, and a list of the vertices."""

from collections import Counter
from collections.abc import Iterator
from itertools import product, takewhile
from typing import NamedTuple

from ...numbers import is_number, is_whole
from ..recipe import Recipe
from ..sample import Sample
from ..splitting import Row, is_even, usual_width
from . import FEW_ROWS, Standing


class Top(NamedTuple):
    recipe: Recipe
    rows_below: list[Row]
    standing: Standing = Standing.SOUND


def tops(sample: Sample, way: Recipe) -> Iterator[Top]:
    rows = sample.filled(way)
    has_number_above_table = rows and is_whole(str(rows[0])) and is_even(rows[1:]) and not sample.literal
    title_ends = [0, *(row.line for row in sample.titles(way) or rows[: bool(has_number_above_table)])]
    for headings, skip in product({False, sample.has_headings}, title_ends):
        recipe = way._replace(headings=headings, skip=skip)
        rows = [row for row in sample.filled(recipe, gap=True) if row.line > skip]
        yield Top(recipe, rows)
        if len(rows) < 3 or rows[0].line == rows[1].line:
            continue
        yield from _listings(Top(recipe, rows), n=0)
        if any(rows[0].counts()[:1]) and not sample.literal:
            for top in _counted(recipe, rows):
                yield from (top, *_listings(top, n=rows[0].counts()[0]))
            yield from _several_graphs(recipe, rows)
        elif skip == title_ends[-1] and _may_be_heading(rows[0], rows[1:]):
            yield Top(recipe._replace(skip=rows[0].line), rows[1:], Standing.HINTED)


def named_tops(sample: Sample, way: Recipe) -> Iterator[Top]:
    """The header and the counts that the name of a format may tell of."""
    rows = sample.filled(way, gap=True)
    header = next((row.line for row in rows if row.cells[1:]), 0)
    if below := [row for row in rows if row.line > header]:
        yield Top(way._replace(skip=header), below, Standing.UNEXPLAINED)
        yield Top(way._replace(counts="n,m"), below, Standing.UNEXPLAINED)


def _may_be_heading(first: Row, below: list[Row]) -> bool:
    """Whether the words of the first row come nowhere else, while each other row shares a name."""
    uses = Counter(cell for row in below for cell in row.cells)
    if first.is_marked_after(1) or any(is_number(cell) or cell in uses for cell in first.cells):
        return False
    return all(row.cells[1:] and any(uses[cell] > 1 for cell in row.cells[:2]) for row in below)


def _counted(recipe: Recipe, rows: list[Row]) -> Iterator[Top]:
    """The ways to take the numbers on top as counts: on one row, or on one row each."""
    lone = len([*takewhile(lambda row: row.counts() and is_whole(str(row)), rows[:-1][:4])])
    numbers, below = [number for row in rows[: lone or 1] for number in row.counts()], rows[lone or 1 :]
    if (standing := Standing.SOUND if lone else _standing_as_counts(rows[0], below)) is None:
        return
    length = sum(row.times for row in below)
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
        yield Top(recipe._replace(counts=counts), rows[taken:], standing)


def _standing_as_counts(row: Row, below: list[Row]) -> Standing | None:
    """How sure it is that a first row of several entries holds counts, if it may at all."""
    counts, width = row.counts(), usual_width(below)
    ends = [other.numbers()[:2] for other in below if other.cells]
    if not is_whole(row.cells[0]) and row.kinds() == below[0].kinds():
        return Standing.SOUND if below[0].cell(1) == below[1].cell(1) else None  # “p 5 7” above “e 1 2”
    if len(row.cells) < width or not any(ends) or not is_whole(row.cells[0]):
        return Standing.SOUND
    largest, length = max(max(pair, default=0) for pair in ends), sum(other.times for other in below)
    above_footer = sum(other.times for other in takewhile(lambda own: len(own.cells) in (0, width), below))
    is_cut_short = largest <= counts[0] < counts[-1] - 1 and length < counts[-1] <= 2 * length
    is_out_of_order = largest <= counts[0] and len(ends) > 2 and ends == sorted(ends)
    n = counts[-1] if counts[0] == length else counts[0]
    counts_the_rows = largest <= max(n, counts[0]) and not {length, above_footer}.isdisjoint(counts)
    return Standing.SOUND if is_cut_short else Standing.HINTED if is_out_of_order or counts_the_rows else None


def _several_graphs(recipe: Recipe, rows: list[Row]) -> Iterator[Top]:
    """The first of several graphs: below their number, or if their counts lead from one to the next."""
    has_number = is_whole(str(rows[0])) and any(rows[1].counts()[:1])
    for graphs, own in {"uncounted": rows, "counted": rows[1:] if has_number else []}.items():
        starts = [0]
        while starts[-1] < len(own) and len(counts := own[starts[-1]].counts()) == len(own[0].counts()):
            starts.append(starts[-1] + 1 + counts[-1])
        is_sure = own and (graphs == "counted" or len(own[0].cells) < usual_width(own))
        if (is_sure or starts[-1] == len(own)) and len(starts) > 1 + (graphs == "uncounted"):
            several = recipe._replace(graphs=graphs, counts="n,m" if own[0].counts()[1:] else "n")
            yield Top(several, own[1 : starts[1]], Standing.SOUND if is_sure else Standing.HINTED)


def _listings(top: Top, n: int) -> Iterator[Top]:
    """The ways to list the vertices first: on one long row, or on one each until a row is unlike the last."""
    recipe, rows, standing = top
    if len(rows) < 3:
        return
    is_tagged = rows[0].cell(1) == rows[2].cell(1) != rows[-1].cell(1)  # “node a”, and later “edge a b”
    names = [row.cell(2 if is_tagged else 1) for row in rows]
    is_long = len(rows[0].cells) > max(len(row.cells) for row in rows[1:])
    may_be_neighbors = names[0] not in names[1:] and is_whole(names[0]) == is_whole(names[1])
    if is_long and not may_be_neighbors and _is_list_of(rows[0].cells, names[1:]):
        yield Top(recipe._replace(listed=1), rows[1:], standing)
    first_repeat = next((at for at, name in enumerate(names) if name in names[:at]), 0)
    for at in {n, first_repeat} & {*range(3, len(rows))}:
        above, row = rows[at - 1 : at + 1]
        is_unlike = row.kinds() not in (above.kinds(), rows[0].kinds()) or row.line > above.line + 1
        has_m = recipe.counts == "n" and is_whole(str(row))
        if is_unlike and _is_list_of(names[:at], names[at + has_m :]):
            listed = recipe._replace(listed=at, counts="n,m" if has_m else recipe.counts)
            yield Top(listed, rows[at + has_m :], standing)


def _is_list_of(listed: list[str], used: list[str]) -> bool:
    """Whether the list has most of the names that are used below it, or those are places in it."""
    places = () if any(map(is_whole, listed)) else map(str, range(len(listed) + 1))
    known = sum(map({*listed, *places}.__contains__, used))
    return len(set(listed)) == len(listed) <= 2 * len(used) and known > 0.75 * len(used)

"""What may stand above the graph's own rows: titles, counts, and a list of the vertices."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise, product

from ...numbers import is_number, is_whole
from ..account import Account
from ..coding import is_index
from ..names import is_sentence
from ..recipe import COUNTS, Recipe
from ..sample import Sample, usual_width
from ..splitting import Row

MOST_TITLE_ROWS = 12
FEW_EDGES = 30
"""In a longer list, the first edge fits as n and a wrong m too often to be doubted."""


def title_ends(sample: Sample, recipe: Recipe) -> list[int]:
    """The lines up to which titles may reach. Their words are found nowhere else, or they are short."""
    rows = [] if sample.literal or is_index(sample.some_lines[:5]) else sample.filled(recipe)
    uses, width, ends = Counter(cell for row in rows for cell in set(row.cells)), usual_width(rows), [0]
    for row, below in pairwise(rows[: MOST_TITLE_ROWS + 1]):
        words = [cell for cell in row.cells[:3] if cell and not is_number(cell)]
        is_new = 2 * sum(uses[word] == 1 for word in words) > len(words)
        is_count = not words and _is_unmarked(row) and len(ends) < 4 and len(row.cells) < max(2, width)
        if row.line == below.line or not (is_new or is_count or is_sentence(str(row))):
            break
        ends.append(row.line)
    are_all_new = len(ends) > min(MOST_TITLE_ROWS, 2 * len(rows) // 3 + 1, len(rows) - 1)
    return ends[:2] if are_all_new else ends


def _is_unmarked(row: Row) -> bool:
    """“7:” is a vertex without neighbors, and no count."""
    return not row.missing and all(mark.strip() in ("", ",") for mark in row.marks)


def tops(sample: Sample, account: Account) -> Iterator[Recipe]:
    bare = account.recipe._replace(counts="", graphs="", listed=min(0, account.recipe.listed))
    for first, headings in product(
        (0, 1) if bare.shape == "numbered" else (1,), {False, sample.has_headings}
    ):
        ends = title_ends(sample, recipe := bare._replace(first=first, headings=headings))
        for skip in ends:
            rows = [row for row in sample.filled(recipe, gap=True) if row.line > skip]
            if rows and (skip in ends[:2] + ends[-2:] or rows[0].numbers()):
                yield from _below_titles(recipe._replace(skip=skip), rows)


def _below_titles(recipe: Recipe, rows: list[Row]) -> Iterator[Recipe]:
    yield from (recipe, *_listings(recipe, rows))
    if not _may_be_counts(recipe, rows):
        return
    lone = next((at for at, row in enumerate(rows[:5]) if not is_whole(str(row))), 0)
    numbers = [number for row in rows[: lone or 1] for number in row.numbers()]
    for counts in COUNTS:
        letters = counts.split(",")
        taken = lone if "k" in letters else min(lone or 1, len(letters))
        has_room = len(letters) <= (lone if "k" in letters else len(numbers))
        is_square = counts != "n,n,m" or numbers[:1] == numbers[1:2]
        if (
            has_room
            and is_square
            and _may_agree(recipe, dict(zip(letters, numbers, strict=False)), rows, lone or 1)
        ):
            yield (counted := recipe._replace(counts=counts))
            yield from _listings(counted, rows[taken:], numbers[0])
    yield from _several_graphs(recipe, rows, numbers)


def _is_like_the_rest(recipe: Recipe, rows: list[Row]) -> bool:
    return len(rows[0].cells) > 1 and (recipe.shape != "edges" or len(rows[0].cells) == len(rows[-1].cells))


def _may_be_counts(recipe: Recipe, rows: list[Row]) -> bool:
    """A few numbers on a line of their own, perhaps with a word."""
    if (
        len(rows) < 2
        or rows[0].line == rows[1].line
        or "literal" in recipe.split
        or not _is_unmarked(rows[0])
    ):
        return False
    words = re.split(r"[\s,;]+|(?<=\w) ?[:=] ?(?=\d)", str(rows[0]))
    others = len(words) - sum(map(is_whole, words))
    return any(rows[0].numbers()[:1]) and len(words) < 5 and others <= (not _is_like_the_rest(recipe, rows))


def _may_agree(recipe: Recipe, counts: dict[str, int], rows: list[Row], taken: int) -> bool:
    """A row that looks like the rest counts only if it comes close to the truth."""
    n, m, length = counts.get("n", 0), counts.get("m"), sum(row.times for row in rows) - taken
    is_plain = not _is_like_the_rest(recipe, rows)
    if m == length or recipe.shape != "edges":
        return m == length or is_plain or length - 3 <= n <= 2 * length
    largest = max((number for row in rows[1:] for number in row.numbers()[:2]), default=0)
    if m is None:
        is_whole_text, is_no_m = length == len(rows) - 1, 2 * rows[0].numbers()[-1] < length
        return is_plain or (is_whole_text and is_no_m and largest in (n - 1, n))
    is_near = next(iter(counts)) == "n" and length <= 2 * m <= 2 * n * n
    return is_near and (is_plain or (largest <= n and (m > n or length < FEW_EDGES)))


def _several_graphs(recipe: Recipe, rows: list[Row], numbers: list[int]) -> Iterator[Recipe]:
    has_edge_rows, length = recipe.shape == "edges", sum(row.times for row in rows)
    recipe = recipe._replace(counts="n,m" if has_edge_rows else "n")
    own = next(iter(numbers[has_edge_rows:]), 0)
    leaves_rows = 0 < own < length - 3 and (own >= len(rows) - 2 or any(rows[own + 1].numbers()))
    if leaves_rows and (not _is_like_the_rest(recipe, rows) or _counts_reach_the_end(rows)):
        yield recipe._replace(graphs="uncounted")
    if is_whole(str(rows[0])) and _may_be_counts(recipe, rows[1:]) and numbers[0] < length:
        yield recipe._replace(graphs="counted")


def _counts_reach_the_end(rows: list[Row]) -> bool:
    """Whether each row “n m” is followed by m edges and then by the next, to the end of the text."""
    at = 0
    while at < len(rows) and (m := rows[at].numbers()[1:2]):
        at += 1 + m[0]
    return at == len(rows)


def _listings(recipe: Recipe, rows: list[Row], n: int = 0) -> Iterator[Recipe]:
    """The vertices may be listed first: on one row, or on one each until a row is unlike the one above."""
    if recipe.listed or len(rows) < 2:
        return
    first, width = [*filter(None, rows[0].cells)], len(rows[-1].cells)
    fewest = {"matrix": max(2, width - 2), "neighbors": 3}.get(recipe.shape, max(3, width + 1))
    if len(set(first)) == len(first) >= fewest and len({*map(str.strip, rows[0].marks)}) < 2:
        yield recipe._replace(listed=1)
    seen, is_tagged = set(), recipe.vertex > 1 and rows[0].cell(1) == rows[1].cell(1)  # “node a”, “edge a b”
    for at, (above, row) in enumerate(pairwise(rows), 1):
        seen.add(above.cell(1))
        if (row.cell(1) in seen) != is_tagged or at == n:
            is_unlike = is_tagged or row.kinds() != above.kinds() or row.line > above.line + 1
            has_m = recipe.counts == "n" and is_whole(str(row))
            if is_unlike and at > 2 and (row.cells or at == n) and row.line > above.line:
                yield recipe._replace(listed=at, counts="n,m" if has_m else recipe.counts)
            return

"""Where entries and rows may end."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import combinations, product

from ...end_headings import named_ends
from ...numbers import is_whole
from ..evidence import bits_as_names
from ..names import NOTHING
from ..recipe import MARKS, Recipe
from ..sample import Sample, is_even, usual_width
from ..splitting import Row, Splitter

MOST_MARKS, MOST_SPLITS = 5, 3
_PLAIN_MARKS = "tab comma semicolon colon bar equals arrow dash hyphen brackets and"
_SIGNS = {
    "space": r"""[\w.)\]"'] +[-\w(\["']""",
    **{mark: MARKS[mark] for mark in _PLAIN_MARKS.split()},
    "quotes": r'"[^",;]*+[,;][^"]*+"(?!\w)',
    **{sign: rf"\w( ?){re.escape(sign)}\1\w" for sign in "/&>*#"},
}
"""How each mark shows in a line."""
_BETWEEN_ROWS = ("space", "gap", "comma", "semicolon", "and", "bar")
_IN_A_NAME = {
    "space": r"(?<=[^\W\d]{2}) (?=[\w(])",
    "comma": r"\w, ?\w",
    "colon": r"\w:+\w",
    "brackets": r"\(.+\)|\[.+]",
    "period": r"\.$",
    "/": r"\w/\w",
}


def splittings(sample: Sample) -> Iterator[Recipe]:
    """The few sets of marks that give the best names, and those that give a table."""
    is_closed = sample.mostly(r"\.$") or re.search(r",.*\.\s*\Z", sample.head[-1000:])
    within = _within_names(sample)
    ways: dict[tuple[str, ...], tuple[float, Recipe]] = {}
    for split, end in product(
        _sets_of_marks(sample, within), [(), ("period",)] if is_closed and "period" not in within else [()]
    ):
        rows = list(Splitter(recipe := sample.evident._replace(split=split, end=end)).rows(sample.excerpt))
        if (cells := tuple(cell for row in rows for cell in row.cells)) not in ways:
            ways[cells] = bits_as_names(recipe, rows), recipe
    for rank, (_, recipe) in enumerate(sorted(ways.values())):
        if rank < MOST_SPLITS or (len(recipe.split) == 1 and _is_table(sample.filled(recipe))):
            yield from (recipe, *_rows_on_a_line(sample, recipe), *_closing_words(sample, recipe))
    if sample.mostly(r"(?<![\d.])[01]{3,}$|^[01]$"):
        yield Recipe(split=("space", "letters"))


def _within_names(sample: Sample) -> set[str]:
    """The marks that both ends have in a table, as in “Doe, A.;Roe, B.” or “(0, 1) (1, 1)”."""
    for between in ("tab", "semicolon", "comma", "bar", "dash", "arrow", "space"):
        rows = sample.filled(Recipe(split=(between,)))[:30] if sample.mostly(_SIGNS[between]) else []
        if rows[1:] and is_even(rows):
            return {
                mark for mark, sign in _IN_A_NAME.items() if 2 * _in_both_ends(sign, rows) > len(rows)
            } - {between}
    return set()


def _in_both_ends(sign: str, rows: list[Row]) -> int:
    counts = ([len(re.findall(sign, row.cell(at))) for at in (1, 2, 3)] for row in rows)
    return sum(first == second > third == 0 for first, second, third in counts)


def _sets_of_marks(sample: Sample, within: set[str]) -> Iterator[tuple[str, ...]]:
    seen = Counter(
        {mark: sample.lines_with(sign) for mark, sign in _SIGNS.items() if mark not in within - {"space"}}
    )
    common = {mark for mark, times in seen.most_common(MOST_MARKS) if times > len(sample.some_lines) // 12}
    marks = [mark for mark in _SIGNS if mark in common] or ["space"]
    some_spaces = [mark for mark in ("gap", "number") if sample.mostly(MARKS[mark])]
    for size in range(1, len(marks) + 1):
        for split in combinations(marks, size):
            if within.isdisjoint(split):
                yield split
            yield from ((mark, *split[1:]) for mark in some_spaces if split[0] == "space")


def _is_table(rows: list[Row]) -> bool:
    return is_even(rows) or any(named_ends(row.cells) for row in rows[:12])


def _rows_on_a_line(sample: Sample, recipe: Recipe) -> Iterator[Recipe]:
    """A mark between entries may rather stand between rows."""
    movable = tuple(mark for mark in recipe.split if mark in _BETWEEN_ROWS)
    ends = [*zip(movable), movable, movable[1:]]
    if recipe.split == ("space",):
        ends.append(("gap",))
    if recipe.split[1:] and sample.has_head_marks:
        ends.append(("head",))
    for end in dict.fromkeys(ends):
        split = tuple(mark for mark in recipe.split if mark not in end)
        other = recipe._replace(split=split, end=recipe.end + end)
        if split and _are_rows(sample.filled(other), len(sample.filled(recipe)), split):
            yield other


def _are_rows(rows: list[Row], lines: int, split: tuple[str, ...]) -> bool:
    """Two words between commas, line after line, are rather a name than an edge."""
    if len(rows) == lines or usual_width(rows) < 2:
        return False
    last = rows[-1].cells[-1]
    is_regular = len(rows) == 2 * lines > 2 or (lines > 10 and last[1:].isalpha())
    are_names = is_regular and split in (("space",), ("comma",)) and not is_whole(last)
    is_torn = len(rows[0].cells) == 1 and rows[0].line == rows[1].line
    return not are_names and not is_torn


def _closing_words(sample: Sample, recipe: Recipe) -> Iterator[Recipe]:
    rows = sample.filled(recipe)
    for word, times in Counter(row.cells[-1] for row in rows if row.cells[1:]).most_common(1):
        rests = (row.cells[row.cells.index(word) :] for row in rows if word in row.cells)
        if word in (*NOTHING, "0") and 2 * times > len(rows) > 1 and all({word} == {*rest} for rest in rests):
            yield recipe._replace(missing=(word,))
    if re.search(r"-1 \d+ \d", sample.head):
        yield recipe._replace(end=("-1",))

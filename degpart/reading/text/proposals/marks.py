"""Where entries and rows may end."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import combinations, dropwhile, product, takewhile

from ...end_headings import find_end_columns
from ...numbers import is_whole
from ..evidence import bits_as_names
from ..names import MISSING_WORDS
from ..recipe import MARKS, SEPARATORS, SYMBOL_MARKS, Recipe
from ..rows import TextRow, is_tabular, usual_width
from ..sample import TextSample
from ..splitting import Splitter
from ..titles import MAX_TITLE_ROWS
from .marks_in_names import marks_within_names

MAX_MARKS, MAX_SPLITS = 5, 3
_PLAIN_MARKS = "tab comma semicolon colon bar equals arrow dash hyphen brackets and"
_SIGNS = {
    "space": r"""[\w.)\]>"'] +[-\w(\[<"']""",
    **{mark: MARKS[mark] for mark in _PLAIN_MARKS.split()},
    "quotes": r'"[^",;]*+[,;][^"]*+"(?!\w)',
    **{sign: rf"\w( ?){re.escape(sign)}\1\w" for sign in SYMBOL_MARKS},
}
"""How each mark shows in a line."""
_BETWEEN_ROWS = ("space", "gap", "comma", "semicolon", "and", "bar")


def propose_splittings(sample: TextSample) -> Iterator[Recipe]:
    """The few sets of marks that give the best names, and those that give a table."""
    is_closed = sample.most_lines_match(r"\.$") or re.search(r",.*\.\s*\Z", sample.head[-1000:])
    within = marks_within_names(sample)
    ways: dict[tuple[str, ...], tuple[float, Recipe]] = {}
    ends = [(), ("period",)] if is_closed and "period" not in within else [()]
    for split, end in product(_sets_of_marks(sample, within), ends):
        rows = list(
            Splitter(recipe := sample.base_recipe._replace(split=split, end=end)).rows(sample.excerpt)
        )
        if (cells := tuple(cell for row in rows for cell in row.cells)) not in ways:
            ways[cells] = bits_as_names(recipe, rows), recipe
    for rank, (_, recipe) in enumerate(sorted(ways.values())):
        if rank < MAX_SPLITS or (len(recipe.split) == 1 and _is_table(sample.filled_rows(recipe))):
            yield from (recipe, *_rows_on_a_line(sample, recipe), *_closing_words(sample, recipe))
    if sample.most_lines_match(r"(?<![\d.])[01]{3,}$|^[01]$"):
        yield Recipe(split=("space", "letters"))
    if word := _linking_word(sample):
        for mark in ("comma", "semicolon", "space"):
            if mark == "comma" or sample.count_lines_with(_SIGNS[mark]):
                yield sample.base_recipe._replace(split=(mark,), word=word)


def _linking_word(sample: TextSample) -> tuple[str, ...]:
    """The word that follows the vertex in every row, such as “borders”, or several that stand together."""
    lines = [re.split("[,;\t]", line)[0].replace(":", " ").split() for line in sample.head_lines if line]
    phrases, firsts = [words for words in lines if words[2:]], {words[0] for words in lines if words}
    uses = Counter(word for words in phrases for word in set(words[:-1]) - firsts)
    fewest = max(2, len(phrases) - 1, len(lines) / 2)  # a title may lack it, and so may an isolated vertex
    common = {word for word, times in uses.items() if times >= fewest and word.isalpha() and word.islower()}
    if not common or firsts.isdisjoint(word for words in phrases for word in words[2:]):
        return ()
    run = dropwhile(lambda word: word not in common, phrases[-1])
    return tuple(takewhile(common.__contains__, run))


def _sets_of_marks(sample: TextSample, within: set[str]) -> Iterator[tuple[str, ...]]:
    signs = {mark: sign for mark, sign in _SIGNS.items() if mark == "space" or mark not in within}
    seen = Counter({mark: sample.count_lines_with(sign) for mark, sign in signs.items()})
    fewest = sample.count_lines_with(r"\w\W+\w") // 12  # a title may have any mark, and a bare name has none

    def fills_long_row(mark: str) -> bool:
        return len(re.findall(signs[mark], sample.head)) > 6 * fewest + 3

    common = {mark for mark, times in seen.most_common(MAX_MARKS) if times > fewest or fills_long_row(mark)}
    marks = [mark for mark in _SIGNS if mark in common] or [max(SEPARATORS[::-1], key=seen.__getitem__)]
    some_spaces = [mark for mark in ("gap", "number") if sample.most_lines_match(MARKS[mark])]
    for size in range(1, len(marks) + 1):
        for split in combinations(marks, size):
            if within.isdisjoint(split):
                yield split
            yield from ((mark, *split[1:]) for mark in some_spaces if split[0] in ("space", "tab"))


def _is_table(rows: list[TextRow]) -> bool:
    return is_tabular(rows) or any(find_end_columns(row.cells) for row in rows[:MAX_TITLE_ROWS])


def _rows_on_a_line(sample: TextSample, recipe: Recipe) -> Iterator[Recipe]:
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
        if split and _are_rows(sample.filled_rows(other), len(sample.filled_rows(recipe)), split):
            yield other


def _are_rows(rows: list[TextRow], lines: int, split: tuple[str, ...]) -> bool:
    """Two words between commas, line after line, are rather a name than an edge."""
    if len(rows) == lines or usual_width(rows) < 2:
        return False
    last = rows[-1].cells[-1]
    is_regular = len(rows) == 2 * lines > 2 or (lines > 10 and last[1:].isalpha())
    are_names = is_regular and split in (("space",), ("comma",)) and not is_whole(last)
    is_torn = len(rows[0].cells) == 1 and rows[0].line == rows[1].line
    return not are_names and not is_torn


def _closing_words(sample: TextSample, recipe: Recipe) -> Iterator[Recipe]:
    rows = sample.filled_rows(recipe)
    for word, times in Counter(row.cells[-1] for row in rows if row.cells[1:]).most_common(1):
        rests = (row.cells[row.cells.index(word) :] for row in rows if word in row.cells)
        may_close = word in (*MISSING_WORDS, "0") or re.fullmatch(r"-9+", word)
        if may_close and 2 * times > len(rows) > 1 and all({word} == {*rest} for rest in rests):
            yield recipe._replace(missing=(word,))
    if re.search(r"-1 \d+ \d", sample.head) and not is_tabular(rows):
        yield recipe._replace(end=("-1",))

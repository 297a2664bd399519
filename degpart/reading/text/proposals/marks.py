"""Proposes the *marks* at which the entries and the rows of a typed text may end, such as commas or colons.

Each proposal is a *splitting*: a recipe that sets only these marks and the words for missing entries.
"""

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

MAX_MARKS = 5
"""Only this many of a text's commonest marks are combined."""
MAX_SPLITS = 3
"""This many combinations with the best names are proposed, besides those that give a table."""
_LINES_PER_STRAY_MARK = 12
"""A mark may be on one in this many lines without being a separator, since a title may have any mark."""
_MANY_LINES = 10
_PLAIN_MARKS = "tab comma semicolon colon bar equals arrow dash hyphen brackets and"
_MARK_SIGNS = {
    "space": r"""[\w.)\]>"'] +[-\w(\[<"']""",  # spaces between two entries, and not after a comma
    **{mark: MARKS[mark] for mark in _PLAIN_MARKS.split()},
    "quotes": r'"[^",;]*+[,;][^"]*+"(?!\w)',  # "B, C"
    **{symbol: rf"\w( ?){re.escape(symbol)}\1\w" for symbol in SYMBOL_MARKS},  # a/b or a / b
}
"""For each mark, the pattern by which its use as a separator shows in a line."""
_MAY_END_ROWS = ("space", "gap", "comma", "semicolon", "and", "bar")
_ENDS_IN_BITS = r"(?<![\d.])[01]{3,}$|^[01]$"  # 0110


def propose_splittings(sample: TextSample) -> Iterator[Recipe]:
    """Yield the few sets of marks that give the best names, those that give a table, and variants of both."""
    for rank, recipe in enumerate(_splittings_by_evidence(sample)):
        if rank < MAX_SPLITS or (len(recipe.split) == 1 and _is_table(sample.filled_rows(recipe))):
            yield recipe
            yield from _propose_rows_on_a_line(sample, recipe)
            yield from _propose_terminators(sample, recipe)
    if sample.most_lines_match(_ENDS_IN_BITS):
        yield Recipe(split=("space", "letters"))
    if word := _linking_word(sample):
        for mark in ("comma", "semicolon", "space"):
            if mark == "comma" or sample.count_lines_with(_MARK_SIGNS[mark]):
                yield sample.base_recipe._replace(split=(mark,), word=word)


def _splittings_by_evidence(sample: TextSample) -> list[Recipe]:
    """Return one splitting for each different result, sorted by the bits that its entries take as names."""
    in_names = marks_within_names(sample)
    row_ends: list[tuple[str, ...]] = [()]
    if _may_end_in_periods(sample) and "period" not in in_names:
        row_ends.append(("period",))
    scored: dict[tuple[str, ...], tuple[float, Recipe]] = {}
    for split, end in product(_sets_of_marks(sample, in_names), row_ends):
        recipe = sample.base_recipe._replace(split=split, end=end)
        rows = list(Splitter(recipe).rows(sample.excerpt))
        if (cells := tuple(cell for row in rows for cell in row.cells)) not in scored:
            scored[cells] = bits_as_names(recipe, rows), recipe
    return [recipe for _, recipe in sorted(scored.values())]


def _may_end_in_periods(sample: TextSample) -> bool:
    """Whether most lines end in a period, or the text is a sentence such as “a-b, b-c and c-a.”"""
    return sample.most_lines_match(r"\.$") or bool(re.search(r",.*\.\s*\Z", sample.head[-1000:]))


def _sets_of_marks(sample: TextSample, in_names: set[str]) -> Iterator[tuple[str, ...]]:
    """Yield each combination of the common marks, and its variants that split at only some of the spaces."""
    marks = _common_marks(sample, in_names)
    some_spaces = [mark for mark in ("gap", "number") if sample.most_lines_match(MARKS[mark])]
    for size in range(1, len(marks) + 1):
        for split in combinations(marks, size):
            if in_names.isdisjoint(split):
                yield split
            if split[0] in ("space", "tab"):
                yield from ((mark, *split[1:]) for mark in some_spaces)


def _common_marks(sample: TextSample, in_names: set[str]) -> list[str]:
    """Return the marks that the text uses as separators, or else the likeliest plain separator."""
    possible = [mark for mark in _MARK_SIGNS if mark == "space" or mark not in in_names]
    lines_with = Counter({mark: sample.count_lines_with(_MARK_SIGNS[mark]) for mark in possible})
    common = {mark for mark, lines in lines_with.most_common(MAX_MARKS) if _is_common(sample, mark, lines)}
    if not common:
        return [max(reversed(SEPARATORS), key=lines_with.__getitem__)]
    return sorted(common, key=possible.index)


def _is_common(sample: TextSample, mark: str, lines_with_mark: int) -> bool:
    """Whether the mark is on more lines than titles explain, or fills a long row."""
    lines_with_several_words = sample.count_lines_with(r"\w\W+\w")
    stray_lines = lines_with_several_words // _LINES_PER_STRAY_MARK
    if lines_with_mark > stray_lines:
        return True
    max_stray_uses = 6 * stray_lines + 3  # Each such line may have the mark several times.
    return len(re.findall(_MARK_SIGNS[mark], sample.head)) > max_stray_uses


def _is_table(rows: list[TextRow]) -> bool:
    return is_tabular(rows) or any(find_end_columns(row.cells) for row in rows[:MAX_TITLE_ROWS])


def _linking_word(sample: TextSample) -> tuple[str, ...]:
    """Return the word that follows the vertex in every row, such as “borders”, or several in a row."""
    lines = [_words_before_separator(line) for line in sample.head_lines if line]
    phrases = [words for words in lines if len(words) > 2]
    first_words = {words[0] for words in lines if words}
    common = _words_in_all_phrases(phrases, first_words, len(lines))
    leads_to_vertices = any(not first_words.isdisjoint(words[2:]) for words in phrases)
    if not common or not leads_to_vertices:
        return ()
    from_first_common = dropwhile(lambda word: word not in common, phrases[-1])
    return tuple(takewhile(common.__contains__, from_first_common))


def _words_before_separator(line: str) -> list[str]:
    return re.split("[,;\t]", line)[0].replace(":", " ").split()


def _words_in_all_phrases(phrases: list[list[str]], first_words: set[str], line_count: int) -> set[str]:
    """Return the lowercase words that start no line, and stand within nearly all phrases."""
    uses = Counter(word for words in phrases for word in set(words[:-1]) - first_words)
    # A title may lack the word, and so may the row of an isolated vertex.
    min_uses = max(2, len(phrases) - 1, line_count / 2)
    return {word for word, times in uses.items() if times >= min_uses and word.isalpha() and word.islower()}


def _propose_rows_on_a_line(sample: TextSample, recipe: Recipe) -> Iterator[Recipe]:
    """Yield the variants in which a mark between entries ends rows instead, as the comma in “1 2, 2 3”."""
    for end in _possible_row_ends(sample, recipe.split):
        split = tuple(mark for mark in recipe.split if mark not in end)
        variant = recipe._replace(split=split, end=recipe.end + end)
        if split and _are_rows(sample.filled_rows(variant), len(sample.filled_rows(recipe)), split):
            yield variant


def _possible_row_ends(sample: TextSample, split: tuple[str, ...]) -> list[tuple[str, ...]]:
    movable = tuple(mark for mark in split if mark in _MAY_END_ROWS)
    ends = [*((mark,) for mark in movable), movable, movable[1:]]
    if split == ("space",):
        ends.append(("gap",))
    if len(split) > 1 and sample.has_head_marks:
        ends.append(("head",))
    return list(dict.fromkeys(ends))


def _are_rows(pieces: list[TextRow], line_count: int, split: tuple[str, ...]) -> bool:
    """Whether the pieces into which the lines were cut are rows, and not names or torn-off vertices."""
    if len(pieces) == line_count or usual_width(pieces) < 2:
        return False
    is_torn = len(pieces[0].cells) == 1 and pieces[0].line == pieces[1].line
    return not is_torn and not _are_names_of_several_words(pieces, line_count, split)


def _are_names_of_several_words(pieces: list[TextRow], line_count: int, split: tuple[str, ...]) -> bool:
    """Whether the pieces are rather names, as in “Al Bo, Cy Di” on line after line."""
    last = pieces[-1].cells[-1]
    has_two_on_each_line = len(pieces) == 2 * line_count > 2
    is_regular = has_two_on_each_line or (line_count > _MANY_LINES and last[1:].isalpha())
    return is_regular and split in (("space",), ("comma",)) and not is_whole(last)


def _propose_terminators(sample: TextSample, recipe: Recipe) -> Iterator[Recipe]:
    """Yield the variants in which a word such as −1 or NULL closes each list, and is no vertex."""
    rows = sample.filled_rows(recipe)
    last_words = Counter(row.cells[-1] for row in rows if len(row.cells) > 1)
    for word, times in last_words.most_common(1):
        if 2 * times > len(rows) > 1 and _is_terminator(word, rows):
            yield recipe._replace(missing=(word,))
    has_lists_on_one_line = re.search(r"-1 \d+ \d", sample.head)
    if has_lists_on_one_line and not is_tabular(rows):
        yield recipe._replace(end=("-1",))


def _is_terminator(word: str, rows: list[TextRow]) -> bool:
    """Whether the word is a usual one to close a list, and no other entry ever follows it."""
    if word not in (*MISSING_WORDS, "0") and not re.fullmatch(r"-9+", word):
        return False
    return all(set(row.cells[row.cells.index(word) :]) == {word} for row in rows if word in row.cells)

"""How many bits it takes to write down a column of entries."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby, islice, pairwise
from math import lgamma, log, log2

from ..numbers import is_whole
from .names import kind_of

LETTER_BITS = 3.5
"""Less than a letter could carry, since words are made of them."""
NEW_MARK_BITS, SAME_MARK_BITS = 5, 4
"""For a separator within a name, and for each further name that has it."""

_NUMBERED = re.compile(r"(\D*+)([0-9]{1,30}+)(\D*+)")
_MARK = re.compile(r"""[,;:|=<>[\]{}()"\t–—→]|(?<=\d)[ -]\d|\b\w[ -]\w\b| - |--|\.$""")


def column_bits(cells: Sequence[str]) -> float:
    return spelling_bits(values := frozenset(cells)) + order_bits(cells, len(values))


@lru_cache(256)  # the recipes for one text have most of their columns in common
def spelling_bits(names: frozenset[str]) -> float:
    """v1, v2, … share their stem, “New York” and “New Jersey” a word."""
    series: defaultdict[str, list[int]] = defaultdict(list)
    for name in names:
        found = _NUMBERED.fullmatch(name)
        series[found[1] + found[3] if found else name] += [int(found[2])] if found else []
    gaps = (b - a for numbers in series.values() for a, b in pairwise([0, *sorted(numbers)]))
    stems = [*map(_words_and_marks, filter(None, series))]
    words, marks = Counter(word for own, _ in stems for word in own), [own for _, own in stems if own]
    again = sum((times - 1) * (0.5 + log2(max(1, len(stems) / times))) for times in words.values())
    letters = sum(2 + LETTER_BITS * len(word) for word in words) + again - _log_factorial(len(stems))
    within = NEW_MARK_BITS * sum(map(len, set(marks))) + SAME_MARK_BITS * sum(map(len, marks))
    numbers = sum(1 + 1.5 * log2(gap) for gap in gaps if gap > 1)
    return numbers + max(0, letters) + within + 2 * choice_bits([*map(kind_of, names)])


@lru_cache(8192)
def _words_and_marks(name: str) -> tuple[list[str], tuple[str, ...]]:
    marks = [] if kind_of(name) == "date" or re.fullmatch(r"\(\d+(, ?\d+)+\)", name) else _MARK.findall(name)
    marks += [" "] * (name.count(" ") - 4)  # few names have more words
    return re.split(r"(?<=[^\W\d])(?:[ _]|(?=-))", name), tuple(re.sub(r"\w", "", mark) for mark in marks)


def order_bits(cells: Sequence[str], size: int) -> float:
    """Each is chosen among `size` values, unless it repeats the one above or the cells count up."""
    runs = [cell for cell, _ in groupby(cells)]
    where = _log_factorial(len(cells)) - _log_factorial(len(runs)) - _log_factorial(len(cells) - len(runs))
    by_runs = (LETTER_BITS if is_index(runs) else choice_bits(runs, size)) + where
    return by_runs if len(runs) == len(cells) else min(by_runs, choice_bits(cells, size))


def is_index(cells: Sequence[str]) -> bool:
    if len(cells) < 3 or not is_whole(cells[0]) or cells[1] != str(int(cells[0]) + 1):
        return False
    jumps = (True for a, b in pairwise(cells) if not is_whole(a) or b != str(int(a) + 1))
    gaps = len(cells) // 21  # a sample has one, and rows may have been deleted
    return not any(islice(jumps, gaps, None))


def choice_bits(values: Sequence[object], size: int = 0) -> float:
    """For these picks among `size` values, learning on the way which are common."""
    counts = Counter(values).values()
    others = max(size or len(counts), 1) - 1
    return _log_factorial(len(values) + others) - _log_factorial(others) - sum(map(_log_factorial, counts))


@lru_cache(4096)
def _log_factorial(n: int) -> float:
    return lgamma(n + 1) / log(2)

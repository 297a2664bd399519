"""Estimates how many bits it takes to write down a column of entries.

A column is written in two parts: the *spelling* of each different entry, and the *order* in which they come.
"""

import re
import threading
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import groupby, islice, pairwise
from math import lgamma, log, log2

from cachetools import LRUCache, cached

from ..numbers import is_whole
from .names import kind_of

LETTER_BITS = 3.5
"""The bits for a letter. This is less than a random letter would take, since letters come in words."""
WORD_BITS = 2
"""The bits for a new word, beyond those for its letters."""
NEW_MARK_BITS, SAME_MARK_BITS = 5, 4
"""The bits for a separator within a name: once for each new set of separators, and then for each use."""
_MAX_FREE_SPACES = 4
"""Few names have more words, so each further space costs as much as a separator."""
_ROWS_PER_JUMP = 21
"""An index may jump once in this many rows, since a sample has a gap and rows may have been deleted."""

_NUMBERED = re.compile(r"(\D*+)([0-9]{1,30}+)(\D*+)")  # a name with one number in it: v12, 3rd
_TUPLE = re.compile(r"\(\d+(, ?\d+)+\)")  # (0, 1)
# What looks like a separator within a name: a,b or 1 2 or a-b or a final period
_SEPARATOR = re.compile(r"""[,;:|=<>[\]{}()"\t–—→]|(?<=\d)[ -]\d|\b\w[ -]\w\b| - |--|\.$""")
_WORD_BREAK = re.compile(r"(?<=[^\W\d])(?:[ _]|(?=-))")


def column_bits(cells: Sequence[str]) -> float:
    return spelling_bits(values := frozenset(cells)) + order_bits(cells, len(values))


# The recipes for one text have most of their columns in common. A hash as the key lets the names be freed.
@cached(LRUCache(256), key=hash, lock=threading.Lock())
def spelling_bits(names: frozenset[str]) -> float:
    """Return the bits that spell these names. v1 and v2 share a stem, “New York” and “New Delhi” a word."""
    series = _numbers_by_stem(names)
    stems = [_words_and_separators(stem) for stem in series if stem]
    word_bits = _word_bits([words for words, _ in stems])
    separator_bits = _separator_bits([separators for _, separators in stems if separators])
    kind_bits = 2 * choice_bits([*map(kind_of, names)])
    return _number_bits(series.values()) + max(0, word_bits) + separator_bits + kind_bits


def _numbers_by_stem(names: frozenset[str]) -> dict[str, list[int]]:
    """Group the names by what is left without their number: v1, v2 and Ada give {"v": [1, 2], "Ada": []}."""
    series: defaultdict[str, list[int]] = defaultdict(list)
    for name in names:
        if match := _NUMBERED.fullmatch(name):
            series[match[1] + match[3]].append(int(match[2]))
        else:
            series.setdefault(name, [])
    return series


def _number_bits(series: Iterable[list[int]]) -> float:
    """Return the bits for the steps between sorted numbers. Counting up by 1 is free."""
    steps = (b - a for numbers in series for a, b in pairwise([0, *sorted(numbers)]))
    return sum(1 + 1.5 * log2(step) for step in steps if step > 1)


def _word_bits(stems: list[list[str]]) -> float:
    """Return the bits for stems given as lists of words. A word is spelled once, and later referred to."""
    uses = Counter(word for words in stems for word in words)
    first_uses = sum(WORD_BITS + LETTER_BITS * len(word) for word in uses)
    later_uses = sum((times - 1) * (0.5 + log2(max(1, len(stems) / times))) for times in uses.values())
    return first_uses + later_uses - _log_factorial(len(stems))  # The order of a set need not be told.


def _separator_bits(separators: list[tuple[str, ...]]) -> float:
    return NEW_MARK_BITS * sum(map(len, set(separators))) + SAME_MARK_BITS * sum(map(len, separators))


@lru_cache(8192)
def _words_and_separators(name: str) -> tuple[list[str], tuple[str, ...]]:
    separators = [] if kind_of(name) == "date" or _TUPLE.fullmatch(name) else _SEPARATOR.findall(name)
    separators += [" "] * max(0, name.count(" ") - _MAX_FREE_SPACES)
    return _WORD_BREAK.split(name), tuple(re.sub(r"\w", "", separator) for separator in separators)


def order_bits(cells: Sequence[str], size: int) -> float:
    """Return the bits that choose each cell among `size` known values.

    They are fewer if cells repeat the one above, or count up.
    """
    runs = [cell for cell, _ in groupby(cells)]
    repeats = len(cells) - len(runs)
    run_starts = _log_factorial(len(cells)) - _log_factorial(len(runs)) - _log_factorial(repeats)
    by_runs = (LETTER_BITS if is_index(runs) else choice_bits(runs, size)) + run_starts
    return min(by_runs, choice_bits(cells, size)) if repeats else by_runs


def is_index(cells: Sequence[str]) -> bool:
    """Whether the cells are at least three whole numbers that count up by 1, with few jumps."""
    if len(cells) < 3 or not is_whole(cells[0]) or cells[1] != str(int(cells[0]) + 1):
        return False
    jumps = (True for a, b in pairwise(cells) if not is_whole(a) or b != str(int(a) + 1))
    return not any(islice(jumps, len(cells) // _ROWS_PER_JUMP, None))


def choice_bits(values: Sequence[object], size: int = 0) -> float:
    """Return the bits that pick each value among `size`, in a code that learns which values are common.

    Without a `size`, the choice is among the values that occur.
    """
    counts = Counter(values).values()
    others = max(size or len(counts), 1) - 1
    return _log_factorial(len(values) + others) - _log_factorial(others) - sum(map(_log_factorial, counts))


@lru_cache(4096)
def _log_factorial(n: int) -> float:
    return lgamma(n + 1) / log(2)

"""How many bits it takes to write down a column of entries."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby, islice, pairwise
from math import lgamma, log, log2

from ..numbers import is_whole
from .names import kind

LETTER = 3.5
"""Less than a letter could carry, since words are made of them."""
NEW_MARK, SAME_MARK = 5, 4
"""For a separator within a name, and for each further name that has it."""

_RECENT = 256
"""The recipes for one text have most of their columns in common."""
_NUMBERED = re.compile(r"(\D*+)([0-9]{1,30}+)(\D*+)")
_MARK = re.compile(r"""[,;:|=<>[\]{}()"\t–—→]|(?<=\d)[ -]\d|\b\w[ -]\w\b| - |--|\.$""")


def sequence(cells: Sequence[str]) -> float:
    return _sequence(tuple(cells))


@lru_cache(_RECENT)
def _sequence(cells: tuple[str, ...]) -> float:
    return spelled(values := frozenset(cells)) + order(cells, len(values))


@lru_cache(_RECENT)
def spelled(names: frozenset[str]) -> float:
    """v1, v2, … share their stem, “New York” and “New Jersey” a word."""
    series: defaultdict[str, list[int]] = defaultdict(list)
    for stem, number in map(_stem_and_number, names):
        series[stem] += number
    gaps = (b - a for numbers in series.values() for a, b in pairwise([0, *sorted(numbers)]))
    stems = [*map(_words_and_marks, filter(None, series))]
    words = Counter(word for own, _ in stems for word in own)
    again = sum(
        (times - 1) * (0.5 + log2(max(1, len(stems) / times))) for times in words.values() if times > 1
    )
    letters, marks = sum(map(spelling, words)) + again, [marks for _, marks in stems if marks]
    return (
        sum(1 + 1.5 * log2(gap) for gap in gaps if gap > 1)
        + max(0, letters - _log_factorial(len(stems)))
        + NEW_MARK * sum(map(len, set(marks)))
        + SAME_MARK * sum(map(len, marks))
        + 2 * choices([*map(kind, names)])
    )


def spelling(word: str) -> float:
    return 2 + LETTER * len(word)


@lru_cache(8192)
def _stem_and_number(name: str) -> tuple[str, list[int]]:
    found = _NUMBERED.fullmatch(name)
    return (found[1] + found[3], [int(found[2])]) if found else (name, [])


@lru_cache(8192)
def _words_and_marks(name: str) -> tuple[list[str], tuple[str, ...]]:
    marks = [] if kind(name) == "date" or re.fullmatch(r"\(\d+(, ?\d+)+\)", name) else _MARK.findall(name)
    marks += [" "] * (name.count(" ") - 4)  # few names have more words
    return re.split(r"(?<=[^\W\d])(?:[ _]|(?=-))", name), tuple(re.sub(r"\w", "", mark) for mark in marks)


def order(cells: Sequence[str], size: int) -> float:
    """Each is chosen among `size` values, unless it repeats the one above or the cells count up."""
    runs = [cell for cell, _ in groupby(cells)]
    by_runs = (LETTER if is_index(runs) else choices(runs, size)) + yes_or_no(len(runs), len(cells))
    return by_runs if len(runs) == len(cells) else min(by_runs, choices(cells, size))


def is_index(cells: Sequence[str]) -> bool:
    if len(cells) < 3 or not is_whole(cells[0]) or cells[1] != str(int(cells[0]) + 1):
        return False
    jumps = (True for a, b in pairwise(cells) if not is_whole(a) or b != str(int(a) + 1))
    gaps = int(len(cells) > 20)  # a sample has one
    return not any(islice(jumps, gaps, None))


def choices(values: Sequence[object], size: int = 0) -> float:
    """For these picks among `size` values, learning on the way which are common."""
    counts = Counter(values).values()
    size = max(size or len(counts), 1)
    return (
        _log_factorial(len(values) + size - 1) - _log_factorial(size - 1) - sum(map(_log_factorial, counts))
    )


def yes_or_no(yes: int, asked: int) -> float:
    return _log_factorial(asked) - _log_factorial(yes) - _log_factorial(max(0, asked - yes))


@lru_cache(4096)
def _log_factorial(n: int) -> float:
    return lgamma(n + 1) / log(2)

"""Phrases that messages and captions share."""

import re
from collections.abc import Callable, Iterable
from itertools import islice
from typing import TypeVar

T = TypeVar("T")
SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
MAX_QUOTED_LENGTH = 40


def count(number: int, noun: str) -> str:
    """Return a number with its noun in the singular or the plural, such as "1 edge" or "2,000 vertices"."""
    plural = noun.replace("vertex", "vertices") if "vertex" in noun else noun + "s"
    return f"{number:,} {noun if number == 1 else plural}"


def first_few(items: Iterable[T], at_most: int | None, write: Callable[[T], str] = str) -> list[str]:
    """Write out the first items. If there are more, a last phrase such as "7 more" stands for them."""
    rest = iter(items)
    phrases = [write(item) for item in islice(rest, at_most)]
    more = sum(1 for _ in rest)
    return [*phrases, f"{more:,} more"] if more else phrases


def joined(
    items: Iterable[T], last: str = "and", at_most: int | None = None, write: Callable[[T], str] = str
) -> str:
    """List items as "a, b and c", or as "a, b, c" if the `last` word is empty.

    If there are more than `at_most`, the list ends as in "a, b and 7 more".
    """
    phrases = first_few(items, at_most, write)
    if at_most is not None and len(phrases) > at_most:
        last = last or "and"
    if len(phrases) < 2 or not last:
        return ", ".join(phrases)
    return f"{', '.join(phrases[:-1])} {last} {phrases[-1]}"


def cut_short(text: str, at_most: int) -> str:
    return text if len(text) <= at_most else text[: at_most - 1] + "…"


def quoted(text: object) -> str:
    """Put a user's text into quotation marks, on one line and short enough for a message."""
    return "“" + re.sub(r"[\x00-\x1f\x7f]", " ", cut_short(str(text), MAX_QUOTED_LENGTH)) + "”"

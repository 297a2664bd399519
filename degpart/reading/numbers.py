"""Recognizes and parses the words of a text that are numbers."""

import re

from ..wording import quoted
from .refusals import ReadError

_MAX_DIGITS = 100
# 12, -0.5, .5 or 1e-3, and with a decimal comma 0,5.
_NUMBER = re.compile(r"[-+−]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?")


def is_whole(word: str) -> bool:
    """Whether the word is a whole number without a sign, which `int` is sure to accept."""
    return word.isascii() and word.isdigit() and len(word) <= _MAX_DIGITS


def parse_whole(word: str, line: int) -> int:
    if not is_whole(word):
        raise ReadError(line, f"expected a whole number, but found {quoted(word)}")
    return int(word)


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))

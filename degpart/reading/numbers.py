"""The words of a text that are numbers."""

import re

from ..graphs.wording import quoted
from .refusals import Broken

_NUMBER = re.compile(r"[-+−]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?")


def is_whole(word: str) -> bool:
    return word.isascii() and word.isdigit() and len(word) <= 100


def parse_whole(word: str, line: int) -> int:
    if not is_whole(word):
        raise Broken(line, f"expected a whole number, but found {quoted(word)}")
    return int(word)


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))

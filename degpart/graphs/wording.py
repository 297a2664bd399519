"""Phrases that messages and captions share."""

import re
from collections.abc import Iterable

SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def count(number: int, noun: str) -> str:
    plural = noun.replace("vertex", "vertices") if "vertex" in noun else noun + "s"
    return f"{number:,} {noun if number == 1 else plural}"


def joined(phrases: Iterable[str], last: str = "and") -> str:
    *most, final = [*phrases] or [""]
    return f"{', '.join(most)} {last} {final}" if most else final


def quoted(text: object) -> str:
    """A piece of a user’s text, short enough for a message."""
    piece = re.sub(r"[\x00-\x1f\x7f]", " ", str(text)[:41])
    return f"“{piece}”" if len(piece) <= 40 else f"“{piece[:39]}…”"

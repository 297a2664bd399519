"""Typeset text. Captions are plain strings with two kinds of marked span, which only the player expands.

The marks are control characters, and `shown` removes those from names: no name can turn into markup.
"""

import re
from collections.abc import Iterable, Sequence

from ..core.graph import Vertex

NAME_START, NAME_END, SUB_START, SUB_END = "\x02", "\x03", "\x0e", "\x0f"
_SUBSCRIPT_DIGITS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def sub(base: str, index: int | str) -> str:
    if isinstance(index, int):
        return base + str(index).translate(_SUBSCRIPT_DIGITS)
    return f"{base}{SUB_START}{index}{SUB_END}"


P_A, P_B = sub("p", "A"), sub("p", "B")
L_LAST, L_BEFORE = sub("L", "ℓ"), sub("L", "ℓ−1")


def shown(text: object, at_most: int = 200) -> str:
    """A user's text on one line, cut short if need be."""
    line = _UNPRINTABLE.sub(" ", str(text))
    return line if len(line) <= at_most else line[: at_most - 1] + "…"


def name(v: Vertex) -> str:
    return f"{NAME_START}{shown(v, 32)}{NAME_END}"


def names(vertices: Sequence[Vertex], at_most: int = 8) -> str:
    if len(vertices) > at_most:
        return f"{', '.join(map(name, vertices[: at_most - 2]))} and {len(vertices) - at_most + 2} more"
    return joined(map(name, vertices))


def name_set(vertices: Sequence[Vertex]) -> str:
    return "{" + ", ".join(map(name, vertices[:8])) + (", …}" if len(vertices) > 8 else "}")


def joined(phrases: Iterable[str], last: str = "and") -> str:
    *most, final = [*phrases] or [""]
    return f"{', '.join(most)} {last} {final}" if most else final


def count(number: int, noun: str) -> str:
    plural = noun.replace("vertex", "vertices") if "vertex" in noun else noun + "s"
    return f"{number:,} {noun if number == 1 else plural}"


def signed(number: int) -> str:
    return str(number).replace("-", "−")


def p_text(p: Sequence[int]) -> str:
    return "(" + ", ".join(map(str, p[:12])) + (", …)" if len(p) > 12 else ")")


def meaning(p_i: int) -> str:
    return {0: "an independent set", 1: "a forest"}.get(p_i, f"{p_i}-degenerate")


def plain(text: str) -> str:
    """The text without its marks."""
    return _UNPRINTABLE.sub("", text)


def runs(text: str) -> list[tuple[str, bool]]:
    """The text in pieces, each with whether it is a subscript. The first piece is not."""
    return [(plain(piece), i % 2 == 1) for i, piece in enumerate(re.split(f"[{SUB_START}{SUB_END}]", text))]

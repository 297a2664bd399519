"""Phrases for captions.

A caption is a plain string in which each vertex's name is a **span**, enclosed in control characters, so that
the player can link it to the picture. Control characters are removed from the names, so none becomes markup.
"""

import re
import zlib
from collections.abc import Mapping, Sequence

from ..core.graph import Vertex
from ..graphs.named import NamedGraph
from ..picture.typography import printable, subscript
from ..picture.vertex_labels import MAX_CAPTION_NAME_LENGTH, labels_of
from ..wording import joined

NAME_START, NAME_END, NAME_KEY = "\x02", "\x03", "\x1f"
"""A span is NAME_START, the name as it is written, optionally NAME_KEY and a hidden key, and NAME_END."""
MAX_NAMES, MAX_LETTERS = 6, 80
"""How many names a list in a caption holds, and how long they may be together."""
MAX_P_ENTRIES = 12
_SPAN = re.compile(f"{NAME_START}.*?{NAME_END}")

P_A, P_B = subscript("p", "A"), subscript("p", "B")
L_LAST, L_BEFORE = subscript("L", "ℓ"), subscript("L", "ℓ−1")


def name(v: Vertex, written: str | None = None) -> str:
    """Return the span of a vertex.

    If it is not written as it is named, a hidden key keeps the span unique.
    """
    text = printable(str(v), " ") if written is None else written
    key = "" if text == str(v) else f"{NAME_KEY}{zlib.crc32(str(v).encode(errors='replace')):x}"
    return f"{NAME_START}{text}{key}{NAME_END}"


def names(vertices: Sequence[Vertex], at_most: int = MAX_NAMES) -> str:
    """List vertices, as in "a, b and c" or "a, b, c, d and 9 more"."""
    return joined(vertices, at_most=len(vertices_to_name(vertices, at_most)), write=name)


def name_set(vertices: Sequence[Vertex]) -> str:
    """Write vertices as a set, as in "{a, b, c}"."""
    return "{" + joined(vertices, "", len(vertices_to_name(vertices)), name) + "}"


def vertices_to_name(vertices: Sequence[Vertex], at_most: int = MAX_NAMES) -> Sequence[Vertex]:
    """Return the first vertices, as many as a caption has room to name."""

    def letters(number: int) -> int:
        return sum(min(len(str(v)), MAX_CAPTION_NAME_LENGTH) for v in vertices[:number])

    number = len(vertices) if len(vertices) <= at_most else min(at_most, MAX_NAMES - 2)  # "9 more" takes room
    while number > 2 and letters(number) > MAX_LETTERS:
        number -= 1
    return vertices[:number]


def names_in(text: str) -> list[str]:
    """Return the distinct spans in a text."""
    return list(dict.fromkeys(_SPAN.findall(text)))


def replace_names(text: str, spans: Mapping[str, str]) -> str:
    return _SPAN.sub(lambda span: spans.get(span[0], span[0]), text)


def spans_of(graph: NamedGraph) -> dict[Vertex, str]:
    """Return each vertex's span as a finished storyboard has it, with long names shortened."""
    return {v: name(v, text) for v, text in labels_of(graph).in_caption.items()}


def shorter_spans(graph: NamedGraph) -> dict[str, str]:
    """Map the span of each name that is too long for a caption to its shortened span."""
    return {name(v): span for v, span in spans_of(graph).items() if span != name(v)}


def signed(number: int) -> str:
    """Write a number with a proper minus sign."""
    return str(number).replace("-", "−")


def p_text(p: Sequence[int]) -> str:
    return f"({joined(p, '', MAX_P_ENTRIES)})"


def describe_bound(p_i: int) -> str:
    """Say what a pᵢ-degenerate part is, in words that can follow "A is"."""
    return {0: "an independent set", 1: "a forest"}.get(p_i, f"{p_i}-degenerate")


def plain_text(text: str) -> str:
    """Return a caption without its control characters and hidden keys."""
    return printable(re.sub(f"{NAME_KEY}.*?{NAME_END}", "", text))

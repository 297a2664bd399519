"""Phrases for captions, which are plain strings with marked spans that only the player expands.

The marks are control characters, and `shown` removes those from names: no name can turn into markup.
"""

import re
import zlib
from collections.abc import Mapping, Sequence

from ..core.graph import Vertex
from ..graphs.named import NamedGraph
from ..graphs.wording import joined
from ..picture.typography import printable, subscript
from ..picture.vertex_labels import MAX_CAPTION_NAME_LENGTH, labels_of

NAME_START, NAME_END, NAME_KEY = "\x02", "\x03", "\x1f"
MOST_NAMED, MOST_LETTERS = 6, 80
_SPAN = re.compile(f"{NAME_START}.*?{NAME_END}")

P_A, P_B = subscript("p", "A"), subscript("p", "B")
L_LAST, L_BEFORE = subscript("L", "ℓ"), subscript("L", "ℓ−1")


def name(v: Vertex, written: str | None = None) -> str:
    """A name that is not shown as it is gets a hidden key, so that the span still means one vertex."""
    text = printable(str(v), " ") if written is None else written
    key = "" if text == str(v) else f"{NAME_KEY}{zlib.crc32(str(v).encode(errors='replace')):x}"
    return f"{NAME_START}{text}{key}{NAME_END}"


def names_in(text: str) -> list[str]:
    return list(dict.fromkeys(_SPAN.findall(text)))


def replace_names(text: str, spans: Mapping[str, str]) -> str:
    return _SPAN.sub(lambda span: spans.get(span[0], span[0]), text)


def spans_of(graph: NamedGraph) -> dict[Vertex, str]:
    """As a finished storyboard has them, where long names are shortened."""
    return {v: name(v, text) for v, text in labels_of(graph).in_caption.items()}


def shorter_spans(graph: NamedGraph) -> dict[str, str]:
    return {name(v): span for v, span in spans_of(graph).items() if span != name(v)}


def vertices_to_name(vertices: Sequence[Vertex], at_most: int = MOST_NAMED) -> Sequence[Vertex]:
    """Those of the vertices that a caption has room to name."""
    number = len(vertices) if len(vertices) <= at_most else min(at_most, MOST_NAMED - 2)
    while (
        number > 2
        and sum(min(len(str(v)), MAX_CAPTION_NAME_LENGTH) for v in vertices[:number]) > MOST_LETTERS
    ):
        number -= 1
    return vertices[:number]


def names(vertices: Sequence[Vertex], at_most: int = MOST_NAMED) -> str:
    first = [*map(name, vertices_to_name(vertices, at_most))]
    more = len(vertices) - len(first)
    return joined([*first, f"{more:,} more"] if more else first)


def and_so_on(phrases: Sequence[str], at_most: int) -> str:
    return joined(phrases if len(phrases) <= at_most else [*phrases[:at_most], "so on"])


def name_set(vertices: Sequence[Vertex]) -> str:
    first = vertices_to_name(vertices)
    rest = f" and {len(vertices) - len(first):,} more" if len(first) < len(vertices) else ""
    return "{" + ", ".join(map(name, first)) + rest + "}"


def signed(number: int) -> str:
    return str(number).replace("-", "−")


def p_text(p: Sequence[int]) -> str:
    return "(" + ", ".join(map(str, p[:12])) + (", …)" if len(p) > 12 else ")")


def describe_bound(p_i: int) -> str:
    return {0: "an independent set", 1: "a forest"}.get(p_i, f"{p_i}-degenerate")


def plain_text(text: str) -> str:
    """The text without its marks."""
    return printable(re.sub(f"{NAME_KEY}.*?{NAME_END}", "", text))

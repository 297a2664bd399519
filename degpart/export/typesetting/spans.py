"""Split a caption into spans of one style each: plain text, a subscript, or the name of a vertex.

A caption marks its subscripts and names with control characters. This file also holds the settings that all
formats of slides share.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...picture.typography import SUB_END, SUB_START, printable
from ...story.text import NAME_END, NAME_KEY, NAME_START

LANGUAGE = "en-US"
LEADING = 1.2
"""The distance between two baselines, as a multiple of the font size."""
SHARE_LEFT_OF_ANCHOR = {"left": 0, "center": 0.5, "right": 1}
"""For each alignment, how much of a text's width lies to the left of its x."""

_MARKED_SPAN = re.compile(f"({NAME_START}.*?{NAME_END}|{SUB_START}.*?{SUB_END})")


class Span(NamedTuple):
    text: str
    is_subscript: bool = False
    is_vertex_name: bool = False


def split_into_spans(text: str) -> Iterator[Span]:
    """Yield the spans that are not empty, without their marks and without a name's hidden key."""
    for marked in _MARKED_SPAN.split(text):
        if visible := printable(marked.partition(NAME_KEY)[0]):
            yield Span(visible, is_subscript=marked[0] == SUB_START, is_vertex_name=marked[0] == NAME_START)


def without_name_marks(label: str) -> str:
    """Remove the marks around names, so that a label in a picture is all in one color."""
    return label.replace(NAME_START, "").replace(NAME_END, "")

"""A caption as the pieces that are set differently."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...picture.typography import SUB_END, SUB_START, printable
from ...story.text import NAME_END, NAME_KEY, NAME_START

LANGUAGE = "en-US"
LEADING = 1.2


class Span(NamedTuple):
    text: str
    is_subscript: bool = False
    is_vertex_name: bool = False


def split_into_spans(text: str) -> Iterator[Span]:
    for part in re.split(f"({NAME_START}.*?{NAME_END}|{SUB_START}.*?{SUB_END})", text):
        if words := printable(part.partition(NAME_KEY)[0]):
            yield Span(words, part[0] == SUB_START, part[0] == NAME_START)

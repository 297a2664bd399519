"""Read lists of vertex numbers from text that has no labels, such as "0 3 5 | 1 2 4" or "{0, 3}, {1, 2}".

A text that could mean something else raises `InvalidInput`. Its message completes "… was not understood,
since".
"""

import re
from typing import TypeAlias

from ....core.errors import InvalidInput
from ....core.graph import Vertex
from ....wording import quoted

VertexList: TypeAlias = tuple[Vertex, ...]
"""Vertices in the order typed. Each is its number as a string."""

_SURE_SEPARATORS = (r"\|+", r"/+")
_POSSIBLE_SEPARATORS = (r"\n", ";", ",", r"(?<!,)\s+(?!,)")
"""These may also stand within a list. The last is a space without a comma beside it, as in "0,3 1,2"."""
_INNERMOST_BRACKETS = re.compile(r"[{\[(]([^{}\[\]()]*)[}\])]")
"""A pair of brackets of any kind with no other inside it. The group is what it holds."""
_COLON_BETWEEN_NUMBERS = re.compile(r"\d\D*:\D*\d")
_SEPARATOR_BETWEEN_NUMBERS = re.compile(r"\d\D*[|/:]\D*\d")
_NO_VERTEX_NUMBER = re.compile(r"[^\s0-9,;:|/{}\[\]()]|\b0\d|\d{3}")
"""Anything but digits and punctuation, or digits that may be several vertices run together: "03", "124"."""


def split_into_lists(text: str, expected: int) -> list[VertexList]:
    """Return the text's lists, which may be more or fewer than expected.

    Bars, slashes and brackets always separate lists. Other signs do so only if the number comes out right.
    """
    _check_only_numbers(text)
    if _COLON_BETWEEN_NUMBERS.search(text):
        raise InvalidInput("a colon or an arrow stands between its numbers")
    for separator in _SURE_SEPARATORS:
        if len(pieces := re.split(separator, text)) > 1:
            return _read_separated_lists(pieces, expected)
    if len(pieces := _split_at_brackets(text)) > 1:
        if len(pieces) > expected and not _are_bracketed_alike(text, len(pieces)):
            raise InvalidInput("it has more lists than the task asks for")
        return list(map(read_numbers, pieces))
    return _split_at_possible_separators(text, expected)


def _read_separated_lists(pieces: list[str], expected: int) -> list[VertexList]:
    """Read each piece as a list. If they are too many, drop the empty ones, as in "| 0 3 | 1 2 |"."""
    lists = [read_one_list(piece) for piece in pieces]
    return lists if len(lists) <= expected else [vertices for vertices in lists if vertices]


def _split_at_brackets(text: str) -> list[str]:
    """Return what each innermost pair of brackets holds, and any text with numbers between the pairs."""
    pieces = _INNERMOST_BRACKETS.split(text)  # The pieces with an odd index were within brackets.
    return [piece for i, piece in enumerate(pieces) if i % 2 == 1 or read_numbers(piece)]


def _are_bracketed_alike(text: str, lists: int) -> bool:
    """Return whether all the lists are in brackets of one kind. If not, one may be a remark, such as p."""
    openings = [pair[0][0] for pair in _INNERMOST_BRACKETS.finditer(text)]
    return len(openings) == lists and len(set(openings)) == 1


def _split_at_possible_separators(text: str, expected: int) -> list[VertexList]:
    """Split at the first sign, if any, that gives as many lists as expected, not all of one vertex."""
    for separator in _POSSIBLE_SEPARATORS:
        lists = _split_at(separator, text)
        if len(lists) == expected and any(len(vertices) > 1 for vertices in lists):
            return lists
    return [read_numbers(text)]


def _split_at(separator: str, text: str) -> list[VertexList]:
    return [vertices for piece in re.split(separator, text) if (vertices := read_numbers(piece))]


def split_into_layers(text: str) -> list[VertexList]:
    """Return the text's lists, however many they are.

    Bars, slashes and brackets always separate them. Another sign does if it leaves one vertex in the first.
    """
    lists = split_into_lists(text, expected=0)
    if len(lists) == 1:
        splittings = (_split_at(separator, text) for separator in _POSSIBLE_SEPARATORS)
        lists = next((lists for lists in splittings if _looks_like_layers(lists)), [])
    if len(lists) < 2:
        raise InvalidInput("there is no bar between the layers")
    return lists


def _looks_like_layers(lists: list[VertexList]) -> bool:
    return len(lists) > 1 and len(lists[0]) == 1 and any(len(vertices) > 1 for vertices in lists)


def read_sequence(text: str) -> VertexList:
    """Return the numbers of one list with any that are repeated."""
    read_one_list(text)
    if not (numbers := re.findall(r"\d+", text))[1:]:
        raise InvalidInput("it is no list of vertices")
    return tuple(numbers)


def read_one_list(text: str) -> VertexList:
    """Return the text's numbers, or raise `InvalidInput` if they seem to form several lists."""
    if len(_split_at_brackets(text)) > 1 or _SEPARATOR_BETWEEN_NUMBERS.search(text):
        raise InvalidInput("several lists stand in the place of one")
    return read_numbers(text)


def read_numbers(text: str) -> VertexList:
    """Return the text's distinct numbers, whatever punctuation stands between them."""
    _check_only_numbers(text)
    return tuple(dict.fromkeys(re.findall(r"\d+", text)))


def _check_only_numbers(text: str) -> None:
    """Refuse a text with anything but vertex numbers and punctuation, and quote its longest such word."""
    if strays := [word for word in re.split(r"[\s,;|]", text) if _NO_VERTEX_NUMBER.search(word)]:
        raise InvalidInput(f"{quoted(max(strays, key=len))} is not a vertex number")

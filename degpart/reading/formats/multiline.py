"""Reads networkx's multiline adjacency list: a vertex and its degree, then one line for each neighbor.

networkx's own reader must be told the separator, and names no line.
"""

import re
from itertools import islice

from ...wording import quoted
from ..draft import Draft
from ..lines import content_lines
from ..refusals import ReadError, check_size

_VERTEX = re.compile(r"(.+)[ \t,;](\d{1,9})")  # a 2
_NEIGHBOR = re.compile(r"""(.+?)(?:[ \t,;]\{(?:['"].*)?\})?""")  # b, or b {'weight': 3}
# Any lines such as “c 0”, and then “a 2” above “b {}”, both with the same separator.
_START = re.compile(r"(?>.+[ \t,;]0\n)*+.+([ \t,;])[1-9]\d*\n(?:(?!\1).)+\1\{('.*)?\}(\n|$)")


def looks_like_multiline(start: str) -> bool:
    """Whether the first vertex with a degree above 0 is followed by one name and its attributes."""
    return bool(_START.match(start))


def read_multiline(text: str) -> list[Draft]:
    check_size(edges=text.count("\n") // 2)
    draft = Draft()
    lines = content_lines(text, marks=("#",))
    vertices = []
    for number, line in lines:
        if not (vertex := _VERTEX.fullmatch(line)):
            raise ReadError(
                number, f"expected a vertex and the number of its neighbors, but found {quoted(line)}"
            )
        vertices.append(u := vertex[1])
        degree = int(vertex[2])
        neighbors = [match[1] for _, below in islice(lines, degree) if (match := _NEIGHBOR.fullmatch(below))]
        if len(neighbors) < degree:
            raise ReadError(
                number, f"not all {vertex[2]} neighbors of {quoted(u)} follow; the file may be cut short"
            )
        for v in neighbors:
            draft.add_edge(u, v)
    draft.put_first(vertices)
    return [draft]

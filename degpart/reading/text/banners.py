"""Takes off the *banners*: the lines that programs and people put above or below a graph.

The counts and the lists of vertices in them are kept, so that the graph can be checked against them.
"""

import re

from ...wording import quoted
from ..lines import content_lines, line_at, split_words, strip_quotes
from ..refusals import ReadError, check_size
from .unwrapped_text import UnwrappedText

_VERTICES, _EDGES = "(?:number of )?(?:vertices|nodes)", "(?:number of )?edges"
_M = rf"(?:m|\|E\||{_EDGES}) *[:=] *(?P<m>\d+)"
# Each pattern matches whole lines. Its groups “n”, “m” and “listed” hold the counts that they declare.
_BANNERS = [
    re.compile(rf"(?im)^[ \t]*+(?:{pattern})[ \t]*+$")
    for pattern in (
        r"Graph \d+(?:, order (?P<n>\d+)\.(?:\n(?P=n) (?P<m>\d+))?|:)",  # nauty, GENREG
        r"Taillenweite: \d+(?s:.*)",  # GENREG goes on with the automorphisms
        r"IGRAPH (?:\w+ )?[UD][\w-]{3} (?P<n>\d+) (?P<m>\d+) --.*",  # igraph
        r"\+ (?:attr:.*(?:\n\| .*)*|edges.*:)",  # igraph
        r"<.* sparse (?:array|matrix) of .*|Coords\s+Values",  # SciPy
        r"with (?P<listed>\d+) stored elements and shape \((?P<n>\d+), \d+\)>",  # SciPy
        r"\[\d+ rows x \d+ columns\]|(?:<(?:chr|int|dbl|fct)> *)+",  # pandas, R
        r"\d+ ?[×x] ?\d+ .*(?:matrix|array|table).*|\w+ =(?=\n\n)",  # R, Julia, MATLAB
        r"DL[\s,]+n ?= ?(?P<n>\d+)[\s,]+format ?= ?edgelist1[\s,]+(?:labels embedded:?\s+)?data:",  # UCINET
        r"@(?:start|end)uml",  # PlantUML
        # import networkx as nx
        r"(?-i:import [\w.]+ as \w+|import (?:networkx|numpy|igraph)|from [\w.]+ import .+|library\(\w+\))",
        # Graph with 5 nodes and 7 edges
        rf"(?:\w*graph (?:with|on) )?(?P<n>\d+) {_VERTICES}(?:(?:,| and) (?P<m>\d+) edges)?\.?",
        # n = 5, m = 7
        rf"(?:(?:n|\|V\|) *=|{_VERTICES} *[:=]) *(?P<n>\d+)(?:[,; ]+{_M})?;?",
        rf"(?!m *:){_M};?",  # “Edges: 7”, but not the row of a vertex called m
        # Headings such as “[edges]”, “Roads:” and “Adjacency list of G”
        r"[\[*]?(?:vertices|nodes|edges|arcs)\]?:?|(?:connections|links|roads|borders|cities):",
        r"(?:edge list|edges|adjacency (?:list|matrix))(?: representation)?(?: \(\w+\)| of .*)?:?",
    )
]
_FROM_ZERO = re.compile(r", order \d|IGRAPH [UD]|stored elements")  # the programs that count from 0
_MAY_LIST_VERTICES = re.compile(r"(?im)^[ *]*+(V\b|vertices|node)")
# From a line “Nodes:” to a line “Edges:”, with the rows between them in the group
_VERTEX_SECTION = re.compile(
    r"(?im)^[ *]*+(?:vertices|nodes|node data)[:, ]*+\n((?:.*\n)*?)[ *]*+(?:edges|links|tie data)[:, ]*+$"
)
# “V = {a, b, c}” or “Vertices: a b c”, with the names in the group
_VERTEX_LIST = re.compile(
    r"(?im)^ *+(?:V(?:\(\w\))? *:?=|(?:vertices|nodes) *[:=]) *+[{\[]?([^\n{}\[\]()=]+)[}\]]?[,;.]? *$"
)

_EDGES_START = re.compile(r"(?im)^ *+(E\b|edges)")
_ENDS_IN_POSITION = re.compile(r"\S\W+[\d.]+\W+[\d.]+\W*$")  # a 1.5 2, or a (1.5, 2)
_VERTEX_HEADING = re.compile(r"(?i)(id|name|label|node)\b")
_NUMBERED_RANGE = re.compile(r"\s*([^\W\d]*)(\d{1,9})\b[\w\s,]*(?:\.{2,}|…)[\s,]*\1(\d{1,9})\s*")  # v1, …, v5
_CALL_ASSIGNED_TO_G = re.compile(r"(?im)^g = \w{2,}\(\D")  # G = Graph(edges)
_MARGIN_LENGTH = 3000
"""Banners are looked for in this many characters at either end of a text."""
_MAX_VERTEX_LIST_END = 200_000
"""A list of the vertices is looked for up to this position."""


def is_list_with_equals(start: str) -> bool:
    """Whether the lines are “a = b, c”, one for each vertex, rather than assignments."""
    heads = re.findall(r"(?m)^([\w -]+?) ?= ", start)
    most_come_again = 2 * sum(start.count(head) > 1 for head in heads) > len(heads)
    return len(set(heads)) == len(heads) > 3 and most_come_again and not _CALL_ASSIGNED_TO_G.search(start)


def without_banners(text: str, unwrapped: UnwrappedText) -> str:
    """Return the text with its banners blanked, and note in `unwrapped` what they declare."""
    if is_list_with_equals(text[:_MARGIN_LENGTH]):
        return text
    is_short = len(text) < 2 * _MARGIN_LENGTH
    margins = text if is_short else text[:_MARGIN_LENGTH] + "…" + text[-_MARGIN_LENGTH:]
    unwrapped.first_vertex = 0 if _FROM_ZERO.search(margins) else 1
    if _MAY_LIST_VERTICES.search(margins):
        text = _without_vertices(text, unwrapped)
    for banner in _BANNERS:
        if banner.search(margins):
            text = banner.sub(unwrapped.skip_match, text, count=20)
    return text


def _without_vertices(text: str, unwrapped: UnwrappedText) -> str:
    """Move a list of the vertices, under a heading or on one line, from the text into `unwrapped`."""
    if section := _VERTEX_SECTION.search(text, 0, _MAX_VERTEX_LIST_END):
        rows = [line for _, line in content_lines(section[1])]
        if len(rows) > 1 and _ENDS_IN_POSITION.search(rows[0]):
            return text  # A recipe reads these rows, and keeps their positions.
        unwrapped.vertices = _names_in_section(rows)
        return text[: section.start()] + "\n" * section[0].count("\n") + text[section.end() :]
    if (listed := _VERTEX_LIST.search(text, 0, _MAX_VERTEX_LIST_END)) and _EDGES_START.search(text):
        if listed[1].strip().isdigit() and "{" not in listed[0]:
            return text  # “Vertices: 5” is a count.
        unwrapped.vertices = _names_on_line(listed[1], line_at(text, listed.start()))
        return text[: listed.start()] + text[listed.end() :]
    return text


def _names_in_section(rows: list[str]) -> list[str]:
    """Return the names from the first column of a table, from a single row, or from one row each."""
    if rows and _VERTEX_HEADING.match(rows[0]):
        return [_first_entry(row) for row in rows[1:]]
    if len(rows) == 1:
        return _names_on_line(rows[0], 0)
    return [row.lstrip("-*• ") for row in rows]


def _first_entry(row: str) -> str:
    words = split_words(row) or [row]
    return strip_quotes(re.split(r"[,;\t]", words[0])[0])


def _names_on_line(listed: str, line: int) -> list[str]:
    """Return the names in “a, b, c” or “a b c”, or all those in a range such as “v1, …, v5”."""
    if not re.search(r"\.\.|…", listed):
        return [strip_quotes(name) for name in listed.split("," if "," in listed else None) if name.strip()]
    if not (match := _NUMBERED_RANGE.fullmatch(listed)):
        raise ReadError(line, f"{quoted(listed)} leaves vertices out; list them all, or only the edges")
    stem = match[1]
    first = int(match[2])
    last = int(match[3])
    check_size(last - first, line=line)
    return [f"{stem}{i}" for i in range(first, last + 1)]

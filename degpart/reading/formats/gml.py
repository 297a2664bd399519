"""Reads GML, which nests lists of keys and values: graph [ node [ id 1 ] edge [ source 1 target 2 ] ].

networkx refuses repeated labels, repeated edges and non-ASCII text, all common in published files.
"""

import html
import re
from collections.abc import Iterator

from ...wording import quoted
from ..draft import Draft
from ..refusals import ReadError, check_depth, check_size, count_matches

# A comment, or else in the group: a string, a bracket, a word, or a quotation mark that is not closed.
_TOKEN = re.compile(r'#[^\n]*+|("[^"]*+"|[\[\]]|[^\s\[\]"]++|")')
# “graph [”, unless it goes on like Mathematica's Graph[{1, 2}, …] or another language's list.
_GRAPH_START = re.compile(r"(?im)(^|\"\s+)graph\s*\[\s*+(?![{\[\"]|\w+\s*[,\[]\s*[{\d\"])")
_KEY_START = re.compile(r"[^\W\d]|_")
_REQUIRED_KEYS = {"node": ("id",), "edge": ("source", "target")}


def looks_like_gml(start: str) -> bool:
    return bool(_GRAPH_START.search(start))


def read_gml(text: str) -> list[Draft]:
    check_size(count_matches(r"node\s*\[", text), count_matches(r"edge\s*\[", text))
    builder = _GmlBuilder()
    key = ""
    line = 1
    for token, line in _tokens(text):
        if key:
            _read_value(builder, key, token, line)
            key = ""
        elif token == "]" and builder.open:
            builder.end(line)
        elif _KEY_START.match(token):
            key = token.lower()
        else:
            raise ReadError(line, f"expected a key, but found {quoted(token)}")
    if builder.open:
        raise ReadError(
            line, f"the list {quoted(builder.open[-1][0])} is not closed; the file may be cut short"
        )
    return builder.drafts


def _read_value(builder: "_GmlBuilder", key: str, token: str, line: int) -> None:
    if token == "[":
        builder.begin(key, line)
    elif token == "]":
        raise ReadError(line, f"expected a value, but found {quoted(token)}")
    else:
        builder.set(key, html.unescape(token[1:-1]) if token[0] == '"' else token)


def _tokens(text: str) -> Iterator[tuple[str, int]]:
    """Yield each token with its line, from the first “graph [” that is not in a string or a comment."""
    openings = re.finditer(r'(?i)"[^"\n]*+"|#.*|\b(graph)\s*\[', text)
    start = next((match.start() for match in openings if match[1]), 0)
    line, seen = 1, 0
    for match in _TOKEN.finditer(text, start):
        if token := match[1]:
            line = line + text.count("\n", seen, match.start())
            seen = match.start()
            if token == '"':
                raise ReadError(line, "a quotation mark is not closed")
            yield token, line


class _GmlBuilder:
    """Builds one draft for each graph, as the lists of a file begin and end."""

    def __init__(self) -> None:
        self.open: list[tuple[str, dict[str, str]]] = []
        """The kind and the values of each list that is open, from the outermost on."""
        self.drafts: list[Draft] = []
        self._edges: list[tuple[str, str, int]] = []
        self._groups: list[str] = []

    def begin(self, kind: str, line: int) -> None:
        if kind == "graph" and not self.open:
            self.drafts.append(Draft())
        self.open.append((kind, {}))
        check_depth(len(self.open), line)

    def set(self, key: str, value: str) -> None:
        if self.open:
            self.open[-1][1][key] = value

    def end(self, line: int) -> None:
        kind, values = self.open.pop()
        if kind in ("graphics", "center") and self.open:  # Pass the position up to the node.
            self.open[-1][1].update({axis: values[axis] for axis in "xy" if axis in values})
        if kind == "graph" and not self.open:
            self._end_the_graph(values)
        elif len(self.open) == 1 and self.open[0][0] == "graph":
            self._add_node_or_edge(kind, values, line)

    def _add_node_or_edge(self, kind: str, values: dict[str, str], line: int) -> None:
        for needed in _REQUIRED_KEYS.get(kind, ()):
            if needed not in values:
                raise ReadError(line, f"this {kind} has no {needed}")
        if kind == "node":
            self.drafts[-1].add_vertex(values["id"], values.get("label") or values.get("name", ""))
            is_from_gephi = self.open[0][1].get("creator") == "Gephi"
            self.drafts[-1].place_by(values["id"], values, upwards=is_from_gephi)
            if values.get("isgroup") == "1":
                self._groups.append(values["id"])
        elif kind == "edge":
            self._edges.append((values["source"], values["target"], line))

    def _end_the_graph(self, values: dict[str, str]) -> None:
        """Finish the draft. The edges are added only now, since an edge may stand before its nodes."""
        draft = self.drafts[-1]
        draft.directed = values.get("directed") == "1"
        for edge in self._edges:
            draft.add_declared_edge(*edge)
        draft.drop_groups(self._groups)
        self._edges = []
        self._groups = []

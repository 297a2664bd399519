"""GML. networkx refuses repeated labels, repeated edges and non-ASCII text, all common in published files."""

import html
import re
from collections.abc import Iterator

from ...graphs.wording import quoted
from ..draft import Draft
from ..refusals import Broken, check_depth, check_size, count_matches

_TOKEN = re.compile(r'#[^\n]*+|("[^"]*+"|[\[\]]|[^\s\[\]"]++|")')


def looks_like_gml(start: str) -> bool:
    return bool(re.search(r"(?im)(^|\"\s+)graph\s*\[\s*+(?![{\[\"]|\w+\s*[,\[]\s*[{\d\"])", start))


def read_gml(text: str) -> list[Draft]:
    check_size(count_matches(r"node\s*\[", text), count_matches(r"edge\s*\[", text))
    lists, key, line = _GmlBuilder(), "", 1
    for token, line in _tokens(text):
        if key and token == "[":
            lists.begin(key, line)
            key = ""
        elif key and token != "]":
            lists.set(key, html.unescape(token[1:-1]) if token[0] == '"' else token)
            key = ""
        elif not key and token == "]" and lists.open:
            lists.end(line)
        elif not key and re.match(r"[^\W\d]|_", token):
            key = token.lower()
        else:
            raise Broken(line, f"expected {'a value' if key else 'a key'}, but found {quoted(token)}")
    if lists.open:
        raise Broken(line, f"the list {quoted(lists.open[-1][0])} is not closed; the file may be cut short")
    return lists.drafts


def _tokens(text: str) -> Iterator[tuple[str, int]]:
    """From the first graph on, each with its line."""
    openings = re.finditer(r'(?i)"[^"\n]*+"|#.*|\b(graph)\s*\[', text)
    start = next((found.start() for found in openings if found[1]), 0)
    line, seen = 1, 0
    for match in _TOKEN.finditer(text, start):
        if token := match[1]:
            line, seen = line + text.count("\n", seen, match.start()), match.start()
            if token == '"':
                raise Broken(line, "a quotation mark is not closed")
            yield token, line


class _GmlBuilder:
    """The lists that are open, each with its kind and values, and the graphs made of those that ended."""

    def __init__(self) -> None:
        self.open: list[tuple[str, dict[str, str]]] = []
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
        if kind in ("graphics", "center") and self.open:  # the position is its node's
            self.open[-1][1].update({axis: values[axis] for axis in "xy" if axis in values})
        if kind == "graph" and not self.open:
            self._end_the_graph(values)
        elif len(self.open) == 1 and self.open[0][0] == "graph":
            self._add(kind, values, line)

    def _add(self, kind: str, values: dict[str, str], line: int) -> None:
        for needed in {"node": ("id",), "edge": ("source", "target")}.get(kind, ()):
            if needed not in values:
                raise Broken(line, f"this {kind} has no {needed}")
        if kind == "node":
            self.drafts[-1].add_vertex(values["id"], values.get("label") or values.get("name", ""))
            is_from_gephi = self.open[0][1].get("creator") == "Gephi"
            self.drafts[-1].place_by(values["id"], values, upwards=is_from_gephi)
            if values.get("isgroup") == "1":
                self._groups.append(values["id"])
        elif kind == "edge":
            self._edges.append((values["source"], values["target"], line))

    def _end_the_graph(self, values: dict[str, str]) -> None:
        """Only now are the edges added, since one may stand before its nodes."""
        draft = self.drafts[-1]
        draft.directed = values.get("directed") == "1"
        for edge in self._edges:
            draft.add_declared_edge(*edge)
        draft.drop_groups(self._groups)
        self._edges, self._groups = [], []

"""GML. networkx refuses repeated labels, repeated edges and non-ASCII text, all common in published files."""

import html
import re

from ...graphs.wording import quoted
from ..draft import Draft
from ..lines import line_at
from ..refusals import Broken, check_depth, check_size, occurrences

_TOKEN = re.compile(r'#[^\n]*+|("[^"]*+"|[\[\]]|[^\s\[\]"]++|")')


def looks_like_gml(start: str) -> bool:
    return bool(re.search(r"(?im)(^|\"\s+)graph\s*\[\s*+(?![{\[\"]|\w+\s*[,\[]\s*[{\d\"])", start))


def read_gml(text: str) -> list[Draft]:
    check_size(occurrences(r"node\s*\[", text), occurrences(r"edge\s*\[", text))
    drafts: list[Draft] = []
    open_lists: list[tuple[str, dict[str, str]]] = []
    edges: list[tuple[str, str, int]] = []
    key, line, seen = "", 1, 0
    openings = re.finditer(r'(?i)"[^"\n]*+"|#.*|\b(graph)\s*\[', text)
    start = next((found for found in openings if found[1]), None)
    groups: list[str] = []
    for match in _TOKEN.finditer(text, start.start() if start else 0):
        if not (token := match[1]):
            continue
        line, seen = line + text.count("\n", seen, match.start()), match.start()
        if token == '"':
            raise Broken(line, "a quotation mark is not closed")
        if key and token == "[":
            open_lists.append((key, {}))
            check_depth(len(open_lists), line)
            if [name for name, _ in open_lists] == ["graph"]:
                drafts.append(Draft())
            key = ""
        elif key and token != "]":
            if open_lists:
                open_lists[-1][1][key] = html.unescape(token[1:-1]) if token[0] == '"' else token
            key = ""
        elif not key and token == "]" and open_lists:
            in_graph = open_lists[0][0] == "graph" and len(open_lists) <= 2
            kind, values = open_lists.pop()
            if kind in ("graphics", "center") and open_lists:  # the position is its node's
                open_lists[-1][1].update({axis: values[axis] for axis in "xy" if axis in values})
            if in_graph and kind == "node" and values.get("isgroup") == "1" and "id" in values:
                groups.append(values["id"])
            if in_graph:
                _close(kind if open_lists else "", values, drafts[-1], edges, line)
            if in_graph and not open_lists:
                drafts[-1].drop_groups(groups)
                groups = []
        elif not key and re.match(r"[^\W\d]|_", token):
            key = token.lower()
        else:
            raise Broken(line, f"expected {'a value' if key else 'a key'}, but found {quoted(token)}")
    if open_lists:
        raise Broken(
            line_at(text, seen),
            f"the list {quoted(open_lists[-1][0])} is not closed; the file may be cut short",
        )
    return drafts


def _close(
    kind: str, values: dict[str, str], draft: Draft, edges: list[tuple[str, str, int]], line: int
) -> None:
    """Take in a finished list of the graph, or with no kind the graph itself."""
    for needed in {"node": ("id",), "edge": ("source", "target")}.get(kind, ()):
        if needed not in values:
            raise Broken(line, f"this {kind} has no {needed}")
    if kind == "node":
        draft.add_vertex(values["id"], values.get("label") or values.get("name", ""))
        draft.place_by(values["id"], values)
    elif kind == "edge":
        edges.append((values["source"], values["target"], line))
    elif not kind:
        draft.directed = values.get("directed") == "1"
        for edge in edges:
            draft.join(*edge)
        edges.clear()

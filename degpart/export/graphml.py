"""Writes a graph with its partition as GraphML, one line at a time.

networkx's writer would first build the graph and then the whole document, which takes five times the memory.
"""

import json
import re
from collections.abc import Iterator

from ..core.partition import Partition
from ..runs.run import Run
from .results import by_part_number, vertex_rows

_NAMESPACE = "http://graphml.graphdrawing.org/xmlns"
_HEADER = (
    "<?xml version='1.0' encoding='utf-8'?>\n"
    f'<graphml xmlns="{_NAMESPACE}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" '
    f'xsi:schemaLocation="{_NAMESPACE} {_NAMESPACE}/1.0/graphml.xsd">\n'
)
_ENTITIES = {
    "&": "&amp;",
    "<": "&lt;",
    ">": "&gt;",
    '"': "&quot;",
    "\t": "&#09;",
    "\n": "&#10;",
    "\r": "&#13;",
}
_NEEDS_AN_ESCAPE = re.compile('[&<>"\x00-\x1f\ufffe\uffff]')


def graphml_lines(run: Run, result: Partition) -> Iterator[str]:
    """Yield the lines. A vertex has its part, p and position, and any label, bounds and coordinates."""
    graph = run.graph
    # With indentation, the largest graphs would give files that are too large to open again.
    one, two, three = ("  " * depth if run.animated else "" for depth in (1, 2, 3))
    types = _attribute_types(run)
    keys = {name: f"d{number}" for number, name in enumerate(types)}
    yield _HEADER
    for name in reversed(types):
        yield f'{one}<key id="{keys[name]}" for="node" attr.name="{name}" attr.type="{types[name]}" />\n'
    yield f'{one}<graph edgedefault="undirected">\n'
    ids = list(map(_escaped, graph.names))
    for v, attributes in zip(ids, _attributes_of_vertices(run, result), strict=True):
        yield f'{two}<node id="{v}">\n'
        for name, value in attributes.items():
            yield f'{three}<data key="{keys[name]}">{value}</data>\n'
        yield f"{two}</node>\n"
    for u, w in graph.edges:
        yield f'{two}<edge source="{ids[u]}" target="{ids[w]}" />\n'
    yield f"{one}</graph>\n</graphml>\n"


def _attribute_types(run: Run) -> dict[str, str]:
    types = dict.fromkeys(("part", "p", "position"), "long")
    if run.bounds and any(run.bounds.labels):
        types["part_label"] = "string"
    if run.own_bounds:
        types["bounds"] = "string"
    return types | dict.fromkeys("xy" if run.graph.positions else "", "double")


def _attributes_of_vertices(run: Run, result: Partition) -> Iterator[dict[str, object]]:
    """Yield each vertex's attributes, in the graph's order and with their texts escaped."""
    rows = {row[0]: row for row in vertex_rows(run, result)}
    own = run.own_bounds or {}
    for index, v in enumerate(run.graph.names):
        _, part, p_i, position = rows[v]
        attributes: dict[str, object] = {"part": part, "p": p_i, "position": position}
        if run.bounds and (label := run.bounds.label_of(part - 1)):
            attributes["part_label"] = _escaped(label)
        if v in own:
            attributes["bounds"] = json.dumps(by_part_number(own[v]))
        if run.graph.positions:
            attributes["x"], attributes["y"] = run.graph.positions[index]
        yield attributes


def _escaped(text: str) -> str:
    r"""Escape a text for XML. A character that XML cannot hold at all is spelled out, as \u0001."""
    return _NEEDS_AN_ESCAPE.sub(lambda match: _ENTITIES.get(match[0]) or f"\\u{ord(match[0]):04x}", text)

"""Builds a graph from parsed JSON that lists its nodes and its edges, and places the nodes."""

from itertools import chain
from typing import Any

from ..draft import Draft
from ..refusals import ReadError, check_distinct_count, check_size
from .json_records import Record, as_record, ends_of, vertex_key


def read_node_link(nodes: list[Record], edges: list[Any], by_position: bool) -> tuple[Draft, list[str]]:
    """Return the graph, and the key that each of the nodes has in it.

    `by_position` says that integers at the ends of edges are indices into `nodes`, whatever their ids.
    """
    check_size(len(nodes), len(edges))
    ends = _all_ends(edges)
    if not nodes:
        return _graph_of_ends(ends), []
    keys, labels = _keys_and_labels(nodes)
    if all(type(end) is int for end in ends) and (by_position or _ends_cannot_be_ids(ends, nodes, keys)):
        labels = [label or key for key, label in zip(keys, labels, strict=True)]
        keys = [str(i) for i in range(len(keys))]  # d3 counts the nodes from 0.
    draft = _declare_vertices(keys, labels)
    for u, v in zip(ends[::2], ends[1::2], strict=True):
        draft.add_declared_edge(vertex_key(u), vertex_key(v), None)
    return draft, keys


def _all_ends(edges: list[Any]) -> list[Any]:
    """Return a flat list with the two ends of each edge. An end that is a whole node is reduced to its id."""
    are_plain_pairs = set(map(type, edges)) == {list} and set(map(len, edges)) == {2}
    # Plain pairs, as in a saved run, need no loop in Python.
    ends = list(chain.from_iterable(edges)) if are_plain_pairs else _ends_edge_by_edge(edges)
    if dict in map(type, ends):
        return [end.get("id", end.get("index")) if isinstance(end, dict) else end for end in ends]
    return ends


def _ends_edge_by_edge(edges: list[Any]) -> list[Any]:
    ends: list[Any] = []
    for number, edge in enumerate(edges, 1):
        pair = edge[:2] if isinstance(edge, list) and len(edge) > 1 else ends_of(as_record(edge))
        if not pair:
            raise ReadError(None, f"edge {number} of the JSON has no “source” and “target”")
        ends += pair
    return ends


def _graph_of_ends(ends: list[Any]) -> Draft:
    """Build a graph whose vertices are only named by its edges."""
    are_plain = set(map(type, ends)) <= {str, int}
    names = list(map(str if are_plain else vertex_key, ends))
    check_distinct_count([names])
    draft = Draft()
    draft.add_edges(names)
    return draft


def _keys_and_labels(nodes: list[Record]) -> tuple[list[str], list[str]]:
    """Return the key and the label of each node. Without an id, its label or its index is its key."""
    labels = list(map(_label_of, nodes))
    keys = [vertex_key(node.get("id", node.get("key", labels[i] or i))) for i, node in enumerate(nodes)]
    return keys, labels


def _label_of(node: Record) -> str:
    return next((vertex_key(node[field]) for field in ("name", "label") if node.get(field) is not None), "")


def _ends_cannot_be_ids(ends: list[int], nodes: list[Record], keys: list[str]) -> bool:
    """Whether the nodes have no ids, or have only ids that are no numbers while the ends are."""
    if not any("id" in node or "key" in node for node in nodes):
        return True
    return not set(keys).issuperset(map(str, ends)) and not any(key.isdigit() for key in keys)


def _declare_vertices(keys: list[str], labels: list[str]) -> Draft:
    draft = Draft()
    for key, label in zip(keys, labels, strict=True):
        draft.add_vertex(key, label)
    if len(draft.index) < len(keys):
        draft.notes.append("vertices with the same id merged")
    return draft


def place_nodes(draft: Draft, nodes: dict[str, Record], is_from_gephi: bool) -> None:
    """Note the position of each node that has one among its fields."""
    for key, node in nodes.items():
        if node.keys() - {"id"}:
            _place_node(draft, key, node, upwards=is_from_gephi)
    if is_from_gephi:
        draft.place_at_origin([key for key, node in nodes.items() if "x" not in node])


def _place_node(draft: Draft, key: str, node: Record, upwards: bool) -> None:
    draft.place_by(key, {name.lower(): value for name, value in node.items()}, upwards)
    match node.get("position", node.get("pos")):
        case {"x": x, "y": y}:  # Cytoscape
            draft.place(key, x, y)
        case [x, y, *_]:  # networkx, whose layouts are meant for a plot
            draft.place(key, x, y, upwards=True)

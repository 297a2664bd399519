"""Reads parsed JSON that lists neighbors instead of edges.

That is a map such as {"a": ["b", "c"]}, or nodes such as {"id": "a", "neighbors": ["b", "c"]}.
"""

import re
from collections.abc import Collection, Mapping
from typing import Any

from ...wording import joined, quoted
from ..draft import Draft
from ..refusals import ReadError
from .json_records import NO_GRAPH, Record, vertex_key

_HOLDS_NEIGHBORS = re.compile(r"(?i)neighbo|adj|border|connect|link|edge|friend|child|succ|next|target|^to$")
_HOLDS_MEASUREMENTS = re.compile(r"(?i)pos|coord|loc|point|center|colou?r|rgb|size|weight|cost|domain")
_NAMES_A_NEIGHBOR = ("target", "to", "neighbor", "neighbour", "node", "vertex", "id", "name")
_NO_EDGE_VALUES = (0, "0.0", "False")
"""The values that mean “no edge” where a matrix is written as a map of maps."""


def read_neighbor_map(document: Record) -> Draft:
    """Read a map from each vertex to a list of its neighbors, or to a map from neighbors to weights."""
    if not document or not all(isinstance(neighbors, list | dict) for neighbors in document.values()):
        raise ReadError(None, NO_GRAPH)
    draft = Draft()
    for u in document:
        draft.add_vertex(u)
    for u in document:
        _add_mapped_neighbors(draft, u, document)
    if len(document) > 1 and draft.ends and min(draft.ends[1::2]) >= len(document):
        draft.guesses.append("No key is a neighbor of another. Check that this is a graph.")
    draft.expect_both_directions()
    return draft


def _add_mapped_neighbors(draft: Draft, u: str, document: Record) -> None:
    neighbors = document[u]
    for v in neighbors:
        if isinstance(neighbors, dict) and neighbors[v] in _NO_EDGE_VALUES:
            continue
        # A pair is a neighbor and its weight, unless the vertices themselves are tuples.
        is_weighted = (
            isinstance(v, list) and len(v) == 2 and vertex_key(v) not in document and not u.startswith("(")
        )
        draft.add_edge(u, vertex_key(v[0] if is_weighted else v))


def are_records_by_name(document: Record) -> bool:
    """Whether the document maps names to records, as in {"a": {"neighbors": ["b"]}}, and not to neighbors."""
    records = [value for value in document.values() if isinstance(value, dict)]
    has_lists = any(isinstance(value, list) for record in records for value in record.values())
    is_of_records = len(records) == len(document) and has_lists
    return is_of_records and all(record.keys().isdisjoint(document.keys()) for record in records)


def add_listed_neighbors(draft: Draft, nodes: Mapping[str, Record]) -> None:
    """Join each node to the neighbors that one of its fields lists, by their ids or their labels."""
    ids = {label: str(key) for key, label in draft.labels.items()} | {key: key for key in nodes}
    pairs_by_field = _pairs_by_field(nodes, ids)
    fields, is_guessed = _fields_with_neighbors(pairs_by_field, ids)
    for field in fields:
        for u, v in pairs_by_field[field]:
            draft.add_edge(u, ids.get(v, v))
    if strays := [key for key in draft.index if key not in nodes]:
        draft.guesses.append(f"{quoted(strays[0])} is listed as a neighbor, but is not among the nodes.")
    if is_guessed:
        draft.guesses.append(f"The lists under {joined(map(quoted, fields[:5]))} were taken as neighbors.")
    draft.expect_both_directions()


def _pairs_by_field(nodes: Mapping[str, Record], names: Collection[str]) -> dict[str, list[tuple[str, str]]]:
    """For each field that holds lists or maps, return the edges that it would give."""
    pairs: dict[str, list[tuple[str, str]]] = {}
    for u, node in nodes.items():
        for field, value in node.items():
            if isinstance(value, list | dict) and not _HOLDS_MEASUREMENTS.match(field):
                neighbors = (_name_of(entry, names) for entry in value if entry is not None)
                pairs.setdefault(field, []).extend((u, v) for v in neighbors)
    return pairs


def _fields_with_neighbors(
    pairs_by_field: dict[str, list[tuple[str, str]]], names: Collection[str]
) -> tuple[list[str], bool]:
    """Return the fields that list neighbors, and whether that choice is a guess.

    A field with a name such as “neighbors” is preferred. Otherwise all its entries must name vertices.
    """
    if named := [field for field in pairs_by_field if _HOLDS_NEIGHBORS.search(field)]:
        return named, len(named) > 1
    fields = [field for field, pairs in pairs_by_field.items() if pairs and all(v in names for _, v in pairs)]
    return fields, bool(fields)


def _name_of(entry: Any, names: Collection[str]) -> str:
    """Return the vertex that an entry names: the entry itself, or the name that it holds beside a weight."""
    if isinstance(entry, dict):
        values = [entry[key] for key in _NAMES_A_NEIGHBOR if key in entry] or [*entry.values(), *entry]
    else:
        values = entry if isinstance(entry, list) else [entry]
    return next((str(value) for value in values if str(value) in names), str(values[0] if values else entry))

"""Rewrites the variants of a parsed JSON graph, such as pandas' tables, into a few usual forms.

The usual forms are a record with “nodes” and “edges”, a list of edges, and a map of neighbors.
"""

from typing import Any

from ..end_headings import find_end_columns
from .json_records import Record, ends_of

_SYNONYMS = {
    "v": "nodes",
    "e": "edges",
    "nodes": "nodes",
    "vertices": "nodes",
    "edges": "edges",
    "arcs": "edges",
}
_MAX_TABLE_COLUMNS, _MAX_KEYS_WITH_SYNONYMS = 19, 5
"""A record with more keys is rather a map of neighbors, whose vertices may be called “to”, “v” or “e”."""


def normalize(document: Any) -> Any:
    """Return the document in a usual form if it is a known variant, and otherwise as it is."""
    if isinstance(document, dict):
        document = _normalize_record(document)
    return _without_wrappers(document)


def _normalize_record(document: Record) -> Any:
    if isinstance(document.get("columns"), list) and isinstance(document.get("data"), list):
        return _rows_of_split_table(document)
    if document and all(_is_numbered_edge(key, value, document) for key, value in document.items()):
        return list(document.values())
    if (edges := _edges_in_columns(document)) is not None:
        return {"edges": edges}
    return _with_usual_keys(document)


def _without_wrappers(document: Any) -> Any:
    """Step into the records that only wrap the graph, as in {"elements": {"nodes": …}}."""
    for wrapper in ("elements", "graph", "data"):
        may_wrap = isinstance(document, dict) and document.keys().isdisjoint({"nodes", "edges", "links"})
        if may_wrap and document.get(wrapper):
            document = document[wrapper]
    return document


def _rows_of_split_table(table: Record) -> Record | list[Record]:
    """Turn pandas' {"columns": …, "index": …, "data": …} into a list of records, or for a matrix a map."""
    headings = list(map(str, table["columns"]))
    records = [dict(zip(headings, row, strict=False)) for row in table["data"] if isinstance(row, list)]
    is_matrix = table.get("index") == table["columns"]
    return dict(zip(headings, records, strict=False)) if is_matrix else records


def _is_numbered_edge(key: str, value: Any, document: Record) -> bool:
    """Whether the entry is like "0": {"source": "a", "target": "b"}."""
    return (
        key.isdigit()
        and isinstance(value, dict)
        and value.keys().isdisjoint(document.keys())
        and bool(ends_of(value))
    )


def _edges_in_columns(document: Record) -> list[list[Any]] | None:
    """Return the edges of a table such as {"source": ["a", "b"], "target": ["b", "c"]}, if it is one."""
    columns = [list(value.values()) if isinstance(value, dict) else value for value in document.values()]
    if not _are_table_columns(columns, headings=document):
        return None
    if not (ends := find_end_columns(list(document))):
        return None
    return [list(pair) for pair in zip(columns[ends[0]], columns[ends[1]], strict=True)]


def _are_table_columns(columns: list[Any], headings: Record) -> bool:
    """Whether these are a few lists of one length, and no cell names a heading, as a neighbor would."""
    if len(columns) > _MAX_TABLE_COLUMNS or not all(isinstance(column, list) for column in columns):
        return False
    cells = {str(cell) for column in columns for cell in column[:100]}
    return len(set(map(len, columns))) == 1 and cells.isdisjoint(headings)


def _with_usual_keys(document: Record) -> Record:
    """Add the keys “nodes” and “edges” to a record that has synonyms for both, such as “V” and “E”."""
    renamed = {_SYNONYMS.get(key.lower(), key): value for key, value in document.items()}
    edges = renamed.get("edges")
    lists_edges = (
        isinstance(edges, list) and edges and all(isinstance(edge, list | dict) for edge in edges[:9])
    )
    if lists_edges and "nodes" in renamed and len(document) <= _MAX_KEYS_WITH_SYNONYMS:
        return renamed | document
    return document

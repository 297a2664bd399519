"""Takes the fields, the ends of an edge and the key of a vertex from parsed JSON values."""

from typing import Any

from ..end_headings import find_end_columns
from ..refusals import ReadError

Record = dict[str, Any]
NO_GRAPH = "this JSON holds no graph: expected “nodes” with “edges” or “links”"


def as_record(item: Any) -> Record:
    """Return the fields of a node or an edge, with those under “data” or “attributes”.

    A value that is no JSON object is taken as an id.
    """
    if not isinstance(item, dict):
        return {"id": item}
    inner = item.get("data", item.get("attributes"))
    return inner | item if isinstance(inner, dict) else item


def ends_of(edge: Record) -> list[Any]:
    """Return the two ends that a record names, or an empty list if it is no edge."""
    for u, v in (("source", "target"), ("from", "to")):
        if u in edge and v in edge:
            return [edge[u], edge[v]]
    if len(edge) > 1 and (columns := find_end_columns(list(edge))):
        values = list(edge.values())
        return [values[at] for at in columns]
    return []


def vertex_key(value: Any) -> str:
    """Return the text by which a JSON value names a vertex."""
    if type(value) in (str, int):
        return str(value)
    if isinstance(value, list) and not any(isinstance(item, list | dict) for item in value):
        return str(tuple(value))  # networkx writes tuples as lists.
    if value is None or isinstance(value, list | dict):
        raise ReadError(None, "a vertex in the JSON is named by neither text nor a number")
    return str(value)

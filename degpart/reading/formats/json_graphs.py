"""Node-link JSON (networkx, d3, graphology, JGF), Cytoscape JSON, and a plain map of neighbors."""

import json
import re
from itertools import chain
from typing import Any

from ...graphs.limits import MAX_EDGES
from ...graphs.wording import quoted
from ..draft import Draft
from ..end_headings import find_end_columns
from ..refusals import Broken, check_distinct_count, check_size
from .json_neighbors import add_listed_neighbors

Record = dict[str, Any]
SAVED_RUN = "degpart-run"
_NO_GRAPH = "this JSON holds no graph: expected “nodes” with “edges” or “links”"
_SYNONYMS = {
    "v": "nodes",
    "e": "edges",
    "nodes": "nodes",
    "vertices": "nodes",
    "edges": "edges",
    "arcs": "edges",
}


def is_saved_run(data: bytes) -> bool:
    """Dropping NUL bytes lets one pattern serve UTF-16 as well."""
    return bool(re.search(rb'"format"\s*:\s*"' + SAVED_RUN.encode(), data.replace(b"\0", b"")))


def looks_like_json(start: str) -> bool:
    return bool(re.match(r"""(\[\s*)?\{\s*("(?:[^"\\]|\\.)*"\s*:|\}$)""", start))


def parsed(text: str, is_own: bool = False) -> Any:
    """The counts bound what parsing allocates. In a saved run, those within names are left out of them."""
    if len(text) > MAX_EDGES:
        frame = re.sub(r'"(?>[^"\\]++|\\.)*+"', "", text) if is_own else text
        check_size(edges=max(frame.count('"source"'), frame.count("[") // 2, frame.count("{") // 6))
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise Broken(error.lineno, f"the JSON is damaged or cut short ({error.msg})") from None
    except RecursionError:
        raise Broken(None, "the JSON is nested too deeply") from None
    except ValueError:
        raise Broken(None, "the JSON holds a number that is too long") from None


def read_json(text: str) -> list[Draft]:
    if re.match(r"\s*(\{[^\n]*\}\n)\{", text):  # JSON Lines
        text = "[" + re.sub(r"\}(?=\s*\n\{)", "},", text) + "]"
    document = parsed(text, is_saved_run(text[:400].encode(errors="replace")))
    if isinstance(document, dict) and isinstance(document.get("graphs"), list):
        document = document["graphs"]
    if isinstance(document, list) and all(isinstance(item, dict) and "nodes" in item for item in document):
        return [graph_in(item) for item in document]
    return [graph_in(document)]


def graph_in(whole: Any) -> Draft:
    document = _without_wrappers(_normalize(whole))
    if isinstance(document, list):
        return _graph_in_list(document)
    if not isinstance(document, dict):
        raise Broken(None, _NO_GRAPH)
    edges = next((document[key] for key in ("edges", "links") if isinstance(document.get(key), list)), None)
    nodes = document.get("nodes", document.get("vertices"))
    if edges is None and not isinstance(nodes, list | dict):
        if not _are_records_by_name(document):
            return _read_neighbor_map(document)
        nodes, document = document, {}
    if isinstance(nodes, dict):
        if not edges and all(isinstance(node, list) for node in nodes.values()):
            return _read_neighbor_map(nodes)
        nodes = [_as_record(node) | {"id": key} for key, node in nodes.items()]
    is_own = document.get("format") == SAVED_RUN
    records = [_as_record(node) for node in nodes] if isinstance(nodes, list) else []
    draft, ids = _read_node_link(records, edges or [], by_position=is_own)
    nodes_by_id = dict(zip(ids, records, strict=True))
    _place_nodes(draft, nodes_by_id, _is_from_gephi(document))
    if is_own:
        _place_as_saved(draft, document.get("positions"))
    if edges is None and isinstance(adjacency := document.get("adjacency"), list):
        _add_adjacency(draft, adjacency)
    elif not edges and not is_own:
        add_listed_neighbors(draft, nodes_by_id)
        if edges is None and not draft.ends:
            _refuse_other_lists(document)
    if type(n := document.get("n", nodes)) is int:
        draft.expect_vertices(n, None)
    draft.directed |= document.get("directed") is True
    return draft


def _without_wrappers(document: Any) -> Any:
    for wrapper in ("elements", "graph", "data"):
        may_wrap = isinstance(document, dict) and document.keys().isdisjoint({"nodes", "edges", "links"})
        if may_wrap and document.get(wrapper):
            document = document[wrapper]
    return document


def _graph_in_list(listed: list[Any]) -> Draft:
    """The graph in a bare list: of pairs, of edges, of nodes with neighbors, or of Cytoscape's elements."""
    if listed and all(isinstance(item, list) for item in listed):
        return graph_in({"edges": listed})
    items = [_as_record(item) for item in listed]
    nodes, edges = [item for item in items if not _ends_of(item)], [item for item in items if _ends_of(item)]
    draft = graph_in({"nodes": nodes, "edges": edges})
    if not draft.ends and not any("data" in item for item in items):
        raise Broken(None, "this JSON holds no edges: expected records with “source” and “target”")
    return draft


def _are_records_by_name(document: Record) -> bool:
    """Whether it maps names to records, as in {"a": {"neighbors": ["b"]}}, and not to their neighbors."""
    records = [value for value in document.values() if isinstance(value, dict)]
    has_lists = any(isinstance(value, list) for record in records for value in record.values())
    is_of_records = len(records) == len(document) and has_lists
    return is_of_records and all(record.keys().isdisjoint(document.keys()) for record in records)


def _place_as_saved(draft: Draft, places: Any) -> None:
    for key, place in zip(draft.index, places if isinstance(places, list) else (), strict=False):
        if isinstance(place, list) and len(place) == 2:
            draft.place(key, *place)


def _add_adjacency(draft: Draft, adjacency: list[Any]) -> None:
    """Add one list of neighbors for each node, as networkx.adjacency_data writes them."""
    for u, neighbors in zip(list(draft.index), adjacency, strict=False):
        for neighbor in neighbors if isinstance(neighbors, list) else ():
            draft.add_declared_edge(u, _vertex_key(_as_record(neighbor).get("id")), None)
    draft.expect_both_directions()


def _refuse_other_lists(document: Record) -> None:
    """Refuse nodes without edges beside a list that may hold the edges under another name."""
    if other := [key for key in document if key != "nodes" and isinstance(document[key], list)]:
        raise Broken(None, f"expected the edges under “edges” or “links”, but found {quoted(other[0])}")


def _normalize(document: Any) -> Any:
    """With “nodes” and “edges” for their synonyms, and for a table's columns as pandas writes them."""
    if not isinstance(document, dict):
        return document
    if isinstance(document.get("columns"), list) and isinstance(rows := document.get("data"), list):
        headings = list(map(str, document["columns"]))
        records = [dict(zip(headings, row, strict=False)) for row in rows if isinstance(row, list)]
        is_matrix = document.get("index") == document["columns"]
        return dict(zip(headings, records, strict=False)) if is_matrix else records
    if document and all(_is_numbered_edge(key, value, document) for key, value in document.items()):
        return list(document.values())
    columns = [list(value.values()) if isinstance(value, dict) else value for value in document.values()]
    if len(document) < 20 and all(isinstance(column, list) for column in columns):
        cells = {str(cell) for column in columns for cell in column[:100]}
        ends = find_end_columns(list(document))
        if ends and len(set(map(len, columns))) == 1 and cells.isdisjoint(document):
            return {"edges": [list(pair) for pair in zip(columns[ends[0]], columns[ends[1]], strict=True)]}
    renamed = {_SYNONYMS.get(key.lower(), key): value for key, value in document.items()}
    edges = renamed.get("edges")
    is_listing = isinstance(edges, list) and all(isinstance(edge, list | dict) for edge in edges[:9])
    return (
        renamed | document if is_listing and edges and len(document) < 6 and "nodes" in renamed else document
    )


def _is_numbered_edge(key: str, value: Any, document: Record) -> bool:
    """Whether the entry is like "0": {"source": "a", "target": "b"}."""
    return (
        key.isdigit()
        and isinstance(value, dict)
        and value.keys().isdisjoint(document.keys())
        and bool(_ends_of(value))
    )


def _read_node_link(records: list[Record], edges: list[Any], by_position: bool) -> tuple[Draft, list[str]]:
    """The graph, and the id that each of the nodes has in it."""
    check_size(len(records), len(edges))
    draft, ends = Draft(), _all_ends(edges)
    if not records:
        names = list(map(str if set(map(type, ends)) <= {str, int} else _vertex_key, ends))
        check_distinct_count([names])
        draft.add_edges(names)
        return draft, []
    labels = [
        next((_vertex_key(node[key]) for key in ("name", "label") if node.get(key) is not None), "")
        for node in records
    ]
    ids = [
        _vertex_key(node.get("id", node.get("key", label or i)))
        for i, (node, label) in enumerate(zip(records, labels, strict=True))
    ]
    unnamed = not any("id" in node or "key" in node for node in records)
    misses_the_ids = not set(ids).issuperset(map(str, ends)) and not any(key.isdigit() for key in ids)
    if all(type(end) is int for end in ends) and (by_position or unnamed or misses_the_ids):
        labels = [label or key for key, label in zip(ids, labels, strict=True)]
        ids = [str(i) for i in range(len(ids))]  # d3 counts the nodes from 0
    for key, label in zip(ids, labels, strict=True):
        draft.add_vertex(key, label)
    if len(draft.index) < len(ids):
        draft.notes.append("vertices with the same id merged")
    for u, v in zip(ends[::2], ends[1::2], strict=True):
        draft.add_declared_edge(_vertex_key(u), _vertex_key(v), None)
    return draft, ids


def _all_ends(edges: list[Any]) -> list[Any]:
    """Two for each edge. Plain pairs, as in a saved run, need no loop in Python."""
    if set(map(type, edges)) == {list} and set(map(len, edges)) == {2}:
        ends = list(chain.from_iterable(edges))
    else:
        ends = []
        for number, edge in enumerate(edges, 1):
            if not (
                pair := edge[:2] if isinstance(edge, list) and len(edge) > 1 else _ends_of(_as_record(edge))
            ):
                raise Broken(None, f"edge {number} of the JSON has no “source” and “target”")
            ends += pair
    if dict in map(type, ends):
        return [end.get("id", end.get("index")) if isinstance(end, dict) else end for end in ends]
    return ends


def _is_from_gephi(document: Record) -> bool:
    return str(_as_record(document.get("attributes")).get("creator")).startswith("Gephi")


def _place_nodes(draft: Draft, nodes: dict[str, Record], is_from_gephi: bool) -> None:
    for key, node in nodes.items():
        if node.keys() - {"id"}:
            _place_node(draft, key, node, is_from_gephi)
    if is_from_gephi:
        draft.place_at_origin([key for key, node in nodes.items() if "x" not in node])


def _place_node(draft: Draft, key: str, node: Record, upwards: bool) -> None:
    draft.place_by(key, {name.lower(): value for name, value in node.items()}, upwards)
    match node.get("position", node.get("pos")):
        case {"x": x, "y": y}:  # Cytoscape
            draft.place(key, x, y)
        case [x, y, *_]:  # networkx, whose layouts are meant for a plot
            draft.place(key, x, y, upwards=True)


def _read_neighbor_map(document: dict[str, Any]) -> Draft:
    draft = Draft()
    if not document or not all(isinstance(neighbors, list | dict) for neighbors in document.values()):
        raise Broken(None, _NO_GRAPH)
    for u in document:
        draft.add_vertex(u)
    for u, neighbors in document.items():
        for v in neighbors:
            is_weighted = isinstance(v, list) and len(v) == 2 and _vertex_key(v) not in document
            is_zero = isinstance(neighbors, dict) and neighbors[v] in (0, "0.0", "False")
            if not is_zero:
                draft.add_edge(u, _vertex_key(v[0] if is_weighted and not u.startswith("(") else v))
    if len(document) > 1 and draft.ends and min(draft.ends[1::2]) >= len(document):
        draft.guesses.append("No key is a neighbor of another. Check that this is a graph.")
    draft.expect_both_directions()
    return draft


def _as_record(item: Any) -> dict[str, Any]:
    if not isinstance(item, dict):
        return {"id": item}
    inner = item.get("data", item.get("attributes"))
    return inner | item if isinstance(inner, dict) else item


def _ends_of(edge: dict[str, Any]) -> list[Any]:
    for u, v in (("source", "target"), ("from", "to")):
        if u in edge and v in edge:
            return [edge[u], edge[v]]
    return [list(edge.values())[at] for at in (find_end_columns(list(edge)) if len(edge) > 1 else None) or ()]


def _vertex_key(value: Any) -> str:
    if type(value) in (str, int):
        return str(value)
    if isinstance(value, list) and not any(isinstance(item, list | dict) for item in value):
        return str(tuple(value))  # networkx writes tuples as lists
    if value is None or isinstance(value, list | dict):
        raise Broken(None, "a vertex in the JSON is named by neither text nor a number")
    return str(value)

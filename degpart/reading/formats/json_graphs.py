"""Reads graphs in JSON: node-link (networkx, d3, graphology, JGF), Cytoscape, tables, and maps of neighbors.

A *document* is any parsed JSON value, and a *record* is a JSON object.
"""

import json
import re
from itertools import accumulate, filterfalse
from typing import Any

from ...graphs.limits import MAX_EDGES
from ...shells import IS_SITE
from ...wording import quoted
from ..draft import Draft
from ..refusals import TOO_DEEP, ReadError, check_depth, check_size
from .json_neighbors import add_listed_neighbors, are_records_by_name, read_neighbor_map
from .json_node_link import place_nodes, read_node_link
from .json_records import NO_GRAPH, Record, as_record, ends_of, vertex_key
from .json_variants import normalize

SAVED_RUN = "degpart-run"
_JSON_START = re.compile(r"""(\[\s*)?\{\s*("(?:[^"\\]|\\.)*"\s*:|\}$)""")  # {"key": or [{"key": or {}
_JSON_LINES_START = re.compile(r"\s*(\{[^\n]*\}\n)\{")  # a whole record on one line, and then another
_STRING = re.compile(r'"(?>[^"\\]++|\\.)*+(?:"|\\?\Z)')  # the last one may be cut off
_LENGTH_SEARCHED_FOR_DEPTH = 2**18


def is_saved_run(data: bytes) -> bool:
    """Whether the bytes hold a run that degpart saved."""
    narrow = data.replace(b"\0", b"")  # Without NUL bytes, one pattern serves UTF-16 as well.
    return bool(re.search(rb'"format"\s*:\s*"' + SAVED_RUN.encode(), narrow))


def looks_like_json(start: str) -> bool:
    return bool(_JSON_START.match(start))


def parse_json(text: str, is_own: bool = False) -> Any:
    """Parse JSON, after counting its brackets to refuse a text that would allocate too much.

    `is_own` says that the text is a saved run. Brackets within its names are then not counted.
    """
    if len(text) > MAX_EDGES:
        counted = _STRING.sub("", text) if is_own else text
        check_size(edges=max(counted.count('"source"'), counted.count("[") // 2, counted.count("{") // 6))
    # In a browser, too deep a recursion in C ends Python itself. Elsewhere it is an error that can be caught.
    brackets = re.findall(
        r"[\[\]{}]", _STRING.sub("", text if IS_SITE else text[:_LENGTH_SEARCHED_FOR_DEPTH])
    )
    check_depth(max(accumulate(1 if bracket in "[{" else -1 for bracket in brackets), default=0), None)
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise ReadError(error.lineno, f"the JSON is damaged or cut short ({error.msg})") from None
    except RecursionError:
        raise ReadError(None, TOO_DEEP) from None
    except ValueError:
        raise ReadError(None, "the JSON holds a number that is too long") from None


def read_json(text: str) -> list[Draft]:
    if _JSON_LINES_START.match(text):
        text = "[" + re.sub(r"\}(?=\s*\n\{)", "},", text) + "]"
    document = parse_json(text, is_saved_run(text[:400].encode(errors="replace")))
    try:
        return _graphs_in(document)
    except RecursionError:  # Recent Pythons parse deeper than they can write a value out.
        raise ReadError(None, TOO_DEEP) from None


def _graphs_in(document: Any) -> list[Draft]:
    if isinstance(document, dict) and isinstance(document.get("graphs"), list):
        document = document["graphs"]
    if isinstance(document, list) and all(isinstance(item, dict) and "nodes" in item for item in document):
        return [graph_in(item) for item in document]
    return [graph_in(document)]


def graph_in(document: Any) -> Draft:
    """Read the one graph that a document holds, in any of the known forms."""
    document = normalize(document)
    if isinstance(document, list):
        return _graph_in_list(document)
    if isinstance(document, dict):
        return _graph_in_record(document)
    raise ReadError(None, NO_GRAPH)


def _graph_in_list(listed: list[Any]) -> Draft:
    """Read a bare list: of pairs, of edges, of nodes with neighbors, or of Cytoscape's elements."""
    if listed and all(isinstance(item, list) for item in listed):
        return graph_in({"edges": listed})
    records = list(map(as_record, listed))
    nodes, edges = list(filterfalse(ends_of, records)), list(filter(ends_of, records))
    draft = graph_in({"nodes": nodes, "edges": edges})
    if not draft.ends and not any("data" in record for record in records):
        raise ReadError(None, "this JSON holds no edges: expected records with “source” and “target”")
    return draft


def _graph_in_record(document: Record) -> Draft:
    """Read a record that lists nodes or edges, or else maps each vertex to its neighbors or its record."""
    edges = _edge_list(document)
    nodes = document.get("nodes", document.get("vertices"))
    if edges is None and not isinstance(nodes, list | dict):
        if not are_records_by_name(document):
            return read_neighbor_map(document)
        nodes = document
        document = {}
    if isinstance(nodes, dict):
        if not edges and all(isinstance(node, list) for node in nodes.values()):
            return read_neighbor_map(nodes)
        nodes = [as_record(node) | {"id": key} for key, node in nodes.items()]
    return _read_nodes_and_edges(document, nodes, edges)


def _edge_list(document: Record) -> list[Any] | None:
    return next((document[key] for key in ("edges", "links") if isinstance(document.get(key), list)), None)


def _read_nodes_and_edges(document: Record, nodes: Any, edges: list[Any] | None) -> Draft:
    """Build the graph from the document's `nodes`, which are a list or a number, and its `edges`, if any."""
    is_own = document.get("format") == SAVED_RUN
    records = list(map(as_record, nodes)) if isinstance(nodes, list) else []
    draft, ids = read_node_link(records, edges or [], by_position=is_own)
    nodes_by_id = dict(zip(ids, records, strict=True))
    place_nodes(draft, nodes_by_id, _is_from_gephi(document))
    if is_own:
        _place_as_saved(draft, document.get("positions"))
    if edges is None and isinstance(adjacency := document.get("adjacency"), list):
        _add_adjacency(draft, adjacency)
    elif not edges and not is_own:
        add_listed_neighbors(draft, nodes_by_id)
        _refuse_unread_list(draft, document)
    if type(n := document.get("n", nodes)) is int:
        draft.expect_vertices(n, None)
    draft.directed |= document.get("directed") is True
    return draft


def _is_from_gephi(document: Record) -> bool:
    return str(as_record(document.get("attributes")).get("creator")).startswith("Gephi")


def _place_as_saved(draft: Draft, positions: Any) -> None:
    """Place the vertices by a saved run's list of [x, y] pairs."""
    if not isinstance(positions, list):
        return
    for key, position in zip(draft.index, positions, strict=False):
        if isinstance(position, list) and len(position) == 2:
            draft.place(key, *position)


def _add_adjacency(draft: Draft, adjacency: list[Any]) -> None:
    """Add one list of neighbors for each node, as networkx.adjacency_data writes them."""
    for u, neighbors in zip(list(draft.index), adjacency, strict=False):
        if isinstance(neighbors, list):
            for neighbor in neighbors:
                draft.add_declared_edge(u, vertex_key(as_record(neighbor).get("id")), None)
    draft.expect_both_directions()


def _refuse_unread_list(draft: Draft, document: Record) -> None:
    """Refuse a document in which no edges were found, if it has a list that may hold them by another name."""
    if draft.ends or _edge_list(document) is not None:
        return
    if others := [key for key in document if key != "nodes" and isinstance(document[key], list)]:
        raise ReadError(None, f"expected the edges under “edges” or “links”, but found {quoted(others[0])}")

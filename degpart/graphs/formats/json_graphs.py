"""Node-link JSON (networkx, d3, graphology, JGF), Cytoscape JSON, and a plain map of neighbors."""

import json
import re
from typing import Any

from .draft import Broken, Draft, check_size, quoted

SAVED_RUN = "degpart-run"
_ENDS = (("source", "target"), ("from", "to"))


def looks_like_json(start: str) -> bool:
    return bool(re.match(r"""(\[\s*)?\{\s*("(?:[^"\\]|\\.)*"\s*:|\}$)""", start))


def parsed(text: str) -> Any:
    check_size(edges=text.count('"source"'))
    check_size(edges=max(text.count("["), text.count("{") // 3) // 2)  # a bound on what parsing allocates
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise Broken(error.lineno, f"the JSON is damaged or cut short ({error.msg})") from None
    except RecursionError:
        raise Broken(None, "the JSON is nested too deeply") from None
    except ValueError:
        raise Broken(None, "the JSON holds a number that is too long") from None


def read_json(text: str) -> list[Draft]:
    document = parsed(text)
    if isinstance(document, dict) and isinstance(document.get("graphs"), list):
        document = document["graphs"]
    if isinstance(document, list) and all(isinstance(item, dict) and "nodes" in item for item in document):
        return [_graph(item) for item in document]
    return [_graph(document)]


def _graph(document: Any) -> Draft:
    for wrapper in ("elements", "graph", "data"):
        if (
            isinstance(document, dict)
            and not {"nodes", "edges", "links"} & document.keys()
            and document.get(wrapper)
        ):
            document = document[wrapper]
    if isinstance(document, list):  # Cytoscape's flat list, or only edges
        items = [_fields(item) for item in document]
        document = {
            "nodes": [item for item in items if not _ends(item)],
            "edges": [item for item in items if _ends(item)],
        }
    if not isinstance(document, dict):
        raise Broken(None, "this JSON holds no graph: expected “nodes” with “edges” or “links”")
    edges = next((document[key] for key in ("edges", "links") if isinstance(document.get(key), list)), None)
    nodes = document.get("nodes", document.get("vertices"))
    if edges is None and not isinstance(nodes, list | dict):
        return _neighbor_map(document)
    if isinstance(nodes, dict):
        nodes = [_fields(node) | {"id": key} for key, node in nodes.items()]
    draft = _node_link(
        nodes if isinstance(nodes, list) else [], edges or [], document.get("format") == SAVED_RUN
    )
    if edges is None and isinstance(document.get("adjacency"), list):  # networkx.adjacency_data
        for u, neighbors in zip(list(draft.index), document["adjacency"], strict=False):
            for neighbor in neighbors if isinstance(neighbors, list) else ():
                draft.join(u, _key(_fields(neighbor).get("id")), None)
        draft.expect_both_directions()
    elif edges is None and (
        other := [key for key in document if key != "nodes" and isinstance(document[key], list)]
    ):
        raise Broken(None, f"expected the edges under “edges” or “links”, but found {quoted(other[0])}")
    draft.directed |= document.get("directed") is True
    return draft


def _node_link(nodes: list[Any], edges: list[Any], by_position: bool) -> Draft:
    check_size(len(nodes), len(edges))
    draft, pairs = Draft(), []
    for number, edge in enumerate(edges, 1):
        if not (pair := edge[:2] if isinstance(edge, list) and len(edge) > 1 else _ends(_fields(edge))):
            raise Broken(None, f"edge {number} of the JSON has no “source” and “target”")
        pairs.append([end.get("id", end.get("index")) if isinstance(end, dict) else end for end in pair])
    records = [_fields(node) for node in nodes]
    labels = [
        next((_key(node[key]) for key in ("name", "label") if node.get(key) is not None), "")
        for node in records
    ]
    ids = [
        _key(node.get("id", node.get("key", label or i)))
        for i, (node, label) in enumerate(zip(records, labels, strict=True))
    ]
    ends = [end for pair in pairs for end in pair]
    unnamed = not any("id" in node or "key" in node for node in records)
    misses_the_ids = not set(map(str, ends)) <= set(ids) and not any(key.isdigit() for key in ids)
    if nodes and all(type(end) is int for end in ends) and (by_position or unnamed or misses_the_ids):
        labels = [label or key for key, label in zip(ids, labels, strict=True)]
        ids = [str(i) for i in range(len(ids))]  # d3 counts the nodes from 0
    for key, label in zip(ids, labels, strict=True):
        draft.add_vertex(key, label)
    if len(draft.index) < len(ids):
        draft.notes.append("vertices with the same id merged")
    for u, v in pairs:
        if nodes:
            draft.join(_key(u), _key(v), None)
        else:
            draft.add_edge(_key(u), _key(v))
    return draft


def _neighbor_map(document: dict[str, Any]) -> Draft:
    draft = Draft()
    if not document or not all(isinstance(neighbors, list | dict) for neighbors in document.values()):
        raise Broken(None, "this JSON holds no graph: expected “nodes” with “edges” or “links”")
    for u in document:
        draft.add_vertex(u)
    for u, neighbors in document.items():
        for v in neighbors:
            draft.add_edge(u, _key(v))
    draft.expect_both_directions()
    return draft


def _fields(item: Any) -> dict[str, Any]:
    if not isinstance(item, dict):
        return {"id": item}
    inner = item.get("data", item.get("attributes"))
    return inner | item if isinstance(inner, dict) else item


def _ends(edge: dict[str, Any]) -> list[Any]:
    return next(([edge[u], edge[v]] for u, v in _ENDS if u in edge and v in edge), [])


def _key(value: Any) -> str:
    if isinstance(value, list) and not any(isinstance(item, list | dict) for item in value):
        return str(tuple(value))  # networkx writes tuples as lists
    if value is None or isinstance(value, list | dict):
        raise Broken(None, "a vertex in the JSON is named by neither text nor a number")
    return str(value)

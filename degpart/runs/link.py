"""Writes a run as the query of a link, and reads it back. Versions 1 and 2 must open in later releases."""

import base64
import binascii
import json
import zlib
from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode

from ..core.errors import InvalidInput
from ..graphs.bounds_table import BoundsTable
from ..graphs.gallery import GALLERY
from ..graphs.named import NamedGraph
from ..graphs.per_graph_cache import cached_per_graph
from ..reading.formats.json_graphs import parse_json
from ..reading.numbers import is_whole
from ..wording import quoted
from .choosing_p import brooks_run, parse_p
from .run import Run
from .saved_run import (
    VERSION,
    Bookmark,
    bounds_from,
    bounds_record,
    check_version,
    graph_from,
    graph_record,
    holds_bounds,
    version_of,
)

MAX_QUERY_LENGTH = 7_500  # many servers and mail programs stop at 8,000 characters
MAX_UNPACKED_BYTES = 2**20
MAX_BYTES_OF_BOUNDS = 200
"""What the bounds may take beyond that, for each vertex and edge."""
RUN_PARAMETERS = ("v", "example", "g6", "graph", "kept", "p", "root", "bound", "bounds")
"""The parameters that name the run. The others name a step, or a place on a page."""


def example_key(graph: NamedGraph) -> str | None:
    return next((key for key, example in GALLERY.items() if example.graph == graph), None)


def query_of(run: Run, longest: int = MAX_QUERY_LENGTH) -> str | None:
    """Return the run's query, without a step, or None if the graph or its bounds are too large for it."""
    if key := example_key(run.graph):
        query = query_with(run, example=key)
    elif run.animated and (code := _packed_graph(run.graph)):
        query = query_with(run, graph=code)
    else:
        return None
    return query if len(query) <= longest or (key and not run.bounds) else None


def query_with(run: Run, **given: str) -> str:
    """Return the run's query, given the parameter that names its graph, and perhaps one for its bounds."""
    query = {"v": str(version_of(run)), **given, "p": ",".join(map(str, run.p))}
    if run.root is not None:
        query["root"] = run.root
    if run.bound_degree:
        query["bound"] = "1"
    if run.bounds and "bounds" not in given:
        query["bounds"] = packed_bounds(run.graph, run.bounds)
    return urlencode(query, safe=",")


def place_query(start: int | str) -> str:
    """Return the end of a query that names a step's number, a step's id or a stage."""
    if isinstance(start, int):
        return "" if start == 1 else f"&step={start}"
    is_step_id = start.rpartition("-")[2].isdigit()  # as in 4.2-3
    return "&" + urlencode({"at" if is_step_id else "stage": start})


@cached_per_graph
def _packed_graph(graph: NamedGraph) -> str | None:
    """Return the graph as a link holds it, or None if it is too large to be unpacked again."""
    data = _as_json(graph_record(graph))
    return _pack(data) if len(data) < MAX_UNPACKED_BYTES else None


def packed_bounds(graph: NamedGraph, bounds: BoundsTable) -> str:
    return _pack(_as_json(bounds_record(graph, bounds)))


def _as_json(record: object) -> bytes:
    return json.dumps(record, ensure_ascii=False, separators=(",", ":")).encode()


def _pack(data: bytes) -> str:
    return base64.urlsafe_b64encode(zlib.compress(data, 9)).decode().rstrip("=")


def _unpack(code: str, subject: str, most_bytes: int = MAX_UNPACKED_BYTES) -> Any:
    inflater = zlib.decompressobj()
    try:
        text = inflater.decompress(base64.urlsafe_b64decode(code + "=="), most_bytes).decode()
    except (binascii.Error, zlib.error, ValueError):
        text = ""
    if not text or not inflater.eof:
        raise InvalidInput(f"The {subject} in this link is damaged or cut short. Copy the whole link again.")
    return parse_json(text)


def open_link(query: Mapping[str, str], graph: NamedGraph | None = None) -> Bookmark | None:
    """Return the run and the step that a query names, if it names any.

    `graph` is used if the query has none.
    """
    check_version(query.get("v", VERSION), "link")
    graph = _graph_in(query) or graph
    if graph is None:
        if query.keys() & {"v", "p"}:
            raise InvalidInput("This link names no graph; it may be cut short.")
        return None
    run = _run_without_options(query, graph)
    root = query.get("root", run.root)
    bound = query.get("bound", "1" if run.bound_degree else "0")
    if root is not None and root not in graph.names:
        raise InvalidInput(f"The root {quoted(root)} in this link is not a vertex of its graph.")
    if not is_whole(query.get("step", "1")) or bound not in ("0", "1"):
        raise InvalidInput("In a link, “step” is a whole number and “bound” is 0 or 1.")
    return Bookmark(Run(graph, run.p, root, bound == "1", _bounds_in(query, run)), _place_in(query))


def _bounds_in(query: Mapping[str, str], run: Run) -> BoundsTable | None:
    if not holds_bounds(query, query.get("v"), "link"):
        return run.bounds
    most_bytes = MAX_UNPACKED_BYTES + MAX_BYTES_OF_BOUNDS * run.graph.size
    return bounds_from(_unpack(query["bounds"], "table of bounds", most_bytes), run.graph, len(run.p))


def _graph_in(query: Mapping[str, str]) -> NamedGraph | None:
    if "example" in query:
        if query["example"] not in GALLERY:
            raise InvalidInput(f"There is no example called {quoted(query['example'])}.")
        return GALLERY[query["example"]].graph
    if "graph" in query:
        return graph_from(_unpack(query["graph"], "graph"))
    if "g6" in query:
        from ..reading.graph_file import open_graphs  # it loads all readers, and few links need one

        file = open_graphs(query["g6"].encode(errors="replace"), "Graph from a link", "graph6")
        return file.reading().graph
    return None


def _run_without_options(query: Mapping[str, str], graph: NamedGraph) -> Run:
    if "p" in query:
        return Run(graph, parse_p(query["p"]))
    return Run.of_example(query["example"]) if "example" in query else brooks_run(graph)


def _place_in(query: Mapping[str, str]) -> int | str:
    if query.get("stage"):
        return query["stage"]
    if "step" in query:
        return max(1, min(int(query["step"]), 10**9))
    return query.get("at") or 1

"""Writes a run as the query of a link, and reads it back. Version 1 must open in every later release."""

import base64
import binascii
import json
import zlib
from collections.abc import Mapping
from functools import lru_cache
from urllib.parse import urlencode

from ..core.errors import InvalidInput
from ..graphs.gallery import GALLERY
from ..graphs.named import NamedGraph
from ..reading.formats.json_graphs import parse_json
from ..reading.numbers import is_whole
from ..wording import quoted
from .choosing_p import brooks_run, parse_p
from .run import Run
from .saved_run import VERSION, Bookmark, check_version, graph_from, graph_record

MAX_QUERY_LENGTH = 7_500  # many servers and mail programs stop at 8,000 characters
MAX_UNPACKED_BYTES = 2**20
RUN_PARAMETERS = ("v", "example", "g6", "graph", "kept", "p", "root", "bound")
"""The parameters that name the run. The others name a step, or a place on a page."""


def example_key(graph: NamedGraph) -> str | None:
    return next((key for key, example in GALLERY.items() if example.graph == graph), None)


def query_of(run: Run, longest: int = MAX_QUERY_LENGTH) -> str | None:
    """Return the run's query, without a step, or None if the graph is too large for it."""
    if key := example_key(run.graph):
        return query_with(run, example=key)
    if not run.animated or (code := _pack(run.graph)) is None:
        return None
    return query if len(query := query_with(run, graph=code)) <= longest else None


def query_with(run: Run, **graph: str) -> str:
    """Return the run's query, given the parameter that names its graph."""
    query = {"v": str(VERSION), **graph, "p": ",".join(map(str, run.p))}
    if run.root is not None:
        query["root"] = run.root
    if run.bound_degree:
        query["bound"] = "1"
    return urlencode(query, safe=",")


def place_query(start: int | str) -> str:
    """Return the end of a query that names a step's number, a step's id or a stage."""
    if isinstance(start, int):
        return "" if start == 1 else f"&step={start}"
    is_step_id = start.rpartition("-")[2].isdigit()  # as in 4.2-3
    return "&" + urlencode({"at" if is_step_id else "stage": start})


@lru_cache(maxsize=32)
def _pack(graph: NamedGraph) -> str | None:
    """Return the graph as compressed JSON in base64, or None if it is too large to be unpacked again."""
    data = json.dumps(graph_record(graph), ensure_ascii=False, separators=(",", ":")).encode()
    if len(data) >= MAX_UNPACKED_BYTES:
        return None
    return base64.urlsafe_b64encode(zlib.compress(data, 9)).decode().rstrip("=")


def _unpack(code: str) -> NamedGraph:
    inflater = zlib.decompressobj()
    try:
        text = inflater.decompress(base64.urlsafe_b64decode(code + "=="), MAX_UNPACKED_BYTES).decode()
    except (binascii.Error, zlib.error, ValueError):
        text = ""
    if not text or not inflater.eof:
        raise InvalidInput("The graph in this link is damaged or cut short. Copy the whole link again.")
    return graph_from(parse_json(text))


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
    return Bookmark(Run(graph, run.p, root, bound == "1"), _place_in(query))


def _graph_in(query: Mapping[str, str]) -> NamedGraph | None:
    if "example" in query:
        if query["example"] not in GALLERY:
            raise InvalidInput(f"There is no example called {quoted(query['example'])}.")
        return GALLERY[query["example"]].graph
    if "graph" in query:
        return _unpack(query["graph"])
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

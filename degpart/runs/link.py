"""A run as the query of a link. Version 1 must open in every later release."""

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
from ..reading.formats.json_graphs import parsed
from ..reading.graph_file import open_graphs
from ..reading.numbers import is_whole
from ..reading.refusals import quoted
from ..story.stages import STAGES
from .choosing_p import PRESETS, parse_p
from .run import Run
from .saved_run import VERSION, Bookmark, check_version, graph_from, graph_record

LONGEST_QUERY = 7_500  # many servers and mail programs stop at 8,000 characters
LARGEST_UNPACKED = 2**20


def example_key(graph: NamedGraph) -> str | None:
    return next((key for key, example in GALLERY.items() if example.graph == graph), None)


def query_of(run: Run, longest: int = LONGEST_QUERY) -> str | None:
    """The query without the step, or None if the graph is too large for it."""
    if key := example_key(run.graph):
        return query_with(run, example=key)
    if not run.animated or (code := _packed(run.graph)) is None:
        return None
    return query if len(query := query_with(run, graph=code)) <= longest else None


def query_with(run: Run, **graph: str) -> str:
    options = ({"root": run.root} if run.root is not None else {}) | (
        {"bound": "1"} if run.bound_degree else {}
    )
    return urlencode({"v": VERSION} | graph | {"p": ",".join(map(str, run.p))} | options, safe=",")


def place_query(start: int | str) -> str:
    """What follows the query to name a step's number, a stage or a moment."""
    parameter = "step" if isinstance(start, int) else "stage" if start in STAGES else "at"
    return "" if start == 1 else "&" + urlencode({parameter: start})


@lru_cache(maxsize=32)
def _packed(graph: NamedGraph) -> str | None:
    data = json.dumps(graph_record(graph), ensure_ascii=False, separators=(",", ":")).encode()
    if len(data) >= LARGEST_UNPACKED:
        return None
    return base64.urlsafe_b64encode(zlib.compress(data, 9)).decode().rstrip("=")


def _unpacked(code: str) -> NamedGraph:
    inflater = zlib.decompressobj()
    try:
        text = inflater.decompress(base64.urlsafe_b64decode(code + "=="), LARGEST_UNPACKED).decode()
    except (binascii.Error, zlib.error, ValueError):
        text = ""
    if not text or not inflater.eof:
        raise InvalidInput("The graph in this link is damaged or cut short. Copy the whole link again.")
    return graph_from(parsed(text))


def open_link(query: Mapping[str, str], graph: NamedGraph | None = None) -> Bookmark | None:
    """The run that a query names, if any. `graph` stands in where the query holds none."""
    check_version(query.get("v", VERSION), "link")
    if "example" in query:
        if query["example"] not in GALLERY:
            raise InvalidInput(f"There is no example called {quoted(query['example'])}.")
        graph = GALLERY[query["example"]].graph
    elif "graph" in query:
        graph = _unpacked(query["graph"])
    elif "g6" in query:
        graph = (
            open_graphs(query["g6"].encode(errors="replace"), "Graph from a link", "graph6").reading().graph
        )
    if graph is None:
        if query.keys() & {"v", "p"}:
            raise InvalidInput("This link names no graph; it may be cut short.")
        return None
    if "p" in query:
        run = Run(graph, parse_p(query["p"]))
    else:
        run = (
            Run.of_example(query["example"])
            if "example" in query
            else Run(graph, PRESETS["Brooks coloring"](graph.delta))
        )
    root, bound, step = (
        query.get("root", run.root),
        query.get("bound", str(int(run.bound_degree))),
        query.get("step", "1"),
    )
    if root is not None and root not in graph.names:
        raise InvalidInput(f"The root {quoted(root)} in this link is not a vertex of its graph.")
    if not is_whole(step) or bound not in ("0", "1"):
        raise InvalidInput("In a link, “step” is a whole number and “bound” is 0 or 1.")
    named = query.get("stage") or ("step" not in query and query.get("at"))
    return Bookmark(Run(graph, run.p, root, bound == "1"), named or max(1, min(int(step), 10**9)))

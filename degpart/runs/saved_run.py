"""Writes a run and a step as versioned JSON, and reads it back.

Versions 1 and 2 must open in every later release.
"""

import json
import math
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from ..bounds import checked_bounds
from ..core.errors import InvalidInput
from ..core.inputs import checked_p
from ..graphs.bounds_table import BoundsTable
from ..graphs.limits import MAX_EXPORT_BYTES
from ..graphs.named import Additions, NamedGraph, Point, rounded_point, sorted_edges
from ..reading.formats.json_graphs import SAVED_RUN, parse_json
from ..reading.opening.archives import check_bytes
from ..reading.opening.decoding import text_of
from ..reading.refusals import check_size
from ..wording import quoted
from .run import Run

VERSION, VERSION_WITH_BOUNDS = 1, 2
"""Only a run with own bounds has version 2, so that a release that would overlook them refuses it."""
_LONE_SURROGATE = re.compile("[\ud800-\udfff]")  # JSON can hold one, but UTF-8 cannot


class Bookmark(NamedTuple):
    run: Run
    step: int | str = 1
    """A step's number, from 1, or a step's id, or the name of a stage."""


def version_of(run: Run) -> int:
    return VERSION_WITH_BOUNDS if run.bounds else VERSION


def holds_bounds(record: Mapping[str, object], version: object, subject: str) -> bool:
    """Return whether a link or a saved run has own bounds, or raise `InvalidInput` if it has lost them."""
    if "bounds" not in record and str(version) == str(VERSION_WITH_BOUNDS):
        raise InvalidInput(
            f"This {subject} has format version {quoted(version)}, but not the own bounds that come with "
            "that. It is damaged or cut short."
        )
    return "bounds" in record


def check_version(version: object, subject: str, latest: int = VERSION_WITH_BOUNDS) -> None:
    """Raise `InvalidInput` unless the version is a known one. `subject` names the thing for the message."""
    if str(version) not in map(str, range(1, latest + 1)):
        known = "version 1" if latest == 1 else f"versions 1 to {latest}"
        raise InvalidInput(
            f"This {subject} has format version {quoted(version)}, and this degpart reads {known}. "
            "It is damaged, or needs a newer degpart."
        )


def graph_record(graph: NamedGraph) -> dict[str, Any]:
    record = {"title": graph.title, "nodes": graph.names, "edges": graph.edges, "positions": graph.positions}
    return record | ({"added": graph.added._asdict()} if any(graph.added) else {})


def graph_from(record: Any) -> NamedGraph:
    """Read the record of `graph_record`, and raise `InvalidInput` if anything in it is damaged."""
    _require(isinstance(record, dict), "graph")
    title, names, edges, positions = (record.get(key) for key in ("title", "nodes", "edges", "positions"))
    _require(isinstance(title, str) and _is_list_of(names, str) and len(set(names)) == len(names), "vertices")
    _require(not _LONE_SURROGATE.search("".join([title, *names])), "names")
    _require(_are_pairs(edges, int), "edges")
    check_size(len(names), len(edges))
    _require(all(i != j and 0 <= min(i, j) <= max(i, j) < len(names) for i, j in edges), "edges")
    points = None if positions is None else _positions_from(positions, len(names))
    graph = NamedGraph(title, tuple(names), sorted_edges(edges), points)
    return replace(graph, added=_added_from(record["added"], graph)) if "added" in record else graph


def _positions_from(positions: Any, n: int) -> tuple[Point, ...]:
    _require(_are_pairs(positions, int, float) and len(positions) == n, "positions")
    _require(all(abs(x) < 1e9 and math.isfinite(x) for point in positions for x in point), "positions")
    return tuple(rounded_point(x, y) for x, y in positions)


def _added_from(record: Any, graph: NamedGraph) -> Additions:
    _require(isinstance(record, dict), "additions")
    vertices, edges = record.get("vertices"), record.get("edges")
    _require(_is_list_of(vertices, int) and _are_pairs(edges, int), "additions")
    added = Additions(tuple(vertices), sorted_edges(edges))
    _require(
        all(0 <= i < len(graph.names) for i in vertices) and set(added.edges) <= set(graph.edges), "additions"
    )
    return added


def bounds_record(graph: NamedGraph, bounds: BoundsTable) -> dict[str, Any]:
    """Return the bounds with a row [vertex, [[part, bound], …]] for each vertex, both counted from 0."""
    index = {v: i for i, v in enumerate(graph.names)}
    return {"rows": [(index[v], row) for v, row in bounds.rows], "labels": bounds.labels}


def bounds_from(record: Any, graph: NamedGraph, s: int) -> BoundsTable:
    """Read the record of `bounds_record`, and raise `InvalidInput` unless it suits the graph and s parts."""
    _require(isinstance(record, dict), "bounds")
    rows, labels = record.get("rows"), record.get("labels")
    _require(
        _is_list_of(labels, str) and len(labels) <= s and not _LONE_SURROGATE.search("".join(labels)),
        "bounds",
    )
    _require(_are_pairs(rows, int, list), "bounds")
    _require(
        all(type(v) is int and 0 <= v < len(graph.names) and _are_pairs(row, int) for v, row in rows),
        "bounds",
    )
    bounds = {graph.names[v]: dict(row) for v, row in rows}
    checked_bounds(bounds, bounds, s)
    return BoundsTable.of(graph, bounds, labels)


def _is_list_of(value: Any, *kinds: type) -> bool:
    return isinstance(value, list) and all(type(item) in kinds for item in value)


def _are_pairs(value: Any, *kinds: type) -> bool:
    return isinstance(value, list) and all(_is_list_of(pair, *kinds) and len(pair) == 2 for pair in value)


def _require(holds: bool, subject: str) -> None:
    if not holds:
        raise InvalidInput(f"The saved data is damaged: its {subject} cannot be read.")


def saved_run(run: Run, step: int, step_id: str = "") -> str:
    choices: dict[str, object] = {
        "p": run.p,
        "root": run.root,
        "bound_degree": run.bound_degree,
        "step": step,
    }
    if step_id:
        choices["moment"] = step_id
    if run.bounds:
        choices["bounds"] = bounds_record(run.graph, run.bounds)
    record = {"format": SAVED_RUN, "version": version_of(run)} | choices | graph_record(run.graph)
    text = json.dumps(record, ensure_ascii=False, separators=None if run.animated else (",", ":"))
    if len(text.encode()) > MAX_EXPORT_BYTES:
        raise InvalidInput(
            f"This run would take more than {MAX_EXPORT_BYTES // 2**20} MB, and would not open again. "
            "Keep the graph's file and export the parts instead."
        )
    return text


def open_saved_run(data: bytes) -> Bookmark:
    check_bytes(len(data), MAX_EXPORT_BYTES)
    record = parse_json(text_of(data)[0], is_own=True)
    _require(isinstance(record, dict) and record.get("format") == SAVED_RUN, "format")
    check_version(record.get("version"), "saved run")
    graph = graph_from(record)
    root = record.get("root")
    step = record.get("step", 1)
    _require(_is_list_of(record.get("p"), int), "p")
    _require(root is None or root in graph.names, "root")
    _require(type(step) is int and step > 0 and isinstance(record.get("bound_degree"), bool), "options")
    _require(isinstance(step_id := record.get("moment", ""), str), "options")
    p = checked_p(record["p"])
    has_bounds = holds_bounds(record, record["version"], "saved run")
    bounds = bounds_from(record["bounds"], graph, len(p)) if has_bounds else None
    return Bookmark(Run(graph, p, root, record["bound_degree"], bounds), step_id or step)

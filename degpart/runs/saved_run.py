"""Writes a run and a step as versioned JSON, and reads it back.

Version 1 must open in every later release.
"""

import json
import math
import re
from dataclasses import replace
from typing import Any, NamedTuple

from ..core.errors import InvalidInput
from ..core.inputs import checked_p
from ..graphs.limits import MAX_EXPORT_BYTES
from ..graphs.named import Additions, NamedGraph, Point, rounded_point, sorted_edges
from ..reading.formats.json_graphs import SAVED_RUN, parse_json
from ..reading.opening.archives import check_bytes
from ..reading.opening.decoding import text_of
from ..reading.refusals import check_size
from ..wording import quoted
from .run import Run

VERSION = 1
_LONE_SURROGATE = re.compile("[\ud800-\udfff]")  # JSON can hold one, but UTF-8 cannot


class Bookmark(NamedTuple):
    run: Run
    step: int | str = 1
    """A step's number, from 1, or a step's id, or the name of a stage."""


def check_version(version: object, subject: str, known: int = VERSION) -> None:
    """Raise `InvalidInput` unless the version is the known one. `subject` names the thing for the message."""
    if str(version) != str(known):
        raise InvalidInput(
            f"This {subject} has format version {quoted(version)}, and this degpart reads version {known}. "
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


def _is_list_of(value: Any, *kinds: type) -> bool:
    return isinstance(value, list) and all(type(item) in kinds for item in value)


def _are_pairs(value: Any, *kinds: type) -> bool:
    return isinstance(value, list) and all(_is_list_of(pair, *kinds) and len(pair) == 2 for pair in value)


def _require(holds: bool, subject: str) -> None:
    if not holds:
        raise InvalidInput(f"The saved data is damaged: its {subject} cannot be read.")


def saved_run(run: Run, step: int, step_id: str = "") -> str:
    choices = {"p": run.p, "root": run.root, "bound_degree": run.bound_degree, "step": step}
    if step_id:
        choices["moment"] = step_id
    record = {"format": SAVED_RUN, "version": VERSION} | choices | graph_record(run.graph)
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
    return Bookmark(Run(graph, checked_p(record["p"]), root, record["bound_degree"]), step_id or step)

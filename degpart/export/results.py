"""Write the result of a run: the partition as CSV or JSON, and its events as JSON Lines.

Parts, and the positions of vertices within their part, count from 1. p is the part's degeneracy bound,
or with own bounds that of the vertex in its part.
"""

import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import fields
from itertools import chain

from ..core.events import Event
from ..core.graph import Vertex
from ..core.partition import Partition
from ..exact.decision import Decision
from ..graphs.named import integer_names_if_possible
from ..runs.run import Run
from ..variable.hard_blocks import HardBlock

FORMAT_VERSION = 1
"""The "format" field of each JSON result."""

_NEEDS_QUOTES = re.compile(r'[,;\t"\r\n]|[ |:]\s*[=+@-]')
"""A usual separator or a quotation mark, or an unusual separator before a formula, as in "a |=1+1"."""
_STARTS_A_FORMULA = re.compile(r"\s*[=+@-]|[\t\r]")
_NEGATIVE_INTEGER = re.compile(r"-\d+")


def csv_text(rows: Iterable[Iterable[object]]) -> str:
    return "".join(csv_lines(rows))


def csv_lines(rows: Iterable[Iterable[object]]) -> Iterator[str]:
    """Yield CSV in which no cell can be taken for a formula. A byte order mark tells Excel of UTF-8."""
    yield "\ufeff"
    for row in rows:
        yield ",".join(_quote_cell(escape_formula(str(cell))) for cell in row) + "\r\n"


def _quote_cell(cell: str) -> str:
    """Quote the cell if need be. The csv module would leave a;=1+1 bare, which another separator splits."""
    return '"' + cell.replace('"', '""') + '"' if _NEEDS_QUOTES.search(cell) else cell


def escape_formula(cell: str) -> str:
    """Put an apostrophe before a cell that begins like a formula, unless it is a negative whole number."""
    return f"'{cell}" if _STARTS_A_FORMULA.match(cell) and not _NEGATIVE_INTEGER.fullmatch(cell) else cell


def partition_csv(run: Run, result: Partition) -> Iterator[str]:
    headings, rows = ("vertex", "part", "p", "position"), vertex_rows(run, result)
    if run.bounds and run.bounds.labels:
        labeled = ((*row, run.bounds.label_of(row[1] - 1)) for row in rows)
        return csv_lines(chain([(*headings, "label")], labeled))
    return csv_lines(chain([headings], rows))


def vertex_rows(run: Run, result: Partition) -> Iterator[tuple[Vertex, int, int, int]]:
    """Yield each vertex with the number of its part, its bound there, and its position in the part."""
    own = run.own_bounds or {}
    for i, part in enumerate(result.parts):
        for position, v in enumerate(part, 1):
            yield v, i + 1, own[v][i] if v in own else run.p[i], position


def partition_json(run: Run, result: Partition, **further_fields: str) -> str:
    """Return the partition as JSON, with any further fields. Names that are all integers become numbers."""
    value_of: dict[object, object] = dict(
        zip(run.graph.names, integer_names_if_possible(run.graph.names), strict=True)
    )
    parts = [[value_of[v] for v in part] for part in result.parts]
    return json.dumps(
        {"format": FORMAT_VERSION, "p": run.p, "parts": parts, "cases": result.cases}
        | _bounds_fields(run)
        | further_fields,
        ensure_ascii=False,
    )


def by_part_number(by_part: Mapping[int, int]) -> dict[str, int]:
    return {str(i + 1): number for i, number in by_part.items()}


def _bounds_fields(run: Run) -> dict[str, object]:
    """Return the fields of a JSON result that hold the run's own bounds, if it has any."""
    if not run.bounds:
        return {}
    fields: dict[str, object] = {
        "bounds": {v: by_part_number(row) for v, row in run.bounds.by_vertex.items()}
    }
    return fields | {"labels": run.bounds.labels} if run.bounds.labels else fields


def no_partition_json(run: Run, decision: Decision, blocks: Sequence[HardBlock] = ()) -> str:
    """Return an exact answer of "no" or "unknown" as JSON, with the vertices that prove a "no"."""
    record: dict[str, object] = {
        "format": FORMAT_VERSION,
        "p": run.p,
        "answer": decision.answer,
        "method": decision.method,
    }
    if decision.obstacle:
        named = zip(run.graph.names, integer_names_if_possible(run.graph.names), strict=True)
        record |= {
            "obstacle": [v for name, v in named if name in decision.obstacle],
            "minimal": decision.minimal,
        }
    if blocks:
        record["blocks"] = [
            {"kind": block.kind, "shares": {v: by_part_number(share) for v, share in block.shares.items()}}
            for block in blocks
        ]
    return json.dumps(record | _bounds_fields(run), ensure_ascii=False)


def trace_line(event: Event) -> str:
    """Return the event as a line of JSON: its class's name, and its fields."""
    record = {"event": type(event).__name__} | {f.name: getattr(event, f.name) for f in fields(event)}
    return json.dumps(record) + "\n"

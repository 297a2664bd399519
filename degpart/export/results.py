"""The partition as CSV, JSON and GraphML, and the trace as JSON Lines."""

import io
import json
import re
from collections.abc import Iterable
from dataclasses import fields

import networkx as nx

from ..core.events import Event
from ..core.partition import Partition
from ..exact.decision import Decision
from ..graphs.limits import MAX_EXPORT_BYTES
from ..graphs.named import typed
from ..runs.run import Run

FORMAT_VERSION = 1


def spreadsheet(rows: Iterable[Iterable[object]]) -> str:
    """CSV in which no cell can be taken for a formula. The mark tells Excel that it is UTF-8."""
    return "\ufeff" + "".join(
        ",".join(_quote_cell(_escape_formula(str(cell))) for cell in row) + "\r\n" for row in rows
    )


def _quote_cell(cell: str) -> str:
    """The csv module would leave a cell bare that another separator splits, such as a;=1+1."""
    needs_quotes = re.search(r'[,;\t"\r\n]|[ |:]\s*[=+@-]', cell)
    return '"' + cell.replace('"', '""') + '"' if needs_quotes else cell


def _escape_formula(cell: str) -> str:
    return f"'{cell}" if re.match(r"\s*[=+@-]|[\t\r]", cell) and not re.fullmatch(r"-\d+", cell) else cell


def partition_csv(run: Run, result: Partition) -> str:
    rows = ((v, i + 1, run.p[i], at) for i, part in enumerate(result.parts) for at, v in enumerate(part, 1))
    return spreadsheet([("vertex", "part", "p", "position"), *rows])


def partition_json(run: Run, result: Partition, **more: str) -> str:
    value_of: dict[object, object] = dict(zip(run.graph.names, typed(run.graph.names), strict=True))
    parts = [[value_of[v] for v in part] for part in result.parts]
    return json.dumps(
        {"format": FORMAT_VERSION, "p": run.p, "parts": parts, "cases": result.cases} | more,
        ensure_ascii=False,
    )


def no_partition_json(run: Run, decision: Decision) -> str:
    record: dict[str, object] = {
        "format": FORMAT_VERSION,
        "p": run.p,
        "answer": decision.answer,
        "method": decision.method,
    }
    if decision.obstacle:
        named = zip(run.graph.names, typed(run.graph.names), strict=True)
        record |= {
            "obstacle": [v for name, v in named if name in decision.obstacle],
            "minimal": decision.minimal,
        }
    return json.dumps(record, ensure_ascii=False)


def partition_graphml(run: Run, result: Partition) -> str:
    G = run.graph.graph()
    for i, part in enumerate(result.parts):
        for at, v in enumerate(part, 1):
            G.nodes[v].update(part=i + 1, p=run.p[i], position=at)
    for v, (x, y) in zip(run.graph.names, run.graph.positions or (), strict=False):
        G.nodes[v].update(x=x, y=y)
    file = io.BytesIO()
    nx.write_graphml_xml(G, file)
    xml = file.getvalue().decode()
    if file.tell() > MAX_EXPORT_BYTES:  # indented, a graph near the size limits would not open again
        xml = re.sub("\n +", "\n", xml)
    # XML cannot hold control characters in any form.
    return re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", lambda bad: f"\\u{ord(bad[0]):04x}", xml)


def trace_lines(events: Iterable[Event]) -> str:
    records = (
        {"event": type(event).__name__} | {f.name: getattr(event, f.name) for f in fields(event)}
        for event in events
    )
    return "".join(json.dumps(record) + "\n" for record in records)

"""Converts a visit to the JSON copy that its tab keeps, and back. A copy may be from another release."""

import base64
import json
from collections.abc import Hashable
from dataclasses import fields, replace
from typing import Any
from urllib.parse import parse_qsl

from cattrs.preconf.json import make_converter

from ..core.errors import InvalidInput
from ..runs.link import MAX_UNPACKED_BYTES, open_link
from ..runs.run import Run
from . import first_format
from .address import ask_for_the_lost_graph, run_query
from .choosing import set_run
from .large_values import keep_file, kept_file, kept_graph, with_kept_bounds
from .value import Upload, Visit, with_field

VERSION = 2
MAX_FILE_BYTES_IN_TAB = 128 * 2**10
"""A larger upload stays on the server, since the copy is sent again after every change."""
SET_ASIDE_IS_GONE = "The server no longer has the large graph that you had set aside, so “Back to” is gone."
UNREADABLE = (ValueError, TypeError, LookupError, AttributeError)


class GraphIsGone(Exception):
    """A stored run names a large graph that the server no longer has. `query` is that run's."""

    def __init__(self, query: dict[str, str]) -> None:
        self.query = query


def _run_from(text: str, _: object) -> Run:
    query = dict(parse_qsl(text, keep_blank_values=True))
    graph = kept_graph(query.get("kept", ""))
    if "kept" in query and graph is None:
        raise GraphIsGone(query)
    if (bookmark := open_link(with_kept_bounds(query), graph)) is None:
        raise InvalidInput("This link names no graph.")
    return bookmark.run


def _file_record(upload: Upload) -> dict[str, str]:
    if upload.data is None:
        return {"name": upload.name}
    if len(upload.data) > MAX_FILE_BYTES_IN_TAB:
        return {"name": upload.name, "kept": keep_file(upload)}
    return {"name": upload.name, "data": base64.b64encode(upload.data).decode()}


def _file_from(record: dict[str, str], _: object) -> Upload:
    code = record.get("data")
    return Upload(
        record["name"], kept_file(record.get("kept", "")) if code is None else base64.b64decode(code)
    )


_converter = make_converter(detailed_validation=False)
_converter.register_unstructure_hook(Run, lambda run: run_query(run, MAX_UNPACKED_BYTES))
_converter.register_structure_hook(Run, _run_from)
_converter.register_unstructure_hook(Upload, _file_record)
_converter.register_structure_hook(Upload, _file_from)
_converter.register_structure_hook_func(lambda kind: kind is Hashable, lambda name, _: str(name))


def copy_of(visit: Visit) -> str:
    """Return the visit as the JSON that the browser's tab keeps."""
    if len(visit.sidebar.pasted) > MAX_FILE_BYTES_IN_TAB:
        visit = with_field(visit, "sidebar.pasted", "")  # it is still the source's file
    return json.dumps({"version": VERSION} | _converter.unstructure(replace(visit, notice="")))


def visit_from_copy(copy: str) -> Visit | None:
    """Return the visit in a copy, or None if it is no copy. A field that cannot be read gets its default."""
    try:
        record = json.loads(copy)
        record = record if "version" in record else first_format.migrate(record)
        stored_own_runs = list(record.pop("own_runs", ()))
    except UNREADABLE:
        return None
    values = {
        field.name: _read(record[field.name], field.type) for field in fields(Visit) if field.name in record
    }
    own_runs = [_read(stored, Run) for stored in stored_own_runs]
    return _without_the_unreadable(values, own_runs)


def _read(stored: object, kind: Any) -> Any:
    """Return the stored value as its type; or the `GraphIsGone` that it raises, or None if it is damaged."""
    try:
        return _converter.structure(stored, kind)
    except GraphIsGone as gone:
        return gone
    except UNREADABLE:
        return None


def _without_the_unreadable(values: dict[str, Any], own_runs: list[object]) -> Visit:
    """Build the visit from the results of `_read`, and tell the visitor of any graph that is gone."""
    readable = {name: value for name, value in values.items() if not isinstance(value, GraphIsGone | None)}
    visit = Visit(**readable, own_runs=tuple(run for run in own_runs if isinstance(run, Run)))
    if isinstance(gone := values.get("run"), GraphIsGone):
        return ask_for_the_lost_graph(set_run(visit, visit.run), gone.query)
    if any(isinstance(run, GraphIsGone) for run in own_runs):
        return replace(visit, notice=SET_ASIDE_IS_GONE)
    return visit

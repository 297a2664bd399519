"""A visit as the JSON that the visitor's tab keeps, and back. The copy may be of another release."""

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
from .large_values import keep_file, kept_file, kept_graph
from .value import Upload, Visit, with_field

VERSION = 2
MAX_FILE_BYTES_IN_TAB = 128 * 2**10
"""A larger file stays on the server, since the copy is sent again after every change."""
SET_ASIDE_IS_GONE = "The server no longer has the large graph that you had set aside, so “Back to” is gone."
UNREADABLE = (ValueError, TypeError, LookupError, AttributeError)


class GraphIsGone(Exception):
    def __init__(self, query: dict[str, str]) -> None:
        self.query = query


def _run_from(text: str, _: object) -> Run:
    query = dict(parse_qsl(text, keep_blank_values=True))
    graph = kept_graph(query.get("kept", ""))
    if "kept" in query and graph is None:
        raise GraphIsGone(query)
    if (bookmark := open_link(query, graph)) is None:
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
    if len(visit.sidebar.pasted) > MAX_FILE_BYTES_IN_TAB:
        visit = with_field(visit, "sidebar.pasted", "")  # it is still the source's file
    return json.dumps({"version": VERSION} | _converter.unstructure(replace(visit, notice="")))


def visit_from_copy(copy: str) -> Visit | None:
    """The visit in a copy, if it is one. A field that cannot be read costs only itself."""
    try:
        record = json.loads(copy)
        record = record if "version" in record else first_format.migrate(record)
        own_runs = list(record.pop("own_runs", ()))
    except UNREADABLE:
        return None
    lost: dict[str, dict[str, str]] = {}

    def read(name: str, value: object, kind: Any) -> Any:
        try:
            return _converter.structure(value, kind)
        except GraphIsGone as gone:
            lost[name] = gone.query
        except UNREADABLE:
            pass
        return None

    kinds = {field.name: field.type for field in fields(Visit)}
    found = {name: read(name, value, kinds[name]) for name, value in record.items() if name in kinds}
    found["own_runs"] = tuple(filter(None, (read("own_runs", own, Run) for own in own_runs)))
    visit = Visit(**{name: value for name, value in found.items() if value is not None})
    if "run" in lost:
        return ask_for_the_lost_graph(set_run(visit, visit.run), lost["run"])
    return replace(visit, notice=SET_ASIDE_IS_GONE) if "own_runs" in lost else visit

"""What of a session is copied for the visitor's tab, as text and back."""

import base64
import json
from collections.abc import Hashable, Iterable, Iterator
from contextlib import suppress
from typing import Any

import streamlit as st
from cattrs.preconf.json import make_converter

from ...explore.cost.scaling import Measurement
from ...learn.practice.attempt import Attempt
from ...runs.run import Run
from ..census.order import Order
from ..session import address, state
from ..sidebar.source import Source
from ..walkthrough.searching import Search

KEPT: dict[str, Any] = {
    "session": str,
    "query": str,
    "missing": address.Missing,
    "own_run": Run,
    "before_regular": state.Visit,
    "chosen_p": tuple[int, ...],
    "attempts": dict[str, Attempt],
    "search": Search,
    "file": Source,
    "source": str,
    "pasted_name": str,
    "format": str,
    "encoding": str,
    "which": int,
    "census_upload": state.Upload,
    "census_order": Order,
    "measured": tuple[str, list[Measurement]],
    "tour_declined": bool,
    "visit": state.Visit,  # last, since with it a session counts as started
}
"""The type of each entry of the session that is copied. The browser itself knows the widgets on screen."""
LARGEST_FILE = 128 * 2**10
"""The copy is sent with every run."""

_converter = make_converter(detailed_validation=False)
_converter.register_unstructure_hook(Run, address.query_to_keep)
_converter.register_structure_hook(Run, lambda query, _: address.run_at(query))
_converter.register_unstructure_hook(
    bytes, lambda data: base64.b64encode(data).decode() if len(data) <= LARGEST_FILE else None
)
_converter.register_structure_hook(bytes, lambda code, _: base64.b64decode(code))
_converter.register_structure_hook_func(lambda kind: kind is Hashable, lambda name, _: str(name))


def copy() -> str:
    entries = {key: st.session_state[key] for key in KEPT if key in st.session_state}
    if "search" in entries and not entries["search"].run.animated:  # its parts are as large as its graph
        del entries["search"]
    return json.dumps({key: _converter.unstructure(value, KEPT[key]) for key, value in entries.items()})


def entries_in(memory: str, keys: Iterable[str] = KEPT) -> Iterator[tuple[str, Any]]:
    """The copy may be of another release. An entry that cannot be read costs only itself."""
    copied = json.loads(memory)
    for key in keys:
        with suppress(ValueError, TypeError, LookupError, AttributeError):
            try:
                yield key, _converter.structure(copied[key], KEPT[key])
            except address.Gone as gone:
                yield "missing", address.Missing(gone.query)

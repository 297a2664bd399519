"""The visitor's tab holds a copy of their session, so that nothing is lost when the server forgets them."""

import base64
import json
import secrets
from collections.abc import Hashable, Iterable, Iterator
from contextlib import suppress
from typing import Any
from urllib.parse import parse_qsl

import streamlit as st
from cattrs.preconf.json import make_converter

from ...explore.cost.scaling import Measurement
from ...learn.practice.attempt import Attempt
from ...runs.run import Run
from ..census.order import Order
from ..session import address, state
from ..sidebar.source import Source
from ..walkthrough.searching import Search
from ..widgets import components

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


def open_the_session(is_home: bool) -> None:
    """First on every page. A new session goes on from the tab's copy, or else from the address."""
    returned = components.mount("keeper", "keeper-top", {}, returned=lambda _: None).get("returned") or {}
    st.session_state.returned = returned.get("time")
    if not state.started() and returned.get("memory"):
        _go_on_from(returned["memory"], returned["time"])
    elif not state.started():
        address.arrive(st.query_params.to_dict(), is_home)
    address.look_for_the_missing_graph()


def _go_on_from(memory: str, now: int) -> None:
    entries = dict(_entries(memory, KEPT))
    query = dict(parse_qsl(entries.get("query", "")))
    address.go_to_the_place(query)
    st.session_state.last_click = now  # a board repeats the clicks that it has sent
    st.session_state.update(entries)
    if not state.started():
        address.arrive(query, is_home=False)


@st.fragment
def hand_over() -> None:
    """Last on every page. What the tab had before a reload comes back here, without a new run of the page."""
    if address.look_for_the_missing_graph():
        st.rerun()
    session = st.session_state.setdefault("session", secrets.token_hex(6))
    data = {"session": session, "memory": _copy(), "returned": st.session_state.get("returned")}
    sent = components.mount(
        "keeper", "keeper-bottom", data, reloaded=_take_what_is_off_screen, crossed=lambda _: None
    )
    if sent.get("crossed"):  # by a click, which was meant for the rest of the page
        st.rerun()


def _take_what_is_off_screen(memory: str) -> None:
    """After a reload, the address says what is shown."""
    earlier = dict(_entries(memory, ("session", "attempts", "own_run")))
    attempts = earlier.pop("attempts", {}) | st.session_state.get("attempts", {})
    if state.own_run():
        earlier.pop("own_run", None)
    earlier.pop("missing", None)
    st.session_state.update(earlier, attempts=attempts)


def _copy() -> str:
    entries = {key: st.session_state[key] for key in KEPT if key in st.session_state}
    if "search" in entries and not entries["search"].run.animated:  # its parts are as large as its graph
        del entries["search"]
    return json.dumps({key: _converter.unstructure(value, KEPT[key]) for key, value in entries.items()})


def _entries(memory: str, keys: Iterable[str]) -> Iterator[tuple[str, Any]]:
    """The copy may be of another release. An entry that cannot be read costs only itself."""
    copy = json.loads(memory)
    for key in keys:
        with suppress(ValueError, TypeError, LookupError, AttributeError):
            try:
                yield key, _converter.structure(copy[key], KEPT[key])
            except address.Gone as gone:
                yield "missing", address.Missing(gone.query)

"""The visitor's tab holds a copy of their session, so that nothing is lost when the server forgets them.

`memory` knows the types of all pages. It is imported late, so that a first picture need not wait for them.
"""

import secrets
from urllib.parse import parse_qsl

import streamlit as st

from ..session import address, state
from ..widgets import components


def open_the_session(is_home: bool) -> None:
    """First on every page. A new session goes on from the tab's copy, or else from the address."""
    returned = components.mount("keeper", "keeper-top", {}, returned=lambda _: None).get("returned") or {}
    st.session_state.returned = returned.get("time")
    if not state.started() and returned.get("memory"):
        _go_on_from(returned["memory"], returned["time"])
    elif not state.started():
        address.arrive(st.query_params.to_dict(), is_home)
    address.look_for_the_missing_graph()


def _go_on_from(copy: str, now: int) -> None:
    from . import memory

    entries = dict(memory.entries_in(copy))
    query = dict(parse_qsl(entries.get("query", "")))
    address.go_to_the_place(query)
    st.session_state.last_click = now  # a board repeats the clicks that it has sent
    st.session_state.update(entries)
    if not state.started():
        address.arrive(query, is_home=False)


@st.fragment
def hand_over() -> None:
    """Last on every page. What the tab had before a reload comes back here, without a new run of the page."""
    from . import memory

    if address.look_for_the_missing_graph():
        st.rerun()
    session = st.session_state.setdefault("session", secrets.token_hex(6))
    data = {"session": session, "memory": memory.copy(), "returned": st.session_state.get("returned")}
    sent = components.mount(
        "keeper", "keeper-bottom", data, reloaded=_take_what_is_off_screen, crossed=lambda _: None
    )
    if sent.get("crossed"):  # by a click, which was meant for the rest of the page
        st.rerun()


def _take_what_is_off_screen(copy: str) -> None:
    """After a reload, the address says what is shown."""
    from . import memory

    earlier = dict(memory.entries_in(copy, ("session", "attempts", "own_run")))
    attempts = earlier.pop("attempts", {}) | st.session_state.get("attempts", {})
    if state.own_run():
        earlier.pop("own_run", None)
    earlier.pop("missing", None)
    st.session_state.update(earlier, attempts=attempts)

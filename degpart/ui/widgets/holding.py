"""The arguments for a widget that shows a value of ours, and tells us what the visitor enters instead."""

import secrets
from collections.abc import Callable
from typing import Any, TypeAlias

import streamlit as st

Taker: TypeAlias = Callable[[Any], object]
Holding: TypeAlias = Callable[[str, object, Taker], dict[str, Any]]


def bound(key: str, value: object, take: Taker) -> dict[str, Any]:
    st.session_state[key] = value
    return {"key": key, "on_change": lambda: take(st.session_state[key])}


def renewed(name: str, value: object, take: Taker) -> dict[str, Any]:
    """A value that the visitor did not enter gets a new widget, and the old one is no longer heard.

    The browser sends all its widgets along with each edit of a drawing. After a quick edit their values are
    out of date, and would pass for the visitor's choice.
    """
    latest = f"key of {name}"
    key = st.session_state.get(latest)
    if key is None or st.session_state.get(key) != value:
        key = st.session_state[latest] = f"{name} {secrets.token_hex(4)}"

    def take_what_is_new() -> None:
        if st.session_state[latest] == key and (entered := st.session_state.get(key, value)) != value:
            take(entered)

    return bound(key, value, take) | {"on_change": take_what_is_new}

"""The browser components, as Python functions."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import TYPE_CHECKING, Any

import streamlit as st

from ...player import assets

if TYPE_CHECKING:
    from ...player.payload import Payload


@cache
def _sources(name: str) -> dict[str, Any]:
    return {"html": assets.markup(name), "css": assets.styles(name) or None, "js": assets.script(name)}


def mount(name: str, key: str, data: dict[str, Any], **listeners: Callable[[Any], object]) -> Any:
    """Show a component. Each listener gets the value of that name whenever the browser sends one.

    If `data` holds a list or a dictionary, Streamlit loads pandas to look at it. The home page avoids that.
    """

    def forward(value: str) -> Callable[[], object]:
        return lambda: (sent := st.session_state[key].get(value)) is not None and listeners[value](sent)

    callbacks: dict[str, Any] = {f"on_{value}_change": forward(value) for value in listeners}
    # Declared on every run, since each Streamlit runtime has a registry of its own.
    return st.components.v2.component(f"degpart_{name}", **_sources(name))(key=key, data=data, **callbacks)


def load_the_library() -> None:
    """vis-network, once for all the pictures of a page."""
    st.components.v2.component("degpart_library", js=assets.library())(key="library")


def subject(name: str, key: str, data: dict[str, Any], **listeners: Callable[[Any], object]) -> None:
    """The component that a page is about. It fills the rest of the window, and has the More button."""
    with st.container(key="subject"):
        mount(name, key, data, **listeners)


def player(payload: Payload, key: str) -> None:
    subject("walkthrough", key, {"key": payload.key, "story": payload.json, "size": "full"})


def figure(payload: Payload, key: str, step: int | str = 1) -> None:
    """A player within a text."""
    mount("walkthrough", key, {"key": payload.key, "story": payload.json, "size": "compact", "step": step})


def board(payload: Payload, graph: str, key: str, on_click: Callable[[int], None]) -> None:
    """A picture of the graph with this digest."""

    def take(clicks: list[list[int]]) -> None:
        for serial, vertex in clicks:
            if serial > st.session_state.get("last_click", 0):
                st.session_state.last_click = serial
                on_click(vertex)

    subject("board", key, {"graph": graph, "story": payload.json}, clicks=take)

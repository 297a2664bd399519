"""The browser components as Python functions. What they send back comes as messages: see shell/tab.py."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING, Any

import streamlit as st

from ...memory import budget
from ...player import assets

if TYPE_CHECKING:
    from ...player.payload import Payload


BYTES_PER_CHARACTER_SENT = 12
"""Streamlit copies a storyboard several times on its way out, and a whole class may open one at once."""


@cache
def _sources(name: str) -> dict[str, Any]:
    return {"html": assets.markup(name), "css": assets.styles(name) or None, "js": assets.script(name)}


@budget.holding_claims()
def mount(name: str, key: str, data: dict[str, Any], **options: Any) -> Any:
    """Show a component.

    If `data` holds a list or a dictionary, Streamlit loads pandas to look at it. The home page avoids that.
    """
    budget.claim("sending", BYTES_PER_CHARACTER_SENT * len(data.get("story") or ""), is_ordinary=True)
    # Declared on every run, since each Streamlit runtime has a registry of its own.
    return st.components.v2.component(f"degpart_{name}", **_sources(name))(key=key, data=data, **options)


def load_the_library() -> None:
    """Load vis-network, once for all the pictures of a page."""
    st.components.v2.component("degpart_library", js=assets.library())(key="library")


def main_component(name: str, key: str, data: dict[str, Any]) -> None:
    """Show the component that a page is about. It fills the rest of the window, and has the More button."""
    with st.container(key="subject"):
        mount(name, key, data)


def player(payload: Payload, name: str, **data: object) -> None:
    """Show a player as the page's main component. `data` has more fields of `PlayerData` in its mount.js."""
    main_component("walkthrough", name, _player_data(payload, name) | {"size": "full"} | data)


def figure(payload: Payload, name: str, step: int | str = 1) -> None:
    """Show a compact player within a text."""
    mount("walkthrough", name, _player_data(payload, name) | {"size": "compact", "step": step})


def _player_data(payload: Payload, name: str) -> dict[str, object]:
    return {"name": name, "key": payload.key, "opening": payload.key, "story": payload.json}


def vertex_picker(payload: Payload, graph: str, key: str, controls: str = "") -> None:
    """Show a picture whose vertices can be clicked. `graph` is the digest of its graph."""
    main_component("picker", key, {"graph": graph, "story": payload.json, "controls": controls})

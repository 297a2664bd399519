"""The browser components, as Python functions."""

from collections.abc import Callable
from functools import cache
from typing import Any

import streamlit as st

from ..player import assets
from ..player.payload import Payload
from .state import Visit

BARE_HOST = '<div class="host"></div>'


@cache
def _sources(name: str) -> dict[str, Any]:
    entry = f"mount-{name}.js"
    if name == "address":
        return {"html": BARE_HOST, "js": assets.module(entry)}
    js = assets.module(entry) if name == "tree" else assets.script(entry)
    return {"html": assets.text(f"{name}.html"), "css": assets.styles(name), "js": js}


def mount(name: str, key: str, data: dict[str, Any], **listeners: Callable[[Any], object]) -> Any:
    """Show a component. Each listener gets the value of that name whenever the browser sends one."""

    def forward(value: str) -> Callable[[], object]:
        return lambda: (sent := st.session_state[key].get(value)) is not None and listeners[value](sent)

    callbacks: dict[str, Any] = {f"on_{value}_change": forward(value) for value in listeners}
    # Declared on every run, since each Streamlit runtime has a registry of its own.
    return st.components.v2.component(f"degpart_{name}", **_sources(name))(key=key, data=data, **callbacks)


def player(payload: Payload, key: str, step: int | str = 1, visit: str = "") -> None:
    """The full player if it belongs to a visit, and otherwise a compact one."""
    size = "full" if visit else "compact"
    mount(
        "player", key, {"key": payload.key, "story": payload.json, "size": size, "step": step, "visit": visit}
    )


def board(payload: Payload, graph: str, key: str, above: int, on_click: Callable[[int], None]) -> None:
    """A picture of the graph with this digest, with `above` pixels of page above it."""

    def take(clicks: list[list[int]]) -> None:
        for serial, vertex in clicks:
            if serial > st.session_state.get("last_click", 0):
                st.session_state.last_click = serial
                on_click(vertex)

    mount("board", key, {"graph": graph, "story": payload.json, "above": above}, clicks=take)


def address(query: str, visit: Visit, page: str) -> None:
    """A change of page clears the query, so `page` is there to make the component run again."""
    mount("address", "address", {"query": query, "visit": visit.token, "start": visit.start, "page": page})


def whereabouts(visit: Visit) -> dict[str, Any]:
    """The main player's step, theme and dragged vertices; empty until the browser has answered."""
    sent = mount("address", "report", {"visit": visit.token}, whereabouts=lambda _: None).get("whereabouts")
    return sent if isinstance(sent, dict) and sent.get("visit") == visit.token else {}

"""The Export menu."""

import re
from functools import partial
from urllib.parse import urlsplit

import streamlit as st

from ..export.files import FILE_KINDS, Screen
from ..export.link import query_of
from . import components, state
from .stories import told


@st.fragment
def export_menu(solved: bool) -> None:
    menu = st.popover("Export", key="export", on_change="rerun")
    if not menu.open:
        return
    with menu:
        screen = _screen()
        if query := query_of(screen.run):
            address = urlsplit(st.context.url or "")
            st.caption("A link to this graph, p and step")
            st.code(
                f"{address.scheme}://{address.netloc}{address.path or '/'}?{query}&step={screen.step}",
                None,
                width=400,
            )
        else:
            st.caption(
                "This graph is too large for a link. Take the saved run instead: the upload opens it again.",
                width=400,
            )
        downloads(screen, solved)
        if screen.run.animated:
            st.caption(f"Figures show step {screen.step}.")


def _screen() -> Screen:
    visit = state.visit()
    if not visit.run.animated:
        return Screen(visit.run, 1)
    now = components.whereabouts(visit)
    step = now.get("step", visit.start if isinstance(visit.start, int) else 1)
    dragged = {int(v): (float(x), float(y)) for v, (x, y) in now.get("dragged", {}).items()}
    return Screen(visit.run, min(step, told(visit.run).steps), now.get("theme", "light"), dragged)


def downloads(screen: Screen, solved: bool, place: str = "menu") -> None:
    """Each file is made only when its button is pressed."""
    stem = re.sub(r"\W+", "-", screen.run.graph.title.lower()).strip("-")[:60] or "graph"
    possible = {"steps": screen.run.animated, "partition": solved, "nothing": True}
    with st.container(horizontal=True, gap="xsmall", width=400 if place == "menu" else "stretch"):
        for suffix, kind in FILE_KINDS.items():
            if possible[kind.needs]:
                data = partial(kind.write, screen)
                st.download_button(
                    kind.label,
                    data,
                    stem + suffix,
                    kind.mime,
                    key=place + suffix,
                    on_click="ignore",
                    width=196,
                )

"""The Walkthrough’s Export menu."""

from dataclasses import replace
from urllib.parse import urlsplit

import streamlit as st

from ...export.file_kinds import Screen
from ...runs.link import place_query, query_of
from ..session import state
from ..widgets.downloads import downloads, files_for, slides_and_files
from . import searching
from .watching import told, whereabouts


@st.fragment
def export_menu(solved: bool) -> None:
    menu = st.popover("Export", key="export", on_change="rerun")
    if not menu.open:
        return
    with menu:
        screen = _screen()
        has_link = _offer_the_link(screen)
        files = files_for(steps=screen.run.animated, partition=solved)
        if screen.run.animated:
            _offer_slides_and_pictures_first(screen, files, has_link)
        else:
            downloads(screen, files)


def _offer_the_link(screen: Screen) -> bool:
    if not (query := query_of(screen.run)):
        advice = "This graph is too large for a link. Take the saved run instead: the upload opens it again."
        st.caption(advice, width=400)
        return False
    address = urlsplit(st.context.url or "")
    moment = _moments(screen)[int(screen.step or 1) - 1] if screen.run.animated else 1
    st.caption("A link to this graph, p and step")
    link = f"{address.scheme}://{address.netloc}{address.path or '/'}?{query}{place_query(moment)}"
    st.code(link, None, width=400)
    return True


def _offer_slides_and_pictures_first(screen: Screen, files: list[str], has_link: bool) -> None:
    first = [".svg", ".html"] if has_link else [".run.json", ".svg", ".html"]
    others = [suffix for suffix in files if suffix not in first]
    cost = " They and the slides come with the cost." if screen.cost else ""
    outline = told(screen.run, screen.for_newcomer, screen.settled).outline
    slides_and_files(screen, outline, first, others, f"Figures show step {screen.step}.{cost}")


def _moments(screen: Screen) -> tuple[str, ...]:
    return told(screen.run, screen.for_newcomer, screen.settled).moments


def _screen() -> Screen:
    visit = state.visit()
    screen = Screen(visit.run, 1, for_newcomer=visit.for_newcomer, settled=searching.so_far(visit.run))
    if not visit.run.animated:
        return screen
    now = whereabouts(visit)
    step = now.get("step", visit.start if isinstance(visit.start, int) else 1)
    return replace(
        screen,
        step=min(step, len(_moments(screen))),
        theme=now.get("theme", "light"),
        dragged={int(v): (float(x), float(y)) for v, (x, y) in now.get("dragged", {}).items()},
        view=now.get("settings", {}).get("view", "automatic"),
        cost="cost" in now.get("settings", {}).get("toggles", ()),
    )

"""The pages, and what every one of them needs first."""

import threading
from collections.abc import Callable
from pathlib import Path

import streamlit as st

from ...graphs.collector import settle_the_heap
from ..session import address, state, tour
from ..widgets import messages
from . import memory

SECTIONS = {
    "": {"walkthrough": "Walkthrough"},
    "Learn": {"paper": "The paper", "what_if": "What if?", "cases": "Cases", "practice": "Practice"},
    "Explore": {"draw": "Draw", "census": "Census", "linear_time": "Linear time"},
}
UNLISTED = {"why_not_greedy": "Why not greedy?"}
"""Addresses that links may still have."""
PAGES = {name: title for pages in (*SECTIONS.values(), UNLISTED) for name, title in pages.items()}
HERE = Path(__file__).parent
_this_run = threading.local()


def route(app: str | Path) -> None:
    settle_the_heap()
    st.set_page_config(page_icon=(HERE / "icon.svg").read_text(encoding="utf-8"), layout="wide")
    pages = {
        name: st.Page(
            Path(app).parent / f"pages/{name}.py",
            title=title,
            url_path=name,
            default=name == "walkthrough",
            visibility="hidden" if name in UNLISTED else "visible",
        )
        for name, title in PAGES.items()
    }
    menu = {section: [pages[name] for name in names] for section, names in SECTIONS.items()}
    menu[""] += [pages[name] for name in UNLISTED]
    current = st.navigation(menu, position="top")
    st.set_page_config(page_title=f"{current.title} · degpart")
    st.html(HERE / "app.css")
    st.logo(str(HERE / "logo.svg"))
    if (wished := state.take_wished_page()) and current is not pages[wished]:
        st.switch_page(pages[wished])
    _this_run.routed = True
    try:
        current.run()
    finally:
        _this_run.routed = False


def page(file: str) -> Callable[[Callable[[], None]], None]:
    """Run a page's body. A fresh server runs a deep-linked page without app.py, so then route first."""

    def run(body: Callable[[], None]) -> None:
        if getattr(_this_run, "routed", False):
            _framed(body, Path(file).stem)
        else:
            route(Path(file).parent)

    return run


def _framed(body: Callable[[], None], name: str) -> None:
    """Within the page's own script, where a widget has the same id whether or not app.py has run."""
    is_home = name == "walkthrough"
    messages.keep_the_place_of_the_progress_bar()
    memory.open_the_session(is_home)
    with st.container(key="notices"):  # always there: a new element above the player would restart it
        messages.show_problem()
        address.ask_for_the_missing_graph(is_home)
    tour.show_the_path(name)
    with messages.reported():
        body()
    address.follow_the_run("" if is_home else name)
    memory.hand_over()

"""The pages, and what every one of them needs first."""

import threading
from collections.abc import Callable
from pathlib import Path

import streamlit as st

from . import address, messages, state

PAGES = {
    "walkthrough": "Walkthrough",
    "draw": "Draw",
    "cases": "Cases",
    "census": "Census",
    "why_not_greedy": "Why not greedy?",
    "practice": "Practice",
    "paper": "The paper",
    "linear_time": "Linear time",
}
HERE = Path(__file__).parent
_this_run = threading.local()


def route(app: str | Path) -> None:
    st.set_page_config(page_icon=(HERE / "icon.svg").read_text(), layout="wide")
    pages = {
        name: st.Page(
            Path(app).parent / f"pages/{name}.py", title=title, url_path=name, default=name == "walkthrough"
        )
        for name, title in PAGES.items()
    }
    current = st.navigation(list(pages.values()), position="top")
    st.set_page_config(page_title=f"{current.title} · degpart")
    st.html(HERE / "app.css")
    st.logo(str(HERE / "logo.svg"))
    if not state.started():
        address.open_requested_run()
    if state.take_wish_to_watch() and current is not pages["walkthrough"]:
        st.switch_page(pages["walkthrough"])
    _this_run.routed = True
    try:
        messages.show_problem()
        with messages.reported():
            current.run()
        address.follow_the_run(current.title)
    finally:
        _this_run.routed = False


def page(file: str) -> Callable[[Callable[[], None]], None]:
    """Run a page's body. A fresh server runs a deep-linked page without app.py, so then route first."""

    def run(body: Callable[[], None]) -> None:
        if getattr(_this_run, "routed", False):
            body()
        else:
            route(Path(file).parent)

    return run

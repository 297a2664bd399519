"""The app's pages and their menu."""

import os
import threading
from pathlib import Path

import streamlit as st

from ...memory.allocator import return_large_blocks_when_freed
from ...memory.garbage_collection import reduce_garbage_collection
from ..widgets import components

SECTIONS = {
    "": {"walkthrough": "Walkthrough"},
    "Learn": {"paper": "The paper", "what_if": "What if?", "cases": "Cases", "practice": "Practice"},
    "Explore": {"draw": "Draw", "census": "Census", "linear_time": "Linear time"},
}
UNLISTED = {"why_not_greedy": "Why not greedy?"}
"""Pages that are in no menu, but that links may still name."""
PAGES = {name: title for pages in (*SECTIONS.values(), UNLISTED) for name, title in pages.items()}
HERE = Path(__file__).parent
_this_run = threading.local()


def route(app: str | Path) -> None:
    """Show the menu, and run the page that the address names. `app` is the path of app.py."""
    reduce_garbage_collection()
    return_large_blocks_when_freed()
    # Before NumPy loads. Our matrices are small, and idle threads would spin on the browser's core.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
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
    st.set_page_config(page_title=f"{current.title} · degpart", layout="wide")
    st.html(HERE / "app.css")
    components.load_the_library()
    _this_run.pages = pages
    try:
        current.run()
    finally:
        _this_run.pages = None
    st.set_page_config(page_icon=(HERE / "icon.svg").read_text(encoding="utf-8"))  # an image loads Pillow
    st.logo(str(HERE / "logo.svg"))


def is_routing() -> bool:
    """Return whether this thread is within `route`. A fragment is not, nor a fresh server's deep link."""
    return getattr(_this_run, "pages", None) is not None


def switch_to(page: str) -> None:
    """End this run, and run another page instead."""
    st.switch_page(_this_run.pages[page])

"""Runs a page's body, with all that every page needs before and after it."""

from collections.abc import Callable
from pathlib import Path

import streamlit as st

from ...visit import practice, what_if
from ...visit.value import HOME, Visit
from .. import runtime
from ..session import current_session
from ..widgets.messages import escaped, showing_errors
from . import router, tab
from .dialogs import show_the_dialog
from .hosting import keep_to_the_budget_if_shared
from .tour_banner import show_the_tour


def page(file: str) -> Callable[[Callable[[Visit], None]], None]:
    """Return a decorator that runs a page's body on the visit at once. `file` is the page's script.

    A fresh server runs a deep link without app.py. The decorator then calls the router, which runs the page
    again.
    """

    def run(body: Callable[[Visit], None]) -> None:
        if router.is_routing():
            _run_with_frame(body, Path(file).stem)
        else:
            router.route(Path(file).parent)

    return run


def _run_with_frame(body: Callable[[Visit], None], name: str) -> None:
    """Apply the visitor's input, and show the page with its notices, the tour and any dialog.

    This runs within the page's own script, where a widget has the same id whether or not app.py has run.
    """
    session = current_session()
    runtime.close_this_session_when_its_visitor_leaves()
    batch = tab.receive_batch(name)
    notices = st.container(key="notices")  # always there: a new element above the player would restart it
    try:
        with notices:
            keep_to_the_budget_if_shared()
        with notices, st.spinner("Working…", show_time=True):
            tab.apply_pending(session, name, batch)
        if visit := session.visit:
            if visit.page != name:
                router.switch_to(visit.page)
            with notices:
                _show_the_notices(visit)
            with st.container(key="tour", gap="xxsmall"):
                show_the_tour(visit)
            with showing_errors():
                body(visit)
            session.shown_by_the_page = set(session.shown)
            show_the_dialog(visit)
    except Exception:
        tab.finish_run(session)  # or the tab would wait for good, and take no click
        raise
    tab.finish_run(session)


def _runs_the_paper_on_the_current_graph(visit: Visit) -> bool:
    if visit.page in what_if.PAGES:
        rule = visit.what_if.rule
        return rule == what_if.OWN or (rule == what_if.PLAIN_GREEDY and visit.what_if.on_current_graph)
    if visit.page == "practice":
        return practice.exercise_title(visit) == practice.CURRENT
    return visit.page in ("cases", "draw", "linear_time")


def _show_the_notices(visit: Visit) -> None:
    if visit.notice:
        st.error(escaped(visit.notice))
    if visit.run.bounds and _runs_the_paper_on_the_current_graph(visit):
        st.caption(
            "This page follows the paper, and uses p for every vertex. The own bounds stay in the "
            "Walkthrough."
        )
    if visit.missing:
        source = visit.sidebar.source
        is_its_file = visit.sidebar.graph_read == visit.missing["kept"]
        which = f", “{source.upload.name}”," if source and is_its_file else ""
        where = "" if visit.page == HOME else " in the Walkthrough"
        how = "Generate it" if visit.sidebar.tab == "Generate" else "Upload the file"
        st.error(
            escaped(
                f"Your graph{which} was too large for the address, and is no longer at hand. "
                f"{how} again{where}, and its p returns with it. Another graph is shown meanwhile."
            )
        )

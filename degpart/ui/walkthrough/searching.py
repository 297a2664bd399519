"""A run that ends with no guarantee is settled: at once if that is quick, and otherwise on request."""

from dataclasses import dataclass, field
from functools import partial

import streamlit as st

from ...exact.clock import Clock
from ...exact.decision import Settled, settle
from ...runs.run import Run
from ...story.reasons import why_unknown
from ..session import state
from ..session.jobs import POLL_SECONDS, Job
from ..widgets.messages import literal

AT_ONCE, ON_REQUEST = 1, 30
"""In seconds."""


@dataclass
class Search:
    run: Run
    settled: Settled
    seconds: float = AT_ONCE
    """What the last search was allowed."""
    is_under_way: bool = False
    job: Job[Settled] | None = field(default=None, init=False)

    def start(self) -> None:
        self.is_under_way = True
        self.job = Job(partial(settle, self.run.graph.adjacency, self.run.p), ON_REQUEST)

    def take_result(self, job: Job[Settled]) -> None:
        self.job, self.is_under_way, self.seconds = None, False, job.seconds
        found = job.future.result()
        earlier, now = self.settled.decision.obstacle, found.decision.obstacle
        if earlier and not found.decision.minimal and not (now and len(now) < len(earlier)):
            return  # it ended before it had come as far
        self.settled = found
        if found.decision.answer != "unknown":
            _watch(self.run)


def so_far(run: Run) -> Settled | None:
    search: Search | None = st.session_state.get("search")
    return search.settled if search and search.run == run else None


def settled(run: Run) -> Settled:
    if so_far(run) is None:
        st.session_state.search = Search(run, settle(run.graph.adjacency, run.p, Clock(AT_ONCE)))
    search: Search = st.session_state.search
    if search.is_under_way and not search.job:  # the server has forgotten it
        search.start()
    if search.job and search.job.poll():
        search.take_result(search.job)
    return search.settled


def _watch(run: Run) -> None:
    st.session_state.view = "Watch"
    state.show(run, "Peeling", state.visit().preset)


def show_the_standing(run: Run) -> None:
    """One line, for a run that `settled` has been asked about."""
    search: Search = st.session_state.search
    decision = search.settled.decision
    if search.job:
        _show_progress(search.job)
        return
    if decision.answer == "unknown":
        why = literal(why_unknown(decision, search.seconds))
        st.markdown(f":gray-badge[**Unknown**] {why}", width="content")
        if decision.method != "size_limit":
            st.button(f"Settle it: search for up to {ON_REQUEST} s", on_click=search.start, type="primary")
        return
    verdict = ":green-badge[**Yes**]" if decision.answer == "yes" else ":red-badge[**No**]"
    fact = "but a partition exists" if decision.answer == "yes" else "and no partition exists"
    st.markdown(f"{verdict} The greedy pass gets stuck, {fact}.", width="content")
    if run.animated:
        label = "See how" if decision.answer == "yes" else "See why"
        st.button(f":violet[{label}]", on_click=_watch, args=(run,), type="tertiary")
    if decision.answer == "no" and not decision.minimal:
        st.button(":violet[Shrink the obstacle further]", on_click=search.start, type="tertiary")


@st.fragment(run_every=POLL_SECONDS)
def _show_progress(job: Job[Settled]) -> None:
    if job.poll():
        st.rerun()
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(f"Searching: {job.spent:.0f} of {job.seconds:.0f} s", width=190)
        st.progress(job.spent / job.seconds)
        st.button("Cancel", on_click=job.cancel)

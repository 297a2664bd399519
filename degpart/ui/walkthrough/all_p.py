"""The Walkthrough's view of all p at once: the true frontier beside the theorem's line."""

from dataclasses import dataclass

import streamlit as st

from ...exact.clock import GaveUp
from ...explore.frontier import Frontier
from ...graphs.named import NamedGraph
from ...runs.run import Run
from ...story.reasons import why_it_ended
from ..session import state
from ..session.jobs import POLL_SECONDS, Job
from ..widgets.messages import literal

SIGNS = {"loose": "✓", "tight": "★", "possible": "○", "impossible": "✗", "unknown": "?"}
AT_FIRST, ON_REQUEST = 10, 60
"""In seconds."""


@dataclass
class Survey:
    graph: NamedGraph
    frontier: Frontier
    job: Job[GaveUp | None]

    def go_on(self) -> None:
        self.job = Job(self.frontier.search, ON_REQUEST)


def choose_among_all_p(run: Run) -> None:
    survey: Survey | None = st.session_state.get("survey")
    if survey is None or survey.graph != run.graph:
        frontier = Frontier(run.graph)
        st.session_state.survey = survey = Survey(run.graph, frontier, Job(frontier.search, AT_FIRST))
    is_done = survey.job.poll(patience=POLL_SECONDS)
    st.markdown(
        f"Every split into two parts, (p₁, p₂), for Δ = {run.graph.delta}. Click one to play it.  \n"
        ":green-badge[✓ guaranteed by the theorem] :violet-badge[★ guaranteed, on its line P = Δ] "
        ":blue-badge[○ possible anyway] :red-badge[✗ impossible] :gray-badge[? unknown]"
    )
    st.fragment(_show_the_table, run_every=None if is_done else POLL_SECONDS)(survey, run, is_done)


def _show_the_table(survey: Survey, run: Run, was_done: bool) -> None:
    frontier, job = survey.frontier, survey.job
    if job.poll() != was_done or state.visit().run != run or st.session_state.view != "All p":
        st.rerun()
    end = job.future.result() if was_done else None
    with st.container(horizontal=True, vertical_alignment="center"):
        colors, forests = (_between(*frontier.fewest(p_i)) for p_i in (0, 1))
        st.markdown(
            f"Fewest independent sets (chromatic number): **{colors}**. &ensp; "
            f"Fewest forests (vertex arboricity): **{forests}**.",
            width="stretch",
        )
        if not was_done:
            st.progress(job.spent / job.seconds, width=120)
            st.button("Cancel", on_click=job.cancel)
        elif end and end.ending != "size_limit":
            st.button(f"Search for {ON_REQUEST} s more", on_click=survey.go_on)
    if end:
        st.caption(literal(f"Some of this is unknown: {why_it_ended(end.ending, end.cause, job.seconds)}."))
    is_wide = len(frontier.values) > 10
    with st.container(key="all-p", gap="xxsmall"):
        for p1 in frontier.values:
            with st.container(horizontal=True, gap="xxsmall"):
                for p in ((p1, p2) for p2 in frontier.values):
                    standing = frontier.standing(p)
                    st.button(
                        f"{SIGNS[standing]} {p[0]},{'' if is_wide else ' '}{p[1]}",
                        key=f"p-{standing}-{p[0]}-{p[1]}",
                        on_click=_play,
                        args=(p,),
                        type="primary" if p == run.p else "secondary",
                        width=max(60, 1000 // len(frontier.values) - 4) if is_wide else 92,
                    )


def _between(least: int, most: int) -> str:
    return str(least) if least == most else f"{least} to {most}"


def _play(p: tuple[int, int]) -> None:
    state.choose_p(p)
    st.session_state.view = "Watch"

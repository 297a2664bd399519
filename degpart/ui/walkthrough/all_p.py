"""The Walkthrough's view of all p at once: the true frontier beside the theorem's line."""

from dataclasses import dataclass

import streamlit as st

from ...core.errors import Unsolved
from ...core.partition import Partition
from ...exact.clock import GaveUp
from ...exact.decision import Settled
from ...explore.frontier import Frontier
from ...explore.result_scene import result_of
from ...export.figure import figure_of
from ...export.svg import svg_of
from ...graphs.named import NamedGraph
from ...runs.run import Run
from ...story.reasons import why_it_ended
from ...story.storyboard import Storyboard
from ...story.text import p_text
from ..session import state
from ..session.jobs import POLL_SECONDS, Job
from ..widgets.messages import literal

SIGNS = {"loose": "✓", "tight": "★", "possible": "○", "impossible": "✗", "unknown": "?"}
MOST_IN_A_SMALL_TABLE = 5
AT_FIRST, ON_REQUEST = 10, 60
"""In seconds."""


@dataclass
class Survey:
    graph: NamedGraph
    frontier: Frontier
    job: Job[GaveUp | None]

    def go_on(self) -> None:
        self.job = Job(self.frontier.search, ON_REQUEST)


def choose_among_all_p(run: Run, outcome: Partition | Unsolved, settled: Settled | None) -> None:
    survey: Survey | None = st.session_state.get("survey")
    if survey is None or survey.graph != run.graph:
        frontier = Frontier(run.graph)
        st.session_state.survey = survey = Survey(run.graph, frontier, Job(frontier.search, AT_FIRST))
    is_done = survey.job.poll(patience=POLL_SECONDS)
    st.markdown(
        f"Every split into two parts, (p₁, p₂), for Δ = {run.graph.delta}. Click one to see it.  \n"
        ":green-badge[✓ guaranteed by the theorem] :violet-badge[★ guaranteed, on its line P = Δ] "
        ":blue-badge[○ possible anyway] :red-badge[✗ impossible] :gray-badge[? unknown]"
    )
    table, picture = st.columns((3, 2) if len(survey.frontier.values) > MOST_IN_A_SMALL_TABLE else (2, 3))
    with table:
        st.fragment(_show_the_table, run_every=None if is_done else POLL_SECONDS)(survey, run, is_done)
    with picture:
        _show_the_cell(run, result_of(run, outcome, settled))


def _show_the_cell(run: Run, result: Storyboard) -> None:
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        st.markdown(f"**p = {p_text(run.p)}**: {result.steps[0].what}", width="stretch")
        st.button("Watch it", on_click=st.session_state.update, kwargs={"view": "Watch"}, type="primary")
    with st.container(key="cell"):
        st.image(svg_of(figure_of(result, 1), st.context.theme.type or "light"), width="stretch")


def _show_the_table(survey: Survey, run: Run, was_done: bool) -> None:
    frontier, job = survey.frontier, survey.job
    if job.poll() != was_done or state.visit().run != run or st.session_state.view != "All p":
        st.rerun()
    end = job.future.result() if was_done else None
    with st.container(horizontal=True, vertical_alignment="center"):
        colors, forests = (_between(*frontier.fewest(p_i)) for p_i in (0, 1))
        st.markdown(
            f"Fewest independent sets (chromatic number): **{colors}**.  \n"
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
                        on_click=state.choose_p,
                        args=(p,),
                        type="primary" if p == run.p else "secondary",
                        width="stretch",
                    )


def _between(least: int, most: int) -> str:
    return str(least) if least == most else f"{least} to {most}"

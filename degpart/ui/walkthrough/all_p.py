"""The Walkthrough's view All p: which (p₁, p₂) have a partition, and the chosen one's picture."""

from typing import Any

import streamlit as st

from ...exact.clock import FINAL_ENDINGS, GaveUp
from ...exact.decision import Settled
from ...explore.frontier import Frontier
from ...runs.run import Run
from ...story.reasons import why_it_ended
from ...story.text import p_text
from ...visit import settling
from ...visit.jobs import Job
from ...visit.settling import LONG_SURVEY_SECONDS, Survey, findings_on, structure_of
from ...visit.value import Visit, setter
from ...visit.walkthrough import choose_a_cell, result_picture
from ..widgets import controls, waiting
from ..widgets.messages import escaped

SIGNS = {"loose": "✓", "tight": "★", "possible": "○", "impossible": "✗", "unknown": "?"}
MAX_SMALL_TABLE = 5


def choose_among_all_p(visit: Visit, settled: Settled | None) -> None:
    run = visit.run
    request = settling.survey_request(visit)
    survey = Survey(structure_of(run.graph), request.pressed_at)
    st.markdown(
        f"Every split into two parts, (p₁, p₂), for Δ = {run.graph.delta}. Click one to see it."
        + (" Below the theorem’s line, that turns the degree bound off." if run.bound_degree else "")
        + "  \n:green-badge[✓ guaranteed by the theorem] :violet-badge[★ guaranteed, on its line P = Δ] "
        ":blue-badge[○ possible anyway] :red-badge[✗ impossible] :gray-badge[? unknown]"
    )
    table, picture = st.columns((3, 2) if len(_frontier(run).values) > MAX_SMALL_TABLE else (2, 3))
    with table:
        if request.is_cancelled:
            _show_what_was_found(run, survey, GaveUp("stopped", "at your request"))
        elif answer := waiting.result_of(survey):
            settling.add_findings(run.graph, answer.value().findings)
            _show_what_was_found(run, survey, answer.value().end)
        else:
            waiting.keep_waiting(survey, lambda job: _show_the_search(run, settled, job))
    with picture:
        _show_the_cell(run, settled)


def _frontier(run: Run) -> Frontier:
    return Frontier(run.graph, findings_on(run.graph))


def _show_the_cell(run: Run, settled: Settled | None) -> None:
    _run_the_page_if_settled_meanwhile(run, settled)
    result, svg = result_picture(run, settled, st.context.theme.type or "light")
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        st.markdown(f"**p = {p_text(run.p)}**: {result}", width="stretch")
        controls.button("Watch it", setter("walkthrough.view"), "Watch", type="primary")
    with st.container(key="cell"):
        st.image(svg, width="stretch")


def _run_the_page_if_settled_meanwhile(run: Run, settled: Settled | None) -> None:
    """Run the page again if the survey has settled the chosen p since the page looked that up."""
    if (
        settled
        and settled.decision.answer == "unknown"
        and settling.record_and_get_best(run, settled) != settled
    ):
        st.rerun()


def _show_the_search(run: Run, settled: Settled | None, job: Job[Any]) -> None:
    frontier = _frontier(run)
    _run_the_page_if_settled_meanwhile(run, settled)
    _show_the_fewest(frontier)
    waiting.progress_bar(job, Survey, settling.cancel_the_survey)
    _show_the_table(frontier, run)


def _show_what_was_found(run: Run, survey: Survey, end: GaveUp | None) -> None:
    frontier = _frontier(run)
    with st.container(horizontal=True, vertical_alignment="center"):
        _show_the_fewest(frontier)
        if end and not frontier.is_complete and end.ending not in FINAL_ENDINGS:
            controls.button(f"Search for {LONG_SURVEY_SECONDS} s more", settling.survey_longer)
    if end and not frontier.is_complete:
        st.caption(
            escaped(f"Some of this is unknown: {why_it_ended(end.ending, end.cause, survey.seconds)}.")
        )
    _show_the_table(frontier, run)


def _show_the_fewest(frontier: Frontier) -> None:
    colors, forests = (_between(*frontier.fewest(p_i)) for p_i in (0, 1))
    st.markdown(
        f"Fewest independent sets (chromatic number): **{colors}**.  \n"
        f"Fewest forests (vertex arboricity): **{forests}**.",
        width="stretch",
    )


def _show_the_table(frontier: Frontier, run: Run) -> None:
    is_wide = len(frontier.values) > 10
    with st.container(key="all-p", gap="xxsmall"):
        for p1 in frontier.values:
            with st.container(horizontal=True, gap="xxsmall"):
                for p in ((p1, p2) for p2 in frontier.values):
                    status = frontier.status(p)
                    controls.button(
                        f"{SIGNS[status]} {p[0]},{'' if is_wide else ' '}{p[1]}",
                        choose_a_cell,
                        p,
                        key=f"p-{status}-{p[0]}-{p[1]}",
                        type="primary" if p == run.p else "secondary",
                        width="stretch",
                    )


def _between(least: int, most: int) -> str:
    return str(least) if least == most else f"{least} to {most}"

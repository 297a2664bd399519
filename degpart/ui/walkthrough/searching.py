"""Finds out whether a stuck run has a partition: at once if that is quick, and otherwise on request."""

from typing import NamedTuple

import streamlit as st

from ...exact.clock import FINAL_ENDINGS
from ...exact.decision import Settled
from ...shells import IS_SITE
from ...story.reasons import why_unknown
from ...visit import settling
from ...visit.choosing import watch
from ...visit.settling import (
    LONG_SEARCH_SECONDS,
    QUICK_SEARCH_SECONDS,
    LongSearch,
    Search,
    first_stage,
    record_and_get_best,
    subject_of_a_search,
)
from ...visit.value import Visit
from ...visit.walkthrough import go_on_after_the_search
from ..session import current_session
from ..widgets import controls, waiting
from ..widgets.messages import escaped


class SearchState(NamedTuple):
    settled: Settled
    seconds: float = QUICK_SEARCH_SECONDS
    """The time limit of the last search."""
    under_way: LongSearch | None = None


def settle(visit: Visit, shows_an_answer: bool = True) -> Settled:
    """Show in one line what is known of the visit's run, which is stuck, and return that.

    A view that gives a yes or a no by itself can do without the line then.
    """
    state = _state_of(visit)
    request = settling.search_request(visit)
    has_an_answer = not state.under_way and state.settled.decision.answer != "unknown"
    if request and request.then and has_an_answer and not request.is_cancelled:
        current_session().act(go_on_after_the_search)
        st.rerun()
    if shows_an_answer or not has_an_answer:
        _show_the_state(visit, state)
    return state.settled


def _state_of(visit: Visit) -> SearchState:
    """Return the best result so far.

    This starts the quick search, and the long one if it is requested and needed.
    """
    run = visit.run
    request = settling.search_request(visit)
    settled = record_and_get_best(run, waiting.wait_for(Search(subject_of_a_search(run))))
    is_needless = request and not request.pressed_at and settled.decision.answer != "unknown"
    if request is None or is_needless:
        waiting.stop_waiting(LongSearch)
        return SearchState(settled)
    if request.is_cancelled:
        return SearchState(record_and_get_best(run, settling.CANCELLED))
    if answer := waiting.result_of(
        task := LongSearch(subject_of_a_search(run), request.pressed_at), patience=0
    ):
        return SearchState(record_and_get_best(run, answer.value()), LONG_SEARCH_SECONDS)
    return SearchState(settled, under_way=task)


def _show_the_state(visit: Visit, state: SearchState) -> None:
    decision = state.settled.decision
    if state.under_way:
        waiting.show_progress(state.under_way, settling.cancel_the_search)
        return
    if decision.answer == "unknown":
        why = escaped(why_unknown(decision, state.seconds))
        st.markdown(f":gray-badge[**Unknown**] {why}", width="content")
        if decision.method not in FINAL_ENDINGS:
            label = f"Settle it: search for up to {LONG_SEARCH_SECONDS} s"
            controls.button(label, settling.search_longer, type="primary")
        return
    verdict = ":green-badge[**Yes**]" if decision.answer == "yes" else ":red-badge[**No**]"
    fact = "but a partition exists" if decision.answer == "yes" else "and no partition exists"
    st.markdown(f"{verdict} The greedy pass gets stuck, {fact}.", width="content")
    if visit.run.animated:
        label = "See how" if decision.answer == "yes" else "See why"
        controls.button(f":violet[{label}]", watch, visit.run, first_stage(visit.run), type="tertiary")
    if decision.answer == "no" and not decision.minimal and not IS_SITE:
        controls.button(":violet[Shrink the obstacle further]", settling.search_longer, type="tertiary")

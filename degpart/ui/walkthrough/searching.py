"""A run that ends with no guarantee is settled: at once if that is quick, and otherwise on request."""

from typing import NamedTuple

import streamlit as st

from ...exact.decision import Settled
from ...story.reasons import why_unknown
from ...visit import settling
from ...visit.choosing import watch
from ...visit.settling import AT_ONCE, FIRST_STAGE, ON_REQUEST, LongSearch, Search, bare, best_known
from ...visit.value import Visit
from ...visit.walkthrough import go_on_after_the_search
from ..session import current_session
from ..widgets import controls, waiting
from ..widgets.messages import literal


class Standing(NamedTuple):
    settled: Settled
    seconds: float = AT_ONCE
    """What the last search was allowed."""
    under_way: LongSearch | None = None


def settle(visit: Visit) -> Settled:
    """Show in one line what is known of the visit's run, which is stuck, and return that."""
    standing, request = _standing_of(visit), settling.search_request(visit)
    has_an_answer = not standing.under_way and standing.settled.decision.answer != "unknown"
    if request and request.then and has_an_answer and not request.is_cancelled:
        current_session().act(go_on_after_the_search)
        st.rerun()
    _show_the_standing(visit, standing)
    return standing.settled


def _standing_of(visit: Visit) -> Standing:
    run, request = visit.run, settling.search_request(visit)
    settled = best_known(run, waiting.wait_for(Search(bare(run.graph), run.p)))
    is_needless = request and not request.pressed_at and settled.decision.answer != "unknown"
    if request is None or is_needless:
        waiting.withdraw(LongSearch)
        return Standing(settled)
    if request.is_cancelled:
        return Standing(best_known(run, settling.CANCELLED))
    if answer := waiting.ask(question := LongSearch(bare(run.graph), run.p, request.pressed_at), patience=0):
        return Standing(best_known(run, answer.value()), ON_REQUEST)
    return Standing(settled, under_way=question)


def _show_the_standing(visit: Visit, standing: Standing) -> None:
    decision = standing.settled.decision
    if standing.under_way:
        waiting.show_progress(standing.under_way, settling.cancel_the_search)
        return
    if decision.answer == "unknown":
        why = literal(why_unknown(decision, standing.seconds))
        st.markdown(f":gray-badge[**Unknown**] {why}", width="content")
        if decision.method != "size_limit":
            label = f"Settle it: search for up to {ON_REQUEST} s"
            controls.button(label, settling.search_longer, type="primary")
        return
    verdict = ":green-badge[**Yes**]" if decision.answer == "yes" else ":red-badge[**No**]"
    fact = "but a partition exists" if decision.answer == "yes" else "and no partition exists"
    st.markdown(f"{verdict} The greedy pass gets stuck, {fact}.", width="content")
    if visit.run.animated:
        label = "See how" if decision.answer == "yes" else "See why"
        controls.button(f":violet[{label}]", watch, visit.run, FIRST_STAGE, type="tertiary")
    if decision.answer == "no" and not decision.minimal:
        controls.button(":violet[Shrink the obstacle further]", settling.search_longer, type="tertiary")

"""The banner of the guided tour, above the page: its offer to a newcomer, its stops, and its ending."""

import streamlit as st

from ...visit.tour import ENDING, STOPS, close_the_tour, go_on_to, go_to_stop, is_at_the_stop
from ...visit.value import HOME, Visit, setter
from ..widgets.controls import button

ONWARD = {"Read the whole proof": "paper", "Practice": "practice", "Take a graph of your own": HOME}


def show_the_tour(visit: Visit) -> None:
    if visit.tour == ENDING:
        _show_the_ending()
    elif visit.tour:
        _show_the_stops(visit)
    elif visit.is_newcomer and visit.page == HOME and not visit.has_closed_tour:
        with st.container(horizontal=True, vertical_alignment="center", gap="xxsmall", wrap=False):
            st.markdown("**New here?**", width="content")
            button("Take the short path →", go_to_stop, 1, key="stop-1", type="primary")
            _offer_to_close()


def _show_the_stops(visit: Visit) -> None:
    current = visit.tour
    is_there = is_at_the_stop(visit)
    highlighted = current + 1 if is_there else current
    with st.container(horizontal=True, vertical_alignment="center", gap="xxsmall"):
        st.container(key="tour-title", width="content").markdown("**The short path**")
        for number, stop in enumerate(STOPS, 1):
            label = f"**{stop.title}**" if number == current else stop.title
            if number == highlighted:
                label = f"Next: {stop.title} →" if is_there else f"Back to: {stop.title}"
            button(
                label,
                go_to_stop,
                number,
                key=f"stop-{number}",
                type="primary" if number == highlighted else "tertiary",
            )
        if highlighted == ENDING:
            button("Finish →", setter("tour"), ENDING, key="stop-end", type="primary")
        _offer_to_close()
    if is_there:  # a phone has no room for the row of stops, and shows the bold part instead
        stop = STOPS[current - 1]
        st.container(key="advice").caption(f"**{current} of {len(STOPS)} · {stop.title}.** {stop.advice}")


def _show_the_ending() -> None:
    st.markdown(
        "**That was the short path.** Greedy coloring works if the last vertex finds room, and a special "
        "neighborhood (z, X) sees to that. The rest of the proof shows how to find one."
    )
    with st.container(horizontal=True, vertical_alignment="center", gap="xxsmall"):
        for label, page in ONWARD.items():
            button(label, go_on_to, page, type="primary" if page == "paper" else "secondary")
        _offer_to_close()


def _offer_to_close() -> None:
    st.space("stretch")
    button("Close", close_the_tour, key="close the tour", type="tertiary")

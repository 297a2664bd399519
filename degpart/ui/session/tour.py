"""A short guided path through the pages, which a first visit offers."""

from typing import NamedTuple

import streamlit as st

from ...runs.run import Run
from . import state


class Stop(NamedTuple):
    title: str
    advice: str
    page: str
    example: str = ""
    stage: str = ""
    rule: str = ""


STOPS = (
    Stop(
        "What degenerate means",
        "Press Play. A part is fine if it can be peeled like this: an independent set "
        "with 0 neighbors left each time, a forest with 1.",
        "paper",
    ),
    Stop(
        "Why greedy nearly works",
        "Step on. In a good order, every vertex still has a neighbor to come, and so finds room. "
        "The last one has none, but here it can be one with fewer than Δ neighbors.",
        "walkthrough",
        "house",
    ),
    Stop(
        "The last vertex",
        "In a regular graph the last vertex has all Δ neighbors. Step on until it is shut out.",
        "what_if",
        rule="no_preparation",
    ),
    Stop(
        "The remedy: (z, X)",
        "Pick the last vertex z ahead of time, and first color X, all its neighbors but one. Step on "
        "until z fits; Main ideas skips the details. Each “What if” link shows why a rule is there, and "
        "Back returns.",
        "walkthrough",
        "three_blocks",
        "End-block",
    ),
    Stop(
        "Your turn",
        "Click a z, then two of its neighbors as X, and press Run. Can you also find a choice that fails?",
        "what_if",
        "three_blocks",
        rule="own",
    ),
)


def go_to_stop(number: int) -> None:
    """They count from 1."""
    stop = STOPS[number - 1]
    st.session_state.tour = number
    if stop.example:
        state.show(Run.of_example(stop.example), stop.stage or 1)
    state.go_to(stop.page, **{"rule": stop.rule} if stop.rule else {})


def resume(number: str) -> None:
    st.session_state.tour = next((i for i in range(1, len(STOPS) + 1) if str(i) == number), 0)


def current_stop() -> int:
    """0 when off the path."""
    return int(st.session_state.get("tour", 0))


def parameters() -> dict[str, str]:
    return {"tour": str(number)} if (number := current_stop()) else {}


def _close() -> None:
    st.session_state.update(tour=0, tour_declined=True)


def _is_at(stop: Stop, page: str, place: dict[str, str]) -> bool:
    """Whether the screen still shows what the stop's advice speaks of."""
    has_the_graph = not stop.example or state.visit().run == Run.of_example(stop.example)
    has_the_view = place.get("rule", "") == stop.rule and not place.keys() & {"view", "on"}
    return page == stop.page and has_the_graph and has_the_view


def offer_the_path(page: str) -> None:
    is_new = state.visit().for_newcomer and not (current_stop() or st.session_state.get("tour_declined"))
    if page != "walkthrough" or not is_new:
        return
    with st.container(horizontal=True, vertical_alignment="center", gap="xxsmall", wrap=False):
        st.markdown("**New here?**", width="content")
        st.button("Take the short path →", "stop-1", on_click=go_to_stop, args=(1,), type="primary")
        _offer_to_close()


def show_the_path(page: str, place: dict[str, str]) -> None:
    """`place` has the page's own parameters."""
    current = current_stop()
    is_there = _is_at(STOPS[current - 1], page, place)
    lit = current + 1 if is_there else current
    with st.container(horizontal=True, vertical_alignment="center", gap="xxsmall"):
        st.container(key="tour-title", width="content").markdown("**The short path**")
        for number, stop in enumerate(STOPS, 1):
            label = f"**{stop.title}**" if number == current else stop.title
            if number == lit:
                label = f"Next: {stop.title} →" if is_there else f"Back to: {stop.title}"
            st.button(
                label,
                f"stop-{number}",
                on_click=go_to_stop,
                args=(number,),
                type="primary" if number == lit else "tertiary",
            )
        _offer_to_close()
    if is_there:
        st.caption(STOPS[current - 1].advice)


def _offer_to_close() -> None:
    st.space("stretch")
    st.button("Close", "close the tour", on_click=_close, type="tertiary")

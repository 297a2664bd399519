"""The paper’s text, and the live figures and buttons within it."""

from dataclasses import replace

import streamlit as st

from ..graphs.gallery import FIRST_EXAMPLE
from ..graphs.generators import grid
from ..learn.paper.degeneracy import peeling_of
from ..learn.thumbnails import pictures
from ..player.payload import payload_of
from ..runs.run import Run
from .session import state, tour
from .widgets import components

SPECIAL_CASES = {
    "Brooks: three colors for the Petersen graph": ("petersen", (0, 0, 0)),
    "An independent set and a (Δ − 2)-degenerate graph": ("prism", (0, 2)),
    "All pᵢ ≤ 1: two forests": ("chvatal", (1, 1)),
    "All pᵢ ≤ 1: two colors and a forest": ("chvatal", (0, 0, 1)),
}
PROOF = {
    "End-block": "3.3-1",
    "BFS layers": "4.2-4",
    "(z, X)": "4.15-1",
    "Order": "3.14-1",
    "Coloring": "3.17-14",
}
"""For each stage, the moment of the first example that its picture shows."""


def peeling() -> None:
    components.figure(payload_of(peeling_of(grid(3, 4))), "peeling")


def short_path() -> None:
    if not tour.current_stop():
        st.button("Or take the short path: five stops through the app", on_click=tour.go_to_stop, args=(1,))


def special_cases() -> None:
    with st.container(horizontal=True, gap="xsmall"):
        for label, (example, p) in SPECIAL_CASES.items():
            st.button(label, on_click=state.watch, args=(replace(Run.of_example(example), p=p),))


def linear_time() -> None:
    st.button(
        "See both as live figures, on the Linear time page", on_click=state.go_to, args=("linear_time",)
    )


def proof_step(stage: str, text: str) -> None:
    run = Run.of_example(FIRST_EXAMPLE)
    picture, words = st.columns(2, vertical_alignment="center")
    picture.image(
        pictures(run, PROOF[stage])[st.context.theme.type or "light"],
        width="stretch",
        alt=f"The stage {stage}",
    )
    words.markdown(text)
    words.button(f"Watch the stage “{stage}”", on_click=state.watch, args=(run, stage))


FIGURES = {
    "short path": short_path,
    "peeling": peeling,
    "special cases": special_cases,
    "linear time": linear_time,
}

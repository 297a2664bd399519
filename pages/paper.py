"""The paper in our own words, with live figures."""

from dataclasses import replace
from importlib.resources import files

import streamlit as st

from degpart.ui.shell.router import page
from degpart.graphs.gallery import FIRST_EXAMPLE
from degpart.graphs.generators import grid
from degpart.learn.paper.degeneracy import peeling_of
from degpart.learn.thumbnails import pictures
from degpart.player.payload import payload_of
from degpart.runs.run import Run
from degpart.ui.session import state, tour
from degpart.ui.widgets import components

SPECIAL_CASES = {
    "Brooks: three colors for the Petersen graph": ("petersen", (0, 0, 0)),
    "An independent set and a (Δ − 2)-degenerate graph": ("prism", (0, 2)),
    "All pᵢ ≤ 1: two forests": ("chvatal", (1, 1)),
    "All pᵢ ≤ 1: two colors and a forest": ("chvatal", (0, 0, 1)),
}
PROOF = {"End-block": -1, "BFS layers": -1, "(z, X)": -2, "Order": -2, "Coloring": -2}
"""The stage of each picture, and which of its main steps is shown."""


def peeling() -> None:
    components.player(payload_of(peeling_of(grid(3, 4))), "peeling")


def short_path() -> None:
    if not tour.current_stop():
        st.button("Or take the short path: five stops through the app", on_click=tour.go_to_stop, args=(1,))


def special_cases() -> None:
    with st.container(horizontal=True, gap="xsmall"):
        for label, (example, p) in SPECIAL_CASES.items():
            st.button(label, on_click=state.watch, args=(replace(Run.of_example(example), p=p),))


def proof_step(stage: str, text: str) -> None:
    run = Run.of_example(FIRST_EXAMPLE)
    picture, words = st.columns(2, vertical_alignment="center")
    picture.image(
        pictures(run, stage, PROOF[stage])[st.context.theme.type or "light"],
        width="stretch",
        alt=f"The stage {stage}",
    )
    words.markdown(text)
    words.button(f"Watch the stage “{stage}”", on_click=state.watch, args=(run, stage))


@page(__file__)
def paper() -> None:
    """The text is paper.md. A line `@@ name` there calls for a figure, or opens a step of the proof."""
    opening, *sections = (
        (files("degpart.learn.paper") / "paper.md").read_text(encoding="utf-8").split("\n@@ ")
    )
    figures = {"short path": short_path, "peeling": peeling, "special cases": special_cases}
    with st.container(key="prose"):
        if tour.current_stop() != 1:  # that stop is the first figure, which must not be pushed off the screen
            st.markdown(opening)
        for name, _, text in (section.partition("\n") for section in sections):
            if name in PROOF:
                proof_step(name, text)
                continue
            if name in figures:
                figures[name]()
            st.markdown(text)

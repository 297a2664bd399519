"""The paper’s text, and the live figures and buttons within it."""

from dataclasses import replace

import streamlit as st

from ..graphs.gallery import FIRST_EXAMPLE
from ..runs.run import Run
from ..visit.choosing import go_to, watch
from ..visit.figures import live_figure, still_pictures
from ..visit.tour import go_to_stop
from ..visit.value import Visit
from .widgets import components
from .widgets.controls import button

SPECIAL_CASES = {
    "Brooks: three colors for the Petersen graph": ("petersen", (0, 0, 0)),
    "An independent set and a (Δ − 2)-degenerate graph": ("prism", (0, 2)),
    "All pᵢ ≤ 1: two forests": ("chvatal", (1, 1)),
    "All pᵢ ≤ 1: two colors and a forest": ("chvatal", (0, 0, 1)),
}
PROOF = {
    "End-block": "3.3-1",
    "BFS layers": "4.3-1",
    "(z, X)": "4.15-1",
    "Order": "3.14-1",
    "Coloring": "3.17-14",
}
"""For each stage of the proof, the id of the step of the first example that illustrates it."""


def peeling(_: Visit) -> None:
    components.figure(live_figure("peeling"), "peeling")


def lovasz(_: Visit) -> None:
    components.figure(live_figure("lovász"), "lovasz")


def own_bounds(_: Visit) -> None:
    components.figure(live_figure("own bounds"), "own_bounds")
    button("See a graph of hard blocks", watch, Run.of_example("gallai_tree"), "No partition")


def degree_bound(_: Visit) -> None:
    button("Watch the energy fall", watch, Run.of_example("degree_bound"), "Degree")


def short_path(visit: Visit) -> None:
    if not visit.tour:
        button("Or take the short path: five stops through the app", go_to_stop, 1)


def special_cases(_: Visit) -> None:
    with st.container(horizontal=True, gap="xsmall"):
        for label, (example, p) in SPECIAL_CASES.items():
            button(label, watch, replace(Run.of_example(example), p=p))


def linear_time(_: Visit) -> None:
    button("See both as live figures, on the Linear time page", go_to, "linear_time")


def proof_step(stage: str, text: str) -> None:
    run = Run.of_example(FIRST_EXAMPLE)
    picture, words = st.columns(2, vertical_alignment="center")
    picture.image(
        still_pictures(run, PROOF[stage])[st.context.theme.type or "light"],
        width="stretch",
        alt=f"The stage {stage}",
    )
    with words:
        st.markdown(text)
        button(f"Watch the stage “{stage}”", watch, run, stage)


FIGURES = {
    "short path": short_path,
    "peeling": peeling,
    "lovász": lovasz,
    "degree bound": degree_bound,
    "own bounds": own_bounds,
    "special cases": special_cases,
    "linear time": linear_time,
}
"""What to show for each line `@@ name` of the text, other than the stages of `PROOF`."""

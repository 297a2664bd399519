"""The decision tree, with a graph for every leaf."""

import streamlit as st

from degpart.ui.shell.router import page
from degpart.explore.cases import LEAVES, SIZES, TREE, leaves_reached
from degpart.learn.thumbnails import case_pictures
from degpart.picture.palette import PALETTES
from degpart.story.text import p_text
from degpart.ui.session import state
from degpart.ui.walkthrough.summary import checked_outcome
from degpart.ui.widgets import components
from degpart.ui.widgets.messages import literal, reported


def open_case(choice: tuple[str, int]) -> None:
    name, delta = choice
    state.watch(LEAVES[name].run(delta, SIZES.index(st.session_state.size)))


@page(__file__)
def cases() -> None:
    run, taken = state.visit().run, []
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(
            f"The lit path is that of **{literal(run.graph.title)}** with p = {p_text(run.p)}.  \n"
            "Click a case to read why it works, or a value of Δ beside it to watch a graph built for it.",
            width="stretch",
        )
        st.segmented_control(
            "Size",
            SIZES,
            default=SIZES[0],
            required=True,
            key="size",
            label_visibility="collapsed",
            persist_state="session",
        )
    with reported():
        taken = leaves_reached(checked_outcome(run)[0])
    forks = [
        fork._asdict()
        | {
            "leaves": [
                {
                    field: getattr(leaf, field)
                    for field in ("name", "title", "answer", "condition", "idea", "deltas")
                }
                | {"pictures": case_pictures(leaf.name)}
                for leaf in fork.leaves
            ]
        }
        for fork in TREE
    ]
    components.mount("tree", "tree", {"forks": forks, "taken": taken, "palettes": PALETTES}, opened=open_case)

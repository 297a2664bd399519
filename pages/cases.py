"""The decision tree, with a graph for every leaf."""

import streamlit as st

from degpart.ui.shell.frame import page
from degpart.explore.cases import SIZES, leaves_reached
from degpart.story.text import p_text
from degpart.ui.cases import decision_tree
from degpart.ui.session import state
from degpart.ui.session.outcome import checked_outcome
from degpart.ui.widgets.messages import literal, reported


@page(__file__)
def cases() -> None:
    run, taken = state.visit().run, []
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(
            f"The lit path is that of **{literal(run.graph.title)}** with p = {p_text(run.p)}.  \n"
            "Click a case to read why it works, and to watch a graph built for it.",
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
    decision_tree(taken)

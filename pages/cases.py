"""The decision tree, with a graph for every leaf."""

import streamlit as st

from degpart.ui.shell.frame import page
from degpart.explore.cases import SIZES
from degpart.picture.palette import PALETTES
from degpart.story.text import p_text
from degpart.ui.widgets import components, controls
from degpart.ui.widgets.messages import escaped, showing_errors
from degpart.visit.figures import case_pictures, case_to_show, forks
from degpart.visit.value import Visit, setter
from degpart.visit.walkthrough import result_for


@page(__file__)
def cases(visit: Visit) -> None:
    run = visit.run.plain
    taken = []
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(
            f"The lit path is that of **{escaped(run.graph.title)}** with p = {p_text(run.p)}.  \n"
            "Click a case to read why it works, and to watch a graph built for it.",
            width="stretch",
        )
        controls.segments("Size", SIZES, visit.cases.size, setter("cases.size"))
    with showing_errors():
        taken = list(result_for(run).cases)
    case = case_to_show(visit.cases, taken)
    shown = {"leaf": case.leaf, "delta": case.delta, "pictures": case_pictures(case)}
    data = {"forks": forks(), "taken": taken, "palettes": PALETTES, "acknowledged": visit.acknowledged}
    components.mount("tree", "tree", data | shown)

"""The running time, measured on this server."""

import streamlit as st

from degpart.ui.shell.router import page
from degpart.explore.cost.shapes import SHAPES
from degpart.ui.linear_time import first_look, measure_with_progress, show


@page(__file__)
def linear_time() -> None:
    st.markdown(
        "**Is it really linear?** Run a family at doubling sizes, here and now. On these logarithmic axes, "
        "a slope of 1 means linear and a slope of 2 quadratic."
    )
    with st.container(horizontal=True, vertical_alignment="bottom"):
        shape = st.selectbox("Family", list(SHAPES), key="shape", width=340, persist_state="session")
        budget = st.segmented_control(
            "Budget",
            (3, 10, 30),
            default=10,
            required=True,
            key="budget",
            format_func="{} s".format,
            persist_state="session",
        )
        asked = st.button("Measure", type="primary")
    if asked:
        st.session_state.measured = (shape, measure_with_progress(shape, budget))
    if "measured" not in st.session_state:
        st.caption(
            "This is a first look at three small sizes, measured once on this server. Measure goes further."
        )
    show(*st.session_state.get("measured") or first_look())

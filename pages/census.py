"""How often each case occurs, over a random sample or a file of graphs."""

import streamlit as st

from degpart.ui.shell.frame import page
from degpart.ui.census.order import Order, ask_for_a_file, ask_for_a_sample, uploaded
from degpart.ui.census.view import count_with_progress, opening_census, show_census
from degpart.ui.widgets.messages import reported

SAMPLE, FILE = "Random regular graphs", "A file of graphs"


@page(__file__)
def census() -> None:
    st.subheader("How rare is each case?", anchor=False)
    source = st.segmented_control(
        "Graphs",
        [SAMPLE, FILE],
        default=SAMPLE,
        required=True,
        key="census_source",
        label_visibility="collapsed",
        persist_state="session",
    )
    with st.form("census_form", border=False), st.container(horizontal=True, vertical_alignment="bottom"):
        if source == FILE:
            ask_for_a_file()
        else:
            sample = ask_for_a_sample()
        all_choices = st.checkbox(
            "Count every (end-block, v) choice", key="all_choices", persist_state="session"
        )
        asked = st.form_submit_button("Count", type="primary")
    st.caption("Each graph gets a Brooks coloring.")
    with reported():
        if asked and source == FILE:
            count_with_progress(Order(file=uploaded(), all_choices=all_choices))
        elif asked:
            count_with_progress(Order(sample, all_choices=all_choices))
        elif "census_order" in st.session_state and "census" not in st.session_state:
            count_with_progress(st.session_state.census_order)  # the server has forgotten the result
    show_census(st.session_state.get("census") or opening_census())

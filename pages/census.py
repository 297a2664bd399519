"""How often each case occurs, over a random sample or a file of graphs."""

from functools import cache

import streamlit as st
from streamlit.runtime.uploaded_file_manager import UploadedFile

from degpart.ui.shell.router import page
from degpart.core.errors import InvalidInput
from degpart.explore.census import MOST_WORK, entries
from degpart.ui.census.order import Order, Sample
from degpart.ui.census.view import Census, count_with_progress, show_census
from degpart.ui.session.state import Upload
from degpart.ui.widgets.messages import reported

FIELDS = {"Vertices n": 1, "Δ": 0, "Graphs": 1, "Seed": 0}
"""Those of a sample, each with its least value."""


@cache
def opening_census() -> Census:
    graphs = Order().graphs()
    return Census(Order().title, graphs, list(entries(graphs, all_choices=False)))


def uploaded() -> Upload:
    upload: Upload | None = st.session_state.get("census_upload")
    if upload is None:
        raise InvalidInput("Choose a file first, such as the output of geng.")
    return upload


def count(order: Order) -> None:
    with st.spinner("Collecting the graphs…"):
        graphs = order.graphs()
    counted = count_with_progress(order.title, graphs, order.all_choices)
    st.session_state.update(census=counted, census_order=order)


@page(__file__)
def census() -> None:
    st.subheader("How rare is each case?", anchor=False)
    source = st.segmented_control(
        "Graphs",
        ["Random regular graphs", "A file of graphs"],
        default="Random regular graphs",
        required=True,
        key="census_source",
        label_visibility="collapsed",
        persist_state="session",
    )
    with st.form("census_form", border=False), st.container(horizontal=True, vertical_alignment="bottom"):
        if source == "A file of graphs":
            st.file_uploader("graph6 or sparse6, one graph a line", key="census_file", width=420)
        else:
            numbers = [
                st.number_input(
                    label, least, 10**9, default, key=f"census {label}", width=135, persist_state="session"
                )
                for (label, least), default in zip(FIELDS.items(), Sample(), strict=True)
            ]
        all_choices = st.checkbox(
            "Count every (end-block, v) choice", key="all_choices", persist_state="session"
        )
        asked = st.form_submit_button("Count", type="primary")
    if isinstance(file := st.session_state.get("census_file"), UploadedFile):
        # A change of page empties the box.
        st.session_state.census_upload = Upload(file.name, file.getvalue())
    st.caption(
        f"Each graph gets a Brooks coloring. The page accepts {MOST_WORK:,} units of work, where one run "
        "costs n + m + 20 and all choices cost n runs. `degpart census` has no such limit."
    )
    with reported():
        if asked and source == "A file of graphs":
            count(Order(file=uploaded(), all_choices=all_choices))
        elif asked:
            count(Order(Sample(*numbers), all_choices=all_choices))
        elif "census_order" in st.session_state and "census" not in st.session_state:
            count(st.session_state.census_order)  # the server has forgotten the result
    show_census(st.session_state.get("census") or opening_census())

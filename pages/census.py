"""How often each case occurs, over a random sample or a file of graphs."""

from functools import cache

import streamlit as st

from degpart.core.errors import InvalidInput
from degpart.explore.census import MOST_WORK, check_work, entries, work
from degpart.graphs.generators import check_regular, random_regular
from degpart.graphs.named import NamedGraph
from degpart.graphs.reading import open_graphs
from degpart.ui.census_view import Census, count_with_progress, show_census
from degpart.ui.messages import reported
from degpart.ui.router import page

FIELDS = {"Vertices n": (1, 12), "Δ": (0, 3), "Graphs": (1, 300), "Seed": (0, 1)}
"""The least value of each, and its first."""


def sample(n: int, delta: int, size: int, seed: int, all_choices: bool) -> list[NamedGraph]:
    check_regular(n, delta)
    check_work(size * work(n, n * delta // 2, all_choices))
    return [random_regular(n, delta, seed + i) for i in range(size)]


def uploaded(all_choices: bool) -> list[NamedGraph]:
    if not (upload := st.session_state.get("census_upload")):
        raise InvalidInput("Choose a file first, such as the output of geng.")
    file, graphs, total = open_graphs(upload.getvalue(), upload.name), [], 0
    check_work(len(file) * work(0, 0, all_choices))
    for index in range(len(file)):
        graphs.append(graph := file.reading(index).graph)
        check_work(total := total + work(len(graph.names), len(graph.edges), all_choices))
    return graphs


@cache
def opening_census() -> Census:
    n, delta, size, seed = (default for _, default in FIELDS.values())
    graphs = sample(n, delta, size, seed, all_choices=False)
    return Census(f"n = {n}, Δ = {delta}", graphs, list(entries(graphs, all_choices=False)))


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
            n, delta, size, seed = (
                st.number_input(
                    label, least, 10**9, default, key=f"census {label}", width=135, persist_state="session"
                )
                for label, (least, default) in FIELDS.items()
            )
        all_choices = st.checkbox(
            "Count every (end-block, v) choice", key="all_choices", persist_state="session"
        )
        asked = st.form_submit_button("Count", type="primary")
    if upload := st.session_state.get("census_file"):  # the uploader forgets it on a change of page
        st.session_state.census_upload = upload
    st.caption(
        f"Each graph gets a Brooks coloring. The page accepts {MOST_WORK:,} units of work, where one run "
        "costs n + m + 20 and all choices cost n runs. `degpart census` has no such limit."
    )
    if asked:
        with reported():
            with st.spinner("Collecting the graphs…"):
                graphs = (
                    uploaded(all_choices)
                    if source == "A file of graphs"
                    else sample(n, delta, size, seed, all_choices)
                )
            st.session_state.census = count_with_progress(
                st.session_state.census_upload.name
                if source == "A file of graphs"
                else f"n = {n}, Δ = {delta}",
                graphs,
                all_choices,
            )
    show_census(st.session_state.get("census") or opening_census())

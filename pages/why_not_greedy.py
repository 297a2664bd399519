"""An address of its own for one rule of the What if? page."""

import streamlit as st

from degpart.ui.shell.router import page
from degpart.ui.session import state
from degpart.ui.what_if.broken_rule import what_if


@page(__file__)
def why_not_greedy() -> None:
    if (arrival := state.take_arrival()) is not None:
        names_a_graph = "rule" not in arrival and arrival.keys() & {"example", "g6", "graph", "kept"}
        st.session_state.arrival = {
            "rule": "no_preparation",
            "on": "current" if names_a_graph else "",
        } | arrival
    what_if()

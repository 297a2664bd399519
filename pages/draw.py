"""Draw a graph, or edit the current one, and see what comes of it at once."""

import streamlit as st

from degpart.ui.shell.frame import page
from degpart.ui.draw import editor
from degpart.ui.sidebar.graph_chooser import choose_graph
from degpart.ui.sidebar.parts_chooser import choose_parts
from degpart.visit.value import Visit


@page(__file__)
def draw(visit: Visit) -> None:
    editor(visit)
    with st.sidebar:
        choose_graph(visit)
        choose_parts(visit)

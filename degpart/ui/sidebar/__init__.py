"""The sidebar of the pages that work on the current run."""

import streamlit as st

from .graph_chooser import choose_graph
from .parts_chooser import choose_parts


def sidebar() -> None:
    with st.sidebar:
        choose_graph()
        choose_parts()

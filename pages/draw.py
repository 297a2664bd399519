"""Draw a graph, or edit the current one."""

import streamlit as st

from degpart.ui.shell.frame import page
from degpart.graphs.gallery import FIRST_EXAMPLE, GALLERY
from degpart.picture.palette import PALETTES
from degpart.player.network import OPTIONS
from degpart.ui.draw.drawings import as_drawn, make_regular, take
from degpart.ui.session import state
from degpart.ui.widgets import components

MOST_OPENING_VERTICES = 60


@page(__file__)
def draw() -> None:
    run = state.visit().run
    current = as_drawn(run.graph) if run.animated else None
    is_handy = 0 < len(run.graph.names) <= MOST_OPENING_VERTICES
    opening = current if is_handy else as_drawn(GALLERY[FIRST_EXAMPLE].graph)
    data = {"options": OPTIONS, "palettes": PALETTES, "current": current, "opening": opening}
    redrawn = st.session_state.pop("redrawn", None)
    components.mount("editor", "editor", data | {"redrawn": redrawn}, drawing=take, regular=make_regular)

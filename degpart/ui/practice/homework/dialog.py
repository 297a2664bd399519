"""The dialog's two tabs."""

import streamlit as st

from ....visit.value import Visit, setter
from ...widgets import controls
from ...widgets.messages import showing_errors
from .mark_tab import show_mark_tab
from .set_tab import show_set_tab


def show_homework(visit: Visit) -> None:
    key = controls.bind("Homework", visit.homework.tab, setter("homework.tab"))
    setting, marking = st.tabs(["Set", "Mark"], key=key, on_change="rerun")
    with setting, showing_errors():
        show_set_tab(visit)
    with marking, showing_errors():
        show_mark_tab(visit.homework)

"""The visit's open dialog: Check the reading, or Homework.

Streamlit takes a dialog off the screen during each run of the whole page, and with it the keyboard's focus
and any upload in progress. So a dialog applies its own actions, and the page behind it runs when it closes.
"""

from collections.abc import Callable

import streamlit as st

from ...shells import IS_SITE, needs_the_app
from ...visit.value import Visit
from ..session import current_session
from ..widgets import controls
from . import router, tab


def show_the_dialog(visit: Visit) -> None:
    # Imported late: they load the readers and the PDF library, which most visitors can do without.
    if visit.dialog == "reading" and visit.sidebar.source:
        from ..sidebar.reading_check import check_the_reading

        _open_dialog("Check the reading", check_the_reading)
    elif visit.dialog == "homework" and IS_SITE:
        _open_dialog("Homework", lambda _: st.info(needs_the_app("Setting and marking homework")))
    elif visit.dialog == "homework":
        from ..practice.homework.dialog import show_homework

        _open_dialog("Homework", show_homework)


def _open_dialog(title: str, show: Callable[[Visit], object]) -> None:
    @st.dialog(title, width="large", on_dismiss=controls.callback_for(controls.close_the_dialog))
    def dialog() -> None:
        session = current_session()
        runs_alone = not router.is_routing()
        if runs_alone:
            session.apply_entered_values()
            session.apply_pressed_buttons()
        assert session.visit
        if runs_alone and (not session.visit.dialog or session.visit.notice):
            st.rerun()
        with session.showing_the_dialog():
            show(session.visit)
        if runs_alone:
            tab.send_the_visit(session, "tab-dialog")

    dialog()

"""Streamlit's widgets as controls: each shows a value of the visit, and sends an action when it is used.

The *visit* is the visitor's whole state, as one frozen value. An *action* returns the next visit.
"""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from io import BytesIO
from typing import Any, Concatenate

import streamlit as st

from ...graphs.limits import MAX_FILE_BYTES, max_upload_bytes
from ...picture.typography import one_line
from ...visit.value import ActionWithValue, Upload, Visit
from ..session import Control, current_session
from .messages import escaped

MAX_NUMBER = 10**9 - 1
"""The largest number that a field takes, since a shared address has nine digits for each pᵢ."""
ActionWithArguments = Callable[Concatenate[Visit, ...], Visit]


def callback_for(action: ActionWithArguments, *values: object) -> Callable[[], None]:
    """Return a widget's callback that queues an action. The action gets the visit, and then these values."""
    return partial(current_session().pressed.append, lambda visit: action(visit, *values))


def button(label: str, action: ActionWithArguments, *values: object, **options: Any) -> None:
    st.button(label, on_click=callback_for(action, *values), **options)


def submit(label: str, action: ActionWithArguments, **options: Any) -> None:
    st.form_submit_button(label, on_click=callback_for(action), **options)


def bind(name: str, value: object, action: ActionWithValue) -> str:
    """Make the widget with the returned key show the value and send the action. Each name must be unique."""
    current_session().bind(Control(name, value, action), held=value)
    return name


def bind_as_default(name: str, value: object, action: ActionWithValue, **options: Any) -> str:
    """Like `bind`, but the caller gives the widget the value as its default, so that no typing is lost.

    If an action changes the value, the key changes too, which resets the widget. This is for a form, whose
    entries Python learns only when it is sent, and for widgets that Streamlit cannot set.
    """
    return current_session().key_until_changed(Control(name, value, action, **options))


def number(
    label: str, value: int, action: ActionWithValue, least: int = 0, most: int = MAX_NUMBER, **options: Any
) -> None:
    st.number_input(label, least, max(most, value), key=bind(label, value, action), **options)


def number_in_a_form(label: str, value: int, action: ActionWithValue, least: int, **options: Any) -> None:
    st.number_input(label, least, MAX_NUMBER, value, key=bind_as_default(label, value, action), **options)


def text(label: str, value: str, action: ActionWithValue, **options: Any) -> None:
    st.text_input(label, key=bind(label, value, action), **options)


def checkbox(label: str, value: bool, action: ActionWithValue, **options: Any) -> None:
    st.checkbox(label, key=bind(label, value, action), **options)


def select(
    label: str, choices: Iterable[Any], value: object, action: ActionWithValue, name: str = "", **options: Any
) -> None:
    """Show a list to choose from. If `placeholder=` is given, nothing need be chosen."""
    listed = list(choices)
    index = None if "placeholder" in options else 0
    key = bind(name or label, value if value in listed else None, action)
    st.selectbox(label, listed, index, key=key, **options)


def multiselect(
    label: str, choices: Iterable[str], value: tuple[str, ...], action: ActionWithValue, **options: Any
) -> None:
    current_session().bind(Control(label, value, action, convert=tuple), held=list(value))
    st.multiselect(label, list(dict.fromkeys([*choices, *value])), key=label, **options)


def segments(
    label: str, choices: Iterable[Any], value: object, action: ActionWithValue, **options: Any
) -> None:
    """Show a row of choices, of which one is always chosen. By default its label is hidden."""

    def choose(visit: Visit, choice: object) -> Visit:
        return visit if choice is None else action(visit, choice)  # None is a choice that is no longer listed

    options = {"label_visibility": "collapsed"} | options
    st.segmented_control(label, list(choices), required=True, key=bind(label, value, choose), **options)


def file_box(
    label: str,
    upload: Upload | None,
    action: ActionWithValue,
    most_bytes: int = MAX_FILE_BYTES,
    **options: Any,
) -> None:
    """Show an upload box for one file.

    Streamlit cannot put a file back into it, so an earlier one is named below it.
    """
    is_in_the_box = current_session().shows(label, upload)
    key = bind_as_default(label, upload if is_in_the_box else None, action, convert=_as_upload)
    st.file_uploader(label, key=key, max_upload_size=max_upload_bytes(most_bytes) // 2**20, **options)
    if upload and not is_in_the_box:
        with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", wrap=False):
            st.markdown(f":material/draft: {escaped(one_line(upload.name, 40))}", width="content")
            button("Remove", action, None, key=f"remove {label}", type="tertiary", icon=":material/close:")


def _as_upload(held: Any) -> Upload | None:
    """Convert what an upload box holds: a file, nothing, or a note that its file was deleted."""
    return Upload(held.name, held.getvalue()) if isinstance(held, BytesIO) else None


def close_the_dialog(visit: Visit) -> Visit:
    return replace(visit, dialog="")


def rerun_if_actions_are_pending() -> None:
    """Run the whole page if the visitor has done something. A fragment must call this first.

    Streamlit runs a fragment without its page, and only a run of the whole page applies actions.
    """
    if current_session().has_pending_actions():
        st.rerun()

"""What both tabs use: the choice of a table's columns, remarks, and files that are made on request."""

import html
import mimetypes
from collections.abc import Callable, Iterable
from functools import partial
from typing import TypeVar

import streamlit as st

from ....learn.homework.tables.columns import Columns, in_words
from ....visit.jobs import Task
from ....visit.value import ActionWithValue, Visit, setter, with_field
from ...widgets import controls, waiting

T = TypeVar("T")


def choose_columns(table: str, columns: Columns, action_for: Callable[[str], ActionWithValue]) -> None:
    """Show the columns that are taken, as lists in which others can be chosen.

    `table` is the field of the visit with the file, and `action_for` gives the action that sets a field.
    """
    choices = columns.choices
    with st.container(horizontal=True):
        for subject, label in (("student", "Names"), ("id", "IDs")):
            taken = tuple(dict.fromkeys(columns.headings_of(subject)))
            action = action_for(f"{table}_columns.{subject}")
            controls.multiselect(f"{label} in the {table}", choices, taken, action, placeholder="No column")
    with st.container(horizontal=True):
        for question in columns.questions:
            taken = columns.headings_of(question)
            label = in_words(question).removeprefix("the ").capitalize()
            action = partial(_with_one_heading, action_for(f"{table}_columns.{question}"))
            controls.select(
                label, choices, taken[0] if len(taken) == 1 else None, action, placeholder="No column"
            )


def _with_one_heading(action: ActionWithValue, visit: Visit, heading: str | None) -> Visit:
    return action(visit, (heading,) if heading else ())


def make_on_request(label: str, task: Task[T], path: str, is_wanted: bool) -> T | None:
    """Show a button for a slow task, or then its progress, or return its result.

    `is_wanted` says whether the button has been pressed, and `path` is that flag's place in the visit.
    """
    if is_wanted:
        return waiting.result_or_progress(task, lambda visit: with_field(visit, path, False))
    waiting.stop_waiting(type(task))
    controls.button(label, setter(path), True, type="primary")
    return None


def offer_download(label: str, data: bytes, name: str) -> None:
    st.download_button(label, data, name, mimetypes.guess_type(name)[0], on_click="ignore", type="primary")


def show_remarks(lines: Iterable[str], is_warning: bool = False) -> None:
    if items := "".join(f"<li>{html.escape(line)}</li>" for line in lines if line):
        classes = "remarks warning" if is_warning else "remarks"
        st.html(f'<ul class="{classes}" tabindex="0">{items}</ul>')

"""The lecturer's dialog on the Practice page: set homework, and mark it."""

import html
from collections.abc import Iterable
from functools import partial

import streamlit as st

from ...learn.homework.find.levels import LEVELS
from ...learn.homework.marking import ClassMarks
from ...learn.homework.tables.roster import MAX_STUDENTS
from ...reading.tables import MAX_TABLE_BYTES
from ...visit import homework
from ...visit.homework import FeedbackTask, MadeFile, SheetsTask
from ...visit.jobs import Task
from ...visit.value import ActionWithValue, MarkingInputs, SheetInputs, Visit, setter, with_field
from ...wording import count
from ..widgets import controls, waiting
from ..widgets.messages import showing_errors


def show_homework(visit: Visit) -> None:
    dialog = visit.homework
    key = controls.bind("Homework", dialog.tab, setter("homework.tab"))
    setting, marking = st.tabs(["Set", "Mark"], key=key, on_change="rerun")
    with setting, showing_errors():
        _show_set_tab(dialog.setting, dialog.wants_sheets)
    with marking, showing_errors():
        _show_mark_tab(dialog.marking, dialog.wants_feedback)


def _of_the_setting(name: str) -> ActionWithValue:
    return partial(homework.change_the_setting, name=name)


def _of_the_marking(name: str) -> ActionWithValue:
    return partial(homework.change_the_marking, name=name)


def _show_set_tab(setting: SheetInputs, wants_sheets: bool) -> None:
    st.caption(
        "Each student gets a sheet with both tasks, on graphs of their own. "
        "This app can solve them, so it is practice and no exam."
    )
    left, right = st.columns(2)
    with left:
        label = "Roster: a list of names, a CSV or a workbook"
        controls.file_box(label, setting.roster, _of_the_setting("roster"), MAX_TABLE_BYTES)
    with right:
        label = "Only to add late students: the homework’s zip"
        controls.file_box(label, setting.earlier, _of_the_setting("earlier"))
    with st.container(horizontal=True):
        if setting.earlier:
            homework.stored_homework(setting.earlier)  # raises at once if it is the wrong file
        else:
            controls.segments(
                "Level", LEVELS, setting.level, _of_the_setting("level"), label_visibility="visible"
            )
            controls.number("Seed", setting.seed, _of_the_setting("seed"), width=140)
        if setting.roster:
            headings = homework.roster_headings(setting.roster)
            _choose_a_column("Roster’s names", headings, setting.column, _of_the_setting("column"))
        else:
            label = "Students, without a roster"
            action = _of_the_setting("students")
            controls.number(label, setting.students, action, 1, MAX_STUDENTS, width=200)
    _show_remarks(homework.roster_of(setting).notes)
    if made := _make_on_request(
        "Make the sheets", SheetsTask(setting), "homework.wants_sheets", wants_sheets
    ):
        _download("Save: sheets, key and homework.json", made.file, "homework.zip", "application/zip")
        _show_remarks([*made.remarks, "Keep the zip: marking needs it. Hand out only sheets.pdf."])


def _show_mark_tab(marking: MarkingInputs, wants_feedback: bool) -> None:
    left, right = st.columns(2)
    with left:
        label = "The homework’s zip, or its homework.json"
        controls.file_box(label, marking.homework, _of_the_marking("homework"))
    with right:
        controls.file_box(
            "Answers: a CSV or a workbook", marking.answers, _of_the_marking("answers"), MAX_TABLE_BYTES
        )
    if marking.homework:
        homework.stored_homework(marking.homework)  # raises at once if it is the wrong file
    if not (marking.homework and marking.answers):
        st.caption("The answers need a row for each student, with the name and a column for each task.")
        return
    with st.container(horizontal=True):
        headings = homework.answer_headings(marking.answers)
        for name in homework.COLUMNS:
            _choose_a_column(name, headings, marking.columns.get(name), _of_the_marking(f"columns.{name}"))
    marks, notes = homework.marks_of(marking)
    to_read = f" Please read {count(len(marks.remarks), 'remark')}:" if marks.remarks else ""
    st.markdown(f"**{marks.summary()}**{to_read}")
    _show_remarks([*notes, *marks.remarks], is_warning=bool(marks.remarks))
    with st.container(horizontal=True, vertical_alignment="center"):
        _download("Save: marks (CSV)", marks.csv().encode(), "marks.csv", "text/csv")
        if made := _make_on_request(
            "Draw the feedback", FeedbackTask(marking), "homework.wants_feedback", wants_feedback
        ):
            _download("Save: feedback (PDF)", made.file, "feedback.pdf", "application/pdf")
    _show_remarks(made.remarks if made else [])
    st.html(_as_html(marks))


def _choose_a_column(name: str, headings: Iterable[str], chosen: str | None, action: ActionWithValue) -> None:
    controls.select(f"{name} in column", headings, chosen, action, placeholder="Automatic")


def _make_on_request(label: str, task: Task[MadeFile], path: str, is_wanted: bool) -> MadeFile | None:
    """Show a button for a slow task, or then its progress, or return its result.

    `is_wanted` says whether the button has been pressed, and `path` is that flag's place in the visit.
    """
    if is_wanted:
        return waiting.result_or_progress(task, lambda visit: with_field(visit, path, False))
    waiting.stop_waiting(type(task))
    controls.button(label, setter(path), True, type="primary")
    return None


def _download(label: str, data: bytes, name: str, mime: str) -> None:
    st.download_button(label, data, name, mime, on_click="ignore", type="primary")


def _show_remarks(lines: Iterable[str], is_warning: bool = False) -> None:
    if items := "".join(f"<li>{html.escape(line)}</li>" for line in lines if line):
        classes = "remarks warning" if is_warning else "remarks"
        st.html(f'<ul class="{classes}" tabindex="0">{items}</ul>')


def _as_html(marks: ClassMarks) -> str:
    signs = {1: "✓", 0: "✗", None: "–"}
    rows = (
        f"<tr><th>{html.escape(student.name)}</th>"
        + "".join(f"<td>{signs[mark.points]} {html.escape(mark.sentence)}</td>" for mark in own)
        + "</tr>"
        for student, own in marks.of_class
    )
    head = "<tr><th>Student</th><th>Partition</th><th>Neighborhood</th></tr>"
    return f'<table class="marks"><thead>{head}</thead><tbody>{"".join(rows)}</tbody></table>'

"""The tab in which the answers are marked."""

import html
from functools import partial

import streamlit as st

from ....learn.homework.marking import ClassMarks, StudentMarks
from ....reading.tables import MAX_TABLE_BYTES
from ....visit import homework
from ....visit.value import ActionWithValue, HomeworkDialog
from ....wording import count, joined
from ...widgets import controls
from ...widgets.messages import showing_errors
from .pieces import choose_columns, make_on_request, offer_download, show_remarks

_SIGNS = {1: "✓", 0: "✗", None: "–"}


def _change(name: str) -> ActionWithValue:
    return partial(homework.change_the_marking, name=name)


def _change_the_gradebook(name: str) -> ActionWithValue:
    return partial(homework.change_the_gradebook, name=name)


def show_mark_tab(dialog: HomeworkDialog) -> None:
    marking = dialog.marking
    left, right = st.columns(2)
    with left:
        controls.file_box("The homework’s zip, or its homework.json", marking.homework, _change("homework"))
    with right:
        controls.file_box(
            "Answers: a CSV or a workbook", marking.answers, _change("answers"), MAX_TABLE_BYTES
        )
    if not marking.homework:
        st.caption("The answers need a row for each student, with the name and a column for each question.")
        return
    settings = homework.stored_homework(marking.homework).settings
    if not marking.answers:
        show_remarks(
            [f"This is {settings}. The answers need the columns student, {joined(settings.questions)}."]
        )
        return
    choose_columns("answers", homework.answer_columns(marking), _change)

    marks, notes, warnings = homework.grading_of(marking)
    show_remarks([f"This is {settings}.", *notes])
    to_read = f" Please read {count(len(marks.remarks), 'remark')}:" if marks.remarks else ""
    show_remarks(warnings, is_warning=True)
    st.markdown(f"**{marks.summary()}**{to_read}")
    show_remarks(marks.remarks, is_warning=True)
    _offer_marks_and_feedback(marks, homework.FeedbackTask(marking), dialog.wants_feedback)
    with showing_errors():
        _offer_the_gradebook(dialog, settings.file_stem)
    st.html(_as_html(marks))


def _offer_marks_and_feedback(marks: ClassMarks, task: homework.FeedbackTask, is_wanted: bool) -> None:
    stem = marks.settings.file_stem
    with st.container(horizontal=True, vertical_alignment="center"):
        offer_download("Save: marks (CSV)", marks.csv().encode(), f"{stem}-marks.csv")
        if feedback := make_on_request("Draw the feedback", task, "homework.wants_feedback", is_wanted):
            offer_download("Save: feedback (PDF)", feedback.pdf, f"{stem}-feedback.pdf")
            offer_download("Save: a PDF for each student (zip)", feedback.singly, f"{stem}-feedback.zip")
    show_remarks([feedback.notice] if feedback else [])


def _offer_the_gradebook(dialog: HomeworkDialog, stem: str) -> None:
    upload, chosen = dialog.book.gradebook, dialog.book.gradebook_columns
    label = "To import the totals into Canvas or Moodle: the gradebook that it exports"
    controls.file_box(label, upload, _change_the_gradebook("gradebook"), MAX_TABLE_BYTES)
    if upload:
        choose_columns("gradebook", homework.columns_of(upload, chosen), _change_the_gradebook)
        gradebook = homework.gradebook_of(dialog.marking, upload, chosen)
        show_remarks(gradebook.notes)
        offer_download("Save: gradebook with the totals (CSV)", gradebook.csv, f"{stem}-gradebook.csv")


def _as_html(marks: ClassMarks) -> str:
    """Return a table of the marks, with each student's first reason for a lost point."""
    questions = "".join(
        f"<th>{question.replace('_', '-').capitalize()}</th>" for question in marks.settings.questions
    )
    head = f"<tr><th>Student</th>{questions}<th>Total</th><th>First point lost</th></tr>"
    rows = "".join(map(_row_as_html, marks.of_class))
    return f'<div class="marks" tabindex="0"><table><thead>{head}</thead><tbody>{rows}</tbody></table></div>'


def _row_as_html(entry: StudentMarks) -> str:
    reason = next((mark.sentence for mark in entry.marks if mark.points != 1), "")
    cells = [
        *(_SIGNS[mark.points] for mark in entry.marks),
        "–" if entry.total is None else str(entry.total),
        reason,
    ]
    as_html = "".join(f"<td>{html.escape(cell)}</td>" for cell in cells)
    return f"<tr><th>{html.escape(entry.student.name)}</th>{as_html}</tr>"

"""The lecturer's dialog on the Practice page: set homework, and mark it."""

import html
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

import streamlit as st
from streamlit.delta_generator import DeltaGenerator
from streamlit.runtime.uploaded_file_manager import UploadedFile

from ...graphs.limits import MAX_FILE_BYTES
from ...graphs.wording import count
from ...learn.homework import printing
from ...learn.homework.answers import Headings, answer_table, answers_in
from ...learn.homework.assignment import Homework, homework_in
from ...learn.homework.folder import Files
from ...learn.homework.levels import LEVELS
from ...learn.homework.marking import Marks, marks_for
from ...learn.homework.roster import MOST_STUDENTS, Roster, numbered, roster_in, roster_table
from ...learn.homework.setting import Progress, remarks_on, set_for
from ...reading.tables import MOST_BYTES, Table
from ..widgets.messages import reported

T = TypeVar("T")


def _close() -> None:
    st.session_state.homework_is_open = False


@st.dialog("Homework", width="large", on_dismiss=_close)
def homework_dialog() -> None:
    setting, marking = st.tabs(["Set", "Mark"])
    with setting, reported():
        _set()
    with marking, reported():
        _mark()


def _set() -> None:
    st.caption(
        "Each student gets a sheet with both tasks, on graphs of their own. "
        "This app can solve them, so it is practice and no exam."
    )
    left, right = st.columns(2)
    roster_file = _upload(left, "Roster: a list of names, a CSV or a workbook", MOST_BYTES)
    earlier = _upload(right, "Only to add late students: the homework’s zip")
    before = homework_in(earlier.getvalue()) if earlier else None
    with st.container(horizontal=True):
        before = before or _choose_the_level()
        if roster_file:
            table = roster_table(roster_file.getvalue())
            column = _choose_a_column("Names", table, f"of {roster_file.file_id}")
        else:
            roster = numbered(st.number_input("Students, without a roster", 1, MOST_STUDENTS, 30, width=200))
    if roster_file:
        roster = roster_in(roster_table(roster_file.getvalue(), column) if column else table, column)
    _tell(roster.notes)
    inputs = roster, before
    if made := _made("Make the sheets", "homework made", inputs, lambda progress: _zip(*inputs, progress)):
        data, remarks = made
        _download("Save: sheets, key and homework.json", data, "homework.zip", "application/zip")
        _tell([*remarks, "Keep the zip: marking needs it. Hand out only sheets.pdf."])


def _choose_the_level() -> Homework:
    level = st.segmented_control("Level", list(LEVELS), default="medium", required=True)
    return Homework([], level, st.number_input("Seed", 0, value=0, width=140))


def _zip(roster: Roster, before: Homework, progress: Progress) -> tuple[bytes, list[str]]:
    files = Files.of(homework := set_for(roster.people, before, progress), progress)
    return files.zipped(), [*remarks_on(homework, before), files.notice]


def _mark() -> None:
    left, right = st.columns(2)
    homework_file = _upload(left, "The homework’s zip, or its homework.json")
    answers_file = _upload(right, "Answers: a CSV or a workbook", MOST_BYTES)
    homework = homework_in(homework_file.getvalue()) if homework_file else None
    if not (homework and answers_file):
        st.caption("The answers need a row for each student, with the name and a column for each task.")
        return
    data = answers_file.getvalue()
    table = answer_table(data, Headings())
    with st.container(horizontal=True):
        labels = "Names", "Partitions", "Neighborhoods"
        chosen = Headings(*(_choose_a_column(label, table, f"of {answers_file.file_id}") for label in labels))
    table = answer_table(data, chosen) if any(chosen) else table
    handed_in = answers_in(table, chosen)
    marks = marks_for(homework, handed_in)
    to_read = f" Please read {count(len(marks.remarks), 'remark')}:" if marks.remarks else ""
    st.markdown(f"**{marks.summary()}**{to_read}")
    _tell([*table.notes, *marks.remarks], is_warning=bool(marks.remarks))
    _offer_the_marks(marks, inputs=(homework, handed_in))
    st.html(_as_html(marks))


def _offer_the_marks(marks: Marks, inputs: object) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        _download("Save: marks (CSV)", marks.csv().encode(), "marks.csv", "text/csv")
        made = _made("Draw the feedback", "feedback made", inputs, lambda bar: printing.feedback(marks, bar))
        if made:
            _download("Save: feedback (PDF)", made.pdf, "feedback.pdf", "application/pdf")
    _tell([made.notice] if made else [])


def _upload(place: DeltaGenerator, label: str, most_bytes: int = MAX_FILE_BYTES) -> UploadedFile | None:
    return place.file_uploader(label, max_upload_size=most_bytes // 2**20)


def _choose_a_column(label: str, table: Table, key: str) -> str | None:
    headings = dict.fromkeys(filter(None, table.headings or table.rows[0].cells))
    return st.selectbox(f"{label} in column", headings, None, key=f"{label} {key}", placeholder="Automatic")


def _made(label: str, key: str, inputs: object, make: Callable[[Progress], T]) -> T | None:
    """A button for slow work, whose result stands for as long as the inputs do."""
    kept: tuple[Any, T] | None = st.session_state.get(key)
    if kept and kept[0] == inputs:
        return kept[1]
    if not (place := st.empty()).button(label, type="primary"):
        return None

    def progress(what: str, number: int, total: int) -> None:
        place.progress(number / total, f"{what.capitalize()} {number:,} of {total:,}", width=400)

    st.session_state[key] = inputs, (result := make(progress))
    place.empty()
    return result


def _download(label: str, data: bytes, name: str, mime: str) -> None:
    st.download_button(label, data, name, mime, on_click="ignore", type="primary")


def _tell(lines: Iterable[str], is_warning: bool = False) -> None:
    if items := "".join(f"<li>{html.escape(line)}</li>" for line in lines if line):
        st.html(f'<ul class="remarks{" warning" * is_warning}" tabindex="0">{items}</ul>')


def _as_html(marks: Marks) -> str:
    signs = {1: "✓", 0: "✗", None: "–"}
    rows = (
        f"<tr><th>{html.escape(student.name)}</th>"
        + "".join(f"<td>{signs[mark.points]} {html.escape(mark.sentence)}</td>" for mark in own)
        + "</tr>"
        for student, own in marks.of_class
    )
    head = "<tr><th>Student</th><th>Partition</th><th>Neighborhood</th></tr>"
    return f'<table class="marks"><thead>{head}</thead><tbody>{"".join(rows)}</tbody></table>'

"""The tab in which the sheets are made."""

from functools import partial

import streamlit as st

from ....explore.case_names import CASE_NAMES
from ....learn.homework.assignment import LEVELS, MAX_TITLE_LENGTH
from ....learn.homework.run.levels import CASES, renumbering_notice
from ....learn.homework.tables.roster import MAX_STUDENTS
from ....reading.tables import MAX_TABLE_BYTES
from ....story.text import p_text
from ....visit import homework
from ....visit.value import ActionWithValue, SheetInputs, Visit
from ....wording import quoted
from ...widgets import controls
from .pieces import choose_columns, make_on_request, offer_download, show_remarks

TASK_NAMES = {"run": "Carry it out", "find": "Find any partition and neighborhood"}


def _change(name: str) -> ActionWithValue:
    return partial(homework.change_the_setting, name=name)


def show_set_tab(visit: Visit) -> None:
    setting = visit.homework.setting
    st.caption(
        "Each student gets a sheet of their own. This app can solve it, so it is practice and no exam."
    )
    left, right = st.columns(2)
    with left:
        label = "Roster: a list of names, a CSV or a workbook"
        controls.file_box(label, setting.roster, _change("roster"), MAX_TABLE_BYTES)
    with right:
        controls.file_box(
            "Only to add late students: the homework’s zip", setting.earlier, _change("earlier")
        )
    if not setting.earlier:
        _choose_the_task(setting)
    if setting.roster:
        choose_columns("roster", homework.columns_of(setting.roster, setting.roster_columns), _change)
    else:
        controls.number(
            "Students, without a roster", setting.students, _change("students"), 1, MAX_STUDENTS, width=200
        )

    own = homework.own_run(visit)
    settings = homework.starting_homework(setting, own).settings
    notes = list(homework.roster_of(setting).notes)
    if own and settings.for_all:
        notes.append(f"Everyone gets {quoted(own.graph.title)}, with p = {p_text(settings.for_all.p)}.")
        notes.append(renumbering_notice(own.graph))
    show_remarks(notes)
    task = homework.SheetsTask(setting, own)
    if sheets := make_on_request(
        "Make the sheets", task, "homework.wants_sheets", visit.homework.wants_sheets
    ):
        offer_download("Save: sheets, key and homework.json", sheets.zip, f"{settings.file_stem}.zip")
        show_remarks(
            [*sheets.remarks, "Keep the zip: marking needs it. Hand out only sheets.pdf or sheets.zip."]
        )


def _choose_the_task(setting: SheetInputs) -> None:
    is_a_run = setting.task == "run"
    with st.container(horizontal=True, vertical_alignment="bottom"):
        controls.segments(
            "The task",
            TASK_NAMES,
            setting.task,
            _change("task"),
            format_func=TASK_NAMES.get,
            label_visibility="visible",
        )
        if not (is_a_run and setting.on_the_current_graph):
            controls.segments("Level", LEVELS, setting.level, _change("level"), label_visibility="visible")
        if is_a_run:
            action = _change("on_the_current_graph")
            controls.checkbox("The current graph for everyone", setting.on_the_current_graph, action)
    with st.container(horizontal=True):
        controls.text(
            "Title", setting.title, _change("title"), placeholder="Such as Week 3", max_chars=MAX_TITLE_LENGTH
        )
        controls.number("Seed", setting.seed, _change("seed"), width=140)
        if is_a_run:
            controls.select(
                "Case to reach",
                CASES,
                setting.case,
                _change("case"),
                format_func=CASE_NAMES.get,
                placeholder="Any",
            )

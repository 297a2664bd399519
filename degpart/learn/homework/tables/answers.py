"""Read the table of answers that a form or a course system exports: a row a student, a column a task."""

import re
from typing import NamedTuple

from ....core.errors import InvalidInput
from ....reading.tables import Table, table_in
from .columns import ColumnNotFound, PersonColumns, column_called, describe_top_row, is_about_people
from .people import Person, bare_words, comparison_key
from .roster import is_no_student

TASKS = ("partition", "neighborhood")
_TASK_HEADINGS = {
    "partition": re.compile(r"partition|^(task|response|answer|question|q)1(?!\d)"),
    "neighborhood": re.compile(r"neighbou?rhood|^(task|response|answer|question|q)2(?!\d)"),
}
"""Found in a heading's words run together in lower case: "Your partition" or "Task 1", but not "Task 10"."""
MIN_STUDENT_ID_LENGTH = 4
"""A column "ID" whose cells are all shorter than this is taken to number the responses of a form."""


class ChosenHeadings(NamedTuple):
    """The headings that the lecturer has given for the three columns. With None, a column is recognized."""

    student: str | None = None
    partition: str | None = None
    neighborhood: str | None = None


class AnswerRow(NamedTuple):
    """What one row of the table holds, before it is known whose it is."""

    number: int
    """The row's number, as a spreadsheet shows it."""
    person: Person
    texts: tuple[str, ...]
    """What was typed for each of the `TASKS`."""
    has_extra_cells: bool
    """Whether the row is longer than the headings. An answer may then have been split at a comma."""


def answer_table(data: bytes, chosen: ChosenHeadings, encoding: str | None = None) -> Table:
    """Open a CSV file or a workbook of answers, and find its row of headings."""
    chosen_keys = {comparison_key(heading) for heading in chosen if heading}

    def is_heading(cell: str) -> bool:
        is_about_a_task = any(_is_heading_of(task, cell) for task in TASKS)
        return comparison_key(cell) in chosen_keys or is_about_people(cell) or is_about_a_task

    return table_in(data, is_heading, encoding)


def answers_in(table: Table, chosen: ChosenHeadings) -> list[AnswerRow]:
    """Return the students' rows. A row with answers but no name is kept too, so that it can be reported."""
    person_columns, task_columns = _find_columns(table, chosen)
    answers = []
    for row in table.rows:
        person = person_columns.person(row)
        texts = tuple(map(row.cell, task_columns))
        is_nameless_answer = not bare_words(person.name) and any(texts)
        if is_nameless_answer or not is_no_student(person, row, table):
            answers.append(AnswerRow(row.number, person, texts, len(row.cells) > len(table.headings)))
    return answers


def _find_columns(table: Table, chosen: ChosenHeadings) -> tuple[PersonColumns, list[int]]:
    """Return the columns that identify a student, and the column of each task."""
    name, ids = PersonColumns.of(table, chosen.student)
    tasks = [_column_of(task, getattr(chosen, task), table) for task in TASKS]
    if len({*name, *tasks}) < len(name) + len(tasks):
        raise InvalidInput(
            f"The students and the two tasks each need a column of their own. {describe_top_row(table)}"
        )
    return PersonColumns(name, [column for column in ids if not _numbers_the_rows(column, table)]), tasks


def _numbers_the_rows(column: int, table: Table) -> bool:
    """Return whether a column of IDs only counts a form's responses, and so identifies no student."""
    is_headed_id = comparison_key(table.headings[column]) == "id"
    return is_headed_id and all(len(row.cell(column)) < MIN_STUDENT_ID_LENGTH for row in table.rows)


def _is_heading_of(task: str, heading: str) -> bool:
    return bool(_TASK_HEADINGS[task].search("".join(bare_words(heading))))


def _column_of(task: str, chosen_heading: str | None, table: Table) -> int:
    """Return the one column with the answers to the task, or raise `InvalidInput`."""
    if chosen_heading:
        return column_called(chosen_heading, table)
    fitting = [i for i, heading in enumerate(table.headings) if _is_heading_of(task, heading)]
    found = [i for i in fitting if _is_preferred(task, table.headings[i])] or fitting
    if len(found) != 1:
        number = "More than one column is" if found else "No column is"
        raise ColumnNotFound(f"{number} headed “{task}”.", task, table)
    return found[0]


def _is_preferred(task: str, heading: str) -> bool:
    """Return whether the heading wins over others that fit. Moodle has "Question 1" beside "Response 1"."""
    key = comparison_key(heading)
    return key == task or key.startswith("response")

"""Find by their cells the columns of a table of answers that suit a subject better than those taken."""

from collections.abc import Callable
from functools import partial

from .assignment import Homework, Task
from .tables.columns import MIN_STUDENT_ID_LENGTH, Columns
from .tables.headings import MAX_LENGTH
from .tables.student_index import StudentIndex

ROWS_SAMPLED, COLUMNS_SAMPLED = 12, 100


def columns_to_try(homework: Homework, columns: Columns) -> dict[str, str]:
    """Return a heading for each subject whose own column does not suit it, if another does.

    Of columns that are about as good the first is taken, since a form asks in the order of the sheet.
    """
    scores = {subject: _scores(columns, suits) for subject, suits in _tests_of_cells(homework).items()}
    good = {
        subject: [column for column, score in own.items() if score > max(own.values()) / 2]
        for subject, own in scores.items()
    }
    settled = [
        subject
        for subject in good
        if len(columns.of[subject]) == 1 and columns.of[subject][0] in good[subject]
    ]
    taken = {column for subject in settled for column in columns.of[subject]}
    to_try = {}
    for subject in good:
        if subject not in settled and (free := [column for column in good[subject] if column not in taken]):
            to_try[subject] = columns.table.top_row.cells[free[0]]
            taken.add(free[0])
    return to_try


def _scores(columns: Columns, suits: Callable[[str], bool]) -> dict[int, int]:
    """Return how many of the first cells pass the test, for each column that can be chosen."""
    top_row = columns.table.top_row
    rows = [row for row in columns.table.rows if row.number > top_row.number][:ROWS_SAMPLED]
    choices = set(columns.choices[:COLUMNS_SAMPLED])
    choosable = (column for column, heading in enumerate(top_row.cells) if heading in choices)
    return {column: sum(suits(row.cell(column)[:MAX_LENGTH]) for row in rows) for column in choosable}


def _tests_of_cells(homework: Homework) -> dict[str, Callable[[str], bool]]:
    task = homework.students[0].task
    of_questions = {question: partial(_has_the_form, task, question) for question in task.QUESTIONS}
    return {"student": partial(_names_a_student, StudentIndex(homework.students)), **of_questions}


def _names_a_student(index: StudentIndex, cell: str) -> bool:
    may_count_responses = cell.isdigit() and len(cell) < MIN_STUDENT_ID_LENGTH
    return not may_count_responses and len(index.students_meant_by(cell)) == 1


def _has_the_form(task: Task, question: str, cell: str) -> bool:
    """Return whether the cell could answer the question. Whose graph it is tried on hardly matters."""
    marks = task.mark([cell if other == question else "" for other in task.QUESTIONS])
    return any(mark.judgment and not mark.judgment.may_be_a_slip for mark in marks)

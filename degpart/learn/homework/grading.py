"""Mark a table of answers, and say what is wrong if hardly anything in it fits the homework."""

from collections.abc import Iterator
from typing import NamedTuple

from ...wording import joined, quoted
from .assignment import Homework
from .marking import ClassMarks, marks_for
from .tables.answers import AnswerRow, answers_in
from .tables.columns import ColumnNotFound, Columns, in_words
from .tables.student_index import StudentIndex

ROWS_SAMPLED = 20
"""So many rows are read to find the column to try."""
MAX_SHARE_THAT_FITS_BY_CHANCE = 0.25
"""About one in twenty answers to another homework fits. An honest attempt nearly always does."""


class Grading(NamedTuple):
    marks: ClassMarks
    notes: list[str]
    """Sentences on how the table was read."""
    warnings: list[str]
    """Sentences on why the marks as a whole should not be trusted."""


def grade_table(homework: Homework, columns: Columns) -> Grading:
    try:
        rows = answers_in(columns)
    except ColumnNotFound as error:
        error.to_try = _columns_to_try(homework, columns, [error.subject]).get(error.subject, "")
        raise
    marks = marks_for(homework, rows)
    warnings = [*_warn_of_wrong_columns(homework, columns, rows, marks), *_warn_of_another_homework(marks)]
    return Grading(marks, columns.describe([row.person for row in rows]), warnings)


def _warn_of_wrong_columns(
    homework: Homework, columns: Columns, rows: list[AnswerRow], marks: ClassMarks
) -> Iterator[str]:
    """Yield why nobody has a mark, for all questions or for some, and which columns to try."""
    unmarked = [
        question
        for i, question in enumerate(columns.questions)
        if not any(entry.marks[i].judgment for entry in marks.of_class)
    ]
    if not unmarked:
        return
    index = StudentIndex(homework.students)
    subjects = unmarked
    if not columns.table.rows:
        cause = "the table has no rows below its headings"
    elif all(index.owner(row.person) is None for row in rows):
        subjects = ["student"]
        cause = f"no row of {columns.quoted('student')} names one student of this class"
    else:
        cause = f"no student has one readable answer in {joined(map(columns.quoted, unmarked), 'or')}"
    to_try = _columns_to_try(homework, columns, subjects)
    advice = joined(f"{quoted(heading)} for {in_words(subject)}" for subject, heading in to_try.items())
    scope = "" if unmarked == columns.questions else f" for {joined(map(in_words, unmarked))}"
    yield f"Nobody could be marked{scope}: {cause}. " + (
        f"Try {advice}." if advice else "No other column looks better."
    )


def _columns_to_try(homework: Homework, columns: Columns, subjects: list[str]) -> dict[str, str]:
    """Return for each subject the heading of the free column in which most cells suit it, if any do.

    Of columns that are about as good the first is taken, since a form asks in the order of the sheet.
    """
    table = columns.table
    top_row = table.top_row
    rows = [row for row in table.rows if row.number > top_row.number][:ROWS_SAMPLED]
    index = StudentIndex(homework.students)
    task = homework.students[0].task

    def suits(cell: str, subject: str) -> bool:
        if subject == "student":
            return len(index.students_meant_by(cell)) == 1
        marks = task.mark([cell if question == subject else "" for question in task.QUESTIONS])
        return any(mark.judgment for mark in marks)

    in_use = {of[0] for subject, of in columns.of.items() if subject != "id" and len(of) == 1}
    free = [i for i, heading in enumerate(top_row.cells) if heading in columns.choices and i not in in_use]
    to_try = {}
    for subject in subjects:
        suiting = {i: sum(suits(row.cell(i), subject) for row in rows) for i in free}
        if any(suiting.values()):
            best = next(i for i in free if suiting[i] > max(suiting.values()) / 2)
            to_try[subject] = top_row.cells[best]
            free.remove(best)
    return to_try


def _warn_of_another_homework(marks: ClassMarks) -> Iterator[str]:
    judged = [[mark.judgment for mark in entry.marks if mark.judgment] for entry in marks.of_class]
    fit = [any(judgment.fits_the_graph for judgment in judgments) for judgments in judged if judgments]
    if len(fit) > 1 and sum(fit) <= MAX_SHARE_THAT_FITS_BY_CHANCE * len(fit):
        yield (
            f"The answers of {len(fit) - sum(fit):,} of {len(fit):,} students do not fit their graphs, so "
            f"they may belong to another homework. This one is {marks.settings}: compare that with the "
            "sheets."
        )

"""Mark a table of answers, and say what is wrong if hardly anything in it fits the homework."""

from collections.abc import Iterator
from typing import NamedTuple

from ...wording import joined, quoted
from .assignment import Homework
from .column_advice import columns_to_try
from .marking import ClassMarks, marks_for
from .tables.answers import AnswerRow, answers_in
from .tables.columns import ColumnNotFound, Columns, in_words
from .tables.people import listed
from .tables.student_index import StudentIndex

MAX_SHARE_THAT_FITS_BY_CHANCE = 0.25
"""An honest attempt nearly always has a `Judgment.fits_the_graph`, and one at another graph seldom."""


class Grading(NamedTuple):
    marks: ClassMarks
    notes: list[str]
    """Sentences on how the table was read."""
    warnings: list[str]
    """Sentences on answers that seem to be in other columns, or to belong to other sheets."""


def grade_table(homework: Homework, columns: Columns) -> Grading:
    try:
        rows = answers_in(columns)
    except ColumnNotFound as error:
        error.to_try = columns_to_try(homework, columns).get(error.subject, "")
        raise
    marks = marks_for(homework, rows)
    warnings = [*_warn_of_wrong_columns(homework, columns, rows, marks), *_warn_of_other_sheets(marks)]
    return Grading(marks, columns.describe([row.person for row in rows]), warnings)


def _warn_of_wrong_columns(
    homework: Homework, columns: Columns, rows: list[AnswerRow], marks: ClassMarks
) -> Iterator[str]:
    """Yield why nobody has a mark, for all questions or for some, and which columns to try."""
    by_question = zip(columns.questions, *(entry.marks for entry in marks.of_class), strict=True)
    unmarked = [
        question for question, *of_class in by_question if not any(mark.judgment for mark in of_class)
    ]
    if not unmarked:
        return
    scope = "" if unmarked == columns.questions else f" for {joined(map(in_words, unmarked))}"
    to_try = columns_to_try(homework, columns)
    index = StudentIndex(homework.students)
    if not columns.table.rows:
        cause = "the table has no rows below its headings"
    elif all(index.owner(row.person) is None for row in rows):
        cause = f"no row of {columns.quoted('student')} names one student of this class"
    else:
        cause = f"no student has one readable answer in {joined(map(columns.quoted, unmarked), 'or')}"
        to_try.pop("student", None)
    yield f"Nobody could be marked{scope}: {cause}. {_advice(to_try)}"


def _advice(to_try: dict[str, str]) -> str:
    advice = joined(f"{quoted(heading)} for {in_words(subject)}" for subject, heading in to_try.items())
    return f"Try {advice}." if advice else "No other column looks better."


def _warn_of_other_sheets(marks: ClassMarks) -> Iterator[str]:
    """Yield a warning on the students of whose answers none fits their graphs, if they gave several."""
    attempts = {}
    for student, own in marks.of_class:
        if len(judgments := [mark.judgment for mark in own if mark.judgment]) > 1:
            attempts[student.name] = any(judgment.fits_the_graph for judgment in judgments)
    unfit = [name for name, fits in attempts.items() if not fits]
    if len(unfit) > 1 and len(unfit) >= (1 - MAX_SHARE_THAT_FITS_BY_CHANCE) * len(attempts):
        yield (
            f"The answers of {len(unfit):,} of {len(attempts):,} students do not fit their graphs, so they "
            f"may belong to another homework. This one is {marks.settings}: compare that with the sheets."
        )
    elif unfit:
        yield f"No answer of these students fits their graph, as if from another sheet: {listed(unfit)}."

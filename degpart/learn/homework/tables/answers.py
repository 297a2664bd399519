"""Read the table of answers that a form or a course system exports: a row a student, a column a question."""

from typing import NamedTuple

from .columns import Columns
from .people import Person, bare_words
from .roster import is_no_student

_MOODLES_BLANK = "-"


class AnswerRow(NamedTuple):
    """What one row of the table holds, before it is known whose it is."""

    number: int
    """The row's number, as a spreadsheet shows it."""
    person: Person
    texts: tuple[str, ...]
    """What was typed for each question, or "" if nothing was."""
    has_extra_cells: bool
    """Whether the row is longer than the headings. An answer may then have been split at a comma."""


def answers_in(columns: Columns) -> list[AnswerRow]:
    """Return the students' rows. A row with answers but no name is kept too, so that it can be reported."""
    columns.check()
    table = columns.table
    answers = []
    for row in table.rows:
        person = columns.person(row)
        cells = (row.cell(columns.of[question][0]) for question in columns.questions)
        texts = tuple("" if cell == _MOODLES_BLANK else cell for cell in cells)
        is_nameless_answer = not bare_words(person.name) and any(texts)
        if is_nameless_answer or not is_no_student(person, row, table):
            answers.append(AnswerRow(row.number, person, texts, len(row.cells) > len(table.headings)))
    return answers

"""Mark the answers of a class: 1 or 0 for each question, with a sentence that says why.

An answer that is missing, not understood or of doubtful ownership gets no mark. Those, and wrong answers that
may be slips, are listed in remarks for the lecturer.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...export.results import csv_text
from ...wording import count, first_few, joined
from .assignment import Homework, Settings, Student
from .judgment import NO_ANSWER, Mark
from .tables.answers import AnswerRow
from .tables.people import labeled_ids
from .tables.student_index import StudentIndex

MAX_REPEATED_ROWS_LISTED = 10


class StudentMarks(NamedTuple):
    student: Student
    marks: Sequence[Mark]
    """One for each of the task's questions."""

    @property
    def total(self) -> int | None:
        """The sum of the points, or None if nothing was marked."""
        points = [mark.points for mark in self.marks if mark.points is not None]
        return sum(points) if points else None


class ClassMarks(NamedTuple):
    """The results of the whole class."""

    settings: Settings
    of_class: list[StudentMarks]
    """One entry for each student, in the order of the sheets."""
    remarks: list[str]
    """What the lecturer should look at."""

    def csv(self) -> str:
        """Return a table with each student's points, sentences, IDs and total. What has no mark is empty."""
        questions = self.settings.questions
        all_ids = [labeled_ids(entry.student.person) for entry in self.of_class]
        id_headings = list(dict.fromkeys(heading for ids in all_ids for heading in ids))
        rows: list[list[object]] = [
            [
                "student",
                *questions,
                *(f"{question}_feedback" for question in questions),
                *id_headings,
                "total",
            ]
        ]
        for entry, ids in zip(self.of_class, all_ids, strict=True):
            points = (mark.points for mark in entry.marks)
            sentences = (mark.sentence for mark in entry.marks)
            rows.append([entry.student.name, *points, *sentences, *map(ids.get, id_headings), entry.total])
        return csv_text(["" if cell is None else cell for cell in row] for row in rows)

    def summary(self) -> str:
        """Return a sentence that counts the answers that are right, wrong and not marked."""
        points = [mark.points for _, marks in self.of_class for mark in marks]
        counted = f"{points.count(1):,} right, {points.count(0):,} wrong, {points.count(None):,} not marked"
        return f"{count(len(self.of_class), 'student')}, {len(points):,} answers: {counted}."


def marks_for(homework: Homework, handed_in: Sequence[AnswerRow]) -> ClassMarks:
    """Find the student of each row of answers, and mark every student of the homework."""
    index = StudentIndex(homework.students)
    rows_of: list[list[AnswerRow]] = [[] for _ in homework.students]
    unmatched = []
    remarks = []
    for row in handed_in:
        if (owner := index.owner(row.person)) is None:
            remarks.append(f"Row {row.number} was not marked: {index.why_not_found(row.person)}")
            unmatched.append(row)
            continue
        rows_of[owner].append(row)
        if not index.is_beyond_doubt(row.person, owner):
            remarks.append(f"{index.taken_to_be(row.number, row.person, owner)}.")

    without_a_row = _sentences_without_a_row(
        [i for i, rows in enumerate(rows_of) if not rows], unmatched, index
    )
    of_class = []
    for i, student in enumerate(homework.students):
        attempts = _attempts_among(rows_of[i])
        marks = _mark_attempts(student, attempts) if attempts else _no_marks(student, without_a_row[i])
        of_class.append(StudentMarks(student, marks))
        remarks += _remarks_on_student(student, marks, attempts)
    return ClassMarks(homework.settings, of_class, remarks)


def _sentences_without_a_row(
    students: Sequence[int], unmatched: Sequence[AnswerRow], index: StudentIndex
) -> dict[int, str]:
    """Return what each of these students is told, given the rows that could not be matched to anyone."""
    likely_row_of: dict[int, int] = {}
    others = 0
    for row in unmatched:
        if any(row.texts):
            possible = set(index.possible_owners(row.person)).intersection(students)
            likely_row_of |= dict.fromkeys(possible, row.number)
            others += not possible
    otherwise = NO_ANSWER
    if others:
        otherwise = f"No answer was found under this name, but {count(others, 'row')} could not be matched."
    return dict.fromkeys(students, otherwise) | {
        i: f"Not marked: row {number} could not be matched to one student, and may belong here."
        for i, number in likely_row_of.items()
    }


def _attempts_among(rows: Sequence[AnswerRow]) -> list[AnswerRow]:
    """Return one student's rows, without one that repeats another or that is empty beside a filled one."""
    attempts: dict[object, AnswerRow] = {}
    for row in [row for row in rows if any(row.texts)] or rows:
        attempts.setdefault((row.has_extra_cells, row.texts), row)
    return list(attempts.values())


def _mark_attempts(student: Student, rows: Sequence[AnswerRow]) -> list[Mark]:
    """Mark the student's row if there is just one."""
    if len(rows) == 1:
        return _mark_row(student, rows[0])
    numbers = joined((str(row.number) for row in rows), at_most=MAX_REPEATED_ROWS_LISTED)
    return _no_marks(student, f"Not marked: rows {numbers} have the same name, and different answers.")


def _no_marks(student: Student, reason: str) -> list[Mark]:
    """Return the same reason for each question, in place of its mark."""
    return [Mark(reason) for _ in student.task.QUESTIONS]


def _mark_row(student: Student, row: AnswerRow) -> list[Mark]:
    if row.has_extra_cells:
        cause = "has more cells than there are headings; a cell with a comma needs quotation marks"
        return _no_marks(student, f"Not marked: row {row.number} {cause}.")
    return student.task.mark(row.texts)


def _remarks_on_student(student: Student, marks: Sequence[Mark], rows: Sequence[AnswerRow]) -> Iterator[str]:
    """Yield a remark on each answer that has no mark or may be a slip. Equal ones are joined."""
    if len(rows) > 1:
        yield _remark_on_repeated_rows(student, rows)
        return
    questions_by_remark = defaultdict(list)
    for question, mark in zip(student.task.QUESTIONS, marks, strict=True):
        if not mark.judgment:
            questions_by_remark[mark.sentence].append(question)
        elif mark.judgment.may_be_a_slip:
            questions_by_remark[f"Marked as wrong. {mark.sentence}"].append(question)
    who = f"“{student.name}”, row {rows[0].number}" if rows else f"“{student.name}”"
    for remark, questions in questions_by_remark.items():
        yield f"{who}: {remark}" if len(questions) == len(marks) else f"{who}, {joined(questions)}: {remark}"


def _remark_on_repeated_rows(student: Student, rows: Sequence[AnswerRow]) -> str:
    """Say what each of the student's rows would get, so that the lecturer can choose one."""

    def points_of(row: AnswerRow) -> str:
        return f"row {row.number} gets {_points_in_words(_mark_row(student, row))}"

    each = "; ".join(first_few(rows, MAX_REPEATED_ROWS_LISTED, points_of))
    return f"“{student.name}” has {len(rows)} different rows, and was not marked. Keep one: {each}."


def _points_in_words(marks: Sequence[Mark]) -> str:
    return joined("no mark" if mark.points is None else str(mark.points) for mark in marks)

"""Mark the answers of a class: 1 or 0 for each task, with a sentence that says why.

An answer that is missing, not understood or of doubtful ownership gets no mark. Those, and wrong answers that
may be slips, are listed in remarks for the lecturer.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...core.errors import InvalidInput
from ...export.results import csv_text
from ...wording import count, first_few, joined, quoted
from .assignment import Homework, Student
from .find.judging import Judgment, judge_choice, judge_parts
from .tables.answers import TASKS, AnswerRow
from .tables.student_index import StudentIndex
from .typed.notation import parse_choice, parse_parts

NO_ANSWER = "No answer was handed in."
_BLANKS = ("", "-")
"""What a cell without an answer holds. Moodle writes the dash."""
MAX_REPEATED_ROWS_LISTED = 10


class TaskMark(NamedTuple):
    """The result for one task of one student."""

    sentence: str
    """Why the answer is right, wrong or not marked."""
    typed: str = ""
    judgment: Judgment | None = None
    """None if the task was not marked."""

    @property
    def points(self) -> int | None:
        return int(self.judgment.is_right) if self.judgment else None


class StudentMarks(NamedTuple):
    student: Student
    marks: Sequence[TaskMark]
    """One for each of the `TASKS`."""


class ClassMarks(NamedTuple):
    """The results of the whole class."""

    of_class: list[StudentMarks]
    """One entry for each student, in the order of the sheets."""
    remarks: list[str]
    """What the lecturer should look at."""

    def csv(self) -> str:
        """Return a table with each student's points and sentences. A task that was not marked is empty."""
        rows: list[list[object]] = [["student", *TASKS, *(f"{task}_feedback" for task in TASKS)]]
        for student, marks in self.of_class:
            points = ("" if mark.points is None else mark.points for mark in marks)
            rows.append([student.name, *points, *(mark.sentence for mark in marks)])
        return csv_text(rows)

    def summary(self) -> str:
        """Return a sentence that counts the answers that are right, wrong and not marked."""
        points = [mark.points for _, marks in self.of_class for mark in marks]
        counted = f"{points.count(1):,} right, {points.count(0):,} wrong, {points.count(None):,} not marked"
        return f"{count(len(self.of_class), 'student')}, {len(points):,} tasks: {counted}."


def marks_for(homework: Homework, handed_in: Sequence[AnswerRow]) -> ClassMarks:
    """Find the student of each row of answers, and mark every student of the homework."""
    index = StudentIndex(homework.students)
    rows_of: list[list[AnswerRow]] = [[] for _ in homework.students]
    doubtful_row_of: dict[int, int] = {}  # The number of a row that may be this student's or another's.
    remarks = []
    for row in handed_in:
        if (owner := index.owner(row.person)) is None:
            remarks.append(f"Row {row.number} was not marked: {index.why_not_found(row.person)}")
            doubtful_row_of |= dict.fromkeys(index.possible_owners(row.person), row.number)
            continue
        rows_of[owner].append(row)
        if not index.is_exact_match(row.person, owner):
            name = homework.students[owner].name
            remarks.append(f"Row {row.number}, {quoted(row.person.name)}, was taken to be “{name}”.")
    of_class = []
    for i, student in enumerate(homework.students):
        marks = _mark_student(student, rows_of[i], doubtful_row_of.get(i))
        of_class.append(StudentMarks(student, marks))
        remarks += _remarks_on_student(student, marks, rows_of[i])
    return ClassMarks(of_class, remarks)


def _mark_student(student: Student, rows: Sequence[AnswerRow], doubtful_row: int | None) -> list[TaskMark]:
    """Mark the student's row if there is exactly one, and otherwise say why there are no marks."""
    if len(rows) == 1:
        return _mark_row(student, rows[0])
    if rows:
        return _no_marks(f"Not marked: rows {joined(str(row.number) for row in rows)} have the same name.")
    if doubtful_row:
        return _no_marks(f"Not marked: the name in row {doubtful_row} fits more than one student.")
    return _no_marks(NO_ANSWER)


def _no_marks(reason: str) -> list[TaskMark]:
    """Return the same reason for each task, in place of its mark."""
    return [TaskMark(reason) for _ in TASKS]


def _mark_row(student: Student, row: AnswerRow) -> list[TaskMark]:
    if row.has_extra_cells:
        cause = "has more cells than there are headings; a cell with a comma needs quotation marks"
        return _no_marks(f"Not marked: row {row.number} {cause}.")
    return [_mark_task(student, task, typed) for task, typed in zip(TASKS, row.texts, strict=True)]


def _mark_task(student: Student, task: str, typed: str) -> TaskMark:
    """Read and judge one typed answer. One that is blank or not understood gets no mark."""
    if typed in _BLANKS:
        return TaskMark(NO_ANSWER)
    try:
        if task == "partition":
            judgment = judge_parts(student.partition, parse_parts(typed, student.partition.p))
        else:
            judgment = judge_choice(student.neighborhood, parse_choice(typed, student.neighborhood.delta))
    except InvalidInput as error:
        return TaskMark(f"Not marked: {quoted(typed)} was not understood, since {error}.", typed)
    return TaskMark(judgment.sentence, typed, judgment)


def _remarks_on_student(
    student: Student, marks: Sequence[TaskMark], rows: Sequence[AnswerRow]
) -> Iterator[str]:
    """Yield a remark for each task that has no mark or may be a slip, or one for both if they are alike."""
    if len(rows) > 1:
        yield _remark_on_repeated_rows(student, rows)
        return
    who = f"“{student.name}”, row {rows[0].number}" if rows else f"“{student.name}”"
    first, second = marks
    if first == second and not first.judgment:
        yield f"{who}: {first.sentence}"
        return
    for task, mark in zip(TASKS, marks, strict=True):
        if not mark.judgment:
            yield f"{who}, {task}: {mark.sentence}"
        elif mark.judgment.may_be_a_slip:
            yield f"{who}, {task}: Marked as wrong. {mark.sentence}"


def _remark_on_repeated_rows(student: Student, rows: Sequence[AnswerRow]) -> str:
    """Say what each of the student's rows would get, so that the lecturer can choose one."""

    def points_of(row: AnswerRow) -> str:
        return f"row {row.number} gets {_points_in_words(_mark_row(student, row))}"

    each = "; ".join(first_few(rows, MAX_REPEATED_ROWS_LISTED, points_of))
    return f"“{student.name}” is there {len(rows)} times, and was not marked. Keep one row: {each}."


def _points_in_words(marks: Sequence[TaskMark]) -> str:
    return joined("no mark" if mark.points is None else str(mark.points) for mark in marks)

"""The marks of a class. Whatever cannot be marked stays open, and is listed for the lecturer."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...core.errors import InvalidInput
from ...export.results import spreadsheet
from ...graphs.wording import count, joined, quoted
from .answers import TASKS, AnswerRow, StudentIndex
from .assignment import Homework, Student
from .judging import Judgment, judge_choice, judge_parts
from .notation import parse_choice, parse_parts

NO_ANSWER = "No answer was handed in."
_BLANKS = ("", "-")
"""Moodle writes the dash."""


class TaskMark(NamedTuple):
    sentence: str
    typed: str = ""
    judgment: Judgment | None = None

    @property
    def points(self) -> int | None:
        return int(self.judgment.is_right) if self.judgment else None


class StudentMarks(NamedTuple):
    student: Student
    marks: Sequence[TaskMark]
    """One for each task."""


class Marks(NamedTuple):
    of_class: list[StudentMarks]
    remarks: list[str]
    """For the lecturer."""

    def csv(self) -> str:
        rows: list[list[object]] = [["student", *TASKS, *(f"{task}_feedback" for task in TASKS)]]
        for student, marks in self.of_class:
            points = ("" if mark.points is None else mark.points for mark in marks)
            rows.append([student.name, *points, *(mark.sentence for mark in marks)])
        return spreadsheet(rows)

    def summary(self) -> str:
        points = [mark.points for own in self.of_class for mark in own.marks]
        counted = f"{points.count(1):,} right, {points.count(0):,} wrong, {points.count(None):,} not marked"
        return f"{count(len(self.of_class), 'student')}, {len(points):,} tasks: {counted}."


def marks_for(homework: Homework, handed_in: Sequence[AnswerRow]) -> Marks:
    register, remarks = StudentIndex(homework.students), list[str]()
    rows: list[list[AnswerRow]] = [[] for _ in homework.students]
    maybe = dict[int, int]()
    for answers in handed_in:
        if (owner := register.owner(answers.person)) is None:
            remarks.append(f"Row {answers.row} was not marked: {register.why_not_found(answers.person)}")
            maybe |= dict.fromkeys(register.possible_owners(answers.person), answers.row)
            continue
        rows[owner].append(answers)
        if not register.is_as_listed(answers.person, owner):
            name = homework.students[owner].name
            remarks.append(f"Row {answers.row}, {quoted(answers.person.name)}, was taken to be “{name}”.")
    of_class = []
    for i, (student, own) in enumerate(zip(homework.students, rows, strict=True)):
        of_class.append(marked := StudentMarks(student, _mark_student(student, own, maybe.get(i))))
        remarks += _remarks_on_student(marked, own)
    return Marks(of_class, remarks)


def _mark_student(student: Student, rows: Sequence[AnswerRow], doubtful_row: int | None) -> list[TaskMark]:
    if len(rows) == 1:
        return _mark_row(student, rows[0])
    if rows:
        return [TaskMark(f"Not marked: rows {joined(str(own.row) for own in rows)} have the same name.")] * 2
    doubt = f"Not marked: the name in row {doubtful_row} fits more than one student."
    return [TaskMark(doubt if doubtful_row else NO_ANSWER)] * 2


def _mark_row(student: Student, answers: AnswerRow) -> list[TaskMark]:
    if answers.has_extra_cells:
        cause = "has more cells than there are headings; a cell with a comma needs quotation marks"
        return [TaskMark(f"Not marked: row {answers.row} {cause}.")] * 2
    return [_mark_task(student, task, typed) for task, typed in zip(TASKS, answers.texts, strict=True)]


def _mark_task(student: Student, task: str, typed: str) -> TaskMark:
    if typed in _BLANKS:
        return TaskMark(NO_ANSWER)
    run, graph = student.partition, student.neighborhood
    try:
        if task == "partition":
            judged = judge_parts(run, parse_parts(typed, run.p))
        else:
            judged = judge_choice(graph, parse_choice(typed, graph.delta))
    except InvalidInput as error:
        return TaskMark(f"Not marked: {quoted(typed)} was not understood, since {error}.", typed)
    return TaskMark(judged.sentence, typed, judged)


def _remarks_on_student(marked: StudentMarks, rows: Sequence[AnswerRow]) -> Iterator[str]:
    student, marks = marked
    who = f"“{student.name}”" + (f", row {rows[0].row}" if len(rows) == 1 else "")
    if rows[1:]:
        each = "; ".join(
            f"row {own.row} gets {_points_in_words(_mark_row(student, own))}" for own in rows[:10]
        )
        yield f"{who} is there {len(rows)} times, and was not marked. Keep one row: {each}."
    elif marks[0] == marks[1] and not marks[0].judgment:
        yield f"{who}: {marks[0].sentence}"
    else:
        for task, mark in zip(TASKS, marks, strict=True):
            if not mark.judgment or mark.judgment.may_be_a_slip:
                yield f"{who}, {task}: {'Marked as wrong. ' * bool(mark.judgment)}{mark.sentence}"


def _points_in_words(marks: Sequence[TaskMark]) -> str:
    return joined("no mark" if mark.points is None else str(mark.points) for mark in marks)

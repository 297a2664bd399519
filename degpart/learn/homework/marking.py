"""The marks of a class. Whatever cannot be marked stays open, and is listed for the lecturer."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...core.errors import InvalidInput
from ...export.results import spreadsheet
from ...graphs.wording import count, joined, quoted
from .answers import TASKS, Answers, Register
from .assignment import Homework, Student
from .judging import Judged, judge_choice, judge_parts
from .notation import choice_in, parts_in

NO_ANSWER = "No answer was handed in."
_BLANKS = ("", "-")
"""Moodle writes the dash."""


class Mark(NamedTuple):
    sentence: str
    typed: str = ""
    judged: Judged | None = None

    @property
    def points(self) -> int | None:
        return int(self.judged.is_right) if self.judged else None


class Marked(NamedTuple):
    student: Student
    marks: Sequence[Mark]
    """One for each task."""


class Marks(NamedTuple):
    of_class: list[Marked]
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


def marks_for(homework: Homework, handed_in: Sequence[Answers]) -> Marks:
    register, remarks = Register(homework.students), list[str]()
    rows: list[list[Answers]] = [[] for _ in homework.students]
    maybe = dict[int, int]()
    for answers in handed_in:
        if (owner := register.owner(answers.person)) is None:
            remarks.append(f"Row {answers.row} was not marked: {register.why_not_found(answers.person)}")
            maybe |= dict.fromkeys(register.rivals(answers.person), answers.row)
            continue
        rows[owner].append(answers)
        if not register.is_as_listed(answers.person, owner):
            name = homework.students[owner].name
            remarks.append(f"Row {answers.row}, {quoted(answers.person.name)}, was taken to be “{name}”.")
    of_class = []
    for i, (student, own) in enumerate(zip(homework.students, rows, strict=True)):
        of_class.append(marked := Marked(student, _marks(student, own, maybe.get(i))))
        remarks += _remarks(marked, own)
    return Marks(of_class, remarks)


def _marks(student: Student, rows: Sequence[Answers], doubtful_row: int | None) -> list[Mark]:
    if len(rows) == 1:
        return _of_a_row(student, rows[0])
    if rows:
        return [Mark(f"Not marked: rows {joined(str(own.row) for own in rows)} have the same name.")] * 2
    doubt = f"Not marked: the name in row {doubtful_row} fits more than one student."
    return [Mark(doubt if doubtful_row else NO_ANSWER)] * 2


def _of_a_row(student: Student, answers: Answers) -> list[Mark]:
    if answers.is_garbled:
        cause = "has more cells than there are headings; a cell with a comma needs quotation marks"
        return [Mark(f"Not marked: row {answers.row} {cause}.")] * 2
    return [_mark(student, task, typed) for task, typed in zip(TASKS, answers.texts, strict=True)]


def _mark(student: Student, task: str, typed: str) -> Mark:
    if typed in _BLANKS:
        return Mark(NO_ANSWER)
    run, graph = student.partition, student.neighborhood
    try:
        if task == "partition":
            judged = judge_parts(run, parts_in(typed, run.p))
        else:
            judged = judge_choice(graph, choice_in(typed, graph.delta))
    except InvalidInput as error:
        return Mark(f"Not marked: {quoted(typed)} was not understood, since {error}.", typed)
    return Mark(judged.sentence, typed, judged)


def _remarks(marked: Marked, rows: Sequence[Answers]) -> Iterator[str]:
    student, marks = marked
    who = f"“{student.name}”" + (f", row {rows[0].row}" if len(rows) == 1 else "")
    if rows[1:]:
        each = "; ".join(f"row {own.row} gets {_points(_of_a_row(student, own))}" for own in rows[:10])
        yield f"{who} is there {len(rows)} times, and was not marked. Keep one row: {each}."
    elif marks[0] == marks[1] and not marks[0].judged:
        yield f"{who}: {marks[0].sentence}"
    else:
        for task, mark in zip(TASKS, marks, strict=True):
            if not mark.judged or mark.judged.may_be_a_slip:
                yield f"{who}, {task}: {'Marked as wrong. ' * bool(mark.judged)}{mark.sentence}"


def _points(marks: Sequence[Mark]) -> str:
    return joined("no mark" if mark.points is None else str(mark.points) for mark in marks)

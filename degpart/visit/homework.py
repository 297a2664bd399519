"""The Homework dialog's actions, what follows from its files, and the slow tasks of making its PDFs."""

from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from ..learn.homework import printing
from ..learn.homework.assignment import Homework, homework_in
from ..learn.homework.folder import HomeworkFiles
from ..learn.homework.marking import ClassMarks, marks_for
from ..learn.homework.tables.answers import ChosenHeadings, answer_table, answers_in
from ..learn.homework.tables.roster import Roster, numbered_roster, roster_in, roster_table
from ..learn.homework.task_generation import add_tasks_for, remarks_on
from ..reading.tables import Table
from .cache import derived
from .jobs import Progress
from .value import MarkingInputs, SheetInputs, Upload, Visit, with_field

COLUMNS = ("Names", "Partitions", "Neighborhoods")
"""The columns of the answers that the lecturer can choose by hand, in the order of `ChosenHeadings`."""


def change_the_setting(visit: Visit, value: object, name: str) -> Visit:
    """Change one thing that the homework is set from. The sheets then have to be asked for again."""
    if name == "roster":
        visit = with_field(visit, "homework.setting.column", None)
    return with_field(with_field(visit, f"homework.setting.{name}", value), "homework.wants_sheets", False)


def change_the_marking(visit: Visit, value: object, name: str) -> Visit:
    """Change one thing that the homework is marked from. The feedback then has to be asked for again."""
    if name == "answers":
        visit = with_field(visit, "homework.marking.columns", {})
    return with_field(with_field(visit, f"homework.marking.{name}", value), "homework.wants_feedback", False)


@derived
def stored_homework(upload: Upload) -> Homework:
    return homework_in(upload.content())


@derived
def roster_headings(upload: Upload) -> tuple[str, ...]:
    return _headings(roster_table(upload.content()))


@derived
def answer_headings(upload: Upload) -> tuple[str, ...]:
    return _headings(answer_table(upload.content(), ChosenHeadings()))


def _headings(table: Table) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, table.headings or table.rows[0].cells)))


@derived
def roster_of(setting: SheetInputs) -> Roster:
    if setting.roster is None:
        return numbered_roster(setting.students)
    return roster_in(roster_table(setting.roster.content(), setting.column), setting.column)


@derived
def marks_of(marking: MarkingInputs) -> tuple[ClassMarks, list[str]]:
    """Return the marks, and the notes on how the table of answers was read. Both files must be there."""
    assert marking.homework
    assert marking.answers
    chosen = ChosenHeadings(*map(marking.columns.get, COLUMNS))
    table = answer_table(marking.answers.content(), chosen)
    return marks_for(stored_homework(marking.homework), answers_in(table, chosen)), table.notes


def _count(progress: Progress, what: str, number: int, total: int) -> None:
    progress.report(number / total, f"{what.capitalize()} {number:,} of {total:,}")


class MadeFile(NamedTuple):
    file: bytes
    remarks: list[str]


@dataclass(frozen=True)
class SheetsTask:
    """The task of making the zip with the sheets, the key and homework.json."""

    setting: SheetInputs

    def compute(self, progress: Progress) -> MadeFile:
        setting = self.setting
        count = partial(_count, progress)
        before = (
            stored_homework(setting.earlier) if setting.earlier else Homework([], setting.level, setting.seed)
        )
        homework = add_tasks_for(roster_of(setting).people, before, count)
        files = HomeworkFiles.of(homework, count)
        return MadeFile(files.zipped(), [*remarks_on(homework, before), files.notice])


@dataclass(frozen=True)
class FeedbackTask:
    """The task of making the PDF with each student's feedback."""

    marking: MarkingInputs

    def compute(self, progress: Progress) -> MadeFile:
        pdf, notice = printing.feedback_pdf(marks_of(self.marking)[0], partial(_count, progress))
        return MadeFile(pdf, [notice])

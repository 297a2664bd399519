"""The Homework dialog's actions, what follows from its files, and the slow tasks of making its PDFs."""

from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from ..learn.homework import printing
from ..learn.homework.assignment import Homework, Settings, checked_title
from ..learn.homework.folder import HomeworkFiles
from ..learn.homework.grading import Grading, grade_table
from ..learn.homework.homework_json import homework_in
from ..learn.homework.printing import Printout
from ..learn.homework.run.levels import own_problem
from ..learn.homework.tables.columns import Chosen, Columns
from ..learn.homework.tables.gradebook import Gradebook, gradebook_with
from ..learn.homework.tables.roster import Roster, numbered_roster, roster_in
from ..learn.homework.task_generation import add_tasks_for, remarks_on
from ..memory import budget
from ..runs.run import Run
from .cache import derived
from .jobs import Progress
from .value import MarkingInputs, SheetInputs, Upload, Visit, with_field

BYTES_PER_STUDENT = 240_000
"""The memory for printing a student's sheet and key, or their feedback."""


def change_the_setting(visit: Visit, value: object, name: str) -> Visit:
    """Change one thing that the homework is set from. The sheets then have to be asked for again."""
    if name == "roster":
        visit = with_field(visit, "homework.setting.roster_columns", {})
    return with_field(with_field(visit, f"homework.setting.{name}", value), "homework.wants_sheets", False)


def change_the_marking(visit: Visit, value: object, name: str) -> Visit:
    """Change one thing that the homework is marked from. The feedback then has to be asked for again."""
    if name == "answers":
        visit = with_field(visit, "homework.marking.answers_columns", {})
    return with_field(with_field(visit, f"homework.marking.{name}", value), "homework.wants_feedback", False)


def change_the_gradebook(visit: Visit, value: object, name: str) -> Visit:
    if name == "gradebook":
        visit = with_field(visit, "homework.book.gradebook_columns", {})
    return with_field(visit, f"homework.book.{name}", value)


@derived
def stored_homework(upload: Upload) -> Homework:
    return homework_in(upload.content())


@derived
def columns_of(upload: Upload, chosen: Chosen, questions: tuple[str, ...] = ()) -> Columns:
    return Columns.of_file(upload.content(), chosen, questions)


@derived
def roster_of(setting: SheetInputs) -> Roster:
    if setting.roster is None:
        return numbered_roster(setting.students)
    return roster_in(columns_of(setting.roster, setting.roster_columns))


def own_run(visit: Visit) -> Run | None:
    """Return the current run if everyone is to get its graph."""
    setting = visit.homework.setting
    return (
        visit.run.plain
        if setting.on_the_current_graph and setting.task == "run" and not setting.earlier
        else None
    )


@derived
def starting_homework(setting: SheetInputs, own: Run | None) -> Homework:
    """Return the homework that gets the new students: the uploaded one, or else an empty one."""
    if setting.earlier:
        return stored_homework(setting.earlier)
    case = (setting.case or "") if setting.task == "run" else ""
    for_all = None
    if own:
        suits_the_task = len(own.p) == 2 and own.graph.delta == own.P
        for_all = own_problem(own.graph, own.p if suits_the_task else None, case)
    title = checked_title(setting.title)
    return Homework([], Settings(setting.task, setting.level, setting.seed, title, case, for_all))


def answer_columns(marking: MarkingInputs) -> Columns:
    """Return the table of answers with its columns. It and the homework must have been uploaded."""
    assert marking.homework
    assert marking.answers
    questions = stored_homework(marking.homework).settings.questions
    chosen = marking.answers_columns  # It may be from a homework with other questions.
    relevant = {subject: chosen[subject] for subject in ("student", "id", *questions) if subject in chosen}
    return columns_of(marking.answers, relevant, questions)


@derived
def grading_of(marking: MarkingInputs) -> Grading:
    assert marking.homework
    return grade_table(stored_homework(marking.homework), answer_columns(marking))


@derived
def gradebook_of(marking: MarkingInputs, upload: Upload, chosen: Chosen) -> Gradebook:
    return gradebook_with(grading_of(marking).marks, columns_of(upload, chosen), upload.content())


def _count(progress: Progress, what: str, number: int, total: int) -> None:
    progress.report(number / total, f"{what.capitalize()} {number:,} of {total:,}")


class Sheets(NamedTuple):
    zip: bytes
    remarks: list[str]


@dataclass(frozen=True)
class SheetsTask:
    """The task of making the zip with the sheets, the key and homework.json."""

    setting: SheetInputs
    own: Run | None

    def compute(self, progress: Progress) -> Sheets:
        count = partial(_count, progress)
        before = starting_homework(self.setting, self.own)
        people = roster_of(self.setting).people
        budget.claim("pages", BYTES_PER_STUDENT * (len(before.students) + len(people)))
        homework = add_tasks_for(people, before, count)
        files = HomeworkFiles.of(homework, count)
        return Sheets(printing.zipped(files.by_name), [*remarks_on(homework, before, people), files.notice])


@dataclass(frozen=True)
class FeedbackTask:
    """The task of printing each student's feedback, together and singly."""

    marking: MarkingInputs

    def compute(self, progress: Progress) -> Printout:
        marks = grading_of(self.marking).marks
        budget.claim("pages", BYTES_PER_STUDENT * len(marks.of_class))
        return printing.feedback(marks, partial(_count, progress), singly=True)

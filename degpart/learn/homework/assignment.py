"""A homework: what the lecturer chose, and who has which task."""

import hashlib
import re
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from ...core.errors import InvalidInput
from .find.task import FindTask
from .run.problem import Problem
from .run.task import RunTask
from .tables.people import Person, tidy_name, unique_names

Task: TypeAlias = RunTask | FindTask
"""What one student has to do. Each kind has the same methods: for its three pages, and to mark answers."""
TASKS: dict[str, type[Task]] = {"run": RunTask, "find": FindTask}
LEVELS = ("easy", "medium", "hard")

MAX_TITLE_LENGTH = 80
_LETTERS_OF_A_CODE = "BCDFGHJKMNPQRTVWXY"
"""These are not mistaken for digits, spell no word, and are no number to a spreadsheet."""
CODE_LENGTH = 4


class Settings(NamedTuple):
    """All that a student's graphs come from, besides their name and ID."""

    task: str = "find"
    """A key of `TASKS`."""
    level: str = "medium"
    seed: int = 0
    title: str = ""
    case: str = ""
    """The case of Algorithm 4 that each run is to reach, if any."""
    for_all: Problem | None = None
    """The lecturer's own problem, which takes the place of the level's."""

    @property
    def questions(self) -> tuple[str, ...]:
        return TASKS[self.task].QUESTIONS

    @property
    def name(self) -> str:
        return self.title or "Homework"

    @property
    def code(self) -> str:
        """A few letters that change with the settings. Sheets carry them, so the formula must stay."""
        graphs = self.level
        if self.for_all:
            graphs = f"{self.for_all.graph.edges} {self.for_all.p}"
        text = f"{self.task} {graphs} {self.seed} {self.case} {self.title}"
        digest = hashlib.sha256(text.encode()).digest()
        return "".join(_LETTERS_OF_A_CODE[byte % len(_LETTERS_OF_A_CODE)] for byte in digest[:CODE_LENGTH])

    @property
    def file_stem(self) -> str:
        """The title and the code for the name of a file, as in "week-3-KQFT"."""
        return "-".join([*re.findall(r"\w+", self.name.lower()), self.code])

    def __str__(self) -> str:
        return f"“{self.name}”, code {self.code}"


class Student(NamedTuple):
    name: str
    """The name on the sheet. Unlike the person's name, it is unique in the class."""
    person: Person
    task: Task


class Homework(NamedTuple):
    """The students in the order of their sheets, and the settings with which more can be added."""

    students: Sequence[Student]
    settings: Settings


def checked_title(title: str) -> str:
    """Return the title on one line with single spaces, or raise `InvalidInput` if it is too long."""
    if len(title := tidy_name(title)) > MAX_TITLE_LENGTH:
        raise InvalidInput(f"A title has at most {MAX_TITLE_LENGTH} characters.")
    return title


def with_unique_names(students: Sequence[Student], people: Sequence[Person]) -> list[Student]:
    """Name each student after the corresponding person, with an ID or a number where names are equal."""
    return [student._replace(name=name) for student, name in zip(students, unique_names(people), strict=True)]

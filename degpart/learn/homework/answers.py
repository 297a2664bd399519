"""The table of answers, and whose each row is."""

import difflib
import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import NamedTuple

from ...core.errors import InvalidInput
from ...graphs.wording import joined, quoted
from ...reading.tables import Table, table_in
from .assignment import Student
from .people import (
    ColumnNotFound,
    Person,
    PersonColumns,
    bare_words,
    column_called,
    comparison_key,
    describe_top_row,
    is_about_people,
    sorted_words,
)
from .roster import is_no_student

TASKS = ("partition", "neighborhood")
_TASK_HEADINGS = {
    "partition": re.compile(r"partition|^(task|response|answer|question|q)1(?!\d)"),
    "neighborhood": re.compile(r"neighbou?rhood|^(task|response|answer|question|q)2(?!\d)"),
}
MAX_SUGGESTIONS = 30


class Headings(NamedTuple):
    """Those that the lecturer has named."""

    student: str | None = None
    partition: str | None = None
    neighborhood: str | None = None


class AnswerRow(NamedTuple):
    row: int
    person: Person
    texts: tuple[str, ...]
    """One for each task."""
    has_extra_cells: bool
    """The row has more cells than there are headings, so the texts may be pieces."""


def answer_table(data: bytes, chosen: Headings, encoding: str | None = None) -> Table:
    named = {comparison_key(heading) for heading in chosen if heading}

    def is_heading(cell: str) -> bool:
        return (
            comparison_key(cell) in named
            or is_about_people(cell)
            or any(_is_heading_of(task, cell) for task in TASKS)
        )

    return table_in(data, is_heading, encoding)


def answers_in(table: Table, chosen: Headings) -> list[AnswerRow]:
    about = PersonColumns.of(table, chosen.student)
    about = about._replace(ids=[column for column in about.ids if not _counts_the_rows(column, table)])
    columns = [_column_of(task, getattr(chosen, task), table) for task in TASKS]
    if len({*about.name, *columns}) < len(about.name) + len(columns):
        raise InvalidInput(
            f"The students and the two tasks each need a column of their own. {describe_top_row(table)}"
        )
    return [
        AnswerRow(row.number, person, texts, len(row.cells) > len(table.headings))
        for row in table.rows
        for person, texts in [(about.person(row), tuple(map(row.cell, columns)))]
        if not is_no_student(person, row, table) or (not bare_words(person.name) and any(texts))
    ]


def _counts_the_rows(column: int, table: Table) -> bool:
    """As the “ID” of a form's responses does, which is no student's."""
    return comparison_key(table.headings[column]) == "id" and all(
        len(row.cell(column)) < 4 for row in table.rows
    )


def _is_heading_of(task: str, heading: str) -> bool:
    return bool(_TASK_HEADINGS[task].search("".join(bare_words(heading))))


def _column_of(task: str, chosen: str | None, table: Table) -> int:
    """Moodle gives each question a column beside that of its response."""
    if chosen:
        return column_called(chosen, table)
    speaking = {
        i: comparison_key(heading)
        for i, heading in enumerate(table.headings)
        if _is_heading_of(task, heading)
    }
    best = [i for i, heading in speaking.items() if heading == task or heading.startswith("response")]
    if len(found := best or list(speaking)) != 1:
        number = "More than one column is" if found else "No column is"
        raise ColumnNotFound(f"{number} headed “{task}”.", task, table)
    return found[0]


class StudentIndex:
    """Finds the students whom a name may mean: by how it is written, or else by its words in any order."""

    def __init__(self, students: Sequence[Student]) -> None:
        self.students = students
        self._by_key, self._by_words = self._index(comparison_key), self._index(sorted_words)
        self._suggestions_left = MAX_SUGGESTIONS

    def _index(self, by: Callable[[str], Hashable]) -> dict[Hashable, set[int]]:
        index = defaultdict(set)
        for i, student in enumerate(self.students):
            for text in filter(by, (student.name, student.person.name, *student.person.ids)):
                index[by(text)].add(i)
        return dict(index)

    def _meant_by(self, text: str) -> set[int]:
        if found := self._by_key.get(comparison_key(text)) or self._by_words.get(sorted_words(text)):
            return found
        substitute = re.search(r"#(\d{1,4})$", text)
        return {int(substitute[1]) - 1} & set(range(len(self.students))) if substitute else set()

    def owner(self, person: Person) -> int | None:
        """The one student whom the name and the IDs agree on."""
        found = [*filter(None, map(self._meant_by, (person.name, *person.ids)))]
        agreed = set.intersection(*found) if found else set()
        return agreed.pop() if len(agreed) == 1 else None

    def possible_owners(self, person: Person) -> list[int]:
        return sorted(set[int]().union(*map(self._meant_by, (person.name, *person.ids))))

    def is_as_listed(self, person: Person, owner: int) -> bool:
        return owner in self._by_key.get(comparison_key(person.name), ())

    def why_not_found(self, person: Person) -> str:
        if rivals := self.possible_owners(person):
            who = " with ".join(map(quoted, dict.fromkeys([person.name, *person.ids])))
            return f"{who} may be {_either(self.students[i].name for i in rivals)}."
        if not person.name:
            return "there is no name."
        self._suggestions_left -= 1  # each compares the name with all others
        names = [student.name for student in self.students] if self._suggestions_left >= 0 else []
        near = difflib.get_close_matches(person.name[:200], names, n=1, cutoff=0.75)
        return f"{quoted(person.name)} is not in this class.{f' Is it {_either(near)}?' if near else ''}"


def _either(names: Iterable[str]) -> str:
    return joined((f"“{name}”" for name in names), "or")

"""Read the students of a class from a roster: a plain list of names, or a course system's table."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ....core.errors import InvalidInput
from ....reading.tables import Table, TableRow, table_in
from ....wording import count, joined, quoted
from .columns import ColumnNotFound, PersonColumns, is_about_people
from .people import Person, bare_words, comparison_key, tidy_name

MAX_STUDENTS = 1000
MAX_NAME_LENGTH = 200
MAX_NAMES_LISTED = 12
_NOT_STUDENTS = {"pointspossible", "student,test", "teststudent", "overallaverage"}
"""The names in rows that Canvas and Moodle add, in lower case and without spaces."""
_BULLET = re.compile(r"^(\d+[.)]|[-*•]) ")
"""What stands before a name in a numbered or bulleted list: "1. ", "2) " or "- "."""


class Roster(NamedTuple):
    people: list[Person]
    notes: list[str]
    """Sentences for the lecturer on how the roster was read, and on what was left out."""


def check_class_size(students: int) -> None:
    """Raise `InvalidInput` unless homework can be made for so many students."""
    if not 1 <= students <= MAX_STUDENTS:
        raise InvalidInput(f"Homework is for 1 to {MAX_STUDENTS:,} students, and these are {students:,}.")


def numbered_roster(students: int) -> Roster:
    """Return a roster of "Student 1", "Student 2" and so on, for a lecturer who has no list of names."""
    check_class_size(students)
    return Roster([Person(f"Student {number}") for number in range(1, students + 1)], [])


def roster_table(data: bytes, column: str | None = None, encoding: str | None = None) -> Table:
    """Open a CSV file, a workbook or a list, and find its row of headings, which may include `column`."""
    named = {comparison_key(column)} if column else set()
    return table_in(data, lambda cell: comparison_key(cell) in named or is_about_people(cell), encoding)


def roster_in(table: Table, column: str | None = None) -> Roster:
    """Return the students of the table. `column` is the heading of their names, if the lecturer gave one."""
    rows = _people_in_columns(table, column) if table.headings or column else _people_in_a_list(table)
    people, skipped = _students_among(rows, table)
    check_class_size(len(people))
    first, last = quoted(people[0].name), quoted(people[-1].name)
    summary = f"Read {count(len(people), 'name')}, from {first} to {last}."
    return Roster(people, [summary, *table.notes, *skipped, *_notes_on_missing_ids(people)])


def _students_among(rows: Iterable[tuple[TableRow, Person]], table: Table) -> tuple[list[Person], list[str]]:
    """Return the people who are students, and a note on each row that is skipped."""
    people, skipped = [], []
    seen: set[Person] = set()
    for row, person in rows:
        if len(person.name) > MAX_NAME_LENGTH:
            raise InvalidInput(f"TableRow {row.number}: a name has at most {MAX_NAME_LENGTH} characters.")
        if is_no_student(person, row, table):
            skipped.append(f"TableRow {row.number}, {quoted(' '.join(row.cells).strip())}, is no student.")
        elif person.ids and person in seen:
            skipped.append(f"TableRow {row.number} repeats {quoted(person.name)} with the same ID.")
        else:
            people.append(person)
            seen.add(person)
    return people, skipped


def _notes_on_missing_ids(people: Sequence[Person]) -> Iterator[str]:
    """Name those without an ID if they are a minority, since their rows may not be students at all."""
    names = [quoted(person.name) for person in people if not person.ids]
    if 0 < len(names) < len(people) / 2:
        listed = joined(names, at_most=MAX_NAMES_LISTED)
        yield f"Taken as students, but unlike most they have no ID: {listed}."


def is_no_student(person: Person, row: TableRow, table: Table) -> bool:
    """Return whether the row has no name, is one that a course system adds, or repeats the headings."""
    has_only_headings = bool(table.headings) and all(map(is_about_people, row.cells))
    is_a_heading = row.cells == table.headings or has_only_headings
    return not bare_words(person.name) or comparison_key(person.name) in _NOT_STUDENTS or is_a_heading


def _people_in_columns(table: Table, column: str | None) -> Iterator[tuple[TableRow, Person]]:
    """Yield each row of a table with headings, and its person."""
    columns = PersonColumns.of(table, column)
    for row in table.rows:
        if len(row.cells) > len(table.headings):
            raise InvalidInput(
                f"TableRow {row.number} has more cells than there are headings. "
                "A name with a comma in it needs quotation marks around it."
            )
        yield row, columns.person(row)


def _people_in_a_list(table: Table) -> Iterator[tuple[TableRow, Person]]:
    """Yield each row of a list without headings, and its person. If most have bullets, those are dropped."""
    names = [tidy_name(" ".join(row.cells)) for row in table.rows]
    if _is_mostly_true([sum(map(bool, row.cells)) > 1 for row in table.rows]):
        cause = "This is no list with a name on each line, and no column is headed “student” or “name”."
        raise ColumnNotFound(cause, "student", table)
    has_bullets = _is_mostly_true([bool(_BULLET.match(name)) for name in names])
    for row, name in zip(table.rows, names, strict=True):
        yield row, Person(_BULLET.sub("", name) if has_bullets else name)


def _is_mostly_true(tests: Sequence[bool]) -> bool:
    return sum(tests) > len(tests) / 2

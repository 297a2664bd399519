"""The class, from a list of names or from a course system's table."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...core.errors import InvalidInput
from ...graphs.wording import count, quoted
from ...reading.tables import Row, Table, table_in
from ...story.text import and_so_on
from .people import (
    ColumnNotFound,
    Person,
    PersonColumns,
    bare_words,
    comparison_key,
    is_about_people,
    tidy_name,
)

MOST_STUDENTS, MAX_NAME_LENGTH = 1000, 200
_NOT_STUDENTS = {"pointspossible", "student,test", "teststudent", "overallaverage"}
"""Rows that Canvas and Moodle add."""
_BULLET = re.compile(r"^(\d+[.)]|[-*•]) ")


class Roster(NamedTuple):
    people: list[Person]
    notes: list[str]
    """How it was read."""


def check_class_size(students: int) -> None:
    if not 1 <= students <= MOST_STUDENTS:
        raise InvalidInput(f"Homework is for 1 to {MOST_STUDENTS:,} students, and these are {students:,}.")


def numbered(students: int) -> Roster:
    check_class_size(students)
    return Roster([Person(f"Student {number}") for number in range(1, students + 1)], [])


def roster_table(data: bytes, column: str | None = None, encoding: str | None = None) -> Table:
    named = {comparison_key(column)} if column else set()
    return table_in(data, lambda cell: comparison_key(cell) in named or is_about_people(cell), encoding)


def roster_in(table: Table, column: str | None = None) -> Roster:
    people, notes, seen = list[Person](), [*table.notes], set[Person]()
    for row, person in (
        _people_in_columns(table, column) if table.headings or column else _people_in_a_list(table)
    ):
        if len(person.name) > MAX_NAME_LENGTH:
            raise InvalidInput(f"Row {row.number}: a name has at most {MAX_NAME_LENGTH} characters.")
        if is_no_student(person, row, table):
            notes.append(f"Row {row.number}, {quoted(' '.join(row.cells).strip())}, is no student.")
        elif person.ids and person in seen:
            notes.append(f"Row {row.number} repeats {quoted(person.name)} with the same ID.")
        else:
            people.append(person)
            seen.add(person)
    check_class_size(len(people))
    if 0 < 2 * len(odd := [quoted(own.name) for own in people if not own.ids]) < len(people):
        notes.append(f"Taken as students, but unlike most they have no ID: {and_so_on(odd, 12)}.")
    first, last = quoted(people[0].name), quoted(people[-1].name)
    return Roster(people, [f"Read {count(len(people), 'name')}, from {first} to {last}.", *notes])


def is_no_student(person: Person, row: Row, table: Table) -> bool:
    is_a_heading = row.cells == table.headings or bool(
        table.headings and all(map(is_about_people, row.cells))
    )
    return not bare_words(person.name) or comparison_key(person.name) in _NOT_STUDENTS or is_a_heading


def _people_in_columns(table: Table, column: str | None) -> Iterator[tuple[Row, Person]]:
    columns = PersonColumns.of(table, column)
    for row in table.rows:
        if len(row.cells) > len(table.headings):
            raise InvalidInput(
                f"Row {row.number} has more cells than there are headings. "
                "A name with a comma in it needs quotation marks around it."
            )
        yield row, columns.person(row)


def _people_in_a_list(table: Table) -> Iterator[tuple[Row, Person]]:
    names = [tidy_name(" ".join(row.cells)) for row in table.rows]
    if 2 * sum(sum(map(bool, row.cells)) > 1 for row in table.rows) > len(names):
        cause = "This is no list with a name on each line, and no column is headed “student” or “name”."
        raise ColumnNotFound(cause, "student", table)
    has_bullets = 2 * sum(bool(_BULLET.match(name)) for name in names) > len(names)
    for row, name in zip(table.rows, names, strict=True):
        yield row, Person(_BULLET.sub("", name) if has_bullets else name)

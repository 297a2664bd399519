"""Add the totals as one column to the lecturer's own table, which Canvas or Moodle can then import.

Both find a student by their own columns, and offer to make a new assignment of a column that they do not
know. So every cell stays as it was, even one that looks like a formula: Moodle writes "-" for no grade, and
would refuse it with an apostrophe before it.
"""

import codecs
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ....core.errors import InvalidInput
from ....export.results import escape_formula
from ....wording import count, joined, quoted
from ..marking import ClassMarks
from .columns import ColumnNotFound, Columns
from .people import Person, comparison_key
from .roster import is_no_student
from .student_index import StudentIndex

MAX_NAMES_LISTED = 12


class Gradebook(NamedTuple):
    csv: bytes
    notes: list[str]
    """Sentences for the lecturer on how the table was read, and on who got no total."""


def gradebook_with(marks: ClassMarks, columns: Columns, data: bytes) -> Gradebook:
    """Return the table with the totals. `data` is its file, whose line ends and byte order mark are kept."""
    columns.check()
    table = columns.table
    # Canvas would read a number in round brackets at the end as that of an assignment.
    heading = escape_formula(f"{marks.settings.name} [{marks.settings.code}]")
    if heading in table.headings:
        raise InvalidInput(f"The gradebook has a column {quoted(heading)} already. Remove that one first.")
    cells = {table.top_row.number: heading}
    people: dict[int, Person] = {}
    for row in table.rows:
        if comparison_key(row.cell(0)) == "pointspossible":  # Canvas takes the full marks from this row.
            cells[row.number] = str(len(marks.settings.questions))
        elif not is_no_student(person := columns.person(row), row, table):
            people[row.number] = person

    owners = _owners_of_rows(people, StudentIndex([entry.student for entry in marks.of_class]))
    if not owners:
        cause = f"No name in the gradebook’s column {columns.quoted('student')} is in this class."
        raise ColumnNotFound(cause, "student", table)
    totals = {number: total for number, i in owners.items() if (total := marks.of_class[i].total) is not None}
    cells |= {number: str(total) for number, total in totals.items()}

    notes = [
        *columns.describe(list(people.values())),
        *_notes_on_the_unmatched(marks, people, owners),
        f"Added the column “{heading}”, with {count(len(totals), 'total')}.",
    ]
    text = table.with_a_column(cells, "\r\n" if b"\r" in data else "\n")
    return Gradebook((b"" if _is_plain_utf_8(data) else codecs.BOM_UTF8) + text.encode(), notes)


def _owners_of_rows(people: Mapping[int, Person], index: StudentIndex) -> dict[int, int]:
    """Return each row's student, by the row's number.

    The gradebook may have a namesake who got no sheet. So of rows that differ and fit one student, only those
    count in which an ID fits too.
    """
    rows_of = defaultdict(list)
    for number, person in people.items():
        if (owner := index.owner(person)) is not None:
            rows_of[owner].append(number)
    owners = {}
    for owner, numbers in rows_of.items():
        are_one_person = len({people[number] for number in numbers}) == 1
        for number in numbers:
            if are_one_person or index.has_an_id_of(people[number], owner):
                owners[number] = owner
    return owners


def _notes_on_the_unmatched(
    marks: ClassMarks, people: Mapping[int, Person], owners: Mapping[int, int]
) -> Iterator[str]:
    if strangers := [quoted(person.name) for number, person in people.items() if number not in owners]:
        yield f"Left empty, since they match no one sheet: {joined(strangers, at_most=MAX_NAMES_LISTED)}."
    found = set(owners.values())
    absent = [entry for i, entry in enumerate(marks.of_class) if i not in found and entry.total is not None]
    if absent:
        listed = joined(
            (f"“{entry.student.name}” ({entry.total})" for entry in absent), at_most=MAX_NAMES_LISTED
        )
        yield f"These have a total, but no row in the gradebook: {listed}."


def _is_plain_utf_8(data: bytes) -> bool:
    """Return whether the file is UTF-8 text without a byte order mark."""
    return b"\0" not in data and data.decode("utf-8-sig", errors="ignore").encode() == data

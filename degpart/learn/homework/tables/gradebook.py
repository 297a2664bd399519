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
from ....wording import count, quoted
from ..marking import ClassMarks
from .columns import ColumnNotFound, Columns
from .people import Person, comparison_key, listed
from .roster import is_no_student
from .student_index import StudentIndex

_FROM_A_WORKBOOK = "The workbook’s cells were copied without their formats, so 0071 may have become 71."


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
    people = _people_by_row(columns)
    index = StudentIndex([entry.student for entry in marks.of_class])
    if not (owners := _owners_of_rows(people, index)):
        cause = f"No name in the gradebook’s column {columns.quoted('student')} is in this class."
        raise ColumnNotFound(cause, "student", table)
    totals = {
        number: str(total) for number, i in owners.items() if (total := marks.of_class[i].total) is not None
    }
    # Canvas takes an assignment's full marks from its row "Points Possible".
    full_marks = {
        row.number: str(len(marks.settings.questions))
        for row in table.rows
        if comparison_key(row.cell(0)) == "pointspossible"
    }
    text = table.with_a_column({table.top_row.number: heading} | full_marks | totals, _line_end_of(data))
    notes = [
        *columns.describe(list(people.values())),
        *_notes_on_doubtful_rows(people, owners, index),
        *_notes_on_the_unmatched(marks, people, owners),
        *([_FROM_A_WORKBOOK] if table.grid.sheet else []),
        f"Added the column “{heading}”, with {count(len(totals), 'total')}.",
    ]
    return Gradebook((b"" if _is_plain_utf_8(data) else codecs.BOM_UTF8) + text.encode(), notes)


def _people_by_row(columns: Columns) -> dict[int, Person]:
    rows = ((row, columns.person(row)) for row in columns.table.rows)
    return {row.number: person for row, person in rows if not is_no_student(person, row, columns.table)}


def _owners_of_rows(people: Mapping[int, Person], index: StudentIndex) -> dict[int, int]:
    """Return each row's student, by the row's number.

    The gradebook may have a namesake who got no sheet. So of the rows that fit one student only the best
    count, by an ID and then by the exact name, and none if those are different people.
    """
    rows_of = defaultdict(list)
    for number, person in people.items():
        if (owner := index.owner(person)) is not None:
            fit = index.has_an_id_of(person, owner), index.is_beyond_doubt(person, owner)
            rows_of[owner].append((fit, number))
    owners: dict[int, int] = {}
    for owner, rows in rows_of.items():
        best_fit, _ = max(rows)
        best = [number for fit, number in rows if fit == best_fit]
        if len({people[number] for number in best}) == 1:
            owners |= dict.fromkeys(best, owner)
    return owners


def _notes_on_doubtful_rows(
    people: Mapping[int, Person], owners: Mapping[int, int], index: StudentIndex
) -> Iterator[str]:
    for number, owner in sorted(owners.items()):
        person, student = people[number], index.students[owner]
        shares_a_column = not set(person.id_headings).isdisjoint(student.person.id_headings)
        if shares_a_column and not index.has_an_id_of(person, owner):
            yield f"{index.taken_to_be(number, person, owner)}, whose ID differs."
        elif not index.is_beyond_doubt(person, owner):
            yield f"{index.taken_to_be(number, person, owner)}."


def _notes_on_the_unmatched(
    marks: ClassMarks, people: Mapping[int, Person], owners: Mapping[int, int]
) -> Iterator[str]:
    if strangers := [person.name for number, person in people.items() if number not in owners]:
        yield f"Left empty, since they match no one sheet: {listed(strangers)}."
    found = set(owners.values())
    absent = [entry for i, entry in enumerate(marks.of_class) if i not in found and entry.total is not None]
    if absent:
        names = listed(entry.student.name for entry in absent)
        yield f"These have a total, but no row could be matched to them: {names}."


def _line_end_of(data: bytes) -> str:
    return "\r\n" if b"\r" in data.partition(b"\n")[0] else "\n"


def _is_plain_utf_8(data: bytes) -> bool:
    """Return whether the file is UTF-8 text without a byte order mark."""
    return b"\0" not in data and data.decode("utf-8-sig", errors="ignore").encode() == data

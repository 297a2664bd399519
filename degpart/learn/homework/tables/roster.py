"""Read the students of a class from a roster: a plain list of names, or a course system's table."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ....core.errors import InvalidInput
from ....reading.tables import Table, TableRow
from ....wording import quoted
from . import headings
from .columns import ColumnNotFound, Columns
from .people import Person, bare_words, id_key, listed, tidy_name

MAX_STUDENTS = 1000
MAX_NAME_LENGTH = 200

_NO_STUDENT = re.compile(
    r"points possible|student test|test student|overall average|gesamtdurchschnitt|moyenne globale"
    r"|promedio general|(\d+ )?(grand |class )?(totals?\b.*|average|summe|gesamt)"
)
"""The bare words of a row that Canvas or Moodle adds, or of a row of totals."""
_STAFF = re.compile(
    r"(lead|head|course|co|graduate|(non)?editing)?(teacher|instructor|ta|(teaching)?assistant|tutor|grader"
    r"|reader|lecturer|professor|manager|observer|designer|admin(istrator)?|staff|faculty|dozent|trainer"
    r"|lehrer|enseignant|profesor)(enrollment|in|[ae]|(in)?ohnebearbeitungsrecht|nonediteur|sinpermiso.*)?"
)
"""A role's words, run together."""
_WORDS_OF_A_TITLE = re.compile(
    r"((class|course|list[ea]?|roster|enrolled|of|the|des?|teilnehmer(liste)?|studierende"
    r"|(name|student|participant|member|attendee|learner|pupil|etudiant|estudiante|alumno)s?)\b ?)+"
)
_BULLET = re.compile(r"^(\d+[.)]|[-*•]) ")
"""What stands before a name in a numbered or bulleted list: "1. ", "2) " or "- "."""
NEARLY_ALL = 0.9
"""A first line is a heading if it differs in form from this share of the others. Few people have one name."""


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


def roster_in(columns: Columns) -> Roster:
    """Return the students of a table, or of a list without headings."""
    table = columns.table
    rows = list(_people_in_columns(columns) if table.headings else _people_in_a_list(table))
    on_the_heading = []
    if not table.headings and _starts_with_a_heading([person.name for _, person in rows if person.name]):
        on_the_heading.append(
            f"{quoted(rows.pop(0)[1].name)} was taken as a heading. If it is a student, write “Name” above "
            "it."
        )
    people, skipped = _students_among(rows, table)
    check_class_size(len(people))
    return Roster(
        people, [*columns.describe(people), *on_the_heading, *skipped, *_notes_on_missing_ids(people)]
    )


def _students_among(rows: Iterable[tuple[TableRow, Person]], table: Table) -> tuple[list[Person], list[str]]:
    """Return the people who are students, and a note on each row that is skipped."""
    roles = [i for i, heading in enumerate(table.headings) if headings.matches(heading, headings.ROLE)]
    people, skipped = [], []
    seen = set()
    for row, person in rows:
        identity = person.name, *map(id_key, person.ids)
        if len(person.name) > MAX_NAME_LENGTH:
            raise InvalidInput(f"Row {row.number}: a name has at most {MAX_NAME_LENGTH} characters.")
        if is_no_student(person, row, table):
            skipped.append(f"Row {row.number}, {quoted(' '.join(row.cells).strip())}, is no student.")
        elif role := next(filter(_is_of_staff, map(row.cell, roles)), None):
            skipped.append(
                f"Row {row.number}, {quoted(person.name)}, gets no sheet: the role is {quoted(role)}."
            )
        elif person.ids and identity in seen:
            skipped.append(f"Row {row.number} repeats {quoted(person.name)} with the same ID.")
        else:
            people.append(person)
            seen.add(identity)
    return people, skipped


def _is_of_staff(role: str) -> bool:
    """Return whether the role is a teacher's or an assistant's. In "Student, Tutor", the student counts."""
    return all(headings.matches(one, _STAFF) for one in re.split("[,;]", role))


def _notes_on_missing_ids(people: Sequence[Person]) -> Iterator[str]:
    """Name those without an ID if they are a minority, since their rows may not be students at all."""
    names = [person.name for person in people if not person.ids]
    if 0 < len(names) < len(people) / 2:
        yield f"Taken as students, but unlike most they have no ID: {listed(names)}."


def is_no_student(person: Person, row: TableRow, table: Table) -> bool:
    """Return whether the row has no name, is one that a course system adds, or repeats the headings."""
    has_only_headings = bool(table.headings) and all(map(headings.is_about_people, row.cells))
    if not bare_words(person.name) or row.cells == table.headings or has_only_headings:
        return True
    # "Total" may stand in the first column, with a count under the names.
    label = person.name if any(map(str.isalpha, person.name)) else next(filter(None, row.cells))
    return bool(_NO_STUDENT.fullmatch(" ".join(bare_words(label))))


def _people_in_columns(columns: Columns) -> Iterator[tuple[TableRow, Person]]:
    """Yield each row of a table with headings, and its person."""
    columns.check()
    for row in columns.table.rows:
        if len(row.cells) > len(columns.table.headings):
            raise InvalidInput(
                f"Row {row.number} has more cells than there are headings. "
                "A name with a comma in it needs quotation marks around it."
            )
        yield row, columns.person(row)


def _people_in_a_list(table: Table) -> Iterator[tuple[TableRow, Person]]:
    """Yield each row of a list without headings, and its person. If most have bullets, those are dropped."""
    names = [tidy_name(" ".join(row.cells)) for row in table.rows]
    if _share_of([sum(map(bool, row.cells)) > 1 for row in table.rows]) > 0.5:
        cause = "This is no list with a name on each line, and no column is headed “student” or “name”."
        raise ColumnNotFound(cause, "student", table)
    has_bullets = _share_of([bool(_BULLET.match(name)) for name in names]) > 0.5
    for row, name in zip(table.rows, names, strict=True):
        yield row, Person(_BULLET.sub("", name) if has_bullets else name)


def _starts_with_a_heading(lines: Sequence[str]) -> bool:
    """Return whether a list's first line reads like a title, or is one plain word unlike the others."""
    first, *others = lines or [""]
    if first.endswith(":") or _WORDS_OF_A_TITLE.fullmatch(" ".join(bare_words(first))):
        return bool(others)
    unlike_it = [not _is_one_plain_word(line) for line in others]
    return _is_one_plain_word(first) and len(others) > 1 and _share_of(unlike_it) >= NEARLY_ALL


def _is_one_plain_word(text: str) -> bool:
    """Return whether the text is one word of letters. In a script without capitals, a whole name may be."""
    return text.replace("_", "").isalpha() and text.lower() != text.upper()


def _share_of(tests: Sequence[bool]) -> float:
    return sum(tests) / len(tests)

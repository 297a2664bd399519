"""Find the columns with the students' names and IDs in a table, by their headings.

A column is its index, from 0. The headings are those of course systems and forms, in several languages.
"""

import re
from typing import NamedTuple

from ....core.errors import InvalidInput
from ....reading.tables import Table, TableRow
from ....wording import joined, quoted
from .people import Person, bare_words, comparison_key, tidy_name

# These match a heading's words run together in lower case, without accents: "Prénom" is "prenom".
_GIVEN_NAME = re.compile(r"(first|given|fore)names?|first|vorname|prenoms?")
_FAMILY_NAME = re.compile(
    r"(last|family|sur)names?|last|nachname|familienname|nomdefamille|(primer|segundo)?apellidos?\d?"
)
_WHOLE_NAME = (
    re.compile(r"students?"),
    re.compile(r"((whatis)?your|students?)?(full|display)?names?|(nom|nombre)(completo?)?|vollstandigername"),
)
"""Headings such as "Student", and failing that such as "Full name" or "What is your name?"."""
_ID = re.compile(
    r"(student|(sis)?user|sislogin|login|orgdefined)?id(number)?|student(number|no)|username|login"
    r"|(your|student)?email(add?ress?e?)?|courriel|correo(electronico)?|matrikel(nummer|nr)"
)
"""Headings such as "ID number", "SIS User ID", "Username" or "Email address"."""

_PLACEHOLDER_IDS = ("", "0", "na", "none", "null", "anonymous", "tbd")
MAX_FAMILY_NAMES = 2
"""A Spanish table has a column for each of two surnames."""
MAX_CELLS_QUOTED = 20


class ColumnNotFound(InvalidInput):
    """The headings do not tell which column has the `subject`: "student", "partition" or "neighborhood"."""

    def __init__(self, cause: str, subject: str, table: Table) -> None:
        say = "Say" if table.headings else "Add a row of headings, or if that is one, say"
        super().__init__(f"{cause} {describe_top_row(table)} {say} which column has the {subject}s.")
        self.subject = subject


def heading_matches(heading: str, pattern: re.Pattern[str]) -> bool:
    """Return whether the heading's words, run together, match the whole pattern."""
    if heading == "SID":  # Only in capitals is it a heading. "Sid" may be a student in a list without any.
        heading = "Student ID"
    return bool(pattern.fullmatch("".join(bare_words(heading))))


def is_about_people(heading: str) -> bool:
    """Return whether the text is a known heading for names or IDs."""
    patterns = (_GIVEN_NAME, _FAMILY_NAME, *_WHOLE_NAME, _ID)
    return any(heading_matches(heading, pattern) for pattern in patterns)


def column_called(heading: str, table: Table) -> int:
    """Return the one column with this heading, whatever its case and spacing, or raise `InvalidInput`."""
    wanted = comparison_key(heading)
    found = [column for column, other in enumerate(table.headings) if comparison_key(other) == wanted]
    if len(found) != 1:
        number = "more than one column" if found else "no column"
        raise InvalidInput(f"There is {number} {quoted(heading)}. {describe_top_row(table)}")
    return found[0]


def describe_top_row(table: Table) -> str:
    """Return a sentence that quotes the headings, or the first row if no headings were recognized."""
    cells = table.headings or table.rows[0].cells
    listed = joined(cells, "", MAX_CELLS_QUOTED, quoted)
    return f"The {'headings are' if table.headings else 'first row is'} {listed}."


class PersonColumns(NamedTuple):
    """The columns that say whom a row is about."""

    name: list[int]
    """The cells of these columns, joined in this order, are the name."""
    ids: list[int]

    @staticmethod
    def of(table: Table, chosen_heading: str | None = None) -> "PersonColumns":
        """Find the columns. The name is under the chosen heading, else a known one, else it is an ID."""
        ids = _columns_matching(table, _ID)
        if chosen_heading:
            headings = [chosen_heading]
        else:
            headings = [table.headings[column] for column in _name_columns(table) or ids[:1]]
        # Looking the headings up again refuses one that occurs twice, as when two lists stand side by side.
        name = [column_called(heading, table) for heading in headings]
        if not name:
            raise ColumnNotFound("No column is headed “student” or “name”.", "student", table)
        return PersonColumns(name, [column for column in ids if column not in name])

    def person(self, row: TableRow) -> Person:
        """Read the row's name and IDs. If the name is empty, the first ID takes its place."""
        name = tidy_name(" ".join(map(row.cell, self.name)))
        # Brightspace writes # before each ID.
        cells = (tidy_name(row.cell(column)).removeprefix("#") for column in self.ids)
        ids = tuple(cell for cell in cells if "".join(bare_words(cell)) not in _PLACEHOLDER_IDS)
        return Person(name or next(iter(ids), ""), ids)


def _columns_matching(table: Table, *patterns: re.Pattern[str]) -> list[int]:
    """Return the columns whose heading matches a pattern, those of the first pattern first."""
    columns: list[int] = []
    for pattern in patterns:
        columns += (i for i, heading in enumerate(table.headings) if heading_matches(heading, pattern))
    return columns


def _name_columns(table: Table) -> list[int]:
    """Return the columns that together hold the name, with the given name first."""
    given = _columns_matching(table, _GIVEN_NAME)[:1]
    family = _columns_matching(table, _FAMILY_NAME)[:MAX_FAMILY_NAMES]
    whole = _whole_name_column(table)
    if (given and family) or whole is None:
        return given + family
    if _mostly_contains(table, whole, given + family):
        return [whole]
    return [*given, whole, *family]  # Beside "Vorname", a column "Name" holds only the other half.


def _whole_name_column(table: Table) -> int | None:
    """Return the best column that is headed like a whole name, preferring one that is not empty."""
    columns = _columns_matching(table, *_WHOLE_NAME)
    filled = [column for column in columns if any(row.cell(column) for row in table.rows)]
    return next(iter(filled or columns), None)


def _mostly_contains(table: Table, whole: int, pieces: list[int]) -> bool:
    """Return whether, in most rows, the text of each of the columns `pieces` occurs in the column `whole`."""
    containing = sum(all(row.cell(piece) in row.cell(whole) for piece in pieces) for row in table.rows)
    return containing > len(table.rows) / 2

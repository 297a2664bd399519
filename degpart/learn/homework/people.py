"""Who is who: the students of a table, and how a name that was typed finds its owner."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ...core.errors import InvalidInput
from ...graphs.wording import quoted
from ...picture.typography import printable
from ...reading.tables import Row, Table

_GIVEN_NAME = re.compile(r"(first|given|fore)names?|first|vorname|prenoms?")
_FAMILY_NAME = re.compile(
    r"(last|family|sur)names?|last|nachname|familienname|nomdefamille|(primer|segundo)?apellidos?\d?"
)
_WHOLE_NAME = (
    re.compile(r"students?"),
    re.compile(r"((whatis)?your|students?)?(full|display)?names?|(nom|nombre)(completo?)?|vollstandigername"),
)
"""The best first. Beside a given name or a surname, such a column may hold the other half."""
_ID = re.compile(
    r"(student|(sis)?user|sislogin|login|orgdefined)?id(number)?|student(number|no)|username|login"
    r"|(your|student)?email(add?ress?e?)?|courriel|correo(electronico)?|matrikel(nummer|nr)"
)
_NO_ID = ("", "0", "na", "none", "null", "anonymous", "tbd")


class ColumnNotFound(InvalidInput):
    def __init__(self, cause: str, subject: str, table: Table) -> None:
        say = "Say" if table.headings else "Add a row of headings, or if that is one, say"
        super().__init__(f"{cause} {describe_top_row(table)} {say} which column has the {subject}s.")
        self.subject = subject


class Person(NamedTuple):
    name: str
    ids: tuple[str, ...] = ()
    """Such as a number or an e-mail address."""


def comparison_key(text: str) -> str:
    """The same whatever the case and the spacing."""
    folded = unicodedata.normalize("NFKC", text).casefold()
    return "".join(letter for letter in folded if unicodedata.category(letter)[0] not in "ZC")


def bare_words(text: str) -> list[str]:
    """Without case, punctuation or the accents of Latin letters."""
    bare = re.sub("[\u0300-\u036f'’]", "", unicodedata.normalize("NFKD", text).casefold())
    return "".join(letter if unicodedata.category(letter)[0] in "LMN" else " " for letter in bare).split()


def sorted_words(text: str) -> tuple[str, ...]:
    """Looser than `comparison_key`. Without letters, as in “#12”, it is empty."""
    return tuple(sorted(bare_words(text))) if any(map(str.isalpha, text)) else ()


def unique_names(people: Sequence[Person]) -> list[str]:
    """A name of their own for each: namesakes get their ID, or else a number."""
    namesakes, seen = Counter(comparison_key(person.name) for person in people), Counter[str]()
    names, taken = [], set(namesakes)
    for name, ids in people:
        seen[comparison_key(name)] += 1
        if namesakes[comparison_key(name)] > 1:
            suffix = ids[0] if ids else seen[comparison_key(name)]
            while comparison_key(name := f"{name} ({suffix})") in taken:
                pass
            taken.add(comparison_key(name))
        names.append(name)
    return names


def heading_matches(heading: str, pattern: re.Pattern[str]) -> bool:
    is_no_first_name = heading == "SID"
    return bool(pattern.fullmatch("studentid" if is_no_first_name else "".join(bare_words(heading))))


def is_about_people(heading: str) -> bool:
    return any(
        heading_matches(heading, pattern) for pattern in (_GIVEN_NAME, _FAMILY_NAME, *_WHOLE_NAME, _ID)
    )


def column_called(heading: str, table: Table) -> int:
    found = [
        column for column, own in enumerate(table.headings) if comparison_key(own) == comparison_key(heading)
    ]
    if len(found) != 1:
        number = "more than one column" if found else "no column"
        raise InvalidInput(f"There is {number} {quoted(heading)}. {describe_top_row(table)}")
    return found[0]


def describe_top_row(table: Table) -> str:
    cells = table.headings or table.rows[0].cells
    told = ", ".join(map(quoted, cells[:20])) + (", …" if cells[20:] else "")
    return f"The {'headings are' if table.headings else 'first row is'} {told}."


class PersonColumns(NamedTuple):
    """Those that say who a row is about."""

    name: list[int]
    ids: list[int]

    @staticmethod
    def of(table: Table, chosen: str | None = None) -> "PersonColumns":
        def columns(*patterns: re.Pattern[str]) -> list[int]:
            return [
                i
                for pattern in patterns
                for i, own in enumerate(table.headings)
                if heading_matches(own, pattern)
            ]

        filled = [column for column in columns(*_WHOLE_NAME) if any(row.cell(column) for row in table.rows)]
        given, whole, family = (
            columns(_GIVEN_NAME)[:1],
            (filled or columns(*_WHOLE_NAME))[:1],
            columns(_FAMILY_NAME)[:2],
        )
        if given and family:
            name = given + family
        elif whole and _is_mostly_within(given + family, whole[0], table):
            name = whole
        else:
            name = given + whole + family
        ids = columns(_ID)
        headings = [chosen] if chosen else [table.headings[column] for column in name or ids[:1]]
        name = [column_called(heading, table) for heading in headings]  # not if lists stand side by side
        if not name:
            raise ColumnNotFound("No column is headed “student” or “name”.", "student", table)
        return PersonColumns(name, [column for column in ids if column not in name])

    def person(self, row: Row) -> Person:
        name = tidy_name(" ".join(map(row.cell, self.name)))
        cells = (
            tidy_name(row.cell(column)).removeprefix("#") for column in self.ids
        )  # as Brightspace writes
        ids = tuple(cell for cell in cells if "".join(bare_words(cell)) not in _NO_ID)
        return Person(name or next(iter(ids), ""), ids)


def _is_mostly_within(halves: list[int], whole: int, table: Table) -> bool:
    within = (all(row.cell(half) in row.cell(whole) for half in halves) for row in table.rows)
    return 2 * sum(within) > len(table.rows)


def tidy_name(name: str) -> str:
    return " ".join(printable(name, " ").split())

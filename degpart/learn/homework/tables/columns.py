"""Find which columns of a table hold the names, the IDs and the answers to each question.

A *subject* is what a column holds: "student" for the names, "id", or the name of a question. A column is its
index, from 0.
"""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeAlias

from ....core.errors import InvalidInput
from ....reading.tables import Table, TableRow, table_in
from ....wording import count, joined, quoted
from . import headings
from .people import Person, bare_words, comparison_key, tidy_name

Chosen: TypeAlias = Mapping[str, Sequence[str]]
"""The headings that the lecturer has given for some subjects. The other columns are recognized."""

_PLACEHOLDER_IDS = ("", "0", "na", "none", "null", "anonymous", "tbd")
MAX_FAMILY_NAMES = 2
"""A Spanish table has a column for each of two surnames."""
MIN_STUDENT_ID_LENGTH = 4
"""In a table of answers, a column "ID" whose cells are all shorter than this only numbers the responses."""
_ROUNDED_NUMBER = re.compile(r"\d[.,]\d+E\+\d+")
"""What Excel leaves of a long ID, such as 2.02601E+11. Several students may have the same."""
MAX_CELLS_QUOTED = MAX_HEADINGS_COMPARED = 20
FIRST_NAMES_SHOWN = 3


class ColumnNotFound(InvalidInput):
    """The headings do not tell which column has the `subject`."""

    def __init__(self, cause: str, subject: str, table: Table) -> None:
        say = "Say" if table.headings else "Add a row of headings, or if that is one, say"
        super().__init__(f"{cause} {describe_top_row(table)} {say} which column has {in_words(subject)}")
        self.subject = subject
        self.to_try = ""
        """The heading of a column whose cells look right, if one is known."""

    def __str__(self) -> str:
        return self.message()

    def message(self, how_to_say: str = "") -> str:
        advice = f" Try {quoted(self.to_try)}." if self.to_try else ""
        return f"{self.args[0]}{how_to_say}.{advice}"


def in_words(subject: str) -> str:
    """Return what a subject's column has, such as "the students" or "the end-blocks"."""
    return "the IDs" if subject == "id" else f"the {subject.replace('_', '-').removesuffix('s')}s"


class Columns(NamedTuple):
    """A table, with the columns that are taken for each subject."""

    table: Table
    of: dict[str, list[int]]
    """A name may be spread over several columns, and IDs too. A question with several is in doubt."""

    @staticmethod
    def of_file(
        data: bytes, chosen: Chosen, questions: Sequence[str] = (), encoding: str | None = None
    ) -> "Columns":
        """Open a CSV file, a workbook or a list. Only a chosen heading that it lacks is refused here."""
        chosen_keys = {comparison_key(heading) for some in chosen.values() for heading in some}

        def is_heading(cell: str) -> bool:
            if len(cell) > headings.MAX_LENGTH:
                return False
            numbered = enumerate(questions, 1)
            is_of_a_question = any(headings.is_about_a_question(cell, name, i) for i, name in numbered)
            return comparison_key(cell) in chosen_keys or headings.is_about_people(cell) or is_of_a_question

        table = table_in(data, is_heading, encoding)
        given = {
            subject: [_column_called(heading, table) for heading in chosen[subject]] for subject in chosen
        }
        ids = given.get("id", _id_columns(table, is_of_a_form=bool(questions)))
        name = given.get("student", _name_columns(table) or (ids or _matching(table, headings.ID))[:1])
        people = {"student": name, "id": [column for column in ids if column not in name]}
        return Columns(table, people | _question_columns(table, questions, given))

    @property
    def questions(self) -> list[str]:
        return [subject for subject in self.of if subject not in ("student", "id")]

    @property
    def choices(self) -> list[str]:
        """The cells of the top row by which a column can be chosen. One that occurs twice names none."""
        cells = self.table.top_row.cells
        times = Counter(map(comparison_key, cells))
        return [cell for cell in cells if cell and times[comparison_key(cell)] == 1]

    def headings_of(self, subject: str) -> tuple[str, ...]:
        return tuple(self.table.headings[column] for column in self.of[subject])

    def quoted(self, subject: str) -> str:
        return joined(self.headings_of(subject), write=quoted)

    def check(self) -> None:
        """Raise `InvalidInput` unless the names and each question have their own columns."""
        if not self.of["student"]:
            raise ColumnNotFound("No column is headed “student” or “name”.", "student", self.table)
        for heading in self.headings_of("student"):
            _column_called(heading, self.table)  # It occurs twice if two lists stand side by side.
        for question in self.questions:
            if len(self.of[question]) != 1:
                number = "More than one column is" if self.of[question] else "No column is"
                raise ColumnNotFound(f"{number} headed “{question}”.", question, self.table)
        taken = [column for subject in ("student", *self.questions) for column in self.of[subject]]
        if len(set(taken)) < len(taken):
            raise InvalidInput(
                f"The students and each question need a column of their own. {describe_top_row(self.table)}"
            )

    def person(self, row: TableRow) -> Person:
        """Read the row's name and IDs. If the name has no word, the first ID takes its place."""
        row = row._replace(cells=[cell[: headings.MAX_LENGTH] for cell in row.cells])
        name = tidy_name(" ".join(map(row.cell, self.of["student"])))
        # Brightspace writes # before each ID.
        cells = {column: tidy_name(row.cell(column)).removeprefix("#") for column in self.of["id"]}
        filled = [column for column in cells if _is_an_id(cells[column])]
        ids = tuple(cells[column] for column in filled)
        if ids and "".join(bare_words(name)) in ("", "anonymous"):
            name = ids[0]
        return Person(name, ids, tuple(tidy_name(self.table.headings[column]) for column in filled))

    def describe(self, people: Sequence[Person]) -> list[str]:
        """Return sentences that say which columns were taken, with the first names and the last."""
        names = [quoted(person.name) for person in people]
        if len(names) > FIRST_NAMES_SHOWN + 1:
            names[FIRST_NAMES_SHOWN:-1] = ["…"]
        source = f" from {self.quoted('student')}" if self.of["student"] else ""
        listed = f": {', '.join(names)}" if names else ""
        ids = f" IDs from {self.quoted('id')}." if self.of["id"] else ""
        sentences = [f"Read {count(len(people), 'name')}{source}{listed}.{ids}"]
        if self.questions:
            sources = (f"{in_words(question)} from {self.quoted(question)}" for question in self.questions)
            sentences.append(f"Read {joined(sources)}.")
        for column, heading in zip(self.of["id"], self.headings_of("id"), strict=True):
            if rounded := next(filter(_ROUNDED_NUMBER.fullmatch, _cells(self.table, column)), None):
                sentences.append(
                    f"In {quoted(heading)}, IDs such as {quoted(rounded)} were rounded by a spreadsheet, "
                    "and are not used."
                )
        return sentences + self.table.notes


def describe_top_row(table: Table) -> str:
    """Return a sentence that quotes the headings, or the first row if no headings were recognized."""
    listed = joined(table.top_row.cells, "", MAX_CELLS_QUOTED, quoted)
    return f"The {'headings are' if table.headings else 'first row is'} {listed}."


def _is_an_id(cell: str) -> bool:
    return "".join(bare_words(cell)) not in _PLACEHOLDER_IDS and not _ROUNDED_NUMBER.fullmatch(cell)


def _column_called(heading: str, table: Table) -> int:
    """Return the one column with this heading, whatever its case and spacing, or raise `InvalidInput`."""
    wanted = comparison_key(heading)
    found = [column for column, other in enumerate(table.headings) if comparison_key(other) == wanted]
    if len(found) != 1:
        number = "more than one column" if found else "no column"
        raise InvalidInput(f"There is {number} {quoted(heading)}. {describe_top_row(table)}")
    return found[0]


def _matching(table: Table, *patterns: re.Pattern[str]) -> list[int]:
    """Return the columns whose heading matches a pattern, those of the first pattern first."""
    numbered = list(enumerate(table.headings))
    return [i for pattern in patterns for i, heading in numbered if headings.matches(heading, pattern)]


def _cells(table: Table, column: int) -> list[str]:
    return [cell for row in table.rows if (cell := row.cell(column))]


def _id_columns(table: Table, is_of_a_form: bool) -> list[int]:
    """Return the columns with a known heading. Outside a form, add likely ones whose cells mostly differ."""
    known = _matching(table, headings.ID, headings.FURTHER_ID)
    if is_of_a_form:  # Its other IDs are those of responses, which might be mistaken for students'.
        return [column for column in known if not _numbers_the_rows(table, column)]
    likely = [column for column in _matching(table, headings.PERHAPS_AN_ID) if column not in known]
    return known + [i for i in likely if len(set(_cells(table, i))) > len(_cells(table, i)) / 2]


def _numbers_the_rows(table: Table, column: int) -> bool:
    is_headed_id = comparison_key(table.headings[column]) == "id"
    return is_headed_id and all(len(cell) < MIN_STUDENT_ID_LENGTH for cell in _cells(table, column))


def _name_columns(table: Table) -> list[int]:
    """Return the columns that together hold the name, with the given name first.

    Two halves are best, and then a whole name. Preferred and legal names count only if those are lacking.
    """
    given, family, whole = _parts_of_the_name(table, with_other_names=False)
    if not (whole or (given and family)):
        given, family, whole = _parts_of_the_name(table, with_other_names=True)
    if (given and family) or not whole:
        return given + family
    if _mostly_contains(table, whole[0], given + family):
        return whole
    return given + whole + family  # Beside "Vorname", a column "Name" holds only the other half.


def _parts_of_the_name(table: Table, with_other_names: bool) -> tuple[list[int], list[int], list[int]]:
    """Return the best column, if any, for the given name, the family name and the whole name."""

    def best(*patterns: re.Pattern[str]) -> list[int]:
        columns = _matching(table, *patterns)
        if not with_other_names:
            columns = [i for i in columns if not headings.is_of_another_name(table.headings[i])]
        return sorted(columns, key=lambda column: not _cells(table, column))[:1]

    surnames = _matching(table, headings.SPANISH_SURNAME)[:MAX_FAMILY_NAMES]
    return best(headings.GIVEN_NAME), surnames or best(headings.FAMILY_NAME), best(*headings.WHOLE_NAME)


def _mostly_contains(table: Table, whole: int, pieces: list[int]) -> bool:
    """Return whether, in most rows, the text of each of the columns `pieces` occurs in the column `whole`."""
    containing = sum(all(row.cell(piece) in row.cell(whole) for piece in pieces) for row in table.rows)
    return containing > len(table.rows) / 2


def _question_columns(
    table: Table, questions: Sequence[str], given: Mapping[str, list[int]]
) -> dict[str, list[int]]:
    """Return the columns that may be each question's. One that is surely another question's is not."""
    found = {}
    for number, question in enumerate(questions, 1):
        fitting = [
            i for i, text in enumerate(table.headings) if headings.is_about_a_question(text, question, number)
        ]
        found[question] = given.get(question, _likeliest(table, question, fitting))
    for _ in questions:  # "The partition that your order gives" fits two, and "Order" settles both.
        sure = [columns[0] for columns in found.values() if len(columns) == 1]
        for question, columns in found.items():
            if len(columns) > 1:
                found[question] = [column for column in columns if column not in sure]
    return found


def _likeliest(table: Table, question: str, columns: list[int]) -> list[int]:
    """Prefer the question's bare name, and then a response's heading.

    Leave out what a form adds beside a question, which repeats its heading, as in "Points - Layers".
    """
    keys = {column: comparison_key(table.headings[column]) for column in columns}
    named = [column for column in columns if keys[column] == question]
    columns = named or [i for i in columns if headings.is_of_a_response(table.headings[i])] or columns
    shortest = sorted({keys[column] for column in columns}, key=lambda key: (len(key), key))[
        :MAX_HEADINGS_COMPARED
    ]
    return [i for i in columns if not any(other in keys[i] and other != keys[i] for other in shortest)]

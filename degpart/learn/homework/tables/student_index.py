"""Find the student whom a name or an ID in a table means. A student is their index, from 0."""

import difflib
import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence

from ....graphs.lazy import lazy
from ....wording import joined, quoted
from ..assignment import Student
from .people import Person, bare_words, comparison_key, id_key, sorted_words

MAX_SUGGESTIONS = 30
"""Only so many unknown names get a similar one suggested, since each is compared with the whole class."""
MAX_COMPARED_LENGTH = 200
MIN_SIMILARITY = 0.75
MAX_OWNERS_LISTED = 6
_SHEET_NUMBER = re.compile(r"#(\d{1,4})$")
"""The end of a name such as "#12", which a sheet shows if there is no font for the real name."""


class StudentIndex:
    """Looks students up by the name on their sheet, the name on the roster, or an ID.

    A text is compared without case and spacing first, then as a number that a spreadsheet may have changed,
    and then by its words in any order, without accents.
    """

    def __init__(self, students: Sequence[Student]) -> None:
        self.students = students
        self._by_key = self._index_by(comparison_key)
        self._by_id = self._index_by(id_key)
        self._by_words = self._index_by(sorted_words)
        self._similar_to: dict[str, list[int]] = {}

    def _index_by(self, key_of: Callable[[str], Hashable]) -> dict[Hashable, set[int]]:
        index = defaultdict(set)
        for i, student in enumerate(self.students):
            for text in (student.name, student.person.name, *student.person.ids):
                if key := key_of(text):
                    index[key].add(i)
        return dict(index)

    def students_meant_by(self, text: str) -> set[int]:
        """Return the students whom one name or ID fits, by the strictest comparison that finds any."""
        found = self._by_key.get(comparison_key(text)) or self._by_id.get(id_key(text))
        if found := found or self._by_words.get(sorted_words(text)):
            return found
        if (sheet := _SHEET_NUMBER.search(text)) and 1 <= int(sheet[1]) <= len(self.students):
            return {int(sheet[1]) - 1}
        return set()

    def _matches(self, person: Person) -> list[set[int]]:
        """Return the students that the name means and that each ID means, leaving out what means nobody."""
        return [found for text in (person.name, *person.ids) if (found := self.students_meant_by(text))]

    def owner(self, person: Person) -> int | None:
        """Return the one student whom the name and the IDs agree on, if there is exactly one."""
        matches = self._matches(person)
        agreed = set.intersection(*matches) if matches else set()
        return agreed.pop() if len(agreed) == 1 else None

    def possible_owners(self, person: Person) -> list[int]:
        """Return every student whom the name or any of the IDs may mean, or else one with a similar name."""
        return sorted(set[int]().union(*self._matches(person))) or self._with_a_similar_name(person.name)

    def is_beyond_doubt(self, person: Person, student: int) -> bool:
        """Return whether the name is the student's, or has the same words and an ID that agrees."""
        if student in self._by_id.get(id_key(person.name), ()):
            return True
        has_the_words = student in self._by_words.get(sorted_words(person.name), ())
        return has_the_words and self.has_an_id_of(person, student)

    def has_an_id_of(self, person: Person, student: int) -> bool:
        return any(student in self._by_id.get(id_key(text), ()) for text in person.ids)

    def why_not_found(self, person: Person) -> str:
        """Return the end of a sentence that says why this person has no `owner`."""
        possible = (f"“{self.students[i].name}”" for i in self.possible_owners(person))
        either = joined(possible, "or", MAX_OWNERS_LISTED)
        if self._matches(person):
            return f"{' with '.join(map(quoted, dict.fromkeys([person.name, *person.ids])))} may be {either}."
        if not person.name:
            return "there is no name."
        return f"{quoted(person.name)} is not in this class." + (f" Is it {either}?" if either else "")

    def taken_to_be(self, row: int, person: Person, student: int) -> str:
        """Return the start of a sentence on a row whose owner is not beyond doubt."""
        return f"Row {row}, {quoted(person.name)}, was taken to be “{self.students[student].name}”"

    @lazy
    def _by_spelling(self) -> dict[str, int]:
        numbered = enumerate(self.students)
        return {spelling: i for i, student in numbered for spelling in _spellings(student.person.name)}

    def _with_a_similar_name(self, name: str) -> list[int]:
        """Return the student whose name is the most similar, in either order of its words, if any is."""
        if name not in self._similar_to and len(self._similar_to) < MAX_SUGGESTIONS:
            spellings = self._by_spelling
            typed = " ".join(bare_words(name[:MAX_COMPARED_LENGTH]))
            similar = difflib.get_close_matches(typed, spellings, n=1, cutoff=MIN_SIMILARITY)
            self._similar_to[name] = [spellings[spelling] for spelling in similar if typed]
        return self._similar_to.get(name, [])


def _spellings(name: str) -> tuple[str, str]:
    """Return the name's bare words as they stand, and with the first one last: "Lee, Ada" is "ada lee"."""
    words = bare_words(name)
    return " ".join(words), " ".join(words[1:] + words[:1])

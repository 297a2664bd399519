"""Find the student whom a name or an ID in the table of answers means. A student is their index, from 0."""

import difflib
import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence

from ....wording import joined, quoted
from ..assignment import Student
from .people import Person, comparison_key, sorted_words

MAX_SUGGESTIONS = 30
"""Only so many unknown names get a similar one suggested, since each is compared with the whole class."""
MAX_COMPARED_LENGTH = 200
MIN_SIMILARITY = 0.75

_SHEET_NUMBER = re.compile(r"#(\d{1,4})$")
"""The end of a name such as "#12", which a sheet shows if there is no font for the real name."""


class StudentIndex:
    """Looks students up by the name on their sheet, the name on the roster, or an ID.

    A text is compared without case and spacing first, and then by its words in any order, without accents.
    """

    def __init__(self, students: Sequence[Student]) -> None:
        self.students = students
        self._by_key = self._index_by(comparison_key)
        self._by_words = self._index_by(sorted_words)
        self._suggestions_left = MAX_SUGGESTIONS

    def _index_by(self, key_of: Callable[[str], Hashable]) -> dict[Hashable, set[int]]:
        index = defaultdict(set)
        for i, student in enumerate(self.students):
            for text in (student.name, student.person.name, *student.person.ids):
                if key := key_of(text):
                    index[key].add(i)
        return dict(index)

    def _students_meant_by(self, text: str) -> set[int]:
        """Return the students whom one name or ID fits, by the strictest comparison that finds any."""
        if found := self._by_key.get(comparison_key(text)) or self._by_words.get(sorted_words(text)):
            return found
        if (sheet := _SHEET_NUMBER.search(text)) and 1 <= int(sheet[1]) <= len(self.students):
            return {int(sheet[1]) - 1}
        return set()

    def _matches(self, person: Person) -> list[set[int]]:
        """Return the students that the name means and that each ID means, leaving out what means nobody."""
        return [found for text in (person.name, *person.ids) if (found := self._students_meant_by(text))]

    def owner(self, person: Person) -> int | None:
        """Return the one student whom the name and the IDs agree on, if there is exactly one."""
        matches = self._matches(person)
        agreed = set.intersection(*matches) if matches else set()
        return agreed.pop() if len(agreed) == 1 else None

    def possible_owners(self, person: Person) -> list[int]:
        """Return every student whom the name or any of the IDs may mean."""
        return sorted(set[int]().union(*self._matches(person)))

    def is_exact_match(self, person: Person, student: int) -> bool:
        """Return whether the typed name is one of the student's names or IDs, but for case and spacing."""
        return student in self._by_key.get(comparison_key(person.name), ())

    def why_not_found(self, person: Person) -> str:
        """Return the end of a sentence that says why this person has no `owner`."""
        if possible := self.possible_owners(person):
            who = " with ".join(map(quoted, dict.fromkeys([person.name, *person.ids])))
            return f"{who} may be {_either(self.students[i].name for i in possible)}."
        if not person.name:
            return "there is no name."
        return f"{quoted(person.name)} is not in this class.{self._suggestion_for(person.name)}"

    def _suggestion_for(self, name: str) -> str:
        """Return " Is it …?" with the most similar name of the class, or "" if there is none to suggest."""
        if self._suggestions_left == 0:
            return ""
        self._suggestions_left -= 1
        names = [student.name for student in self.students]
        similar = difflib.get_close_matches(name[:MAX_COMPARED_LENGTH], names, n=1, cutoff=MIN_SIMILARITY)
        return f" Is it {_either(similar)}?" if similar else ""


def _either(names: Iterable[str]) -> str:
    """Quote the names, and join them with "or"."""
    return joined((f"“{name}”" for name in names), "or")

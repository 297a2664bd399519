"""Compare a new roster with the students who have a sheet, to find those who need one."""

from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from ...core.errors import InvalidInput
from ...wording import count, quoted
from .assignment import Student
from .tables.people import Person, comparison_key, id_key, listed, sorted_words


class _Identity(NamedTuple):
    """A person's name and IDs, in the forms in which a new roster is compared with an earlier one."""

    name: Hashable
    ids: set[str]

    @staticmethod
    def of(person: Person) -> "_Identity":
        return _Identity(_loose_name(person), set(map(id_key, person.ids)))

    def matches(self, other: "_Identity") -> bool:
        """Return whether the names agree, and the IDs do not show that these are two people."""
        ids_differ = bool(self.ids and other.ids) and self.ids.isdisjoint(other.ids)
        return self.name == other.name and not ids_differ


def people_without_tasks(students: Sequence[Student], people: Sequence[Person]) -> list[Person]:
    """Return the people who are not yet students, in their order. Each student matches at most one person."""
    unmatched = [_Identity.of(student.person) for student in students]
    holder_of_id = _holders_of_ids(students)
    new = []
    for i in _exact_names_first(people, students):
        identity = _Identity.of(people[i])
        if match := next(filter(identity.matches, unmatched), None):
            unmatched.remove(match)
        elif known_ids := identity.ids & holder_of_id.keys():
            holder = holder_of_id[min(known_ids)]
            raise InvalidInput(
                f"{quoted(people[i].name)} has the ID of {quoted(holder.name)}, who has a sheet. If they are "
                "one student, leave that row out. Otherwise mend the ID, or give the names alone."
            )
        else:
            new.append(i)
    return [people[i] for i in sorted(new)]


def remarks_on_late_students(
    students: Sequence[Student], earlier: Sequence[Student], people: Sequence[Person]
) -> Iterator[str]:
    """Yield who was added to the `earlier` students, who was not, and whose name has changed."""
    added = [student.name for student in students[len(earlier) :]]
    sheets = f", from sheet {len(earlier) + 1} on: {listed(added)}" if added else ""
    yield f"Added {count(len(added), 'student')}{sheets}. The other tasks are as they were."
    names = {comparison_key(student.person.name) for student in students}
    ids = _holders_of_ids(students).keys()
    spelled_otherwise = [
        person.name
        for person in people
        if comparison_key(person.name) not in names and ids.isdisjoint(map(id_key, person.ids))
    ]
    if spelled_otherwise:
        yield f"Taken for students who have a sheet under another spelling: {listed(spelled_otherwise)}."
    if renamed := [new.name for new, old in zip(students, earlier, strict=False) if new.name != old.name]:
        yield f"Hand out these sheets again, since the names on them have changed: {listed(renamed)}."


def _holders_of_ids(students: Sequence[Student]) -> dict[str, Person]:
    return {id_key(text): student.person for student in students for text in student.person.ids}


def _exact_names_first(people: Sequence[Person], students: Sequence[Student]) -> list[int]:
    """Order the people's indices so that "Li Wei" is matched with the student Li Wei before "Wei Li" is."""
    known_names = {comparison_key(student.person.name) for student in students}
    return sorted(range(len(people)), key=lambda i: comparison_key(people[i].name) not in known_names)


def _loose_name(person: Person) -> Hashable:
    """Return a key for the name that ignores accents and the order of its words."""
    return sorted_words(person.name) or id_key(person.name)

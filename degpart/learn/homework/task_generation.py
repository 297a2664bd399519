"""Generate the two tasks of each student, so that no two graphs of a homework are isomorphic.

A student's graphs come from the homework's seed and level and from their own name and ID. So they stay the
same when another student is added.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from random import Random
from typing import NamedTuple, TypeAlias

import networkx as nx
import numpy as np

from ...core.errors import InvalidInput
from ...core.graph import Graph
from ...graphs.named import NamedGraph
from ...picture.geometry import HEIGHT, WIDTH
from ...picture.layouts.forces import positions_filling_a_box
from ...runs.run import Run
from ...wording import count, joined, quoted
from .assignment import Homework, Student, with_unique_names
from .find.levels import LEVELS, GraphSpec, Level, neighborhood_tasks, partition_tasks
from .tables.people import Person, comparison_key, sorted_words
from .tables.roster import check_class_size

OnProgress: TypeAlias = Callable[[str, int, int], object]
"""A callback that is given what is being made, its number, and how many there will be."""
MAX_TRIES_PER_SIZE = 10
"""After drawing so many graphs in a row that others have, a student gets a larger one."""
GROWTH = 2
"""A larger graph has this many more vertices. With one more, an odd degree would be impossible."""
MAX_WALK_LENGTH = 12
MAX_NAMES_LISTED = 12


def add_tasks_for(people: Sequence[Person], homework: Homework, progress: OnProgress) -> Homework:
    """Return the homework with new tasks for those of the people who have none in it."""
    if not (level := LEVELS.get(homework.level)):
        raise InvalidInput(f"There is no level {quoted(homework.level)}. Choose {joined(LEVELS, 'or')}.")
    students = list(homework.students)
    new_people = _people_without_tasks(students, people)
    check_class_size(len(students) + len(new_people))
    taken = {_isomorphism_invariant(graph.adjacency) for student in students for graph in _graphs_of(student)}
    uses_of_seed = Counter(_seed_for(student.person, homework) for student in students)
    for number, person in enumerate(new_people, 1):
        progress("student", number, len(new_people))
        seed = _seed_for(person, homework)
        uses_of_seed[seed] += 1  # Students with the same name and ID differ in this count.
        students.append(_new_student(person, level, f"{seed} {uses_of_seed[seed]}", taken))
    return homework._replace(students=with_unique_names(students, [student.person for student in students]))


def _graphs_of(student: Student) -> tuple[NamedGraph, NamedGraph]:
    return student.partition.graph, student.neighborhood


def _new_student(person: Person, level: Level, seed: str, taken: set[Hashable]) -> Student:
    """Draw both tasks. `taken` has the invariants of all graphs in use, and gains the two new ones."""
    partitions = partial(partition_tasks, p=level.p, rng=Random(f"{seed} 1"))
    neighborhoods = partial(neighborhood_tasks, rng=Random(f"{seed} 2"))
    partition = Run(_unused_graph(partitions, level.partition, taken), level.p)
    return Student(person.name, person, partition, _unused_graph(neighborhoods, level.neighborhood, taken))


def remarks_on(homework: Homework, before: Homework) -> Iterator[str]:
    """Yield what the lecturer should know of the homework, which `add_tasks_for` has made from `before`."""
    students = homework.students
    added = students[len(before.students) :]
    if before.students:
        sheets = f", from sheet {len(before.students) + 1} on: {_list_names(added)}" if added else ""
        yield f"Added {count(len(added), 'student')}{sheets}. The other tasks are as they were."
    if namesakes := [student for student in students if student.name != student.person.name]:
        yield f"These share a name, and should answer under the one on their sheet: {_list_names(namesakes)}."
    level = LEVELS[homework.level]
    if enlarged := sum(_has_a_larger_graph(student, level) for student in added):
        yield f"The level ran short of graphs, so {count(enlarged, 'student')} got a larger one."


def _has_a_larger_graph(student: Student, level: Level) -> bool:
    sizes = [len(graph.names) for graph in _graphs_of(student)]
    return sizes != [level.partition.n, level.neighborhood.n]


def _list_names(students: Sequence[Student]) -> str:
    return joined((f"“{student.name}”" for student in students), at_most=MAX_NAMES_LISTED)


def _seed_for(person: Person, homework: Homework) -> str:
    """Return the text that seeds this person's graphs. Changing it would change every homework."""
    return " ".join(
        [str(homework.seed), homework.level, *map(comparison_key, (person.name, *person.ids[:1]))]
    )


class _Identity(NamedTuple):
    """A person's name and IDs, in the forms in which a new roster is compared with an earlier one."""

    name: Hashable
    ids: set[str]

    @staticmethod
    def of(person: Person) -> "_Identity":
        return _Identity(_loose_name(person), set(map(comparison_key, person.ids)))

    def matches(self, other: "_Identity") -> bool:
        """Return whether the names agree, and the IDs do not show that these are two people."""
        ids_differ = bool(self.ids and other.ids) and self.ids.isdisjoint(other.ids)
        return self.name == other.name and not ids_differ


def _people_without_tasks(students: Sequence[Student], people: Sequence[Person]) -> list[Person]:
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


def _holders_of_ids(students: Sequence[Student]) -> dict[str, Person]:
    return {comparison_key(text): student.person for student in students for text in student.person.ids}


def _exact_names_first(people: Sequence[Person], students: Sequence[Student]) -> list[int]:
    """Order the people's indices so that "Li Wei" is matched with the student Li Wei before "Wei Li" is."""
    known_names = {comparison_key(student.person.name) for student in students}
    return sorted(range(len(people)), key=lambda i: comparison_key(people[i].name) not in known_names)


def _loose_name(person: Person) -> Hashable:
    """Return a key for the name that ignores accents and the order of its words."""
    return sorted_words(person.name) or comparison_key(person.name)


def _unused_graph(
    tasks: Callable[[GraphSpec], Iterator[Graph]], spec: GraphSpec, taken: set[Hashable]
) -> NamedGraph:
    """Return the first of the tasks' graphs whose invariant is not in `taken`, and add it there."""
    while True:
        for G in islice(tasks(spec), MAX_TRIES_PER_SIZE):
            if (invariant := _isomorphism_invariant(G)) not in taken:
                taken.add(invariant)
                return _with_positions(G)
        spec = spec._replace(n=spec.n + GROWTH)


def _isomorphism_invariant(G: Graph) -> Hashable:
    """Return how many closed walks of each length each vertex lies on. Isomorphic graphs agree in that."""
    matrix = np.array([[w in G[v] for w in G] for v in G], np.int64)
    walks = np.array(
        [np.linalg.matrix_power(matrix, length).diagonal() for length in range(2, MAX_WALK_LENGTH + 1)]
    )
    return tuple(sorted(map(tuple, walks.T.tolist())))


def _with_positions(G: Graph) -> NamedGraph:
    """Return the graph with a drawing in whole coordinates, which is then stored with the homework."""
    numbered: nx.Graph[int] = nx.empty_graph(len(G))
    numbered.add_edges_from((v, w) for v in numbered for w in numbered if w in G[v])
    positions = tuple(
        (round(x), round(y)) for x, y in positions_filling_a_box(numbered, WIDTH, HEIGHT).tolist()
    )
    return replace(NamedGraph.of("", numbered), positions=positions)

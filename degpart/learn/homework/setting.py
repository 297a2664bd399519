"""Tasks for a class. A student's come from the seed and their name, so the others' stay when one is added."""

import itertools
from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from random import Random
from typing import TypeAlias

import networkx as nx
import numpy as np

from ...core.errors import InvalidInput
from ...core.graph import Graph
from ...graphs.named import NamedGraph
from ...graphs.wording import count, joined, quoted
from ...picture.geometry import HEIGHT, WIDTH
from ...picture.layouts.forces import positions_filling_a_box
from ...runs.run import Run
from ...story.text import and_so_on
from .assignment import Homework, Student, with_unique_names
from .levels import LEVELS, GraphSpec, neighborhood_tasks, partition_tasks
from .people import Person, comparison_key, sorted_words
from .roster import check_class_size

OnProgress: TypeAlias = Callable[[str, int, int], object]
"""What is being made, its number, and how many there will be."""
MAX_TRIES_PER_SIZE = 10
"""After so many graphs that others have, a student gets one with two more vertices."""
MAX_WALK_LENGTH = 12


def set_for(people: Sequence[Person], homework: Homework, progress: OnProgress) -> Homework:
    """The homework, with tasks for those of the people who have none in it."""
    if not (level := LEVELS.get(homework.level)):
        raise InvalidInput(f"There is no level {quoted(homework.level)}. Choose {joined(LEVELS, 'or')}.")
    students, late = list(homework.students), _people_without_tasks(homework.students, people)
    check_class_size(len(students) + len(late))
    taken = {
        _isomorphism_invariant(graph.adjacency)
        for own in students
        for graph in (own.partition.graph, own.neighborhood)
    }
    seeds = Counter(_seed_for(student.person, homework) for student in students)
    for done, person in enumerate(late, 1):
        progress("student", done, len(late))
        seeds[seed := _seed_for(person, homework)] += 1
        first, second = (Random(f"{seed} {seeds[seed]} {task}") for task in (1, 2))
        partition = _unused_graph(partial(partition_tasks, p=level.p, rng=first), level.partition, taken)
        neighborhood = _unused_graph(partial(neighborhood_tasks, rng=second), level.neighborhood, taken)
        students.append(Student(person.name, person, Run(partition, level.p), neighborhood))
    return homework._replace(students=with_unique_names(students, [student.person for student in students]))


def remarks_on(homework: Homework, before: Homework) -> Iterator[str]:
    """For the lecturer."""
    students, late = homework.students, homework.students[len(before.students) :]
    if before.students:
        sheets = f", from sheet {len(before.students) + 1} on: {_list_names(late)}" if late else ""
        yield f"Added {count(len(late), 'student')}{sheets}. The other tasks are as they were."
    if namesakes := [student for student in students if student.name != student.person.name]:
        yield f"These share a name, and should answer under the one on their sheet: {_list_names(namesakes)}."
    level = LEVELS[homework.level]
    usual = level.partition.n, level.neighborhood.n
    if grown := [
        own for own in late if (len(own.partition.graph.names), len(own.neighborhood.names)) != usual
    ]:
        yield f"The level ran short of graphs, so {count(len(grown), 'student')} got a larger one."


def _list_names(students: Sequence[Student]) -> str:
    return and_so_on([f"“{student.name}”" for student in students], 12)


def _seed_for(person: Person, homework: Homework) -> str:
    return " ".join(
        [str(homework.seed), homework.level, *map(comparison_key, (person.name, *person.ids[:1]))]
    )


def _people_without_tasks(students: Sequence[Student], people: Sequence[Person]) -> list[Person]:
    """Each student stands for one person of their name, unless their IDs differ."""
    waiting = [(_loose_name(own.person), set(map(comparison_key, own.person.ids))) for own in students]
    holders = {comparison_key(own): student.person for student in students for own in student.person.ids}
    exactly, late = {comparison_key(student.person.name) for student in students}, {}
    for place, person in sorted(
        enumerate(people), key=lambda entry: comparison_key(entry[1].name) not in exactly
    ):
        name, ids = _loose_name(person), set(map(comparison_key, person.ids))
        same = (own for own in waiting if name == own[0] and (ids & own[1] or not (ids and own[1])))
        if found := next(same, None):
            waiting.remove(found)
        elif holder := next((holders[own] for own in sorted(ids) if own in holders), None):
            raise InvalidInput(
                f"{quoted(person.name)} has the ID of {quoted(holder.name)}, who has a sheet. If they are "
                "one student, leave that row out. Otherwise mend the ID, or give the names alone."
            )
        else:
            late[place] = person
    return [late[place] for place in sorted(late)]


def _loose_name(person: Person) -> Hashable:
    return sorted_words(person.name) or comparison_key(person.name)


def _unused_graph(
    tasks: Callable[[GraphSpec], Iterator[Graph]], family: GraphSpec, taken: set[Hashable]
) -> NamedGraph:
    growing = (
        G
        for n in itertools.count(family.n, 2)
        for G in itertools.islice(tasks(family._replace(n=n)), MAX_TRIES_PER_SIZE)
    )
    G, shape = next((G, shape) for G in growing if (shape := _isomorphism_invariant(G)) not in taken)
    taken.add(shape)
    return _with_positions(G)


def _isomorphism_invariant(G: Graph) -> Hashable:
    """How many closed walks of each length each vertex lies on. Isomorphic graphs agree in that."""
    A = np.array([[w in G[v] for w in G] for v in G], np.int64)
    walks = np.array(
        [np.linalg.matrix_power(A, length).diagonal() for length in range(2, MAX_WALK_LENGTH + 1)]
    )
    return tuple(sorted(map(tuple, walks.T.tolist())))


def _with_positions(G: Graph) -> NamedGraph:
    numbered: nx.Graph[int] = nx.empty_graph(len(G))
    numbered.add_edges_from((v, w) for v in numbered for w in numbered if w in G[v])
    positions = tuple(
        (round(x), round(y)) for x, y in positions_filling_a_box(numbered, WIDTH, HEIGHT).tolist()
    )
    return replace(NamedGraph.of("", numbered), positions=positions)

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
from .assignment import Homework, Student, renamed
from .levels import LEVELS, Family, neighborhood_tasks, partition_tasks
from .people import Person, in_any_order, key
from .roster import check_the_size

Progress: TypeAlias = Callable[[str, int, int], object]
"""What is being made, its number, and how many there will be."""
TAKEN_IN_A_ROW = 10
"""After so many graphs that others have, a student gets one with two more vertices."""
LONGEST_WALK = 12


def set_for(people: Sequence[Person], homework: Homework, progress: Progress) -> Homework:
    """The homework, with tasks for those of the people who have none in it."""
    if not (level := LEVELS.get(homework.level)):
        raise InvalidInput(f"There is no level {quoted(homework.level)}. Choose {joined(LEVELS, 'or')}.")
    students, late = list(homework.students), _not_among(homework.students, people)
    check_the_size(len(students) + len(late))
    taken = {_shape(graph.adjacency) for own in students for graph in (own.partition.graph, own.neighborhood)}
    seeds = Counter(_seed(student.person, homework) for student in students)
    for done, person in enumerate(late, 1):
        progress("student", done, len(late))
        seeds[seed := _seed(person, homework)] += 1
        first, second = (Random(f"{seed} {seeds[seed]} {task}") for task in (1, 2))
        partition = _new(partial(partition_tasks, p=level.p, rng=first), level.partition, taken)
        neighborhood = _new(partial(neighborhood_tasks, rng=second), level.neighborhood, taken)
        students.append(Student(person.name, person, Run(partition, level.p), neighborhood))
    return homework._replace(students=renamed(students, [student.person for student in students]))


def remarks_on(homework: Homework, before: Homework) -> Iterator[str]:
    """For the lecturer."""
    students, late = homework.students, homework.students[len(before.students) :]
    if before.students:
        sheets = f", from sheet {len(before.students) + 1} on: {_some(late)}" if late else ""
        yield f"Added {count(len(late), 'student')}{sheets}. The other tasks are as they were."
    if namesakes := [student for student in students if student.name != student.person.name]:
        yield f"These share a name, and should answer under the one on their sheet: {_some(namesakes)}."
    level = LEVELS[homework.level]
    usual = level.partition.n, level.neighborhood.n
    if grown := [
        own for own in late if (len(own.partition.graph.names), len(own.neighborhood.names)) != usual
    ]:
        yield f"The level ran short of graphs, so {count(len(grown), 'student')} got a larger one."


def _some(students: Sequence[Student]) -> str:
    return and_so_on([f"“{student.name}”" for student in students], 12)


def _seed(person: Person, homework: Homework) -> str:
    return " ".join([str(homework.seed), homework.level, *map(key, (person.name, *person.ids[:1]))])


def _not_among(students: Sequence[Student], people: Sequence[Person]) -> list[Person]:
    """Each student stands for one person of their name, unless their IDs differ."""
    waiting = [(_spelled(own.person), set(map(key, own.person.ids))) for own in students]
    holders = {key(own): student.person for student in students for own in student.person.ids}
    exactly, late = {key(student.person.name) for student in students}, {}
    for place, person in sorted(enumerate(people), key=lambda entry: key(entry[1].name) not in exactly):
        name, ids = _spelled(person), set(map(key, person.ids))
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


def _spelled(person: Person) -> Hashable:
    return in_any_order(person.name) or key(person.name)


def _new(tasks: Callable[[Family], Iterator[Graph]], family: Family, taken: set[Hashable]) -> NamedGraph:
    growing = (
        G
        for n in itertools.count(family.n, 2)
        for G in itertools.islice(tasks(family._replace(n=n)), TAKEN_IN_A_ROW)
    )
    G, shape = next((G, shape) for G in growing if (shape := _shape(G)) not in taken)
    taken.add(shape)
    return _with_a_drawing(G)


def _shape(G: Graph) -> Hashable:
    """How many closed walks of each length each vertex lies on. Isomorphic graphs agree in that."""
    A = np.array([[w in G[v] for w in G] for v in G], np.int64)
    walks = np.array([np.linalg.matrix_power(A, length).diagonal() for length in range(2, LONGEST_WALK + 1)])
    return tuple(sorted(map(tuple, walks.T.tolist())))


def _with_a_drawing(G: Graph) -> NamedGraph:
    numbered: nx.Graph[int] = nx.empty_graph(len(G))
    numbered.add_edges_from((v, w) for v in numbered for w in numbered if w in G[v])
    positions = tuple(
        (round(x), round(y)) for x, y in positions_filling_a_box(numbered, WIDTH, HEIGHT).tolist()
    )
    return replace(NamedGraph.of("", numbered), positions=positions)

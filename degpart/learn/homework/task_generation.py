"""Generate each student's task, so that no two graphs of a homework are isomorphic.

A student's graphs come from the homework's settings and from their own name and ID. So they stay the same
when another student is added.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import partial
from itertools import islice
from random import Random
from typing import TypeAlias

import numpy as np

from ...core.errors import InvalidInput
from ...core.graph import Graph
from ...graphs.named import NamedGraph
from ...runs.run import Run
from ...wording import count, joined, quoted
from .assignment import LEVELS, Homework, Settings, Student, Task, with_unique_names
from .drawing import with_a_drawing
from .find import levels as find_levels
from .find.task import FindTask
from .late_students import people_without_tasks, remarks_on_late_students
from .run import levels as run_levels
from .run.task import RunTask
from .tables import headings
from .tables.people import Person, comparison_key, listed
from .tables.roster import check_class_size

OnProgress: TypeAlias = Callable[[str, int, int], object]
"""A callback that is given what is being made, its number, and how many there will be."""
MAX_TRIES_PER_SIZE = 10
"""After drawing so many graphs in a row that others have, a student gets a larger one."""
GROWTH = 2
"""A larger graph has this many more vertices. With one more, an odd degree would be impossible."""
MAX_WALK_LENGTH = 12


def add_tasks_for(people: Sequence[Person], homework: Homework, progress: OnProgress) -> Homework:
    """Return the homework with new tasks for those of the people who have none in it."""
    settings = homework.settings
    if settings.level not in LEVELS:
        raise InvalidInput(f"There is no level {quoted(settings.level)}. Choose {joined(LEVELS, 'or')}.")
    run_levels.check_case(settings.case)
    students = list(homework.students)
    new_people = people_without_tasks(students, people)
    check_class_size(len(students) + len(new_people))
    taken = {_isomorphism_invariant(graph.adjacency) for student in students for graph in student.task.graphs}
    uses_of_seed = Counter(_seed_for(student.person, settings) for student in students)
    for number, person in enumerate(new_people, 1):
        progress("student", number, len(new_people))
        seed = _seed_for(person, settings)
        uses_of_seed[seed] += 1  # Students with the same name and ID differ in this count.
        students.append(
            Student(person.name, person, _new_task(settings, f"{seed} {uses_of_seed[seed]}", taken))
        )
    return homework._replace(students=with_unique_names(students, [student.person for student in students]))


def _new_task(settings: Settings, seed: str, taken: set[Hashable]) -> Task:
    """Draw a task. `taken` has the invariants of all graphs in use, and gains those of the new ones."""
    if settings.for_all:
        return RunTask(settings.for_all)
    if settings.task == "run":
        level = run_levels.LEVELS[settings.level]
        graphs = partial(run_levels.random_graphs, level, settings.case, Random(f"{seed} run"))
        return RunTask(run_levels.problem_on(_unused_graph(graphs, level.n, taken), level.p, settings.case))
    p, first, second = find_levels.LEVELS[settings.level]
    to_partition = partial(find_levels.partition_graphs, first, p, Random(f"{seed} 1"))
    to_search = partial(find_levels.neighborhood_graphs, second, Random(f"{seed} 2"))
    return FindTask(
        Run(_unused_graph(to_partition, first.n, taken), p), _unused_graph(to_search, second.n, taken)
    )


def remarks_on(homework: Homework, before: Homework, people: Sequence[Person] = ()) -> Iterator[str]:
    """Yield what the lecturer should know of the homework that `add_tasks_for` made from the other two."""
    students, settings = homework
    if before.students:
        yield from remarks_on_late_students(students, before.students, people)
    if namesakes := [student.name for student in students if student.name != student.person.name]:
        yield f"These share a name, and should answer under the one on their sheet: {listed(namesakes)}."
    if settings.for_all:
        yield f"This is {settings}. Everyone has the task run, on the same graph."
        return
    added = students[len(before.students) :]
    if enlarged := sum(_has_a_larger_graph(student.task, settings.level) for student in added):
        yield f"The level ran short of graphs, so {count(enlarged, 'student')} got a larger one."
    yield (
        f"This is {settings}, with the task {settings.task} at level {settings.level}. The same code gives "
        "each student the same graphs again, so give the next one another title or seed."
    )


def _has_a_larger_graph(task: Task, level: str) -> bool:
    sizes = [len(graph.names) for graph in task.graphs]
    if isinstance(task, RunTask):
        return sizes != [run_levels.LEVELS[level].n]
    return sizes != [find_levels.LEVELS[level].partition.n, find_levels.LEVELS[level].neighborhood.n]


def _seed_for(person: Person, settings: Settings) -> str:
    """Return the text that seeds this person's graphs. Changing it would change every homework."""
    # An ID counts only under these headings, so that learning a further one changes nobody's graphs.
    has_a_usual_id = all(headings.matches(heading, headings.ID) for heading in person.id_headings[:1])
    identity = [person.name, *person.ids[:1]] if has_a_usual_id else [person.name]
    title = [settings.title] if settings.title else []
    return " ".join([str(settings.seed), settings.level, *map(comparison_key, identity), *title])


def _unused_graph(
    graphs_of_size: Callable[[int], Iterator[Graph]], n: int, taken: set[Hashable]
) -> NamedGraph:
    """Return the first graph, of n vertices or more, whose invariant is not in `taken`, and add it there."""
    while True:
        for G in islice(graphs_of_size(n), MAX_TRIES_PER_SIZE):
            if (invariant := _isomorphism_invariant(G)) not in taken:
                taken.add(invariant)
                return with_a_drawing(G)
        n += GROWTH


def _isomorphism_invariant(G: Graph) -> Hashable:
    """Return how many closed walks of each length each vertex lies on. Isomorphic graphs agree in that."""
    matrix = np.array([[w in G[v] for w in G] for v in G], np.int64)
    walks = np.array(
        [np.linalg.matrix_power(matrix, length).diagonal() for length in range(2, MAX_WALK_LENGTH + 1)]
    )
    return tuple(sorted(map(tuple, walks.T.tolist())))

"""Measure how long the commands take for a large class, and what students earn without the algorithm."""

import subprocess
import tempfile
import time
from collections.abc import Callable
from itertools import product
from pathlib import Path
from random import Random
from statistics import fmean, median

from degpart.export.results import csv_text
from degpart.learn.choice import candidates, check_conditions
from degpart.learn.homework.assignment import LEVELS, TASKS, Homework, Settings, Task
from degpart.learn.homework.folder import homework_at
from degpart.learn.homework.run.pages import typed_answers
from degpart.learn.homework.run.problem import Problem
from degpart.learn.homework.run.task import RunTask
from degpart.learn.homework.tables.roster import numbered_roster
from degpart.learn.homework.task_generation import add_tasks_for
from degpart.learn.homework.typed.notation import format_lists, format_vertex_and_set

from .files import COMMAND
from .rows import TableRows, format_against_target

STUDENTS = 300


def _median_seconds(*arguments: object) -> float:
    """Run `degpart` with these arguments three times, and return the median time."""

    def once() -> float:
        start = time.perf_counter()
        subprocess.run([*COMMAND, *map(str, arguments)], check=True, capture_output=True)
        return time.perf_counter() - start

    return median(once() for _ in range(3))


def _wrong_answers(task: Task) -> list[str]:
    """Return answers with faults. Those take longest, since they get pictures."""
    if isinstance(task, RunTask):
        run = task.problem.solution()
        return typed_answers(run._replace(layers=run.layers[:-1]), len(task.problem.graph.names))
    names, G = task.partition.graph.names, task.neighborhood.adjacency
    choice = next(choice for choice in candidates(G, G) if not all(check_conditions(G, choice).holds))
    return [format_lists([names[:1], names[1:]]), format_vertex_and_set(*choice)]


def large_class_times() -> TableRows:
    """Time making the homework, marking it, and marking it with a PDF for each student."""
    for task, level in product(TASKS, LEVELS):
        with tempfile.TemporaryDirectory() as name:
            folder, answers = Path(name), Path(name) / "answers.csv"
            options = "--students", STUDENTS, "--task", task, "--level", level
            setting = _median_seconds("homework", *options, "-o", folder, "--overwrite")
            rows = ([student.name, *_wrong_answers(student.task)] for student in homework_at(folder).students)
            answers.write_bytes(csv_text([("student", *TASKS[task].QUESTIONS), *rows]).encode())
            marking = _median_seconds("grade", folder, answers)
            drawing = _median_seconds("grade", folder, answers, "-o", folder / "feedback.zip")
            yield {
                "Task": task,
                "Level": level,
                "Set (target 30 s)": format_against_target(30, setting, "{:.1f} s"),
                "Mark (target 10 s)": format_against_target(10, marking, "{:.1f} s"),
                "Mark, with feedback.zip": f"{drawing:.1f} s",
            }


def guess(problem: Problem, rng: Random) -> list[str]:
    """Answer in the right forms by chance. The guesser sees that X must be among z's neighbors."""
    G = problem.graph.adjacency
    v = problem.v or rng.choice(list(G))
    others = rng.sample([u for u in G if u != v], len(G) - 1)
    z = rng.choice(others[-6:])
    X = rng.sample(list(G[z]), len(G[z]) - 1)
    order = [u for u in rng.sample(list(G), len(G)) if u != z and u not in X]
    in_a = {*X, *rng.sample(order, len(order) // 3)}
    return [
        format_vertex_and_set(v, ["all"]),
        format_lists([[v], others[:3], others[3:-6], others[-6:]]),
        format_vertex_and_set(z, X),
        format_lists([[*order, z]]),
        format_lists([[u for u in G if u in in_a], [u for u in G if u not in in_a]]),
    ]


def only_a_partition(problem: Problem, rng: Random) -> list[str]:
    """Hand in a valid partition, and guess the rest."""
    return [*guess(problem, rng)[:-1], format_lists(problem.solution().parts)]


def a_partition_as_the_order(problem: Problem, rng: Random) -> list[str]:
    """Hand in a valid partition, with A and then B as the order, and a z whose neighbors are in A."""
    G = problem.graph.adjacency
    A, B = problem.solution().parts
    z = max(B, key=lambda u: sum(w in A for w in G[u]))
    X = sorted(G[z], key=lambda w: w not in A)[:-1]
    order = [u for u in (*A, *B) if u != z and u not in X]
    return [
        *guess(problem, rng)[:2],
        format_vertex_and_set(z, X),
        format_lists([[*order, z]]),
        format_lists([A, B]),
    ]


STRATEGIES: dict[str, Callable[[Problem, Random], list[str]]] = {
    "Guess": guess,
    "A partition, and guess the rest": only_a_partition,
    "A partition, and work backwards": a_partition_as_the_order,
}


def points_without_the_algorithm() -> TableRows:
    """Return the mean total, of 5, of a class that follows each strategy."""
    people = numbered_roster(STUDENTS).people
    for level, case in [*product(LEVELS, [""]), ("medium", "k2_clique"), ("hard", "k1_clique")]:
        homework = add_tasks_for(people, Homework([], Settings("run", level, case=case)), lambda *_: None)
        tasks = [student.task for student in homework.students if isinstance(student.task, RunTask)]
        row = {"Level": level, "Case": case or "any"}
        for name, strategy in STRATEGIES.items():
            rng = Random(1)
            totals = [
                sum(mark.points or 0 for mark in task.mark(strategy(task.problem, rng))) for task in tasks
            ]
            row[name] = f"{fmean(totals):.2f}"
        yield row

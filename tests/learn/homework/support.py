"""Homework to test with, and checks of its answers that share no code with the marking."""

import csv
import io
from functools import cache
from itertools import combinations

import networkx as nx
import openpyxl
import pypdfium2

from degpart.learn.homework.assignment import Homework, Settings
from degpart.learn.homework.grading import grade_table
from degpart.learn.homework.homework_json import homework_in
from degpart.learn.homework.run.pages import typed_answers
from degpart.learn.homework.run.task import RunTask
from degpart.learn.homework.tables.columns import Columns
from degpart.learn.homework.tables.people import Person
from degpart.learn.homework.task_generation import add_tasks_for

from ...support import DATA

STORED_FILE = DATA / "version_1" / "homework.json"


def ignore_progress(what, number, total):
    pass


def homework_for(people, level="medium", seed=0, **settings):
    """Generate homework for the people, each of whom may be given as a bare name."""
    people = [Person(person) if isinstance(person, str) else person for person in people]
    return add_tasks_for(people, Homework([], Settings(level=level, seed=seed, **settings)), ignore_progress)


@cache
def homework_of_a_class(level, size=24, **settings):
    return homework_for([f"Student {number}" for number in range(size)], level, **settings)


@cache
def stored_homework():
    """Return the homework of the stored file, for two students called Ada Lee and José Núñez."""
    return homework_in(STORED_FILE.read_bytes())


def grade(data, homework=None, **chosen):
    """Grade a table of answers, given as rows or as a file. `chosen` names its columns."""
    homework = homework or stored_homework()
    data = data if isinstance(data, bytes) else as_csv(data)
    chosen = {subject: [heading] for subject, heading in chosen.items()}
    return grade_table(homework, Columns.of_file(data, chosen, homework.settings.questions))


def mark_table(data, homework=None, **chosen):
    return grade(data, homework, **chosen).marks


def points(marks):
    """Return each student's points for the questions."""
    return [tuple(mark.points for mark in own) for _, own in marks.of_class]


def is_degenerate(G, part, p_i):
    return max(nx.core_number(G.subgraph(part)).values(), default=0) <= p_i


def broken_conditions(G, z, X):
    """Return the letters of the conditions that z and X fail: a) size, b) no clique, c) connected rest."""
    delta = max(degree for _, degree in G.degree)
    holds = {
        "a": len(X) == delta - 1 and set(X) <= set(G[z]),
        "b": any(not G.has_edge(x, y) for x, y in combinations(X, 2)),
        "c": nx.is_connected(G.subgraph(set(G) - set(X)).copy()),
    }
    return "".join(letter for letter in holds if not holds[letter])


def all_choices(G):
    """Return each vertex z with each set X of all its neighbors but one."""
    return [(z, X) for z in G for X in combinations(G[z], len(G[z]) - 1)]


def right_answers(student):
    """Return a right answer to each question, as a student would type it."""
    if isinstance(student.task, RunTask):
        problem = student.task.problem
        return tuple(typed_answers(problem.solution(), len(problem.graph.names)))
    parts = student.task.partition.outcome().parts
    G = student.task.neighborhood.G
    z, X = next(pair for pair in all_choices(G) if not broken_conditions(G, *pair))
    return " | ".join(map(" ".join, parts)), f"{z}: {' '.join(X)}"


def as_csv(rows, separator=",", encoding="utf-8"):
    csv.writer(text := io.StringIO(), delimiter=separator).writerows(rows)
    return text.getvalue().encode(encoding)


def as_workbook(*sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"Sheet {number}")
        for row in rows:
            sheet.append(list(row))
    book.save(file := io.BytesIO())
    return file.getvalue()


def page_texts(pdf):
    """Return the text of each page of the PDF, with single spaces."""
    return [" ".join(page.get_textpage().get_text_bounded().split()) for page in pypdfium2.PdfDocument(pdf)]

"""A homework, which says who has which tasks, and its file, homework.json.

Version 1 of that file must open in every later release.
"""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, NamedTuple

import networkx as nx

from ...core.errors import InvalidInput
from ...core.inputs import checked_p
from ...graphs.named import NamedGraph, rounded_point
from ...reading.formats import graph6
from ...reading.formats.json_graphs import parse_json
from ...reading.opening.archives import members
from ...reading.opening.decoding import text_of
from ...runs.run import Run
from ...runs.saved_run import check_version
from .tables.people import Person, tidy_name, unique_names
from .tables.roster import check_class_size

JSON_NAME, VERSION = "homework.json", 1
MAX_VERTICES = 100
MAX_DISTANCE_FROM_ORIGIN = 1e9


class Student(NamedTuple):
    """A person with their two tasks."""

    name: str
    """The name on the sheet. Unlike the person's name, it is unique in the class."""
    person: Person
    partition: Run
    """The graph to partition, with the degeneracy bounds p."""
    neighborhood: NamedGraph
    """The graph in which to find a special neighborhood."""


class Homework(NamedTuple):
    """The students in the order of their sheets, and the level and seed with which more can be added."""

    students: Sequence[Student]
    level: str = "medium"
    seed: int = 0


def with_unique_names(students: Sequence[Student], people: Sequence[Person]) -> list[Student]:
    """Name each student after the corresponding person, with an ID or a number where names are equal."""
    return [student._replace(name=name) for student, name in zip(students, unique_names(people), strict=True)]


def homework_json(homework: Homework) -> str:
    """Return the text of homework.json, with one line for each student."""
    header = json.dumps({"version": VERSION, "level": homework.level, "seed": homework.seed})
    lines = (json.dumps(_student_record(student), ensure_ascii=False) for student in homework.students)
    return header.removesuffix("}") + ', "students": [\n' + ",\n".join(lines) + "\n]}\n"


def _student_record(student: Student) -> dict[str, object]:
    record: dict[str, object] = {"name": student.name}
    if student.person.name != student.name:
        record["roster_name"] = student.person.name
    if student.person.ids:
        record["ids"] = student.person.ids
    partition = _graph_record(student.partition.graph) | {"p": student.partition.p}
    return record | {"partition": partition, "neighborhood": _graph_record(student.neighborhood)}


def _graph_record(graph: NamedGraph) -> dict[str, object]:
    """Return the edges in graph6, a compact text format, and the positions if there are any."""
    code = nx.to_graph6_bytes(graph.G, header=False).decode().strip()
    return {"graph6": code} | ({"positions": graph.positions} if graph.positions else {})


def homework_in(data: bytes) -> Homework:
    """Read homework.json, or a zip that holds it. Raise `InvalidInput` if it is damaged."""
    files = members(data)  # Data that is no archive is its own only member.
    member = next((member for member in files if member.name.endswith(JSON_NAME)), files[0])
    with _refuse_on_error("it is not the file that was made with the sheets"):
        text = text_of(member.load())[0]
        document = parse_json(text)
        version = document["version"]
        records = document.get("students")
    check_version(version, "homework", VERSION)
    with _refuse_on_error("its students, level or seed are damaged"):
        check_class_size(len(_of_type(records, list)))
        level = _of_type(document.get("level", "medium"), str)
        seed = _of_type(document.get("seed", 0), int)
    students = []
    for number, record in enumerate(records, 1):
        with _refuse_on_error(f"the entry of student {number} is damaged"):
            students.append(_read_student(record))
    people = [student.person._replace(name=student.name) for student in students]
    return Homework(with_unique_names(students, people), level, seed)


@contextmanager
def _refuse_on_error(fault: str) -> Iterator[None]:
    """Turn any error in reading the file into an `InvalidInput` that names this fault."""
    try:
        yield
    except (InvalidInput, LookupError, TypeError, ValueError, ArithmeticError) as error:
        if isinstance(error, InvalidInput):
            cause = f" {error}"
        elif isinstance(error, KeyError):
            cause = f" It lacks “{error.args[0]}”."
        else:
            cause = ""
        raise InvalidInput(f"Cannot read {JSON_NAME}: {fault}.{cause}") from None


def _of_type(value: Any, kind: type) -> Any:
    """Return the value, or raise `TypeError` unless it has exactly this type. A bool is no int here."""
    if type(value) is not kind:
        raise TypeError
    return value


def _read_student(record: Any) -> Student:
    texts = record["name"], record.get("roster_name", record["name"]), *_of_type(record.get("ids", []), list)
    name, roster_name, *ids = (tidy_name(_of_type(text, str)) for text in texts)
    partition = Run(_read_graph(record["partition"]), checked_p(record["partition"]["p"]))
    return Student(name, Person(roster_name, tuple(ids)), partition, _read_graph(record["neighborhood"]))


def _read_graph(record: Any) -> NamedGraph:
    code = record["graph6"].strip() if isinstance(record["graph6"], str) else ""
    graph = graph6.decode(code).graph("")
    if not 0 < len(graph.names) <= MAX_VERTICES:
        raise InvalidInput(f"A graph has 1 to {MAX_VERTICES} vertices.")
    if "positions" not in record:
        return graph
    positions = tuple(rounded_point(x, y) for _, (x, y) in zip(graph.names, record["positions"], strict=True))
    if not all(abs(x) + abs(y) < MAX_DISTANCE_FROM_ORIGIN for x, y in positions):  # NaN fails this too.
        raise ValueError
    return replace(graph, positions=positions)

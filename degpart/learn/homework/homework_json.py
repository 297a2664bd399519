"""Write and read homework.json, which holds all that marking needs. It must open in every later release.

Version 2 adds the task `run`. The task `find` is still written as version 1, which older releases can mark.
"""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from ...core.errors import InvalidInput
from ...core.inputs import checked_p
from ...graphs.graph6 import graph6_of
from ...graphs.named import NamedGraph, rounded_point
from ...reading.formats import graph6
from ...reading.formats.json_graphs import parse_json
from ...reading.opening.archives import members
from ...reading.opening.decoding import text_of
from ...runs.run import Run
from ...runs.saved_run import check_version
from .assignment import Homework, Settings, Student, Task, checked_title, with_unique_names
from .find.task import FindTask
from .run.problem import Problem
from .run.task import RunTask
from .tables.people import Person, tidy_name
from .tables.roster import check_class_size

JSON_NAME, VERSION = "homework.json", 2
MAX_VERTICES = 100
MAX_DISTANCE_FROM_ORIGIN = 1e9


def homework_json(homework: Homework) -> str:
    """Return the text of homework.json, with one line for each student."""
    settings = homework.settings
    header = {
        "version": 1 if settings.task == "find" else VERSION,
        "level": settings.level,
        "seed": settings.seed,
    }
    optional = {"title": settings.title, "case": settings.case, "one_graph": bool(settings.for_all)}
    header |= {name: value for name, value in optional.items() if value} | {"code": settings.code}
    lines = (json.dumps(_student_record(student), ensure_ascii=False) for student in homework.students)
    opening = json.dumps(header, ensure_ascii=False).removesuffix("}")
    return opening + ', "students": [\n' + ",\n".join(lines) + "\n]}\n"


def _student_record(student: Student) -> dict[str, object]:
    record: dict[str, object] = {"name": student.name}
    if student.person.name != student.name:
        record["roster_name"] = student.person.name
    if student.person.ids:
        record["ids"] = student.person.ids
    if student.person.id_headings:
        record["id_headings"] = student.person.id_headings
    return record | _task_record(student.task)


def _task_record(task: Task) -> dict[str, object]:
    if isinstance(task, RunTask):
        graph, p, v = task.problem
        return {"run": _graph_record(graph) | {"p": p} | ({} if v is None else {"v": int(v)})}
    partition = _graph_record(task.partition.graph) | {"p": task.partition.p}
    return {"partition": partition, "neighborhood": _graph_record(task.neighborhood)}


def _graph_record(graph: NamedGraph) -> dict[str, object]:
    """Return the edges in graph6, a compact text format, and the positions if there are any."""
    code = graph6_of(graph)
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
    if str(version) != "1":
        check_version(version, "homework", VERSION)
    with _refuse_on_error("its students or settings are damaged"):
        check_class_size(len(_of_type(records, list)))
        settings = _read_settings(document)
    students = []
    for number, record in enumerate(records, 1):
        with _refuse_on_error(f"the entry of student {number} is damaged"):
            students.append(_read_student(record, settings.task))
    if document.get("one_graph") is True and isinstance(task := students[0].task, RunTask):
        settings = settings._replace(for_all=task.problem)
    people = [student.person._replace(name=student.name) for student in students]
    return Homework(with_unique_names(students, people), settings)


def _read_settings(document: Any) -> Settings:
    first = document["students"][0]
    return Settings(
        task="run" if isinstance(first, dict) and "run" in first else "find",
        level=_read_text(document.get("level", "medium")),
        seed=_of_type(document.get("seed", 0), int),
        title=checked_title(_read_text(document.get("title", ""))),
        case=_read_text(document.get("case", "")),
    )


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


def _read_text(value: Any) -> str:
    return tidy_name(_of_type(value, str))


def _read_student(record: Any, task: str) -> Student:
    name = _read_text(record["name"])
    ids = tuple(map(_read_text, _of_type(record.get("ids", []), list)))
    id_headings = tuple(map(_read_text, _of_type(record.get("id_headings", []), list)))
    if len(id_headings) != len(ids):  # IDs may have been added by hand.
        id_headings = ()
    person = Person(_read_text(record.get("roster_name", name)), ids, id_headings)
    return Student(name, person, _read_task(record, task))


def _read_task(record: Any, task: str) -> Task:
    if task == "run":
        run = record["run"]
        v = str(_of_type(run["v"], int)) if "v" in run else None
        return RunTask(Problem(_read_graph(run), checked_p(run["p"]), v).checked())
    partition = Run(_read_graph(record["partition"]), checked_p(record["partition"]["p"]))
    return FindTask(partition, _read_graph(record["neighborhood"]))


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

"""Measure how long the commands take to make and to mark the homework of a large class."""

import subprocess
import tempfile
import time
from pathlib import Path
from statistics import median

from degpart.export.results import csv_text
from degpart.learn.choice import candidates, check_conditions
from degpart.learn.homework.assignment import Student
from degpart.learn.homework.find.levels import LEVELS
from degpart.learn.homework.folder import homework_at
from degpart.learn.homework.typed.notation import format_parts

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


def _wrong_answers(student: Student) -> tuple[str, str, str]:
    """Return the student's name and two wrong answers. Those take longest, since each gets a picture."""
    names, G = student.partition.graph.names, student.neighborhood.adjacency
    z, X = next(choice for choice in candidates(G, G) if not all(check_conditions(G, choice).holds))
    return student.name, format_parts([names[:1], names[1:]]), f"{z}: {format_parts([X])}"


def large_class_times() -> TableRows:
    """Time making the homework, marking it, and marking it with a PDF of feedback, at each level."""
    for level in LEVELS:
        with tempfile.TemporaryDirectory() as name:
            folder, answers = Path(name), Path(name) / "answers.csv"
            setting = _median_seconds(
                "homework", "--students", STUDENTS, "--level", level, "-o", folder, "--overwrite"
            )
            rows = map(_wrong_answers, homework_at(folder).students)
            answers.write_bytes(csv_text([("student", "partition", "neighborhood"), *rows]).encode())
            marking = _median_seconds("grade", folder, answers)
            drawing = _median_seconds("grade", folder, answers, "-o", folder / "feedback.pdf")
            yield {
                "Level": level,
                "Set (target 30 s)": format_against_target(30, setting, "{:.1f} s"),
                "Mark (target 5 s)": format_against_target(5, marking, "{:.1f} s"),
                "Mark, and draw 600 faults": f"{drawing:.1f} s",
            }

"""homework.json has the documented shape, version 1 still opens, and a damaged file is refused."""

import json

import networkx as nx
import pytest

from degpart import InvalidInput
from degpart.learn.homework.assignment import Settings
from degpart.learn.homework.homework_json import homework_in, homework_json
from degpart.learn.homework.tables.people import Person

from ...support import edge_set
from .support import STORED_FILE, homework_of_a_class, stored_homework

MINIMAL_STUDENT = {
    "name": "Ada",
    "partition": {"graph6": "IheA@GUAo", "p": [0, 1]},
    "neighborhood": {"graph6": "EFz_"},
}


def open_homework(students, **more):
    """Read a homework.json that has these students' records and any further fields."""
    return homework_in(json.dumps({"version": 1, "students": students} | more).encode())


def test_the_file_numbers_the_vertices_as_the_sheet_does():
    homework = homework_of_a_class("easy")
    document = json.loads(homework_json(homework))
    assert document["version"] == 1
    for record, student in zip(document["students"], homework.students, strict=True):
        assert (record["name"], record["partition"]["p"]) == (student.name, [0, 1])
        for task, graph in (
            ("partition", student.task.partition.graph),
            ("neighborhood", student.task.neighborhood),
        ):
            G = nx.from_graph6_bytes(record[task]["graph6"].encode())
            assert edge_set(nx.relabel_nodes(G, str)) == edge_set(graph.G)
    assert homework_in(homework_json(homework).encode()) == homework


def test_a_stored_file_of_version_1_opens_with_all_its_fields():
    homework = stored_homework()
    stored = json.loads(STORED_FILE.read_text(encoding="utf-8"))
    assert json.loads(homework_json(homework)) == stored | {"code": homework.settings.code}
    assert homework.settings == Settings("find", "medium", 7)
    assert [student.name for student in homework.students] == [
        "Ada Lee (s1001)",
        "Ada Lee (s1002)",
        "José Núñez",
    ]
    assert homework.students[0].person == Person("Ada Lee", ("s1001", "ada@example.org"))


def test_the_required_fields_are_enough_and_equal_names_stay_apart():
    first, second = open_homework([MINIMAL_STUDENT, MINIMAL_STUDENT | {"group": 2}]).students
    assert (first.name, second.name) == ("Ada (1)", "Ada (2)")
    assert nx.is_isomorphic(first.task.partition.graph.G, nx.petersen_graph())


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"name": 3}, "student 2 is damaged"),
        ({"ids": "s1"}, "student 2 is damaged"),
        ({"partition": {"graph6": "IheA@GUAo"}}, "It lacks “p”"),
        ({"partition": {"graph6": "IheA@GUAo", "p": [-1]}}, "student 2 is damaged"),
        ({"neighborhood": {"graph6": "IheA"}}, "Graph6 for 10 vertices"),
        ({"neighborhood": {"graph6": "?"}}, "1 to 100 vertices"),
        ({"neighborhood": {"graph6": 5}}, "student 2 is damaged"),
        ({"neighborhood": {"graph6": "EFz_", "positions": [[0, 0]]}}, "student 2 is damaged"),
        ({"neighborhood": {"graph6": "EFz_", "positions": [[0, float("nan")]] * 6}}, "student 2 is damaged"),
        ({"neighborhood": None}, "student 2 is damaged"),
    ],
)
def test_a_damaged_entry_is_refused_with_its_cause(change, cause):
    with pytest.raises(InvalidInput, match=cause):
        open_homework([MINIMAL_STUDENT, MINIMAL_STUDENT | change])


def test_a_newer_version_and_files_that_are_no_homework_are_refused():
    with pytest.raises(InvalidInput, match="needs a newer degpart"):
        open_homework([MINIMAL_STUDENT], version=3)
    for data in (b"student,partition\n", b"[]", b"{}", b"", b"%PDF-1.4"):
        with pytest.raises(InvalidInput, match="not the file that was made with the sheets"):
            homework_in(data)

"""Generated tasks are as hard as their level promises, and stay the same when a student is added."""

from itertools import combinations, permutations

import networkx as nx
import pytest

from degpart import InvalidInput
from degpart.learn.homework.assignment import Homework, Settings
from degpart.learn.homework.find.levels import LEVELS, GraphSpec
from degpart.learn.homework.homework_json import homework_in, homework_json
from degpart.learn.homework.tables.people import Person
from degpart.learn.homework.task_generation import add_tasks_for, remarks_on
from degpart.picture.layouts.default import default_layout

from .support import (
    all_choices,
    broken_conditions,
    homework_for,
    homework_of_a_class,
    ignore_progress,
    is_degenerate,
    stored_homework,
)

each_level = pytest.mark.parametrize("level", LEVELS)


def graphs_of(homework):
    return [graph for student in homework.students for graph in student.task.graphs]


def assert_none_are_isomorphic(homework):
    for first, second in combinations((graph.G for graph in graphs_of(homework)), 2):
        assert not (nx.fast_could_be_isomorphic(first, second) and nx.vf2pp_is_isomorphic(first, second))


def greedy_rule_succeeds(G, p, fits):
    """Return whether each vertex, in the order of the numbers, finds a part that it `fits` into."""
    parts = [[] for _ in p]
    for v in map(str, range(len(G))):
        if not (open_parts := [part for part, p_i in zip(parts, p, strict=True) if fits(v, part, p_i)]):
            return False
        open_parts[0].append(v)
    return True


@each_level
def test_the_students_graphs_differ_but_have_the_same_degrees(level):
    assert_none_are_isomorphic(homework := homework_of_a_class(level))
    for graphs in (graphs_of(homework)[0::2], graphs_of(homework)[1::2]):
        assert len({tuple(nx.degree_histogram(graph.G)) for graph in graphs}) == 1
        assert all(nx.is_connected(graph.G) and default_layout(graph).geometry.legible for graph in graphs)


@each_level
def test_a_partition_exists_but_no_greedy_rule_finds_it_in_the_order_of_the_numbers(level):
    for student in homework_of_a_class(level).students:
        run = student.task.partition
        G = run.graph.G
        assert run.graph.delta == run.P
        assert run.verdict(run.outcome()).ok
        for p in permutations(run.p):
            assert not greedy_rule_succeeds(G, p, lambda v, part, p_i, G=G: len(set(G[v]) & set(part)) <= p_i)
            assert not greedy_rule_succeeds(G, p, lambda v, part, p_i, G=G: is_degenerate(G, [*part, v], p_i))


@pytest.mark.parametrize(("level", "least", "most"), [("easy", 30, 51), ("medium", 50, 71), ("hard", 50, 76)])
def test_the_levels_share_of_choices_fails_some_as_a_clique_and_some_as_a_cut(level, least, most):
    for student in homework_of_a_class(level).students[:10]:
        G = student.task.neighborhood.G
        broken = [broken_conditions(G, *pair) for pair in all_choices(G)]
        assert nx.is_regular(G)
        assert {"", "b", "c"} <= set(broken)
        assert least <= 100 * sum(map(bool, broken)) / len(broken) < most
        assert broken_conditions(G, "0", sorted(G["0"], key=int)[:-1])


def test_an_id_under_a_further_heading_does_not_change_the_graphs():
    assert graphs_of(homework_for([Person("Ada", ("al7",), ("NetID",))])) == graphs_of(homework_for(["Ada"]))


def test_the_lecturer_is_told_of_a_late_name_taken_for_a_known_one_and_of_a_renamed_sheet():
    before = homework_for(["Li Wei", Person("Ada", ("s1",))])
    people = [Person("Wei Li"), Person("Ada", ("s2",))]
    assert list(remarks_on(add_tasks_for(people, before, ignore_progress), before, people))[1:3] == [
        "Taken for students who have a sheet under another spelling: “Wei Li”.",
        "Hand out these sheets again, since the names on them have changed: “Ada (s1)”.",
    ]


def test_a_late_roster_may_have_ids_that_a_spreadsheet_has_changed():
    before = homework_for([Person("Ada", ("0071234",)), Person("0815", ("0815",))])
    people = [Person("Ada", ("71234.0",)), Person("815", ("815",))]
    assert add_tasks_for(people, before, ignore_progress) == before


def test_the_stored_homework_of_version_1_is_drawn_again_from_its_seed():
    stored = stored_homework()
    again = homework_for([student.person for student in stored.students], seed=7)
    assert [graph.edges for graph in graphs_of(again)] == [graph.edges for graph in graphs_of(stored)]


@pytest.mark.parametrize("task", ["run", "find"])
def test_another_title_gives_other_graphs_and_another_code(task):
    first, again, other = (homework_for(["Ada"], task=task, title=f"Week {n}") for n in (3, 3, 4))
    assert (first, first.settings.code) == (again, again.settings.code)
    assert first.settings.code != other.settings.code
    assert not {graph.edges for graph in graphs_of(first)} & {graph.edges for graph in graphs_of(other)}
    assert "give the next one another title or seed" in next(remarks_on(first, first._replace(students=[])))


def test_the_same_seed_gives_the_same_tasks_and_another_gives_others():
    first, again, other = (homework_for(["Ada", "Bo"], seed=seed) for seed in (1, 1, 2))
    assert homework_json(first) == homework_json(again)
    assert not {graph.edges for graph in graphs_of(first)} & {graph.edges for graph in graphs_of(other)}


@pytest.mark.parametrize("place", [0, 2, 4])
def test_a_late_student_anywhere_in_the_roster_changes_nobody_else(place):
    names = ["Ada", "Bo", "Cy", "Di"]
    later = homework_for([*names[:place], "Late", *names[place:]])
    assert [student for student in later.students if student.name != "Late"] == homework_for(names).students


@pytest.mark.parametrize("roster", [["Late"], ["Late", " ada  LEE", "Bo"], ["Lée, Ada", "Late"]])
def test_adding_a_student_keeps_the_stored_tasks(roster):
    before = homework_in(homework_json(homework_for(["Ada Lee", "Bo"])).encode())
    after = add_tasks_for([*map(Person, roster)], before, ignore_progress)
    assert after.students[:2] == before.students
    assert [student.name for student in after.students[2:]] == ["Late"]
    assert next(remarks_on(after, before)).startswith("Added 1 student, from sheet 3 on: “Late”.")


def test_a_late_namesake_is_distinguished_and_a_known_id_under_another_name_is_refused():
    before = homework_for([Person("Ada", ("s1",)), Person("Bo", ("s2",))])
    after = add_tasks_for([Person("Ada", ("s3",)), Person("Bo", ("s2",))], before, ignore_progress)
    assert [student.name for student in after.students] == ["Ada (s1)", "Bo", "Ada (s3)"]
    assert [student.task for student in after.students[:2]] == [student.task for student in before.students]
    with pytest.raises(InvalidInput, match="“Cy” has the ID of “Bo”"):
        add_tasks_for([Person("Cy", ("s2",))], before, ignore_progress)


def test_a_reordered_name_is_a_new_student_if_the_roster_has_the_known_name_too():
    after = add_tasks_for([Person("Wei Li"), Person("Li Wei")], homework_for(["Li Wei"]), ignore_progress)
    assert [student.name for student in after.students] == ["Li Wei", "Wei Li"]


def test_a_late_student_gets_no_graph_that_a_stored_one_has():
    (student,) = homework_for(["Late"]).students
    holder = student._replace(name="Early", person=Person("Early"))
    assert_none_are_isomorphic(
        add_tasks_for([student.person], Homework([holder], Settings()), ignore_progress)
    )


def test_a_level_that_runs_out_of_graphs_gives_larger_ones(monkeypatch):
    few = LEVELS["medium"]._replace(neighborhood=GraphSpec(10, 3, 5, range(30, 91)))
    monkeypatch.setitem(LEVELS, "medium", few)
    homework = homework_for(map(str, range(16)))
    sizes = [len(student.task.neighborhood.names) for student in homework.students]
    assert (sizes[0], sizes[-1]) == (10, 12)
    assert_none_are_isomorphic(homework)
    remark = f"so {sum(size > 10 for size in sizes)} students got a larger one."
    assert next(remarks_on(homework, homework._replace(students=[]))).endswith(remark)


def test_namesakes_get_names_and_tasks_of_their_own():
    homework = homework_for(["Ada Lee", "ada  lee", "Ada Lee (1)"])
    assert [student.name for student in homework.students] == [
        "Ada Lee (1) (1)",
        "ada  lee (2)",
        "Ada Lee (1)",
    ]
    assert_none_are_isomorphic(homework)


def test_a_class_of_more_than_1000_students_is_refused():
    with pytest.raises(InvalidInput, match="1 to 1,000 students, and these are 1,001"):
        homework_for(map(str, range(1001)))

"""A right answer gets its mark, a wrong one its reason, and a doubtful one is listed for the lecturer."""

import csv
import io
import random
import re
from collections import Counter

import networkx as nx
import pytest

from degpart import InvalidInput
from degpart.graphs.named import NamedGraph
from degpart.learn.choice import Choice
from degpart.learn.homework.find.judging import judge_choice, judge_parts
from degpart.learn.homework.find.levels import LEVELS
from degpart.learn.homework.typed.notation import parse_parts
from degpart.runs.run import Run

from .support import (
    all_choices,
    as_csv,
    as_workbook,
    broken_conditions,
    homework_for,
    homework_of_a_class,
    is_degenerate,
    mark_table,
    points,
    right_answers,
    stored_homework,
)

HEADINGS = ("student", "partition", "neighborhood")
ADA, OTHER_ADA, JOSE = map(right_answers, stored_homework().students)
PRISM = NamedGraph.of("", nx.circular_ladder_graph(3))


def assert_names_a_cycle_within_a_part(sentence, G, parts):
    found = re.match(r"(.*) form a cycle in A(.)", sentence)
    cycle = found[1].split(", ")
    assert nx.is_path(G, [*cycle, cycle[0]])
    assert set(cycle) <= set(parts["₁₂".index(found[2])])


@pytest.mark.parametrize("level", LEVELS)
def test_a_partition_gets_its_mark_exactly_if_networkx_agrees(level):
    rng, seen = random.Random(1), Counter()
    for student in homework_of_a_class(level).students:
        run = student.task.partition
        parts = [set(part) for part in run.outcome().parts]
        for v in rng.choices(run.graph.names, k=12):
            moved = [sorted(part ^ {v}) for part in parts]
            is_right = all(is_degenerate(run.graph.G, *pair) for pair in zip(moved, run.p, strict=True))
            judgment = judge_parts(run, moved)
            assert judgment.is_right == is_right
            parts = [*map(set, moved)] if is_right else parts
            seen[is_right] += 1
            if "form a cycle" in judgment.sentence:
                assert_names_a_cycle_within_a_part(judgment.sentence, run.graph.G, moved)
                seen["cycle"] += 1
    assert min(seen[kind] for kind in (True, False, "cycle")) > 10


@pytest.mark.parametrize("level", LEVELS)
def test_each_choice_of_z_and_X_gets_the_verdict_and_the_reason_of_networkx(level):
    for student in homework_of_a_class(level).students[:4]:
        G = student.task.neighborhood.G
        for z, X in all_choices(G):
            judgment, broken = (
                judge_choice(student.task.neighborhood, Choice(z, X)),
                broken_conditions(G, z, X),
            )
            assert judgment.is_right == (not broken)
            assert {"": "Right", "b": "clique", "c": "no path"}[broken[:1]] in judgment.sentence


@pytest.mark.parametrize(
    ("answer", "p", "sentence"),
    [
        ("0 4 | 1 2 3 5", (0, 1), "Right: A₁ is an independent set and A₂ is a forest."),
        ("3 | 0 1 2 4 5", (0, 1), "0, 1, 2 form a cycle in A₂."),
        ("0 3 | 1 2 4 5", (0, 1), "0 and 3 are adjacent, and both are in A₁."),
        ("0 4 | 1 2", (0, 1), "3, 5 are in no part."),
        ("0 4 | 0 1 2 3 5", (0, 1), "0 is in more than one part."),
        ("1 5 | 2 3 4 6", (0, 1), "The graph has no vertex 6: its numbers are 0 to 5."),
        ("0 4 | 1 5 | 2 3", (0, 1), "There are 3 parts, but p allows only 2."),
        ("| 0 1 2 3 4 5", (0, 2), "Each of 0, 1, 2, 3, 4, 5 has at least 3 neighbors among them, all in A₂."),
    ],
)
def test_the_sentence_on_a_partition_says_why_it_is_right_or_wrong(answer, p, sentence):
    assert judge_parts(Run(PRISM, p), parse_parts(answer, p)).sentence == sentence


@pytest.mark.parametrize(
    ("z", "X", "sentence"),
    [
        ("0", "21", "1, 2 are adjacent, so X is a clique."),
        ("0", "14", "4 is not a neighbor of z = 0."),
        ("0", "01", "0 is not a neighbor of z = 0."),
        ("0", "123", "X has 3 vertices, but needs Δ − 1 = 2."),
        ("9", "12", "The graph has no vertex 9: its numbers are 0 to 5."),
    ],
)
def test_the_sentence_on_a_wrong_neighborhood_names_its_fault(z, X, sentence):
    assert judge_choice(PRISM, Choice(z, tuple(X)))[:2] == (False, sentence)


ROWS = [("ada  LEE (S1001)", *ADA), ("Ada Lee(s1002)", *OTHER_ADA), ("JOSÉ NU\u0301ÑEZ ", *JOSE)]
ON_TWO_LINES = [(name, parts.replace(" | ", "\n"), choice) for name, parts, choice in ROWS]
FORM = ("ID", "Email", "Name", "Your partition (A1 | A2)", "Special neighbourhood")


@pytest.mark.parametrize(
    "data",
    [
        [HEADINGS, *ROWS],
        [HEADINGS, *ON_TWO_LINES],
        [[heading.upper() for heading in HEADINGS[::-1]], *(row[::-1] for row in reversed(ROWS))],
        as_csv([("Homework 3",), (), HEADINGS, *ROWS], ";", "utf-16"),
        as_workbook([HEADINGS, *ON_TWO_LINES]),
        [
            FORM,
            (1, "ADA@example.org", "Ada Lee", *ADA),
            (2, "a.lee@example.org", "Ada Lee", *OTHER_ADA),
            (3, "", "José Núñez", *JOSE),
        ],
        [
            ("Last name", "First name", "ID number", "Question 1", "Response 1", "Question 2", "Response 2"),
            ("Lee", "Ada", "s1001", "…", ADA[0], "…", ADA[1]),
            ("Lee", "Ada", "s1002", "…", OTHER_ADA[0], "…", OTHER_ADA[1]),
            ("Núñez", "José", "", "…", JOSE[0], "…", JOSE[1]),
            ("Overall average",),
        ],
        [
            ("Email", "Name", "What is your name?", "Task 1", "Task 2"),
            *(("anonymous", "", *row) for row in ROWS),
        ],
    ],
    ids=range(8),
)
def test_each_form_of_the_table_gives_full_marks_and_no_remark(data):
    marks = mark_table(data)
    assert (points(marks), marks.remarks) == ([(1, 1)] * 3, [])


def test_the_lecturer_can_name_the_columns_and_a_wrong_heading_is_refused():
    data = [("Wer", "B", "A"), *((name, choice, parts) for name, parts, choice in ROWS)]
    assert points(mark_table(data, student="wer", partition="A", neighborhood="B")) == [(1, 1)] * 3
    for chosen, cause in (
        ({}, "No column is headed “student”"),
        ({"student": "Wer"}, "No column is headed “partition”. The headings are “Wer”, “B”, “A”"),
        ({"student": "Wer", "partition": "C"}, "There is no column “C”"),
        ({"student": "Wer", "partition": "A", "neighborhood": "A"}, "a column of their own"),
    ):
        with pytest.raises(InvalidInput, match=cause):
            mark_table(data, **chosen)


@pytest.mark.parametrize(
    ("rows", "expected", "remark"),
    [
        ([], (None, None), "“José Núñez”: No answer was handed in."),
        ([("José Núñez", JOSE[0], "-")], (1, None), "row 4, neighborhood: No answer was handed in."),
        ([("José Núñez", "photo", JOSE[1])], (None, 1), "partition: Not marked: “photo” was not understood"),
        ([("José Núñez", *JOSE), ("josé núñez", JOSE[0])], (None, None), "1 and 1; row 5 gets 1 and no mark"),
        ([("José Nuñes", *JOSE)], (None, None), "“José Nuñes” is not in this class. Is it “José Núñez”?"),
        ([("", *JOSE)], (None, None), "Row 4 was not marked: there is no name."),
        ([("José Núñez", "0", "3 | 1", "2", JOSE[1])], (None, None), "row 4 has more cells"),
        ([("Nunez, Jose", *JOSE)], (1, 1), "Row 4, “Nunez, Jose”, was taken to be “José Núñez”."),
        ([("José Núñez", JOSE[0] + " " + JOSE[0].split()[0], JOSE[1])], (0, 1), "more than one part"),
        ([("José Núñez", JOSE[0], JOSE[1].rpartition(" ")[0])], (1, 0), "Marked as wrong. X has 1 vertex"),
        ([("s1003", *JOSE)], (1, 1), None),
        ([("#3", *JOSE)], (1, 1), "Row 4, “#3”, was taken to be “José Núñez”."),
        ([("José Núñez", " | ".join(JOSE[0].split(" | ")[::-1]), JOSE[1])], (0, 1), "In another order"),
    ],
)
def test_a_doubtful_row_or_answer_is_listed_for_the_lecturer(rows, expected, remark):
    marks = mark_table([HEADINGS, *ROWS[:2], *rows])
    assert points(marks) == [(1, 1), (1, 1), expected]
    assert any(remark in line for line in marks.remarks) if remark else not marks.remarks


def test_a_name_that_two_students_share_marks_neither_of_them():
    marks = mark_table([HEADINGS, ("Ada Lee", *OTHER_ADA), ROWS[2]])
    assert points(marks) == [(None, None), (None, None), (1, 1)]
    assert marks.remarks[0].endswith("“Ada Lee” may be “Ada Lee (s1001)” or “Ada Lee (s1002)”.")
    assert "No answer" not in marks.csv()


def test_a_name_and_an_id_of_different_students_mark_neither_of_them():
    assert set(points(mark_table([("ID number", *HEADINGS), ("s1001", "José Núñez", *JOSE)]))) == {
        (None, None)
    }


def test_no_cell_in_the_csv_of_marks_is_a_formula():
    homework = homework_for(names := ["=1+1", "@Bo", '+"Cy", -Di'])
    marks = mark_table([HEADINGS, *((name, "=HYPERLINK(1)", "-1") for name in names)], homework)
    top, *rows = csv.reader(io.StringIO(marks.csv().removeprefix("\ufeff")))
    assert top == [*HEADINGS, "partition_feedback", "neighborhood_feedback", "total"]
    assert [row[:3] for row in rows] == [[f"'{name}", "", ""] for name in names]
    assert all(cell.startswith("Not marked") for row in rows for cell in row[3:5])

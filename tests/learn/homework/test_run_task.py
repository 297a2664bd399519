"""The graphs of the task `run` are what its levels and cases promise, and its pages hold what they should."""

import io
import json
import re
import zipfile

import networkx as nx
import pytest

from degpart import InvalidInput
from degpart.graphs.gallery import GALLERY
from degpart.graphs.named import NamedGraph
from degpart.learn.homework import printing
from degpart.learn.homework.homework_json import homework_in, homework_json
from degpart.learn.homework.run.judging import STAGES
from degpart.learn.homework.run.levels import CASES, own_problem, renumbering_notice
from degpart.learn.homework.tables.people import Person
from degpart.learn.homework.task_generation import add_tasks_for

from .support import (
    homework_for,
    homework_of_a_class,
    ignore_progress,
    mark_table,
    page_texts,
    points,
    right_answers,
)
from .test_printing import assert_within_the_margins, ringed_vertices
from .test_run_marking import CUBE, ON_THE_CUBE
from .test_task_generation import assert_none_are_isomorphic
from .written_runs import layers_from, legal_choices, starts


def is_quasi_clique(G, H):
    return len(H) < len(G) and len(H) == len(G[H[0]]) + 2


def cubic_with_end_blocks(*sizes):
    """Return a cubic graph of two end-blocks and a bridge. One of 5 vertices is the quasi-clique."""
    G = nx.Graph([("a", "b")])
    for v, size in zip("ab", sizes, strict=True):
        block = nx.relabel_nodes(nx.circulant_graph(size - 1, [1, size // 2]), lambda u, v=v: f"{v}{u}")
        block.remove_edge(f"{v}0", f"{v}1")
        G.add_edges_from([*block.edges, (v, f"{v}0"), (v, f"{v}1")])
    return NamedGraph.of("", G)


@pytest.mark.parametrize(
    ("level", "delta", "p"), [("easy", 3, [0, 1]), ("medium", 3, [0, 1]), ("hard", 4, [1, 1])]
)
def test_a_levels_graphs_are_regular_and_different_and_have_no_quasi_clique(level, delta, p):
    homework = homework_of_a_class(level, task="run")
    assert_none_are_isomorphic(homework)
    with_a_cut_vertex = set()
    for record in json.loads(homework_json(homework))["students"]:
        G = nx.from_graph6_bytes(record["run"]["graph6"].encode())
        assert ({degree for _, degree in G.degree}, record["run"]["p"], nx.is_connected(G)) == (
            {delta},
            p,
            True,
        )
        assert not any(is_quasi_clique(G, H) for _, H in starts(G))
        with_a_cut_vertex.add(not nx.is_biconnected(G))
    assert with_a_cut_vertex == ({False} if level == "easy" else {False, True})
    assert homework_in(homework_json(homework).encode()) == homework


@pytest.mark.parametrize("level", ["easy", "medium", "hard"])
@pytest.mark.parametrize("case", CASES)
def test_the_v_on_the_sheet_leads_to_the_case(level, case):
    homework = homework_of_a_class(level, 4, task="run", case=case)
    texts = page_texts(printing.sheets(homework, ignore_progress).pdf)
    for student, text in zip(homework.students, texts, strict=True):
        G = student.task.problem.graph.G
        (named,) = re.findall(r"Take v = (\d+)", text)
        assert {legal_choices(G, layers_from(G, v, H))[0] for v, H in starts(G) if v == named} == {case}
    assert homework_in(homework_json(homework).encode()) == homework


def test_the_lecturers_graph_is_numbered_from_0_and_late_students_get_it_too():
    graph = NamedGraph.of("", nx.relabel_nodes(nx.petersen_graph(), lambda v: 10 - v))
    before = homework_for(["Ada", "Bo"], task="run", for_all=own_problem(graph, None, ""))
    after = add_tasks_for([Person("Cy")], homework_in(homework_json(before).encode()), ignore_progress)
    (task,) = {student.task for student in after.students}
    assert nx.utils.edges_equal(
        nx.relabel_nodes(task.problem.graph.G, lambda v: str(int(v) + 1)).edges, graph.G.edges
    )
    assert after.settings.code == before.settings.code
    assert renumbering_notice(graph).startswith("The sheet numbers the vertices from 0: “1” is 0, “2” is 1,")
    assert renumbering_notice(NamedGraph.of("", nx.Graph([("v10", "v2")]))).endswith("“v10” is 1.")
    assert not renumbering_notice(task.problem.graph)


def test_the_sheet_rules_out_a_quasi_clique_of_the_lecturers_graph():
    graph = cubic_with_end_blocks(5, 7)
    (student,) = homework_for(["Ada"], task="run", for_all=own_problem(graph, (1, 0), "")).students
    assert student.task.problem.p == (0, 1)
    assert "other than the quasi-clique" in student.task.sheet()[1].answer_prompt
    G = student.task.problem.graph.G
    for v, H in starts(G):
        assert student.task.mark([f"{v}: {' '.join(H)}", "", "", "", ""])[0].points == (len(H) == 7)


@pytest.mark.parametrize(
    ("G", "p", "case", "cause"),
    [
        (nx.path_graph(5), None, "", "connected, regular of degree 3 or more, and not complete"),
        (nx.complete_graph(5), None, "", "not complete"),
        (nx.empty_graph(0), None, "", "not complete"),
        (
            nx.circular_ladder_graph(21),
            None,
            "",
            "room for 40 vertices and 80 edges. This graph has 42 and 63",
        ),
        (nx.petersen_graph(), (0, 0, 0), "", "two bounds that add up to Δ − 2 = 1"),
        (nx.petersen_graph(), None, "k2_clique", "no v leads to the case k2_clique. Choose k1_non_edge."),
        (cubic_with_end_blocks(5, 5).G, None, "", "Each end-block is the quasi-clique"),
    ],
)
def test_a_graph_that_does_not_suit_the_task_is_refused_with_the_cause(G, p, case, cause):
    with pytest.raises(InvalidInput, match=cause):
        own_problem(NamedGraph.of("", G), p, case)


@pytest.mark.parametrize(
    ("change", "cause"),
    [({"p": [1, 1]}, "add up to"), ({"v": 10}, "10 cannot be v"), ({"graph6": "DhC"}, "regular")],
)
def test_a_damaged_run_is_refused(change, cause):
    students = [{"name": "Ada", "run": {"graph6": "IheA@GUAo", "p": [0, 1]} | change}]
    with pytest.raises(InvalidInput, match=f"student 1 is damaged.*{cause}"):
        homework_in(json.dumps({"version": 2, "students": students}).encode())


LARGEST = [nx.circular_ladder_graph(20), nx.circulant_graph(40, [1, 7]), nx.circulant_graph(16, range(1, 6))]


@pytest.mark.parametrize(
    "graph",
    ["medium", "hard", GALLERY["petersen"].graph, *(NamedGraph.of("", G) for G in LARGEST)],
    ids=range(6),
)
def test_each_page_fits_and_has_the_title_and_the_keys_run_gets_five_points(graph):
    settings = {"level": graph} if isinstance(graph, str) else {"for_all": own_problem(graph, None, "")}
    homework = homework_for(["Ada", "Bo"], task="run", title="Week <3>", **settings)
    sheets, key = printing.sheets(homework, ignore_progress), printing.key(homework, ignore_progress)
    rows = [
        (student.name, *re.findall(r"[1-5]\. [A-Z][a-z-]+: ((?:all|[\d |:])+)", text))
        for student, text in zip(homework.students, page_texts(key.pdf), strict=True)
    ]
    assert points(mark_table([("student", *STAGES), *rows], homework)) == [(1,) * 5] * 2
    wrong = [(name, "0: 1 2", *answers) for name, _, *answers in rows]
    feedback = printing.feedback(
        mark_table([("student", *STAGES), *wrong], homework), ignore_progress, singly=False
    )
    for pdf in (sheets.pdf, key.pdf, feedback.pdf):
        assert [f"Week <3> · Code {homework.settings.code}" in text for text in page_texts(pdf)] == [
            True,
            True,
        ]
        assert_within_the_margins(pdf)
    assert all(words in page_texts(sheets.pdf)[0] for words in ("0: all", "0 | 1 6 7 | 2 5", "Your working"))
    assert "L₀ L₁ L₂" in page_texts(key.pdf)[0]


def test_the_feedback_draws_only_the_first_wrong_stage_and_rings_its_fault():
    answers = [*ON_THE_CUBE[:3], "0 1 2 4 6 7", "0 1 2 3 | 4 5 6 7"]
    sections = CUBE.feedback(CUBE.mark(answers))
    assert [bool(section.figure) for section in sections] == [False, False, False, True, False]
    assert ringed_vertices(sections[3], CUBE.problem.graph) == {"1"}


def test_each_students_pdf_holds_only_their_page_under_a_safe_name():
    names = ["Ada Lee", "../..\\Bo: <x>?", "Ada Lee"]
    homework = homework_for(names, task="run")
    rows = [(student.name, *right_answers(student)) for student in homework.students]
    marks = mark_table([("student", *STAGES), *rows], homework)
    for kind, printout in (
        ("sheet", printing.sheets(homework, ignore_progress)),
        ("feedback", printing.feedback(marks, ignore_progress, singly=True)),
    ):
        archive = zipfile.ZipFile(io.BytesIO(printout.singly))
        stems = ["001 Ada Lee (1)", "002 Bo x", "003 Ada Lee (2)"]
        assert archive.namelist() == [f"{stem} - {kind} {homework.settings.code}.pdf" for stem in stems]
        assert [page_texts(archive.read(name)) for name in archive.namelist()] == [
            [text] for text in page_texts(printout.pdf)
        ]
    assert "Total: 5 of 5" in page_texts(printout.pdf)[0]

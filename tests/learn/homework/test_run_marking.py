"""Each legal run gets 5 points, one slip costs one point, and guessing earns little."""

from collections import Counter
from itertools import pairwise
from random import Random

import networkx as nx
import pytest

from degpart.graphs.named import NamedGraph
from degpart.learn.homework.run.levels import own_problem
from degpart.learn.homework.run.problem import Problem
from degpart.learn.homework.run.task import RunTask

from .support import all_choices, homework_of_a_class, is_degenerate, right_answers
from .written_runs import is_clique, layers_from, legal_choices, order_towards, random_run, starts, typed

each_level = pytest.mark.parametrize("level", ["medium", "hard"])


def problems(level):
    """Yield each task of a class with its graph, its bound for A, and a random generator."""
    rng = Random(1)
    for student in homework_of_a_class(level, task="run").students:
        yield student.task, student.task.problem.graph.G, student.task.problem.p[0], rng


def points_for(task, run):
    return tuple(mark.points for mark in task.mark(typed(run)))


@each_level
def test_every_legal_run_gets_five_points_and_its_partition_is_valid(level):
    cases = set()
    for task, G, p_a, rng in problems(level):
        for start in starts(G):
            run = random_run(G, p_a, rng, start)
            cases.add(legal_choices(G, run["layers"])[0])
            assert points_for(task, run) == (1, 1, 1, 1, 1)
            assert all(map(is_degenerate, [G, G], run["parts"], task.problem.p))
    assert len(cases) >= 4


@each_level
def test_after_right_layers_exactly_the_choices_of_algorithm_4_earn_the_point(level):
    for task, G, p_a, rng in list(problems(level))[:8]:
        run = random_run(G, p_a, rng)
        legal = legal_choices(G, run["layers"])[1]
        for z, X in all_choices(G):
            choice = z, sorted(X)
            further = random_run(G, p_a, rng, run["start"], choice=choice)
            assert points_for(task, further) == (1, 1, choice in legal, 1, 1)


@each_level
def test_a_wrong_end_block_costs_one_point_whether_it_is_carried_on_or_not(level):
    for task, G, p_a, rng in problems(level):
        run = random_run(G, p_a, rng)
        v, H = run["start"]
        smaller = [u for u in H if u != run["layers"][-1][0]]
        wrong_starts = [(v, smaller)]
        if len(H) < len(G):
            wrong_starts += [(v, sorted(G)), (run["layers"][1][0], H)]
        for start in wrong_starts:
            assert points_for(task, run | {"start": start}) == (0, 1, 1, 1, 1)
            if legal_choices(G, layers_from(G, *start))[1]:
                assert points_for(task, random_run(G, p_a, rng, start)) == (0, 1, 1, 1, 1)


@each_level
def test_wrong_layers_cost_one_point_whether_they_are_carried_on_or_not(level):
    carried_on = 0
    for task, G, p_a, rng in problems(level):
        run = random_run(G, p_a, rng)
        *first, before, last = run["layers"]
        moved = [*first, before[1:], [before[0], *last]]
        for layers in (
            [*first, before],
            [*first, before + last],
            moved,
            [*first, before, [*last, before[0]]],
        ):
            assert points_for(task, run | {"layers": layers}) == (1, 0, 1, 1, 1)
            if all(set(G[u]) & set(layers[-2]) for u in layers[-1]) and legal_choices(G, layers)[1]:
                assert points_for(task, random_run(G, p_a, rng, run["start"], layers)) == (1, 0, 1, 1, 1)
                carried_on += 1
    assert carried_on > 24


@each_level
def test_a_mistyped_or_missing_answer_before_the_order_costs_one_point(level):
    for task, G, p_a, rng in problems(level):
        right = typed(random_run(G, p_a, rng))
        for stage in range(3):
            for answer, mark in (
                (right[stage] + " 77", 0),
                (right[stage].rpartition(" ")[0] + " 66", 0),
                ("", None),
                ("see photo", None),
            ):
                marks = task.mark([*right[:stage], answer, *right[stage + 1 :]])
                assert [own.points for own in marks] == [mark if i == stage else 1 for i in range(5)]


@each_level
def test_an_order_earns_its_point_exactly_if_all_but_z_have_a_later_neighbor(level):
    seen = Counter()
    for task, G, p_a, rng in problems(level):
        run = random_run(G, p_a, rng)
        for _ in range(10):
            order = list(run["order"])
            order.insert(rng.randrange(len(order)), order.pop(rng.randrange(len(order))))
            has_later = all(set(G[u]) & set(order[i:]) for i, u in enumerate(order[:-1]))
            is_right = has_later and order[-1] == run["choice"][0]
            further = random_run(G, p_a, rng, run["start"], choice=run["choice"], order=order)
            assert points_for(task, further) == (1, 1, 1, is_right, 1)
            seen[is_right] += 1
    assert min(seen[True], seen[False]) > 20


@each_level
def test_an_order_with_a_vertex_left_out_repeated_or_from_x_costs_one_point(level):
    for task, G, p_a, rng in problems(level):
        run = random_run(G, p_a, rng)
        order, i = run["order"], rng.randrange(len(run["order"]) - 2)
        left_out = order[:i] + order[i + 1 :]
        mistyped = [*order[:i], order[-2], *order[i + 1 :]]
        for slip in (left_out, mistyped, [order[i], *order], [*run["choice"][1], *order]):
            assert points_for(task, run | {"order": slip}) == (1, 1, 1, 0, 1)


@each_level
def test_only_the_partition_of_the_students_own_order_earns_the_point(level):
    valid_others = 0
    for task, G, p_a, rng in problems(level):
        run = random_run(G, p_a, rng)
        other = random_run(G, p_a, rng, run["start"], choice=run["choice"])["parts"]
        valid_others += other != run["parts"]
        assert points_for(task, run | {"parts": other}) == (1, 1, 1, 1, other == run["parts"])
        for u in G:
            moved = [sorted(set(part) ^ {u}) for part in run["parts"]]
            assert points_for(task, run | {"parts": moved}) == (1, 1, 1, 1, 0)
    assert valid_others > 12


@each_level
def test_a_partition_alone_earns_nothing_and_guessing_less_than_two_points(level):
    totals = []
    for task, G, p_a, rng in problems(level):
        run = random_run(G, p_a, rng)
        assert [mark.points for mark in task.mark(["", "", "", "", typed(run)[4]])] == [None] * 4 + [0]
        for _ in range(5):
            v, *others = shuffled = rng.sample(sorted(G), len(G))
            z, X = rng.choice(all_choices(G))
            layers = [[v], *(others[i:j] for i, j in pairwise([0, 3, 9, 17]))]
            order = [*(u for u in shuffled if u not in (z, *X)), z]
            guess = {"start": (v, ["all"]), "layers": layers, "choice": (z, X), "order": order}
            totals.append(sum(points_for(task, run | guess)))
    assert sum(totals) < 2 * len(totals)


@each_level
def test_nothing_follows_from_an_h_or_layers_of_just_an_edge(level):
    for task, G, _, _ in problems(level):
        u, w = next(
            edge for edge in G.edges if not nx.has_bridges(G) or set(edge) not in map(set, nx.bridges(G))
        )
        choice = f"{w}: {' '.join(set(G[w]) - {u})}"
        on_its_own = task.mark([f"{u}: all", "", choice, "", ""])[2].points
        assert [mark.points for mark in task.mark([f"{u}: {u} {w}", f"{u} | {w}", "", "", ""])[:2]] == [0, 0]
        assert task.mark([f"{u}: all", f"{u} | {w}", choice, "", ""])[2].points == on_its_own


def test_the_partition_gets_no_mark_if_its_order_is_not_understood():
    marks = CUBE.mark([*ON_THE_CUBE[:3], "3 5 | 1 0 2 4 6 7", ON_THE_CUBE[4]])
    assert [mark.points for mark in marks] == [1, 1, 1, None, None]


def test_each_answer_may_start_with_its_number():
    assert all(mark.points for mark in CUBE.mark([f"{i}. {text}" for i, text in enumerate(ON_THE_CUBE, 1)]))


def test_the_sentence_on_a_clique_case_says_why_z_is_no_candidate():
    (student,) = homework_of_a_class("medium", 1, task="run", case="k2_clique").students
    sentence = student.task.mark(right_answers(student))[2].sentence
    assert "its other neighbors form a clique. So z is a candidate’s neighbor in" in sentence


def test_a_takes_its_share_of_x_with_a_non_edge_and_b_the_rest():
    task = RunTask(own_problem(NamedGraph.of("", nx.circulant_graph(11, [1, 2])), (0, 2), ""))
    G, rng = task.problem.graph.G, Random(1)
    run = random_run(G, 0, rng)
    z, X = run["choice"]
    outcomes = set()
    for in_b in [*X, None]:
        share = [x for x in X if x != in_b]
        A = list(share)
        A += (u for u in run["order"] if not set(G[u]) & set(A))
        is_right = len(share) == 2 and not is_clique(G, share)
        assert points_for(task, run | {"parts": [A, sorted(set(G) - set(A))]}) == (1, 1, 1, 1, is_right)
        outcomes.add(is_right)
    assert outcomes == {True, False}
    assert order_towards(G, z, X, rng)[-1] == z


def test_another_v_than_the_sheet_names_costs_one_point():
    task = RunTask(Problem(NamedGraph.of("", nx.petersen_graph()), (0, 1), v="3"))
    G = task.problem.graph.G
    for v, expected in (("3", 1), ("4", 0)):
        assert points_for(task, random_run(G, 0, Random(1), (v, sorted(G)))) == (expected, 1, 1, 1, 1)


CUBE = RunTask(Problem(NamedGraph.of("", nx.convert_node_labels_to_integers(nx.hypercube_graph(3))), (0, 1)))
ON_THE_CUBE = ["0: all", "0 | 1 2 4 | 3 5 6 | 7", "7: 3 5", "1 0 2 4 6 7", "0 3 5 6 | 1 2 4 7"]


@pytest.mark.parametrize(
    ("stage", "answer", "sentence", "may_be_a_slip"),
    [
        (0, "0: 0 1 2 3 4 5", "A block is as large as possible: add 6 and 7.", False),
        (0, "9: all", "The graph has no vertex 9: its numbers are 0 to 7.", True),
        (1, "1 2 4 | 3 5 6 | 7", "The first layer, L₀, holds just v = 0.", True),
        (1, "0 | 1 2 | 4 3 5 6 | 7", "In L₁, 4 is missing: it is adjacent to 0 in L₀.", False),
        (1, "0 | 1 2 4 | 3 5 6", "7 is missing, in a further layer L₃.", True),
        (2, "7: 3", "X has 1 vertex, but needs Δ − 1 = 2.", True),
        (
            2,
            "3: 1 2",
            "and 3 is none. In L₃, the least number of neighbors in L₂ is k = 3. With so few, 7 is the",
            False,
        ),
        (3, "0 1 2 4 6 7", "1 has no later neighbor.", False),
        (3, "1 0 2 4 7 6", "The order must end with z = 7.", False),
        (4, "1 2 4 7 | 0 3 5 6", "These are the right parts, but A comes first.", True),
        (
            4,
            "3 5 6 | 0 1 2 4 7",
            "When 0 is placed, it has 0 neighbors in A, whose bound is 0. So it must join A.",
            False,
        ),
    ],
)
def test_the_sentence_on_a_wrong_stage_names_its_fault(stage, answer, sentence, may_be_a_slip):
    assert all(mark.points for mark in CUBE.mark(ON_THE_CUBE))
    mark = CUBE.mark([*ON_THE_CUBE[:stage], answer, *ON_THE_CUBE[stage + 1 :]])[stage]
    assert sentence in mark.sentence
    assert (mark.points, mark.judgment.may_be_a_slip) == (0, may_be_a_slip)


@pytest.mark.parametrize(
    ("stage", "answer"),
    [
        *(
            (0, text)
            for text in (
                "0:ALL",
                "v = 0, H = G",
                "v=0; H = {0,1,2,3,4,5,6,7}",
                "0: 1 2 3 4 5 6 7",
                "End-block: 0: the whole graph",
                "(0, V(G))",
                "H = G, v = 0",
            )
        ),
        *(
            (1, text)
            for text in (
                "0\n4 2 1\n3 5 6\n7",
                "{0}, {1,2,4}, {3,5,6}, {7}",
                "L_0 = {0}, L_1 = {1,2,4}, L_2 = {3,5,6}, L_3 = {7}",
                "Layers: 0; 1,2,4; 3,5,6; 7",
                "0, 1 2 4, 3 5 6, 7",
                "|0|1 2 4|3 5 6|7|",
                "L0={0}, L1={1,2,4}, L2={3,5,6}, L3={7}, L4={}",
            )
        ),
        *(
            (3, text)
            for text in (
                "(1, 0, 2, 4, 6, 7)",
                "1 → 0 → 2 → 4 → 6 → 7",
                "Order: 1,0,2,4,6, z = 7",
                "1 0 2 4 6 7 (z)",
                "1-0-2-4-6-7",
                "1 - 0 - 2 - 4 - 6 - 7",
                "1 < 0 < 2 < 4 < 6 < 7",
                "1->0->2->4->6->7",
            )
        ),
        (4, "B = {1, 2, 4, 7}, A = {0, 3, 5, 6}"),
    ],
)
def test_other_ways_to_type_a_right_answer_earn_the_point(stage, answer):
    assert all(mark.points for mark in CUBE.mark([*ON_THE_CUBE[:stage], answer, *ON_THE_CUBE[stage + 1 :]]))


@pytest.mark.parametrize(
    ("stage", "answer"),
    [
        (0, "all"),
        (0, "0 1 2 3 4 5 6 7"),
        (1, "0 1 2 4 3 5 6 7"),
        (1, "L1 = 1 2 4, L0 = 0"),
        (1, "L0 = {}"),
        (3, "1 0 2 | 4 6 7"),
        (3, "0-2 4 6 7"),
        (3, "7: 3 5"),
        (3, "7"),
    ],
)
def test_an_answer_that_could_mean_something_else_gets_no_mark(stage, answer):
    mark = CUBE.mark([*ON_THE_CUBE[:stage], answer, *ON_THE_CUBE[stage + 1 :]])[stage]
    assert mark.points is None
    assert "was not understood, since" in mark.sentence


def test_any_numbers_in_the_right_forms_get_marks_and_a_page_of_feedback():
    rng = Random(1)
    tasks = [task for task, *_ in problems("medium")][:4]

    def numbers():
        return " ".join(str(rng.randrange(20)) for _ in range(rng.choice([1, 2, 2, 3, 8, 17])))

    for _ in range(150):
        answers = [
            f"{rng.randrange(19)}: {numbers()}",
            " | ".join(numbers() for _ in range(rng.randint(2, 4))),
            f"{rng.randrange(19)}: {numbers()}",
            f"{numbers()} 3",
            f"{numbers()} | {numbers()}",
        ]
        blanks = rng.randrange(5)  # so that each stage is sometimes the first wrong one
        task = rng.choice(tasks)
        marks = task.mark([""] * blanks + answers[blanks:])
        assert all(mark.judgment for mark in marks[blanks:])
        assert sum(bool(section.figure) for section in task.feedback(marks)) == any(
            mark.points == 0 for mark in marks
        )

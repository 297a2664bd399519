"""`decide` against brute force and known values, and within its limits."""

import pickle
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from functools import cache, partial
from itertools import combinations

import networkx as nx
import psutil
import pytest

import degpart
from degpart.core.inputs import checked_graph
from degpart.exact import seats, solver, worker
from degpart.exact.clock import Clock, GaveUp
from degpart.exact.decision import settle
from degpart.exact.density import most_edges
from degpart.explore.frontier import Frontier
from degpart.graphs.gallery import GALLERY
from degpart.graphs.named import NamedGraph
from degpart.runs.run import Run
from degpart.story.build import storyboard_of
from degpart.story.reasons import why_unknown
from degpart.story.text import plain
from degpart.ui.session import jobs

from ..known_answers import HARD, KNOWN, queens
from ..picture.test_geometry import assert_teaches
from ..support import assert_certified, tight_ps

SMALL = [G for G in nx.graph_atlas_g() if len(G) <= 6]
SMALL_PS = [p for P in range(1, 5) for p in tight_ps(P)]


def brute_force(G):
    """A test of whether some of G's vertices have a partition."""

    @cache
    def degeneracy(vertices):
        return max(nx.core_number(G.subgraph(vertices)).values(), default=0)

    def splits(vertices, p):
        if len(p) == 1:
            return degeneracy(vertices) <= p[0]
        firsts = (
            frozenset(part) for size in range(len(vertices) + 1) for part in combinations(vertices, size)
        )
        return any(degeneracy(first) <= p[0] and splits(vertices - first, p[1:]) for first in firsts)

    return splits


def assert_true(G, p, decision, splits):
    assert decision.answer == ("yes" if splits(frozenset(G), p) else "no")
    if decision.answer == "yes":
        assert_certified(G, p, decision.parts)
    else:
        assert decision.minimal
        assert not splits(decision.obstacle, p)
        assert all(splits(decision.obstacle - {v}, p) for v in decision.obstacle)


def test_every_graph_on_up_to_6_vertices_with_every_p_up_to_4():
    methods = set()
    for G in SMALL:
        splits = brute_force(G)
        for p in SMALL_PS:
            assert_true(G, p, decision := degpart.decide(G, p, seconds=60), splits)
            methods.add(decision.method)
    assert methods >= {"peeling", "paper", "greedy", "clique", "solver"}


@pytest.mark.parametrize("p", [(0, 0), (1,), (0, 1), (0, 0, 0), (2,), (1, 1)], ids=str)
def test_the_solver_by_itself_on_every_subgraph(p):
    G = nx.gnp_random_graph(8, 0.7, seed=3)
    splits = brute_force(G)
    with solver.solver_for(checked_graph(G), p, Clock(60), for_subgraphs=True) as asked:
        for among in (frozenset(some) for size in range(1, 9) for some in combinations(G, size)):
            parts, core = asked.solve(among)
            if parts is None:
                assert among >= set(core)
                assert not splits(frozenset(core), p)
            else:
                members = [[v for v in parts if parts[v] == i] for i in range(len(p))]
                assert degpart.verify(G.subgraph(among), p, members).ok


def test_the_bound_on_the_edges_is_exact_on_the_atlas():
    for p in [(0, 0), (1,), (0, 1), (1, 1), (0, 0, 0)]:
        most = max(G.size() for G in SMALL if len(G) == 6 and brute_force(G)(frozenset(G), p))
        assert most_edges(6, p) == most


@pytest.mark.parametrize("title", KNOWN)
def test_known_answers(title):
    G, p, answer = KNOWN[title]
    decision = degpart.decide(G, p, seconds=60)
    assert decision.answer == answer
    assert pickle.loads(pickle.dumps(decision)) == decision == degpart.decide(G, p, seconds=60)
    if answer == "yes":
        assert_certified(G, p, decision.parts)
    else:
        assert degpart.decide(G.subgraph(decision.obstacle), p, seconds=60).answer == "no"


def test_each_component_takes_its_own_method():
    G = nx.disjoint_union_all(
        [nx.path_graph(3), queens(5), nx.random_regular_graph(5, 12, seed=1), queens(5)]
    )
    settled = settle(checked_graph(G), (0,) * 5, Clock(60))
    assert sorted(method for method, _ in settled.pieces) == ["paper", "solver", "solver"]
    assert (settled.decision.method, set(settled.peeled)) == ("solver", {0, 1, 2})
    assert_certified(G, (0,) * 5, settled.decision.parts)


def test_the_time_limit_is_named_and_leaves_no_process():
    before = set(psutil.Process().children())
    decision = degpart.decide(*HARD, seconds=0.5)
    assert (decision.answer, decision.method, decision.parts, decision.obstacle) == (
        "unknown",
        "time_limit",
        None,
        None,
    )
    assert set(psutil.Process().children()) <= before


@pytest.mark.parametrize(("limit", "value"), [("MOST_WORK", 100), ("MOST_MEMORY", 2**20)])
def test_the_size_limit_is_named(monkeypatch, limit, value):
    if limit == "MOST_MEMORY" and not psutil.LINUX:
        pytest.skip("only Linux enforces it")
    monkeypatch.setattr(solver, limit, value)
    assert degpart.decide(*HARD, seconds=60).method == "size_limit"


@contextmanager
def lasting_seats_taken():
    with ExitStack() as stack:
        for _ in range(seats.LASTING_SEATS):
            stack.callback((seat := seats.Seat(Clock(60))).leave)
            seat.wait()
        yield


def solvers_running():
    return [child for child in psutil.Process().children() if "worker.py" in " ".join(child.cmdline())]


def until(holds):
    clock = Clock(60)
    while not (found := holds()):
        clock.check()
        time.sleep(0.01)
    return found


def test_a_short_question_passes_the_long_ones(monkeypatch):
    monkeypatch.setattr(seats, "BRIEF_SECONDS", 60)
    with lasting_seats_taken():
        assert degpart.decide(queens(5), (0,) * 5, seconds=60).answer == "yes"


@pytest.mark.parametrize("brief_seconds", [0, 60], ids=["waiting", "in a brief seat"])
def test_a_search_that_was_held_up_says_so(monkeypatch, brief_seconds):
    monkeypatch.setattr(seats, "BRIEF_SECONDS", brief_seconds)
    with lasting_seats_taken():
        assert degpart.decide(*HARD, seconds=1).method == "busy"
        assert Frontier(NamedGraph.of("G", HARD[0])).search(Clock(1.5)).ending == "busy"
    assert solvers_running() == []


def test_a_solver_that_loses_its_seat_waits_and_then_answers_as_it_would_have(monkeypatch):
    G, p = checked_graph(queens(6)), (0,) * 7
    questions = [{v: i} for i, v in enumerate(list(G)[:3])]
    with solver.solver_for(G, p, Clock(60), parts_are_named=True) as asked:
        undisturbed = [asked.solve(fixed=fixed) for fixed in questions]
    monkeypatch.setattr(seats, "BRIEF_SECONDS", 60)
    with solver.solver_for(G, p, Clock(60), parts_are_named=True) as asked, ThreadPoolExecutor() as pool:
        with lasting_seats_taken():
            replies = [asked.solve(fixed=fixed) for fixed in questions[:2]]
            (process,) = solvers_running()
            asked._seat._brief_until = 0
            last = pool.submit(asked.solve, fixed=questions[2])
            until(lambda: not process.is_running())
            assert not last.done()
        assert [*replies, last.result()] == undisturbed


@pytest.mark.parametrize(
    "search",
    [
        lambda: degpart.decide(*HARD, seconds=60),
        lambda: Frontier(NamedGraph.of("G", HARD[0])).search(Clock(60)),
    ],
    ids=["one p", "all p"],
)
def test_a_solver_that_is_killed_is_no_size_limit(search):
    with ThreadPoolExecutor() as pool:
        ended = pool.submit(search)
        while not ended.done():
            with suppress(psutil.Error):
                for process in solvers_running():
                    process.kill()
    assert "solver_failed" in vars(ended.result()).values()
    assert ended.result().cause.startswith("its process ")


def test_a_solver_that_crashes_or_cannot_start_gives_its_cause(monkeypatch, tmp_path):
    (tmp_path / "clingo.py").write_text("raise ImportError('a broken installation')")
    monkeypatch.syspath_prepend(tmp_path)
    decision = degpart.decide(*HARD, seconds=60)
    assert "the solver failed (ImportError: a broken installation)" in why_unknown(decision, 60)
    monkeypatch.setattr(sys, "executable", str(tmp_path / "absent"))
    assert "the solver failed (it could not be started" in why_unknown(degpart.decide(*HARD), 10)


def test_a_refused_memory_limit_leaves_the_low_priority(monkeypatch):
    resource, calls = pytest.importorskip("resource"), []

    def refuse(kind, _):
        calls.append(kind)
        raise ValueError("current limit exceeds maximum limit")

    monkeypatch.setattr(resource, "setrlimit", refuse)
    monkeypatch.setattr("os.nice", lambda _: calls.append("nice"))
    worker.limit(2**30)
    assert set(calls) == {"nice", resource.RLIMIT_AS, resource.RLIMIT_CORE}


def test_a_job_says_who_stopped_it(monkeypatch):
    search = partial(settle, checked_graph(HARD[0]), HARD[1])
    (job := jobs.Job(search, 60)).cancel()
    assert why_unknown(job.future.result().decision, 60).endswith("s, at your request.")
    monkeypatch.setattr(jobs, "FORSAKEN_SECONDS", 0.3)
    assert why_unknown(jobs.Job(search, 60).future.result().decision, 60).endswith("no longer on screen.")


def test_an_obstacle_says_if_the_time_ran_out_while_shrinking(monkeypatch):
    def too_late(*_, **__):
        raise GaveUp("time_limit")

    monkeypatch.setattr("degpart.exact.obstacles.solver_for", too_late)
    decision = degpart.decide(queens(6), (0,) * 6, seconds=60)
    assert (decision.answer, decision.minimal, len(decision.obstacle)) == ("no", False, 36)


@pytest.mark.parametrize("seconds", [0, -1, float("nan"), "3", None, True])
def test_a_bad_time_limit_is_refused(seconds):
    with pytest.raises(degpart.InvalidInput, match="time limit"):
        degpart.decide(nx.path_graph(2), (0,), seconds=seconds)


def test_the_frontier_agrees_with_deciding_each_cell():
    graph = NamedGraph.of("G", nx.icosahedral_graph())
    (frontier := Frontier(graph)).search(Clock(60))
    for p in frontier.cells:
        assert frontier.exists(p) == (degpart.decide(graph.G, p, seconds=60).answer == "yes")
    standings = [frontier.standing(p) for p in [(0, 2), (1, 1), (0, 3), (1, 3)]]
    assert standings == ["impossible", "possible", "tight", "loose"]
    assert (frontier.fewest(0), frontier.fewest(1)) == ((4, 4), (2, 2))
    assert len(frontier.known) < sum(p1 + p2 < 3 for p1, p2 in frontier.cells) + 4


def test_the_frontier_gives_bounds_until_it_is_searched():
    frontier = Frontier(GALLERY["karate"].graph)
    assert (frontier.fewest(0), frontier.standing((0, 1)), frontier.is_complete) == ((1, 5), "unknown", False)
    assert [frontier.standing(p) for p in frontier.cells].count("tight") >= 4
    assert Frontier(GALLERY["complete"].graph).standing((1, 1)) == "impossible"


def settled_story(G, p):
    run = Run(NamedGraph.of("G", G), p)
    story = storyboard_of(run, settled=settle(run.graph.adjacency, p, Clock(60)))
    assert [step.moment for step in storyboard_of(run).steps] == [
        step.moment for step in story.steps if step.stage in ("Check", "Order", "Coloring")
    ]
    assert_teaches(story)
    return story


def test_a_yes_is_played_to_the_certificate_and_credits_the_solver():
    G = nx.convert_node_labels_to_integers(queens(5))
    G.add_edges_from([(0, 25), (25, 26)])
    steps = settled_story(G, (0,) * 5).steps
    assert list(dict.fromkeys(step.stage for step in steps))[-4:] == [
        "Peeling",
        "The rest",
        "Putting back",
        "Certificate",
    ]
    assert any("not the paper’s work" in step.why for step in steps)
    assert steps[-1].what.startswith("Verified")


@pytest.mark.parametrize(
    ("G", "p", "words"),
    [
        (nx.wheel_graph(7), (0, 0), "a clique, with 3 vertices"),
        (nx.petersen_graph(), (0, 0), "an odd cycle"),
        (nx.wheel_graph(8), (0, 0, 0), "an odd wheel, with 8 vertices"),
        (nx.icosahedral_graph(), (0, 2), "by itself: 12 vertices"),
    ],
)
def test_a_no_ends_on_the_obstacle_by_itself(G, p, words):
    assert words in plain(settled_story(G, p).steps[-1].what)

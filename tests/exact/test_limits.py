"""The solver's limits on time, memory and simultaneous searches, and what is reported when one is reached."""

import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress

import networkx as nx
import psutil
import pytest

import degpart
from degpart.core.inputs import checked_graph
from degpart.exact import solver, solver_slots, worker
from degpart.exact.clock import Clock, GaveUp
from degpart.explore.frontier import Frontier
from degpart.graphs.named import NamedGraph
from degpart.story.reasons import why_unknown
from degpart.variable.rooms import equal_rooms

from ..known_answers import HARD, queens


@contextmanager
def long_slots_taken():
    """Occupy every slot in which a solver may run for long, as slow searches of other visitors would."""
    with ExitStack() as stack:
        for _ in range(solver_slots.LONG_SLOTS):
            stack.callback((slot := solver_slots.SolverSlot(Clock(60))).release)
            slot.acquire()
        yield


def solvers_running():
    return [child for child in psutil.Process().children() if "worker.py" in " ".join(child.cmdline())]


def wait_until(holds):
    """Call the function until it returns something true, for up to a minute, and return that."""
    clock = Clock(60)
    while not (found := holds()):
        clock.check()
        time.sleep(0.01)
    return found


def test_running_out_of_time_is_reported_and_leaves_no_process():
    before = set(psutil.Process().children())
    decision = degpart.decide(*HARD, seconds=0.5)
    assert (decision.answer, decision.method, decision.parts, decision.obstacle) == (
        "unknown",
        "time_limit",
        None,
        None,
    )
    assert set(psutil.Process().children()) <= before


@pytest.mark.parametrize(("limit", "value"), [("MAX_PROBLEM_SIZE", 100), ("MAX_MEMORY_BYTES", 2**20)])
def test_too_large_a_problem_or_too_little_memory_is_reported_as_the_size_limit(monkeypatch, limit, value):
    if limit == "MAX_MEMORY_BYTES" and not psutil.LINUX:
        pytest.skip("only Linux enforces it")
    monkeypatch.setattr(solver, limit, value)
    assert degpart.decide(*HARD, seconds=60).method == "size_limit"


def test_a_quick_search_finishes_while_all_long_slots_are_taken(monkeypatch):
    monkeypatch.setattr(solver_slots, "SHORT_SLOT_SECONDS", 60)
    with long_slots_taken():
        assert degpart.decide(queens(5), (0,) * 5, seconds=60).answer == "yes"


@pytest.mark.slow
@pytest.mark.parametrize("short_slot_seconds", [0, 60], ids=["waiting", "in a short slot"])
def test_a_search_that_other_searches_delayed_ends_as_busy(monkeypatch, short_slot_seconds):
    monkeypatch.setattr(solver_slots, "SHORT_SLOT_SECONDS", short_slot_seconds)
    with long_slots_taken():
        assert degpart.decide(*HARD, seconds=1).method == "busy"
        assert Frontier(NamedGraph.of("G", HARD[0])).search(Clock(1.5)).ending == "busy"
    assert solvers_running() == []


def test_a_solver_that_loses_its_slot_waits_and_then_answers_as_it_would_have(monkeypatch):
    G, p = checked_graph(queens(6)), (0,) * 7
    questions = [{v: i} for i, v in enumerate(list(G)[:3])]
    with solver.solver_for(G, equal_rooms(G, p), Clock(60), parts_are_named=True) as session:
        undisturbed = [session.solve(fixed=fixed) for fixed in questions]
    monkeypatch.setattr(solver_slots, "SHORT_SLOT_SECONDS", 60)
    with (
        solver.solver_for(G, equal_rooms(G, p), Clock(60), parts_are_named=True) as session,
        ThreadPoolExecutor() as pool,
    ):
        with long_slots_taken():
            replies = [session.solve(fixed=fixed) for fixed in questions[:2]]
            (process,) = solvers_running()
            session._slot._short_slot_ends = 0
            last = pool.submit(session.solve, fixed=questions[2])
            wait_until(lambda: not process.is_running())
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
def test_a_killed_solver_is_reported_as_failed_and_not_as_the_size_limit(search):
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


def test_the_worker_lowers_its_priority_even_if_its_memory_limit_is_refused(monkeypatch):
    resource, calls = pytest.importorskip("resource"), []

    def refuse(kind, _):
        calls.append(kind)
        raise ValueError("current limit exceeds maximum limit")

    monkeypatch.setattr(resource, "setrlimit", refuse)
    monkeypatch.setattr("os.nice", lambda _: calls.append("nice"))
    worker.limit_resources(2**30)
    assert set(calls) == {"nice", resource.RLIMIT_AS, resource.RLIMIT_CORE}


def test_an_obstacle_is_not_called_minimal_if_time_ran_out_while_shrinking_it(monkeypatch):
    def too_late(*_, **__):
        raise GaveUp("time_limit")

    monkeypatch.setattr("degpart.exact.obstacles.solver_for", too_late)
    decision = degpart.decide(queens(6), (0,) * 6, seconds=60)
    assert (decision.answer, decision.minimal, len(decision.obstacle)) == ("no", False, 36)


@pytest.mark.parametrize("seconds", [0, -1, float("nan"), "3", None, True])
def test_a_bad_time_limit_is_refused(seconds):
    with pytest.raises(degpart.InvalidInput, match="time limit"):
        degpart.decide(nx.path_graph(2), (0,), seconds=seconds)

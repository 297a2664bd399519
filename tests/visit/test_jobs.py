"""Slow tasks run in shared jobs, and their results are cached."""

import threading
from dataclasses import dataclass

import pytest

from degpart.core.errors import InvalidInput
from degpart.visit import cache, jobs
from degpart.visit.jobs import Job

from .driving import answer_to


class Gate:
    """Counts the jobs that have begun, and holds them until it is opened."""

    def __init__(self):
        self.begun, self.is_open = threading.Semaphore(0), threading.Event()


@dataclass(frozen=True)
class Double:
    number: int
    gate: Gate

    def compute(self, progress):
        self.gate.begun.release()
        while not self.gate.is_open.wait(0.01):
            progress.report(0.5, "Waiting")
        if self.number < 0:
            raise InvalidInput("Negative.")
        return 2 * self.number


@pytest.fixture
def gate():
    yield (gate := Gate())
    gate.is_open.set()


def times_begun(gate):
    return sum(gate.begun.acquire(blocking=False) for _ in range(9))


def test_two_visitors_with_one_task_share_its_job_and_neither_can_end_it_alone(gate):
    job = jobs.request(Double(4, gate), "one")
    assert isinstance(job, Job)
    assert jobs.request(Double(4, gate), "other") is job
    jobs.stop_waiting(Double, "one")
    job.report(0.6, "Still wanted")
    gate.is_open.set()
    assert (answer_to(Double(4, gate)), answer_to(Double(4, gate)), times_begun(gate)) == (8, 8, 1)


@pytest.mark.parametrize("cut_off", ["withdrawn", "replaced", "unwatched"])
def test_work_that_was_cut_off_leaves_no_answer_and_starts_again(gate, cut_off, monkeypatch):
    monkeypatch.setattr(jobs, "UNWATCHED_SECONDS", 0 if cut_off == "unwatched" else 600)
    job = jobs.request(Double(4, gate), "one")
    if cut_off == "withdrawn":
        jobs.stop_waiting(Double, "one")
    elif cut_off == "replaced":
        jobs.request(Double(5, gate), "one")
    assert job.done.wait(60)
    assert job.outcome is None
    monkeypatch.undo()
    gate.is_open.set()
    assert answer_to(Double(4, gate)) == 8


def test_a_tasks_error_is_cached_like_a_result(gate):
    gate.is_open.set()
    for forget in (lambda: None, cache.clear, lambda: None):
        with pytest.raises(InvalidInput, match="Negative"):
            answer_to(Double(-1, gate))
        forget()
    assert times_begun(gate) == 2

"""Runs slow work in threads. A visit holds only the task, and a job works on it while some visitor waits.

Results go into the shared cache. Work that was stopped or forgotten starts again when it is next requested.
"""

import logging
import math
import threading
import time
from collections.abc import Hashable
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from ..core.errors import DegpartError, InvalidInput
from ..exact.clock import Clock, GaveUp
from ..memory.budget import NoMemory, holding_claims
from ..shells import IS_SITE
from . import cache

T = TypeVar("T")
T_co = TypeVar("T_co", covariant=True)
NO_MEMORY_SECONDS = 5
UNWATCHED_SECONDS = 30
"""How long a job goes on after it was last on a screen. This bridges a reload or a visit to another page."""


class Task(Protocol[T_co]):
    """A description of slow work: a frozen dataclass that holds all that the result depends on."""

    def compute(self, progress: "Progress") -> T_co: ...


class Progress:
    """How far some work has come. A `Job` raises `GaveUp` from `report` once nobody waits for it any more."""

    def __init__(self) -> None:
        self.share = 0.0
        self.text = "Starting…"

    def report(self, share: float, text: str) -> None:
        self.share = min(1.0, share)
        self.text = text

    def clock(self, seconds: float) -> Clock:
        """Return a time limit for a search, which reports the time spent as its progress."""

        def tick() -> None:
            spent = seconds - clock.left
            self.report(spent / seconds, f"Searching: {spent:.0f} of {seconds:.0f} s")

        clock = Clock(seconds, tick)
        return clock


class TaskResult(NamedTuple, Generic[T]):
    result: T | None = None
    error: str = ""
    valid_until: float = math.inf
    """The time from which the work is tried again. A refusal for lack of memory holds only for the moment."""

    def value(self) -> T:
        """Return the result. If the work was refused or has failed, raise `InvalidInput` with the cause."""
        if self.result is None:
            raise InvalidInput(self.error)
        return self.result


class Job(Progress, Generic[T]):
    def __init__(self, key: Hashable) -> None:
        super().__init__()
        self.key = key
        self.done = threading.Event()
        self.is_dropped = False
        self.outcome: TaskResult[T] | None = None
        self.watched_until: dict[Hashable, float] = {}
        """For each visitor who waits, the time at which they no longer count as waiting."""

    def report(self, share: float, text: str) -> None:
        super().report(share, text)
        with _lock:
            if not self.is_dropped and time.monotonic() > max(self.watched_until.values(), default=0):
                self.is_dropped = True
                del _running[self.key]
        if self.is_dropped:
            raise GaveUp("stopped")

    def work_on(self, task: Task[T]) -> None:
        try:
            with holding_claims():
                answer = TaskResult[T](task.compute(self))
        except NoMemory as refusal:
            answer = TaskResult(error=str(refusal), valid_until=time.monotonic() + NO_MEMORY_SECONDS)
        except (DegpartError, GaveUp) as refusal:
            answer = TaskResult(error=str(refusal))
        except Exception as fault:
            logging.getLogger(__name__).exception("A job has failed")
            answer = TaskResult(error=f"This work has failed ({type(fault).__name__}). The log says more.")
        with _lock:
            if not self.is_dropped:  # a search that was cut off has no answer for anyone
                self.outcome = answer
                cache.store(self.key, answer)
                del _running[self.key]
        self.done.set()


_running: dict[Hashable, Job[Any]] = {}
_lock = threading.RLock()


def request(task: Task[T], visitor: Hashable, patience: float = 0) -> TaskResult[T] | Job[T]:
    """Return the task's result if it is there within `patience` seconds, or else the job that works on it.

    A visitor waits for only one task of each class, so this ends their wait for an earlier one.
    """
    key = cache.key_of(task)
    watcher = (visitor, type(task))
    with _lock:
        stop_waiting(type(task), visitor)
        answer: TaskResult[T] | None = cache.look_up(key)
        if answer and time.monotonic() < answer.valid_until:
            return answer
        is_new = key not in _running
        job = _running.setdefault(key, Job(key))
        job.watched_until[watcher] = time.monotonic() + UNWATCHED_SECONDS
        if is_new and IS_SITE:  # it has no threads, and its page does not wait for Python anyway
            job.work_on(task)
        elif is_new:
            threading.Thread(target=job.work_on, args=(task,), daemon=True).start()
    job.done.wait(patience)
    return job.outcome or job


def is_finished(task: Task[Any]) -> bool:
    return cache.look_up(cache.key_of(task)) is not None


def stop_waiting(kind: type, visitor: Hashable) -> None:
    """End a visitor's wait for tasks of this class. A job ends if no other visitor waits for it."""
    with _lock:
        for job in _running.values():
            job.watched_until.pop((visitor, kind), None)

"""Slow work. A visit holds only its question; a thread works on it while somebody waits for the answer."""

import logging
import threading
import time
from collections.abc import Hashable
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from ..core.errors import DegpartError, InvalidInput
from ..exact.clock import Clock, GaveUp
from . import cache

T = TypeVar("T")
T_co = TypeVar("T_co", covariant=True)
UNWATCHED_SECONDS = 30
"""A job goes on for so long after it was last on a screen, which bridges a reload or a look elsewhere."""


class Task(Protocol[T_co]):
    """A frozen dataclass that holds all that the answer depends on."""

    def compute(self, progress: "Progress") -> T_co: ...


class Progress:
    """How far a job has come. Reporting it raises `GaveUp` once nobody waits for the job any more."""

    def __init__(self) -> None:
        self.share, self.text = 0.0, "Starting…"

    def report(self, share: float, text: str) -> None:
        self.share, self.text = min(1.0, share), text

    def clock(self, seconds: float) -> Clock:
        """A clock for a search, which reports the time spent."""

        def tick() -> None:
            spent = seconds - clock.left
            self.report(spent / seconds, f"Searching: {spent:.0f} of {seconds:.0f} s")

        clock = Clock(seconds, tick)
        return clock


class TaskResult(NamedTuple, Generic[T]):
    result: T | None = None
    error: str = ""

    def value(self) -> T:
        """The result. If the work was refused or has failed, this raises `InvalidInput` with the cause."""
        if self.result is None:
            raise InvalidInput(self.error)
        return self.result


class Job(Progress, Generic[T]):
    def __init__(self, key: Hashable) -> None:
        super().__init__()
        self.key, self.done, self.is_dropped = key, threading.Event(), False
        self.outcome: TaskResult[T] | None = None
        self.watched_until: dict[Hashable, float] = {}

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
            answer = TaskResult[T](task.compute(self))
        except (DegpartError, GaveUp) as refusal:
            answer = TaskResult(error=str(refusal))
        except Exception as fault:
            logging.getLogger(__name__).exception("A job has failed")
            answer = TaskResult(
                error=f"This work has failed ({type(fault).__name__}). The server's log says more."
            )
        with _lock:
            if not self.is_dropped:  # a search that was cut off has no answer for anyone
                self.outcome = answer
                cache.store(self.key, answer)
                del _running[self.key]
        self.done.set()


_running: dict[Hashable, Job[Any]] = {}
_lock = threading.RLock()


def request(task: Task[T], visitor: Hashable, patience: float = 0) -> TaskResult[T] | Job[T]:
    """The answer, if it is there within `patience` seconds, or else the job that works on it.

    A visitor waits for one question of each kind, so this withdraws their earlier one.
    """
    key, watcher = cache.key_of(task), (visitor, type(task))
    with _lock:
        stop_waiting(type(task), visitor)
        answer: TaskResult[T] | None = cache.look_up(key)
        if answer:
            return answer
        if key not in _running:
            _running[key] = Job(key)
            threading.Thread(target=_running[key].work_on, args=(task,), daemon=True).start()
        job = _running[key]
        job.watched_until[watcher] = time.monotonic() + UNWATCHED_SECONDS
    job.done.wait(patience)
    return job.outcome or job


def is_finished(task: Task[Any]) -> bool:
    return cache.look_up(cache.key_of(task)) is not None


def stop_waiting(kind: type, visitor: Hashable) -> None:
    """Stop waiting for a question of this kind. Its job ends, unless another visitor waits for it."""
    with _lock:
        for job in _running.values():
            job.watched_until.pop((visitor, kind), None)

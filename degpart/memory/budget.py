"""Keeps a shared server within its memory: work claims what it will need before it allocates.

Code that is about to allocate in proportion to a size calls `claim` with an estimate. The claims hold until
the enclosing `holding_claims` ends. Without a budget, as in the library and the commands, both do nothing.

What outlasts the work, such as a visitor's graph, needs no account: the process's memory is measured.
"""

import threading
import time
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from ..core.errors import DegpartError
from .garbage_collection import release_memory

MB = 10**6
MIN_CLAIM = 4 * MB
"""A smaller claim is always granted, out of the margin."""
MAX_ALWAYS_ORDINARY = 20 * MB
MARGIN, MARGIN_FOR_THE_CLASS = 50 * MB, 250 * MB
"""What ordinary work must leave free, and what heavy work must, so that it holds up no walkthrough."""
MAX_WAITING_SECONDS = 90
"""How long ordinary work waits for its turn. Heavy work waits a tenth of that, and is then refused."""
USE_THE_COMMAND = "On your own computer, the command line has no such limit: see “degpart -h”."


class NoMemory(DegpartError):
    """The budget has no room for some work. Callers would take an `InvalidInput` for a bad file."""


@dataclass(eq=False)
class _Work:
    claims: dict[Hashable, int] = field(default_factory=dict)
    is_waiting: bool = False

    @property
    def total(self) -> int:
        return sum(self.claims.values())


class _Range(NamedTuple):
    at_least: int
    at_most: int


class Budget:
    """The bytes that the process may take, with its solvers, and the claims of all work that is under way."""

    def __init__(self, total: int, resident_bytes: Callable[[], int]) -> None:
        self.total = total
        self._resident_bytes = resident_bytes
        self._running: set[_Work] = set()
        self._at_rest = 0
        """An upper bound on the memory that would be in use without the running work."""
        self._changed = threading.Condition()

    def grant(self, work: _Work, kind: Hashable, size: int, is_ordinary: bool, seconds: float) -> None:
        """Raise a claim, waiting so long for other work if only that is in the way. Else raise `NoMemory`."""
        limit = self.total - (MARGIN if is_ordinary else MARGIN_FOR_THE_CLASS)
        needed = work.total - work.claims.get(kind, 0) + size
        deadline = time.monotonic() + seconds
        with self._changed:
            if limit >= needed > limit - self._bytes_at_rest().at_most:
                release_memory()
            while needed + self._claimed(without=work) > limit - (at_rest := self._bytes_at_rest()).at_most:
                can_be_freed = any(not other.is_waiting for other in self._running - {work})
                if needed > limit - at_rest.at_least or not can_be_freed or time.monotonic() >= deadline:
                    raise _refusal(needed, limit - at_rest.at_most)
                work.is_waiting = True
                self._changed.wait(deadline - time.monotonic())
                work.is_waiting = False
            work.claims[kind] = size
            self._running.add(work)

    def give_back(self, work: _Work, kinds: list[Hashable]) -> None:
        with self._changed:
            self._at_rest += sum(work.claims.pop(kind, 0) for kind in kinds)  # any of it may have stayed
            if not work.claims:
                self._running.discard(work)
            self._changed.notify_all()

    def _claimed(self, without: _Work | None = None) -> int:
        return sum(work.total for work in self._running if work is not without)

    def _bytes_at_rest(self) -> _Range:
        """Return what would be in use if all running work ended. It has taken some part of its claims."""
        resident = self._resident_bytes()
        at_least = max(0, resident - self._claimed())
        self._at_rest = min(resident, max(self._at_rest, at_least))
        return _Range(at_least, self._at_rest)


def _refusal(needed: int, room: int) -> NoMemory:
    if needed <= room:
        cause = "Other visitors' work takes this shared server's memory just now. Try again in a minute."
    else:
        cause = (
            f"This may take {needed // MB:,} MB of memory or more, and this shared server has "
            f"{max(0, room) // MB:,} MB to spare."
        )
    return NoMemory(f"{cause} {USE_THE_COMMAND}")


_budget: Budget | None = None
_this_thread = threading.local()


def keep_to(total: int) -> None:
    """Give the process a budget of so many bytes, unless it has one."""
    global _budget
    if _budget is None:
        import psutil  # which only a shared server needs

        process = psutil.Process()
        _budget = _budget or Budget(total, lambda: process.memory_info().rss)


def total_bytes() -> int | None:
    """Return the process's budget, or None if it has none."""
    return _budget.total if _budget else None


def _current_work() -> _Work | None:
    return getattr(_this_thread, "work", None)


@contextmanager
def holding_claims() -> Iterator[None]:
    """Hold the claims that this thread makes within. If these are nested, the outermost holds them."""
    if (budget := _budget) is None or _current_work():
        yield
        return
    work = _this_thread.work = _Work()
    try:
        yield
    finally:
        _this_thread.work = None
        if work.claims:
            budget.give_back(work, list(work.claims))


def claim(kind: Hashable, size: int, is_ordinary: bool = False, seconds: float | None = None) -> None:
    """Make sure of so many bytes, or raise `NoMemory`. Of one kind, only a work's largest claim counts.

    A claim is ordinary if it is small, or if `is_ordinary` says that a class makes it all the time. Any other
    is heavy. `seconds` is how long it may wait for other work.
    """
    if _budget and (work := _current_work()) and size > max(MIN_CLAIM, work.claims.get(kind, 0)):
        is_ordinary = is_ordinary or work.total + size <= MAX_ALWAYS_ORDINARY
        if seconds is None:
            seconds = MAX_WAITING_SECONDS if is_ordinary else MAX_WAITING_SECONDS / 10
        _budget.grant(work, kind, size, is_ordinary, seconds)


def give_back(kind: Hashable) -> None:
    """End a claim before its work ends."""
    if _budget and (work := _current_work()):
        _budget.give_back(work, [kind])

"""A search in a thread of its own, so that the page stays alive. It ends when nobody is looking any more."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Generic, TypeVar

from ..exact.clock import Clock, GaveUp

T = TypeVar("T")
POLL_SECONDS, FORSAKEN_SECONDS = 0.5, 5


class Job(Generic[T]):
    def __init__(self, work: Callable[[Clock], T], seconds: float) -> None:
        self.seconds, self.future = seconds, Future[T]()
        self._clock, self._wanted_until = Clock(seconds, self._stop_if_unwanted), 0.0
        self.is_cancelled = False
        self.poll()
        threading.Thread(target=self._run, args=(work,), daemon=True).start()

    def poll(self, patience: float = 0) -> bool:
        """Whether it is done."""
        self._wanted_until = time.monotonic() + FORSAKEN_SECONDS
        return bool(wait([self.future], patience).done)

    @property
    def progress(self) -> float:
        return min(1, max(0, 1 - self._clock.left / self.seconds))

    def cancel(self) -> None:
        self.is_cancelled = True
        self.poll(patience=1)

    def _stop_if_unwanted(self) -> None:
        if self.is_cancelled or time.monotonic() > self._wanted_until:
            self._clock.deadline = 0
            raise GaveUp("time_limit")

    def _run(self, work: Callable[[Clock], T]) -> None:
        try:
            self.future.set_result(work(self._clock))
        except Exception as error:
            self.future.set_exception(error)

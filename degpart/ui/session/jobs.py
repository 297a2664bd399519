"""A search in a thread of its own, so that the page stays alive. It ends when nobody is looking any more."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Generic, TypeVar

from ...exact.clock import Clock, GaveUp

T = TypeVar("T")
POLL_SECONDS, FORSAKEN_SECONDS = 0.5, 5


class Job(Generic[T]):
    def __init__(self, work: Callable[[Clock], T], seconds: float) -> None:
        self.seconds, self.future = seconds, Future[T]()
        self._clock, self._wanted_until = Clock(seconds, self._stop_if_unwanted), 0.0
        self._why_stopped = ""
        self.poll()
        threading.Thread(target=self._run, args=(work,), daemon=True).start()

    def poll(self, patience: float = 0) -> bool:
        """Whether it is done."""
        self._wanted_until = time.monotonic() + FORSAKEN_SECONDS
        return bool(wait([self.future], patience).done)

    @property
    def spent(self) -> float:
        return self.seconds - max(0, self._clock.left)

    def cancel(self) -> None:
        self._why_stopped = f"after {self.spent:.0f} s, at your request"
        self.poll(patience=1)

    def _stop_if_unwanted(self) -> None:
        if not self._why_stopped and time.monotonic() > self._wanted_until:
            self._why_stopped = f"after {self.spent:.0f} s, as it was no longer on screen"
        if self._why_stopped:
            raise GaveUp("stopped", self._why_stopped)

    def _run(self, work: Callable[[Clock], T]) -> None:
        try:
            self.future.set_result(work(self._clock))
        except Exception as error:
            self.future.set_exception(error)

"""Only so many solvers run at once, and yet a short question does not wait behind long ones."""

import threading
import time

from .clock import Clock

LONG_SLOTS, SHORT_SLOTS, SHORT_SLOT_SECONDS = 4, 2, 2
MIN_DELAYED_SHARE = 0.1
"""A search that lacked a lasting seat for this share of its time cannot blame the time limit."""

_long_slots, _short_slots = threading.BoundedSemaphore(LONG_SLOTS), threading.BoundedSemaphore(SHORT_SLOTS)


class SolverSlot:
    """A lasting seat if one is free. Otherwise a brief one, once, since most questions need no more."""

    def __init__(self, clock: Clock) -> None:
        self._clock, self._asked_at = clock, time.monotonic()
        self._held: threading.BoundedSemaphore | None = None
        self._short_slot_ends: float | None = None
        self._long_slot_since: float | None = None

    def wait(self) -> None:
        while not self._take_long_slot():
            if self._short_slot_ends is None and _short_slots.acquire(blocking=False):
                self._held, self._short_slot_ends = _short_slots, time.monotonic() + SHORT_SLOT_SECONDS
                return
            self._clock.check()
            time.sleep(0.02)

    def can_be_kept(self) -> bool:
        return (
            self._held is _long_slots
            or self._take_long_slot()
            or time.monotonic() < (self._short_slot_ends or 0)
        )

    def release(self) -> None:
        if self._held:
            self._held.release()
        self._held = None

    @property
    def was_delayed(self) -> bool:
        now = time.monotonic()
        return (self._long_slot_since or now) - self._asked_at >= MIN_DELAYED_SHARE * (now - self._asked_at)

    def _take_long_slot(self) -> bool:
        if not _long_slots.acquire(blocking=False):
            return False
        self.release()
        self._held, self._long_slot_since = _long_slots, time.monotonic()
        return True

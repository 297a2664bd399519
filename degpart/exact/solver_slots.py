"""Only so many solvers run at once, and yet a short question does not wait behind long ones."""

import threading
import time

from .clock import Clock

LASTING_SEATS, BRIEF_SEATS, BRIEF_SECONDS = 4, 2, 2
NOTABLE_DELAY = 0.1
"""A search that lacked a lasting seat for this share of its time cannot blame the time limit."""

_lasting, _brief = threading.BoundedSemaphore(LASTING_SEATS), threading.BoundedSemaphore(BRIEF_SEATS)


class Seat:
    """A lasting seat if one is free. Otherwise a brief one, once, since most questions need no more."""

    def __init__(self, clock: Clock) -> None:
        self._clock, self._asked_at = clock, time.monotonic()
        self._held: threading.BoundedSemaphore | None = None
        self._brief_until: float | None = None
        self._lasting_since: float | None = None

    def wait(self) -> None:
        while not self._move_to_lasting():
            if self._brief_until is None and _brief.acquire(blocking=False):
                self._held, self._brief_until = _brief, time.monotonic() + BRIEF_SECONDS
                return
            self._clock.check()
            time.sleep(0.02)

    def may_stay(self) -> bool:
        return (
            self._held is _lasting or self._move_to_lasting() or time.monotonic() < (self._brief_until or 0)
        )

    def leave(self) -> None:
        if self._held:
            self._held.release()
        self._held = None

    @property
    def was_held_up(self) -> bool:
        now = time.monotonic()
        return (self._lasting_since or now) - self._asked_at >= NOTABLE_DELAY * (now - self._asked_at)

    def _move_to_lasting(self) -> bool:
        if not _lasting.acquire(blocking=False):
            return False
        self.leave()
        self._held, self._lasting_since = _lasting, time.monotonic()
        return True

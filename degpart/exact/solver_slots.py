"""Limit how many solver processes run at once, without making a quick search wait behind long ones.

A process runs only while its search holds a slot. A long slot can be kept for any time. If all long slots are
taken, a search gets one turn in a short slot, which is enough for most.
"""

import threading
import time

from .clock import Clock

LONG_SLOTS = 4
SHORT_SLOTS = 2
SHORT_SLOT_SECONDS = 2
POLL_SECONDS = 0.02
MIN_DELAYED_SHARE = 0.1
"""A search counts as delayed by others if it spent this share of its time without a long slot."""

_long_slots = threading.BoundedSemaphore(LONG_SLOTS)
_short_slots = threading.BoundedSemaphore(SHORT_SLOTS)


class SolverSlot:
    """One search's claim to a slot. It holds none until `acquire` is called."""

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._asked_at = time.monotonic()
        self._held: threading.BoundedSemaphore | None = None
        self._short_slot_ends: float | None = None
        self._long_slot_since: float | None = None

    def acquire(self) -> None:
        """Wait for a long slot, or for a short one if this search has not had one yet."""
        while not self._take_long_slot():
            if self._short_slot_ends is None and _short_slots.acquire(blocking=False):
                self._held = _short_slots
                self._short_slot_ends = time.monotonic() + SHORT_SLOT_SECONDS
                return
            self._clock.check()
            time.sleep(POLL_SECONDS)

    def can_be_kept(self) -> bool:
        """Return whether the process may go on, after trading a short slot for a long one if one is free."""
        if self._held is _long_slots or self._take_long_slot():
            return True
        return time.monotonic() < (self._short_slot_ends or 0)

    def release(self) -> None:
        if self._held:
            self._held.release()
        self._held = None

    @property
    def was_delayed(self) -> bool:
        """Whether other searches cost this one enough time to be the reason why it ran out."""
        now = time.monotonic()
        seconds_without_long_slot = (self._long_slot_since or now) - self._asked_at
        return seconds_without_long_slot >= MIN_DELAYED_SHARE * (now - self._asked_at)

    def _take_long_slot(self) -> bool:
        """Take a long slot in place of the one held, if one is free. Return whether one was."""
        if not _long_slots.acquire(blocking=False):
            return False
        self.release()
        self._held = _long_slots
        self._long_slot_since = time.monotonic()
        return True

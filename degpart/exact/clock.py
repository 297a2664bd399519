"""The time limit of a search, and the exception that ends a search without an answer."""

import time
from collections.abc import Callable, Collection
from typing import Literal, TypeAlias

from ..core.graph import Graph, Vertex

Ending: TypeAlias = Literal[
    "time_limit", "size_limit", "no_solver", "busy", "no_memory", "solver_failed", "stopped"
]
"""Why a search has no answer. "busy": other searches held the solvers.

Only the app has "no_memory", on a shared server, and "stopped", if it has cancelled the search.
"""
FINAL_ENDINGS: tuple[Ending, ...] = ("size_limit", "no_solver")
"""The endings that more time would not change. Only the site has no solver."""

SECONDS_BETWEEN_TICKS = 0.2
MAX_UNCHECKED_VERTICES = 5_000
"""The core may run through a graph of this size without a look at the clock."""


class GaveUp(Exception):
    """A search ended without an answer. If the solver failed, `cause` says how."""

    def __init__(self, ending: Ending, cause: str = "") -> None:
        super().__init__(ending, cause)
        self.ending = ending
        self.cause = cause


class Clock:
    """A deadline, which a search must `check` often.

    `check` also calls `on_tick` several times a second, which may show progress, or raise to cancel.
    """

    def __init__(self, seconds: float, on_tick: Callable[[], object] = lambda: None) -> None:
        self.deadline = time.monotonic() + seconds
        self.on_tick = on_tick
        self._next_tick = 0.0

    @property
    def left(self) -> float:
        """The seconds until the deadline."""
        return self.deadline - time.monotonic()

    def check(self) -> None:
        """Raise `GaveUp` if the deadline has passed, and call `on_tick` if that is due."""
        if (now := time.monotonic()) > self.deadline:
            raise GaveUp("time_limit")
        if now > self._next_tick:
            self.on_tick()  # If this raises, the tick stays due, so the next check calls it again.
            self._next_tick = now + SECONDS_BETWEEN_TICKS

    def at_most(self, seconds: float) -> "Clock":
        """Return a clock that runs out after so many seconds, or with this one if that is sooner."""
        return Clock(min(seconds, self.left), self.on_tick)

    def checked_on_each_read(self, G: Graph) -> Graph:
        """Return G such that reading a vertex's neighbors checks the clock, unless G is small.

        This puts a time limit on the functions of the core, which take no clock.
        """
        check = self.check

        class CheckedGraph(dict[Vertex, Collection[Vertex]]):
            def __getitem__(self, v: Vertex) -> Collection[Vertex]:
                check()
                return super().__getitem__(v)

        return CheckedGraph(G) if len(G) > MAX_UNCHECKED_VERTICES else G

"""The time that a search may take."""

import time
from collections.abc import Callable, Collection
from typing import Literal, TypeAlias

from ..core.graph import Graph, Vertex

Ending: TypeAlias = Literal["time_limit", "size_limit", "busy", "solver_failed", "stopped"]
"""Why a search has no answer. Only the app stops one."""


class GaveUp(Exception):
    def __init__(self, ending: Ending, cause: str = "") -> None:
        super().__init__(ending, cause)
        self.ending, self.cause = ending, cause


class Clock:
    def __init__(self, seconds: float, on_tick: Callable[[], object] = lambda: None) -> None:
        """`on_tick` is called several times a second. It may show progress, or raise to cancel."""
        self.deadline, self.on_tick = time.monotonic() + seconds, on_tick
        self._next_tick = 0.0

    @property
    def left(self) -> float:
        return self.deadline - time.monotonic()

    def check(self) -> None:
        if (now := time.monotonic()) > self.deadline:
            raise GaveUp("time_limit")
        if now > self._next_tick:
            self.on_tick()  # if it raises, it is asked again at the next check
            self._next_tick = now + 0.2

    def at_most(self, seconds: float) -> "Clock":
        return Clock(min(seconds, self.left), self.on_tick)

    def checked_on_each_read(self, G: Graph) -> Graph:
        """For the core, which knows no clock: a large graph that looks at it whenever it is read."""
        check = self.check

        class Watched(dict[Vertex, Collection[Vertex]]):
            def __getitem__(self, v: Vertex) -> Collection[Vertex]:
                check()
                return super().__getitem__(v)

        return Watched(G) if len(G) > 5_000 else G

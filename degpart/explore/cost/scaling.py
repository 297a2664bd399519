"""Measures time and reads on one family of graphs at doubling sizes, within a budget of seconds."""

import time
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple, TypeVar

import networkx as nx

from ...core.inputs import checked_graph
from ...core.partition import partition
from ...memory import budget
from ...memory.garbage_collection import garbage_collection_paused
from ...runs.reads import reads_by_stage
from ...verify import verify
from .families import FAMILIES

T = TypeVar("T")
OURS = "degpart"
NETWORKX_STRATEGIES = ("largest_first", "smallest_last")
SIZES = tuple(1_000 * 2**i for i in range(10))
"""The numbers of edges to measure at."""
BYTES_PER_EDGE = 1500
"""The most that a measurement takes, while the graph before it is still there."""


class Timing(NamedTuple):
    seconds: float
    parts: int


class Measurement(NamedTuple):
    size: int
    """The graph's n + m."""
    timings: dict[str, Timing]
    reads: dict[str, int]
    verified: bool


def timed(work: Callable[[], T], repeats: int = 1) -> tuple[float, T]:
    """Return the least time of the work, and its result.

    The clock is this thread's, so other visitors add none.
    """
    times = []
    for _ in range(repeats):
        start = time.thread_time()
        result = work()
        times.append(time.thread_time() - start)
    return max(min(times), 1e-6), result


def measure(G: "nx.Graph[Any]", p: tuple[int, ...], strategies: Iterable[str]) -> Measurement:
    size = len(G) + G.number_of_edges()
    repeats = 3 if size < 30_000 else 1
    seconds, result = timed(lambda: partition(G, p), repeats)
    timings = {OURS: Timing(seconds, sum(map(bool, result.parts)))}
    for strategy in strategies:
        seconds, colors = timed(lambda strategy=strategy: nx.greedy_color(G, strategy))  # type: ignore[misc]
        timings[strategy] = Timing(seconds, len(set(colors.values())))
    return Measurement(
        size, timings, dict(reads_by_stage(checked_graph(G), p)), verify(G, p, result.parts).ok
    )


def measurements(family: str, seconds: float) -> Iterator[Measurement]:
    """Yield a measurement for each size that the seconds and the memory allow.

    A networkx strategy that gets slow is dropped.
    """
    deadline = time.monotonic() + seconds
    strategies = list(NETWORKX_STRATEGIES)
    previous = 0
    for m in SIZES:
        start = time.monotonic()
        try:
            budget.claim("measuring", BYTES_PER_EDGE * m)
        except budget.NoMemory:  # the page says where a shared server stops
            return
        G, p = FAMILIES[family](m)
        if G.number_of_edges() == previous:  # this family has no smaller member
            continue
        with garbage_collection_paused():  # or the times would depend on what else the server holds
            previous = G.number_of_edges()
            measurement = measure(G, p, strategies)
        yield measurement
        strategies = [
            strategy for strategy in strategies if measurement.timings[strategy].seconds < seconds / 20
        ]
        time_for_the_next_size = 2.5 * (time.monotonic() - start)
        if time.monotonic() + time_for_the_next_size > deadline:
            return

"""Time and adjacency reads on one family at doubling sizes, within a budget."""

import math
import statistics
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple, TypeVar

import networkx as nx

from ...core.inputs import checked_graph
from ...core.partition import partition
from ...graphs.collector import collector_paused
from ...runs.reads import reads_by_stage
from ...verify import verify
from .families import FAMILIES

T = TypeVar("T")
OURS = "degpart"
NETWORKX_STRATEGIES = ("largest_first", "smallest_last")
SIZES = tuple(1_000 * 2**i for i in range(10))
"""In edges."""
MIN_SIZES, MIN_SPAN = 4, 8
"""A line through fewer or closer points follows the quirks of small graphs, not the growth."""


class Timing(NamedTuple):
    seconds: float
    parts: int


class Measurement(NamedTuple):
    size: int
    """n + m."""
    timings: dict[str, Timing]
    reads: dict[str, int]
    verified: bool


def timed(work: Callable[[], T], repeats: int = 1) -> tuple[float, T]:
    """The least time on this thread's own clock, which other visitors' work does not advance."""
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


def measurements(family: str, budget: float) -> Iterator[Measurement]:
    """Stops before a size that would overrun the budget, and drops a rival that would eat it up."""
    deadline, strategies, previous = time.monotonic() + budget, list(NETWORKX_STRATEGIES), 0
    for m in SIZES:
        start = time.monotonic()
        G, p = FAMILIES[family](m)
        if G.number_of_edges() == previous:  # this family has no smaller member
            continue
        with collector_paused():  # or the times would depend on what else the server holds
            previous, measurement = G.number_of_edges(), measure(G, p, strategies)
        yield measurement
        strategies = [
            strategy for strategy in strategies if measurement.timings[strategy].seconds < budget / 20
        ]
        if time.monotonic() + 2.5 * (time.monotonic() - start) > deadline:
            return


def slope(points: Sequence[tuple[float, float]]) -> float | None:
    """Of the least-squares line in a log-log plot: 1 is linear, and 2 quadratic."""
    sizes = {size for size, _ in points}
    if len(sizes) < MIN_SIZES or max(sizes) < MIN_SPAN * min(sizes):
        return None
    xs, ys = ([*map(math.log, axis)] for axis in zip(*points, strict=True))
    return statistics.linear_regression(xs, ys).slope

"""Measure the algorithm alone: against networkx's coloring, at ten times the size, and its memory."""

from __future__ import annotations

import gc
import subprocess
import sys
import time
import tracemalloc
from collections import deque
from collections.abc import Callable
from typing import Any, NamedTuple

import networkx as nx

from degpart import partition, verify
from degpart.explore.cost.families import FAMILIES, random_regular
from degpart.explore.cost.scaling import timed

from .rows import TableRows, format_against_target

HEADLINE_GRAPHS = {
    "Random cubic, 100,000 vertices": (150_000, 3),
    "20-regular, 20,000 vertices": (200_000, 20),
}
"""The number of edges and the degree of each graph."""
MAX_GROWTH = 2.5


def best_times(rounds: int, *functions: Callable[[], object]) -> list[float]:
    """Return each function's shortest time. They take turns, so that a slow spell affects them all."""
    times: list[list[float]] = [[] for _ in functions]
    for _ in range(rounds):
        for own_times, function in zip(times, functions, strict=True):
            gc.collect()
            own_times.append(timed(function)[0])
    return list(map(min, times))


def against_networkx() -> TableRows:
    """Compare `partition` with two of networkx's greedy colorings, on large graphs."""
    for title, (edges, degree) in HEADLINE_GRAPHS.items():
        yield {"Graph": title} | _compare_with_greedy_color(*random_regular(edges, degree))


def _compare_with_greedy_color(G: nx.Graph[Any], p: tuple[int, ...]) -> dict[str, str]:
    """Return the time of `partition`, and its ratio to that of each of networkx's two strategies."""
    assert verify(G, p, partition(G, p).parts).ok
    ours, single_pass = best_times(5, lambda: partition(G, p), lambda: nx.greedy_color(G, "largest_first"))
    (smallest_last,) = best_times(1, lambda: nx.greedy_color(G, "smallest_last"))
    return {
        "`partition`": f"{ours:.2f} s",
        "÷ `smallest_last` (target 1)": format_against_target(1, ours / smallest_last, "{:.3f}"),
        "÷ `largest_first`": f"{ours / single_pass:.1f}",
    }


def _search_all(G: nx.Graph[Any]) -> None:
    """Run networkx's breadth-first search through each component, as a baseline that takes linear time."""
    deque(nx.connected_components(G), maxlen=0)


class _Costs(NamedTuple):
    """The costs of partitioning one graph. Relative times are multiples of a breadth-first search."""

    edges: int
    seconds: float
    relative_time: float
    relative_time_with_trace: float
    events_per_edge: float


def _costs(G: nx.Graph[Any], p: tuple[int, ...]) -> _Costs:
    search, plain, traced = best_times(
        3, lambda: _search_all(G), lambda: partition(G, p), lambda: partition(G, p, trace=True)
    )
    result, m = partition(G, p, trace=True), G.number_of_edges()
    assert verify(G, p, result.parts).ok
    return _Costs(m, plain, plain / search, traced / search, len(result.events) / m)


def growth() -> TableRows:
    """Measure how the relative costs change from 100,000 edges to a million. In linear time, they stay."""
    for title, shape in FAMILIES.items():
        small, large = _costs(*shape(100_000)), _costs(*shape(1_000_000))
        yield {
            "Shape": title,
            "Edges": f"{small.edges:,} → {large.edges:,}",
            "Time": f"{small.seconds:.2f} → {large.seconds:.2f} s",
            "Growth against BFS (target 2.5)": format_against_target(
                MAX_GROWTH, large.relative_time / small.relative_time
            ),
            "Traced": format_against_target(
                MAX_GROWTH, large.relative_time_with_trace / small.relative_time_with_trace
            ),
            "Events an edge": format_against_target(
                MAX_GROWTH, large.events_per_edge / small.events_per_edge
            ),
        }


def peak_memory() -> TableRows:
    """Measure the memory that `partition` takes, as a multiple of the graph's own."""
    for title, shape in FAMILIES.items():
        gc.collect()
        tracemalloc.start()
        G, p = shape(200_000)
        gc.collect()
        graph_bytes, _ = tracemalloc.get_traced_memory()
        tracemalloc.reset_peak()
        partition(G, p)
        _, peak_bytes = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        yield {
            "Shape": title,
            "Graph": f"{graph_bytes / 1e6:.0f} MB",
            "Peak on top, ÷ graph (target 1)": format_against_target(
                1, (peak_bytes - graph_bytes) / graph_bytes
            ),
        }


def census() -> TableRows:
    """Time `degpart census` on all connected cubic graphs with 16 vertices, which nauty's geng lists."""
    try:
        graphs = subprocess.check_output(
            "(geng -cq -d3 -D3 16 || nauty-geng -cq -d3 -D3 16) 2>/dev/null", shell=True
        )
    except subprocess.CalledProcessError:
        yield {"Not measured": "nauty's geng is not installed"}
        return
    start = time.perf_counter()
    command = [
        sys.executable,
        "-c",
        "import degpart.cli; raise SystemExit(degpart.cli.main())",
        "census",
        "-",
    ]
    subprocess.run(command, input=graphs, capture_output=True, check=True)
    yield {
        "Cubic graphs on 16 vertices": f"{len(graphs.split()):,}",
        "`degpart census` (target 30 s)": format_against_target(30, time.perf_counter() - start, "{:.1f} s"),
    }

"""The algorithm alone: against networkx, at ten times the size, and its memory."""

from __future__ import annotations

import gc
import subprocess
import sys
import time
import tracemalloc
from collections import deque
from collections.abc import Callable
from typing import Any

import networkx as nx

from degpart import partition, verify
from degpart.explore.cost.scaling import timed
from degpart.explore.cost.shapes import SHAPES, random_regular

from .rows import Rows, at_most

HEADLINE_GRAPHS = {
    "Random cubic, 100,000 vertices": (150_000, 3),
    "20-regular, 20,000 vertices": (200_000, 20),
}


def best_times(rounds: int, *works: Callable[[], object]) -> list[float]:
    """The works take turns, so that a slow spell of the machine hits them all."""
    times: list[list[float]] = [[] for _ in works]
    for _ in range(rounds):
        for own, work in zip(times, works, strict=True):
            gc.collect()
            own.append(timed(work)[0])
    return list(map(min, times))


def against_networkx() -> Rows:
    for title, numbers in HEADLINE_GRAPHS.items():
        yield {"Graph": title} | _compare_with_greedy_color(*random_regular(*numbers))


def _compare_with_greedy_color(G: nx.Graph[Any], p: tuple[int, ...]) -> dict[str, str]:
    assert verify(G, p, partition(G, p).parts).ok
    ours, single_pass = best_times(5, lambda: partition(G, p), lambda: nx.greedy_color(G, "largest_first"))
    (smallest_last,) = best_times(1, lambda: nx.greedy_color(G, "smallest_last"))
    return {
        "`partition`": f"{ours:.2f} s",
        "÷ `smallest_last` (target 1)": at_most(1, ours / smallest_last, "{:.3f}"),
        "÷ `largest_first`": f"{ours / single_pass:.1f}",
    }


def _search_all(G: nx.Graph[Any]) -> None:
    """networkx's breadth-first search, from one vertex of each component."""
    deque(nx.connected_components(G), maxlen=0)


def _costs(G: nx.Graph[Any], p: tuple[int, ...]) -> tuple[float, float, float, float, int]:
    """Seconds; that time and the traced one, in searches; the events for each edge; the edges."""
    search, plain, traced = best_times(
        3, lambda: _search_all(G), lambda: partition(G, p), lambda: partition(G, p, trace=True)
    )
    result, m = partition(G, p, trace=True), G.number_of_edges()
    assert verify(G, p, result.parts).ok
    return plain, plain / search, traced / search, len(result.events) / m, m


def growth() -> Rows:
    for title, shape in SHAPES.items():
        small, large = _costs(*shape(100_000)), _costs(*shape(1_000_000))
        _, plain, traced, events, _ = (after / before for before, after in zip(small, large, strict=True))
        yield {
            "Shape": title,
            "Edges": f"{small[-1]:,} → {large[-1]:,}",
            "Time": f"{small[0]:.2f} → {large[0]:.2f} s",
            "Growth against BFS (target 2.5)": at_most(2.5, plain),
            "Traced": at_most(2.5, traced),
            "Events an edge": at_most(2.5, events),
        }


def peak_memory() -> Rows:
    for title, shape in SHAPES.items():
        gc.collect()
        tracemalloc.start()
        G, p = shape(200_000)
        gc.collect()
        graph = tracemalloc.get_traced_memory()[0]
        tracemalloc.reset_peak()
        partition(G, p)
        extra = tracemalloc.get_traced_memory()[1] - graph
        tracemalloc.stop()
        yield {
            "Shape": title,
            "Graph": f"{graph / 1e6:.0f} MB",
            "Peak on top, ÷ graph (target 1)": at_most(1, extra / graph),
        }


def census() -> Rows:
    """Needs nauty's geng."""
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
        "`degpart census` (target 30 s)": at_most(30, time.perf_counter() - start, "{:.1f} s"),
    }

"""Settling p below the bound: graphs whose answer is known, and the whole table of a file."""

from __future__ import annotations

import os
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from degpart import InvalidInput, decide
from degpart.exact.clock import Clock
from degpart.exact.solver_slots import LONG_SLOTS
from degpart.explore.frontier import Frontier
from degpart.reading.graph_file import open_graphs
from tests.known_answers import HARD, KNOWN

from .rows import Rows, at_most


def known_answers() -> Rows:
    for title, (G, p, answer) in KNOWN.items():
        start = time.perf_counter()
        decision = decide(G, p)
        seconds = time.perf_counter() - start
        assert decision.answer == answer
        size = f", {len(decision.obstacle)} of {len(G)} vertices" if decision.obstacle else ""
        if answer == "no" and not decision.minimal:
            size += ", not minimal"
        yield {
            "Graph and p": title,
            "Answer": answer + size,
            "Method": decision.method,
            "Time (target 2 s)": at_most(2, seconds, "{:.2f} s"),
        }


def among_long_searches() -> Rows:
    G, p, answer = KNOWN["Icosahedron, (0, 2)"]
    with ThreadPoolExecutor(LONG_SLOTS) as pool:
        long_ones = [pool.submit(decide, *HARD, seconds=10) for _ in range(LONG_SLOTS)]
        time.sleep(3)  # for them to take their seats
        start = time.perf_counter()
        decision = decide(G, p, seconds=1)  # as the app asks at first
        seconds = time.perf_counter() - start
        assert not any(search.done() for search in long_ones)
    assert decision.answer == answer
    yield {"Long searches": str(LONG_SLOTS), "Time (target 1 s)": at_most(1, seconds, "{:.2f} s")}


def all_p() -> Rows:
    """Over the files with up to 200 vertices in the folder that GRAPHS names."""
    if "GRAPHS" not in os.environ:
        yield {"Not measured": "set GRAPHS to a folder of graph files"}
        return
    for path in sorted(Path(os.environ["GRAPHS"]).iterdir()):
        try:
            graph = open_graphs(path.read_bytes(), path.name).reading().graph
        except InvalidInput:
            continue
        if len(graph.names) <= 200:
            start, frontier = time.perf_counter(), Frontier(graph)
            frontier.search(Clock(10))
            seconds = time.perf_counter() - start
            settled = sum(frontier.exists(p) is not None for p in frontier.cells)
            colors, forests = ("–".join(map(str, dict.fromkeys(frontier.fewest(p_i)))) for p_i in (0, 1))
            yield {
                "File": path.name,
                "n, m, Δ": f"{len(graph.names)}, {len(graph.edges)}, {graph.delta}",
                "Cells settled in 10 s": f"{settled} of {len(frontier.cells)}",
                "Colors": colors,
                "Forests": forests,
                "Time": f"{seconds:.1f} s",
            }

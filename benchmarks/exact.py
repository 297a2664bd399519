"""Measure the exact search, which decides whether a partition exists where the paper's theorem is silent."""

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

from .rows import TableRows, format_against_target


def known_answers() -> TableRows:
    """Time `decide` on graphs whose answer is in the literature."""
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
            "Time (target 2 s)": format_against_target(2, seconds, "{:.2f} s"),
        }


def among_long_searches() -> TableRows:
    """Time a quick search while slow ones hold all the long slots of the solver."""
    G, p, answer = KNOWN["Icosahedron, (0, 2)"]
    with ThreadPoolExecutor(LONG_SLOTS) as pool:
        long_searches = [pool.submit(decide, *HARD, seconds=10) for _ in range(LONG_SLOTS)]
        time.sleep(3)  # Let them take their slots.
        start = time.perf_counter()
        decision = decide(G, p, seconds=1)  # This is the time limit of the app's first try.
        seconds = time.perf_counter() - start
        assert not any(search.done() for search in long_searches)
    assert decision.answer == answer
    yield {
        "Long searches": str(LONG_SLOTS),
        "Time (target 1 s)": format_against_target(1, seconds, "{:.2f} s"),
    }


def all_p() -> TableRows:
    """Search for every p at once, on each file of up to 200 vertices in the folder that $GRAPHS names."""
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
            yield {
                "File": path.name,
                "n, m, Δ": f"{len(graph.names)}, {len(graph.edges)}, {graph.delta}",
                "Cells settled in 10 s": f"{settled} of {len(frontier.cells)}",
                "Colors": _fewest_parts(frontier, p_i=0),
                "Forests": _fewest_parts(frontier, p_i=1),
                "Time": f"{seconds:.1f} s",
            }


def _fewest_parts(frontier: Frontier, p_i: int) -> str:
    """Return how many pᵢ-degenerate parts are needed: "4", or "4–5" if the search left that open."""
    return "–".join(map(str, dict.fromkeys(frontier.fewest(p_i))))

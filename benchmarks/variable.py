"""Measure the algorithm for own bounds: against networkx's coloring, and at ten times the size."""

from __future__ import annotations

import random
from collections.abc import Callable
from functools import partial

import networkx as nx

from degpart import list_coloring, partition, verify
from degpart.core.search import components
from tests.shapes_with_bounds import SHAPES, Problem, cubic

from .core import MAX_GROWTH, best_times
from .rows import TableRows, format_against_target


def lists_against_networkx() -> TableRows:
    """Color a cubic graph of 100,000 vertices from lists of three colors."""
    G, *_ = cubic(150_000)
    rng = random.Random(1)
    for title, lists in {
        "Three of five colors, at random": {v: rng.sample(range(5), 3) for v in G},
        "The same three everywhere": {v: [0, 1, 2] for v in G},
    }.items():
        ours, theirs = best_times(
            3, partial(list_coloring, G, lists), partial(nx.greedy_color, G, "smallest_last")
        )
        yield {
            "Lists": title,
            "`list_coloring`": f"{ours:.2f} s",
            "÷ `smallest_last` (target 1)": format_against_target(1, ours / theirs),
        }


def _cost(shape: Callable[[int], Problem], edges: int) -> tuple[float, float]:
    """Return the time of `partition` in seconds, and as a multiple of a breadth-first search.

    That search is ours, since networkx's stops once it has seen all vertices: on a clique, at once.
    """
    G, p, bounds = shape(edges)
    assert verify(G, p, partition(G, p, bounds=bounds).parts, bounds=bounds).ok
    search, ours = best_times(
        3, lambda: components(dict(G.adjacency())), lambda: partition(G, p, bounds=bounds)
    )
    return ours, ours / search


def growth_with_bounds() -> TableRows:
    """Measure how the relative cost changes from 50,000 edges to 500,000. In linear time, it stays."""
    for title, shape in SHAPES.items():
        (small, small_cost), (large, large_cost) = _cost(shape, 50_000), _cost(shape, 500_000)
        yield {
            "Shape": title,
            "Time": f"{small:.2f} → {large:.2f} s",
            "Growth against BFS (target 2.5)": format_against_target(MAX_GROWTH, large_cost / small_cost),
        }

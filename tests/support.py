"""Data and independent checks that several test files share."""

import csv
import os
import sys
import tracemalloc
from functools import cache
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import strategies as st

import degpart
from degpart.graphs.gallery import GALLERY
from degpart.graphs.named import NamedGraph
from degpart.picture.styles import VertexStyle
from degpart.reading.graph_file import open_graphs

ROOT = Path(__file__).parent.parent
DATA = ROOT / "tests" / "data"


def table(name):
    with (DATA / name).open(encoding="utf-8") as lines:
        return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))


def tight_ps(P):
    """Every p with s + Σpᵢ = P."""
    if P == 0:
        return [()]
    return [(first, *rest) for first in range(P) for rest in tight_ps(P - first - 1)]


def max_degree(G):
    return max((degree for _, degree in G.degree), default=0)


def assert_certified(G, p, parts, bound_degree=False):
    assert degpart.verify(G, p, parts, bound_degree).ok
    for part, p_i in zip(parts, p, strict=True):
        position = {v: i for i, v in enumerate(part)}
        for v in part:
            assert sum(position.get(w, len(part)) < position[v] for w in G[v]) <= p_i


@st.composite
def graphs(draw, max_vertices=14):
    n = draw(st.integers(0, max_vertices))
    return nx.gnp_random_graph(n, draw(st.floats(0, 1)), seed=draw(st.integers(0, 10**6)))


@st.composite
def regular_graphs(draw):
    delta = draw(st.integers(3, 7))
    n = 2 * draw(st.integers(delta // 2 + 2, 15))
    return nx.random_regular_graph(delta, n, seed=draw(st.integers(0, 10**6)))


ps = st.lists(st.integers(0, 3), min_size=1, max_size=6).map(tuple)


def edge_set(G):
    return {frozenset(map(str, edge)) for edge in G.edges}


def tool_missing(reason):
    """Skip a test for want of a tool, or fail it in CI, which must run every test."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def read(content, name="graph", **options):
    return open_graphs(content.encode() if isinstance(content, str) else content, name, **options).reading()


def edges(text):
    return {frozenset(pair.split("-")) for pair in text.split()}


def styles_at(story, index, builder=None):
    """Return the style of each vertex at a step, or in a question that follows it."""
    styles = dict.fromkeys(range(len(story.graph.names)), VertexStyle())
    for step in [*story.steps[: index + 1], *([builder] if builder else [])]:
        styles.update(step.frame.vertices)
    return {story.graph.names[v]: style for v, style in styles.items()}


def outcomes(run):
    result = run.outcome()
    if isinstance(result, Exception):
        return [type(result).__name__]
    if run.bounds:
        assert run.verdict(result).ok
    else:
        assert_certified(run.graph.G, run.p, result.parts, run.bound_degree)
    return result.cases


PAPER_EXAMPLES = [key for key, example in GALLERY.items() if example.bounds is None]
"""The examples that run the paper's algorithm."""


def lines_run(folder, function):
    """Count the trace events, which are mostly lines, in a folder's files while the function runs."""
    total = 0

    def count(frame, event, argument):
        nonlocal total
        total += 1
        return count

    before = sys.gettrace()
    sys.settrace(lambda frame, *_: count if frame.f_code.co_filename.startswith(folder) else None)
    try:
        function()
    finally:
        sys.settrace(before)
    return total


def named(G):
    return NamedGraph.of("G", G)


def brute_force(G):
    """Return a function that tests by brute force whether some of G's vertices have a partition."""

    @cache
    def degeneracy(vertices):
        return max(nx.core_number(G.subgraph(vertices)).values(), default=0)

    def splits(vertices, p):
        if len(p) == 1:
            return degeneracy(vertices) <= p[0]
        firsts = (
            frozenset(part) for size in range(len(vertices) + 1) for part in combinations(vertices, size)
        )
        return any(degeneracy(first) <= p[0] and splits(vertices - first, p[1:]) for first in firsts)

    return splits


def peak_bytes(work):
    """Return the most memory that Python has allocated for the work at any one time."""
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()

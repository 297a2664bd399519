"""Random graphs are read back from every form, and damaged files give a simple graph or a refusal."""

import random
from functools import cache

import pytest

import degpart

from ..support import edge_set, read
from .forms import FORMS, random_graph

SEEDS = range(12)


@cache
def cases(form):
    kinds, write = FORMS[form]
    graphs = [random_graph(seed, kinds[seed % len(kinds)]) for seed in SEEDS]
    return [
        (seed, G, text.encode() if isinstance(text, str) else text)
        for seed, G, text in zip(SEEDS, graphs, map(write, graphs), strict=True)
    ]


@pytest.mark.parametrize("form", FORMS)
def test_a_graph_comes_back_as_it_was_written(form):
    for seed, G, data in cases(form):
        graph = read(data).graph
        assert set(graph.names) == set(map(str, G)), seed
        assert edge_set(graph.G) == edge_set(G), seed


def damaged_copies(data, rng):
    lines = data.splitlines(keepends=True)
    for at in (0, len(lines) - 1, rng.randrange(len(lines))):
        line = lines[at]
        for damaged in (b"", line[: rng.randrange(len(line))] + b"\n", line + b"\n" + line):
            yield b"".join([*lines[:at], damaged, *lines[at + 1 :]])


@pytest.mark.slow
@pytest.mark.parametrize("form", FORMS)
def test_a_file_with_a_line_dropped_cut_or_doubled_gives_a_simple_graph_or_is_refused(form):
    for seed, _, data in cases(form):
        for damaged in dict.fromkeys(damaged_copies(data, random.Random(seed))):
            try:
                graph = read(damaged).graph
            except degpart.InvalidInput:
                continue
            assert len(set(graph.names)) == len(graph.names)
            assert all(0 <= i < j < len(graph.names) for i, j in graph.edges)

"""The algorithm takes linear time, by three counts: reads of neighbors, events, and lines of the core run."""

from pathlib import Path

import pytest

import degpart
from degpart.explore.cost.families import FAMILIES
from degpart.runs.reads import MAX_READS, reads_by_stage

from ..support import lines_run

CORE = str(Path(degpart.core.__file__).parent)


@pytest.mark.parametrize("shape", FAMILIES)
@pytest.mark.parametrize("edges", [2_000, pytest.param(60_000, marks=pytest.mark.slow)])
def test_the_work_for_each_vertex_and_edge_has_a_constant_bound(shape, edges):
    G, p = FAMILIES[shape](edges)
    size, result = len(G) + G.number_of_edges(), degpart.partition(G, p, trace=True)
    assert degpart.verify(G, p, result.parts).ok
    assert size <= sum(reads_by_stage(dict(G.adjacency()), p).values()) <= MAX_READS * size
    assert size <= lines_run(CORE, lambda: degpart.partition(G, p)) <= 70 * size + 8 * len(p)
    assert len(result.events) <= 4 * len(G)

"""The algorithm takes linear time, by three counts: reads of neighbors, events, and lines of the core run."""

import sys
from pathlib import Path

import pytest

import degpart
from degpart.explore.cost.families import FAMILIES
from degpart.runs.reads import MAX_READS, reads_by_stage

CORE = str(Path(degpart.core.__file__).parent)


def lines_run(G, p):
    """Count the trace events, which are mostly lines, in the core while it partitions G."""
    total = 0

    def count(frame, event, argument):
        nonlocal total
        total += 1
        return count

    before = sys.gettrace()
    sys.settrace(lambda frame, *_: count if frame.f_code.co_filename.startswith(CORE) else None)
    try:
        degpart.partition(G, p)
    finally:
        sys.settrace(before)
    return total


@pytest.mark.parametrize("shape", FAMILIES)
@pytest.mark.parametrize("edges", [2_000, pytest.param(60_000, marks=pytest.mark.slow)])
def test_the_work_for_each_vertex_and_edge_has_a_constant_bound(shape, edges):
    G, p = FAMILIES[shape](edges)
    size, result = len(G) + G.number_of_edges(), degpart.partition(G, p, trace=True)
    assert degpart.verify(G, p, result.parts).ok
    assert size <= sum(reads_by_stage(dict(G.adjacency()), p).values()) <= MAX_READS * size
    assert size <= lines_run(G, p) <= 70 * size + 8 * len(p)
    assert len(result.events) <= 4 * len(G)

"""The cache that is bounded in bytes."""

import gc
import tracemalloc
import weakref

import pytest

from degpart.graphs.generators import random_regular
from degpart.runs.run import Run
from degpart.visit import cache
from degpart.visit.census import CensusTask
from degpart.visit.jobs import Progress
from degpart.visit.value import CensusRequest
from degpart.visit.walkthrough import result_for, story_of


def test_the_oldest_values_go_when_the_bytes_run_out():
    calls = []

    @cache.derived
    def block(number):
        calls.append(number)
        return bytes(cache.MAX_BYTES // 3)

    for number in (1, 2, 1, 3, 1, 2):
        block(number)
    assert calls == [1, 2, 3, 2]


@pytest.mark.parametrize(
    "make",
    [
        lambda: {str(v): (v, [1.5 * v]) for v in range(20_000)},
        lambda: CensusTask(CensusRequest()).compute(Progress()),
        lambda: story_of.__wrapped__(Run.of_example("karate"), False, None),
    ],
    ids=["a large dictionary", "a census", "a storyboard"],
)
def test_the_estimate_is_near_the_memory_that_a_value_frees(make):
    tracemalloc.start()
    try:
        estimate = cache.bytes_of(value := make())
        gc.collect()
        held = tracemalloc.get_traced_memory()[0]
        del value
        gc.collect()
        freed = held - tracemalloc.get_traced_memory()[0]
    finally:
        tracemalloc.stop()
    assert freed / 2 < estimate < 2 * freed


def test_a_key_keeps_no_graph_alive():
    run = Run(random_regular(50, 3, 1), (0, 1))
    outcome, graph = result_for(run), weakref.ref(run.graph)
    del run
    gc.collect()
    assert graph() is None
    assert result_for(Run(random_regular(50, 3, 1), (0, 1))) is outcome

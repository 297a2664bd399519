"""The cache that is bounded in bytes."""

import gc
import tracemalloc
import weakref

import pytest

from degpart.graphs import per_graph_cache
from degpart.graphs.generators import random_regular
from degpart.picture.layouts.default import default_layout
from degpart.runs.run import Run
from degpart.visit import cache, large_values
from degpart.visit.census import CensusTask
from degpart.visit.jobs import Progress
from degpart.visit.value import CensusRequest, Upload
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


def test_a_large_result_goes_once_nobody_looks_it_up(monkeypatch):
    monkeypatch.setattr(cache.time, "monotonic", lambda: now)
    now = 0
    for key, size in (("left", 2 * cache.LARGE_BYTES), ("wanted", 2 * cache.LARGE_BYTES), ("small", 10)):
        cache.store(key, bytes(size))
    now = cache.IDLE_SECONDS
    cache.look_up("wanted")
    now += 1
    cache.drop_idle_results()
    assert [key for key in ("left", "wanted", "small") if cache.look_up(key)] == ["wanted", "small"]


def test_dropping_what_is_derived_keeps_what_a_tab_may_come_back_for():
    run = Run(random_regular(50, 3, 79), (0, 1))
    story, digest = story_of(run, False, None), large_values.keep_graph(run.graph)
    cache.drop_derived()
    assert story_of(run, False, None) is not story
    assert large_values.kept_graph(digest) == run.graph


def test_a_kept_file_takes_no_memory_and_comes_back_whole():
    tracemalloc.start()
    try:
        digest = large_values.keep_file(Upload("edges.txt", b"1 2\n" * 2**20))
        held = tracemalloc.get_traced_memory()[0]
    finally:
        tracemalloc.stop()
    assert held < 2**20
    assert large_values.kept_file(digest) == b"1 2\n" * 2**20


def test_a_kept_graph_is_shared_while_a_visit_has_it_and_unpacked_afterwards():
    digest = large_values.keep_graph(graph := random_regular(50, 3, 77))
    assert large_values.kept_graph(digest) is graph
    gone = weakref.ref(graph)
    del graph
    assert gone() is None
    assert large_values.kept_graph(digest) == random_regular(50, 3, 77)


def test_the_caches_of_layouts_let_a_graph_go_when_others_fill_them():
    default_layout(graph := random_regular(50, 3, 78))
    drawn = weakref.ref(graph)
    del graph
    size_of = per_graph_cache.cached_per_graph(lambda graph, _: graph.size)
    other = random_regular(2000, 3, 1)
    for number in range(per_graph_cache.MAX_TOTAL_SIZE // other.size + 1):
        size_of(other, number)
    gc.collect()
    assert drawn() is None

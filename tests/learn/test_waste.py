"""Each rule for the time gives a right answer, and its work grows as its story says."""

from dataclasses import replace

import networkx as nx
import pytest

import degpart
from degpart.core import events as ev
from degpart.graphs.gallery import GALLERY
from degpart.learn.what_if.experiments import broken
from degpart.learn.what_if.slow_runs import SHORTCUTS, PairTried, work
from degpart.runs.reads import MAX_READS, Reads, reads_by_event
from degpart.runs.run import Run

from ..picture.measuring import assert_teaches, texts_at


def both_ways(key, size):
    shortcut = SHORTCUTS[key]
    return [
        Reads.together(
            reads
            for event, reads in reads_by_event(shortcut.family(size), pieces)
            if isinstance(event, kinds)
        )
        for pieces, kinds in ((shortcut.without, shortcut.slow), ({}, shortcut.quick))
    ]


@pytest.mark.parametrize("key", SHORTCUTS)
@pytest.mark.parametrize("example", [key for key in GALLERY if GALLERY[key].outcome.islower()])
def test_the_slow_way_is_right_on_any_graph(key, example):
    run = Run(GALLERY[example].graph, GALLERY[example].p)
    parts = ev.replay(event for event, _ in reads_by_event(run, SHORTCUTS[key].without))
    assert degpart.verify(run.graph.G, run.p, parts).ok
    assert key == "trial_and_error" or parts == run.outcome().parts


@pytest.mark.parametrize("delta", [4, 16, 32])
def test_recounting_lists_the_neighbors_once_for_each_part_tried(delta):
    slow, quick = both_ways("recounting", delta)
    assert len(slow.listed) == 2 * (delta - 1) + delta * sum(range(2, delta + 1))
    assert len(quick.listed) == delta * (delta + 1) - 2


@pytest.mark.parametrize("delta", [4, 8, 16])
def test_without_marking_delta_times_as_many_pairs_are_tested(delta):
    slow, quick = both_ways("no_marking", delta)
    assert len(slow.tested) == delta * len(quick.tested) > 0


def test_trial_and_error_fails_every_time_and_is_quadratic():
    small, large = (SHORTCUTS["trial_and_error"].family(n) for n in (70, 286))
    assert (len(small.graph.names), nx.is_regular(small.graph.G)) == (70, True)
    found = reads_by_event(small, SHORTCUTS["trial_and_error"].without)
    tries = [event for event, _ in found if isinstance(event, PairTried)]
    assert len(tries) > 70
    assert not any(nx.is_connected(small.graph.G.subgraph(small.graph.G.nodes - set(it.X))) for it in tries)
    assert len(both_ways("trial_and_error", 286)[0]) > 14 * len(both_ways("trial_and_error", 70)[0])
    assert work(large, {}) < 1.05 * work(small, {}) < MAX_READS


@pytest.mark.parametrize("key", SHORTCUTS)
def test_the_story_shows_the_waste_and_ends_on_the_measured_chart(key):
    shortcut, (story, outcome, _) = SHORTCUTS[key], broken(key)
    assert not outcome.faults
    assert story.shows_cost
    assert story.steps[-2].cost.totals == tuple(map(len, both_ways(key, shortcut.sizes[0])))
    largest = shortcut.family(shortcut.sizes[-1])
    ends = {f"{work(largest, pieces):.1f}" for pieces in (shortcut.without, {})}
    assert len(ends) == 2
    assert ends <= {text.text for text in texts_at(story, len(story.steps))}
    assert_teaches(replace(story, shows_cost=False))

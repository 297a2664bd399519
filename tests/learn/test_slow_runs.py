"""Each slow way gives a right answer, and its work grows as its storyboard says."""

from dataclasses import replace

import networkx as nx
import pytest

from degpart.core import events as ev
from degpart.explore.cases import LEAVES
from degpart.learn.choice import Choice, check_conditions
from degpart.learn.what_if.experiments import break_rule
from degpart.learn.what_if.slow_runs import SHORTCUTS, first_of, reads_per_size
from degpart.runs.reads import MAX_READS, Reads, reads_by_event

from ..picture.measuring import assert_teaches, texts_at


def both_ways(key, size):
    shortcut = SHORTCUTS[key]
    pieces = shortcut.slow_piece(shortcut.family(size)), shortcut.quick_piece(shortcut.family(size))
    return [Reads.together(reads for _, reads in piece) for piece in pieces]


def slow_events(key, run):
    return [event for event, _ in SHORTCUTS[key].slow_piece(run)]


@pytest.mark.parametrize("case", ["loose", "non_regular", "below_bound"])
@pytest.mark.parametrize("delta", [3, 6])
def test_recounting_gives_the_papers_parts(case, delta):
    run = LEAVES[case].run(delta, 1)
    assert ev.replay(event for event, _ in SHORTCUTS["recounting"].slow_run(run)) == run.outcome().parts


@pytest.mark.parametrize("case", ["k1_non_edge", "k2_non_edge", "k1_clique", "k2_clique"])
@pytest.mark.parametrize("delta", [3, 6])
def test_trying_every_candidate_finds_the_papers_non_edge_or_none(case, delta):
    run = LEAVES[case].run(delta, 1)
    expected = first_of(ev.SpecialNeighborhood, run.events()).non_edge if case.endswith("non_edge") else None
    assert slow_events("no_marking", run)[-1].non_edge == expected


@pytest.mark.parametrize("case", ["k_at_least_3", "k1_non_edge", "k1_clique", "k2_clique"])
def test_trial_and_error_stops_at_the_first_special_pair(case):
    run = LEAVES[case].run(4, 1)
    tries = slow_events("trial_and_error", run)
    *failed, last = (all(check_conditions(run.graph.adjacency, Choice(it.z, it.X)).holds) for it in tries)
    assert (any(failed), last) == (False, True)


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
    tries = slow_events("trial_and_error", small)
    assert len(tries) > 70
    assert not any(nx.is_connected(small.graph.G.subgraph(small.graph.G.nodes - set(it.X))) for it in tries)
    assert len(both_ways("trial_and_error", 286)[0]) > 14 * len(both_ways("trial_and_error", 70)[0])
    on_small, on_large = (reads_per_size(reads_by_event(run), run) for run in (small, large))
    assert on_large < 1.05 * on_small < MAX_READS


@pytest.mark.parametrize("key", SHORTCUTS)
def test_the_story_shows_the_waste_and_ends_on_the_measured_chart(key):
    shortcut, (story, outcome, _) = SHORTCUTS[key], break_rule(key)
    assert not outcome.faults
    assert story.shows_cost
    assert story.steps[-2].cost.totals == tuple(map(len, both_ways(key, shortcut.sizes[0])))
    largest = shortcut.family(shortcut.sizes[-1])
    runs = shortcut.slow_run(largest), reads_by_event(largest)
    ends = {f"{reads_per_size(events, largest):.1f}" for events in runs}
    assert len(ends) == 2
    assert ends <= {text.text for text in texts_at(story, len(story.steps))}
    assert_teaches(replace(story, shows_cost=False))

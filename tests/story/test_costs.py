"""The Cost switch tells the reads of the real run, and no others."""

from collections import Counter
from dataclasses import replace

import pytest
from hypothesis import given, settings

from degpart.core import events as ev
from degpart.graphs.generators import random_regular
from degpart.graphs.named import NamedGraph
from degpart.runs.reads import reads_by_event
from degpart.runs.run import Run
from degpart.story.costs import full_parts_passed
from degpart.story.of_a_run import storyboard_of
from degpart.story.text import plain_text

from ..picture.measuring import assert_names_are_readable
from ..samples import story_of, with_long_names
from ..support import PAPER_EXAMPLES, graphs, ps


def wear_at_the_end(story):
    names, edges = story.graph.names, story.graph.edges
    changes = (entry for step in story.steps for entry in step.cost.edge_reads)
    return {frozenset(names[i] for i in edges[edge]): edge_reads for edge, edge_reads in changes}


def assert_adds_up(run, story):
    found = [reads for _, reads in reads_by_event(run)]
    pairs = (pair for reads in found for pair in (*reads.listed, *reads.tested))
    on_edges = Counter(frozenset(pair) for pair in pairs if run.graph.G.has_edge(*pair))
    assert {edge: edge_reads.reads for edge, edge_reads in wear_at_the_end(story).items()} == on_edges
    before = 0
    for step in story.steps:
        *stages, total = step.cost.totals
        assert sum(stages) == total
        assert step.cost.text.startswith(f"{total - before:,} read" if total > before else "No")
        before = total
    assert before == sum(map(len, found))
    if story.cost_summary:
        assert story.cost_summary.what.endswith(f": {max(on_edges.values())} times.")


@pytest.mark.parametrize("key", PAPER_EXAMPLES)
def test_in_each_example_the_steps_costs_add_up_to_the_runs_reads(key):
    assert_adds_up(Run.of_example(key), story_of(Run.of_example(key)))


@settings(max_examples=40)
@given(graphs(), ps)
def test_on_any_graph_the_steps_costs_add_up_to_the_runs_reads(G, p):
    run = Run(NamedGraph.of("G", G), p)
    assert_adds_up(run, storyboard_of(run))


def test_a_layer_costs_the_lists_of_the_one_before():
    steps = [step for step in story_of(Run.of_example("cube")).steps if step.stage == "BFS layers"]
    assert [step.cost.totals[2] for step in steps] == [0, 3, 3 + 9, 24]


@pytest.mark.parametrize("p", [(0,) * 6, (1, 0, 0, 1), (3, 1), (0,) * 7])
def test_each_full_part_is_paid_for_by_an_edge_into_it_that_never_pays_again(p):
    run = Run(random_regular(30, 6, 1), p)
    events = run.events()
    payers, paid = dict(full_parts_passed(run.graph.adjacency, events)), []
    for at, event in enumerate(events):
        if isinstance(event, ev.Placed):
            part = {v: i for i, vertices in enumerate(ev.replay(events[:at])) for v in vertices}
            passed = [part[w] for _, w in payers.get(at, [])]
            if event.line == "1.10":
                split = [it.a for it in events if isinstance(it, ev.BipartitionStarted)]
                assert passed == [i for i in range(event.part) if i not in split]
            else:
                assert len(passed) == (event.line == "3.20")
                assert event.part not in passed
            paid += map(frozenset, payers.get(at, []))
    assert len(paid) == len(set(paid)) > 0
    assert set(paid) == {
        edge for edge, edge_reads in wear_at_the_end(story_of(run)).items() if edge_reads.has_paid
    }


@pytest.mark.parametrize("n", [12, 200])
def test_the_last_step_shows_the_edge_that_was_read_most(n):
    story = story_of(with_long_names(Run(random_regular(n, 3, 2), (0, 1))))
    assert story.overlay_at(len(story.steps)) is None
    shown = replace(story, steps=(*story.steps, story.cost_summary))
    assert len(story.cost_summary.frame.whole.layout.geometry.bends) == len(story.graph.edges)
    assert_names_are_readable(shown, len(shown.steps))


def test_the_degree_bound_is_not_called_linear():
    summary = story_of(Run.of_example("degree_bound")).cost_summary
    assert "O(Δm)" in summary.why
    assert "O(n + m)" not in plain_text(summary.why)

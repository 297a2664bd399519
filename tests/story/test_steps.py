"""From events to steps."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from degpart.explore.cases import LEAVES
from degpart.graphs.gallery import GALLERY
from degpart.graphs.named import NamedGraph
from degpart.picture.palette import part_name
from degpart.player.payload import payload_of
from degpart.runs.run import Run
from degpart.story.build import storyboard_of

from ..samples import story_of
from ..support import graphs, looks_at, ps, regular_graphs, tight_ps


def assert_told_to_its_end(run):
    story, outcome = storyboard_of(run), run.outcome()
    assert all(step.what and step.why for step in story.steps)
    assert "NaN" not in (payload := payload_of(story).json)
    assert len(json.loads(payload)["steps"]) == len(story.steps)
    if isinstance(outcome, Exception):
        assert story.steps[-1].what.startswith(("Stuck", "No partition"))
    else:
        painted = {v: look.part for v, look in looks_at(story, len(story.steps)).items()}
        assert painted == {v: part_name(i) for i, part in enumerate(outcome.parts) for v in part}
        assert story.steps[-1].what.startswith("Verified")
    for question in story.questions:
        assert any(feedback.right for feedback in question.answers.values())
    return story


@pytest.mark.parametrize("key", GALLERY)
def test_each_example_ends_on_the_result_of_the_core(key):
    story = assert_told_to_its_end(Run.of_example(key))
    assert not any("_" in step.what + step.why for step in story.steps), "symbols are typeset"


@pytest.mark.parametrize("name", LEAVES)
def test_each_case_is_told_at_its_largest(name):
    assert_told_to_its_end(LEAVES[name].run(LEAVES[name].deltas[-1], 2))


@settings(max_examples=80)
@given(graphs(), ps, st.booleans())
def test_any_run_is_told(G, p, bound):
    graph = NamedGraph.of("G", G)
    assert_told_to_its_end(Run(graph, p, bound_degree=bound and len(p) + sum(p) >= graph.delta))


@pytest.mark.slow
@settings(max_examples=40)
@given(regular_graphs(), st.data())
def test_any_tight_run_is_told(G, data):
    graph = NamedGraph.of("G", G)
    assert_told_to_its_end(Run(graph, data.draw(st.sampled_from(tight_ps(graph.delta)))))


def test_the_stages_come_in_the_order_of_the_proof():
    steps = story_of(Run.of_example("petersen")).steps
    stages = ["Check", "End-block", "BFS layers", "(z, X)", "Order", "Coloring", "Refine", "Certificate"]
    assert list(dict.fromkeys(step.stage for step in steps)) == stages
    assert [*dict.fromkeys(step.stage for step in steps if step.main)] == stages
    assert sum(step.main for step in steps) < len(steps) / 2


@pytest.mark.parametrize("key", ["grid", "loose", "karate", "even_cycle"])
def test_a_run_without_a_special_neighborhood_says_early_why_it_needs_none(key):
    steps = story_of(Run.of_example(key)).steps
    assert any("(z, X)" in step.why for step in steps[:3])


def test_a_newcomer_gets_another_first_step_and_the_same_links():
    run = Run.of_example("three_blocks")
    usual, first = storyboard_of(run), storyboard_of(run, for_newcomer=True)
    assert [step.moment for step in first.steps] == [step.moment for step in usual.steps]
    assert all(look.part for look in looks_at(first, 0).values())
    assert looks_at(first, 1) == looks_at(usual, 1)


@pytest.mark.parametrize(
    ("key", "words"),
    [
        ("petersen", "Brooks’ theorem"),
        ("petersen", "All 6 have just that many"),
        ("figure_3", "failed for such"),
    ],
)
def test_what_could_be_taken_amiss_is_said(key, words):
    assert any(words in step.what + step.why for step in story_of(Run.of_example(key)).steps)

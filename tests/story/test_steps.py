"""From events to steps."""

import json
import re

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from degpart.core import events as ev
from degpart.explore.cases import LEAVES
from degpart.graphs.gallery import GALLERY
from degpart.graphs.named import NamedGraph
from degpart.picture.palette import part_name
from degpart.player.payload import payload_of
from degpart.runs.run import Run
from degpart.story.of_a_run import storyboard_of
from degpart.story.text import plain_text
from degpart.visit.tour import STOPS

from ..samples import story_of
from ..support import graphs, ps, regular_graphs, styles_at, tight_ps


def assert_sound_storyboard(run):
    story, outcome = storyboard_of(run), run.outcome()
    assert all(step.what and step.why for step in story.steps)
    assert "NaN" not in (payload := payload_of(story).json)
    assert len(json.loads(payload)["steps"]) == len(story.steps)
    if isinstance(outcome, Exception):
        assert story.steps[-1].what.startswith(("Stuck", "No partition", "Verified ✓ No partition"))
    else:
        painted = {v: style.part for v, style in styles_at(story, len(story.steps)).items()}
        assert painted == {v: part_name(i) for i, part in enumerate(outcome.parts) for v in part}
        assert story.steps[-1].what.startswith("Verified")
    for question in story.questions:
        assert any(feedback.right for feedback in question.answers.values())
    return story


@pytest.mark.parametrize("key", GALLERY)
def test_each_example_ends_on_the_result_of_the_core(key):
    story = assert_sound_storyboard(Run.of_example(key))
    assert not any("_" in step.what + step.why for step in story.steps), "symbols are typeset"


@pytest.mark.parametrize("name", LEAVES)
def test_each_case_has_a_sound_storyboard_at_its_largest_delta(name):
    assert_sound_storyboard(LEAVES[name].run(LEAVES[name].deltas[-1], 2))


@settings(max_examples=80)
@given(graphs(), ps, st.booleans())
def test_any_run_has_a_sound_storyboard(G, p, bound):
    graph = NamedGraph.of("G", G)
    assert_sound_storyboard(Run(graph, p, bound_degree=bound and len(p) + sum(p) >= graph.delta))


@pytest.mark.slow
@settings(max_examples=40)
@given(regular_graphs(), st.data())
def test_any_tight_run_has_a_sound_storyboard(G, data):
    graph = NamedGraph.of("G", G)
    assert_sound_storyboard(Run(graph, data.draw(st.sampled_from(tight_ps(graph.delta)))))


def test_the_stages_come_in_the_order_of_the_proof():
    steps = story_of(Run.of_example("petersen")).steps
    stages = ["Check", "End-block", "BFS layers", "(z, X)", "Order", "Coloring", "Refine", "Certificate"]
    assert list(dict.fromkeys(step.stage for step in steps)) == stages
    assert [*dict.fromkeys(step.stage for step in steps if step.is_main)] == stages
    assert (
        sum(step.is_main for step in steps if step.stage in ("Coloring", "Refine")) == 9
    )  # the ends of both


@pytest.mark.parametrize("key", ["grid", "loose", "karate", "even_cycle"])
def test_a_run_without_a_special_neighborhood_says_early_why_it_needs_none(key):
    steps = story_of(Run.of_example(key)).steps
    assert any("special neighborhood" in step.why for step in steps[:3])


def test_a_newcomer_gets_another_first_step_and_the_same_links():
    run = Run.of_example("three_blocks")
    usual, first = storyboard_of(run), storyboard_of(run, for_newcomer=True)
    assert [step.step_id for step in first.steps] == [step.step_id for step in usual.steps]
    assert all(style.part for style in styles_at(first, 0).values())
    assert styles_at(first, 1) == styles_at(usual, 1)


@pytest.mark.parametrize(
    ("key", "words"),
    [
        ("petersen", "Brooks’ theorem"),
        ("petersen", "All 6 have just k"),
        ("figure_3", "failed for z only because"),
    ],
)
def test_captions_forestall_likely_misunderstandings(key, words):
    assert any(words in step.what + step.why for step in story_of(Run.of_example(key)).steps)


@pytest.mark.parametrize("name", ["k1_clique", "k2_clique"])
@pytest.mark.parametrize(("delta", "size"), [(3, 0), (4, 2), (7, 1), (10, 0)])
def test_a_vertex_that_relied_on_x_is_shown_a_route_that_misses_it(name, delta, size):
    run = LEAVES[name].run(delta, size)
    (special,) = (event for event in run.events() if isinstance(event, ev.SpecialNeighborhood))
    step = next(step for step in story_of(run).steps if step.what.startswith("c)"))
    drawn = {style.color: [] for _, style in step.frame.edges}
    for edge, style in step.frame.edges:
        drawn[style.color].append([run.graph.names[i] for i in run.graph.edges[edge]][:: style.arrow or 1])
    G, route = run.graph.G, nx.DiGraph(drawn["good"])
    w, *_, end = nx.topological_sort(route)
    distance = nx.shortest_path_length(G, "0")
    (lost,) = (u for u in G[w] if distance[u] < distance[w])
    assert (end, lost in special.X, sorted(drawn["alert"][0])) == ("0", True, sorted([w, lost]))
    assert nx.has_path(route, w, end)
    assert set(route).isdisjoint(special.X)
    assert f"{w} relied on" in plain_text(step.what)


def test_the_swap_of_a_and_b_is_explained_where_it_happens():
    steps = story_of(Run(GALLERY["cube"].graph, (1, 0))).steps
    (step,) = (step for step in steps if step.step_id == "5.9-1")
    assert step.is_main
    assert plain_text(step.why).startswith("A is A₂, as p₂ < p₁")


@pytest.mark.parametrize(
    ("key", "p"), [("degree_bound", (2, 2)), ("degree_bound", (3, 1)), ("karate", (8, 7))]
)
def test_the_terms_of_the_drop_in_energy_add_up(key, p):
    graph = GALLERY[key].graph
    moves = [
        step for step in storyboard_of(Run(graph, p, bound_degree=True)).steps if "falls from" in step.what
    ]
    assert moves
    for step in moves:
        before, after = map(int, re.findall(r"-?\d+", step.what.partition("falls")[2].replace("−", "-")))
        a, b, c, d, drop = map(
            int, re.search(r"2 · \((\d+) − (\d+)\) \+ 2 · \((\d+) − (\d+)\) = (\d+)", step.why).groups()
        )
        assert 2 * (a - b) + 2 * (c - d) == drop == before - after
        assert a > b
        assert c > d


def test_the_short_path_uses_every_part_in_few_steps():
    run = Run.of_example(STOPS[1].example)
    independent, forest = run.outcome().parts
    assert independent
    assert run.graph.G.subgraph(forest).edges
    assert len(story_of(run).steps) <= 20

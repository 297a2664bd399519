"""Each broken rule really fails, in the way that its story says."""

from itertools import combinations

import networkx as nx
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import degpart
from degpart.core import events as ev
from degpart.graphs.gallery import GALLERY
from degpart.graphs.named import NamedGraph
from degpart.learn.choice import Choice, check_conditions
from degpart.learn.what_if import broken_runs
from degpart.learn.what_if.experiments import break_rule, own_choice
from degpart.learn.what_if.rules import RULES, WHAT_BREAKS
from degpart.runs.run import Run
from degpart.story.text import plain_text

from ..picture.measuring import assert_teaches
from ..samples import story_of
from ..support import regular_graphs, styles_at


def coloring_of(outcome):
    preplaced = (event for event in outcome.events if isinstance(event, ev.Preplaced))
    placed = {event.vertex: event.part for event in outcome.events if isinstance(event, ev.Placed)}
    return {v: event.part for event in preplaced for v in event.vertices} | placed


def is_degenerate(G, d):
    return not nx.k_core(G, d + 1)


def harms(run, coloring):
    """Return whether some part is too dense, by networkx and not by the checker that the page uses."""
    parts = ([v for v in coloring if coloring[v] == i] for i in range(len(run.p)))
    return not all(
        is_degenerate(run.graph.G.subgraph(part), p_i) for part, p_i in zip(parts, run.p, strict=True)
    )


def test_each_rule_is_in_one_group():
    assert sorted(key for keys in WHAT_BREAKS.values() for key in keys) == sorted(RULES)


@pytest.mark.parametrize("key", [*WHAT_BREAKS["The order"], *WHAT_BREAKS["(z, X)"]])
def test_the_rule_fails_on_its_graph_and_then_the_paper_succeeds(key):
    run, (story, outcome, lucky_rule) = RULES[key].run, break_rule(key)
    coloring = coloring_of(outcome)
    endings = (
        [coloring]
        if outcome.shut_out in (None, *coloring)
        else [coloring | {outcome.shut_out: part} for part in range(len(run.p))]
    )
    assert all(harms(run, ending) for ending in endings)
    assert not lucky_rule
    stages = ["The choice", "The harm", "Running on", "The verdict", "The paper’s choice"]
    assert list(dict.fromkeys(step.stage for step in story.steps)) == stages
    assert story.steps[-1].what.startswith("Verified")
    assert all(style.part for style in styles_at(story, len(story.steps)).values())
    assert_teaches(story)


@pytest.mark.parametrize(
    ("key", "holds", "shut_out"),
    [
        ("small_x", (False, True, True), "0"),
        ("clique_x", (True, False, True), None),
        ("disconnecting_x", (True, True, False), "1"),
        ("inner_layer", (True, True, False), "1"),
        ("not_fewest", (True, True, False), "0"),
    ],
)
def test_a_choice_breaks_one_condition_only(key, holds, shut_out):
    rule = RULES[key]
    assert check_conditions(rule.run.graph.adjacency, rule.choice).holds == holds
    assert break_rule(key).outcome.shut_out == shut_out


def test_the_layers_are_as_their_rules_say():
    inner, many = RULES["inner_layer"], RULES["not_fewest"]
    distance = nx.shortest_path_length(inner.run.graph.G, inner.run.root)
    assert distance[inner.choice.z] < max(distance.values())
    G = many.run.graph.G
    distance = nx.shortest_path_length(G, many.run.root)
    last = max(distance.values())
    back = {u: sum(distance[w] < last for w in G[u]) for u in G if distance[u] == last}
    assert back[many.choice.z] > min(back.values())


def test_in_the_middle_block_the_rest_of_h_stays_connected():
    G = RULES["middle_block"].run.graph.G
    X = {v for event in break_rule("middle_block").outcome.events[:2] for v in event.vertices}
    (H,) = (block for block in nx.biconnected_components(G) if block >= X)
    assert len(H & set(nx.articulation_points(G))) == 2
    assert nx.is_connected(G.subgraph(H - X))
    assert not nx.is_connected(G.subgraph(G.nodes - X))


def test_no_candidate_in_the_quasi_clique_is_special():
    G = RULES["quasi_clique"].run.graph.G
    pairs = [X for z in "01234" for X in combinations(G[z], 2)]
    assert all(G.has_edge(*X) or not nx.is_connected(G.subgraph(G.nodes - set(X))) for X in pairs)
    assert f"There are {len(pairs)} ways" in break_rule("quasi_clique").storyboard.steps[0].why


def test_below_the_bound_every_split_is_tried():
    assert broken_runs.count_valid_partitions(RULES["below_bound"].run) == (0, 16)
    assert broken_runs.count_valid_partitions(Run(NamedGraph.of("G", nx.path_graph(3)), (0, 0))) == (2, 8)


@pytest.mark.slow
@settings(max_examples=30)
@given(regular_graphs(), st.data())
def test_any_choice_is_played_to_its_end_and_judged_truly(G, data):
    run = broken_runs.in_two_parts(Run(NamedGraph.of("G", G), (1, max(0, len(G[0]) - 3))))
    assume(broken_runs.needs_preparation(run))
    z = data.draw(st.sampled_from(run.graph.names))
    pool = data.draw(st.sampled_from([list(run.graph.G[z]), [v for v in run.graph.names if v != z]]))
    choice = Choice(z, tuple(data.draw(st.lists(st.sampled_from(pool), unique=True))))
    story, outcome, lucky_rule = own_choice(run, choice)
    coloring, is_special = coloring_of(outcome), all(check_conditions(run.graph.adjacency, choice).holds)
    assert set(coloring) == set(run.graph.names)
    assert bool(outcome.faults) == harms(run, coloring)
    assert not (is_special and outcome.faults)
    assert bool(lucky_rule) == (not is_special and not outcome.faults)
    assert bool(lucky_rule) == any("That was luck" in step.why for step in story.steps)


def test_plain_greedy_may_be_lucky_where_the_paper_is_sure():
    run = Run.of_example("cube")
    assert break_rule("no_preparation", run).lucky_rule == "no_preparation"
    assert degpart.verify(run.graph.G, run.p, run.outcome().parts).ok


def test_the_captions_of_the_examples_link_to_every_rule_where_it_is_used():
    steps = [step for key in GALLERY for step in story_of(Run.of_example(key)).steps]
    assert {step.rule for step in steps} == {"", *RULES}
    for opening, rule in {"a)": "small_x", "b)": "clique_x", "c)": "disconnecting_x"}.items():
        assert {step.rule for step in steps if plain_text(step.what).startswith(opening)} == {rule}


@pytest.mark.parametrize(
    ("X", "moral"),
    [
        ("69", "z is not adjacent to 6 and 9."),
        ("56", "Your choice breaks 3 rules."),
    ],
)
def test_the_moral_of_an_own_choice_names_what_it_broke(X, moral):
    story = own_choice(Run.of_example("three_blocks"), Choice("7", tuple(X))).storyboard
    assert moral in plain_text([step for step in story.steps if step.stage == "The verdict"][-1].why)

"""What Draw says of a drawing and of an edit, and its way to a case."""

from dataclasses import replace

import pytest

from degpart import InvalidInput, partition
from degpart.exact.clock import Clock
from degpart.exact.decision import settle
from degpart.explore.case_names import CASE_NAMES
from degpart.explore.cases import LEAVES
from degpart.explore.census import REGULAR_CASES
from degpart.explore.editing import wording
from degpart.explore.editing.switches import route_to
from degpart.graphs.catalog.lookup import best_guess
from degpart.graphs.generators import random_regular
from degpart.graphs.named import NamedGraph
from degpart.runs.result import RunResult
from degpart.runs.run import Run
from degpart.story.text import plain_text


def found(run):
    return RunResult(run, run.outcome(trace=True))


def edited(run, gone=(), come=(), **choices):
    G = run.graph.graph()
    G.remove_edges_from(gone)
    G.add_edges_from(come)
    return replace(run, graph=NamedGraph.of("", G), **choices)


def said(result):
    return plain_text(f"{wording.headline(result)} {wording.reason(result)}")


@pytest.mark.parametrize("case", REGULAR_CASES)
def test_the_choices_are_an_end_block_and_a_special_neighborhood(case):
    result = found(LEAVES[case].run(4))
    G, ((v, H, z, X),) = result.run.graph.G, result.choices
    assert said(result).startswith(f"Case: {CASE_NAMES[case]}. H ")
    assert all(set(G[u]) <= set(H) for u in H if u != v)
    if case == "quasi_clique":
        assert (len(H), z, X) == (6, None, ())
    else:
        assert len(X) == 3
        assert set(X) <= set(G[z]) - {v}
        assert f"v = {v}, z = {z} and X = {{{', '.join(X)}}}" in said(result)


@pytest.mark.parametrize(
    ("example", "words"),
    [
        ("house", "Case: not regular. v = 0 is short"),
        ("loose", "Case: room to spare. With P > Δ"),
        ("karate", "Case: below the bound. With P < Δ"),
        ("components", "2 components: room to spare; k = 2, a usable non-edge. H has 6 vertices"),
        ("complete", "No partition. The 5 ringed vertices form a clique, and the parts hold only P = 4"),
        ("odd_cycle", "No partition. The 7 ringed vertices form an odd cycle"),
        ("stuck", "Case: below the bound. The greedy pass gets stuck"),
    ],
)
def test_each_kind_of_result_has_its_headline_and_reason(example, words):
    assert said(found(Run.of_example(example))).startswith(words)


@pytest.mark.parametrize(
    ("p", "words"),
    [
        ((0, 0), "P < Δ, and already the 3 ringed vertices"),
        ((0, 0, 0, 0), "a search finds these parts"),
    ],
)
def test_the_words_on_a_stuck_run_say_what_the_search_found(p, words):
    run = Run(best_guess("icosahedron").graph(), p)
    assert words in said(found(run)._replace(settled=settle(run.graph.adjacency, p, Clock(60))))


@pytest.mark.parametrize(
    ("example", "edit", "line"),
    [
        ("petersen", {"gone": ["01"]}, "Now not regular."),
        ("petersen", {"p": (1, 1)}, "p is now (1, 1). Now room to spare."),
        ("petersen", {"root": "3"}, "v moved from 0 to 3. z moved from 2 to 1."),
        ("three_blocks", {"gone": ["45"]}, "It has 2 components. Now not regular."),
        ("complete", {"gone": ["01"]}, "Now not regular."),
        (
            "loose",
            {"come": [("0", "new")], "p": (1, 2)},
            "p is now (1, 2). The case stays, and no vertex changed part.",
        ),
    ],
)
def test_one_line_says_what_an_edit_changed(example, edit, line):
    run = Run.of_example(example)
    assert plain_text(wording.change(found(run), found(edited(run, **edit)))) == line


def test_a_switch_that_changes_only_k_says_only_that():
    run = Run.of_example("petersen")
    ((a, b, c, d),) = route_to("k2_non_edge", run.graph, None, Clock(60))
    before, after = found(run), found(edited(run, [(a, b), (c, d)], [(a, c), (b, d)]))
    assert " became " in (line := plain_text(wording.change(before, after)))
    assert ". Now k = 2. " in line
    assert (f"z moved from 2 to {after.choices[0].z}." in line) == (after.choices[0].z != "2")


@pytest.mark.parametrize("case", REGULAR_CASES)
@pytest.mark.parametrize(
    ("graph", "root"),
    [
        (best_guess("three blocks").graph(), "1"),
        (best_guess("Heawood").graph(), None),
        (best_guess("Chvatal").graph(), "7"),
        (random_regular(40, 5, 1), None),
    ],
    ids=["three blocks", "Heawood", "Chvátal", "random"],
)
def test_a_route_has_only_valid_switches_and_ends_in_its_case(graph, root, case):
    G, route = graph.graph(), route_to(case, graph, root, Clock(60))
    for a, b, c, d in route:
        G.remove_edge(a, b)
        G.remove_edge(c, d)
        G.add_edges_from([(a, c), (b, d)])
        assert {degree for _, degree in G.degree} == {graph.delta}
    drawn = NamedGraph.of("", G).G
    try:
        cases = partition(drawn, [0] * graph.delta, root).cases
    except InvalidInput:  # the root has left the end-blocks
        cases = partition(drawn, [0] * graph.delta).cases
    assert cases == (case,)
    assert len(route) <= 2 * graph.delta


def test_no_cubic_graph_on_8_vertices_has_a_quasi_clique():
    cube = Run.of_example("cube").graph
    assert route_to("quasi_clique", cube, None, Clock(0.2)) is None
    assert route_to("k_at_least_3", cube, None, Clock(0.2)) == []


@pytest.mark.parametrize(
    ("example", "reason"), [("house", "regular"), ("even_cycle", "Δ ≥ 3"), ("complete", "not complete")]
)
def test_a_graph_that_no_switch_can_bring_to_a_case_is_refused(example, reason):
    with pytest.raises(InvalidInput, match=reason):
        route_to("k1_clique", Run.of_example(example).graph, None, Clock(60))

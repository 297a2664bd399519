"""The geometry of the pictures."""

import math
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from degpart.explore.cases import LEAVES
from degpart.export.figure import figure_of
from degpart.export.svg import svg_of
from degpart.export.tikz import tikz_of
from degpart.graphs.gallery import GALLERY
from degpart.graphs.generators import random_bounded, random_regular, regular_with_cut_vertices
from degpart.graphs.named import NamedGraph
from degpart.picture.layouts.default import default_layout
from degpart.picture.layouts.forces import _pairs_within
from degpart.runs.choosing_p import fitted_p
from degpart.runs.run import Run
from degpart.story.of_a_run import storyboard_of
from degpart.story.text import plain_text

from ..samples import story_of, story_with_a_new_mark, with_long_names
from ..support import graphs, ps, regular_graphs
from .measuring import assert_names_are_readable, assert_teaches, texts_at, touching

OTHER_RUNS = {
    "Tutte": Run(NamedGraph.of("G", nx.tutte_graph()), (0, 0, 0)),
    "quartic": Run(random_regular(60, 4, 1), (1, 1), bound_degree=True),
    "cubic": Run(random_regular(200, 3, 1), (0, 1)),
    "dense": Run(random_regular(50, 14, 1), (0,) * 14),
    "ladder": Run(NamedGraph.of("G", nx.circular_ladder_graph(60)), (0, 1)),
    "blocks": Run(regular_with_cut_vertices(12, 8, 3, 1), (0, 1)),
    "bounded": Run(random_bounded(100, 5, 1), (0, 1, 1)),
    "hubs": Run(NamedGraph.of("G", nx.les_miserables_graph()), (4, 4)),
    "wheel": Run(NamedGraph.of("G", nx.wheel_graph(100)), (0, 0)),
    "odd cycle": Run(NamedGraph.of("G", nx.cycle_graph(101)), (0, 0)),
} | {case: LEAVES[case].run(9, 1) for case in ("quasi_clique", "k_at_least_3", "k1_clique", "k2_clique")}


def storyboard_for(key, long_names=False):
    run = OTHER_RUNS.get(key) or Run.of_example(key)
    return story_of(with_long_names(run) if long_names else run)


@pytest.mark.parametrize("long_names", [False, pytest.param(True, marks=pytest.mark.slow)])
@pytest.mark.parametrize(
    "key", [*GALLERY, *(pytest.param(key, marks=pytest.mark.slow) for key in OTHER_RUNS)]
)
def test_in_each_example_named_vertices_are_readable_and_no_edge_touches_a_third_vertex(key, long_names):
    assert_teaches(storyboard_for(key, long_names))


@settings(max_examples=25)
@given(graphs(), ps, st.booleans())
def test_the_pictures_of_any_small_graph_are_readable(G, p, long_names):
    run = Run(NamedGraph.of("G", G), p)
    assert_teaches(storyboard_of(with_long_names(run) if long_names else run))


@pytest.mark.slow
@settings(max_examples=15)
@given(regular_graphs(), st.booleans())
def test_the_pictures_of_any_regular_graph_are_readable(G, long_names):
    graph = NamedGraph.of("G", G)
    run = Run(graph, fitted_p(graph))
    assert_teaches(storyboard_of(with_long_names(run) if long_names else run))


@pytest.mark.parametrize("key", GALLERY)
def test_an_example_is_one_clear_picture_but_for_the_block_cut_tree(key):
    story = storyboard_for(key)
    for step in (*story.steps, *(question.step for question in story.questions)):
        whole, close_up = step.frame.panes()
        assert list(touching(whole.layout.geometry)) == []
        assert whole.layout.geometry.legible
        assert close_up is None or step.stage == "End-block"


@pytest.mark.parametrize("view", ["whole", "close-up"])
@pytest.mark.parametrize("key", ["three_blocks", "cubic", "hubs"])
def test_either_view_alone_shows_the_vertices_that_the_caption_names(key, view):
    story = storyboard_for(key)
    for number, step in list(enumerate(story.steps, 1))[:40]:
        assert sum(map(bool, step.frame.panes(view))) == 1
        assert_names_are_readable(story, number, view)


def step_on(story, words):
    return next(number for number, step in enumerate(story.steps, 1) if words in plain_text(step.what))


def words_at(story, words):
    return [text.text for text in texts_at(story, step_on(story, words))]


def test_many_layers_fold_and_a_crowded_one_is_a_count():
    words = words_at(storyboard_for("ladder"), "all of z’s neighbors")
    assert {"L₀", "L₁", "…", "L₂₉", "L₃₀", "L₃₁", "z", "X", "x₃"} <= set(words)
    assert "L₁₅" not in words
    story = storyboard_for("cubic")
    sizes = [len(layer) for layer in nx.bfs_layers(story.graph.G, "0")]
    assert str(sizes[-3]) in words_at(story, "all of z’s neighbors")


def test_a_hub_has_its_other_neighbors_counted():
    story = storyboard_of(Run(NamedGraph.of("Star", nx.star_graph(120)), (0, 118), root="1"))
    number = story.placements()[0] + 1
    close_up = story.steps[number - 1].frame.close_up.layout
    assert close_up.vertices[0] == "0"
    assert f"{120 - len(close_up.vertices[1:])} more" in [text.text for text in texts_at(story, number)]


@pytest.mark.parametrize(("key", "blocks"), [("three_blocks", 3), ("blocks", 23)])
def test_the_block_cut_tree_accounts_for_every_block(key, blocks):
    story = storyboard_for(key)
    words = [text.text for text in texts_at(story, step_on(story, "are end-blocks"), "close-up")]
    folded = sum(int(words[i - 1]) for i, word in enumerate(words) if word == "more")
    assert sum(word.startswith("H") for word in words) + folded == blocks
    assert "end-block" in words


def crossings(geometry):
    def side(a, b, c):
        return np.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]))

    pairs = (pair for pair in combinations(geometry.bends, 2) if len({*pair[0], *pair[1]}) == 4)
    corners = ([geometry.positions[position] for link in pair for position in link] for pair in pairs)
    return sum(
        side(a, b, c) * side(a, b, d) < 0 and side(c, d, a) * side(c, d, b) < 0 for a, b, c, d in corners
    )


@pytest.mark.parametrize("key", ["chvatal", "quartic", "cubic"])
def test_at_the_end_the_forests_stand_apart_without_a_crossing(key):
    story = storyboard_for(key)
    layout = story.steps[-1].frame.whole.layout
    first, second = (OTHER_RUNS.get(key) or Run.of_example(key)).outcome().parts
    inside = (
        story.graph.G.subgraph(first).number_of_edges() + story.graph.G.subgraph(second).number_of_edges()
    )
    assert max(layout.places[v][0] for v in first) < min(layout.places[v][0] for v in second)
    assert (len(layout.geometry.bends), crossings(layout.geometry)) == (inside, 0)
    legend = " ".join(row.text for row in story.steps[-1].legend)
    assert f"{len(second)} vertices" in legend
    assert "exactly one part" in legend


@pytest.mark.parametrize(
    "G",
    [nx.dodecahedral_graph(), nx.tutte_graph(), nx.frucht_graph(), nx.complete_graph(4), nx.bull_graph()],
    ids=str,
)
def test_a_small_planar_graph_is_drawn_without_crossings(G):
    geometry = default_layout(NamedGraph.of("G", G)).geometry
    assert (crossings(geometry), any(geometry.bends.values()), list(touching(geometry))) == (0, False, [])


def test_discs_leave_room_for_the_edges():
    for n in (46, 60, 200, 2000):
        assert n * math.pi * default_layout(random_regular(n, 3, 1)).geometry.radius ** 2 < 0.1 * 720 * 400


def test_a_new_mark_needs_nothing_but_its_definition():
    story = story_with_a_new_mark()
    figure = figure_of(story, 1)
    assert ">halo<" in svg_of(figure)
    assert "{halo}" in tikz_of(figure)


def test_pushing_apart_finds_every_close_pair_also_in_one_column():
    rng = np.random.default_rng(0)
    for points in (rng.uniform(0, 12, (200, 2)), rng.uniform(0, 30, (60, 2)) * (0, 1)):
        close = [[u, v] for u, v in combinations(range(len(points)), 2) if math.dist(*points[[u, v]]) < 1]
        assert sorted(_pairs_within(1, points).tolist()) == close

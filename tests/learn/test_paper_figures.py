"""The live figures of the paper and of the running time say what the core does."""

import networkx as nx
import pytest

from degpart.core.blocks import find_blocks
from degpart.graphs.gallery import GALLERY
from degpart.learn.paper import block_search, charging, lovasz
from degpart.picture.palette import part_name
from degpart.verify import verify

from ..picture.measuring import assert_teaches
from ..support import styles_at


@pytest.mark.parametrize(
    "graph", [block_search.EXAMPLE, GALLERY["three_blocks"].graph, GALLERY["karate"].graph]
)
def test_the_search_cuts_off_the_blocks_of_the_core_in_its_order(graph):
    search = block_search.block_search(graph)
    assert tuple(map(tuple, search.blocks)) == find_blocks(graph.adjacency)
    assert set(map(frozenset, search.blocks)) == set(map(frozenset, nx.biconnected_components(graph.G)))
    assert (
        sum("an edge back" in step.what for step in search.steps) == len(graph.edges) - len(graph.names) + 1
    )


def test_as_many_edges_pay_as_parts_are_passed_over():
    story, parts = charging.charging(), charging.EXAMPLE.outcome().parts
    payments = [edge for step in story.steps for edge, style in step.frame.edges if style == charging.PAYS]
    assert len(payments) == len(set(payments)) == sum(i * len(part) for i, part in enumerate(parts))
    assert story.steps[-1].what.startswith(f"In all, {len(payments)} full parts")


def test_the_figures_of_the_block_search_and_of_charging_are_legible():
    assert_teaches(charging.charging())
    assert_teaches(block_search.block_search().storyboard())


def test_lovaszs_pair_serves_four_colors_but_two_forests_need_a_third_vertex():
    story = lovasz.lovasz_and_what_changes()
    G = story.graph.G

    def parts_at(words):
        index = next(i for i, step in enumerate(story.steps) if words in step.what)
        return {v: style.part for v, style in styles_at(story, index).items()}

    def is_valid(parts, p):
        return verify(G, p, [[v for v in G if parts[v] == part_name(i)] for i in range(len(p))]).ok

    assert is_valid(parts_at("they have only"), (0, 0, 0, 0))
    stuck = parts_at("shuts z out")
    assert sorted(stuck[w] for w in G[lovasz.Z]) == ["A₁", "A₁", "A₂", "A₂"]
    assert not stuck[lovasz.Z]
    assert is_valid(mended := parts_at("three neighbors in the first"), (1, 1))
    assert sorted(mended[w] for w in G[lovasz.Z]) == ["A₁", "A₁", "A₁", "A₂"]
    assert_teaches(story)

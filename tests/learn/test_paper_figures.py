"""The live figures of the running time say what the core does."""

import networkx as nx
import pytest

from degpart.core.blocks import find_blocks
from degpart.graphs.gallery import GALLERY
from degpart.learn.paper import block_search, charging

from ..picture.measuring import assert_teaches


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

"""All p at once."""

import networkx as nx

import degpart
from degpart.exact.clock import Clock
from degpart.explore.frontier import Frontier
from degpart.graphs.gallery import GALLERY
from degpart.graphs.generators import random_regular
from degpart.graphs.named import NamedGraph


def test_the_frontier_agrees_with_deciding_each_cell():
    graph = NamedGraph.of("G", nx.icosahedral_graph())
    (frontier := Frontier(graph)).search(Clock(60))
    for p in frontier.cells:
        assert frontier.exists(p) == (degpart.decide(graph.G, p, seconds=60).answer == "yes")
    standings = [frontier.status(p) for p in [(0, 2), (1, 1), (0, 3), (1, 3)]]
    assert standings == ["impossible", "possible", "tight", "loose"]
    assert (frontier.fewest(0), frontier.fewest(1)) == ((4, 4), (2, 2))
    assert len(frontier.known) < sum(p1 + p2 < 3 for p1, p2 in frontier.cells) + 4


def test_the_frontier_gives_bounds_until_it_is_searched():
    frontier = Frontier(GALLERY["karate"].graph)
    assert (frontier.fewest(0), frontier.status((0, 1)), frontier.is_complete) == ((2, 5), "unknown", False)
    assert [frontier.status(p) for p in frontier.cells].count("tight") >= 4
    assert Frontier(GALLERY["complete"].graph).status((1, 1)) == "impossible"


def test_the_bounds_before_any_search_are_those_of_the_theorem_and_of_a_cycle():
    frontier = Frontier(random_regular(2000, 10, 1))
    assert (frontier.fewest(0), frontier.fewest(1)) == ((2, 10), (2, 5))
    complete = Frontier(NamedGraph.of("K7", nx.complete_graph(7)))
    assert (complete.fewest(0)[1], complete.fewest(1)[1]) == (7, 4)

"""The census and the root map."""

from dataclasses import replace

import networkx as nx
import pytest

from degpart.explore.census import census_rows, count_outcomes
from degpart.explore.roots import root_map
from degpart.graphs.named import NamedGraph
from degpart.runs.link import open_link
from degpart.runs.run import Run


def test_the_census_drops_no_graph():
    graphs = [
        nx.complete_graph(4),
        nx.path_graph(4),
        nx.cycle_graph(5),
        nx.empty_graph(2),
        nx.cubical_graph(),
    ]
    found = list(census_rows((NamedGraph.of("G", G) for G in graphs), all_choices=True))
    counts = {case: number for case, number in count_outcomes(found).items() if number}
    assert counts == {"complete": 1, "non_regular": 1, "odd_cycle": 1, "disconnected": 1, "k_at_least_3": 8}
    assert [entry.answer for entry in found] == ["no", "yes", "no", *["yes"] * 9]


@pytest.mark.parametrize("key", ["three_blocks", "frucht", "figure_1", "figure_4", "grid"])
def test_the_root_map_predicts_the_case_of_each_root(key):
    run = Run.of_example(key)
    cases = root_map(run)
    assert cases
    for root, case in cases.items():
        assert replace(run, root=root).outcome().cases == (case,)


def test_one_graph_takes_different_branches_from_different_roots():
    assert len(set(root_map(open_link({"g6": "GCXmd_", "p": "0,1"}).run).values())) > 1

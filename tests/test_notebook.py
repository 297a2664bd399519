"""`show` saves every kind of export, and keeps the graph's positions and names."""

import networkx as nx
import numpy as np
import pytest

import degpart
from degpart.export.file_kinds import FILE_KINDS


@pytest.mark.slow
@pytest.mark.parametrize("suffix", FILE_KINDS)
def test_show_saves_every_export(suffix, tmp_path):
    G = nx.relabel_nodes(nx.cubical_graph(), {0: "1"})
    degpart.show(G, (0, 1), root="1").save(path := tmp_path / f"cube{suffix}")
    assert path.stat().st_size > 50


def test_show_keeps_positions_and_refuses_what_partition_refuses():
    G = nx.path_graph(3)
    nx.set_node_attributes(G, {0: (0, 0), 1: (1, 0), 2: (1, 1)}, "pos")
    assert degpart.show(G, (1,))._run.graph.positions == ((0, 0), (1e5, 0), (1e5, -1e5))
    for arguments in [(nx.DiGraph(G), (1,)), (G, ()), (G, (1,), "z")]:
        with pytest.raises(degpart.InvalidInput):
            degpart.show(*arguments)


@pytest.mark.parametrize(
    ("vertex", "label"),
    [
        ((np.int64(0), np.int64(3)), "(0, 3)"),
        (((np.uint8(1), np.float32(0.1)), np.str_("a"), np.True_), "((1, 0.1), 'a', True)"),
        (frozenset([np.int32(4)]), "frozenset({4})"),
        (("np.int64(3)",), "('np.int64(3)',)"),
    ],
)
def test_show_writes_numbers_of_numpy_as_numbers(vertex, label):
    assert degpart.show(nx.Graph([(vertex, "b")]), (1,))._run.graph.names == (label, "b")

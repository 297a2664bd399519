"""degpart beside others: in a pool of processes, and among the threads of a server."""

import gc
import pickle
import threading

import networkx as nx
import pytest

import degpart
from degpart.graphs.named import NamedGraph

from .support import DATA

FAILURES = {
    "a broken file": lambda: degpart.read_graph(DATA / "typed/cut_short.graphml"),
    "a missing file": lambda: degpart.read_graph(DATA / "absent"),
    "a bad p": lambda: degpart.partition(nx.path_graph(3), (-1,)),
    "no partition": lambda: degpart.partition(nx.complete_graph(4), (0, 1), trace=True),
    "no guarantee": lambda: degpart.partition(nx.petersen_graph(), (0,), trace=True),
}


def copied(value):
    return pickle.loads(pickle.dumps(value))


@pytest.mark.parametrize("failure", FAILURES)
def test_an_error_survives_pickling(failure):
    with pytest.raises(degpart.DegpartError) as raised:
        FAILURES[failure]()
    error, copy = raised.value, copied(raised.value)
    assert (type(copy), str(copy), vars(copy)) == (type(error), str(error), vars(error))


def test_results_and_warnings_survive_pickling():
    with pytest.warns(UserWarning, match="size") as warned:
        G = degpart.read_graph(DATA / "typed/count_first.txt")
    assert nx.utils.graphs_equal(copied(G), G)
    assert str(copied(warned[0].message)) == str(warned[0].message)
    for result in (degpart.partition(G, (1, 1), trace=True), degpart.verify(G, (0,), [G])):
        assert copied(result) == result


def test_a_small_graph_does_not_wait_for_a_large_one():
    started, finish = threading.Event(), threading.Event()

    class Large(NamedGraph):
        def graph(self):
            started.set()
            finish.wait(60)

    (large := threading.Thread(target=lambda: Large("large", (), ()).G)).start()
    started.wait()
    assert len(NamedGraph("small", ("a", "b"), ((0, 1),)).G) == 2
    assert large.is_alive()
    finish.set()
    large.join()


def test_reading_leaves_the_collector_on_and_each_edge_its_own_attributes():
    G = degpart.read_graph(DATA / "typed/dashes.txt")
    (u, v), other, *_ = G.edges
    G.edges[u, v]["weight"] = 2
    assert (gc.isenabled(), G.edges[v, u], G.edges[other]) == (True, {"weight": 2}, {})

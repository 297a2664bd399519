"""Within another program, the library can be pickled and used from threads, and changes no setting."""

import csv
import gc
import os
import pickle
import random
import sys
import threading
import warnings
import weakref
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import networkx as nx
import numpy as np
import openpyxl
import psutil
import pytest

import degpart
from degpart.graphs.named import NamedGraph

from .known_answers import queens
from .support import DATA

FAILURES = {
    "a broken file": lambda: degpart.read_graph(DATA / "typed/cut_short.graphml"),
    "a missing file": lambda: degpart.read_graph(DATA / "absent"),
    "a bad p": lambda: degpart.partition(nx.path_graph(3), (-1,)),
    "no partition": lambda: degpart.partition(nx.complete_graph(4), (0, 1), trace=True),
    "no guarantee": lambda: degpart.partition(nx.petersen_graph(), (0,), trace=True),
}


def pickled_copy(value):
    return pickle.loads(pickle.dumps(value))


@pytest.mark.parametrize("failure", FAILURES)
def test_an_error_survives_pickling(failure):
    with pytest.raises(degpart.DegpartError) as raised:
        FAILURES[failure]()
    error, copy = raised.value, pickled_copy(raised.value)
    assert (type(copy), str(copy), vars(copy)) == (type(error), str(error), vars(error))


def test_results_and_warnings_survive_pickling():
    with pytest.warns(UserWarning, match="size") as warned:
        G = degpart.read_graph(DATA / "typed/count_first.txt")
    assert nx.utils.graphs_equal(pickled_copy(G), G)
    assert str(pickled_copy(warned[0].message)) == str(warned[0].message)
    for result in (degpart.partition(G, (1, 1), trace=True), degpart.verify(G, (0,), [G])):
        assert pickled_copy(result) == result


def test_building_one_graph_does_not_block_another_in_a_second_thread():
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


def test_reading_gives_each_edge_its_own_attributes():
    G = degpart.read_graph(DATA / "typed/dashes.txt")
    (u, v), other, *_ = G.edges
    G.edges[u, v]["weight"] = 2
    assert (G.edges[v, u], G.edges[other]) == ({"weight": 2}, {})


@pytest.fixture
def workbook(tmp_path):
    """The path of a workbook that openpyxl warns about."""
    book = openpyxl.Workbook()
    for row in [("a", "b"), ("b", "c"), ("c", "a"), ("c", "d"), ("d", 10**9)]:
        book.active.append(row)
    book.active["B5"].number_format = "yyyy-mm-dd"
    book.save(path := tmp_path / "edges.xlsx")
    return path


def state_of_the_process():
    """Return the settings of the whole process that a library call must leave alone."""
    return {
        "collector": (gc.isenabled(), gc.get_threshold(), gc.get_freeze_count()),
        "warnings": (list(warnings.filters), warnings.showwarning),
        "chance": (random.getstate(), np.random.get_state()[1].tolist(), np.random.get_state()[2]),
        "numpy": (np.get_printoptions(), np.geterr()),
        "limits": (sys.getrecursionlimit(), csv.field_size_limit(), psutil.Process().nice()),
        "places": (list(sys.path), dict(os.environ), Path.cwd()),
        "children": psutil.Process().children(),
    }


@pytest.mark.usefixtures("usual_collector")
def test_public_calls_in_many_threads_leave_the_process_as_it_was(workbook, tmp_path, monkeypatch):
    G, p = queens(5), (0,) * 5
    calls = [
        lambda: degpart.read_graph(workbook),
        lambda: degpart.read_graph(DATA / "typed/dashes.txt"),
        lambda: degpart.verify(G, (20,), degpart.partition(G, (20,), trace=True).parts),
        lambda: degpart.decide(G, p, seconds=60),
        lambda: degpart.show(nx.cubical_graph(), (0, 1)).save(tmp_path / "deck.pdf"),
    ]
    for call in calls:  # libraries set themselves up when they are first imported
        call()
    before, touched = state_of_the_process(), []
    for name in ("disable", "enable", "freeze", "unfreeze", "set_threshold"):
        monkeypatch.setattr(gc, name, lambda *_, name=name: touched.append(name))
    with ThreadPoolExecutor(6) as pool:
        list(pool.map(lambda call: call(), calls * 2 + calls[:1] * 30))
    assert (state_of_the_process(), touched) == (before, [])


def test_reading_a_workbook_warns_of_nothing_and_keeps_a_warning_filter_set_meanwhile(workbook, monkeypatch):
    load = openpyxl.load_workbook

    def load_while_another_thread_sets_a_filter(*arguments, **options):
        warnings.filterwarnings("ignore", "of another thread")
        return load(*arguments, **options)

    monkeypatch.setattr(openpyxl, "load_workbook", load_while_another_thread_sets_a_filter)
    with warnings.catch_warnings(record=True, action="always") as warned:
        assert degpart.read_graph(workbook).has_edge("a", "b")
        assert (warned, warnings.filters[0][1].pattern) == ([], "of another thread")
        list(load(workbook).active.values)
        assert warned


@pytest.mark.usefixtures("usual_collector")
def test_graphs_read_in_a_loop_are_freed(tmp_path):
    nx.write_edgelist(nx.path_graph(60_000), path := tmp_path / "path.txt", data=False)
    G = degpart.read_graph(path)
    G.number_of_edges()  # this ties G into a cycle
    first = weakref.ref(G)
    del G
    for _ in range(60):
        if first() is not None:
            degpart.read_graph(path).number_of_edges()
    assert first() is None


def test_the_solver_starts_even_if_sys_path_holds_a_path_object(monkeypatch):
    monkeypatch.setattr(sys, "path", [*sys.path, Path(".."), b"bytes"])
    assert degpart.decide(queens(5), (0,) * 5, seconds=60).method == "solver"

"""--example, and the census with a row for each run or with one p for all graphs."""

import csv
import json
from collections import Counter

import networkx as nx
import pytest

from degpart.graphs.catalog.lookup import look_up
from degpart.graphs.graph6 import graph6_of
from degpart.runs.run import Run
from degpart.runs.saved_run import open_saved_run
from degpart.visit.census import CensusTask
from degpart.visit.jobs import Progress
from degpart.visit.value import CensusRequest, Upload

from ..support import brute_force, named

SMALL = [G for G in nx.graph_atlas_g() if len(G) == 6 and nx.is_connected(G)]
CUBIC = [nx.petersen_graph(), nx.frucht_graph(), nx.complete_graph(4), nx.cubical_graph()]


def as_file(graphs):
    return b"".join(nx.to_graph6_bytes(G, header=False) for G in graphs)


@pytest.mark.parametrize(
    "name", ["Petersen", "petersen", "Petersen graph", "gallai_tree", "lists: a gallai tree"]
)
def test_an_example_comes_with_its_drawing_title_and_choices(run, name, tmp_path):
    run("export", "--example", name, "-o", path := tmp_path / "a.run.json")
    assert open_saved_run(path.read_bytes()).run == Run.of_example(
        "gallai_tree" if "gallai" in name else "petersen"
    )


def test_a_graph_by_name_gets_the_given_p_or_one_that_works(run, tmp_path):
    assert run("export", "--example", "GP(7, 2)", "-p", "1,1", "-o", path := tmp_path / "a.run.json")[0] == 0
    assert open_saved_run(path.read_bytes()).run == Run(look_up("GP(7,2)").graph(), (1, 1))
    assert run("partition", "--example", "K5")[0] == 0
    assert json.loads(run("census", "--example", "Heawood", "--all-choices", "--json")[1])["verified"] == 14
    assert run("homework", "--students", 1, "--example", "Frucht", "-o", tmp_path / "week")[0] == 0


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--example", "Heaw"], "Did you mean “Heawood graph”"),
        ([], "either"),
        (["-", "--example", "K4"], "either"),
    ],
)
def test_a_name_is_never_guessed_and_stands_in_place_of_the_file(run, arguments, message):
    status, _, err = run("partition", *arguments)
    assert status == 2
    assert message in err


def test_each_row_of_a_census_runs_again_to_its_case_and_the_app_gives_the_same_rows(run):
    _, out, _ = run("census", "-", "--all-choices", "--each", stdin=as_file(CUBIC))
    rows = list(csv.DictReader(out.splitlines()))
    assert Counter(row["graph"] for row in rows) == {"1": 10, "2": 12, "3": 1, "4": 8}
    for row in (row for row in rows if row["verified"] == "yes"):
        again = run(
            "partition", "-", "-p", "0,0,0", "--root", row["root"], "--json", stdin=row["graph6"].encode()
        )
        assert json.loads(again[1])["cases"] == [row["case"]]
    request = CensusRequest(True, file=Upload("a.g6", as_file(CUBIC)), all_choices=True)
    assert CensusTask(request).compute(Progress()).csv() == out


@pytest.mark.parametrize("p", [(0, 0), (0, 1), (2,)])
def test_a_census_with_p_lists_the_graphs_without_such_a_partition(run, p):
    options = ["census", "-", "-p", ",".join(map(str, p))]
    expected = [as_file([G]).decode().strip() for G in SMALL if not brute_force(G)(frozenset(G), p)]
    exact = json.loads(run(*options, "--exact", "--json", stdin=as_file(SMALL))[1])
    assert (exact["no_partition"], exact["unknown"]) == (expected, [])
    assert exact["verified"] == len(SMALL) - len(expected)
    lines = [line.split() for line in run(*options, stdin=as_file(SMALL))[1].splitlines()]
    refuted, unknown = ({words[-1] for words in lines if words[0] == first} for first in ("no", "unknown:"))
    assert refuted < set(expected) <= refuted | unknown


@pytest.mark.parametrize("n", [0, 1, 2, 7, 62, 63, 200, 1_001])
def test_the_code_of_a_graph_is_what_networkx_reads(n):
    G = nx.gnm_random_graph(n, 2 * n, seed=n)
    read = nx.from_sparse6_bytes if n > 1_000 else nx.from_graph6_bytes
    assert nx.utils.graphs_equal(read(graph6_of(named(G)).encode()), G)


def test_an_exact_search_takes_the_degree_bound_below_the_bound(run):
    status, out, _ = run(
        "partition", "-", "-p", "1", "--bound-degree", "--exact", stdin=b"a b\na c\na d\nd e\n"
    )
    assert (status, out) == (1, "obstacle: a b c d\n")

"""Each heavy piece of work claims at least what it takes, and a refusal loses nothing."""

import gzip
import io
import json
import zipfile
from functools import partial

import networkx as nx
import pytest

from degpart.exact.clock import Clock
from degpart.explore.cost.scaling import measurements
from degpart.export.file_kinds import ExportRequest
from degpart.graphs.generators import grid, random_regular
from degpart.graphs.named import NamedGraph
from degpart.memory import budget
from degpart.memory.budget import MB, holding_claims
from degpart.runs.run import Run
from degpart.visit import jobs, sources
from degpart.visit.actions import apply_action
from degpart.visit.census import CensusTask
from degpart.visit.exporting import Export
from degpart.visit.homework import SheetsTask
from degpart.visit.value import CensusRequest, RandomSample, SheetInputs, Upload, Visit
from degpart.visit.walkthrough import result_for, story_of

from ..support import peak_bytes

G = nx.random_regular_graph(4, 10_000, seed=1)


def each_edge(form, before="", after=""):
    return (before + "".join(form.format(*edge) for edge in G.edges) + after).encode()


def after_uploading(data):
    return apply_action(Visit(), lambda visit: sources.take_upload(visit, Upload("graph.txt", data)))


def reading(make):
    def read(data):
        assert after_uploading(data).notice == ""

    return lambda: partial(read, make())


def on_a_large_run(work, make=lambda: Run(random_regular(10_000, 4, 1), (1, 1))):
    def prepare():
        run = make()
        _ = run.graph.adjacency, run.graph.digest
        return lambda: work(run)

    return prepare


def exporting(suffix):
    return on_a_large_run(lambda run: Export(ExportRequest(run), "").file(suffix))


def of_small_components():
    return Run(NamedGraph.of("G", nx.disjoint_union_all([nx.petersen_graph()] * 20)), (0, 1))


WORK = {
    "an edge list": reading(lambda: each_edge("{} {}\n")),
    "a gzip": reading(lambda: gzip.compress(each_edge("{} {}\n"))),
    "dashes on one line": reading(lambda: each_edge("{}-{},")),
    "calls": reading(lambda: each_edge("add_edge({},{})\n")),
    "JSON": reading(lambda: json.dumps({"edges": list(G.edges)}, separators=(",", ":")).encode()),
    "sparse6": reading(lambda: nx.to_sparse6_bytes(G)),
    "graph6": reading(lambda: nx.to_graph6_bytes(nx.complete_graph(200))),
    "declared vertices": reading(lambda: b"p edge 30000 1\ne 1 2\n"),
    "a generator": lambda: lambda: grid(100, 100),
    "isolated vertices": on_a_large_run(
        result_for, lambda: Run(NamedGraph.of("G", nx.empty_graph(20_000)), (0,))
    ),
    "GraphML": exporting(".graphml"),
    "a trace": exporting(".jsonl"),
    "a saved run": exporting(".run.json"),
    "a storyboard": on_a_large_run(lambda run: story_of(run, False, None), of_small_components),
    "a census": lambda: (
        lambda: CensusTask(CensusRequest(sample=RandomSample(6, 3, 1500))).compute(jobs.Progress())
    ),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", WORK)
def test_work_claims_at_least_what_it_allocates(name, server, monkeypatch):
    monkeypatch.setattr(budget, "MIN_CLAIM", 0)
    story_of(Run.of_example("petersen"), False, None)  # so that no import is measured
    work = WORK[name]()
    with holding_claims():
        assert peak_bytes(work) < budget._current_work().total


def test_a_file_that_does_not_fit_leaves_the_graph_and_opens_once_there_is_room(server):
    server.resident = 945 * MB
    refused = after_uploading(data := each_edge("{} {}\n"))
    assert (refused.run, refused.sidebar.source) == (Visit().run, None)
    assert "5 MB to spare" in refused.notice
    server.resident = 200 * MB
    assert len(after_uploading(data).run.graph.edges) == 20_000


def test_a_member_that_does_not_fit_is_not_passed_over_for_a_smaller_one(server):
    server.resident = 945 * MB
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("a.txt", each_edge("{} {}\n"))
        archive.writestr("b.txt", "a b\nb c\nc a\n")
    assert "to spare" in after_uploading(file.getvalue()).notice


def test_a_task_that_was_refused_is_tried_again_later(server, monkeypatch):
    monkeypatch.setattr(jobs, "NO_MEMORY_SECONDS", 0)
    server.resident = 949 * MB
    task = SheetsTask(SheetInputs(students=20, level="easy"), None)
    assert "to spare" in jobs.request(task, "visitor", patience=60).error
    server.resident = 200 * MB
    assert jobs.request(task, "visitor", patience=60).value().zip


@holding_claims()
def method_of_a_search():
    return Run(NamedGraph.of("G", nx.icosahedral_graph()), (0, 2)).settle(Clock(30)).decision.method


def test_a_small_solver_works_within_its_share_and_without_room_the_answer_is_unknown(server):
    assert method_of_a_search() == "solver"
    server.resident = 900 * MB
    assert method_of_a_search() == "no_memory"


def test_a_measurement_ends_at_the_largest_size_that_fits(server):
    server.resident = 943 * MB
    with holding_claims():
        assert len(list(measurements("Star", 600))) == 3

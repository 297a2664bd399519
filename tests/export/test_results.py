"""The partition exports as CSV, JSON and GraphML, and the trace as JSON Lines, with the names intact."""

import csv
import io
import json
import pickle

import networkx as nx
import pytest

from degpart.export.file_kinds import FILE_KINDS, ExportRequest
from degpart.export.results import csv_text
from degpart.graphs.generators import random_regular
from degpart.graphs.named import NamedGraph
from degpart.runs.run import Run

from ..samples import MARKUP, export
from ..support import edge_set, peak_bytes


def test_json_graphml_and_the_trace_agree_and_keep_the_names():
    parts = [list(part) for part in MARKUP.outcome().parts]
    assert json.loads(export(".json"))["parts"] == parts
    G = nx.parse_graphml(export(".graphml"))
    assert edge_set(G) == edge_set(MARKUP.graph.G)
    assert dict(G.nodes(data="part")) == {v: i for i, part in enumerate(parts, 1) for v in part}
    trace = [json.loads(line) for line in export(".jsonl").splitlines()]
    assert {event["vertex"] for event in trace if event["event"] == "Placed"} == set(G)


@pytest.mark.parametrize("separator", ",;\t")
def test_no_cell_is_a_formula_whatever_the_spreadsheet_splits_on(separator):
    names = ["a;=1+1", "a,=1+1", "a\t=1+1", 'a";=1', "plain"]
    text = csv_text([name] for name in names).removeprefix("\ufeff")
    assert list(csv.reader(io.StringIO(text), delimiter=separator)) == [[name] for name in names]


def test_a_name_that_begins_like_a_formula_is_escaped_in_the_csv():
    rows = list(csv.DictReader(io.StringIO(export(".csv").removeprefix("\ufeff"))))
    assert {row["vertex"] for row in rows} == set(MARKUP.graph.names) - {"=1+1"} | {"'=1+1"}


def test_graphml_keeps_white_space_in_names_and_spells_out_what_xml_cannot_hold():
    graph = NamedGraph("G", ("a\tb\r\nc", "bell\x07", "'\">"), ((0, 1), (1, 2)))
    G = nx.parse_graphml(export(".graphml", Run(graph, (1,))))
    assert list(G.edges) == [("a\tb\r\nc", "bell\\u0007"), ("bell\\u0007", "'\">")]


def test_graphml_of_a_large_graph_has_no_indentation_and_all_its_edges():
    run = Run(random_regular(2002, 3, seed=1), (0, 1))
    text = export(".graphml", run)
    assert "\n " not in text
    assert edge_set(nx.parse_graphml(text)) == edge_set(run.graph.G)


@pytest.mark.parametrize("suffix", [".graphml", ".csv", ".json", ".jsonl"])
def test_an_export_takes_little_more_memory_than_the_graph_and_its_partition(suffix, tmp_path):
    packed = pickle.dumps(Run(random_regular(6000, 4, seed=1), (1, 1)))
    with (tmp_path / "export").open("wb") as file:
        exporting = peak_bytes(lambda: FILE_KINDS[suffix].write(ExportRequest(pickle.loads(packed)), file))
    assert exporting < 1.3 * peak_bytes(lambda: pickle.loads(packed).outcome())


@pytest.mark.parametrize("example", ["three_blocks", "k33_with_lists"])
def test_the_trace_has_a_line_for_each_event_also_if_there_is_no_partition(example):
    run = Run.of_example(example)
    lines = export(".jsonl", run).splitlines()
    assert [json.loads(line)["event"] for line in lines] == [type(event).__name__ for event in run.events()]

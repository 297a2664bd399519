"""The partition exports as CSV, JSON and GraphML, and the trace as JSON Lines, with the names intact."""

import csv
import io
import json

import networkx as nx
import pytest

from degpart.export.results import csv_text

from ..samples import MARKUP, export
from ..support import edge_set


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

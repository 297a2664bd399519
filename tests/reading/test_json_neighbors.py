"""Nodes in JSON may list their own neighbors, and a graph that comes out without edges says so."""

import json

import pytest

from ..support import edge_set, edges, read

NEIGHBORS = {"a": ["b", "c"], "b": ["c"], "c": []}


def nodes(field="neighbors", entry=lambda v: v):
    return [{"name": u, "pos": [1, 2], field: [*map(entry, own)]} for u, own in NEIGHBORS.items()]


DOCUMENTS = {
    "under nodes": {"nodes": nodes()},
    "beside an empty list of edges": {"nodes": nodes("adjacent"), "edges": []},
    "a bare list": nodes(),
    "with weights in records": nodes("edges", lambda v: {"weight": 2, "to": v}),
    "with weights in pairs": nodes("borders", lambda v: [v, 2]),
    "by label": [node | {"id": i} for i, node in enumerate(nodes())],
    "by id": [node | {"id": ord(node["name"])} for node in nodes(entry=ord)],
    "records by name": {u: {"color": "red", "neighbors": own} for u, own in NEIGHBORS.items()},
    "a map under nodes": {"nodes": NEIGHBORS},
    "a map to weights": [{"id": u, "links": dict.fromkeys(own, 2)} for u, own in NEIGHBORS.items()],
}


@pytest.mark.parametrize("case", DOCUMENTS)
def test_nodes_that_list_their_neighbors_are_read(case):
    graph, _, guesses = read(json.dumps(DOCUMENTS[case]))
    assert (graph.names, edge_set(graph.G), guesses) == (("a", "b", "c"), edges("a-b a-c b-c"), ())


def test_lists_of_names_under_an_unknown_word_are_taken_with_a_warning():
    graph, _, (guess,) = read(json.dumps(nodes("voisins")))
    assert edge_set(graph.G) == edges("a-b a-c b-c")
    assert "“voisins”" in guess


def test_a_neighbor_that_is_no_node_is_pointed_out():
    assert "“c” is listed as a neighbor" in read(json.dumps(nodes()[:2])).guesses[0]


@pytest.mark.parametrize(
    "text",
    [
        '{"nodes": [{"id": "a", "near": "b, c"}, {"id": "b"}, {"id": "c"}]}',
        '<graphml><graph><node id="a"><data key="near">b</data></node><node id="b"/></graph></graphml>',
        'graph [ node [ id 1 near "2" ] node [ id 2 ] ]',
        'graph { a [near="b"]; b }',
    ],
)
def test_neighbors_that_are_not_read_leave_a_warning(text):
    assert "No edge was found" in read(text).guesses[0]

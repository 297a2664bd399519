"""Names are counted ahead of reading, and that count must never refuse a graph within the limit."""

import pytest

import degpart
from degpart.reading import draft, refusals
from degpart.reading.graph_file import open_graphs
from degpart.reading.text import bulk_splitting

LIMIT = 30_000
FORMS = {
    "plain": ("", "{} {}\n", ""),
    "quoted": ("", '"v{}","v{}"\n', ""),
    "dashes": ("", "{} -- {}\n", ""),
    "pairs": ("[", "({}, {}),\n", "]"),
    "neighbors": ("", "{}: {}\n", ""),
    "JSON": ('{"edges": [', "[{}, {}],", "[0, 1]]}"),
    "DOT": ("graph {\n", "{} -- {};\n", "}"),
}


@pytest.fixture(autouse=True)
def low_limit(monkeypatch):
    for module in (draft, bulk_splitting, refusals):
        monkeypatch.setattr(module, "MAX_VERTICES", LIMIT)


def path_of(n, opening, edge, closing):
    return opening + "".join(edge.format(v, v + 1) for v in range(n - 1)) + closing


def size_of(text):
    graph = open_graphs(text.encode(), "").reading().graph
    return len(graph.names), len(graph.edges)


@pytest.mark.slow
@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_a_graph_at_the_vertex_limit_is_read_and_one_more_vertex_is_refused(form):
    assert size_of(path_of(LIMIT, *form)) == (LIMIT, LIMIT - 1)
    with pytest.raises(degpart.InvalidInput, match="more than 30,000 vertices"):
        size_of(path_of(LIMIT + 1, *form))


def test_the_header_of_files_put_together_is_no_vertex():
    assert size_of(3 * path_of(LIMIT, "source,target\n", "{},{}\n", "")) == (LIMIT, LIMIT - 1)


def test_counting_names_stops_soon_after_the_vertex_limit():
    batches = ([str(v), str(v)] for v in range(10 * LIMIT))
    with pytest.raises(degpart.InvalidInput):
        refusals.check_distinct_count(batches)
    assert LIMIT < int(next(batches)[0]) < 2 * LIMIT

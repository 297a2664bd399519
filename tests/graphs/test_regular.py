"""What makes a run on a user's graph worth watching: a p that fits, making it regular, its own drawing."""

from itertools import combinations, count

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import degpart
from degpart.graphs.gallery import GALLERY
from degpart.graphs.named import NamedGraph
from degpart.graphs.regular import as_it_was, can_be_made_regular, made_regular
from degpart.reading.graph_file import open_graphs
from degpart.runs.choosing_p import fitted_p, works
from degpart.runs.run import Run

from ..support import assert_certified, edge_set, graphs, ps


def named(G):
    return NamedGraph.of("G", G)


@given(graphs(), st.booleans())
def test_a_fitted_p_works(G, bound):
    p = fitted_p(named(G), bound)
    assert_certified(G, p, degpart.partition(G, p, bound_degree=bound).parts, bound)


@given(graphs(), ps)
def test_whether_p_works_is_foreseen(G, p):
    run = Run(named(G), p)
    assert works(run) == (not isinstance(run.outcome(), Exception))


@pytest.mark.parametrize(
    ("G", "P"),
    [
        (nx.karate_club_graph(), 17),
        (nx.random_regular_graph(5, 200, seed=1), 5),
        (nx.complete_graph(5), 5),
        (nx.cycle_graph(7), 3),
        (nx.les_miserables_graph(), 10),
    ],
    ids=str,
)
def test_it_is_tight_unless_that_fails_or_the_graph_is_large_with_hubs(G, P):
    p = fitted_p(named(G))
    assert len(p) + sum(p) == P


def assert_made_regular(graph):
    regular = made_regular(graph)
    assert nx.is_regular(regular.G)
    assert nx.is_connected(regular.G)
    assert len(regular.names) - 1 > regular.delta >= 3
    assert edge_set(graph.G) <= edge_set(regular.G)
    assert as_it_was(regular) == graph
    assert not can_be_made_regular(regular)
    return regular


@settings(max_examples=150)
@given(graphs(max_vertices=20))
def test_any_graph_is_made_regular_and_can_be_taken_back(G):
    if can_be_made_regular(named(G)):
        assert_made_regular(named(G))
    else:
        assert not G or (nx.is_regular(G) and nx.is_connected(G))


def completions(G, degree):
    """Every way to add edges until G is regular, by brute force."""
    short = [v for v in G if len(G[v]) < degree]
    if not short:
        yield G
        return
    u, *others = short
    for new in combinations([v for v in others if v not in G[u]], degree - len(G[u])):
        G.add_edges_from(edges := [(u, v) for v in new])
        yield from completions(G, degree)
        G.remove_edges_from(edges)


def test_no_smaller_regular_graph_holds_any_graph_on_up_to_6_vertices():
    for G in nx.graph_atlas_g()[1:]:
        if len(G) <= 6 and can_be_made_regular(graph := named(G)):
            regular = assert_made_regular(graph)
            sizes = (n for n in count(max(len(G), regular.delta + 2)) if n * regular.delta % 2 == 0)
            wider = (nx.compose(nx.empty_graph(n), G) for n in sizes)
            least = next(H for H in wider if any(map(nx.is_connected, completions(H, regular.delta))))
            assert len(regular.names) == len(least), G.name


def test_added_vertices_get_new_names_and_places():
    grid = GALLERY["grid"].graph
    regular = assert_made_regular(NamedGraph("G", ("+1", *grid.names[1:]), grid.edges, grid.positions))
    assert len(set(regular.names)) == len(set(regular.positions)) == len(regular.names)


def test_it_is_not_offered_where_the_result_would_not_fit_the_view():
    assert can_be_made_regular(named(nx.star_graph(139)))
    assert not can_be_made_regular(named(nx.star_graph(141)))


def graphml(nodes, keys=""):
    return f'<graphml xmlns:y="http://www.yworks.com/xml/graphml">{keys}<graph>{nodes}</graph></graphml>'


def each(form, flip=1):
    return "".join(
        form.format(v=v, x=x, y=flip * y) for v, (x, y) in enumerate([(0, 0), (40, 0), (0, 20)], 1)
    )


DRAWINGS = {
    "graphml": graphml(
        each('<node id="{v}"><data key="d0">{x}</data><data key="d1">{y}</data></node>'),
        '<key id="d0" for="node" attr.name="x"/><key id="d1" for="node" attr.name="y"/>',
    ),
    "yed.graphml": graphml(
        each(
            '<node id="{v}"><data key="d"><y:ShapeNode><y:Geometry x="{x}" y="{y}" width="30" height="30"/>'
            "</y:ShapeNode></data></node>"
        )
    ),
    "gexf": '<gexf xmlns:viz="http://gexf.net/1.3/viz"><graph><nodes>'
    + each('<node id="{v}"><viz:position x="{x}" y="{y}"/></node>', flip=-1)
    + "</nodes></graph></gexf>",
    "gml": "graph [" + each("node [ id {v} graphics [ x {x} y {y} ] ]\n") + "]",
    "net": "*Vertices 3\n" + each('{v} "{v}" {x} {y}\n') + "*Edges\n",
    "dot": "graph {" + each('{v} [pos="{x},{y}!"];', flip=-1) + "}",
    "json": '{"links": [], "nodes": [' + each('{{"id": {v}, "x": {x}, "y": {y}}},')[:-1] + "]}",
    "cyjs": '{"elements": {"edges": [], "nodes": ['
    + each('{{"data": {{"id": "{v}"}}, "position": {{"x": {x}, "y": {y}}}}},')[:-1]
    + "]}}",
}


def positions_in(text, suffix):
    return open_graphs(text.encode(), f"drawn.{suffix}").reading().graph.positions


@pytest.mark.parametrize("suffix", DRAWINGS)
def test_a_file_keeps_its_drawing_the_right_way_up(suffix):
    assert positions_in(DRAWINGS[suffix], suffix) == ((0, 0), (1000, 0), (0, 500))


@pytest.mark.parametrize("instead", ["0", "NaN", "left"])
@pytest.mark.parametrize("suffix", ["graphml", "gexf", "net", "dot"])
def test_a_drawing_with_a_shared_or_missing_place_is_dropped(suffix, instead):
    assert positions_in(DRAWINGS[suffix].replace("40", instead), suffix) is None

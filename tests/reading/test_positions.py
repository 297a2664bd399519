"""`read_graph` gives a file's positions as `pos`, and `show` then draws what the command draws."""

import json

import networkx as nx
import numpy as np
import pytest

import degpart
from degpart.graphs.named import NamedGraph
from degpart.reading.graph_file import open_graphs
from degpart.runs.run import Run
from degpart.runs.saved_run import saved_run

UPWARDS = {"a": (0, 0), "b": (4, 0), "c": (4, 3)}
DOWNWARDS = {v: (x, -y) for v, (x, y) in UPWARDS.items()}
PATH = nx.path_graph("abc")


def each_vertex(form, positions):
    return "".join(form.format(v=v, x=x, y=y, i=i) for i, (v, (x, y)) in enumerate(positions.items(), 1))


def node_link(nodes, edges=("ab", "bc")):
    return json.dumps({"nodes": nodes, "links": [{"source": u, "target": v} for u, v in edges]})


FILES = {
    "g.dot": "graph {" + each_vertex('{v} [pos="{x},{y}"];', UPWARDS) + "a -- b -- c }",
    "g.gml": "graph ["
    + each_vertex('node [ id {i} label "{v}" graphics [ x {x} y {y} ] ]', DOWNWARDS)
    + "edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]",
    "g.net": "*Vertices 3\n" + each_vertex('{i} "{v}" {x} {y}\n', DOWNWARDS) + "*Edges\n1 2\n2 3\n",
    "map.json": node_link([{"id": v, "lon": x, "lat": y} for v, (x, y) in UPWARDS.items()]),
    "d3.json": node_link([{"id": v, "x": x, "y": y} for v, (x, y) in DOWNWARDS.items()]),
    "g.run.json": saved_run(Run(NamedGraph.of("G", PATH, DOWNWARDS), (1,)), 1),
}


def normalize_points(points):
    points = np.array(points) - np.min(points, axis=0)
    return points / points.max()


@pytest.mark.parametrize("name", FILES)
def test_read_graph_gives_positions_with_y_growing_upwards(name, tmp_path):
    (path := tmp_path / name).write_text(FILES[name])
    G = degpart.read_graph(path)
    assert dict(G.nodes(data="pos")) == UPWARDS
    in_the_command = open_graphs(path.read_bytes(), name).reading().graph.positions
    assert np.allclose(
        normalize_points(degpart.show(G, (1,))._run.graph.positions), normalize_points(in_the_command)
    )


def test_in_a_graph_too_large_to_play_exactly_the_placed_vertices_have_positions(tmp_path):
    nodes = [{"id": v, "pos": [v, 1]} for v in range(2500)] + [{"id": 2500}]
    (path := tmp_path / "large.json").write_text(node_link(nodes, [(0, 2500)]))
    G = degpart.read_graph(path)
    assert (G.nodes[2499], G.nodes[2500]) == ({"pos": (2499, 1)}, {})

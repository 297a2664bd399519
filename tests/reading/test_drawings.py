"""A file's own drawing is kept, scaled and the right way up, if each vertex has a position to itself."""

import pytest

from degpart.reading.graph_file import open_graphs


def graphml(nodes, keys=""):
    return f'<graphml xmlns:y="http://www.yworks.com/xml/graphml">{keys}<graph>{nodes}</graph></graphml>'


def each_vertex(form, y_sign=1):
    return "".join(
        form.format(v=v, x=x, y=y_sign * y) for v, (x, y) in enumerate([(0, 0), (40, 0), (0, 20)], 1)
    )


DRAWINGS = {
    "graphml": graphml(
        each_vertex('<node id="{v}"><data key="d0">{x}</data><data key="d1">{y}</data></node>'),
        '<key id="d0" for="node" attr.name="x"/><key id="d1" for="node" attr.name="y"/>',
    ),
    "yed.graphml": graphml(
        each_vertex(
            '<node id="{v}"><data key="d"><y:ShapeNode><y:Geometry x="{x}" y="{y}" width="30" height="30"/>'
            "</y:ShapeNode></data></node>"
        )
    ),
    "gexf": '<gexf xmlns:viz="http://gexf.net/1.3/viz"><graph><nodes>'
    + each_vertex('<node id="{v}"><viz:position x="{x}" y="{y}"/></node>', y_sign=-1)
    + "</nodes></graph></gexf>",
    "gml": "graph [" + each_vertex("node [ id {v} graphics [ x {x} y {y} ] ]\n") + "]",
    "net": "*Vertices 3\n" + each_vertex('{v} "{v}" {x} {y}\n') + "*Edges\n",
    "dot": "graph {" + each_vertex('{v} [pos="{x},{y}!"];', y_sign=-1) + "}",
    "json": '{"links": [], "nodes": [' + each_vertex('{{"id": {v}, "x": {x}, "y": {y}}},')[:-1] + "]}",
    "cyjs": '{"elements": {"edges": [], "nodes": ['
    + each_vertex('{{"data": {{"id": "{v}"}}, "position": {{"x": {x}, "y": {y}}}}},')[:-1]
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


GEPHI_KEYS = '<key attr.name="Edge Label" for="edge" id="edgelabel"/>' + "".join(
    f'<key attr.name="{axis}" attr.type="float" for="node" id="{axis}"/>' for axis in "xy"
)
FROM_GEPHI = {
    "graphml": graphml(
        each_vertex('<node id="{v}"><data key="x">{x}</data><data key="y">{y}</data></node>', y_sign=-1),
        GEPHI_KEYS,
    ),
    "gexf": DRAWINGS["gexf"].replace('<viz:position x="0" y="0"/>', ""),
    "gml": 'graph [ Creator "Gephi"\n'
    + each_vertex("node [ id {v} graphics [ x {x} y {y} ] ]\n", y_sign=-1)
    + "]",
    "json": '{"attributes": {"creator": "Gephi 0.10.1"}, "edges": [], "nodes": ['
    + each_vertex('{{"key": "{v}", "attributes": {{"x": {x}, "y": {y}}}}},', y_sign=-1)[:-1].replace(
        '"x": 0, "y": 0', ""
    )
    + "]}",
}


@pytest.mark.parametrize("suffix", FROM_GEPHI)
def test_the_exports_of_gephi_give_one_drawing_though_some_leave_out_the_origin(suffix):
    assert positions_in(FROM_GEPHI[suffix], suffix) == ((0, 0), (1000, 0), (0, 500))


def test_several_vertices_without_a_position_are_not_put_at_the_origin():
    text = FROM_GEPHI["gexf"].replace('<viz:position x="40" y="0"/>', "")
    assert open_graphs(text.encode(), "drawn.gexf").texts[0].drafts[0].positions == {"3": (0, 20)}

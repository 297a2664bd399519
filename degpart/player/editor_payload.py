"""A picture of the editor's drawing, as the JSON that `editor/canvas.js` reads.

All of it goes by the names of the vertices, so that it can follow them while the drawing changes.
"""

from typing import Any

from ..graphs.named import NamedGraph
from ..picture.builder import ADDED, PictureBuilder
from ..picture.layouts.given import layout_as_drawn
from ..picture.marks.labels import corner_tag
from ..picture.primitives import CURVE, LINE_UNIT, NAME, POINT, RADIUS, Disc, Line, Path, Shapes, Text, offset
from ..picture.styles import EdgeStyle, VertexStyle
from .payload import MEASURES, Table

VERTEX_RADIUS = 24
"""In the units of the drawing."""

_DASHES = (5 * POINT, 6 * POINT)
_TOOLS: dict[str, Shapes] = {
    "edge": EdgeStyle().shapes(),
    "addedEdge": ADDED.shapes(),
    "nameBelow": (Text(offset(0, 1.4 * RADIUS), NAME, 1.1 * RADIUS, bold=False, halo=True, hang=1),),
    "picked": (Disc(offset(), 1.3 * RADIUS + 3 * POINT, line=Line("ink", 3 * LINE_UNIT)),),
    "short": (Disc(offset(), 1.4 * RADIUS + 3 * POINT, line=Line("alert", 2 * LINE_UNIT, _DASHES)),),
    "going": EdgeStyle("ink", 6).shapes(),
    "coming": (Path(CURVE, line=Line("ink", 3 * LINE_UNIT, _DASHES), curved=True),),
} | {letter: corner_tag(letter, -1, 17 * POINT, "ink") for letter in "abcd"}


def board_for(graph: NamedGraph) -> PictureBuilder:
    """Its vertices stand just where they were drawn."""
    picture = PictureBuilder(graph)
    picture.set_layout(lambda _: layout_as_drawn(graph, VERTEX_RADIUS)[0])
    return picture


def picture_on(picture: PictureBuilder) -> dict[str, Any]:
    graph, frame, inside = picture.graph, picture.frame(), picture.labels.size_inside
    layout, scale = layout_as_drawn(graph, VERTEX_RADIUS)
    names, shapes_table = graph.names, Table[Shapes]()
    vertex_looks, edge_looks = dict(frame.vertices), dict(frame.edges)
    annotations = [
        annotation
        for annotation in (*layout.geometry.annotations, *frame.whole.annotations)
        if not annotation.zoom
    ]
    name_at = {
        annotation.anchors[0]: shapes_table.index_of(annotation.shapes)
        for annotation in annotations
        if _is_a_name(annotation.shapes)
    }
    tools = _TOOLS | {
        "vertex": VertexStyle().shapes(inside),
        "addedVertex": VertexStyle(added=True).shapes(inside),
        "nameBelow": () if inside else _TOOLS["nameBelow"],
    }
    return {
        "vertices": [
            (
                v,
                label,
                shapes_table.index_of(vertex_looks.get(i, VertexStyle()).shapes(inside)),
                name_at.get(i),
            )
            for i, (v, label) in enumerate(picture.labels.in_picture.items())
        ],
        "edges": [
            (
                names[i],
                names[j],
                shapes_table.index_of(edge_looks.get(edge, EdgeStyle()).shapes()),
                layout.geometry.bends[i, j] / scale,
            )
            for edge, (i, j) in enumerate(graph.edges)
        ],
        "marks": [
            (
                shapes_table.index_of(annotation.shapes),
                [names[seat] for seat in annotation.anchors if isinstance(seat, int)],
                annotation.level,
            )
            for annotation in annotations
            if not _is_a_name(annotation.shapes)
        ],
        "tools": {use: shapes_table.index_of(shapes) for use, shapes in tools.items()},
        "shapes": shapes_table.rows,
        "measures": MEASURES,
        "radius": VERTEX_RADIUS,
    }


def _is_a_name(shapes: Shapes) -> bool:
    return any(isinstance(primitive, Text) and primitive.text == NAME for primitive in shapes)

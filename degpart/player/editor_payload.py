"""The picture of a drawing, as the JSON that the editor reads: `ResultPicture` in `editor/canvas.js`.

It refers to vertices by name, not by index, so that the editor can go on showing it after an edit.
"""

from typing import Any

from ..graphs.named import NamedGraph
from ..picture.builder import ADDED, PictureBuilder
from ..picture.layouts.given import layout_as_drawn
from ..picture.marks.labels import corner_tag
from ..picture.primitives import (
    CURVE,
    LINE_UNIT,
    NAME,
    POINT,
    RADIUS,
    Annotation,
    Disc,
    Line,
    Path,
    Shapes,
    Text,
    offset,
)
from ..picture.styles import EdgeStyle, VertexStyle
from .payload import DistinctValues

VERTEX_RADIUS = 24
"""The radius of a vertex, in the units of the drawing's coordinates."""
_DASHES = (5 * POINT, 6 * POINT)


def builder_as_drawn(graph: NamedGraph) -> PictureBuilder:
    """Return a picture in which the vertices stand exactly where they were drawn."""
    picture = PictureBuilder(graph)
    picture.set_layout(lambda _: layout_as_drawn(graph, VERTEX_RADIUS)[0])
    return picture


def editor_payload(picture: PictureBuilder) -> dict[str, Any]:
    """Take a frame of a picture from `builder_as_drawn`, and encode it."""
    graph = picture.graph
    frame = picture.frame()
    name_size = picture.labels.size_inside
    layout, scale = layout_as_drawn(graph, VERTEX_RADIUS)
    table = DistinctValues[Shapes]()
    vertex_styles = dict(frame.vertices)
    edge_styles = dict(frame.edges)
    name_labels, marks = _split_off_the_names([*layout.geometry.annotations, *frame.whole.annotations])

    def vertex(i: int) -> tuple[object, ...]:
        name = graph.names[i]
        shapes = vertex_styles.get(i, VertexStyle()).shapes(name_size)
        label_shapes = table.index_of(name_labels[i]) if i in name_labels else None
        return name, picture.labels.in_picture[name], table.index_of(shapes), label_shapes

    def edge(index: int) -> tuple[object, ...]:
        (i, j) = graph.edges[index]
        shapes = edge_styles.get(index, EdgeStyle()).shapes()
        return graph.names[i], graph.names[j], table.index_of(shapes), layout.geometry.bends[i, j] / scale

    def mark(annotation: Annotation) -> tuple[object, ...]:
        names = [graph.names[anchor] for anchor in annotation.anchors if isinstance(anchor, int)]
        return table.index_of(annotation.shapes), names, annotation.level

    return {
        "vertices": [*map(vertex, range(len(graph.names)))],
        "edges": [*map(edge, range(len(graph.edges)))],
        "marks": [*map(mark, marks)],
        "own": {use: table.index_of(shapes) for use, shapes in _editors_own_shapes(name_size).items()},
        "shapes": table.rows,
        "radius": VERTEX_RADIUS,
    }


def _split_off_the_names(annotations: list[Annotation]) -> tuple[dict[object, Shapes], list[Annotation]]:
    """Return the name labels by their vertex's index, and the other annotations. All show without zooming."""
    name_labels: dict[object, Shapes] = {}
    others = []
    for annotation in annotations:
        if annotation.zoom:
            continue
        if any(isinstance(primitive, Text) and primitive.text == NAME for primitive in annotation.shapes):
            name_labels[annotation.anchors[0]] = annotation.shapes
        else:
            others.append(annotation)
    return name_labels, others


def _editors_own_shapes(name_size: float) -> dict[str, Shapes]:
    """Return what the editor draws by itself: what is new since this picture, and its tools' highlights."""
    name_below = Text(offset(0, 1.4 * RADIUS), NAME, 1.1 * RADIUS, bold=False, halo=True, hang=1)
    return {
        "vertex": VertexStyle().shapes(name_size),
        "addedVertex": VertexStyle(added=True).shapes(name_size),
        "nameBelow": () if name_size else (name_below,),
        "edge": EdgeStyle().shapes(),
        "addedEdge": ADDED.shapes(),
        "picked": (Disc(offset(), 1.3 * RADIUS + 3 * POINT, line=Line("ink", 3 * LINE_UNIT)),),
        "shortOfDelta": (
            Disc(offset(), 1.4 * RADIUS + 3 * POINT, line=Line("alert", 2 * LINE_UNIT, _DASHES)),
        ),
        "edgeToRemove": EdgeStyle("ink", 6).shapes(),
        "edgeToAdd": (Path(CURVE, line=Line("ink", 3 * LINE_UNIT, _DASHES), curved=True),),
    } | {letter: corner_tag(letter, -1, 17 * POINT, "ink") for letter in "abcd"}

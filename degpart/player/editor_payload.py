"""A picture of the editor's drawing, as the JSON that `editor/canvas.js` reads.

All of it goes by the names of the vertices, so that it can follow them while the drawing changes.
"""

from typing import Any

from ..graphs.named import NamedGraph
from ..picture.builder import ADDED, Board
from ..picture.layouts.given import as_placed
from ..picture.marks.labels import shoulder_tag
from ..picture.primitives import CURVE, NAME, PEN, POINT, RADIUS, Disc, Line, Path, Stamp, Text, spot
from ..picture.styles import EdgeLook, VertexLook
from .payload import MEASURES, Table

VERTEX_RADIUS = 24
"""In the units of the drawing."""

_DASHES = (5 * POINT, 6 * POINT)
_TOOLS: dict[str, Stamp] = {
    "edge": EdgeLook().stamp(),
    "addedEdge": ADDED.stamp(),
    "nameBelow": (Text(spot(0, 1.4 * RADIUS), NAME, 1.1 * RADIUS, bold=False, halo=True, hang=1),),
    "picked": (Disc(spot(), 1.3 * RADIUS + 3 * POINT, line=Line("ink", 3 * PEN)),),
    "short": (Disc(spot(), 1.4 * RADIUS + 3 * POINT, line=Line("alert", 2 * PEN, _DASHES)),),
    "going": EdgeLook("ink", 6).stamp(),
    "coming": (Path(CURVE, line=Line("ink", 3 * PEN, _DASHES), curved=True),),
} | {letter: shoulder_tag(letter, -1, 17 * POINT, "ink") for letter in "abcd"}


def board_for(graph: NamedGraph) -> Board:
    """Its vertices stand just where they were drawn."""
    board = Board(graph)
    board.show(lambda _: as_placed(graph, VERTEX_RADIUS)[0])
    return board


def picture_on(board: Board) -> dict[str, Any]:
    graph, frame, inside = board.graph, board.frame(), board.lettering.inside
    layout, scale = as_placed(graph, VERTEX_RADIUS)
    names, stamps = graph.names, Table[Stamp]()
    vertex_looks, edge_looks = dict(frame.vertices), dict(frame.edges)
    pins = [pin for pin in (*layout.plan.pins, *frame.whole.pins) if not pin.zoom]
    name_at = {pin.anchors[0]: stamps(pin.stamp) for pin in pins if _is_a_name(pin.stamp)}
    tools = _TOOLS | {
        "vertex": VertexLook().stamp(inside),
        "addedVertex": VertexLook(added=True).stamp(inside),
        "nameBelow": () if inside else _TOOLS["nameBelow"],
    }
    return {
        "vertices": [
            (v, label, stamps(vertex_looks.get(i, VertexLook()).stamp(inside)), name_at.get(i))
            for i, (v, label) in enumerate(board.lettering.labels.items())
        ],
        "edges": [
            (
                names[i],
                names[j],
                stamps(edge_looks.get(edge, EdgeLook()).stamp()),
                layout.plan.links[i, j] / scale,
            )
            for edge, (i, j) in enumerate(graph.edges)
        ],
        "marks": [
            (stamps(pin.stamp), [names[seat] for seat in pin.anchors if isinstance(seat, int)], pin.level)
            for pin in pins
            if not _is_a_name(pin.stamp)
        ],
        "tools": {use: stamps(stamp) for use, stamp in tools.items()},
        "stamps": stamps.rows,
        "measures": MEASURES,
        "radius": VERTEX_RADIUS,
    }


def _is_a_name(stamp: Stamp) -> bool:
    return any(isinstance(primitive, Text) and primitive.text == NAME for primitive in stamp)

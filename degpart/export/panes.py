"""Draw one pane of a step's picture: the whole graph, or a close-up of some of its vertices.

Vertices are indices into the graph's names, and an edge is a pair of them with the lower first.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TypeAlias

from ..graphs.named import Point
from ..picture.builder import Pane
from ..picture.edge_reads import EdgeReads
from ..picture.primitives import LABELS, LINES, RINGS, TINTS, Annotation, Shapes
from ..picture.styles import EdgeStyle, VertexStyle
from ..picture.vertex_labels import labels_of
from ..story.storyboard import Step, Storyboard
from .placing import Item, PlacedAnchor, edge_anchors, place_shapes

Edge: TypeAlias = tuple[int, int]
DraggedPositions: TypeAlias = Mapping[int, Point]
"""The new position of each vertex that the visitor has dragged."""
_AnchoredShapes: TypeAlias = tuple[str, Shapes, list[PlacedAnchor], VertexStyle | EdgeStyle | None]
"""An `Item` before it is placed: its role, shapes, anchors and style."""

_ROLE_AT = {TINTS: "region", LINES: "non-edge", RINGS: "ring", LABELS: "tag"}


class PanePainter:
    """Holds how every vertex and edge looks after some steps, and draws panes in those styles.

    A step records only the styles that it changes, so all steps up to the one shown are needed.
    """

    def __init__(self, story: Storyboard, steps: Sequence[Step]) -> None:
        self.graph = graph = story.graph
        labels = labels_of(graph)
        self.label_of = {**labels.in_picture, **story.substitute_names}
        self.label_size = labels.size_inside
        self.vertex_styles = dict.fromkeys(range(len(graph.names)), VertexStyle())
        self.edge_styles = dict.fromkeys(graph.edges, EdgeStyle())
        self.edge_reads: dict[Edge, EdgeReads] = {}
        for step in steps:
            self.vertex_styles.update(step.frame.vertices)
            self.edge_styles.update((graph.edges[i], style) for i, style in step.frame.edges)
            if story.shows_cost and step.cost:
                self.edge_reads.update((graph.edges[i], reads) for i, reads in step.cost.edge_reads)

    def draw(self, pane: Pane, left: float, dragged: DraggedPositions) -> Iterator[Item]:
        """Yield the pane's items from back to front, with its left side at x = `left`."""
        vertices = self._vertex_anchors(pane, left, dragged)
        annotations = sorted(visible_annotations(pane), key=lambda annotation: annotation.level)
        behind = [annotation for annotation in annotations if annotation.level < RINGS]
        in_front = [annotation for annotation in annotations if annotation.level >= RINGS]
        radius = pane.layout.geometry.radius
        for role, shapes, anchors, style in (
            *_annotation_shapes(behind, list(vertices.values()), left),
            *self._edge_shapes(_anchors_of_edges(pane, vertices)),
            *self._vertex_shapes(vertices),
            *_annotation_shapes(in_front, list(vertices.values()), left),
        ):
            yield Item(role, tuple(place_shapes(shapes, anchors, radius)), anchors, style, radius)

    def _vertex_anchors(self, pane: Pane, left: float, dragged: DraggedPositions) -> dict[int, PlacedAnchor]:
        """Return where each of the pane's vertices stands, in the order of the pane's layout."""
        index_of = {name: v for v, name in enumerate(self.graph.names)}
        prefix = "c" if pane.layout.geometry.is_close_up else "v"
        anchors = {}
        for name, (x, y) in zip(map(str, pane.layout.vertices), pane.layout.geometry.positions, strict=True):
            v = index_of[name]
            node = prefix + (name if name.isascii() and name.isalnum() else f"-{v + 1}")
            anchors[v] = PlacedAnchor(dragged.get(v, (x + left, y)), label=self.label_of[name], node=node)
        return anchors

    def _edge_shapes(self, anchors: Mapping[Edge, list[PlacedAnchor]]) -> Iterator[_AnchoredShapes]:
        """Yield the edges from thin to thick. A band and a number show how often the algorithm read each."""
        read_edges = [edge for edge in anchors if edge in self.edge_reads]
        for edge in read_edges:
            yield "reads", self.edge_reads[edge].band(), anchors[edge], None
        for edge in sorted(anchors, key=lambda edge: self.edge_styles[edge].width):
            yield "edge", self.edge_styles[edge].shapes(), anchors[edge], self.edge_styles[edge]
        for edge in read_edges:
            yield "reads", self.edge_reads[edge].number(), anchors[edge], None

    def _vertex_shapes(self, anchors: Mapping[int, PlacedAnchor]) -> Iterator[_AnchoredShapes]:
        """Yield the vertices, with the faded ones at the back and the highlighted ones in front."""
        for v in sorted(anchors, key=lambda v: self.vertex_styles[v].rank):
            style = self.vertex_styles[v]
            for role, shapes in style.shapes_by_role(self.label_size).items():
                yield role, shapes, [anchors[v]], style


def visible_annotations(pane: Pane) -> list[Annotation]:
    """Return the pane's annotations, but for those that the player shows only when it is zoomed in."""
    annotations = (*pane.layout.geometry.annotations, *pane.annotations)
    return [annotation for annotation in annotations if annotation.zoom <= 1]


def _anchors_of_edges(pane: Pane, vertices: Mapping[int, PlacedAnchor]) -> dict[Edge, list[PlacedAnchor]]:
    """Return the anchors of each of the pane's edges, which runs from its lower vertex to its higher."""
    in_layout_order = list(vertices)
    anchors = {}
    for (i, j), bend in pane.layout.geometry.bends.items():
        u, v = in_layout_order[i], in_layout_order[j]
        if u > v:
            u, v, bend = v, u, -bend
        anchors[u, v] = edge_anchors(vertices[u], vertices[v], bend)
    return anchors


def _annotation_shapes(
    annotations: Iterable[Annotation], vertices: Sequence[PlacedAnchor], left: float
) -> Iterator[_AnchoredShapes]:
    """Yield each annotation with its anchors. An anchor is an index into the layout, or a fixed point."""
    for annotation in annotations:
        anchors = [
            vertices[anchor] if isinstance(anchor, int) else PlacedAnchor((anchor[0] + left, anchor[1]))
            for anchor in annotation.anchors
        ]
        yield _ROLE_AT[annotation.level], annotation.shapes, anchors, None

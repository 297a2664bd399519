"""The blackboard that a story draws on. It records each picture as a change to the one before."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import cache, partial
from typing import Any, NamedTuple, TypeAlias

from ..core.graph import Vertex
from ..graphs.named import NamedGraph
from .annotator import Annotator, Mark
from .geometry import WIDTH
from .layout import Layout
from .layouts.default import default_layout
from .layouts.ring import ring_layout
from .marks.labels import LocatorRing, NameLabel, Tag
from .marks.regions import NonEdge
from .palette import part_color, part_name, part_shape
from .primitives import Annotation
from .styles import EdgeStyle, VertexStyle
from .vertex_labels import labels_of

Pair: TypeAlias = tuple[Vertex, Vertex]
LayoutAtWidth: TypeAlias = Callable[[float], Layout]
"""The whole, at a given width."""
CloseUpOf: TypeAlias = Callable[[Sequence[Vertex]], Layout]
"""A close-up that shows the given vertices, which the caption names."""

STRONG = EdgeStyle("focus", 3.3)
WRONG = EdgeStyle("alert", 3.6)
FADED = EdgeStyle("faded", 1.3)
BETWEEN_PARTS = EdgeStyle("between", 1.5)
ADDED = EdgeStyle("added", 1.4, added=True)
MOST_TAGS, MOST_HUBS, MOST_FOUND_AT_A_GLANCE = 8, 16, 45


class Pane(NamedTuple):
    layout: Layout
    annotations: tuple[Annotation, ...]
    extent: tuple[int, int]
    """Left and right of all that is drawn."""


class Frame(NamedTuple):
    whole: Pane
    """When it stands alone."""
    close_up: Pane | None
    overview: Pane | None
    """The whole beside the close-up. Without it, the close-up shows only if the viewer asks."""
    vertices: tuple[tuple[int, VertexStyle], ...]
    """By index, those whose look has changed since the picture before."""
    edges: tuple[tuple[int, EdgeStyle], ...]

    def panes(self, view: str = "automatic") -> tuple[Pane | None, Pane | None]:
        """The whole and the close-up as they are shown, if the viewer asks for "whole" or "close-up"."""
        if view == "close-up" and self.close_up:
            return None, self.close_up
        return (self.overview, self.close_up) if self.overview and view != "whole" else (self.whole, None)


class PictureBuilder:
    """Marks last for one picture, or with `keep=True` until `wipe`. Parts last until they are changed."""

    def __init__(self, graph: NamedGraph) -> None:
        self.graph, self.G, self.labels = graph, graph.G, labels_of(graph)
        self.index: dict[Vertex, int] = {v: i for i, v in enumerate(graph.names)}
        self.part: dict[Vertex, int] = {}
        self.whole = self.default_layout = _remembered(partial(default_layout, graph))
        self._close_up: CloseUpOf | None = None
        self._always_show_close_up = False
        self._edge_index = {edge: i for i, edge in enumerate(graph.edges)}
        self._added_vertices = {graph.names[i] for i in graph.added.vertices}
        self._added_edges = {self._edge_index[edge] for edge in graph.added.edges}
        self._looks: dict[bool, dict[Vertex, dict[str, Any]]] = {True: {}, False: {}}
        self._tags: dict[bool, dict[Vertex, str]] = {True: {}, False: {}}
        self._edge_looks: dict[bool, dict[int, EdgeStyle | None]] = {True: {}, False: {}}
        self._marks: dict[bool, list[Mark]] = {True: [], False: []}
        self._vertices_drawn = [VertexStyle()] * len(graph.names)
        self._edges_drawn = [EdgeStyle()] * len(graph.edges)
        self._stale_vertices: set[Vertex] = set(self._added_vertices)
        self._stale_edges = set(self._added_edges)
        self._sheets: dict[tuple[object, ...], Annotator] = {}

    def show(self, whole: LayoutAtWidth) -> None:
        self.whole = _remembered(whole)

    def if_legible(self, whole: LayoutAtWidth) -> LayoutAtWidth | None:
        whole = _remembered(whole)
        return whole if whole(WIDTH).geometry.legible else None

    def show_if_legible(self, whole: LayoutAtWidth) -> bool:
        legible = self.if_legible(whole)
        self.whole = legible or self.whole
        return legible is not None

    def set_close_up(self, close_up: CloseUpOf | Layout | None, always: bool = False) -> None:
        """It stays until the next. It shows if the whole is not legible, or if the story insists."""
        self._close_up = (lambda _: close_up) if isinstance(close_up, Layout) else close_up
        self._always_show_close_up = always

    @property
    def legible(self) -> bool:
        """Whether the whole can be read without a close-up."""
        return self.whole(WIDTH).geometry.legible

    def color(self, v: Vertex, part: int) -> None:
        self.part[v] = part
        self._stale_vertices.add(v)
        self._stale_edges.update(self._edge(v, w) for w in self.G[v])

    def color_all(self, parts: Iterable[Iterable[Vertex]]) -> None:
        for i, part in enumerate(parts):
            for v in part:
                self.color(v, i)

    def uncolor(self) -> None:
        self._stale_vertices.update(self.part)
        self._stale_edges.update(self._edge(v, w) for v in self.part for w in self.G[v])
        self.part = {}

    def mark(self, vertices: Iterable[Vertex], keep: bool = False, **look: Any) -> None:
        """Override fields of `VertexStyle`."""
        for v in vertices:
            self._looks[keep].setdefault(v, {}).update(look)
            self._stale_vertices.add(v)
            if "tag" in look:
                self._tags[keep][v] = look["tag"]

    def mark_edges(self, pairs: Iterable[Pair], look: EdgeStyle | None = STRONG, keep: bool = False) -> None:
        """An arrow of 1 points from the first vertex of each pair to the second. None takes the mark off."""
        backwards = look._replace(arrow=-look.arrow) if look and look.arrow else look
        for u, v in pairs:
            edge = self._edge(u, v)
            self._edge_looks[keep][edge] = look if self.index[u] < self.index[v] else backwards
            self._stale_edges.add(edge)

    def mark_fault(self, vertices: Sequence[Vertex], note: str) -> None:
        """These vertices and the edges among them are at fault."""
        self.mark(vertices, ring="alert", note=note)
        self.mark_edges(self.G.subgraph(vertices).edges, WRONG)

    def dim(self, vertices: Sequence[Vertex], keep: bool = False) -> None:
        self.mark(vertices, keep, dim=True)
        self.mark_edges(self.G.edges(vertices), FADED, keep)

    def add(self, mark: Mark, keep: bool = False) -> None:
        self._marks[keep].append(mark)

    def clear(self, whole: LayoutAtWidth | None = None) -> None:
        """Take off the kept marks and the close-up, and change to another drawing if one is given."""
        self._erase(keep=True)
        self.set_close_up(None)
        if whole:
            self.show(whole)

    def frame(self, named: Sequence[Vertex] = ()) -> Frame:
        """The picture as it stands, with these vertices readable. Marks that were not kept are then gone."""
        frame = self._picture(named)
        for i, vertex_look in frame.vertices:
            self._vertices_drawn[i] = vertex_look
        for i, edge_look in frame.edges:
            self._edges_drawn[i] = edge_look
        self._stale_vertices, self._stale_edges = set(), set()
        self._erase(keep=False)
        return frame

    def overlay_frame(self, named: Sequence[Vertex] = ()) -> Frame:
        """Like `frame`, for a picture that the next one does not build on."""
        frame = self._picture(named)
        self._erase(keep=False)
        return frame

    def _picture(self, named: Sequence[Vertex]) -> Frame:
        whole, close_up = self.whole(WIDTH), self._close_up(named) if self._close_up else None
        if named and not (close_up and all(v in close_up for v in named)):
            close_up = ring_layout(self.graph, named)
        overview = None
        if close_up and (self._always_show_close_up or not whole.geometry.legible):
            beside = self.whole(WIDTH - close_up.geometry.width)
            lost = named if len(beside.vertices) > MOST_FOUND_AT_A_GLANCE else ()
            overview = self._pane(beside, map(LocatorRing, lost), few_tags=not beside.geometry.legible)
        stale = sorted(map(self.index.__getitem__, self._stale_vertices))
        vertices = ((i, self.style_of(self.graph.names[i])) for i in stale)
        edges = ((i, self._edge_look(i)) for i in sorted(self._stale_edges))
        return Frame(
            self._pane(whole, () if whole.geometry.legible else self._callouts(named)),
            self._pane(close_up, ()) if close_up else None,
            overview,
            tuple((i, look) for i, look in vertices if self._vertices_drawn[i] != look),
            tuple((i, look) for i, look in edges if self._edges_drawn[i] != look),
        )

    def _callouts(self, named: Sequence[Vertex]) -> list[Mark]:
        """For a dense whole: the vertices named, or else a few hubs to find one's way by."""
        if named or self.labels.inside:
            return [*map(LocatorRing, named), *(NameLabel(v, "boxed") for v in named)]
        return [NameLabel(v, "if it fits", [(0, 1)]) for v in self._hubs()]

    def _hubs(self) -> list[Vertex]:
        usual = 2 * len(self.graph.edges) / max(1, len(self.G))
        return [
            v for v in sorted(self.G, key=lambda v: -len(self.G[v]))[:MOST_HUBS] if len(self.G[v]) > usual
        ]

    def _pane(self, layout: Layout, more: Iterable[Mark], few_tags: bool = False) -> Pane:
        """With few tags, only z, v and u stay."""
        tagged = (self._tags[True] | self._tags[False]).items()
        tags = tuple((v, tag) for v, tag in tagged if tag and v in layout and (tag.isalpha() or not few_tags))
        marks = (*self._marks[True], *self._marks[False])
        if (annotator := self._sheets.get(key := (layout, tags, marks))) is None:
            crowded = len(tags) > MOST_TAGS and not layout.geometry.legible
            all_marks: list[Mark] = [*(Tag(*tag, crowded) for tag in tags), *marks]
            all_marks.sort(key=lambda mark: not isinstance(mark, NonEdge))  # labels then keep off it
            annotator = self._sheets[key] = Annotator(layout, self.labels).with_marks(all_marks)
        annotator = annotator.with_marks(more)
        return Pane(layout, tuple(annotator.annotations), annotator.extent)

    def _erase(self, keep: bool) -> None:
        self._stale_vertices.update(self._looks[keep])
        self._stale_edges.update(self._edge_looks[keep])
        self._looks[keep], self._tags[keep], self._edge_looks[keep], self._marks[keep] = {}, {}, {}, []

    def _edge(self, u: Vertex, v: Vertex) -> int:
        i, j = self.index[u], self.index[v]
        return self._edge_index[(i, j) if i < j else (j, i)]

    def style_of(self, v: Vertex) -> VertexStyle:
        look = self._looks[True].get(v, {}) | self._looks[False].get(v, {}) | _paint(self.part.get(v))
        return VertexStyle(**look, added=v in self._added_vertices)

    def _edge_look(self, edge: int) -> EdgeStyle:
        i, j = self.graph.edges[edge]
        look = self._edge_looks[False].get(edge) or self._edge_looks[True].get(edge)
        look = look or _joining(self.part.get(self.graph.names[i]), self.part.get(self.graph.names[j]))
        if edge not in self._added_edges:
            return look
        return ADDED if look == EdgeStyle() else look._replace(added=True)


def _remembered(whole: LayoutAtWidth) -> LayoutAtWidth:
    return whole if hasattr(whole, "cache_info") else cache(whole)


@cache
def _paint(part: int | None) -> dict[str, Any]:
    if part is None:
        return {}
    ink = "on-part0" if part_color(part) == "part0" else "on-part"
    return {"fill": part_color(part), "ink": ink, "shape": part_shape(part), "part": part_name(part)}


def _joining(here: int | None, there: int | None) -> EdgeStyle:
    if here is None or there is None:
        return EdgeStyle()
    return EdgeStyle(part_color(here), 4.2) if here == there else BETWEEN_PARTS

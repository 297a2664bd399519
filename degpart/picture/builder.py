"""Builds the pictures of a storyboard, one after the other.

A caller colors vertices, highlights things and chooses layouts, and then takes a `Frame`. A frame shows the
whole graph, and often a close-up of the vertices that the step's caption names.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from typing import Any, NamedTuple, TypeAlias

from ..core.graph import Vertex
from ..graphs.named import NamedGraph
from ..memory import budget
from ..variable.events import ByPart
from .annotator import BELOW, Annotator, Mark
from .geometry import WIDTH
from .layout import Layout
from .layouts.default import default_layout
from .layouts.ring import ring_layout
from .marks.labels import LocatorRing, NameLabel, Tag
from .marks.regions import NonEdge
from .palette import part_color, part_ink, part_name, part_shape
from .primitives import Annotation
from .styles import EdgeStyle, VertexStyle
from .vertex_labels import labels_of

Pair: TypeAlias = tuple[Vertex, Vertex]
LayoutAtWidth: TypeAlias = Callable[[float], Layout]
"""Lays out the whole graph for a pane of the given width."""
CloseUpOf: TypeAlias = Callable[[Sequence[Vertex]], Layout]
"""Lays out a close-up that includes the given vertices."""

STRONG = EdgeStyle("focus", 3.3)
WRONG = EdgeStyle("alert", 3.6)
FADED = EdgeStyle("faded", 1.3)
BETWEEN_PARTS = EdgeStyle("between", 1.5)
ADDED = EdgeStyle("added", 1.4, added=True)

MAX_FULL_SIZE_TAGS = 8
"""More tags than this would hide a dense drawing, so they shrink with their vertices."""
MAX_NAMED_HUBS = 16
MAX_VERTICES_WITHOUT_LOCATORS = 45
"""In a larger overview, the vertices that the caption names get a ring by which the eye can find them."""


class Pane(NamedTuple):
    """One layout, with what is drawn on it besides vertices and edges."""

    layout: Layout
    annotations: tuple[Annotation, ...]
    extent: tuple[int, int]
    """The least and the greatest x of all that is drawn."""


class Frame(NamedTuple):
    """The picture of one step. It lists only the styles that differ from those of the frame before."""

    whole: Pane
    """The whole graph at full width."""
    close_up: Pane | None
    overview: Pane | None
    """The whole graph, narrowed to fit beside the close-up. If None, the close-up shows only on request."""
    vertices: tuple[tuple[int, VertexStyle], ...]
    """The index and the new style of each vertex that has changed."""
    edges: tuple[tuple[int, EdgeStyle], ...]

    def panes(self, view: str = "automatic") -> tuple[Pane | None, Pane | None]:
        """Return the left and the right pane of a view, which is "automatic", "whole" or "close-up"."""
        if view == "close-up" and self.close_up:
            return None, self.close_up
        if self.overview and view != "whole":
            return self.overview, self.close_up
        return self.whole, None


@dataclass
class _Highlights:
    """What is drawn on top of the parts' colors. Vertex styles hold fields of `VertexStyle`."""

    vertex_styles: dict[Vertex, dict[str, Any]] = field(default_factory=dict)
    tags: dict[Vertex, str] = field(default_factory=dict)
    edge_styles: dict[int, EdgeStyle | None] = field(default_factory=dict)
    marks: list[Mark] = field(default_factory=list)


class PictureBuilder:
    """The picture while it is being changed.

    A highlight or a mark lasts for one frame, or with `keep=True` until `clear`. A vertex's part, the layout
    and the close-up last until they are changed.
    """

    def __init__(self, graph: NamedGraph) -> None:
        self.graph = graph
        budget.claim("pictures", 70_000 * len(graph.names) + 6_000 * len(graph.edges), is_ordinary=True)
        self.G = graph.G
        self.labels = labels_of(graph)
        self.index: dict[Vertex, int] = {v: i for i, v in enumerate(graph.names)}
        self.part: dict[Vertex, int] = {}
        self._room: dict[Vertex, ByPart | None] = {}
        self.whole = self.default_layout = _cached(partial(default_layout, graph))
        self._close_up: CloseUpOf | None = None
        self._always_show_close_up = False
        self._edge_index = {edge: i for i, edge in enumerate(graph.edges)}
        self._added_vertices = {graph.names[i] for i in graph.added.vertices}
        self._added_edges = {self._edge_index[edge] for edge in graph.added.edges}
        self._kept = _Highlights()
        self._for_one_frame = _Highlights()
        self._last_vertex_styles = [VertexStyle()] * len(graph.names)
        self._last_edge_styles = [EdgeStyle()] * len(graph.edges)
        # Only these can differ from the last frame, so that a frame costs no pass over the graph.
        self._touched_vertices: set[Vertex] = set(self._added_vertices)
        self._touched_edges = set(self._added_edges)
        self._annotator_cache: dict[tuple[object, ...], Annotator] = {}

    def set_layout(self, whole: LayoutAtWidth) -> None:
        self.whole = _cached(whole)

    def set_layout_if_legible(self, whole: LayoutAtWidth) -> bool:
        """Change to a layout if it can be read without a close-up, and return whether it can."""
        whole = _cached(whole)
        if whole(WIDTH).geometry.legible:
            self.whole = whole
        return whole(WIDTH).geometry.legible

    def set_close_up(self, close_up: CloseUpOf | Layout | None, always: bool = False) -> None:
        """Choose the close-up. Unless `always` is set, it shows only beside a graph that is not legible."""
        self._close_up = (lambda _: close_up) if isinstance(close_up, Layout) else close_up
        self._always_show_close_up = always

    @property
    def legible(self) -> bool:
        """Whether the whole graph can be read without a close-up."""
        return self.whole(WIDTH).geometry.legible

    def color(self, v: Vertex, part: int) -> None:
        self.part[v] = part
        self._touched_vertices.add(v)
        self._touched_edges.update(self._edge(v, w) for w in self.G[v])

    def color_all(self, parts: Iterable[Iterable[Vertex]]) -> None:
        for i, part in enumerate(parts):
            for v in part:
                self.color(v, i)

    def uncolor(self, vertices: Iterable[Vertex] | None = None) -> None:
        """Take the parts away from some vertices, or from all."""
        for v in list(self.part if vertices is None else vertices):
            del self.part[v]
            self._touched_vertices.add(v)
            self._touched_edges.update(self._edge(v, w) for w in self.G[v])

    def show_room(self, v: Vertex, room: Mapping[int, int] | None) -> None:
        """Draw v's room in each part as dots from now on, or with None no longer."""
        self._room[v] = None if room is None else tuple(room.items())
        self._touched_vertices.add(v)

    def mark(self, vertices: Iterable[Vertex], keep: bool = False, **style: Any) -> None:
        """Highlight vertices by setting fields of their `VertexStyle`, such as `ring="focus"`."""
        highlights = self._highlights(keep)
        for v in vertices:
            highlights.vertex_styles.setdefault(v, {}).update(style)
            self._touched_vertices.add(v)
            if "tag" in style:
                highlights.tags[v] = style["tag"]

    def mark_edges(self, pairs: Iterable[Pair], style: EdgeStyle | None = STRONG, keep: bool = False) -> None:
        """Highlight edges, or with None end that. An arrow of 1 points to the second vertex of each pair."""
        reversed_style = style._replace(arrow=-style.arrow) if style and style.arrow else style
        edge_styles = self._highlights(keep).edge_styles
        for u, v in pairs:
            edge = self._edge(u, v)
            edge_styles[edge] = style if self.index[u] < self.index[v] else reversed_style
            self._touched_edges.add(edge)

    def mark_fault(self, vertices: Sequence[Vertex], note: str) -> None:
        """Highlight vertices and the edges among them in the color of an error."""
        self.mark(vertices, ring="alert", note=note)
        self.mark_edges(self.G.subgraph(vertices).edges, WRONG)

    def dim(self, vertices: Sequence[Vertex], keep: bool = False) -> None:
        """Fade vertices and all their edges."""
        self.mark(vertices, keep, dim=True)
        self.mark_edges(self.G.edges(vertices), FADED, keep)

    def add(self, mark: Mark, keep: bool = False) -> None:
        self._highlights(keep).marks.append(mark)

    def clear(self, whole: LayoutAtWidth | None = None) -> None:
        """Remove the kept highlights and the close-up, and change the layout if one is given."""
        self._touch(self._kept)
        self._kept = _Highlights()
        self.set_close_up(None)
        if whole:
            self.set_layout(whole)

    def frame(self, named: Sequence[Vertex] = ()) -> Frame:
        """Take the next frame, in which the named vertices can be read."""
        frame = self._current_frame(named)
        for i, vertex_style in frame.vertices:
            self._last_vertex_styles[i] = vertex_style
        for i, edge_style in frame.edges:
            self._last_edge_styles[i] = edge_style
        self._touched_vertices = set()
        self._touched_edges = set()
        self._end_the_frame()
        return frame

    def overlay_frame(self, named: Sequence[Vertex] = ()) -> Frame:
        """Take a frame that the player undoes before it shows the next, such as that of a question."""
        frame = self._current_frame(named)
        self._end_the_frame()
        return frame

    def style_of(self, v: Vertex) -> VertexStyle:
        highlight = self._kept.vertex_styles.get(v, {}) | self._for_one_frame.vertex_styles.get(v, {})
        return VertexStyle(
            **highlight | _style_of_part(self.part.get(v)),
            added=v in self._added_vertices,
            room=self._room.get(v),
        )

    def _current_frame(self, named: Sequence[Vertex]) -> Frame:
        whole = self.whole(WIDTH)
        close_up = self._close_up_showing(named)
        is_legible = whole.geometry.legible
        needs_both_panes = self._always_show_close_up or not is_legible
        return Frame(
            whole=self._pane(whole, () if is_legible else self._landmarks(named)),
            close_up=self._pane(close_up, ()) if close_up else None,
            overview=self._overview_beside(close_up, named) if close_up and needs_both_panes else None,
            vertices=self._changed_vertices(),
            edges=self._changed_edges(),
        )

    def _close_up_showing(self, named: Sequence[Vertex]) -> Layout | None:
        """Return the chosen close-up, or a ring of the named vertices if it lacks one of them."""
        close_up = self._close_up(named) if self._close_up else None
        shows_all = close_up is not None and all(v in close_up for v in named)
        return ring_layout(self.graph, named) if named and not shows_all else close_up

    def _overview_beside(self, close_up: Layout, named: Sequence[Vertex]) -> Pane:
        layout = self.whole(WIDTH - close_up.geometry.width)
        hard_to_find = named if len(layout.vertices) > MAX_VERTICES_WITHOUT_LOCATORS else ()
        return self._pane(layout, map(LocatorRing, hard_to_find), only_letters=not layout.geometry.legible)

    def _landmarks(self, named: Sequence[Vertex]) -> list[Mark]:
        """Return marks for finding one's way in a dense drawing: on the named vertices, or else on hubs."""
        if named or self.labels.are_inside:
            return [*map(LocatorRing, named), *(NameLabel(v, "boxed") for v in named)]
        mean_degree = 2 * len(self.graph.edges) / max(1, len(self.G))
        hubs = sorted(self.G, key=lambda v: -len(self.G[v]))[:MAX_NAMED_HUBS]
        return [NameLabel(v, "if it fits", [BELOW]) for v in hubs if len(self.G[v]) > mean_degree]

    def _changed_vertices(self) -> tuple[tuple[int, VertexStyle], ...]:
        touched = sorted(self.index[v] for v in self._touched_vertices)
        styles = ((i, self.style_of(self.graph.names[i])) for i in touched)
        return tuple((i, style) for i, style in styles if style != self._last_vertex_styles[i])

    def _changed_edges(self) -> tuple[tuple[int, EdgeStyle], ...]:
        styles = ((i, self._edge_style(i)) for i in sorted(self._touched_edges))
        return tuple((i, style) for i, style in styles if style != self._last_edge_styles[i])

    def _pane(self, layout: Layout, extra_marks: Iterable[Mark], only_letters: bool = False) -> Pane:
        """Draw the tags and marks on a layout. `only_letters` keeps only tags such as z, v and u."""
        all_tags = self._kept.tags | self._for_one_frame.tags
        tags = [(v, tag) for v, tag in all_tags.items() if tag and v in layout]
        if only_letters:
            tags = [(v, tag) for v, tag in tags if tag.isalpha()]
        annotator = self._annotator(layout, tuple(tags)).with_marks(extra_marks)
        return Pane(layout, tuple(annotator.annotations), annotator.extent)

    def _annotator(self, layout: Layout, tags: tuple[tuple[Vertex, str], ...]) -> Annotator:
        marks = (*self._kept.marks, *self._for_one_frame.marks)
        if (key := (layout, tags, marks)) not in self._annotator_cache:
            crowded = len(tags) > MAX_FULL_SIZE_TAGS and not layout.geometry.legible
            all_marks: list[Mark] = [*(Tag(v, tag, crowded) for v, tag in tags), *marks]
            all_marks.sort(key=lambda mark: not isinstance(mark, NonEdge))  # first, so that labels avoid it
            self._annotator_cache[key] = Annotator(layout, self.labels).with_marks(all_marks)
        return self._annotator_cache[key]

    def _highlights(self, keep: bool) -> _Highlights:
        return self._kept if keep else self._for_one_frame

    def _end_the_frame(self) -> None:
        self._touch(self._for_one_frame)
        self._for_one_frame = _Highlights()

    def _touch(self, highlights: _Highlights) -> None:
        self._touched_vertices.update(highlights.vertex_styles)
        self._touched_edges.update(highlights.edge_styles)

    def _edge(self, u: Vertex, v: Vertex) -> int:
        i, j = self.index[u], self.index[v]
        return self._edge_index[(i, j) if i < j else (j, i)]

    def _edge_style(self, edge: int) -> EdgeStyle:
        i, j = self.graph.edges[edge]
        style = (
            self._for_one_frame.edge_styles.get(edge)
            or self._kept.edge_styles.get(edge)
            or _style_between(self.part.get(self.graph.names[i]), self.part.get(self.graph.names[j]))
        )
        if edge not in self._added_edges:
            return style
        return ADDED if style == EdgeStyle() else style._replace(added=True)


def _cached(whole: LayoutAtWidth) -> LayoutAtWidth:
    """Make a layout function remember its results, unless it does so already."""
    return whole if hasattr(whole, "cache_info") else cache(whole)


@cache
def _style_of_part(part: int | None) -> dict[str, Any]:
    """Return the fields of `VertexStyle` that show a vertex's part."""
    if part is None:
        return {}
    return {
        "fill": part_color(part),
        "ink": part_ink(part),
        "shape": part_shape(part),
        "part": part_name(part),
    }


def _style_between(part: int | None, other_part: int | None) -> EdgeStyle:
    """Return the style of an edge, given the parts of its ends."""
    if part is None or other_part is None:
        return EdgeStyle()
    return EdgeStyle(part_color(part), 4.2) if part == other_part else BETWEEN_PARTS

"""Describe a picture in words, as its alternative text for those who cannot see it.

The text says what is drawn, and then lists groups, such as "In A₁, as circles: 0, 3 and 5."
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import TypeAlias

from ..core.graph import Vertex
from ..graphs.named import NamedGraph
from ..picture.builder import Pane
from ..picture.primitives import NAME, Text
from ..picture.styles import EdgeStyle, VertexStyle
from ..story.text import name, names, plain_text, replace_names, shorter_spans
from ..wording import count, joined
from .panes import Edge, visible_annotations

Groups: TypeAlias = defaultdict[str, list[str]]
"""The members of each group, in words, by the group's title."""

MAX_LISTED = 10
MAX_NOTES = 4
"""With more different notes than this, each vertex has its own, and the notes are left out."""
_EDGE_ADJECTIVES = {"focus": "Highlighted", "alert": "Marked as wrong"}
"""What each color of an edge means. Edges of other colors are not mentioned."""


def describe_picture(
    graph: NamedGraph,
    panes: Sequence[Pane],
    vertex_styles: Mapping[int, VertexStyle],
    edge_styles: Mapping[Edge, EdgeStyle],
) -> str:
    """Describe the panes that stand side by side. The styles are by indices into the graph's names."""
    drawn = {v for pane in panes for v in pane.layout.vertices}
    styles: dict[Vertex, VertexStyle] = {v: vertex_styles[i] for i, v in enumerate(graph.names) if v in drawn}
    groups = _vertex_groups(styles)
    for title, edge in _colored_edges(graph, edge_styles, drawn):
        groups[title].append(edge)
    if labels := _labels_besides_tags(panes, styles):
        groups["Other labels"] = labels
    subject = ", beside ".join(_describe_pane(pane, graph) for pane in panes)
    sentences = [f"A drawing of {subject}.", *(_describe_group(*group) for group in groups.items())]
    return plain_text(replace_names(" ".join(sentences), shorter_spans(graph)))


def _describe_pane(pane: Pane, graph: NamedGraph) -> str:
    vertices = pane.layout.vertices
    n = len(graph.names)
    if pane.layout.geometry.is_close_up:
        return f"a close-up of {names(vertices, MAX_LISTED)}" if vertices else "a diagram"
    if len(vertices) < n:
        return f"{len(vertices):,} of the graph’s {n:,} vertices"
    return f"a graph with {count(n, 'vertex')} and {count(len(graph.edges), 'edge')}"


def _describe_group(title: str, members: Sequence[str]) -> str:
    return f"{title[0].upper()}{title[1:]}: {_shortened_list(members)}."


def _vertex_groups(styles: Mapping[Vertex, VertexStyle]) -> Groups:
    """Group the vertices by their part, then by the note that explains their style, then by other marks."""
    parts: Groups = defaultdict(list)
    notes: Groups = defaultdict(list)
    others: Groups = defaultdict(list)
    for v, style in styles.items():
        if style.part:
            parts[f"in {style.part}, as {style.shape}s"].append(name(v))
        if style.room is not None:
            others[f"with {style.room_in_words}, as dots"].append(name(v))
        if style.tag:
            others["tags"].append(f"“{style.tag}” on {name(v)}")
        if style.note:
            notes[style.note].append(name(v))
        elif style.ring or style.dim:
            others["ringed" if style.ring else "faded"].append(name(v))
    if len(notes) > MAX_NOTES:
        notes.clear()
    return defaultdict(list, [*sorted(parts.items()), *notes.items(), *others.items()])


def _colored_edges(
    graph: NamedGraph, edge_styles: Mapping[Edge, EdgeStyle], drawn: set[Vertex]
) -> Iterator[tuple[str, str]]:
    """Yield the title of its group and "u–v" for each drawn edge whose color has a meaning."""
    for (i, j), style in edge_styles.items():
        if style.color in _EDGE_ADJECTIVES:
            u, v = graph.names[i], graph.names[j]
            if u in drawn and v in drawn:
                yield f"{_EDGE_ADJECTIVES[style.color]} edges", f"{name(u)}–{name(v)}"


def _labels_besides_tags(panes: Sequence[Pane], styles: Mapping[Vertex, VertexStyle]) -> list[str]:
    """Quote each text in the picture once, unless it is the tag of a vertex, which has its own group."""
    tags = {style.tag for style in styles.values()}
    texts = dict.fromkeys(text for pane in panes for text in _annotation_texts(pane))
    return [f"“{text}”" for text in texts if text not in tags]


def _annotation_texts(pane: Pane) -> Iterator[str]:
    """Yield the texts on regions, layers and the like, but not bare numbers or the names of vertices."""
    for annotation in visible_annotations(pane):
        for shape in annotation.shapes:
            if isinstance(shape, Text) and shape.text != NAME and any(map(str.isalpha, shape.text)):
                yield shape.text.replace("\n", " ")


def _shortened_list(members: Sequence[str]) -> str:
    return joined(members, at_most=MAX_LISTED)

"""A picture in words, for those who cannot see it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from ..core.graph import Vertex
from ..graphs.named import NamedGraph
from ..graphs.wording import count, joined
from ..picture.builder import Pane
from ..picture.primitives import NAME, Text
from ..picture.styles import EdgeStyle, VertexStyle
from ..story.text import name, names, plain_text, replace_names, shorter_spans

MAX_LISTED, MAX_NOTES = 10, 4
_EDGE_ADJECTIVES = {"focus": "Highlighted", "alert": "Marked as wrong"}


def describe_picture(
    graph: NamedGraph,
    panes: Sequence[Pane],
    vertices: Mapping[int, VertexStyle],
    edges: Mapping[tuple[int, int], EdgeStyle],
) -> str:
    drawn = {v for pane in panes for v in pane.layout.vertices}
    looks: dict[Vertex, VertexStyle] = {v: vertices[i] for i, v in enumerate(graph.names) if v in drawn}
    groups = _vertex_groups(looks)
    for (i, j), look in edges.items():
        if (
            look.color in _EDGE_ADJECTIVES
            and (u := graph.names[i]) in drawn
            and (v := graph.names[j]) in drawn
        ):
            groups[f"{_EDGE_ADJECTIVES[look.color]} edges"].append(f"{name(u)}–{name(v)}")
    tags = {look.tag for look in looks.values()}
    if labels := [f"“{words}”" for words in dict.fromkeys(_annotation_texts(panes)) if words not in tags]:
        groups["Other labels"] = labels
    opening = ", beside ".join(_describe_pane(pane, graph) for pane in panes)
    listed = (
        f"{title[0].upper()}{title[1:]}: {_shortened_list(members)}." for title, members in groups.items()
    )
    return plain_text(replace_names(" ".join([f"A drawing of {opening}.", *listed]), shorter_spans(graph)))


def _describe_pane(pane: Pane, graph: NamedGraph) -> str:
    cast, n = pane.layout.vertices, len(graph.names)
    if pane.layout.geometry.is_close_up:
        return f"a close-up of {names(cast, MAX_LISTED)}" if cast else "a diagram"
    if len(cast) < n:
        return f"{len(cast):,} of the graph’s {n:,} vertices"
    return f"a graph with {count(n, 'vertex')} and {count(len(graph.edges), 'edge')}"


def _vertex_groups(looks: Mapping[Vertex, VertexStyle]) -> defaultdict[str, list[str]]:
    parts, notes, others = (defaultdict[str, list[str]](list) for _ in range(3))
    for v, look in looks.items():
        if look.part:
            parts[f"in {look.part}, as {look.shape}s"].append(name(v))
        if look.tag:
            others["tags"].append(f"“{look.tag}” on {name(v)}")
        if look.note:
            notes[look.note].append(name(v))
        elif look.ring or look.dim:
            others["ringed" if look.ring else "faded"].append(name(v))
    if len(notes) > MAX_NOTES:  # then each vertex has its own
        notes.clear()
    return defaultdict(list, [*sorted(parts.items()), *notes.items(), *others.items()])


def _annotation_texts(panes: Sequence[Pane]) -> Iterator[str]:
    """The words on regions and layers."""
    for layout, annotations, _ in panes:
        for annotation in (*layout.geometry.annotations, *annotations):
            texts = (item.text for item in annotation.shapes if isinstance(item, Text) and item.text != NAME)
            yield from (
                text.replace("\n", " ")
                for text in texts
                if annotation.zoom <= 1 and any(map(str.isalpha, text))
            )


def _shortened_list(members: Sequence[str]) -> str:
    more = len(members) - MAX_LISTED
    return joined([*members[:MAX_LISTED], f"{more:,} more"] if more > 1 else members)

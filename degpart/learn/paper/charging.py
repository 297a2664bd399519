"""A live figure for Lemma 7: the time for each full part that a vertex passes over is charged to one edge."""

import networkx as nx

from ...core import events as ev
from ...core.graph import Vertex
from ...graphs.circle import on_circle
from ...graphs.named import NamedGraph
from ...picture.layout import Layout
from ...picture.layouts.neighbors import Group, Heading, neighbors_layout
from ...picture.palette import part_color, part_name, part_shape
from ...picture.styles import EdgeStyle
from ...runs.run import Run
from ...story.builder import StoryboardBuilder
from ...story.costs import full_parts_passed
from ...story.placement import color_current_vertex
from ...story.storyboard import Storyboard
from ...story.text import name, names
from ...wording import count

EXAMPLE = Run(NamedGraph.of("A wheel", nx.wheel_graph(6), {0: (0, 0)} | on_circle(range(1, 6))), (0,) * 5)
PAYS, HAS_PAID = EdgeStyle("good", 6.5), EdgeStyle("good", 3)


def charging(run: Run = EXAMPLE) -> Storyboard:
    """Build the figure in which each full part that a vertex passes over is charged to one of its edges."""
    builder = StoryboardBuilder(run.graph)
    events = run.events()
    payers = dict(full_parts_passed(run.graph.adjacency, events))
    paid = 0
    n, m, s = len(run.graph.names), len(run.graph.edges), len(run.p)
    builder.show(
        f"Color this graph with {s} colors. Each vertex tries the parts in turn.",
        "Passing over a full part takes time. We will hand each such bill to an edge.",
    )
    for at, event in enumerate(events):
        if isinstance(event, ev.Placed):
            _place(builder, event, payers.get(at, []))
            paid += len(payers.get(at, []))
    builder.picture.set_close_up(None)
    builder.show(
        f"In all, {paid} full parts were passed over, and {paid} of the {m} edges have paid (green).",
        f"An edge can pay only when its second end is placed, so at most once. That makes at most n + m = "
        f"{n + m} tries, however many parts there are.",
    )
    return builder.storyboard()


def _place(builder: StoryboardBuilder, event: ev.Placed, edges: list[ev.Pair]) -> None:
    """Add the step that places a vertex, given the edges that pay for the full parts which it passes over."""
    v = event.vertex
    picture = builder.picture
    picture.set_close_up(_parts_tried(builder, v, event.part), always=True)
    color_current_vertex(picture, v, event.part)
    picture.mark_edges(edges, HAS_PAID, keep=True)
    picture.mark_edges(edges, PAYS)
    if not edges:
        builder.show(
            f"{name(v)} joins the first part that it tries.", "A vertex pays for its last try itself."
        )
        return
    builder.show(
        f"{name(v)} passes over {count(len(edges), 'full part')}, and joins {part_name(event.part)}.",
        "A full part holds one of its neighbors, and the edge to that neighbor pays: here to "
        f"{names([w for _, w in edges])}.",
    )


def _parts_tried(builder: StoryboardBuilder, v: Vertex, chosen: int) -> Layout:
    """Return a close-up of v with its neighbors in each part up to the one that it joins."""

    def group(part: int) -> Group:
        remark, tone = ("room", "ink") if part == chosen else ("full: one pays", "good")
        heading = Heading(part_name(part), remark, tone, part_color(part), part_shape(part), part == chosen)
        return Group(heading, [w for w in builder.G[v] if builder.picture.part.get(w) == part])

    return neighbors_layout(builder.graph, v, [*map(group, range(chosen + 1))])

"""Lemma 7 as a picture: each full part that a vertex passes over is paid for by one edge."""

import networkx as nx

from ...core import events as ev
from ...core.graph import Vertex
from ...graphs.circle import on_circle
from ...graphs.named import NamedGraph
from ...graphs.wording import count
from ...picture.layout import Layout
from ...picture.layouts.neighbors import Group, Heading, fan
from ...picture.palette import part_color, part_name, part_shape
from ...picture.styles import EdgeLook
from ...runs.run import Run
from ...story.builder import Scene
from ...story.costs import full_parts_passed
from ...story.storyboard import Storyboard
from ...story.text import name, names

EXAMPLE = Run(NamedGraph.of("A wheel", nx.wheel_graph(6), {0: (0, 0)} | on_circle(range(1, 6))), (0,) * 5)
PAYS, HAS_PAID = EdgeLook("good", 6.5), EdgeLook("good", 3)


def charging(run: Run = EXAMPLE) -> Storyboard:
    scene, events = Scene(run.graph), run.events()
    payers, paid = dict(full_parts_passed(run.graph.adjacency, events)), 0
    n, m, s = len(run.graph.names), len(run.graph.edges), len(run.p)
    scene.show(
        f"Color this graph with {s} colors. Each vertex tries the parts in turn.",
        "Passing over a full part takes time. We will hand each such bill to an edge.",
    )
    for at, event in enumerate(events):
        if isinstance(event, ev.Placed):
            _place(scene, event, payers.get(at, []))
            paid += len(payers.get(at, []))
    scene.board.look_closer(None)
    scene.show(
        f"In all, {paid} full parts were passed over, and {paid} of the {m} edges have paid (green).",
        f"An edge can pay only when its second end is placed, so at most once. That makes at most n + m = "
        f"{n + m} tries, however many parts there are.",
    )
    return scene.storyboard()


def _place(scene: Scene, event: ev.Placed, edges: list[ev.Pair]) -> None:
    v, board = event.vertex, scene.board
    board.look_closer(_parts_tried(scene, v, event.part), insist=True)
    board.color(v, event.part)
    board.mark([v], ring="focus", note="current vertex")
    board.mark_edges(edges, HAS_PAID, keep=True)
    board.mark_edges(edges, PAYS)
    if not edges:
        scene.show(f"{name(v)} joins the first part that it tries.", "A vertex pays for its last try itself.")
        return
    scene.show(
        f"{name(v)} passes over {count(len(edges), 'full part')}, and joins {part_name(event.part)}.",
        "A full part holds one of its neighbors, and the edge to that neighbor pays: here to "
        f"{names([w for _, w in edges])}.",
    )


def _parts_tried(scene: Scene, v: Vertex, chosen: int) -> Layout:
    def group(part: int) -> Group:
        remark, tone = ("room", "ink") if part == chosen else ("full: one pays", "good")
        heading = Heading(part_name(part), remark, tone, part_color(part), part_shape(part), part == chosen)
        return Group(heading, [w for w in scene.G[v] if scene.board.part.get(w) == part])

    return fan(scene.graph, v, [*map(group, range(chosen + 1))])

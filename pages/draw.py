"""Draw a graph, or edit the current one."""

from typing import Any

from degpart.export.saved_run import graph_from
from degpart.graphs.named import NamedGraph
from degpart.player.network import OPTIONS
from degpart.story.layouts import natural
from degpart.story.style import PALETTES
from degpart.ui import components, messages, state
from degpart.ui.router import page


def as_drawing(graph: NamedGraph) -> dict[str, Any]:
    layout = natural(graph)
    stretch = 24 / layout.radius  # the editor's vertices have one size
    dots = [{"name": v, "x": x * stretch, "y": y * stretch} for v, (x, y) in layout.places.items()]
    return {"dots": dots, "links": list(graph.G.edges)}


def take(drawing: dict[str, Any]) -> None:
    index = {dot["name"]: i for i, dot in enumerate(drawing["dots"])}
    record = {
        "title": "Your drawing",
        "nodes": list(index),
        "edges": [[index[u], index[v]] for u, v in drawing["links"]],
        "positions": [[round(dot["x"]), round(dot["y"])] for dot in drawing["dots"]],
    }
    with messages.deferred("This drawing cannot be used."):
        state.choose_graph(graph_from(record))
        state.go_to_the_walkthrough()


@page(__file__)
def draw() -> None:
    run = state.visit().run
    current = as_drawing(run.graph) if run.animated else None
    components.mount(
        "editor", "editor", {"options": OPTIONS, "palettes": PALETTES, "current": current}, drawing=take
    )

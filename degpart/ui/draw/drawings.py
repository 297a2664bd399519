"""A graph as the editor holds it, and the run that a drawing stands for."""

import json
from collections.abc import Sequence
from typing import Any, TypeAlias

from ...explore.case_names import CASE_NAMES
from ...explore.census import REGULAR_CASES
from ...graphs.gallery import FIRST_EXAMPLE, GALLERY
from ...graphs.named import NamedGraph, Point
from ...picture.layouts.natural import natural
from ...picture.palette import OUTLINES, PALETTES
from ...player.editor_payload import VERTEX_RADIUS
from ...player.network import OPTIONS
from ...runs.choosing_p import parts_for, works
from ...runs.run import Run
from ...runs.saved_run import graph_from
from ..session import state
from ..widgets import messages

Drawing: TypeAlias = dict[str, Any]
MOST_OPENING_VERTICES = 60


def as_drawing(graph: NamedGraph, positions: Sequence[Point]) -> Drawing:
    names, added = graph.names, graph.added
    return {
        "dots": [{"name": v, "x": x, "y": y} for v, (x, y) in zip(names, positions, strict=True)],
        "links": [(names[i], names[j]) for i, j in graph.edges],
        "addedDots": [names[i] for i in added.vertices],
        "addedLinks": [(names[i], names[j]) for i, j in added.edges],
    }


def as_drawn(graph: NamedGraph) -> Drawing:
    plan = natural(graph).plan
    stretch = VERTEX_RADIUS / plan.radius
    return as_drawing(graph, [(x * stretch, y * stretch) for x, y in plan.seats]) | {"origin": graph.digest}


def setting() -> str:
    """All that the editor needs besides its answers."""
    run = state.visit().run
    current = as_drawn(run.graph) if run.animated else None
    is_handy = 0 < len(run.graph.names) <= MOST_OPENING_VERTICES
    drawings = {
        "current": current,
        "opening": current if is_handy else as_drawn(GALLERY[FIRST_EXAMPLE].graph),
    }
    goals = [(case, CASE_NAMES[case]) for case in REGULAR_CASES]
    return json.dumps(
        drawings | {"goals": goals, "options": OPTIONS, "palettes": PALETTES, "outlines": OUTLINES}
    )


def as_graph(drawing: Drawing) -> NamedGraph:
    index = {dot["name"]: i for i, dot in enumerate(drawing["dots"])}
    edges, added = ([[index[u], index[v]] for u, v in drawing[key]] for key in ("links", "addedLinks"))
    record = {
        "title": "Your drawing",
        "nodes": list(index),
        "edges": edges,
        "positions": [[round(dot["x"]), round(dot["y"])] for dot in drawing["dots"]],
        "added": {"vertices": [index[v] for v in drawing["addedDots"]], "edges": added},
    }
    return graph_from(record)


def run_on(graph: NamedGraph, origin: str) -> Run:
    """A p that nobody chose is kept tight, where the cases are. One that fails stays, for its obstacle."""
    current = state.visit().run
    tight = Run(graph, parts_for(graph.delta), None, current.bound_degree)
    return state.carried_to(graph, is_edit=origin == current.graph.digest) or tight


def open_in_the_walkthrough(drawing: Drawing) -> None:
    with messages.deferred("This drawing cannot be used."):
        run = run_on(as_graph(drawing), drawing["origin"])
        if works(run):
            state.show_own(run, preset=state.visit().preset)
        else:
            state.choose_graph(run.graph, is_edit=drawing["origin"] == state.visit().run.graph.digest)
        state.go_to("walkthrough")

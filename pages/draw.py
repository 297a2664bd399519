"""Draw a graph, or edit the current one."""

import secrets
from collections.abc import Sequence
from typing import Any

import streamlit as st

from degpart.ui.shell.router import page
from degpart.graphs.gallery import FIRST_EXAMPLE, GALLERY
from degpart.graphs.named import NamedGraph, Point
from degpart.graphs.regular import made_regular
from degpart.picture.layouts.natural import natural
from degpart.picture.palette import PALETTES
from degpart.player.network import OPTIONS
from degpart.runs.saved_run import graph_from
from degpart.ui.session import state
from degpart.ui.widgets import components, messages

MOST_OPENING_VERTICES = 60


def as_drawing(graph: NamedGraph, positions: Sequence[Point]) -> dict[str, Any]:
    names, added = graph.names, graph.added
    return {
        "dots": [{"name": v, "x": x, "y": y} for v, (x, y) in zip(names, positions, strict=True)],
        "links": list(graph.G.edges),
        "addedDots": [names[i] for i in added.vertices],
        "addedLinks": [(names[i], names[j]) for i, j in added.edges],
    }


def as_drawn(graph: NamedGraph) -> dict[str, Any]:
    plan = natural(graph).plan
    stretch = 24 / plan.radius  # the editor's vertices have one size
    return as_drawing(graph, [(x * stretch, y * stretch) for x, y in plan.seats]) | {"origin": graph.digest}


def as_graph(drawing: dict[str, Any]) -> NamedGraph:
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


def take(drawing: dict[str, Any]) -> None:
    with messages.deferred("This drawing cannot be used."):
        graph, current = as_graph(drawing), state.visit().run.graph
        is_edit = drawing["origin"] == current.digest
        was_made_regular = len(graph.added.edges) > (len(current.added.edges) if is_edit else 0)
        state.choose_graph(graph, must_be_tight=was_made_regular, is_edit=is_edit)
        state.go_to("walkthrough")


def make_regular(drawing: dict[str, Any]) -> None:
    with messages.deferred("This drawing stays as it is.", ""):
        graph = made_regular(as_graph(drawing))
        st.session_state.redrawn = {
            "id": secrets.token_hex(6),
            "drawing": as_drawing(graph, graph.positions or ()),
        }


@page(__file__)
def draw() -> None:
    run = state.visit().run
    current = as_drawn(run.graph) if run.animated else None
    is_handy = 0 < len(run.graph.names) <= MOST_OPENING_VERTICES
    opening = current if is_handy else as_drawn(GALLERY[FIRST_EXAMPLE].graph)
    data = {"options": OPTIONS, "palettes": PALETTES, "current": current, "opening": opening}
    redrawn = st.session_state.pop("redrawn", None)
    components.mount("editor", "editor", data | {"redrawn": redrawn}, drawing=take, regular=make_regular)

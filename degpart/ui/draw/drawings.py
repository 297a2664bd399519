"""A graph as the editor holds it, and what comes back from the editor."""

import secrets
from collections.abc import Sequence
from typing import Any

import streamlit as st

from ...graphs.named import NamedGraph, Point
from ...graphs.regular import made_regular
from ...picture.layouts.natural import natural
from ...runs.saved_run import graph_from
from ..session import state
from ..widgets import messages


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

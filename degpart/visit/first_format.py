"""Migrates a tab's copy from version 1, which held loose entries of Streamlit's session, to today's record.

That version kept the drawing apart. The tab adds it under "drawing", and then opens its address, which has
the place on the page.
"""

from contextlib import suppress
from typing import Any

from ..runs.choosing_p import parts_for
from ..runs.link import MAX_UNPACKED_BYTES
from ..runs.run import Run
from .address import run_query
from .drawing import as_graph

AUTOMATIC = "recognize it"
DRAWING_KEYS = {
    "dots": "vertices",
    "links": "edges",
    "addedDots": "addedVertices",
    "addedLinks": "addedEdges",
}


def migrate(old: dict[str, Any]) -> dict[str, Any]:
    shown, attempts = old.get("visit", {}), old.get("attempts", {})
    drawn = _drawn_run(old.get("drawing"))

    def attempts_on(page: str) -> list[object]:
        return [attempt for key, attempt in attempts.items() if key.startswith(page)]

    return {name: shown[name] for name in ("run", "start", "preset") if name in shown} | {
        "chosen_p": old.get("chosen_p"),
        "own_runs": list(filter(None, [old.get("own_run"), drawn])),
        "before_regular": old.get("before_regular", {}).get("run"),
        "has_closed_tour": old.get("tour_declined", False),
        "sidebar": _sidebar(old),
        "practice": {"attempts": attempts_on("practice")},
        "what_if": {"attempts": attempts_on("own")},
        "draw": {"is_set_aside": bool(drawn), "began_empty": True},
        "census": _census(old),
    }


def _drawn_run(drawing: dict[str, Any] | None) -> str | None:
    """Return the query of a run on the old drawing, or None if there is no usable drawing."""
    with suppress(ValueError, LookupError):
        if drawing and drawing["dots"]:
            graph = as_graph({new: drawing[old] for old, new in DRAWING_KEYS.items()})
            return run_query(Run(graph, parts_for(graph.delta)), MAX_UNPACKED_BYTES)
    return None


def _sidebar(old: dict[str, Any]) -> dict[str, object]:
    sidebar: dict[str, object] = {"tab": old.get("source", "Example")}
    if file := old.get("file"):
        choices = {
            name: old[name]
            for name in ("format", "encoding", "which")
            if old.get(name, AUTOMATIC) != AUTOMATIC
        }
        sidebar |= {"source": {"upload": file["upload"], **choices}, "graph_read": file["digest"]}
    return sidebar


def _census(old: dict[str, Any]) -> dict[str, object]:
    if not (order := old.get("census_order")):
        return {}
    sample, file, all_choices = order
    request = {
        "is_of_file": bool(file),
        "sample": dict(zip(("n", "delta", "size", "seed"), sample, strict=True)),
        "file": file,
        "all_choices": all_choices,
    }
    return {"form": request, "counted": request}

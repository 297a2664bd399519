"""The Draw page's actions, and the conversion between a graph and the drawing that the editor holds."""

from dataclasses import dataclass, replace
from typing import Any, TypeAlias

from ..core.check import check, running_budgets
from ..core.errors import InvalidInput
from ..explore.case_names import CASE_NAMES
from ..explore.editing.switches import route_to
from ..explore.roots import suits_algorithm_3
from ..export.file_kinds import NO_ANIMATION
from ..graphs.bounds_table import BoundsTable
from ..graphs.named import NamedGraph
from ..picture.layouts.default import default_layout
from ..player.editor_payload import VERTEX_RADIUS
from ..runs.choosing_p import parts_for
from ..runs.run import Run
from ..runs.saved_run import bounds_from, graph_from
from .actions import explaining_errors
from .choosing import (
    DRAWING_TITLE,
    choose_p,
    chosen_p_for,
    is_drawing,
    make_regular,
    remember_as_own,
    set_run,
    with_root,
)
from .jobs import Progress
from .settling import structure_of
from .value import Draw, Visit, with_field

Drawing: TypeAlias = dict[str, Any]
"""The JSON of `Drawing` in player/editor/sketch.js."""
LEAD_SEARCH_SECONDS = 3
EMPTY_DRAWING = NamedGraph(DRAWING_TITLE, (), (), ())


def as_drawing(graph: NamedGraph) -> Drawing:
    """Convert a graph for the editor. A drawing keeps its positions, and any other graph is laid out anew."""
    names = graph.names
    added = graph.added
    positions = graph.positions or ()
    if not is_drawing(graph):
        geometry = default_layout(graph).geometry
        stretch = VERTEX_RADIUS / geometry.radius
        positions = tuple((x * stretch, y * stretch) for x, y in geometry.positions)
    return {
        "vertices": [
            {"name": v, "x": round(x), "y": round(y)} for v, (x, y) in zip(names, positions, strict=True)
        ],
        "edges": [(names[i], names[j]) for i, j in graph.edges],
        "addedVertices": [names[i] for i in added.vertices],
        "addedEdges": [(names[i], names[j]) for i, j in added.edges],
    }


def as_graph(drawing: Drawing) -> NamedGraph:
    """Convert a drawing from the browser. It is validated as a saved run's graph is."""
    index = {vertex["name"]: i for i, vertex in enumerate(drawing["vertices"])}

    def by_index(edges: list[list[str]]) -> list[list[int]]:
        return [[index[u], index[v]] for u, v in edges]

    record = {
        "title": DRAWING_TITLE,
        "nodes": list(index),
        "edges": by_index(drawing["edges"]),
        "positions": [[round(vertex["x"]), round(vertex["y"])] for vertex in drawing["vertices"]],
        "added": {
            "vertices": [index[v] for v in drawing["addedVertices"]],
            "edges": by_index(drawing["addedEdges"]),
        },
    }
    return graph_from(record)


def current_drawing(visit: Visit) -> Drawing:
    """Return the editor's drawing, with the p that edits keep, or None for a p that follows Δ.

    A graph that is too large to edit gives an empty drawing.
    """
    run = visit.run
    if not run.animated:
        return as_drawing(EMPTY_DRAWING) | {"p": None, "bounds": None}
    if run.bounds:
        return as_drawing(run.graph) | {
            "p": run.p,
            "bounds": {"rows": run.bounds.rows, "labels": run.bounds.labels},
        }
    has_automatic_p = run.p == parts_for(run.graph.delta) and chosen_p_for(visit, run.graph) is None
    follows_delta = is_drawing(run.graph) and visit.draw.began_empty and has_automatic_p
    return as_drawing(run.graph) | {"p": None if follows_delta else run.p, "bounds": None}


def edit(visit: Visit, drawing: Drawing) -> Visit:
    """Make the drawing the current graph. A p that fails on it stays, so that its obstacle can be seen."""
    before = visit.run
    kept_p = tuple(drawing["p"] or ())
    graph = _checked_graph(drawing)
    chosen_p = chosen_p_for(visit, graph)
    run = Run(graph, chosen_p or kept_p or parts_for(graph.delta), None, before.bound_degree)
    if bounds := _own_bounds_in(drawing, graph):
        run = replace(run, p=kept_p, bounds=bounds)
    is_only_moved = structure_of(graph) == structure_of(before.graph)
    earlier = visit.draw.before if is_only_moved else before
    draw = Draw(began_empty=not kept_p, before=earlier if before.animated else None)
    visit = replace(
        set_run(visit, with_root(run, before.root), preset=visit.preset), chosen_p=chosen_p, draw=draw
    )
    # A vertex that is only moved in another graph does not displace the visitor's drawing.
    has_another = any(is_drawing(own.graph) and own.graph != before.graph for own in visit.own_runs)
    return visit if is_only_moved and has_another else remember_as_own(visit)


def _own_bounds_in(drawing: Drawing, graph: NamedGraph) -> BoundsTable | None:
    """Return the own bounds of those vertices that the drawing still has, if there are any."""
    index = {v: i for i, v in enumerate(graph.names)}
    carried = drawing.get("bounds") or {"rows": []}
    rows = [[index[v], list(map(list, row))] for v, row in carried["rows"] if v in index]
    return (
        bounds_from({"rows": rows, "labels": list(carried["labels"])}, graph, len(drawing["p"]))
        if rows
        else None
    )


def _checked_graph(drawing: Drawing) -> NamedGraph:
    with explaining_errors("This drawing cannot be used."):
        graph = as_graph(drawing)
        if not Run(graph, ()).animated:
            raise InvalidInput(NO_ANIMATION)
    return graph


def tidy(visit: Visit) -> Visit:
    """Lay the current graph out afresh."""
    laid_out = as_drawing(replace(visit.run.graph, positions=None))
    return edit(visit, current_drawing(visit) | {"vertices": laid_out["vertices"]})


def make_the_drawing_regular(visit: Visit) -> Visit:
    return with_field(make_regular(visit), "draw.before", visit.run)


def ask_for_a_lead(visit: Visit, case: str) -> Visit:
    """Ask for edge switches that lead to a case of the proof, or with "" stop asking. This makes p tight."""
    if case and not visit.run.animated:
        raise InvalidInput("There is no drawing to lead: the current graph is too large to draw.")
    graph = visit.run.graph
    can_be_led = case and suits_algorithm_3(graph.G, graph.delta)
    if can_be_led and check(graph.adjacency, running_budgets(visit.run.p)).branch != "regular":
        visit = choose_p(visit, parts_for(graph.delta))
    return with_field(visit, "draw.goal", case)


@dataclass(frozen=True)
class LeadTask:
    """The task of finding a few edge switches that take a regular graph to a case of the proof."""

    graph: NamedGraph
    root: str | None
    case: str
    asked_at: int
    """The serial of the message that asked, so that asking again searches again."""

    def compute(self, progress: Progress) -> dict[str, object]:
        goal = CASE_NAMES[self.case]
        route = route_to(self.case, self.graph, self.root, progress.clock(LEAD_SEARCH_SECONDS))
        if route is None:
            raise InvalidInput(
                f"In {LEAD_SEARCH_SECONDS} s no way to “{goal}” was found. It may need more vertices; "
                "Cases builds a graph for it."
            )
        return {"goal": goal, "route": route, "taken": 0}

"""Draw: a graph as the editor holds it, and the editor's actions. The drawing is the current graph."""

from dataclasses import dataclass, replace
from typing import Any, TypeAlias

from ..core.check import check, running_budgets
from ..core.errors import InvalidInput
from ..explore.case_names import CASE_NAMES
from ..explore.editing.switches import route_to
from ..explore.roots import suits_algorithm_3
from ..export.file_kinds import NO_ANIMATION
from ..graphs.named import NamedGraph
from ..picture.layouts.default import default_layout
from ..player.editor_payload import VERTEX_RADIUS
from ..runs.choosing_p import parts_for
from ..runs.run import Run
from ..runs.saved_run import graph_from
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
"""As `Drawing` in player/editor/sketch.js."""
LEAD_SEARCH_SECONDS = 3
EMPTY_DRAWING = NamedGraph(DRAWING_TITLE, (), (), ())


def as_drawing(graph: NamedGraph) -> Drawing:
    """A drawing keeps its positions, and any other graph is laid out as in the Walkthrough."""
    names, added, positions = graph.names, graph.added, graph.positions or ()
    if not is_drawing(graph):
        plan = default_layout(graph).geometry
        stretch = VERTEX_RADIUS / plan.radius
        positions = tuple((x * stretch, y * stretch) for x, y in plan.positions)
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
    """What the editor shows, with the p that its edits keep. A graph that is too large leaves it empty."""
    run = visit.run
    is_left_to_delta = (
        is_drawing(run.graph) and visit.draw.began_empty and run.p == parts_for(run.graph.delta)
    )
    follows_delta = not run.animated or (is_left_to_delta and chosen_p_for(visit, run.graph) is None)
    return as_drawing(run.graph if run.animated else EMPTY_DRAWING) | {"p": None if follows_delta else run.p}


def edit(visit: Visit, drawing: Drawing) -> Visit:
    """Make the drawing the current graph. A p that fails on it stays, so that its obstacle can be seen."""
    before, kept_p = visit.run, tuple(drawing["p"] or ())
    with explaining_errors("This drawing cannot be used."):
        if not Run(graph := as_graph(drawing), ()).animated:
            raise InvalidInput(NO_ANIMATION)
    chosen_p = chosen_p_for(visit, graph)
    run = Run(graph, chosen_p or kept_p or parts_for(graph.delta), None, before.bound_degree)
    is_only_moved = structure_of(graph) == structure_of(before.graph)
    earlier = visit.draw.before if is_only_moved else before
    visit = set_run(visit, with_root(run, before.root), preset=visit.preset)
    visit = replace(visit, chosen_p=chosen_p, draw=Draw(not kept_p, earlier if before.animated else None))
    # A vertex that is only moved in another graph does not displace the visitor's drawing.
    has_another = any(is_drawing(own.graph) and own.graph != before.graph for own in visit.own_runs)
    return visit if is_only_moved and has_another else remember_as_own(visit)


def tidy(visit: Visit) -> Visit:
    """Lay the current graph out afresh."""
    laid_out = as_drawing(replace(visit.run.graph, positions=None))
    return edit(visit, current_drawing(visit) | {"vertices": laid_out["vertices"]})


def make_the_drawing_regular(visit: Visit) -> Visit:
    return with_field(make_regular(visit), "draw.before", visit.run)


def ask_for_a_lead(visit: Visit, case: str) -> Visit:
    """Ask for switches that lead to the case, or with "" stop asking. The cases need a tight p."""
    if case and not visit.run.animated:
        raise InvalidInput("There is no drawing to lead: the current graph is too large to draw.")
    graph = visit.run.graph
    can_be_led = case and suits_algorithm_3(graph.G, graph.delta)
    if can_be_led and check(graph.adjacency, running_budgets(visit.run.p)).branch != "regular":
        visit = choose_p(visit, parts_for(graph.delta))
    return with_field(visit, "draw.goal", case)


@dataclass(frozen=True)
class LeadTask:
    """The question which switches take a graph to a case."""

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

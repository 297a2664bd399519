"""The stages after a greedy pass that got stuck, which show whether a partition exists all the same.

Vertices with fewer than P neighbors are peeled off. Then either the rest is colored and they are put back, or
an obstacle is shown: a subgraph that has no partition.
"""

from ...core.events import Placed, Vertices
from ...core.graph import Graph, Vertex, neighbors_by_part
from ...exact.decision import Method, Settled
from ...exact.obstacles import obstacle_graph, shape_of
from ...picture.builder import WRONG
from ...picture.layouts.panels import Panel, PanelLayout
from ...wording import count
from ..narrator import Narrator
from ..neighbor_counts import describe_counts
from ..placement import add_placement_step
from ..reasons import why_none
from ..text import name, names
from . import certificate

MAX_PIECES_WITH_OWN_STEP = 5
COLORED_BY: dict[Method, tuple[str, str]] = {
    "paper": (
        "The paper’s algorithm colors {piece}, in linear time.",
        "After the peeling, every vertex here has exactly P = {P} neighbors. So the theorem applies again.",
    ),
    "greedy": (
        "The paper’s greedy rule, in a new order, happens to color {piece}.",
        "The theorem does not promise this, since some degrees here still exceed P = {P}. But it is quick "
        "to try.",
    ),
    "solver": (
        "An exact solver finds parts for {piece}.",
        "This is not the paper’s work: some degrees here exceed P = {P}, where the question can be "
        "NP-complete. The solver, clingo, searches all possibilities, and the checker will confirm its "
        "answer.",
    ),
}
"""The caption for a component of the rest, by the method that colored it."""


def add_settling_steps(story: Narrator, settled: Settled) -> None:
    stuck = (
        "Below the bound this can happen, and it proves nothing by itself. The next steps settle the matter."
    )
    story.steps[-1] = story.steps[-1]._replace(why=stuck)
    story.stage = "Peeling"
    story.picture.uncolor()
    story.start_over()
    story.use_parts(range(len(story.run.p)))
    story.set_variable("P", story.run.P)
    _peel(story, settled.peeled)
    if (parts := settled.decision.parts) is None:
        _show_the_obstacle(story, settled)
        return
    part_of = {v: i for i, part in enumerate(parts) for v in part}
    _color_the_rest(story, settled, part_of)
    _put_back(story, settled.peeled, part_of)
    certificate.add_certificate(story, parts, "settle_return")


def _peel(story: Narrator, peeled: Vertices) -> None:
    P = story.run.P
    story.picture.mark(peeled, ring="focus", note="peeled off")
    if not peeled:
        what = f"Start afresh. Every vertex has at least P = {P} neighbors, so none can be set aside."
    else:
        what = f"Start afresh, and peel off whatever has fewer than P = {P} neighbors left: {names(peeled)}."
    story.add_step(
        what,
        "From here on we go beyond the paper. A vertex with fewer than P neighbors cannot be shut out, so "
        "it can always be put back at the end, and only the rest matters.",
        line="settle_peel",
    )
    story.picture.dim(peeled, keep=True)


def _color_the_rest(story: Narrator, settled: Settled, part_of: dict[Vertex, int]) -> None:
    story.stage = "The rest"
    for method, pieces in _in_steps(settled):
        vertices = [v for piece in pieces for v in piece]
        for v in vertices:
            story.picture.color(v, part_of[v])
        if len(settled.pieces) == 1:
            subject = "the rest"
        else:
            subject = "one piece of the rest" if len(pieces) == 1 else f"{len(pieces)} more pieces"
        what, why = COLORED_BY[method]
        what = what.format(piece=f"{subject}, with {count(len(vertices), 'vertex')}")
        story.add_step(what, why.format(P=story.run.P), line=f"settle_{method}")


def _in_steps(settled: Settled) -> list[tuple[Method, list[Vertices]]]:
    """Give each of the first components a step of its own, and the later ones one step for each method."""
    first, later = settled.pieces[:MAX_PIECES_WITH_OWN_STEP], settled.pieces[MAX_PIECES_WITH_OWN_STEP:]
    steps = [(method, [piece]) for method, piece in first]
    for method in COLORED_BY:
        if pieces := [piece for other, piece in later if other == method]:
            steps.append((method, pieces))
    return steps


def _put_back(story: Narrator, peeled: Vertices, part_of: dict[Vertex, int]) -> None:
    story.stage = "Putting back"
    order = peeled[::-1]
    story.picture.clear()
    story.show_ordering(order)
    for v in order:
        counts = neighbors_by_part(story.G[v], story.picture.part)
        part = story.parts_in_use[part_of[v]]
        add_placement_step(
            story,
            Placed("settle_back", v, part_of[v], tuple(counts.items())),
            f"Put {name(v)} back. It has {describe_counts(story, counts)}, and joins {part.name}.",
            f"Its placed neighbors are those that were left when {name(v)} was peeled off: fewer than P = "
            f"{story.run.P}. So the paper’s greedy rule finds room.",
            is_main=v in (order[0], order[-1]),
        )


def _show_the_obstacle(story: Narrator, settled: Settled) -> None:
    story.stage, picture, decision = "No partition", story.picture, settled.decision
    H = obstacle_graph(story.graph.adjacency, decision.obstacle or ())
    picture.dim([v for v in story.graph.names if v not in H])
    picture.mark(H, ring="alert", note="in the obstacle")
    picture.mark_edges(((v, w) for v in H for w in H[v]), WRONG)
    line = f"settle_{decision.method if decision.method in ('solver', 'paper') else 'count'}"
    what = f"No partition exists: already {names(list(H))} have none."
    story.add_step(what, why_none(decision, H, story.run), line=line)
    show_the_obstacle_alone(story, H, decision.minimal)


def show_the_obstacle_alone(story: Narrator, H: Graph, is_minimal: bool, line: str = "settle_shrink") -> None:
    titles = ["The obstacle"]
    description = f"{count(len(H), 'vertex')} and {count(sum(map(len, H.values())) // 2, 'edge')}"
    if shape := shape_of(H):
        kind = f"a {shape}" if shape == "clique" else f"an {shape}"
        titles = [f"The obstacle: {kind}", *titles]
        description = f"{kind}, with {description}"
    story.picture.clear(PanelLayout(story.graph, [Panel(titles, list(H))]))
    if is_minimal:
        why = "No vertex can be dropped from it: without any one of them, the others do have a partition."
    else:
        why = "Shrinking it was not finished, so it may still have vertices to spare."
    story.add_step(f"No partition exists. Here is the obstacle by itself: {description}.", why, line=line)

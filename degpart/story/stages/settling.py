"""After the greedy pass is stuck: peeling, the rest and putting back, or else the obstacle by itself."""

from ...core.events import Vertices
from ...core.graph import Vertex, neighbors_by_part
from ...exact.decision import Method, Settled
from ...exact.obstacles import obstacle_graph, shape_of
from ...graphs.wording import count
from ...picture.builder import WRONG
from ...picture.layouts.panels import Panel, PanelLayout
from ..narrator import Narrator
from ..neighbor_counts import group_neighbors, meters, tally
from ..reasons import why_none
from ..text import name, names
from . import certificate

MOST_PIECES_TOLD = 5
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


def settle(story: Narrator, settled: Settled) -> None:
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
    certificate.conclude(story, parts, "settle_return")


def _peel(story: Narrator, peeled: Vertices) -> None:
    P = story.run.P
    story.picture.mark(peeled, ring="focus", note="peeled off")
    if not peeled:
        what = f"Start afresh. Every vertex has at least P = {P} neighbors, so none can be set aside."
    else:
        what = f"Start afresh, and peel off whatever has fewer than P = {P} neighbors left: {names(peeled)}."
    story.add_step(
        "settle_peel",
        what,
        "From here on we go beyond the paper. A vertex with fewer than P neighbors cannot be shut out, so "
        "it can always be put back at the end, and only the rest matters.",
    )
    story.picture.dim(peeled, keep=True)


def _color_the_rest(story: Narrator, settled: Settled, part_of: dict[Vertex, int]) -> None:
    story.stage, pieces = "The rest", settled.pieces
    groups = [(method, piece, 1) for method, piece in pieces[:MOST_PIECES_TOLD]]
    for method in COLORED_BY:
        if later := [piece for other, piece in pieces[MOST_PIECES_TOLD:] if other == method]:
            groups.append((method, tuple(v for piece in later for v in piece), len(later)))
    for method, vertices, number in groups:
        for v in vertices:
            story.picture.color(v, part_of[v])
        some = "one piece of the rest" if number == 1 else f"{number} more pieces"
        piece = "the rest" if len(pieces) == 1 else some
        what, why = COLORED_BY[method]
        what = what.format(piece=f"{piece}, with {count(len(vertices), 'vertex')}")
        story.add_step(f"settle_{method}", what, why.format(P=story.run.P))


def _put_back(story: Narrator, peeled: Vertices, part_of: dict[Vertex, int]) -> None:
    story.stage, picture, order = "Putting back", story.picture, peeled[::-1]
    picture.clear()
    story.show_ordering(order)
    for v in order:
        counts, target = neighbors_by_part(story.G[v], picture.part), story.parts_in_use[part_of[v]]
        picture.color(v, target.color_index)
        picture.mark([v], ring="focus", note="current vertex")
        group_neighbors(story, v, part_of[v])
        story.add_step(
            "settle_back",
            f"Put {name(v)} back. It has {tally(story, counts)}, and joins {target.name}.",
            "It meets only the neighbors that it had left when it was peeled off, fewer than P = "
            f"{story.run.P}. So the paper’s greedy rule finds it room.",
            v in (order[0], order[-1]),
            v,
            meters(story, counts, part_of[v]).values(),
        )


def _show_the_obstacle(story: Narrator, settled: Settled) -> None:
    story.stage, picture, decision = "No partition", story.picture, settled.decision
    H = obstacle_graph(story.G, decision.obstacle or ())
    obstacle = list(H)
    shape, edges = shape_of(H), [(v, w) for v in H for w in H[v]]
    picture.dim([v for v in story.graph.names if v not in H])
    picture.mark(obstacle, ring="alert", note="in the obstacle")
    picture.mark_edges(edges, WRONG)
    line = f"settle_{decision.method if decision.method in ('solver', 'paper') else 'count'}"
    story.add_step(
        line,
        f"No partition exists: already {names(obstacle)} have none.",
        why_none(decision, H, story.run.p),
    )
    kind = f"{'a' if shape == 'clique' else 'an'} {shape}" if shape else ""
    titles = [f"The obstacle: {kind}", "The obstacle"] if kind else ["The obstacle"]
    picture.clear(PanelLayout(story.graph, [Panel(titles, obstacle)]))
    if decision.minimal:
        why = "No vertex can be dropped from it: without any one of them, the others do have a partition."
    else:
        why = "Shrinking it was not finished, so it may still have vertices to spare."
    size = f"{count(len(obstacle), 'vertex')} and {count(len(edges) // 2, 'edge')}"
    story.add_step(
        "settle_shrink",
        f"No partition exists. Here is the obstacle by itself: {kind + ', with ' if kind else ''}{size}.",
        why,
    )

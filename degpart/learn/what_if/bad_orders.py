"""The opening steps for the rules on the order and on the bound, up to where the run goes on by itself."""

from collections.abc import Callable
from functools import partial
from itertools import combinations

import networkx as nx

from ...core import events as ev
from ...picture.builder import WRONG
from ...picture.layouts.orderings import OrderingRow, ordering_layout
from ...story.narrator import Narrator
from ...story.neighbor_counts import show_neighbors
from ...story.stages.order import TO_PARENT
from ...story.text import name, names
from ...wording import count
from . import broken_runs
from .broken_runs import BrokenRun
from .consequences import highlight_tree, run_on
from .rules import Rule


def _tree_and_order(broken: BrokenRun) -> tuple[ev.TreeGrown, ev.Vertices]:
    tree, ordered, *_ = broken.events
    assert isinstance(tree, ev.TreeGrown)
    assert isinstance(ordered, ev.Ordered)
    return tree, ordered.order


def _place_parents_first(story: Narrator, _: Rule) -> BrokenRun:
    broken = broken_runs.parents_first(story.run)
    picture = story.picture
    (tree, order) = _tree_and_order(broken)
    delta = story.run.graph.delta
    highlight_tree(story, tree)
    story.add_step(
        f"Grow a spanning tree from {name(tree.root)}, which has fewer than Δ = {delta} neighbors. Then "
        "place parents before their children.",
        "Each arrow points to a parent. The paper takes the same tree in the opposite order.",
        line="2.3",
    )
    story.stage = "The harm"
    story.show_ordering(order)
    exposed = [v for i, v in enumerate(order) if sum(w in order[:i] for w in story.G[v]) == delta]
    back = [(v, w) for v in exposed for w in story.G[v]]
    picture.set_layout(
        partial(ordering_layout, story.graph, [OrderingRow("The order", order)], list(story.G.edges))
    )
    picture.mark_edges(tree.parents, TO_PARENT)
    picture.mark_edges(back, WRONG)
    picture.mark(exposed, ring="alert")
    story.add_step(
        f"In this order, {names(exposed)} comes after all its {delta} neighbors.",
        f"That is P = {story.run.P} placed neighbors, enough to fill every part. The root would have been "
        "safe there, with its lower degree, but it was used up at the start.",
        line="2.4",
    )
    picture.set_layout(picture.default_layout)
    run_on(story, broken)
    return broken


def _go_greedy(story: Narrator, _: Rule) -> BrokenRun:
    broken = broken_runs.without_preparation(story.run)
    (tree, order) = _tree_and_order(broken)
    delta = story.run.graph.delta
    highlight_tree(story, tree)
    story.add_step(
        f"The graph is {delta}-regular. Skip (z, X), and just grow a spanning tree from {name(tree.root)}.",
        "Each arrow points to a parent. With children placed before parents, every vertex but the root has a "
        "neighbor still to come, and so finds room. Greedy nearly works.",
        line="2.3",
    )
    story.stage = "The harm"
    story.show_ordering(order)
    story.picture.mark([tree.root], ring="alert")
    story.picture.mark_edges(story.G.edges(tree.root), WRONG)
    show_neighbors(story, tree.root)
    story.add_step(
        f"The root {name(tree.root)} comes last, after all its {count(delta, 'neighbor')}.",
        f"That is P = {story.run.P} placed neighbors, enough to fill every part, and nobody steers where "
        "they go. In a regular graph, some vertex is in this position whatever the order.",
        line="2.4",
    )
    run_on(story, broken)
    return broken


def _go_below_the_bound(story: Narrator, _: Rule) -> BrokenRun:
    run, picture = story.run, story.picture
    hub = max(story.G, key=lambda v: len(story.G[v]))
    picture.mark([hub], ring="focus")
    picture.mark_edges(story.G.edges(hub))
    story.add_step(
        f"{name(hub)} has Δ = {run.graph.delta} neighbors, but we ask for parts with only P = {run.P}.",
        "The graph is connected and not complete, as the theorem wants. Only the bound is missed, and by "
        "just one.",
        line="below_bound",
    )
    story.stage, clique = "The harm", max(nx.find_cliques(story.G), key=len)
    clique.sort(key=picture.index.__getitem__)
    picture.mark(clique, ring="alert")
    picture.mark_edges(combinations(clique, 2), WRONG)
    story.add_step(
        f"{names(clique)} form a clique of {len(clique)}, and all parts together can hold only P = {run.P} "
        "of a clique.",
        "With P ≥ Δ, a clique of P + 1 would use up all edges of its vertices, and so be the whole graph. "
        "Below the bound it can hide inside a larger one.",
        line="below_bound",
    )
    run_on(story, broken := broken_runs.below_the_bound(run))
    return broken


def try_every_split(story: Narrator) -> None:
    """Add a step that shows by brute force that the small graph has no partition at all."""
    accepted, ways = broken_runs.count_valid_partitions(story.run)
    story.picture.uncolor()
    story.add_step(
        f"Another order is no help. Of all {ways} ways to fill the parts, the checker accepts "
        f"{accepted or 'none'}.",
        "So the theorem’s bound cannot be lowered, though many graphs do have a partition below it.",
        line="check_peel",
    )


OPENINGS: dict[str, Callable[[Narrator, Rule], BrokenRun]] = {
    "any_order": _place_parents_first,
    "no_preparation": _go_greedy,
    "below_bound": _go_below_the_bound,
}
"""By rule, the function that adds the steps from the wrong choice to the end of the run."""

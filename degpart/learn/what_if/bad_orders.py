"""Lessons that break a rule on purpose, to show what goes wrong: the rules on the order and on the bound."""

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


def _any_order(story: Narrator, _: Rule) -> BrokenRun:
    """Add the steps of a run that places parents before their children."""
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
    after_all_neighbors = [v for i, v in enumerate(order) if sum(w in order[:i] for w in story.G[v]) == delta]
    their_edges = [(v, w) for v in after_all_neighbors for w in story.G[v]]
    picture.set_layout(
        partial(ordering_layout, story.graph, [OrderingRow("The order", order)], list(story.G.edges))
    )
    picture.mark_edges(tree.parents, TO_PARENT)
    picture.mark_edges(their_edges, WRONG)
    picture.mark(after_all_neighbors, ring="alert")
    story.add_step(
        f"In this order, {names(after_all_neighbors)} comes after all its {delta} neighbors.",
        f"That is P = {story.run.P} placed neighbors, enough to fill every part. The root would have been "
        "safe there, with its lower degree, but it was used up at the start.",
        line="2.4",
    )
    picture.set_layout(picture.default_layout)
    run_on(story, broken)
    return broken


def _no_preparation(story: Narrator, _: Rule) -> BrokenRun:
    """Add the steps of a run that colors a regular graph greedily, with no special neighborhood (z, X)."""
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


def _below_bound(story: Narrator, _: Rule) -> BrokenRun:
    """Add the steps of a run in which P = Σ(pᵢ + 1) is one less than the maximum degree Δ."""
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
    broken = broken_runs.below_the_bound(run)
    run_on(story, broken)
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
    "any_order": _any_order,
    "no_preparation": _no_preparation,
    "below_bound": _below_bound,
}
"""By rule, the function that adds the steps from the wrong choice to the end of the run."""

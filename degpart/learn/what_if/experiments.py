"""For each rule: the broken choice, and the step where the harm is done."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import combinations
from typing import NamedTuple

import networkx as nx

from ...core import events as ev
from ...core.blocks import decompose
from ...core.graph import Vertex
from ...core.inputs import checked_graph
from ...core.search import layers
from ...core.special_neighborhood import get_special_neighborhood
from ...picture.board import WRONG
from ...picture.layouts.layered import in_layers, untangled
from ...picture.layouts.orderings import Row, on_lines
from ...picture.lettering import sub
from ...picture.marks.regions import Region
from ...runs.run import Run
from ...story.narrator import Narrator
from ...story.neighbor_counts import show_neighbors
from ...story.stages.order import TO_PARENT
from ...story.storyboard import Storyboard
from ...story.text import P_A, P_B, count, meaning, name, name_set, names
from ..choice import Choice, Conditions, candidates, conditions
from ..choice_picture import condition_rows, mark_choice, mark_pieces
from . import broken_runs
from .broken_runs import Outcome
from .consequences import begin, end_with_the_paper, give_the_verdict, run_on, say_x_is_colored, show_tree
from .rules import RULE_OF_CONDITION, RULES, Rule

LUCK = "That was luck: nothing in the proof promised it, and breaking the same rule can fail."


class Experiment(NamedTuple):
    storyboard: Storyboard
    outcome: Outcome
    lucky_rule: str = ""
    """The key of a rule that was broken without harm."""


def broken(key: str, run: Run | None = None) -> Experiment:
    """On the rule's own graph. Only no_preparation takes another."""
    rule = RULES[key]._replace(run=broken_runs.as_read(run or RULES[key].run))
    story = begin(rule.run, in_two_parts=key not in ("any_order", "no_preparation", "below_bound"))
    outcome = _OPENINGS[key](story, rule)
    is_lucky = outcome.shut_out is None and not outcome.faults
    give_the_verdict(story, outcome, LUCK if is_lucky else rule.moral)
    run = rule.run
    if key == "below_bound":
        _try_every_split(story)
        run = replace(run, p=(*run.p[:-1], run.p[-1] + run.graph.delta - run.P))
    subtitle = story.storyboard().title
    storyboard = replace(end_with_the_paper(story, run), title=f"What if {rule.question}", subtitle=subtitle)
    return Experiment(storyboard, outcome, key * is_lucky)


def own_choice(run: Run, choice: Choice) -> Experiment:
    story, holds = begin(run, in_two_parts=True), conditions(run, choice).holds
    keys = [key for key, ok in zip(RULE_OF_CONDITION, holds, strict=True) if not ok]
    verdict = "This breaks a rule. Let us see what comes of it." if keys else "All three conditions hold."
    _say_choice(story, choice, "Your choice:", verdict)
    outcome = _play(story, choice)
    if not keys:
        moral = "No luck was needed: with a special neighborhood, Theorem 11 promises this."
    else:
        moral = RULES[keys[0]].moral if outcome.faults else LUCK
    give_the_verdict(story, outcome, moral)
    lucky_rule = keys[0] if keys and not outcome.faults else ""
    return Experiment(end_with_the_paper(story, run) if keys else story.storyboard(), outcome, lucky_rule)


def _say_choice(story: Narrator, choice: Choice, opening: str, why: str, line: str = "3.11") -> None:
    judged = conditions(story.run, choice)
    mark_choice(story.board, choice, judged, keep=True)
    what = f"{opening} z = {name(choice.z)} and X = {name_set(choice.X)}."
    story.say(line, what, why, legend=condition_rows(choice, judged, story.run.graph.delta))


def _play(story: Narrator, choice: Choice, told_pieces: bool = False) -> Outcome:
    """The harm that each failing condition does, and then the run."""
    run, board = story.run, story.board
    outcome, judged = broken_runs.with_choice(run, choice), conditions(run, choice)
    story.stage = "Running on" if all(judged.holds) else "The harm"
    if not judged.holds[2] and not told_pieces:
        mark_pieces(board, choice, judged)
        story.say(
            "3.14",
            f"Without X, the graph falls apart: z cannot reach {names(judged.pieces[1])}.",
            "Every piece has a vertex that is placed last, after all its neighbors. Only z is prepared for "
            "that.",
        )
    board.wipe(board.natural)
    mark_choice(board, choice, judged, keep=True)
    say_x_is_colored(story, outcome, _what_x_secures(story, choice, outcome, judged))
    run_on(story, outcome, choice)
    return outcome


def _what_x_secures(story: Narrator, choice: Choice, outcome: Outcome, judged: Conditions) -> str:
    (p_A, p_B), in_a = story.run.p, next(e.vertices for e in outcome.events if isinstance(e, ev.Preplaced))
    if not judged.non_edge and len(in_a) == p_A + 2:
        story.board.mark_edges(combinations(in_a, 2), WRONG)
        return (
            f"A must take {P_A} + 2 = {len(in_a)} of X, and here they are all adjacent. So A is not "
            f"{meaning(p_A)} before the coloring has even begun. With one of them in B "
            "instead, too few of z’s neighbors would be sure to lie in A, and z could be shut out."
        )
    sure = sum(x in story.G[choice.z] for x in in_a)
    if sure < p_A + 2:
        others = story.run.graph.delta - sure
        return (
            f"{f'Only {sure}' if sure else 'None'} of z’s neighbors are sure to be in A, not {P_A} + 2 = "
            f"{p_A + 2}. The other {others} may fill both parts, and B has room for z only with at most "
            f"{P_B} = {p_B}."
        )
    return f"z has {P_A} + 2 = {p_A + 2} neighbors in A, so at most {P_B} = {p_B} in B. z itself is safe."


def _break_a_condition(story: Narrator, rule: Rule) -> Outcome:
    assert rule.choice
    _say_choice(story, rule.choice, "Take", f"Two conditions hold, and one is broken. {rule.statement}")
    return _play(story, rule.choice)


def _show_layers(story: Narrator, rule: Rule) -> tuple[Choice, list[list[Vertex]]]:
    assert rule.choice
    v = rule.run.root
    L = layers(checked_graph(story.G), v)
    story.board.show(partial(in_layers, story.graph, untangled(story.G, L, rule.choice.X), ()))
    story.board.mark([v], keep=True, tag="v")
    return rule.choice, L


def _take_z_from_an_inner_layer(story: Narrator, rule: Rule) -> Outcome:
    choice, L = _show_layers(story, rule)
    own, last = (sub("L", i) for i in (next(i for i, layer in enumerate(L) if choice.z in layer), len(L) - 1))
    story.say(
        "4.2",
        f"Sort the graph into layers by distance from v = {name(rule.run.root)}. The last is {last}.",
        "Every vertex gets back to v through the layers on its left. The paper looks for z in the last one.",
    )
    _say_choice(
        story,
        choice,
        f"Instead, take z from {own}:",
        "z keeps its own way back to v, so this looks safe.",
        "4.12",
    )
    story.stage, judged = "The harm", conditions(story.run, choice)
    mark_pieces(story.board, choice, judged)
    story.say(
        "4.15",
        f"X cuts off what lies beyond it: {names(judged.pieces[1])}.",
        "Their only ways back to v led through X. Beyond the last layer there is nothing that could be cut "
        "off.",
    )
    return _play(story, choice, told_pieces=True)


def _take_z_with_many_behind_it(story: Narrator, rule: Rule) -> Outcome:
    choice, L = _show_layers(story, rule)
    before, back = sub("L", len(L) - 2), {u: [w for w in story.G[u] if w in L[-2]] for u in L[-1]}
    k = min(map(len, back.values()))
    story.let("k", k)
    for u in back:
        story.board.mark([u], tag=str(len(back[u])), ring="focus" * (len(back[u]) == k))
    story.board.mark_edges((u, w) for u in back for w in back[u])
    story.say(
        "4.3",
        f"Count each last-layer vertex’s neighbors in {before}: the fewest is k = {k}.",
        "These edges are their ways back to v. The paper takes a z that has just k of them.",
    )
    taken = sum(x in L[-2] for x in choice.X)
    why = (
        f"It has {len(back[choice.z])} ways back, and keeps one. So X takes {taken} vertices out of {before}."
    )
    _say_choice(story, choice, "Instead, take", why, "4.12")
    story.stage, judged = "The harm", conditions(story.run, choice)
    robbed = next(u for u in judged.pieces[1] if u in back and set(back[u]) <= set(choice.X))
    mark_pieces(story.board, choice, judged)
    story.say(
        "4.15",
        f"X takes every way back from {name(robbed)}, which had only {names(back[robbed])}. So "
        f"{names(judged.pieces[1])} are cut off.",
        f"A z with just k = {k} that keeps one takes k − 1 = {k - 1} vertices out of {before}, too few to "
        "rob anyone of all ways back.",
    )
    return _play(story, choice, told_pieces=True)


def _work_in_a_middle_block(story: Narrator, rule: Rule) -> Outcome:
    G = checked_graph(story.G)
    blocks, cut_vertices, end_blocks = decompose(G)
    block = max((block for i, block in enumerate(blocks) if i not in end_blocks), key=len)
    v, *others = (u for u in cut_vertices if u in block)
    H = {u: dict.fromkeys(w for w in G[u] if w in block) for u in G if u in block}
    special = get_special_neighborhood(H, v, ev.Trace())
    choice, board = Choice(special.z, special.X), story.board
    board.add(Region(block, "H", lit=False), keep=True)
    board.mark([v, *others], keep=True, shape="diamond", note="cut vertex")
    board.mark([v], keep=True, tag="v")
    story.say(
        "3.3",
        f"Take the middle block as H. It has the cut vertex v = {name(v)}, and also {names(others)} (◇).",
        "An end-block would have v alone. Algorithm 4 keeps v out of X, and knows of no other cut vertex.",
    )
    rest = nx.restricted_view(story.G.subgraph(block), choice.X, [])
    why = (
        f"H − X {'is' if nx.is_connected(rest) else 'is not'} connected, which is all that Algorithm 4 "
        "looks at."
    )
    _say_choice(story, choice, "Within H, Algorithm 4 returns", why)
    story.stage, judged = "The harm", conditions(story.run, choice)
    mark_pieces(board, choice, judged)
    story.say(
        "3.14",
        f"X takes the cut vertex {names([u for u in others if u in choice.X])}, and so cuts off "
        f"{names(judged.pieces[1])}.",
        "Condition c) holds in H, but not in G. Behind an end-block there is nothing that could be cut off.",
    )
    return _play(story, choice, told_pieces=True)


def _search_the_quasi_clique(story: Narrator, rule: Rule) -> Outcome:
    run, board = story.run, story.board
    blocks, _, end_blocks = decompose(checked_graph(story.G))
    block, v = next((blocks[i], v) for i, v in end_blocks.items() if run.root in blocks[i])
    found = list(candidates(run, sorted(block, key=board.index.__getitem__)))
    board.add(Region(block, "H", lit=False), keep=True)
    board.mark([v], keep=True, tag="v")
    story.say(
        "3.5",
        f"The end-block H is the quasi-clique K*⁻: a clique on {len(block) - 1} vertices, with one edge "
        f"subdivided by v = {name(v)}.",
        f"Suppose that we looked for (z, X) here as in any block. There are {len(found)} ways to pick z in H "
        "and all but one of its neighbors. Let us try them all.",
    )
    story.stage = "The harm"
    kinds: dict[str, list[Choice]] = defaultdict(list)
    for choice in found:
        kinds[_flaw(story, choice, v)].append(choice)
    for flaw, (choice, *alike) in kinds.items():
        judged = conditions(run, choice)
        mark_choice(board, choice, judged)
        if not judged.holds[2]:
            mark_pieces(board, choice, judged)
        if not judged.non_edge:
            board.mark_edges(combinations(choice.X, 2), WRONG)
        what = f"With z = {name(choice.z)} and X = {name_set(choice.X)}, {flaw}."
        why = f"So it is for {1 + len(alike)} of the {len(found)} choices."
        story.say("3.11", what, why, legend=condition_rows(choice, judged, run.graph.delta))
    special = sum(all(conditions(run, choice).holds) for choice in found)
    failing = [c for c in found if conditions(run, c).non_edge and broken_runs.with_choice(run, c).faults]
    why = "The only non-edges here involve v or join its two neighbors, and taking those out cuts the graph."
    _say_choice(
        story, failing[0], f"That leaves {special or 'none'} that is special. Run on anyway, with", why
    )
    return _play(story, failing[0])


def _flaw(story: Narrator, choice: Choice, v: Vertex) -> str:
    holds = conditions(story.run, choice).holds
    if not holds[1]:
        return "X is a clique"
    if holds[2]:
        return "all three conditions hold"
    if choice.z == v:
        return "v’s own neighbors cut the graph apart"
    return "X takes the cut vertex v" if v in choice.X else "X takes both ways from the inside of H to v"


def _tree_and_order(outcome: Outcome) -> tuple[ev.TreeGrown, ev.Vertices]:
    tree, ordered, *_ = outcome.events
    assert isinstance(tree, ev.TreeGrown)
    assert isinstance(ordered, ev.Ordered)
    return tree, ordered.order


def _place_parents_first(story: Narrator, rule: Rule) -> Outcome:
    outcome, board = broken_runs.parents_first(story.run), story.board
    (tree, order), delta = _tree_and_order(outcome), story.run.graph.delta
    show_tree(story, tree)
    story.say(
        "2.3",
        f"Grow a spanning tree from {name(tree.root)}, which has fewer than Δ = {delta} neighbors. Then "
        "place parents before their children.",
        "Each arrow points to a parent. The paper takes the same tree in the opposite order.",
    )
    story.stage = "The harm"
    story.follow(order)
    exposed = [v for i, v in enumerate(order) if sum(w in order[:i] for w in story.G[v]) == delta]
    back = [(v, w) for v in exposed for w in story.G[v]]
    board.show(partial(on_lines, story.graph, [Row("The order", order)], list(story.G.edges)))
    board.mark_edges(tree.parents, TO_PARENT)
    board.mark_edges(back, WRONG)
    board.mark(exposed, ring="alert")
    story.say(
        "2.4",
        f"In this order, {names(exposed)} comes after all its {delta} neighbors.",
        f"That is P = {story.run.P} placed neighbors, enough to fill every part. The root would have been "
        "safe there, with its lower degree, but it was used up at the start.",
    )
    board.show(board.natural)
    run_on(story, outcome)
    return outcome


def _go_greedy(story: Narrator, rule: Rule) -> Outcome:
    outcome = broken_runs.without_preparation(story.run)
    (tree, order), delta = _tree_and_order(outcome), story.run.graph.delta
    show_tree(story, tree)
    story.say(
        "2.3",
        f"The graph is {delta}-regular. Skip (z, X), and just grow a spanning tree from {name(tree.root)}.",
        "Each arrow points to a parent. With children placed before parents, every vertex but the root has a "
        "neighbor still to come, and so finds room. Greedy nearly works.",
    )
    story.stage = "The harm"
    story.follow(order)
    story.board.mark([tree.root], ring="alert")
    story.board.mark_edges(story.G.edges(tree.root), WRONG)
    show_neighbors(story, tree.root)
    story.say(
        "2.4",
        f"The root {name(tree.root)} comes last, after all its {count(delta, 'neighbor')}.",
        f"That is P = {story.run.P} placed neighbors, enough to fill every part, and nobody steers where "
        "they go. In a regular graph, some vertex is in this position whatever the order.",
    )
    run_on(story, outcome)
    return outcome


def _go_below_the_bound(story: Narrator, rule: Rule) -> Outcome:
    run, board = story.run, story.board
    hub = max(story.G, key=lambda v: len(story.G[v]))
    board.mark([hub], ring="focus")
    board.mark_edges(story.G.edges(hub))
    story.say(
        "below_bound",
        f"{name(hub)} has Δ = {run.graph.delta} neighbors, but we ask for parts with only P = {run.P}.",
        "The graph is connected and not complete, as the theorem wants. Only the bound is missed, and by "
        "just one.",
    )
    story.stage, clique = "The harm", max(nx.find_cliques(story.G), key=len)
    clique.sort(key=board.index.__getitem__)
    board.mark(clique, ring="alert")
    board.mark_edges(combinations(clique, 2), WRONG)
    story.say(
        "below_bound",
        f"{names(clique)} form a clique of {len(clique)}, and all parts together can hold only P = {run.P} "
        "of a clique.",
        "With P ≥ Δ, a clique of P + 1 would use up all edges of its vertices, and so be the whole graph. "
        "Below the bound it can hide inside a larger one.",
    )
    run_on(story, outcome := broken_runs.below_the_bound(run))
    return outcome


def _try_every_split(story: Narrator) -> None:
    accepted, ways = broken_runs.splits_accepted(story.run)
    story.board.uncolor()
    story.say(
        "check_peel",
        f"Another order is no help. Of all {ways} ways to fill the parts, the checker accepts "
        f"{accepted or 'none'}.",
        "So the theorem’s bound cannot be lowered, though many graphs do have a partition below it.",
    )


_OPENINGS: dict[str, Callable[[Narrator, Rule], Outcome]] = {
    "any_order": _place_parents_first,
    "no_preparation": _go_greedy,
    **dict.fromkeys(RULE_OF_CONDITION, _break_a_condition),
    "inner_layer": _take_z_from_an_inner_layer,
    "not_fewest": _take_z_with_many_behind_it,
    "middle_block": _work_in_a_middle_block,
    "quasi_clique": _search_the_quasi_clique,
    "below_bound": _go_below_the_bound,
}

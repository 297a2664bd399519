"""The rules for (z, X): how each is broken, up to the step where the harm is done."""

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from itertools import combinations

import networkx as nx

from ...core import events as ev
from ...core.blocks import decompose
from ...core.graph import Vertex
from ...core.inputs import checked_graph
from ...core.search import layers
from ...core.special_neighborhood import get_special_neighborhood
from ...picture.builder import WRONG
from ...picture.layouts.layered import layered_layout, reduce_crossings
from ...picture.marks.regions import Region
from ...picture.typography import subscript
from ...story.narrator import Narrator
from ...story.text import P_A, P_B, describe_bound, name, name_set, names
from ..choice import Choice, Conditions, candidates, conditions
from ..choice_picture import condition_rows, mark_choice, mark_pieces
from . import broken_runs
from .broken_runs import Outcome
from .consequences import run_on, say_x_is_colored
from .rules import RULE_OF_CONDITION, Rule


def say_choice(story: Narrator, choice: Choice, opening: str, why: str, line: str = "3.11") -> None:
    judged = conditions(story.run.graph.adjacency, choice)
    mark_choice(story.picture, choice, judged, keep=True)
    what = f"{opening} z = {name(choice.z)} and X = {name_set(choice.X)}."
    story.add_step(line, what, why, legend=condition_rows(choice, judged, story.run.graph.delta))


def play(story: Narrator, choice: Choice) -> Outcome:
    """The harm that each failing condition does, and then the run."""
    judged = conditions(story.run.graph.adjacency, choice)
    story.stage = "Running on" if all(judged.holds) else "The harm"
    if not judged.holds[2]:
        lost = _mark_what_is_cut_off(story, choice)
        story.add_step(
            "3.14",
            f"Without X, the graph falls apart: z cannot reach {names(lost)}.",
            "Every piece has a vertex that is placed last, after all its neighbors. Only z is prepared for "
            "that.",
        )
    return _color_x_and_run_on(story, choice)


def _mark_what_is_cut_off(story: Narrator, choice: Choice) -> list[Vertex]:
    """Returns the first piece that z cannot reach."""
    story.stage, judged = "The harm", conditions(story.run.graph.adjacency, choice)
    mark_pieces(story.picture, choice, judged)
    return judged.pieces[1]


def _color_x_and_run_on(story: Narrator, choice: Choice) -> Outcome:
    run, picture = story.run, story.picture
    outcome, judged = broken_runs.with_choice(run, choice), conditions(run.graph.adjacency, choice)
    picture.clear(picture.default_layout)
    mark_choice(picture, choice, judged, keep=True)
    say_x_is_colored(story, outcome, _what_x_secures(story, choice, outcome, judged))
    run_on(story, outcome, choice)
    return outcome


def _what_x_secures(story: Narrator, choice: Choice, outcome: Outcome, judged: Conditions) -> str:
    (p_A, p_B), in_a = story.run.p, next(e.vertices for e in outcome.events if isinstance(e, ev.Preplaced))
    if not judged.non_edge and len(in_a) == p_A + 2:
        story.picture.mark_edges(combinations(in_a, 2), WRONG)
        return (
            f"A must take {P_A} + 2 = {len(in_a)} of X, and here they are all adjacent. So A is not "
            f"{describe_bound(p_A)} before the coloring has even begun. With one of them in B "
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
    say_choice(story, rule.choice, "Take", f"Two conditions hold, and one is broken. {rule.statement}")
    return play(story, rule.choice)


def _show_layers(story: Narrator, rule: Rule) -> tuple[Choice, list[list[Vertex]]]:
    assert rule.choice
    v = rule.run.root
    L = layers(checked_graph(story.G), v)
    story.picture.set_layout(
        partial(layered_layout, story.graph, reduce_crossings(story.G, L, rule.choice.X), ())
    )
    story.picture.mark([v], keep=True, tag="v")
    return rule.choice, L


def _take_z_from_an_inner_layer(story: Narrator, rule: Rule) -> Outcome:
    choice, L = _show_layers(story, rule)
    own, last = (
        subscript("L", i) for i in (next(i for i, layer in enumerate(L) if choice.z in layer), len(L) - 1)
    )
    story.add_step(
        "4.2",
        f"Sort the graph into layers by distance from v = {name(rule.run.root)}. The last is {last}.",
        "Every vertex gets back to v through the layers on its left. The paper looks for z in the last one.",
    )
    say_choice(
        story,
        choice,
        f"Instead, take z from {own}:",
        "z keeps its own way back to v, so this looks safe.",
        "4.12",
    )
    lost = _mark_what_is_cut_off(story, choice)
    story.add_step(
        "4.15",
        f"X cuts off what lies beyond it: {names(lost)}.",
        "Their only ways back to v led through X. Beyond the last layer there is nothing that could be cut "
        "off.",
    )
    return _color_x_and_run_on(story, choice)


def _take_z_with_many_behind_it(story: Narrator, rule: Rule) -> Outcome:
    choice, L = _show_layers(story, rule)
    before, back = subscript("L", len(L) - 2), {u: [w for w in story.G[u] if w in L[-2]] for u in L[-1]}
    k = min(map(len, back.values()))
    story.set_variable("k", k)
    for u in back:
        story.picture.mark([u], tag=str(len(back[u])), ring="focus" if len(back[u]) == k else "")
    story.picture.mark_edges((u, w) for u in back for w in back[u])
    story.add_step(
        "4.3",
        f"Count each last-layer vertex’s neighbors in {before}: the fewest is k = {k}.",
        "These edges are their ways back to v. The paper takes a z that has just k of them.",
    )
    taken = sum(x in L[-2] for x in choice.X)
    why = (
        f"It has {len(back[choice.z])} ways back, and keeps one. So X takes {taken} vertices out of {before}."
    )
    say_choice(story, choice, "Instead, take", why, "4.12")
    lost = _mark_what_is_cut_off(story, choice)
    robbed = next(u for u in lost if u in back and set(back[u]) <= set(choice.X))
    story.add_step(
        "4.15",
        f"X takes every way back from {name(robbed)}, which had only {names(back[robbed])}. So "
        f"{names(lost)} are cut off.",
        f"A z with just k = {k} that keeps one takes k − 1 = {k - 1} vertices out of {before}, too few to "
        "rob anyone of all ways back.",
    )
    return _color_x_and_run_on(story, choice)


def _work_in_a_middle_block(story: Narrator, rule: Rule) -> Outcome:
    G = checked_graph(story.G)
    blocks, cut_vertices, end_blocks = decompose(G)
    block = max((block for i, block in enumerate(blocks) if i not in end_blocks), key=len)
    v, *others = (u for u in cut_vertices if u in block)
    H = {u: dict.fromkeys(w for w in G[u] if w in block) for u in G if u in block}
    special = get_special_neighborhood(H, v, ev.Trace())
    choice, picture = Choice(special.z, special.X), story.picture
    picture.add(Region(block, "H", lit=False), keep=True)
    picture.mark([v, *others], keep=True, shape="diamond", note="cut vertex")
    picture.mark([v], keep=True, tag="v")
    story.add_step(
        "3.3",
        f"Take the middle block as H. It has the cut vertex v = {name(v)}, and also {names(others)} (◇).",
        "An end-block would have v alone. Algorithm 4 keeps v out of X, and knows of no other cut vertex.",
    )
    rest = nx.restricted_view(story.G.subgraph(block), choice.X, [])
    why = (
        f"H − X {'is' if nx.is_connected(rest) else 'is not'} connected, which is all that Algorithm 4 "
        "looks at."
    )
    say_choice(story, choice, "Within H, Algorithm 4 returns", why)
    lost = _mark_what_is_cut_off(story, choice)
    story.add_step(
        "3.14",
        f"X takes the cut vertex {names([u for u in others if u in choice.X])}, and so cuts off "
        f"{names(lost)}.",
        "Condition c) holds in H, but not in G. Behind an end-block there is nothing that could be cut off.",
    )
    return _color_x_and_run_on(story, choice)


def _search_the_quasi_clique(story: Narrator, rule: Rule) -> Outcome:
    run, picture = story.run, story.picture
    blocks, _, end_blocks = decompose(checked_graph(story.G))
    block, v = next((blocks[i], v) for i, v in end_blocks.items() if run.root in blocks[i])
    found = list(candidates(run.graph.adjacency, sorted(block, key=picture.index.__getitem__)))
    picture.add(Region(block, "H", lit=False), keep=True)
    picture.mark([v], keep=True, tag="v")
    story.add_step(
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
        judged = conditions(run.graph.adjacency, choice)
        mark_choice(picture, choice, judged)
        if not judged.holds[2]:
            mark_pieces(picture, choice, judged)
        if not judged.non_edge:
            picture.mark_edges(combinations(choice.X, 2), WRONG)
        what = f"With z = {name(choice.z)} and X = {name_set(choice.X)}, {flaw}."
        why = f"So it is for {1 + len(alike)} of the {len(found)} choices."
        story.add_step("3.11", what, why, legend=condition_rows(choice, judged, run.graph.delta))
    special = sum(all(conditions(run.graph.adjacency, choice).holds) for choice in found)
    failing = [
        c
        for c in found
        if conditions(run.graph.adjacency, c).non_edge and broken_runs.with_choice(run, c).faults
    ]
    why = "The only non-edges here involve v or join its two neighbors, and taking those out cuts the graph."
    say_choice(
        story, failing[0], f"That leaves {special or 'none'} that is special. Run on anyway, with", why
    )
    return play(story, failing[0])


def _flaw(story: Narrator, choice: Choice, v: Vertex) -> str:
    holds = conditions(story.run.graph.adjacency, choice).holds
    if not holds[1]:
        return "X is a clique"
    if holds[2]:
        return "all three conditions hold"
    if choice.z == v:
        return "v’s own neighbors cut the graph apart"
    return "X takes the cut vertex v" if v in choice.X else "X takes both ways from the inside of H to v"


STORIES: dict[str, Callable[[Narrator, Rule], Outcome]] = {
    **dict.fromkeys(RULE_OF_CONDITION, _break_a_condition),
    "inner_layer": _take_z_from_an_inner_layer,
    "not_fewest": _take_z_with_many_behind_it,
    "middle_block": _work_in_a_middle_block,
    "quasi_clique": _search_the_quasi_clique,
}

"""The opening steps for the rules on (z, X), up to where the run goes on by itself.

z is the vertex that is placed last, and X are those of its neighbors that are colored first. The three
conditions are: a) X has Δ − 1 vertices, b) X is no clique, and c) G − X is connected.
"""

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from itertools import combinations

import networkx as nx

from ...core import events as ev
from ...core.blocks import decompose
from ...core.graph import Graph, Vertex, neighbors_among
from ...core.inputs import checked_graph
from ...core.search import layers
from ...core.special_neighborhood import get_special_neighborhood
from ...picture.builder import WRONG
from ...picture.layouts.layered import layered_layout, reduce_crossings
from ...picture.marks.regions import Region
from ...picture.typography import subscript
from ...story.narrator import Narrator
from ...story.text import P_A, P_B, describe_bound, name, name_set, names
from ..choice import Choice, Conditions, candidates, check_conditions
from ..choice_picture import condition_rows, mark_choice, mark_cut_off_components
from . import broken_runs
from .broken_runs import BrokenRun
from .consequences import color_x, run_on
from .rules import RULE_OF_CONDITION, Rule


def show_choice(story: Narrator, choice: Choice, opening: str, why: str, line: str = "3.11") -> None:
    """Add a step that presents z and X, with the three conditions as its legend."""
    checked = check_conditions(story.run.graph.adjacency, choice)
    mark_choice(story.picture, choice, checked, keep=True)
    what = f"{opening} z = {name(choice.z)} and X = {name_set(choice.X)}."
    story.add_step(what, why, line=line, legend=condition_rows(choice, checked, story.run.graph.delta))


def run_with_choice(story: Narrator, choice: Choice) -> BrokenRun:
    """Add the steps for the harm that each failing condition does, and for the run with this choice."""
    checked = check_conditions(story.run.graph.adjacency, choice)
    story.stage = "Running on" if all(checked.holds) else "The harm"
    if not checked.rest_is_connected:
        lost = _mark_what_is_cut_off(story, choice)
        story.add_step(
            f"Without X, the graph falls apart: z cannot reach {names(lost)}.",
            "Every piece has a vertex that is placed last, after all its neighbors. Only z is prepared for "
            "that.",
            line="3.14",
        )
    return _color_x_and_run_on(story, choice)


def _mark_what_is_cut_off(story: Narrator, choice: Choice) -> list[Vertex]:
    """Highlight what z cannot reach without X, and return the first such component."""
    story.stage, checked = "The harm", check_conditions(story.run.graph.adjacency, choice)
    mark_cut_off_components(story.picture, choice, checked)
    return checked.components[1]


def _color_x_and_run_on(story: Narrator, choice: Choice) -> BrokenRun:
    run, picture = story.run, story.picture
    broken = broken_runs.with_choice(run, choice)
    checked = check_conditions(run.graph.adjacency, choice)
    picture.clear(picture.default_layout)
    mark_choice(picture, choice, checked, keep=True)
    color_x(story, broken, _what_x_secures(story, choice, broken, checked))
    run_on(story, broken, choice)
    return broken


def _what_x_secures(story: Narrator, choice: Choice, broken: BrokenRun, checked: Conditions) -> str:
    """Explain whether A's share of X is enough to guarantee room for z."""
    (p_A, p_B) = story.run.p
    in_a = next(e.vertices for e in broken.events if isinstance(e, ev.Preplaced))
    if not checked.non_edge and len(in_a) == p_A + 2:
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


def _break_a_condition(story: Narrator, rule: Rule) -> BrokenRun:
    assert rule.choice
    show_choice(story, rule.choice, "Take", f"Two conditions hold, and one is broken. {rule.statement}")
    return run_with_choice(story, rule.choice)


def _show_layers(story: Narrator, rule: Rule) -> tuple[Choice, list[list[Vertex]]]:
    """Put the rule's graph into layers from its root, and return the rule's choice and the layers."""
    assert rule.choice
    v = rule.run.root
    L = layers(checked_graph(story.G), v)
    story.picture.set_layout(
        partial(layered_layout, story.graph, reduce_crossings(story.G, L, rule.choice.X), ())
    )
    story.picture.mark([v], keep=True, tag="v")
    return rule.choice, L


def _take_z_from_an_inner_layer(story: Narrator, rule: Rule) -> BrokenRun:
    choice, L = _show_layers(story, rule)
    own, last = (
        subscript("L", i) for i in (next(i for i, layer in enumerate(L) if choice.z in layer), len(L) - 1)
    )
    story.add_step(
        f"Sort the graph into layers by distance from v = {name(rule.run.root)}. The last is {last}.",
        "Every vertex gets back to v through the layers on its left. The paper looks for z in the last one.",
        line="4.2",
    )
    show_choice(
        story,
        choice,
        f"Instead, take z from {own}:",
        "z keeps its own way back to v, so this looks safe.",
        "4.12",
    )
    lost = _mark_what_is_cut_off(story, choice)
    story.add_step(
        f"X cuts off what lies beyond it: {names(lost)}.",
        "Their only ways back to v led through X. Beyond the last layer there is nothing that could be cut "
        "off.",
        line="4.15",
    )
    return _color_x_and_run_on(story, choice)


def _take_z_with_many_behind_it(story: Narrator, rule: Rule) -> BrokenRun:
    choice, L = _show_layers(story, rule)
    before = subscript("L", len(L) - 2)
    ways_back = {u: [w for w in story.G[u] if w in L[-2]] for u in L[-1]}
    k = _show_the_ways_back(story, ways_back, before)
    own, taken = len(ways_back[choice.z]), len(set(choice.X) & set(L[-2]))
    why = f"It has {own} ways back, and keeps one. So X takes {taken} vertices out of {before}."
    show_choice(story, choice, "Instead, take", why, "4.12")
    lost = _mark_what_is_cut_off(story, choice)
    stranded = next(u for u in lost if u in ways_back and set(ways_back[u]) <= set(choice.X))
    story.add_step(
        f"X takes every way back from {name(stranded)}, which had only {names(ways_back[stranded])}. So "
        f"{names(lost)} are cut off.",
        f"A z with just k = {k} that keeps one takes k − 1 = {k - 1} vertices out of {before}, too few to "
        "rob anyone of all ways back.",
        line="4.15",
    )
    return _color_x_and_run_on(story, choice)


def _show_the_ways_back(story: Narrator, ways_back: dict[Vertex, list[Vertex]], before: str) -> int:
    """Add the step that counts each last-layer vertex's neighbors in the layer before, and return k."""
    k = min(map(len, ways_back.values()))
    story.set_variable("k", k)
    for u, neighbors in ways_back.items():
        story.picture.mark([u], tag=str(len(neighbors)), ring="focus" if len(neighbors) == k else "")
        story.picture.mark_edges((u, w) for w in neighbors)
    story.add_step(
        f"Count each last-layer vertex’s neighbors in {before}: the fewest is k = {k}.",
        "These edges are their ways back to v. The paper takes a z that has just k of them.",
        line="4.3",
    )
    return k


def _work_in_a_middle_block(story: Narrator, rule: Rule) -> BrokenRun:
    H, (v, *others) = _largest_middle_block(checked_graph(story.G))
    block = list(H)
    special = get_special_neighborhood(H, v, ev.Trace())
    choice = Choice(special.z, special.X)
    picture = story.picture
    picture.add(Region(block, "H", highlighted=False), keep=True)
    picture.mark([v, *others], keep=True, shape="diamond", note="cut vertex")
    picture.mark([v], keep=True, tag="v")
    story.add_step(
        f"Take the middle block as H. It has the cut vertex v = {name(v)}, and also {names(others)} (◇).",
        "An end-block would have v alone. Algorithm 4 keeps v out of X, and knows of no other cut vertex.",
        line="3.3",
    )
    rest = nx.restricted_view(story.G.subgraph(block), choice.X, [])
    why = (
        f"H − X {'is' if nx.is_connected(rest) else 'is not'} connected, which is all that Algorithm 4 "
        "looks at."
    )
    show_choice(story, choice, "Within H, Algorithm 4 returns", why)
    lost = _mark_what_is_cut_off(story, choice)
    story.add_step(
        f"X takes the cut vertex {names([u for u in others if u in choice.X])}, and so cuts off "
        f"{names(lost)}.",
        "Condition c) holds in H, but not in G. Behind an end-block there is nothing that could be cut off.",
        line="3.14",
    )
    return _color_x_and_run_on(story, choice)


def _largest_middle_block(G: Graph) -> tuple[Graph, list[Vertex]]:
    """Return the largest block that is no end-block, and its cut vertices."""
    blocks, cut_vertices, end_blocks = decompose(G)
    block = max((block for i, block in enumerate(blocks) if i not in end_blocks), key=len)
    return {u: neighbors_among(G[u], block) for u in G if u in block}, [u for u in cut_vertices if u in block]


def _search_the_quasi_clique(story: Narrator, rule: Rule) -> BrokenRun:
    run = story.run
    picture = story.picture
    G = story.graph.adjacency
    blocks, _, end_blocks = decompose(checked_graph(story.G))
    block, v = next((blocks[i], v) for i, v in end_blocks.items() if run.root in blocks[i])
    choices = list(candidates(G, sorted(block, key=picture.index.__getitem__)))
    picture.add(Region(block, "H", highlighted=False), keep=True)
    picture.mark([v], keep=True, tag="v")
    story.add_step(
        f"The end-block H is the quasi-clique K*⁻: a clique on {len(block) - 1} vertices, with one edge "
        f"subdivided by v = {name(v)}.",
        f"Suppose that we looked for (z, X) here as in any block. There are {len(choices)} ways to pick z in "
        "H and all but one of its neighbors. Let us try them all.",
        line="3.5",
    )
    _show_one_choice_for_each_flaw(story, choices, v)
    special = sum(all(check_conditions(G, choice).holds) for choice in choices)
    failing = next(
        c for c in choices if check_conditions(G, c).non_edge and broken_runs.with_choice(run, c).faults
    )
    why = "The only non-edges here involve v or join its two neighbors, and taking those out cuts the graph."
    show_choice(story, failing, f"That leaves {special or 'none'} that is special. Run on anyway, with", why)
    return run_with_choice(story, failing)


def _show_one_choice_for_each_flaw(story: Narrator, choices: list[Choice], v: Vertex) -> None:
    story.stage = "The harm"
    by_flaw: dict[str, list[Choice]] = defaultdict(list)
    for choice in choices:
        by_flaw[_flaw(story, choice, v)].append(choice)
    for flaw, (choice, *alike) in by_flaw.items():
        checked = check_conditions(story.graph.adjacency, choice)
        mark_choice(story.picture, choice, checked)
        if not checked.rest_is_connected:
            mark_cut_off_components(story.picture, choice, checked)
        if not checked.non_edge:
            story.picture.mark_edges(combinations(choice.X, 2), WRONG)
        what = f"With z = {name(choice.z)} and X = {name_set(choice.X)}, {flaw}."
        why = f"So it is for {1 + len(alike)} of the {len(choices)} choices."
        story.add_step(what, why, line="3.11", legend=condition_rows(choice, checked, story.graph.delta))


def _flaw(story: Narrator, choice: Choice, v: Vertex) -> str:
    """Say in a clause why a choice within the quasi-clique is not special."""
    checked = check_conditions(story.run.graph.adjacency, choice)
    if not checked.non_edge:
        return "X is a clique"
    if checked.rest_is_connected:
        return "all three conditions hold"
    if choice.z == v:
        return "v’s own neighbors cut the graph apart"
    return "X takes the cut vertex v" if v in choice.X else "X takes both ways from the inside of H to v"


OPENINGS: dict[str, Callable[[Narrator, Rule], BrokenRun]] = {
    **dict.fromkeys(RULE_OF_CONDITION, _break_a_condition),
    "inner_layer": _take_z_from_an_inner_layer,
    "not_fewest": _take_z_with_many_behind_it,
    "middle_block": _work_in_a_middle_block,
    "quasi_clique": _search_the_quasi_clique,
}
"""By rule, the function that adds the steps from the wrong choice to the end of the run."""

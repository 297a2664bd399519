"""The stages Check and Obstacle: the goal, and the branch of Algorithm 5 that each component takes.

The branch depends on the maximum degree Δ and on P = s + Σpᵢ. An obstacle is a component with no partition.
"""

from itertools import pairwise

import networkx as nx

from ...core import events as ev
from ...picture.builder import WRONG
from ...picture.layouts.ring import MAX_RING_VERTICES, ring_layout
from ...picture.palette import part_name
from ...picture.typography import subscript
from ...runs.run import Run
from ...wording import count, joined
from ..narrator import Narrator, narrate
from ..neighbor_counts import show_neighbors
from ..parts import parts_a_and_b
from ..questions import ask_for_the_branch
from ..text import P_A, P_B, describe_bound, name, names

RULE_OF_BRANCH = {"regular": "no_preparation", "below_bound": "below_bound"}
PREPARATION = "end-block, layers or special neighborhood"
NOT_NEEDED = {
    "loose": f"So this run needs no {PREPARATION}, which only make room for the last vertex.",
    "non_regular": (
        f"A vertex of lower degree can come last as it is. So this run needs no {PREPARATION}, which prepare "
        "the last vertex of a regular graph."
    ),
    "even_cycle": f"So this run needs no {PREPARATION}.",
    "below_bound": f"This run has no {PREPARATION}, which serve regular graphs with P = Δ.",
    "obstacle": f"No {PREPARATION} can help then.",
}
"""Why a run that takes this branch skips the stages that the hard case needs."""


@narrate.register
def state_the_goal(event: ev.Started, story: Narrator) -> None:
    graph = story.run.graph
    p = event.p
    story.set_variable("Δ", graph.delta)
    story.set_variable("P", story.run.P)
    bounds = joined(range(len(p)), at_most=4, write=lambda i: f"{part_name(i)} {describe_bound(p[i])}")
    parts = "its s = 1 part" if len(p) == 1 else f"all s = {len(p)} parts"
    story.add_step(
        f"The goal: split {count(len(graph.names), 'vertex')} into {count(len(p), 'part')}, with {bounds}.",
        remark_on_brooks(story.run)
        + "We place one vertex at a time. Part i is full for a vertex if pᵢ + 1 of its neighbors lie there. "
        f"So shutting a vertex out of {parts} takes P = s + Σpᵢ = {story.run.P} placed neighbors. The most "
        f"neighbors that any vertex has is Δ = {graph.delta}.",
        line="5.1",
    )


def remark_on_brooks(run: Run) -> str:
    """Return a sentence, with a space after it, if the run is a case of Brooks' theorem."""
    is_brooks = not any(run.p) and len(run.p) == run.graph.delta >= 3
    return "That is a coloring with Δ colors, as in Brooks’ theorem. " if is_brooks else ""


@narrate.register
def take_a_branch(event: ev.ComponentChecked, story: Narrator) -> None:
    story.stage = "Check"
    story.start_over()
    story.use_parts(range(event.parts_read))
    delta, P = event.delta, event.P
    story.set_variable("Δ", delta)
    story.set_variable("P", P)
    ask_for_the_branch(event, story)
    subject = "G"
    is_one_of_several = len(event.vertices) < len(story.G)
    if is_one_of_several:
        subject = f"The component of {name(event.vertices[0])}"
        story.picture.mark(event.vertices, ring="focus", note="in this component")
        _show_the_component(event.vertices, story)
    elif event.branch == "non_regular":
        short = [v for v in event.vertices if len(story.G[v]) < delta]
        story.picture.mark(short, ring="focus", note="degree below Δ")
    what, why = _caption_of_the_branch(event, subject)
    if is_one_of_several:
        why += " For now, G means this component alone."
    if event.parts_read < len(story.run.p):
        why += f" G needs only the first {count(event.parts_read, 'part')}, and P counts just those."
    if len(story.steps) == 1 and not _has_the_hard_case(story):
        why += f" {NOT_NEEDED[event.branch]}"
    story.add_step(
        what, why, line=event.line, is_main=len(event.vertices) > 2, rule=RULE_OF_BRANCH.get(event.branch, "")
    )


def _has_the_hard_case(story: Narrator) -> bool:
    return any(isinstance(event, ev.ComponentChecked) and event.branch == "regular" for event in story.events)


def _caption_of_the_branch(event: ev.ComponentChecked, subject: str) -> tuple[str, str]:
    delta, P = event.delta, event.P
    return {
        "loose": (
            f"{subject} has maximum degree Δ = {delta}, less than P = {P}: the bound is loose.",
            f"No vertex has {count(P, 'neighbor')}, so none can ever be shut out. Any order will do.",
        ),
        "non_regular": (
            f"{subject} has Δ = P = {P}, so the bound is tight. But some vertex has degree below Δ.",
            "A vertex is shut out only if it has Δ neighbors and all are placed before it. The right order "
            "prevents that.",
        ),
        "regular": (
            f"{subject} is {delta}-regular and P = Δ = {delta}: the hard case.",
            f"In any order, the last vertex finds all {delta} neighbors placed, and may be shut out. The "
            "plan is to choose that vertex ahead of time, and to prepare its neighbors so that it fits.",
        ),
        "even_cycle": (
            f"{subject} is a cycle of even length, to be split into two independent sets.",
            "The theorem starts at Δ = 3, but this case is easy: the parts take turns along the cycle.",
        ),
        "below_bound": (
            f"{subject} has Δ = {delta}, more than P = {P}: we are below the theorem’s bound.",
            "Nothing is promised here. The greedy rule still succeeds if some order gives every vertex fewer "
            "than P earlier neighbors, so we keep that count as low as we can.",
        ),
        "obstacle": (
            f"{subject} is {delta}-regular and P = Δ = {delta}.",
            "There is no slack at all, and a few graphs of this kind cannot be split.",
        ),
    }[event.branch]


def _show_the_component(vertices: ev.Vertices, story: Narrator) -> None:
    if len(vertices) <= MAX_RING_VERTICES:
        story.picture.set_close_up(
            ring_layout(story.graph, list(nx.dfs_preorder_nodes(story.G, vertices[0])))
        )
    else:
        show_neighbors(story, vertices[0])


@narrate.register
def aim_for_two_parts(event: ev.BipartitionStarted, story: Narrator) -> None:
    s = story.last(ev.ComponentChecked).parts_read
    story.parts_in_use = parts_a_and_b(event.a, event.p_a, event.p_b, s)
    what = (
        f"Algorithm 3 splits a regular graph in two: A will be {describe_bound(event.p_a)}, and B "
        f"{describe_bound(event.p_b)}."
    )
    b_is = (
        f"B is {part_name(event.b)}"
        if s == 2
        else f"B stands for the other {s - 1} parts, and is split later"
    )
    swap = f", as {subscript('p', 2)} < {subscript('p', 1)}" if event.a else ""
    why = (
        f"A is {part_name(event.a)}{swap}; {b_is}. The bounds {P_A} = {event.p_a} and {P_B} = "
        f"{event.p_b} add up to Δ − 2. A gets the smaller bound, so that {P_B} ≥ 1, which a later step needs."
    )
    story.add_step(what, why, line=event.line)


@narrate.register
def show_the_obstacle(event: ev.ObstacleFound, story: Narrator) -> None:
    story.stage = "Obstacle"
    checked = story.last(ev.ComponentChecked)
    vertices, P = checked.vertices, checked.P
    story.picture.mark(vertices, ring="alert", note="in the obstacle")
    story.picture.set_close_up(ring_layout(story.graph, vertices, ()))
    if event.obstacle == "odd_cycle":
        cycle = list(nx.dfs_preorder_nodes(story.G, vertices[0]))
        for i, v in enumerate(cycle):
            story.picture.color(v, i % 2)
        story.picture.mark(cycle[1:-1], ring="")
        story.picture.set_close_up(ring_layout(story.graph, cycle, [*cycle[:4], *cycle[-4:]]))
        story.picture.mark_edges(pairwise([cycle[-1], cycle[0]]), WRONG)
        what = f"No partition exists: this cycle has odd length, {len(cycle)}."
        why = (
            "Two independent sets must take turns along the cycle, and then "
            f"{names([cycle[0], cycle[-1]])} land in the same set."
        )
    elif event.obstacle == "complete":
        story.picture.mark_edges(story.G.edges(vertices), WRONG._replace(width=2.4))
        what = f"No partition exists: these {len(vertices)} vertices are all adjacent to one another."
        why = (
            "Part i can hold only pᵢ + 1 vertices of a clique, so all parts together "
            f"hold P = {P}: one too few."
        )
    else:
        what = f"No partition exists: the only part would have to hold this whole {P}-regular graph."
        why = (
            f"A {P - 1}-degenerate graph has a vertex of degree at most {P - 1}, and "
            f"here every degree is {P}."
        )
    story.add_step(what, why, line=event.line)

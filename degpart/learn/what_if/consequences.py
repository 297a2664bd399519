"""What every broken run has in common: it runs on, the checker speaks, and the paper shows its way."""

from ...core import events as ev
from ...core.graph import Vertex
from ...graphs.wording import count, joined
from ...picture.builder import FADED, WRONG
from ...picture.marks.regions import Enclosure, NonEdge
from ...runs.run import Run
from ...story.narrator import Narrator, Part
from ...story.neighbor_counts import group_neighbors, meters, placed_neighbors, tally
from ...story.of_a_run import narrate_run
from ...story.stages.order import TO_PARENT
from ...story.storyboard import Storyboard
from ...story.text import P_A, P_B, describe_bound, name, name_set, names, p_text
from ...verify import Problem
from ..choice import Choice
from .broken_runs import Outcome, is_forced

_STILL = "A part that is full for a vertex may still take it, if the neighbors there happen to lie well."


def begin(run: Run, in_two_parts: bool) -> Narrator:
    story = Narrator(run, ())
    story.stage = "The choice"
    story.set_variable("Δ", run.graph.delta)
    story.set_variable("P", run.P)
    if in_two_parts:
        story.parts_in_use = {0: Part(0, run.p[0], "A", P_A), 1: Part(1, run.p[1], "B", P_B)}
    return story


def color_x(story: Narrator, outcome: Outcome) -> list[ev.Vertices]:
    """Paint X, and return its share of A and of B."""
    shares = [event for event in outcome.events if isinstance(event, ev.Preplaced)]
    for share in shares:
        for v in share.vertices:
            story.picture.color(v, share.part)
    return [share.vertices for share in shares]


def say_x_is_colored(story: Narrator, outcome: Outcome, why: str) -> None:
    gets = [
        f"{part} gets {names(share)}"
        for part, share in zip("AB", color_x(story, outcome), strict=True)
        if share
    ]
    story.add_step(
        "3.12", f"Color X first: {joined(gets)}." if gets else "X is empty, so nothing is colored first.", why
    )


def show_tree(story: Narrator, tree: ev.TreeGrown) -> None:
    story.picture.mark_edges(story.G.edges([child for child, _ in tree.parents]), FADED)
    story.picture.mark_edges(tree.parents, TO_PARENT)
    story.picture.mark([tree.root], ring="focus")


def run_on(story: Narrator, outcome: Outcome, choice: Choice | None = None) -> None:
    story.stage = "Running on"
    orders = [event.order for event in outcome.events if isinstance(event, ev.Ordered)]
    story.show_ordering([v for order in orders for v in order])
    for event in outcome.events:
        if isinstance(event, ev.TreeGrown) and choice:
            show_tree(story, event)
            if event.root == choice.z:
                what = f"Grow a tree from z = {name(event.root)}, and place children before parents."
                why = (
                    "Each arrow points to a parent. A vertex whose parent is still to come always finds room."
                )
            else:
                what = f"That tree could not reach this piece. It gets its own, say from {name(event.root)}."
                why = "So here is a second vertex without a parent, and nobody has prepared its neighbors."
            story.add_step(event.line, what, why)
        elif isinstance(event, ev.Placed) and not is_forced(event, story.run.p):
            _place(story, event, is_root=any(event.vertex == order[-1] for order in orders))
        elif isinstance(event, ev.Placed | ev.Stuck):
            _shut_out(story, event, choice)


def _place(story: Narrator, event: ev.Placed, is_root: bool) -> None:
    v, counts, target = event.vertex, dict(event.counts), story.parts_in_use[event.part]
    story.picture.color(v, target.color_index)
    story.picture.mark([v], ring="focus", note="current vertex")
    group_neighbors(story, v, event.part)
    why = (
        f"It has {count(counts.get(event.part, 0), 'neighbor')} there, and {target.bound_name} = {target.bound} "
        "allows that."
    )
    what = f"{name(v)} has {tally(story, counts)}. It joins {target.name}."
    story.add_step(event.line, what, why, is_root, v, meters(story, counts, event.part).values())


def _shut_out(story: Narrator, event: ev.Placed | ev.Stuck, choice: Choice | None) -> None:
    v, counts = event.vertex, dict(event.counts)
    story.picture.mark([v], ring="alert", note="shut out")
    story.picture.mark_edges(((v, w) for w in placed_neighbors(story, v)), WRONG)
    group_neighbors(story, v)
    who = f"z = {name(v)}" if choice and v == choice.z else name(v)
    is_last = sum(counts.values()) == len(story.G[v])
    why = "The placed ones fill every part."
    if is_last:
        why = f"No neighbor is left to come after it. {why}"
    if isinstance(event, ev.Placed):
        why += " Algorithm 3 trusts its proof, and puts it into B all the same."
    what = f"{who} is shut out: it has {tally(story, counts)}."
    story.add_step(event.line, what, why, current=v, legend=meters(story, counts).values())
    if isinstance(event, ev.Placed):
        story.picture.color(v, event.part)


def give_the_verdict(story: Narrator, outcome: Outcome, moral: str) -> None:
    story.stage = "The verdict"
    story.show_ordering(())
    story.picture.set_close_up(None)
    stuck = outcome.shut_out if isinstance(outcome.events[-1], ev.Stuck) else None
    at_fault = {fault.part for fault in outcome.faults}
    free = [] if stuck is None else [i for i in story.parts_in_use if i not in at_fault]
    if not outcome.faults and not free:
        story.add_step(
            "check_peel",
            "The checker accepts this partition. ✓",
            moral if outcome.shut_out is None else f"{moral} {_STILL}",
        )
    for number, fault in enumerate(outcome.faults, 1):
        goes_on = stuck is not None and (free or number < len(outcome.faults))
        why = "Would another part take it? Let us try the next." if goes_on else moral
        story.add_step("check_peel", _show_fault(story, fault, stuck), why)
    for part in free[:1]:
        story.picture.color(stuck, part)
        story.add_step(
            "check_peel",
            f"The greedy rule is stuck, though the checker would accept {name(stuck)} in "
            f"{story.parts_in_use[part].name}.",
            f"{_STILL} But nothing promised that. {moral}",
        )


def _show_fault(story: Narrator, fault: Problem, stuck: Vertex | None) -> str:
    assert fault.part is not None
    target = story.parts_in_use[fault.part]
    if stuck is not None:
        story.picture.color(stuck, fault.part)
    story.picture.mark_fault(fault.vertices, "in the subgraph that is too dense")
    witness = {0: "an edge", 1: "a cycle"}.get(
        target.bound, f"a subgraph with all degrees above {target.bound}"
    )
    opening = (
        "The checker rejects this" if stuck is None else f"With {name(stuck)} in it, the checker rejects"
    )
    subject = f": {target.name} is not" if stuck is None else f" {target.name}: it is not"
    return (
        f"{opening}{subject} {describe_bound(target.bound)}. There is {witness} "
        f"{'among' if target.bound or len(fault.vertices) > 2 else 'between'} {names(fault.vertices)}."
    )


def end_with_the_paper(story: Narrator, run: Run) -> Storyboard:
    """The ordinary run on the same graph, as one stage."""
    first, same_p = len(story.steps), run.p == story.run.p
    story.run, story.events = run, run.events()
    story.picture.uncolor()
    story.start_over()
    story.use_parts(range(len(run.p)))
    special = next((event for event in story.events if isinstance(event, ev.SpecialNeighborhood)), None)
    if special:
        story.picture.mark([special.z], tag="z", ring="focus")
        story.picture.add(Enclosure(special.X, "X"))
        story.picture.add(NonEdge(*special.non_edge))
        what = f"On the same graph, the paper takes z = {name(special.z)} and X = {name_set(special.X)}."
    elif not same_p:
        what = (
            f"With p = {p_text(run.p)}, P reaches Δ = {run.graph.delta}, and the same graph has a partition."
        )
    elif any(isinstance(event, ev.QuasiCliqueSplit) for event in story.events):
        what = (
            "On the same graph, the paper takes an end-block, finds it to be the quasi-clique, and colors "
            "it directly."
        )
    else:
        what = "On the same graph, the paper places children before their parents, and the root last."
    why = "Its run follows, step by step, to a partition that the checker accepts."
    if special and special.case.endswith("clique"):
        why += (
            " Every candidate here sits in a clique. That is the rare case in which the paper reaches one "
            "layer further back, and proves c) in another way."
        )
    story.add_step("5.1", what, why)
    narrate_run(story, first=1)
    story.steps[first:] = [step._replace(stage="The paper’s choice", rule="") for step in story.steps[first:]]
    last = "Verified ✓ This is the paper’s partition. What came of the broken rule is under “The verdict”."
    if story.steps[-1].what.startswith("Verified"):
        story.steps[-1] = story.steps[-1]._replace(what=last)
    story.questions = []
    return story.storyboard()

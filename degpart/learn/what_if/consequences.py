"""The steps that all broken rules share: the rest of the run, the checker's verdict, and the paper's run."""

from ...core import events as ev
from ...core.graph import Vertex
from ...picture.builder import FADED
from ...picture.marks.regions import Enclosure, NonEdge
from ...runs.run import Run
from ...story.narrator import Narrator
from ...story.neighbor_counts import describe_counts
from ...story.of_a_run import narrate_run
from ...story.parts import Part, parts_a_and_b
from ...story.placement import add_no_room_step, add_placement_step
from ...story.stages.order import TO_PARENT
from ...story.storyboard import Storyboard
from ...story.text import describe_bound, name, name_set, names, p_text
from ...verify import Problem
from ...wording import count, joined
from ..choice import Choice
from .broken_runs import BrokenRun, overfills

_FULL_MAY_FIT = (
    "A part that is full for a vertex may still take it, if the neighbors there happen to lie well."
)


def begin_story(run: Run, in_two_parts: bool) -> Narrator:
    """Start a storyboard. With `in_two_parts`, its parts are called A and B, as in Algorithm 3."""
    story = Narrator(run, ())
    story.stage = "The choice"
    story.set_variable("Δ", run.graph.delta)
    story.set_variable("P", run.P)
    if in_two_parts:
        story.parts_in_use = parts_a_and_b(0, run.p[0], run.p[1], s=2)
    return story


def color_x(story: Narrator, broken: BrokenRun, why: str) -> None:
    """Add the step in which A and B get their shares of X."""
    shares = [event for event in broken.events if isinstance(event, ev.Preplaced)]
    for share in shares:
        for v in share.vertices:
            story.picture.color(v, share.part)
    gets = [f"{'AB'[share.part]} gets {names(share.vertices)}" for share in shares if share.vertices]
    what = f"Color X first: {joined(gets)}." if gets else "X is empty, so nothing is colored first."
    story.add_step(what, why, line="3.12")


def highlight_tree(story: Narrator, tree: ev.TreeGrown) -> None:
    story.picture.mark_edges(story.G.edges([child for child, _ in tree.parents]), FADED)
    story.picture.mark_edges(tree.parents, TO_PARENT)
    story.picture.mark([tree.root], ring="focus")


def run_on(story: Narrator, broken: BrokenRun, choice: Choice | None = None) -> None:
    """Add a step for each vertex that is placed or shut out, and with a choice of (z, X) for each tree."""
    story.stage = "Running on"
    orders = [event.order for event in broken.events if isinstance(event, ev.Ordered)]
    story.show_ordering([v for order in orders for v in order])
    roots = {order[-1] for order in orders}
    for event in broken.events:
        match event:
            case ev.TreeGrown() if choice:
                _add_tree_step(story, event, choice)
            case ev.Placed() if not overfills(event, story.run.p):
                _add_joining_step(story, event, is_main=event.vertex in roots)
            case ev.Placed() | ev.Stuck():
                _add_shut_out_step(story, event, choice)


def _add_tree_step(story: Narrator, tree: ev.TreeGrown, choice: Choice) -> None:
    highlight_tree(story, tree)
    if tree.root == choice.z:
        what = f"Grow a tree from z = {name(tree.root)}, and place children before parents."
        why = "Each arrow points to a parent. A vertex whose parent is still to come always finds room."
    else:
        what = f"That tree could not reach this piece. It gets its own, say from {name(tree.root)}."
        why = "So here is a second vertex without a parent, and nobody has prepared its neighbors."
    story.add_step(what, why, line=tree.line)


def _add_joining_step(story: Narrator, event: ev.Placed, is_main: bool) -> None:
    counts = dict(event.counts)
    part = story.parts_in_use[event.part]
    what = f"{name(event.vertex)} has {describe_counts(story, counts)}. It joins {part.name}."
    neighbors = count(counts.get(event.part, 0), "neighbor")
    why = f"It has {neighbors} there, and {part.bound_name} = {part.bound} allows that."
    add_placement_step(story, event, what, why, is_main=is_main)


def _add_shut_out_step(story: Narrator, event: ev.Placed | ev.Stuck, choice: Choice | None) -> None:
    """Algorithm 1 stops at such a vertex, but Algorithm 3 does not notice, and places it."""
    v = event.vertex
    counts = dict(event.counts)
    who = f"z = {name(v)}" if choice and v == choice.z else name(v)
    why = "The placed ones fill every part."
    if sum(counts.values()) == len(story.G[v]):
        why = f"No neighbor is left to come after it. {why}"
    if isinstance(event, ev.Placed):
        why += " Algorithm 3 trusts its proof, and puts it into B all the same."
    add_no_room_step(
        story, event, f"{who} is shut out: it has {describe_counts(story, counts)}.", why, note="shut out"
    )
    if isinstance(event, ev.Placed):
        story.picture.color(v, event.part)


def give_the_verdict(story: Narrator, broken: BrokenRun, conclusion: str) -> None:
    """Add the steps in which the checker judges the parts. The last of them ends in the conclusion."""
    story.stage = "The verdict"
    story.show_ordering(())
    story.picture.set_close_up(None)
    if isinstance(last := broken.events[-1], ev.Stuck):
        _try_each_part(story, last.vertex, broken.faults, conclusion)
    elif broken.faults:
        for fault in broken.faults:
            part, evidence = _show_the_fault(story, fault)
            what = f"The checker rejects this: {part.name} is not {describe_bound(part.bound)}. {evidence}"
            story.add_step(what, conclusion, line="check_peel")
    else:
        why = conclusion if broken.shut_out is None else f"{conclusion} {_FULL_MAY_FIT}"
        story.add_step("The checker accepts this partition. ✓", why, line="check_peel")


def _try_each_part(story: Narrator, stuck: Vertex, faults: tuple[Problem, ...], conclusion: str) -> None:
    """Show the checker's objection to the stuck vertex in each part, and then a part that it would accept."""
    at_fault = {fault.part for fault in faults}
    acceptable = [i for i in story.parts_in_use if i not in at_fault]
    for number, fault in enumerate(faults, 1):
        part, evidence = _show_the_fault(story, fault)
        story.picture.color(stuck, part.color_index)
        is_last_step = number == len(faults) and not acceptable
        story.add_step(
            f"With {name(stuck)} in it, the checker rejects {part.name}: it is not "
            f"{describe_bound(part.bound)}. {evidence}",
            conclusion if is_last_step else "Would another part take it? Let us try the next.",
            line="check_peel",
        )
    if acceptable:
        story.picture.color(stuck, acceptable[0])
        story.add_step(
            f"The greedy rule is stuck, though the checker would accept {name(stuck)} in "
            f"{story.parts_in_use[acceptable[0]].name}.",
            f"{_FULL_MAY_FIT} But nothing promised that. {conclusion}",
            line="check_peel",
        )


def _show_the_fault(story: Narrator, fault: Problem) -> tuple[Part, str]:
    """Highlight the subgraph that is too dense. Return its part, and a sentence on it."""
    assert fault.part is not None
    part = story.parts_in_use[fault.part]
    story.picture.mark_fault(fault.vertices, "in the subgraph that is too dense")
    witness = {0: "an edge", 1: "a cycle"}.get(part.bound, f"a subgraph with all degrees above {part.bound}")
    is_one_edge = part.bound == 0 and len(fault.vertices) == 2
    return part, f"There is {witness} {'between' if is_one_edge else 'among'} {names(fault.vertices)}."


def end_with_the_paper(story: Narrator, run: Run) -> Storyboard:
    """Add the paper's own run on the same graph as one stage, and finish the storyboard."""
    first = len(story.steps)
    has_another_p = run.p != story.run.p
    story.run = run
    story.events = run.events()
    story.picture.uncolor()
    story.start_over()
    story.use_parts(range(len(run.p)))
    _introduce_the_papers_run(story, has_another_p)
    narrate_run(story, first=1)
    story.steps[first:] = [step._replace(stage="The paper’s choice", rule="") for step in story.steps[first:]]
    if story.steps[-1].kind == "verified":
        what = (
            "Verified ✓ This is the paper’s partition. What came of the broken rule is under “The verdict”."
        )
        story.steps[-1] = story.steps[-1]._replace(what=what)
    story.questions = []
    return story.storyboard()


def _introduce_the_papers_run(story: Narrator, has_another_p: bool) -> None:
    run = story.run
    why = "Its run follows, step by step, to a partition that the checker accepts."
    special = next((event for event in story.events if isinstance(event, ev.SpecialNeighborhood)), None)
    if special:
        story.picture.mark([special.z], tag="z", ring="focus")
        story.picture.add(Enclosure(special.X, "X"))
        story.picture.add(NonEdge(*special.non_edge))
        what = f"On the same graph, the paper takes z = {name(special.z)} and X = {name_set(special.X)}."
        if special.case in ("k1_clique", "k2_clique"):
            why += (
                " Every candidate here sits in a clique. That is the rare case in which the paper reaches "
                "one layer further back, and proves c) in another way."
            )
    elif has_another_p:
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
    story.add_step(what, why, line="5.1")

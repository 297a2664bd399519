"""Coloring and Refine: the current vertex, its count for each part, and then the move."""

from ...core import events as ev
from ...graphs.wording import count
from ...picture.builder import WRONG
from ..narrator import Narrator, narrate
from ..neighbor_counts import group_neighbors, look_around, meters, placed_neighbors, tally
from ..questions import ask_for_a_part
from ..text import P_A, P_B, describe_bound, name
from ..why_questions import MANY_PARTS, Z_FITS, ask_why
from . import order, quasi_clique

LARGEST_IN_TWO_STEPS = 90


@narrate.register
def place_without_a_test(event: ev.Preplaced, story: Narrator) -> None:
    (order.color_x if event.line in ("3.12", "3.13") else quasi_clique.color_h)(event, story)


@narrate.register
def place(event: ev.Placed, story: Narrator) -> None:
    if story.stage != "Refine":
        story.stage = "Coloring"
    v, counts, target = event.vertex, dict(event.counts), story.parts_in_use[event.part]
    rows, test = meters(story, counts, event.part).values(), "3.17" if event.line.startswith("3") else "1.4"
    is_first, is_last = story.position[v] == 0, story.position[v] == len(story.position) - 1
    main, rule = is_first or is_last, ""
    if is_last and test == "3.17":
        rule = "no_preparation"
        ask_why(Z_FITS, test, story)
    elif is_first and test == "1.4":
        rule = "recounting"
        ask_why(MANY_PARTS, test, story)
    ask_for_a_part(event, test, story)
    seen = f"{name(v)} has {tally(story, counts)}."
    if len(story.G) <= LARGEST_IN_TWO_STEPS:  # a small graph gets a step to count in, and a step to move in
        look_around(story, v)
        group_neighbors(story, v, event.part)
        later = "Last comes" if is_last else "Next is"
        what = f"{later if story.position[v] else 'First is'} {name(v)}, with {tally(story, counts)}."
        story.add_step(test, what, why_it_fits(event, story), main, v, rows, rule=rule)
        seen, why = "", why_this_part(event, story)
    else:
        why = why_it_fits(event, story) if is_last else why_this_part(event, story)
    if is_first and not is_last:
        why += " So it goes on: each vertex joins the first part that has room for it."
    story.picture.color(v, target.color_index)
    story.picture.mark([v], ring="focus", note="current vertex")
    group_neighbors(story, v, event.part)
    story.add_step(
        event.line,
        f"{seen} It joins {target.name}." if seen else f"{name(v)} joins {target.name}.",
        why,
        main,
        v,
        rows,
        rule=rule,
    )


def within_b(story: Narrator) -> str:
    return " of B" if story.stage == "Refine" else ""


def why_this_part(event: ev.Placed, story: Narrator) -> str:
    target, number = story.parts_in_use[event.part], dict(event.counts).get(event.part, 0)
    first = next(iter(story.parts_in_use))
    passed = "" if event.part == first else f"{story.parts_in_use[first].name} is full for it. "
    if passed and len(story.parts_in_use) > 2:
        passed = f"Every earlier part{within_b(story)} is full for it. "
    return (
        f"{passed}In {target.name} it has {count(number, 'neighbor')}, and {target.bound_name} = {target.bound} "
        f"allows that: {target.name} is still {describe_bound(target.bound)}."
    )


def why_it_fits(event: ev.Placed, story: Narrator) -> str:
    """Why some part must have room, known before looking at the parts."""
    v, counts = event.vertex, dict(event.counts)
    checked, placed = story.last(ev.ComponentChecked), sum(counts.values())
    is_last = story.position[v] == len(story.position) - 1
    needed = checked.P - (story.last(ev.BipartitionStarted).p_a + 1 if story.stage == "Refine" else 0)
    too_few = (
        f"Filling every part{within_b(story)} takes {count(needed, 'placed neighbor')}, and it has {placed}."
    )
    if event.line.startswith("3") and is_last:
        split = story.last(ev.BipartitionStarted)
        return (
            f"This is z, and all {checked.delta} of its neighbors are placed. But X put {P_A} + 2 = "
            f"{split.p_a + 2} of them into A, one more than it takes to fill A. That leaves at most "
            f"{checked.delta} − {split.p_a + 2} = {split.p_b} for B, and {P_B} = {split.p_b} allows that: z "
            "fits."
        )
    if placed >= needed:
        return (
            f"It has {placed} placed neighbors, enough to fill every part. But they are not spread that way."
        )
    if story.last(ev.Ordered).kind == "post_order":
        return (
            "This is the root: it has no parent, but it is short of Δ neighbors. "
            if is_last
            else "Its parent is still uncolored, so there must be room. "
        ) + too_few
    return f"{too_few} So there must be room."


@narrate.register
def get_stuck(event: ev.Stuck, story: Narrator) -> None:
    story.stage = "Coloring"
    v, counts = event.vertex, dict(event.counts)
    story.picture.mark([v], ring="alert", note="stuck")
    story.picture.mark_edges(((v, w) for w in placed_neighbors(story, v)), WRONG)
    group_neighbors(story, v)
    why = (
        "Below the bound this can happen. It does not by itself show that there is no partition. For some "
        "p, such as three colors, deciding that is NP-complete."
    )
    if len(story.run.p) == 1:
        why = "With a single part, that settles it: the graph is not p₁-degenerate, and no partition exists."
    what = f"Stuck: {name(v)} has {tally(story, counts)}, so every part is full for it."
    story.add_step(
        event.line, what, why, current=v, legend=meters(story, counts).values(), rule="below_bound"
    )

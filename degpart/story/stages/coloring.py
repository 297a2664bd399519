"""The stages Coloring and Refine: each vertex in turn counts its neighbors in each part, and joins one.

Refine is the coloring that splits Algorithm 3's set B into several parts.
"""

from ...core import events as ev
from ...wording import count
from ..narrator import Narrator, narrate
from ..neighbor_counts import describe_counts, legend_with_counts
from ..placement import add_no_room_step, add_placement_step, highlight_before_placing
from ..questions import ask_for_a_part
from ..text import P_A, P_B, describe_bound, name
from ..why_questions import MANY_PARTS, Z_FITS, ask_why
from . import order, quasi_clique

MAX_VERTICES_WITH_A_COUNTING_STEP = 90
"""In a graph up to this size, a vertex gets one step to count its neighbors and another to join a part."""


@narrate.register
def place_without_a_test(event: ev.Preplaced, story: Narrator) -> None:
    if event.line in ("3.12", "3.13"):
        order.color_x(event, story)
    else:
        quasi_clique.color_h(event, story)


@narrate.register
def place(event: ev.Placed, story: Narrator) -> None:
    if story.stage != "Refine":
        story.stage = "Coloring"
    v = event.vertex
    part = story.parts_in_use[event.part]
    is_first = story.position[v] == 0
    is_last = _is_last(event, story)
    rule = _ask_before_placing(event, story)
    if len(story.G) <= MAX_VERTICES_WITH_A_COUNTING_STEP:
        _add_counting_step(event, story, rule)
        what = f"{name(v)} joins {part.name}."
        why = _why_this_part(event, story)
    else:
        what = f"{name(v)} has {describe_counts(story, dict(event.counts))}. It joins {part.name}."
        why = _why_some_part_has_room(event, story) if is_last else _why_this_part(event, story)
    if is_first and not is_last:
        why += " So it goes on: each vertex joins the first part that has room for it."
    add_placement_step(story, event, what, why, is_main=is_first or is_last, rule=rule)


def _is_in_algorithm_3(event: ev.Placed) -> bool:
    return event.line.startswith("3.")


def _counting_line(event: ev.Placed) -> str:
    """Return the line of pseudocode at which the vertex's neighbors are counted."""
    return "3.17" if _is_in_algorithm_3(event) else "1.4"


def _is_last(event: ev.Placed, story: Narrator) -> bool:
    return story.position[event.vertex] == len(story.position) - 1


def _ask_before_placing(event: ev.Placed, story: Narrator) -> str:
    """Add any question on this placement, and return the key of the rule that it uses, if there is one."""
    line = _counting_line(event)
    rule = ""
    if _is_in_algorithm_3(event) and _is_last(event, story):
        rule = "no_preparation"
        ask_why(Z_FITS, line, story)
    elif not _is_in_algorithm_3(event) and story.position[event.vertex] == 0:
        rule = "recounting"
        ask_why(MANY_PARTS, line, story)
    ask_for_a_part(event, line, story)
    return rule


def _add_counting_step(event: ev.Placed, story: Narrator, rule: str) -> None:
    v = event.vertex
    counts = dict(event.counts)
    is_first = story.position[v] == 0
    is_last = _is_last(event, story)
    opening = "Last comes" if is_last else "Next is"
    highlight_before_placing(story, v, event.part)
    story.add_step(
        f"{'First is' if is_first else opening} {name(v)}, with {describe_counts(story, counts)}.",
        _why_some_part_has_room(event, story),
        line=_counting_line(event),
        is_main=is_first or is_last,
        current=v,
        legend=legend_with_counts(story, counts, event.part),
        rule=rule,
    )


def _of_b(story: Narrator) -> str:
    return " of B" if story.stage == "Refine" else ""


def _why_this_part(event: ev.Placed, story: Narrator) -> str:
    part = story.parts_in_use[event.part]
    number = dict(event.counts).get(event.part, 0)
    first = next(iter(story.parts_in_use))
    v = name(event.vertex)
    if event.part == first:
        passed = ""
    elif len(story.parts_in_use) > 2:
        passed = f"Every earlier part{_of_b(story)} is full for {v}. "
    else:
        passed = f"{story.parts_in_use[first].name} is full for {v}. "
    return (
        f"{passed}In {part.name}, {v} has {count(number, 'neighbor')}, and {part.bound_name} = {part.bound} "
        f"allows that: {part.name} is still {describe_bound(part.bound)}."
    )


def _why_some_part_has_room(event: ev.Placed, story: Narrator) -> str:
    """Give the proof's reason, which is known before any part is looked at."""
    checked = story.last(ev.ComponentChecked)
    placed = sum(number for _, number in event.counts)
    if _is_in_algorithm_3(event) and _is_last(event, story):
        split = story.last(ev.BipartitionStarted)
        return (
            f"This is z, and all {checked.delta} of its neighbors are placed. But X put {P_A} + 2 = "
            f"{split.p_a + 2} of them into A, one more than is needed to fill A. That leaves at most "
            f"{checked.delta} − {split.p_a + 2} = {split.p_b} for B, and {P_B} = {split.p_b} allows that: z "
            "fits."
        )
    needed = checked.P
    if story.stage == "Refine":  # A is no longer among the parts
        needed -= story.last(ev.BipartitionStarted).p_a + 1
    if placed >= needed:
        return f"{placed} placed neighbors could fill every part, but these are not spread that way."
    too_few = (
        f"Filling every part{_of_b(story)} takes {count(needed, 'placed neighbor')}, and "
        f"{name(event.vertex)} has {placed}."
    )
    if story.last(ev.Ordered).kind != "post_order":
        return f"{too_few} So there must be room."
    if _is_last(event, story):
        return f"This is the root, which has no parent, but fewer than Δ neighbors. {too_few}"
    return f"The parent of {name(event.vertex)} is still uncolored, so there must be room. {too_few}"


@narrate.register
def get_stuck(event: ev.Stuck, story: Narrator) -> None:
    story.stage = "Coloring"
    counts = describe_counts(story, dict(event.counts))
    what = f"Stuck: {name(event.vertex)} has {counts}, so every part is full for it."
    why = (
        "Below the bound this can happen. It does not by itself show that there is no partition. For some "
        "p, such as three colors, deciding that is NP-complete."
    )
    if len(story.run.p) == 1:
        why = "With a single part, that settles it: the graph is not p₁-degenerate, and no partition exists."
    add_no_room_step(story, event, what, why, note="stuck", rule="below_bound")

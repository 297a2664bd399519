"""The stages Two parts and Ears: a block is built up from ears, and peeled until a part runs out."""

from collections.abc import Container, Sequence
from itertools import cycle, pairwise

from ...core.events import Vertices
from ...core.graph import Vertex
from ...picture.builder import STRONG
from ...picture.palette import part_name
from ...variable import events as ev
from ...wording import count, joined
from ..narrator import narrate
from ..text import name, names
from .blocks import draw_hard_block
from .narrator import BoundsNarrator
from .wording import KIND_IN_WORDS

MAX_EARS_SHOWN = 6
"""So many ears get a step of their own as the block is built up."""
MAX_MAIN_EARS = 3


@narrate.register
def choose_two_parts(event: ev.TwoPartsChosen, story: BoundsNarrator) -> None:
    story.stage = "Two parts"
    story.clear_but_for(story.block)
    a, in_b = part_name(event.a), joined(event.in_b, at_most=4, write=part_name)
    why = "No two neighbors differ in their open parts, so no vertex can be made loose at once."
    if len(event.in_b) == 1:
        what = f"Every vertex of H has dots in the same two parts, {a} and {in_b}."
    else:
        story.merged = event
        story.show_rooms(story.block)
        what = f"Every vertex of H has dots in the same parts. Keep {a}, and let one part B stand for {in_b}."
        why += " As in the paper’s Algorithm 5, B is split later."
        if event.differing:
            story.picture.mark(event.differing, ring="focus")
            why += f" The ringed vertices differ in {a}, so the merging does not make H hard."
    story.add_step(what, why, line=event.line)


def _highlight(story: BoundsNarrator, ear: Vertices, rest: Container[Vertex], note: str) -> list[Vertex]:
    """Highlight an ear with its edges to the rest, and return its neighbors there."""
    attaching = [(v, w) for v in ear for w in story.G[v] if w in rest]
    neighbors = [w for _, w in attaching]
    story.picture.mark(ear, ring="focus", note=note)
    story.picture.mark_edges([*pairwise(ear), *attaching], STRONG)
    story.show_on_a_ring([neighbors[0], *ear, *neighbors[1:]])
    return neighbors


def _describe(ear: Vertices) -> str:
    return (
        f"the vertex {name(ear[0])}" if len(ear) == 1 else f"the path from {name(ear[0])} to {name(ear[-1])}"
    )


@narrate.register
def build_the_block_from_ears(event: ev.EarsFound, story: BoundsNarrator) -> None:
    story.ears_peeled = 0
    if not isinstance(story.events[story.event_index + 1], ev.EarChosen):  # H is a clique or a cycle
        return
    story.stage = "Ears"
    edge, *ears = event.ears
    built = dict.fromkeys(edge)
    for number, ear in enumerate(ears[:MAX_EARS_SHOWN], 1):
        _highlight(story, ear, built, f"ear {number}")
        built |= dict.fromkeys(ear)
        story.picture.dim([v for v in story.block if v not in built])
        opening = f"Build H up from the edge between {names(edge)}. " if number == 1 else ""
        story.add_step(
            f"{opening}Ear {number} of {len(ears):,} is {_describe(ear)}.",
            "An ear is a vertex with two or more neighbors in what has been built, or else a path without "
            "chords that is attached at both ends. So what has been built is always 2-connected.",
            line=event.line,
            is_main=number in (1, 2, len(ears)),
        )
    if len(ears) > MAX_EARS_SHOWN:
        _highlight(story, ears[-1], story.block.keys() - ears[-1], "the last ear")
        story.add_step(
            f"So it goes on until all of H is built. The last ear, number {len(ears):,}, is "
            f"{_describe(ears[-1])}.",
            "Now the ears are peeled off again, the last one first. Each is placed as it goes, and takes "
            "dots from the rest.",
            line=event.line,
        )


@narrate.register
def peel_an_ear(event: ev.EarChosen, story: BoundsNarrator) -> None:
    ear = event.ear
    if event.avoided:
        _try_the_other_way(event, event.avoided, story)
    story.place_the_next(len(ear))
    in_the_rest = {w for v in ear for w in story.unplaced(story.G[v]) if w in story.block}
    neighbors = _highlight(story, ear, in_the_rest, "the ear")
    story.ears_peeled += 1
    is_last = not isinstance(story.events[story.event_index + len(ear) + 1], ev.EarChosen)
    opening = (
        "So do it the other way"
        if event.avoided
        else f"Peel the {'next' if story.ears_peeled > 1 else 'last'} ear"
    )
    story.add_step(
        f"{opening}: {_describe(ear)} {_joins(ear, event.parts)}. That takes a dot each from "
        f"{names(neighbors, 4)}.",
        "The rest is what had been built before this ear, so it is still 2-connected. It is still tight, and "
        "it is not hard.",
        line=event.line,
        is_main=is_last or story.ears_peeled <= MAX_MAIN_EARS,
    )


def _joins(ear: Vertices, parts: Sequence[int]) -> str:
    first, second = map(part_name, parts)
    return f"joins {first}" if len(ear) == 1 else f"joins {first} and {second} in turn"


def _try_the_other_way(event: ev.EarChosen, kind: ev.HardKind, story: BoundsNarrator) -> None:
    ear, parts = event.ear, event.parts[::-1]
    for v, part in zip(ear, cycle(parts)):
        story.place(v, part)
    story.picture.mark(ear, ring="alert", note="only tried")
    rest = story.unplaced(story.block)
    story.show_on_a_ring([*ear, *rest])
    draw_hard_block(story.picture, rest, kind)
    story.add_step(
        f"Try to peel an ear: if {_describe(ear)} {_joins(ear, parts)}, the rest is hard.",
        f"It would be {KIND_IN_WORDS[kind]}. The other way leaves other dots at the ear’s neighbors, and the "
        "two ways are never both hard.",
        line=event.line,
    )
    story.take_back(ear)


@narrate.register
def see_a_part_run_out(event: ev.RanOut, story: BoundsNarrator) -> None:
    v, *others = event.vertices
    (lost,) = set(story.last(ev.EarChosen).parts) - story.room(v).keys()
    also = (
        f" {names(others, 3)} {'has' if len(others) == 1 else 'have'} run out of a part too."
        if others
        else ""
    )
    story.picture.mark(event.vertices, ring="alert", note="has run out of a part")
    story.add_step(
        f"{name(v)} has run out of {part_name(lost)}.{also}",
        "This is what the peeling was for. The rest is not hard, so it still has dots in both parts. Then "
        "some vertex in it must have a dot in a part where a neighbor has none.",
        line=event.line,
    )


@narrate.register
def finish_with_a_clique(event: ev.CliqueLeft, story: BoundsNarrator) -> None:
    story.picture.mark(event.kept, ring="focus", note="kept to the end")
    story.show_on_a_ring(event.vertices)
    story.show_ordering([join.vertex for join in story.next_joins(len(event.vertices))])
    story.add_step(
        f"A clique of {count(len(event.vertices), 'vertex')} is left. Keep {names(event.kept)} to the end.",
        "It is not hard, so two of its vertices have different room. The others are neighbors of both, so "
        "they either take the same dots from both, or make one of them loose.",
        line=event.line,
    )


@narrate.register
def finish_with_a_cycle(event: ev.CycleLeft, story: BoundsNarrator) -> None:
    story.place_the_next(len(event.order))
    story.show_on_a_ring(event.order)
    story.picture.mark_edges(pairwise((*event.order, event.order[0])), STRONG)
    story.add_step(
        f"A cycle of {count(len(event.order), 'vertex')} is left. The two parts alternate along it.",
        "Each of its vertices had one dot in either part. It is not hard, so its length is even.",
        line=event.line,
    )

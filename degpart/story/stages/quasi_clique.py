"""Quasi-clique: color the rest of the graph, then H by a fixed rule."""

from ...core import events as ev
from ...graphs.wording import count
from ...picture.layouts.ring import on_a_ring
from ...picture.marks.regions import NonEdge, Region
from ...picture.typography import sub
from ..narrator import Narrator, tell
from ..text import name, names


def inside_of_h(story: Narrator) -> list[object]:
    chosen = story.last(ev.EndBlockChosen)
    return [u for u in story.last(ev.BlocksFound).blocks[chosen.block] if u != chosen.v]


def look_at_h(story: Narrator) -> None:
    """A close-up with v between its two neighbors, as in the paper's Figure 1."""
    v, inside = story.last(ev.EndBlockChosen).v, inside_of_h(story)
    first, second = (u for u in inside if u in story.G[v])
    ring = [v, first, *(u for u in inside if u not in (first, second)), second]
    story.board.look_closer(lambda named: on_a_ring(story.graph, ring, [v, first, second, *named]))


def set_h_aside(story: Narrator) -> None:
    story.board.wipe()
    look_at_h(story)
    story.board.dim(inside_of_h(story), keep=True)
    story.board.mark([story.last(ev.EndBlockChosen).v], tag="v", ring="focus")
    story.say(
        "3.6",
        "Set H aside, all but v, and color the rest first.",
        "There v has lost two neighbors. So the rest is not regular, and Algorithm 2 can do it.",
    )


@tell.register
def return_to_h(event: ev.QuasiCliqueSplit, story: Narrator) -> None:
    story.stage = "Quasi-clique"
    v, board = story.last(ev.EndBlockChosen).v, story.board
    board.wipe()
    story.follow(())
    board.mark([v], keep=True, tag="v")
    board.add(Region([v, *inside_of_h(story)], "H", lit=False), keep=True)
    board.add(NonEdge(*event.pair), keep=True)
    look_at_h(story)
    board.mark(event.pair, ring="focus")
    story.let("Y", story.slots[event.Y].name)
    story.let("Y′", story.slots[event.other].name)
    story.say(
        event.line,
        f"Back to H. Its cut vertex v = {name(v)} ended up in Y = {story.slots[event.Y].name}.",
        "Without v, H is a clique less one edge (dashed), the one between v’s neighbors "
        f"{names(event.pair)}.",
    )


def color_h(event: ev.Preplaced, story: Narrator) -> None:
    slot, number = story.slots[event.part], len(event.vertices)
    for v in event.vertices:
        story.board.color(v, slot.paint)
    story.board.mark(event.vertices, ring="focus")
    if event.line == "3.8":
        what = (
            f"Y′ = {slot.name} takes v’s two neighbors and {sub('p', 'Y′')} = {slot.limit} more: "
            f"{names(event.vertices)}."
        )
        why = (
            "The two come last, and are not adjacent, so each has just "
            f"{count(slot.limit, 'earlier neighbor')} there. Their edges to v run between parts, and do no "
            "harm."
        )
    else:
        what = f"Y = {slot.name} takes the remaining {sub('p', 'Y')} + 1 = {number}: {names(event.vertices)}."
        why = (
            f"A clique on {count(number, 'vertex')} is {slot.limit}-degenerate, and "
            "none of it is adjacent to v."
        )
    story.say(event.line, what, why)

"""The stage Blocks: hard end-blocks are peeled off, until one is not hard or none is left."""

from collections.abc import Sequence

from ...core.graph import Vertex
from ...picture.builder import PictureBuilder
from ...picture.marks.regions import Region
from ...picture.styles import EdgeStyle
from ...variable import events as ev
from ...variable.hard_blocks import hard_kind
from ...variable.partition import KIND_NAMES
from ...wording import count
from ..narrator import narrate
from ..neighbor_counts import show_neighbors
from ..text import name, names
from .narrator import BoundsNarrator
from .wording import KIND_IN_WORDS, by_part

MARGIN = 1.6
"""How far a block's tint reaches, in radii: beyond the dots."""
MAX_MAIN_BLOCKS = 4
"""Of so many hard blocks, the steps count among the main ideas."""
_WHY_THE_SHARE: dict[ev.HardKind, str] = {
    "complete": "Its other vertices need every dot of their common share, so they take just that from {x}.",
    "odd_cycle": "Its other vertices must alternate, so the two next to {x} take one dot of each part.",
    "one_part": "Its other vertices have no choice, so each neighbor of {x} among them takes a dot there.",
}


def color_of(kind: ev.HardKind) -> str:
    return kind.replace("_", "-")


def _margin(block: Sequence[Vertex]) -> float:
    return 0.55 if len(block) == 2 else MARGIN  # a bridge gets a thin band


def draw_hard_block(
    picture: PictureBuilder, block: Sequence[Vertex], kind: ev.HardKind, is_labeled: bool = True
) -> None:
    """Tint a block and its edges in the color of its kind, for one frame."""
    inside, color = set(block), color_of(kind)
    label = KIND_NAMES[kind] if is_labeled and len(block) > 2 else ""
    picture.add(Region(block, label, margin=_margin(block), color=color))
    picture.mark_edges(((u, w) for u in block[1:] for w in picture.G[u] if w in inside), EdgeStyle(color, 3))


@narrate.register
def show_the_blocks(event: ev.BlocksListed, story: BoundsNarrator) -> None:
    story.stage = "Blocks"
    story.picture.set_close_up(None)
    story.hard_blocks = 0
    if len(event.blocks) == 1:
        return
    for block in sorted(event.blocks, key=len, reverse=True):
        story.picture.add(Region(block, highlighted=False, margin=_margin(block)))
    story.add_step(
        f"There are {len(event.blocks):,} blocks. Take them from the outside in, always an end-block.",
        "An end-block meets the rest in one cut vertex. If it is hard, it takes a fixed share of that "
        "vertex’s room however it is placed, so there is nothing to choose.",
        line=event.line,
    )


@narrate.register
def peel_a_hard_block(event: ev.HardBlockFound, story: BoundsNarrator) -> None:
    story.stage = "Blocks"
    (x, share), *others = event.shares
    if not others:  # a vertex to which all parts are closed
        return
    block = [v for v, _ in event.shares]
    is_last = len(story.last(ev.BlocksListed).blocks) == story.hard_blocks + 1
    is_main = is_last or story.hard_blocks < MAX_MAIN_BLOCKS
    story.hard_blocks += 1

    def show(what: str, why: str, line: str) -> None:
        draw_hard_block(story.picture, block, event.kind)
        story.picture.mark([x], ring="focus", note="the last vertex" if is_last else "cut vertex")
        story.show_on_a_ring(block)
        story.add_step(what, why, line=line, is_main=is_main)

    show(
        f"The {'block' if is_last else 'end-block'} of {names(block)} is hard.",
        f"It is {KIND_IN_WORDS[event.kind]}. The share of {name(x)} is {by_part(dict(share))}, and each "
        "other vertex’s share is all its room.",
        event.line,
    )
    story.place_the_next(len(others))
    show(
        f"Place all of it but {name(x)}, which loses exactly its share: {by_part(dict(share))}.",
        _WHY_THE_SHARE[event.kind].format(x=name(x)) + ("" if is_last else f" So {name(x)} stays tight."),
        "own_peel",
    )


@narrate.register
def run_out_of_blocks(event: ev.AllBlocksHard, story: BoundsNarrator) -> None:
    (v,) = story.unplaced(event.vertices)
    story.picture.mark([v], ring="alert", note="shut out")
    show_neighbors(story, v)
    if len(event.vertices) == 1:
        what, why = f"Every part is closed to {name(v)}.", "So it has nowhere to go, whatever the others do."
    else:
        what = f"Every block was hard, and {name(v)} has no dot left."
        why = "No other choice would have helped: each block takes its share, however it is placed."
    story.add_step(what, why, line=event.line)


@narrate.register
def show_the_block_that_is_not_hard(event: ev.BlockNotHard, story: BoundsNarrator) -> None:
    story.block = dict.fromkeys(event.vertices)
    story.picture.add(Region(event.vertices, "H", margin=MARGIN), keep=True)
    story.picture.set_close_up(None)
    is_all = len(story.last(ev.BlocksListed).blocks) == 1
    subject = (
        "H is this whole block. It"
        if is_all
        else f"The end-block H, with {count(len(event.vertices), 'vertex')},"
    )
    story.add_step(
        f"{subject} is not hard. So a partition exists here.",
        f"{_why_not_hard(event.vertices, story)} The plan is to make one of its vertices loose.",
        line=event.line,
    )


def _why_not_hard(block: Sequence[Vertex], story: BoundsNarrator) -> str:
    x, *others = block
    if hard_kind([story.room(u) for u in others], len(block)):
        return f"Its other vertices have the dots of a hard block, but {name(x)} lacks some for its share."
    return (
        "A hard block is a complete graph or an odd cycle whose vertices all have the same dots, or one in "
        "which all dots have one color."
    )


@narrate.register
def look_at_the_cut_vertex(event: ev.CutVertexChecked, story: BoundsNarrator) -> None:
    if not isinstance(story.previous_event, ev.Joined):  # nothing was left outside H
        return
    x = event.vertex
    story.show_ordering(())
    story.picture.mark([x], ring="good" if event.is_loose else "focus", note="cut vertex")
    show_neighbors(story, x)
    inside = count(sum(w in story.block for w in story.G[x]), "neighbor")
    facts = f"room {sum(story.room(x).values())} for {inside} in H"
    if event.is_loose:
        what = f"Now the cut vertex {name(x)} is loose: it has {facts}."
        why = "A neighbor outside H has joined a part in which it had no dot to lose. So it can come last."
    else:
        what = f"The cut vertex {name(x)} is still tight: it has {facts}."
        why = "So all of H is tight, and H is still not hard."
    story.add_step(what, why, line=event.line)

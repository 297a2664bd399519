"""End-block: the blocks, the choice of H and v, and the test for the quasi-clique."""

from ...core import events as ev
from ..narrator import Narrator, tell
from ..questions import ask_for_an_end_block
from ..text import count, name, names
from .quasi_clique import set_h_aside

MOST_LABELED_BLOCKS = 12


def draw_blocks(event: ev.BlocksFound, story: Narrator, labels: dict[int, str], lit: set[int]) -> None:
    for i in sorted(range(len(event.blocks)), key=lambda i: -len(event.blocks[i])):
        label = labels.get(i, "") if len(event.blocks) <= MOST_LABELED_BLOCKS else ""
        bridge = len(event.blocks[i]) == 2
        story.board.region(event.blocks[i], label, lit=i in lit, margin=0.55 if bridge else 1.4)


@tell.register
def show_the_blocks(event: ev.BlocksFound, story: Narrator) -> None:
    story.stage = "End-block"
    if not event.cut_vertices:
        draw_blocks(event, story, {}, set())
        story.say(
            event.line,
            "No single vertex holds this graph together: it is one block.",
            "We will take some vertices out and need the rest to stay connected. That is easiest to arrange "
            "inside a block, a piece that survives the loss of any one vertex.",
        )
        return
    story.board.mark(event.cut_vertices, keep=True, shape="diamond", note="cut vertex")
    draw_blocks(event, story, {}, set())
    story.say(
        event.line,
        f"The graph falls into {len(event.blocks)} blocks, which meet at "
        f"{'the cut vertex' if len(event.cut_vertices) == 1 else 'the cut vertices'} "
        f"{names(event.cut_vertices)} (◇).",
        "Removing a cut vertex disconnects the graph; a block is a piece with no cut vertex of its own, "
        "taken as large as possible. We will take some vertices out, and need the rest to stay connected.",
    )
    if not story.asked_in_this_stage():
        draw_blocks(event, story, {}, set())
        ask_for_an_end_block(event, story)
    draw_blocks(event, story, dict.fromkeys(event.end_blocks, "end-block"), set(event.end_blocks))
    story.say(
        event.line,
        f"{len(event.end_blocks)} of the blocks are end-blocks: each holds just one cut vertex.",
        "Blocks hang together like a tree, and end-blocks are its leaves. The other blocks need nothing of "
        "one but its cut vertex.",
    )


@tell.register
def choose_h_and_v(event: ev.EndBlockChosen, story: Narrator) -> None:
    found, v = story.last(ev.BlocksFound), event.v
    H = found.blocks[event.block]
    inside = set(H)
    story.board.dim([u for u in story.last(ev.ComponentChecked).vertices if u not in inside], keep=True)
    story.board.region(H, "H", lit=True, keep=True, margin=1.4)
    story.board.mark([v], keep=True, tag="v")
    story.board.mark([v], ring="focus")
    story.let("v", name(v))
    if found.cut_vertices:
        what = (
            f"Work inside the end-block H, with {count(len(H), 'vertex')}. Its cut vertex is v = {name(v)}."
        )
        why = (
            "All the rest hangs on v alone. As long as v stays, whatever keeps H connected keeps G connected."
        )
    else:
        what = f"H is this whole block, and any vertex can serve as v. Take v = {name(v)}."
        why = "v is only a starting point: we will search for a suitable place as far from it as possible."
    story.say(event.line, what, why)


@tell.register
def test_for_the_quasi_clique(event: ev.QuasiCliqueTested, story: Narrator) -> None:
    delta = story.last(ev.ComponentChecked).delta
    facts = f"it has {event.size} vertices, and v has degree {event.degree_of_v} in it"
    shape = f"The quasi-clique is a clique on Δ + 1 = {delta + 1} vertices with one edge subdivided by v"
    if event.is_quasi_clique:
        what = f"H is the quasi-clique: {facts}."
        why = (
            f"{shape}. It is the one end-block that the general method cannot handle, "
            "so it gets its own rule."
        )
    else:
        what = f"H is not the quasi-clique: {facts}."
        why = (
            f"{shape}: {delta + 2} vertices, and degree 2 at v. In any other end-block, "
            "Algorithm 4 finds what we need."
        )
    story.say(event.line, what, why, main=event.is_quasi_clique)
    if event.is_quasi_clique:
        set_h_aside(story)

"""The stage Quasi-clique: the rest of the graph is colored first, and then the end-block H by a fixed rule.

The quasi-clique is a clique on Δ + 1 vertices with one edge subdivided by the cut vertex v.
"""

from ...core import events as ev
from ...core.graph import Vertex
from ...picture.layouts.ring import ring_layout
from ...picture.marks.regions import NonEdge, Region
from ...picture.typography import subscript
from ...wording import count
from ..narrator import Narrator, narrate
from ..text import name, names


def inside_of_h(story: Narrator) -> list[Vertex]:
    """Return the vertices of H other than v."""
    chosen = story.last(ev.EndBlockChosen)
    return [u for u in story.last(ev.BlocksFound).blocks[chosen.block] if u != chosen.v]


def show_h_close_up(story: Narrator) -> None:
    """Set a close-up of H on a ring, with v between its two neighbors, as in the paper's Figure 1."""
    v = story.last(ev.EndBlockChosen).v
    inside = inside_of_h(story)
    first, second = (u for u in inside if u in story.G[v])
    ring = [v, first, *(u for u in inside if u not in (first, second)), second]
    story.picture.set_close_up(lambda named: ring_layout(story.graph, ring, [v, first, second, *named]))


def set_h_aside(story: Narrator) -> None:
    story.picture.clear()
    show_h_close_up(story)
    story.picture.dim(inside_of_h(story), keep=True)
    story.picture.mark([story.last(ev.EndBlockChosen).v], tag="v", ring="focus")
    story.add_step(
        "Set H aside, all but v, and color the rest first.",
        "In the rest, v has lost two neighbors. So the rest is not regular, and Algorithm 2 can color it.",
        line="3.6",
    )


@narrate.register
def return_to_h(event: ev.QuasiCliqueSplit, story: Narrator) -> None:
    story.stage = "Quasi-clique"
    v = story.last(ev.EndBlockChosen).v
    picture = story.picture
    picture.clear()
    story.show_ordering(())
    picture.mark([v], keep=True, tag="v")
    picture.add(Region([v, *inside_of_h(story)], "H", highlighted=False), keep=True)
    picture.add(NonEdge(*event.pair), keep=True)
    show_h_close_up(story)
    picture.mark(event.pair, ring="focus")
    story.set_variable("Y", story.parts_in_use[event.Y].name)
    story.set_variable("Y′", story.parts_in_use[event.other].name)
    story.add_step(
        f"Back to H. Its cut vertex v = {name(v)} ended up in Y = {story.parts_in_use[event.Y].name}. The "
        f"other part is Y′ = {story.parts_in_use[event.other].name}.",
        "Without v, H is a clique less one edge (dashed), the one between v’s neighbors "
        f"{names(event.pair)}.",
        line=event.line,
    )


def color_h(event: ev.Preplaced, story: Narrator) -> None:
    """Add the step in which the part without v (line 3.8) or with v (line 3.9) takes its share of H."""
    part = story.parts_in_use[event.part]
    number = len(event.vertices)
    for v in event.vertices:
        story.picture.color(v, part.color_index)
    story.picture.mark(event.vertices, ring="focus")
    if event.line == "3.8":
        what = (
            f"Y′ = {part.name} takes v’s two neighbors and {subscript('p', 'Y′')} = {part.bound} more: "
            f"{names(event.vertices)}."
        )
        why = (
            "v’s two neighbors come last, and are not adjacent, so each has just "
            f"{count(part.bound, 'earlier neighbor')} in Y′. Their edges to v run between parts, and do no "
            "harm."
        )
    else:
        share = f"{subscript('p', 'Y')} + 1 = {number}"
        what = f"Y = {part.name} takes the remaining {share}: {names(event.vertices)}."
        why = (
            f"A clique on {count(number, 'vertex')} is {part.bound}-degenerate, and "
            "this one has no edge to v."
        )
    story.add_step(what, why, line=event.line)

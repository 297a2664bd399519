"""The steps in which single vertices are placed, and those that announce their order."""

from ...core.graph import Vertex
from ...picture.builder import STRONG, WRONG
from ...picture.palette import part_name
from ...variable import events as ev
from ...wording import count
from ..narrator import narrate
from ..neighbor_counts import show_neighbors
from ..stages.order import TO_PARENT
from ..text import name, names
from .narrator import BoundsNarrator

_PLACED_TOGETHER = ("own_peel", "own_ear", "own_cycle")
"""The lines whose vertices get one step for all, from the event that announces them."""


@narrate.register
def show_the_order(event: ev.OrderedTowards, story: BoundsNarrator) -> None:
    root, ends_at_the_root = event.root, event.line != "own_outside"
    if ends_at_the_root:
        story.stage = "Placing"
        story.clear_but_for({root, *event.order})
    position = {v: at for at, v in enumerate((*event.order, root))}
    story.nearer = {v: max(story.G[v], key=lambda w: position.get(w, -1)) for v in event.order}
    story.picture.mark_edges(story.nearer.items(), TO_PARENT, keep=True)
    story.picture.mark([root], ring="focus", note="all arrows lead here")
    story.show_ordering(list(position) if ends_at_the_root else event.order)
    show_neighbors(story, root)
    subject = "the others" if ends_at_the_root else "what lies outside H"
    story.add_step(
        f"Place {subject} towards {name(root)}, the farthest first.",
        "Each arrow leads to a neighbor that comes later. A vertex never has less room than unplaced "
        "neighbors, so with that neighbor still unplaced, it has a dot left at its turn.",
        line=event.line,
    )


@narrate.register
def place(event: ev.Joined, story: BoundsNarrator) -> None:
    if event.line in _PLACED_TOGETHER:
        return
    v, part = event.vertex, part_name(event.part)
    why = _why_it_has_room(event, story)
    if v in story.nearer:
        story.picture.mark_edges([(v, story.nearer.pop(v))], None, keep=True)
    losers = story.place(v, event.part)
    story.picture.mark([v], ring="focus", note="current vertex")
    story.picture.mark_edges(((v, w) for w in losers), STRONG)
    show_neighbors(story, v, list(dict.fromkeys([*losers, *story.G[v]])))
    loss = f" That takes a dot in {part} from {names(losers, 4)}." if losers else ""
    is_main = story.position.get(v, 0) in (0, len(story.position) - 1) or event.line == "own_differ"
    story.add_step(f"{name(v)} joins {part}.{loss}", why, line=event.line, current=v, is_main=is_main)


def _why_it_has_room(event: ev.Joined, story: BoundsNarrator) -> str:
    v = name(event.vertex)
    if event.line == "own_differ":
        w = name(story.last(ev.DifferenceFound).w)
        return f"{w} has lost a neighbor and no dot. So {w} is loose now, and can come last."
    if event.line == "own_split":
        return f"{v} had room in B when it joined, and B’s room was that of all these parts together."
    if event.line == "own_greedy":
        dots = count(sum(story.room(event.vertex).values()), "dot")
        return f"{v} had {dots} left, and no vertex of this attempt had fewer."
    if event.line == "own_back":
        return (
            f"The placed neighbors of {v} are those that it had when it was set aside: fewer than its room."
        )
    if event.line == "own_clique":
        return _why_in_a_clique(event.vertex, story)
    if event.vertex in story.nearer:
        w = name(story.nearer[event.vertex])
        return f"{v} was sure to have a dot left, since its neighbor {w} is unplaced."
    return f"{v} was loose, so it had a dot left although it came last here."


def _why_in_a_clique(v: Vertex, story: BoundsNarrator) -> str:
    kept = story.last(ev.CliqueLeft).kept
    if v not in kept:
        return f"{name(v)} was sure to have a dot left, since {names(kept)} are unplaced."
    if len(story.unplaced(kept)) == 2:
        return (
            "The other of the two is loose, or has its only dot in another part. Either way it keeps a dot."
        )
    return f"{name(v)} had kept a dot, because the two had different room."


@narrate.register
def point_out_the_difference(event: ev.DifferenceFound, story: BoundsNarrator) -> None:
    story.stage = "Difference"
    story.show_ordering(())
    u, w, part = event.u, event.w, part_name(event.part)
    story.picture.mark([u, w], ring="focus")
    story.picture.mark_edges([(u, w)], STRONG)
    show_neighbors(story, u, list(dict.fromkeys([w, *story.G[u]])))
    story.add_step(
        f"{name(u)} has a dot in {part}, and its neighbor {name(w)} has none.",
        f"So if {name(u)} joins {part}, its neighbor {name(w)} loses no dot. The other unplaced vertices "
        "of H stay connected, since a block has no cut vertex of its own.",
        line=event.line,
    )


@narrate.register
def begin_to_split(event: ev.SplitBegun, story: BoundsNarrator) -> None:
    story.merged = None
    story.show_rooms(story.block)
    if not event.order:
        return
    story.stage = "Refine"
    story.show_ordering(event.order)
    story.picture.set_close_up(None)
    story.picture.mark(event.order, ring="focus", note="in B")
    story.add_step(
        f"B stands for several parts again. Its {count(len(event.order), 'vertex')} must now choose: "
        f"{names(event.order)}.",
        "They do so in the order in which they joined B. Each had room in B then, so it has room in one of "
        "these parts.",
        line=event.line,
    )


@narrate.register
def begin_the_greedy_pass(event: ev.GreedyBegun, story: BoundsNarrator) -> None:
    story.stage = "Greedy"
    story.start_over()
    story.picture.dim(story.last(ev.SetAside).vertices, keep=True)
    story.show_ordering([joined.vertex for joined in story.upcoming(ev.Joined) if joined.line == event.line])
    story.add_step(
        f"For the {count(len(event.vertices), 'vertex')} left, always place one with the least room.",
        "Some of them are short, so this is only an attempt. A vertex with a single dot has no choice, and "
        "goes first.",
        line=event.line,
    )


@narrate.register
def get_stuck(event: ev.NoRoomLeft, story: BoundsNarrator) -> None:
    v = event.vertex
    story.picture.mark([v], ring="alert", note="stuck")
    story.picture.mark_edges(((v, w) for w in story.G[v] if w in story.picture.part), WRONG)
    show_neighbors(story, v)
    story.add_step(
        f"Stuck: the neighbors of {name(v)} have taken all its dots.",
        "That can happen where some vertex is short, and it proves nothing by itself: other choices might "
        "have worked.",
        line=event.line,
    )


@narrate.register
def begin_to_put_back(event: ev.PuttingBack, story: BoundsNarrator) -> None:
    story.stage = "Putting back"
    story.start_over()
    story.show_ordering(event.order)


@narrate.register
def move(event: ev.Relieved, story: BoundsNarrator) -> None:
    is_first = story.stage != "Degree"
    story.stage = "Degree"
    story.start_over()
    v = event.vertex
    before = [w for w in story.G[v] if story.picture.part[w] == event.source]
    story.place(v, event.part)
    story.picture.mark([v], ring="focus", note="current vertex")
    story.picture.mark_edges(((v, w) for w in before), STRONG)
    show_neighbors(story, v)
    story.add_step(
        f"{name(v)} had {count(len(before), 'neighbor')} in {part_name(event.source)}, where its bound is "
        f"{story.run.bounds_at(v)[event.source]}. It moves to {part_name(event.part)}.",
        "The degree bound allows a vertex its bound plus 1. It has no more neighbors than room, so with "
        "too many in one part, it has room in another.",
        line=event.line,
        is_main=is_first,
    )

"""The stage Order: X is colored first, a spanning tree is grown, and the vertices are put in order."""

from collections import defaultdict
from functools import partial

from ...core import events as ev
from ...core.graph import Vertex
from ...picture.builder import FADED, STRONG
from ...picture.layout import CLOSE_UP_WIDTH, Layout
from ...picture.layouts.orderings import OrderingRow, excerpt_row, ordering_layout, row_length
from ...picture.layouts.ring import ring_layout
from ...picture.layouts.trees import Node, max_leaves, omitted_children, tree_layout, truncate_tree
from ...picture.marks.regions import Enclosure, NonEdge
from ...wording import count
from ..narrator import Narrator, narrate
from ..neighbor_counts import show_neighbors
from ..questions import ask_for_a_root
from ..text import P_A, P_B, name, names
from ..why_questions import NON_EDGE, PARENT, ask_why
from .close_ups import show_around_z

TO_PARENT = STRONG._replace(arrow=1, width=3)
PEELING_TAGS = ("1st", "2nd", "3rd")


def color_x(event: ev.Preplaced, story: Narrator) -> None:
    """Add the step in which A (line 3.12) or B (line 3.13) takes its share of X."""
    special = story.last(ev.SpecialNeighborhood)
    part = story.parts_in_use[event.part]
    picture = story.picture
    if event.line == "3.12":
        story.stage = "Order"
        for variable in ("ℓ", "k", "v", "a)", "b)", "c)"):
            del story.variables[variable]
        picture.clear(picture.default_layout)
        picture.mark([special.z], keep=True, tag="z")
        picture.add(Enclosure(special.X, "X"), keep=True)
        picture.add(NonEdge(*special.non_edge))
        show_around_z(story, special)
        if ask_why(NON_EDGE, event.line, story):
            picture.add(NonEdge(*special.non_edge))
        what = (
            f"Back in G, color X first. A takes {P_A} + 2 = {len(event.vertices)} vertices of X: "
            f"{names(event.vertices)}."
        )
        why = (
            f"The non-adjacent pair goes in last, so each vertex finds at most {P_A} = "
            f"{count(part.bound, 'neighbor')} in A. X is large enough for this, since it has {P_A} + {P_B} + "
            f"1 vertices, and {P_B} ≥ 1."
        )
    elif event.vertices:
        what = f"B takes the other {P_B} − 1 = {len(event.vertices)} of X: {names(event.vertices)}."
        why = f"So few vertices cannot exceed B’s bound of {count(part.bound, 'earlier neighbor')}."
    else:
        what = "B gets nothing of X."
        why = f"B’s share is {P_B} − 1 = 0: all of X is in A already."
    for v in event.vertices:
        picture.color(v, part.color_index)
    story.add_step(
        what,
        why,
        line=event.line,
        is_main=bool(event.vertices),
        rule="clique_x" if event.line == "3.12" else "",
    )


@narrate.register
def choose_the_root(event: ev.RootChosen, story: Narrator) -> None:
    story.stage = "Order"
    delta = story.last(ev.ComponentChecked).delta
    v = event.root
    ask_for_a_root(event, story)
    story.picture.mark([v], keep=True, tag="v")
    story.picture.mark([v], ring="focus")
    story.set_variable("v", name(v))
    show_neighbors(story, v, [w for w in story.G[v] if not story.picture.style_of(w).dim])
    story.add_step(
        f"v = {name(v)} has only {count(event.degree, 'neighbor')} here, fewer than Δ = "
        f"{delta}. It will be placed last.",
        f"Shutting a vertex out takes {count(delta, 'placed neighbor')}. So v can wait until the very end.",
        line=event.line,
    )


@narrate.register
def show_the_tree(event: ev.TreeGrown, story: Narrator) -> None:
    story.picture.mark_edges(story.G.edges([child for child, _ in event.parents]), FADED)
    story.picture.mark_edges(event.parents, TO_PARENT)
    story.picture.mark([event.root], ring="focus")
    for child, parent in event.parents:
        story.picture.mark([child], note="in the tree" if parent != event.root else "child of the root")
    story.picture.set_close_up(top_of_the_tree(event, story))
    if event.line == "3.14":
        what = f"Grow a spanning tree of G − X from z = {name(event.root)}. Each arrow points to a parent."
        why = (
            "The tree reaches every uncolored vertex, because G − X is connected: that is "
            "what condition c) is for."
        )
    else:
        what = f"Grow a spanning tree from the root {name(event.root)}. Each arrow points to a parent."
        why = "The graph is connected, so every vertex but the root has a parent."
    story.add_step(what, why, line=event.line, rule="disconnecting_x" if event.line == "3.14" else "")


def top_of_the_tree(event: ev.TreeGrown, story: Narrator) -> Layout:
    children: dict[Vertex, list[Vertex]] = defaultdict(list)
    for child, parent in event.parents:
        children[parent].append(child)
    top = truncate_tree(
        children, [event.root], leaves=min(4, max_leaves(story.graph, CLOSE_UP_WIDTH)), levels=5
    )
    texts: dict[Node, str] = {
        omitted: f"{len(omitted.descendants):,}\nmore" for omitted in omitted_children(top)
    }
    return tree_layout(story.graph, top, "The top of the tree" if texts else "The tree", texts)


@narrate.register
def show_the_order(event: ev.Ordered, story: Narrator) -> None:
    story.stage = "Refine" if event.kind == "joined_b" else "Order"
    story.show_ordering(event.order)
    if event.kind == "post_order":
        show_the_post_order(event, story)
    elif event.kind == "joined_b":
        start_refining(event, story)
    elif event.kind == "degeneracy":
        show_the_peeling(event, story)
    elif event.kind == "cycle":
        story.add_step(
            "Go around the cycle.",
            "The length is even, so the last vertex finds both its neighbors in one part.",
            line=event.line,
        )
    else:
        story.add_step(
            "Take the vertices as they come.",
            "With P > Δ the order does not matter.",
            line=event.line,
            is_main=False,
        )


def show_the_peeling(event: ev.Ordered, story: Narrator) -> None:
    """Show a degeneracy ordering being made: a few vertices are peeled off, and the next is ringed."""
    picture = story.picture
    P = story.last(ev.ComponentChecked).P
    peeled = event.order[1:][::-1]  # the last vertex to go has no neighbor left to show
    *gone, v = peeled[: len(PEELING_TAGS) + 1]
    left = [w for w in story.G[v] if w not in gone]
    picture.dim(gone)
    for u, tag in zip(gone, PEELING_TAGS, strict=False):
        picture.mark([u], tag=tag, note="peeled off")
    picture.mark([v], tag="next", ring="focus")
    picture.mark_edges((v, w) for w in left)
    picture.set_close_up(ring_layout(story.graph, [*gone, v, *left], [*gone, v]))
    most = max(sum(story.position[w] < i for w in story.G[u]) for i, u in enumerate(event.order))
    turn = f"after {names(gone)} comes" if gone else "first"
    verdict = (
        f"fewer than P = {P}: success is certain"
        if most < P
        else f"and P = {P} are enough to shut it out: we may get stuck"
    )
    story.add_step(
        f"Peel off a vertex of least degree, again and again: {turn} {name(v)}, with "
        f"{count(len(left), 'neighbor')} left.",
        f"Then place the vertices in reverse. A vertex has up to {count(most, 'earlier neighbor')}, "
        f"{verdict}. No order makes that worst count lower.",
        line=event.line,
        rule="below_bound",
    )


def show_the_post_order(event: ev.Ordered, story: Narrator) -> None:
    picture = story.picture
    parents = story.last(ev.TreeGrown).parents
    order = event.order
    length = row_length(story.graph)
    picture.mark_edges(parents, TO_PARENT)
    ask_why(PARENT, event.line, story)
    whole = [OrderingRow("Every arrow points to the right", order)]
    picture.set_layout_if_legible(partial(ordering_layout, story.graph, whole, parents))
    ends = [
        excerpt_row("The order begins", order, range(min(length, len(order) - length))),
        excerpt_row("and ends, all arrows to the right", order, range(len(order))[-length:]),
    ]
    picture.set_close_up(
        ordering_layout(story.graph, ends if len(order) > length else whole, parents, CLOSE_UP_WIDTH)
    )
    picture.mark_edges(story.G.edges(order), FADED)
    picture.mark_edges(parents, TO_PARENT)
    story.add_step(
        "List the tree in post-order: each vertex before its parent, and the root "
        f"{name(event.order[-1])} last.",
        "When a vertex has its turn, its parent is still uncolored. So the vertex has at most Δ − 1 placed "
        "neighbors, too few to shut it out. Only the root needs another argument.",
        line=event.line,
        rule="any_order",
    )
    picture.set_layout(picture.default_layout)


def start_refining(event: ev.Ordered, story: Narrator) -> None:
    """Begin to split Algorithm 3's set B into all the parts other than A."""
    checked, split = story.last(ev.ComponentChecked), story.last(ev.BipartitionStarted)
    story.picture.clear()
    story.picture.dim([v for v in checked.vertices if v not in story.position], keep=True)
    story.use_parts([part for part in range(checked.parts_read) if part != split.a])
    story.add_step(
        f"A is finished. Now split B into the other {len(story.parts_in_use)} parts, in the order in which "
        "its vertices joined it.",
        f"In that order, each vertex has at most {P_B} = {count(split.p_b, 'earlier neighbor')} in B. "
        f"Shutting a vertex out of all these parts would take {split.p_b + 1}.",
        line=event.line,
    )

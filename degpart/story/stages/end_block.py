"""The stage End-block: the graph's blocks, the choice of an end-block H and its vertex v, and a test of H.

The test is whether H is the quasi-clique, the one end-block that Algorithm 4 cannot handle.
"""

from collections.abc import Collection

import networkx as nx

from ...core import events as ev
from ...picture.layout import CLOSE_UP_WIDTH
from ...picture.layouts.trees import Block, Node, max_leaves, omitted_children, tree_layout, truncate_tree
from ...picture.marks.regions import Region
from ...picture.typography import subscript
from ...wording import count
from ..narrator import Narrator, narrate
from ..neighbor_counts import show_neighbors
from ..questions import ask_for_an_end_block
from ..text import name, names
from .quasi_clique import set_h_aside, show_h_close_up

MAX_LEVELS = 7


class BlockTree:
    """The block-cut tree, or as much of it as can be drawn, always including the chosen block."""

    def __init__(self, story: Narrator, found: ev.BlocksFound, chosen: int) -> None:
        self.story = story
        self.found = found
        tree = _block_cut_tree(found, chosen)
        path = nx.shortest_path(tree, nx.center(tree)[0], Block(chosen))
        if len(path) > MAX_LEVELS:  # start just above the chosen block instead of at the center
            path = path[-3:]
        self.width = _width_for(story, leaves=len(found.end_blocks))
        children = dict(nx.bfs_successors(tree, path[0]))
        self.top = truncate_tree(children, path, max_leaves(story.graph, self.width), MAX_LEVELS)
        shown = [node.number for node in self.top if isinstance(node, Block)]
        shown.sort(key=lambda i: sorted(map(story.picture.index.__getitem__, found.blocks[i])))
        self.labels = {i: subscript("H", number) for number, i in enumerate(shown, 1)}
        """The name of each block that is drawn, by its index."""
        self.cut_vertices = [v for v in found.cut_vertices if v in self.top]

    def show(self, highlighted: Collection[int] = (), labels: dict[int, str] | None = None) -> None:
        """Make the tree the close-up, with the `highlighted` blocks as end-blocks, and some renamed."""
        texts: dict[Node, str] = {Block(i): label for i, label in (self.labels | (labels or {})).items()}
        for omitted in omitted_children(self.top):
            texts[omitted] = f"{sum(isinstance(node, Block) for node in omitted.descendants):,}\nmore"
        blocks = [Block(i) for i in self.labels if i in highlighted]
        notes: dict[Node, str] = dict.fromkeys(blocks, "end-block")
        layout = tree_layout(self.story.graph, self.top, "Block-cut tree", texts, self.width, blocks, notes)
        self.story.picture.set_close_up(layout, always=True)

    def show_with_blocks(self, highlighted: Collection[int] = ()) -> None:
        """Show the tree, and tint each block in the graph beside it."""
        self.show(highlighted)
        for i, block in sorted(enumerate(self.found.blocks), key=lambda item: -len(item[1])):
            margin = 0.55 if len(block) == 2 else 1.4  # a bridge gets a thin band
            self.story.picture.add(Region(block, self.labels.get(i, ""), i in highlighted, margin))


def _block_cut_tree(found: ev.BlocksFound, first: int) -> "nx.Graph[Node]":
    cuts = set(found.cut_vertices)
    tree: nx.Graph[Node] = nx.empty_graph([Block(first)])
    tree.add_edges_from((Block(i), v) for i, block in enumerate(found.blocks) for v in block if v in cuts)
    return tree


def _width_for(story: Narrator, leaves: int) -> int:
    """Return the width of a close-up for so many leaves. A narrow one leaves more room for the graph."""
    most = max_leaves(story.graph, CLOSE_UP_WIDTH)
    narrowest = 220 if story.picture.labels.are_inside else 290
    return max(narrowest, CLOSE_UP_WIDTH * min(leaves, most) // most)


@narrate.register
def show_the_blocks(event: ev.BlocksFound, story: Narrator) -> None:
    story.stage = "End-block"
    if not event.cut_vertices:
        story.picture.set_close_up(None)
        story.picture.add(Region(event.blocks[0], highlighted=False))
        story.add_step(
            "No single vertex holds this graph together: it is one block.",
            "We will take some vertices out and need the rest to stay connected. That is easiest to arrange "
            "inside a block, a piece that survives the loss of any one vertex.",
            line=event.line,
            rule="middle_block",
        )
        return
    tree = BlockTree(story, event, next(story.upcoming(ev.EndBlockChosen)).block)
    tree.show_with_blocks()
    story.picture.mark(event.cut_vertices, keep=True, shape="diamond", note="cut vertex")
    cuts = list(dict.fromkeys([*tree.cut_vertices, *event.cut_vertices]))
    story.add_step(
        f"The graph falls into {len(event.blocks)} blocks, which meet at "
        f"{'the cut vertex' if len(cuts) == 1 else 'the cut vertices'} "
        f"{names(cuts, min(len(tree.cut_vertices), 6))} (◇).",
        "Removing a cut vertex disconnects the graph; a block is a piece with no cut vertex of its own, "
        "taken as large as possible. The block-cut tree joins each block to its cut vertices.",
        line=event.line,
    )
    if not story.questions_in_this_stage():
        tree.show_with_blocks()
        ask_for_an_end_block(event, tree.labels, story)
    tree.show_with_blocks(set(event.end_blocks))
    story.add_step(
        f"{len(event.end_blocks)} of the blocks are end-blocks: each holds just one cut vertex.",
        "End-blocks are the leaves of the tree. We will take some vertices out and need the rest to stay "
        "connected. The rest of G touches an end-block only at its cut vertex.",
        line=event.line,
        rule="middle_block",
    )


@narrate.register
def choose_h_and_v(event: ev.EndBlockChosen, story: Narrator) -> None:
    found = story.last(ev.BlocksFound)
    v = event.v
    H = found.blocks[event.block]
    inside = set(H)
    story.picture.dim([u for u in story.last(ev.ComponentChecked).vertices if u not in inside], keep=True)
    story.picture.add(Region(H, "H"), keep=True)
    story.picture.mark([v], keep=True, tag="v")
    story.picture.mark([v], ring="focus")
    story.set_variable("v", name(v))
    if found.cut_vertices:
        BlockTree(story, found, event.block).show([event.block], {event.block: "H"})
        what = (
            f"Work inside the end-block H, with {count(len(H), 'vertex')}. Its cut vertex is v = {name(v)}."
        )
        why = (
            "All the rest hangs on v alone. As long as v stays, whatever keeps H connected keeps G connected."
        )
    else:
        show_neighbors(story, v)
        what = f"H is this whole block, and any vertex can serve as v. Take v = {name(v)}."
        why = "v is only a starting point: we will look for the last vertex as far from v as possible."
    story.add_step(what, why, line=event.line, rule="middle_block" if found.cut_vertices else "")


@narrate.register
def show_the_quasi_clique_test(event: ev.QuasiCliqueTested, story: Narrator) -> None:
    delta = story.last(ev.ComponentChecked).delta
    facts = f"H has {event.size} vertices, and v has degree {event.degree_of_v} in H"
    shape = (
        f"The quasi-clique, the paper’s K*⁻, is a clique on Δ + 1 = {delta + 1} vertices with one edge "
        "subdivided by v"
    )
    if event.is_quasi_clique:
        show_h_close_up(story)
        what = f"H is the quasi-clique: {facts}."
        why = (
            f"{shape}. No vertex of this block can be prepared to come last: any Δ − 1 of its neighbors "
            "form a clique, or cut the graph apart. So the quasi-clique is colored by a rule of its own."
        )
    else:
        what = f"H is not the quasi-clique: {facts}."
        why = (
            f"{shape}: {delta + 2} vertices, and degree 2 at v. In any other end-block, "
            "Algorithm 4 finds what we need."
        )
    story.add_step(what, why, line=event.line, is_main=event.is_quasi_clique, rule="quasi_clique")
    if event.is_quasi_clique:
        set_h_aside(story)

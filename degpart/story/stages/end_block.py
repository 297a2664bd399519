"""End-block: the blocks and their tree, the choice of H and v, and the test for the quasi-clique."""

from collections.abc import Collection

import networkx as nx

from ...core import events as ev
from ...graphs.wording import count
from ...picture.layout import CLOSE_UP_WIDTH
from ...picture.layouts.trees import Block, Node, OmittedChildren, max_leaves, tree_layout, truncate_tree
from ...picture.marks.regions import Region
from ...picture.typography import subscript
from ..narrator import Narrator, narrate
from ..neighbor_counts import show_neighbors
from ..questions import ask_for_an_end_block
from ..text import name, names
from .quasi_clique import look_at_h, set_h_aside

LEVELS = 7


class BlockTree:
    """The block-cut tree, or as much of it around H as can be drawn."""

    def __init__(self, story: Narrator, found: ev.BlocksFound, chosen: int) -> None:
        self.story, self.found = story, found
        cuts = set(found.cut_vertices)
        tree: nx.Graph[Node] = nx.empty_graph([Block(chosen)])
        tree.add_edges_from((Block(i), v) for i, block in enumerate(found.blocks) for v in block if v in cuts)
        center = nx.center(tree)[0]
        path = nx.shortest_path(tree, center, Block(chosen))
        path = path if len(path) <= LEVELS else path[-3:]
        children = dict(nx.bfs_successors(tree, path[0]))
        leaves = min(len(found.end_blocks), max_leaves(story.graph, CLOSE_UP_WIDTH))
        narrowest = 220 if story.picture.labels.are_inside else 290
        self.width = max(narrowest, CLOSE_UP_WIDTH * leaves // max_leaves(story.graph, CLOSE_UP_WIDTH))
        self.top = truncate_tree(children, path, max_leaves(story.graph, self.width), LEVELS)
        shown = [node.number for node in self.top if isinstance(node, Block)]
        shown.sort(key=lambda i: sorted(map(story.picture.index.__getitem__, found.blocks[i])))
        self.in_picture = {i: subscript("H", number) for number, i in enumerate(shown, 1)}
        self.cut_vertices = [v for v in found.cut_vertices if v in self.top]

    def show(self, lit: Collection[int] = (), labels: dict[int, str] | None = None) -> None:
        texts: dict[Node, str] = {Block(i): label for i, label in (self.in_picture | (labels or {})).items()}
        for rest in (
            node for below in self.top.values() for node in below if isinstance(node, OmittedChildren)
        ):
            texts[rest] = f"{sum(isinstance(node, Block) for node in rest.descendants):,}\nmore"
        blocks = [Block(i) for i in self.in_picture if i in lit]
        notes: dict[Node, str] = dict.fromkeys(blocks, "end-block")
        layout = tree_layout(self.story.graph, self.top, "Block-cut tree", texts, self.width, blocks, notes)
        self.story.picture.set_close_up(layout, always=True)

    def show_with_blocks(self, lit: Collection[int] = ()) -> None:
        self.show(lit)
        for i, block in sorted(enumerate(self.found.blocks), key=lambda item: -len(item[1])):
            self.story.picture.add(
                Region(block, self.in_picture.get(i, ""), i in lit, 0.55 if len(block) == 2 else 1.4)
            )


@narrate.register
def show_the_blocks(event: ev.BlocksFound, story: Narrator) -> None:
    story.stage = "End-block"
    if not event.cut_vertices:
        story.picture.set_close_up(None)
        story.picture.add(Region(event.blocks[0], lit=False))
        story.add_step(
            event.line,
            "No single vertex holds this graph together: it is one block.",
            "We will take some vertices out and need the rest to stay connected. That is easiest to arrange "
            "inside a block, a piece that survives the loss of any one vertex.",
            rule="middle_block",
        )
        return
    tree = BlockTree(story, event, next(story.upcoming(ev.EndBlockChosen)).block)
    tree.show_with_blocks()
    story.picture.mark(event.cut_vertices, keep=True, shape="diamond", note="cut vertex")
    cuts = list(dict.fromkeys([*tree.cut_vertices, *event.cut_vertices]))
    story.add_step(
        event.line,
        f"The graph falls into {len(event.blocks)} blocks, which meet at "
        f"{'the cut vertex' if len(cuts) == 1 else 'the cut vertices'} "
        f"{names(cuts, min(len(tree.cut_vertices), 6))} (◇).",
        "Removing a cut vertex disconnects the graph; a block is a piece with no cut vertex of its own, "
        "taken as large as possible. The block-cut tree joins each block to its cut vertices.",
    )
    if not story.asked_in_this_stage():
        tree.show_with_blocks()
        ask_for_an_end_block(event, tree.in_picture, story)
    tree.show_with_blocks(set(event.end_blocks))
    story.add_step(
        event.line,
        f"{len(event.end_blocks)} of the blocks are end-blocks: each holds just one cut vertex.",
        "They are the leaves of the tree. We will take some vertices out and need the rest to stay "
        "connected, and the other blocks need nothing of a leaf but its cut vertex.",
        rule="middle_block",
    )


@narrate.register
def choose_h_and_v(event: ev.EndBlockChosen, story: Narrator) -> None:
    found, v = story.last(ev.BlocksFound), event.v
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
        why = "v is only a starting point: we will search for a suitable place as far from it as possible."
    story.add_step(event.line, what, why, rule="middle_block" if found.cut_vertices else "")


@narrate.register
def test_for_the_quasi_clique(event: ev.QuasiCliqueTested, story: Narrator) -> None:
    delta = story.last(ev.ComponentChecked).delta
    facts = f"it has {event.size} vertices, and v has degree {event.degree_of_v} in it"
    shape = (
        f"The quasi-clique, the paper’s K*⁻, is a clique on Δ + 1 = {delta + 1} vertices with one edge "
        "subdivided by v"
    )
    if event.is_quasi_clique:
        look_at_h(story)
        what = f"H is the quasi-clique: {facts}."
        why = (
            f"{shape}. In it, every X is a clique or cuts the graph apart. "
            "So it gets its own rule, and needs no layers or (z, X)."
        )
    else:
        what = f"H is not the quasi-clique: {facts}."
        why = (
            f"{shape}: {delta + 2} vertices, and degree 2 at v. In any other end-block, "
            "Algorithm 4 finds what we need."
        )
    story.add_step(event.line, what, why, is_main=event.is_quasi_clique, rule="quasi_clique")
    if event.is_quasi_clique:
        set_h_aside(story)

"""A live figure: how one depth-first search finds the blocks, shown on the search's own tree."""

from functools import partial

import networkx as nx

from ...core.graph import Vertex
from ...graphs.named import NamedGraph
from ...picture.builder import FADED, STRONG
from ...picture.geometry import HEIGHT
from ...picture.layout import Layout
from ...picture.layouts.building import build_layout
from ...picture.layouts.trees import tree_positions
from ...picture.marks.regions import Region
from ...picture.styles import EdgeStyle
from ...picture.vertex_labels import labels_of
from ...story.builder import StoryboardBuilder
from ...story.text import name, name_set, names

EXAMPLE = NamedGraph.of(
    "Three blocks", nx.Graph([(1, 2), (2, 3), (3, 4), (4, 5), (5, 6), (3, 6), (1, 3), (2, 7)])
)
TREE_EDGE, EDGE_BACK = STRONG._replace(arrow=1), EdgeStyle("good", 3.3, arrow=1)


class BlockSearch(StoryboardBuilder):
    """Adds a step for each move of the search in `core/blocks.py`."""

    def __init__(self, graph: NamedGraph) -> None:
        super().__init__(graph)
        self.path: list[Vertex] = []
        self.reach: dict[Vertex, Vertex] = {}
        """The earliest vertex of the path to which a vertex's subtree has an edge."""
        self.pending: list[Vertex] = []
        """The visited vertices that are in no finished block yet."""
        self.blocks: list[list[Vertex]] = []

    def go_down(self, u: Vertex, w: Vertex) -> None:
        self.path.append(w)
        self.pending.append(w)
        self.reach[w] = w
        self.picture.mark([w], keep=True, dim=False)
        self.picture.mark([w], ring="focus")
        if u != w:
            self.picture.mark_edges([(u, w)], TREE_EDGE, keep=True)
            self.show(
                f"From {name(u)}, go on to the new vertex {name(w)}.", "That is an edge of the tree (violet)."
            )

    def see_an_edge_back(self, u: Vertex, w: Vertex) -> None:
        self.picture.mark_edges([(u, w)], EDGE_BACK, keep=True)
        self.picture.mark([u], ring="focus")
        self._note(u, w)
        self.show(
            f"{name(u)} has an edge back to {name(w)} (green). Note how far back it reaches.",
            "An edge outside the tree always leads back along the path from the root, never across to "
            "another branch.",
        )

    def go_back(self, parent: Vertex, child: Vertex) -> None:
        """Add the step that returns from a finished child, and closes a block if its branch ends here."""
        self.path.pop()
        self.picture.mark([parent], ring="focus")
        if self.reach[child] in self.path[:-1]:
            self._note(parent, self.reach[child])
            self.show(
                f"Back at {name(parent)}. The branch of {name(child)} reaches past it, to "
                f"{name(self.reach[child])}.",
                "So that branch does not hang on it alone. The note is handed back, and no edge is read "
                "again.",
            )
            return
        start = self.pending.index(child)
        subtree = self.pending[start:]
        self.pending = self.pending[:start]
        self.blocks.append(block := [parent, *subtree])
        self.picture.mark(subtree, keep=True, tag="")
        self.picture.add(Region(block, highlighted=False, margin=1.5), keep=True)
        self.picture.add(Region(block, "block", margin=1.5))
        self.show(
            f"Back at {name(parent)}. The branch of {name(child)} does not reach past it: cut off "
            f"{names(subtree)}.",
            f"{'They hang' if len(subtree) > 1 else 'It hangs'} on {name(parent)} alone, so "
            f"{name_set(block)} is a block. One comparison showed that, with no second search.",
        )

    def _note(self, u: Vertex, w: Vertex) -> None:
        """Record that u's subtree has an edge to w, if that reaches further back than any so far."""
        self.reach[u] = min(self.reach[u], w, key=self.path.index)
        self.picture.mark([u], keep=True, tag=f"to {self.reach[u]}")


def block_search(graph: NamedGraph = EXAMPLE) -> BlockSearch:
    """Build the figure of a depth-first search that finds the graph's blocks."""
    search = BlockSearch(graph)
    root = graph.names[0]
    search.picture.set_layout(partial(_along_its_tree, graph))
    search.picture.mark(graph.names[1:], keep=True, dim=True)
    search.picture.mark_edges(graph.G.edges, FADED, keep=True)
    search.show(
        f"Search depth first from {name(root)}: go on to a new vertex whenever there is one.",
        "Removing each vertex in turn, to see what falls off, would take n searches. One is enough.",
    )
    for u, w, kind in nx.dfs_labeled_edges(graph.G, root):
        if kind == "forward":
            search.go_down(u, w)
        elif kind == "nontree" and w in search.path[:-2]:
            search.see_an_edge_back(u, w)
        elif kind == "reverse" and u != w:
            search.go_back(u, w)
    search.show(
        f"One search has found all {len(search.blocks)} blocks.",
        f"It listed each vertex’s neighbors once: 2m = {2 * len(graph.edges)} reads. A block with only one "
        "cut vertex is an end-block.",
    )
    return search


def _along_its_tree(graph: NamedGraph, width: float) -> Layout:
    """Lay out the search tree from left to right, with the edges back as arcs above it."""
    spots = tree_positions(nx.dfs_successors(graph.G, graph.names[0]), graph.names[0])
    deepest = max(depth for _, depth in spots.values())
    pitch = (width - 120) / deepest
    places = {v: (60 + depth * pitch, 0.45 * HEIGHT + 150 * row) for v, (row, depth) in spots.items()}
    spans = {(u, w): places[w][0] - places[u][0] for u, w in graph.G.edges}
    bends = {edge: 0.27 * span for edge, span in spans.items() if abs(span) > 1.5 * pitch}
    return build_layout(graph, places, width, labels_of(graph).full_radius, bends=bends)

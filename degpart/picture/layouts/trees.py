"""Trees from the root down, truncated to what fits: the top of a spanning tree, and the block-cut tree."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Hashable, Mapping, Sequence
from itertools import islice
from typing import NamedTuple, TypeAlias

from ...core.graph import Vertex
from ...graphs.named import NamedGraph, Point
from ..annotator import RIGHT, Mark
from ..geometry import HEIGHT, box_around
from ..layout import CLOSE_UP_WIDTH, Layout
from ..marks.fixed import FixedText, RoundedBox, Segment
from ..primitives import Anchor
from ..typography import text_size
from ..vertex_labels import labels_of
from .building import build_layout

Node: TypeAlias = Hashable
"""A vertex, a `Block` or `OmittedChildren`."""
Children: TypeAlias = Mapping[Node, Sequence[Node]]


class Block(NamedTuple):
    """A block of the graph, as a node of the block-cut tree."""

    number: int


class OmittedChildren(NamedTuple):
    """One node that stands for all the children of `parent` that are left out."""

    parent: Node
    descendants: tuple[Node, ...]
    """Those children, and all nodes below them."""


def descendants(children: Children, *roots: Node) -> list[Node]:
    """Return the roots and all nodes below them, in pre-order."""
    found = []
    pending = list(reversed(roots))
    while pending:
        found.append(node := pending.pop())
        pending += reversed(children.get(node, ()))
    return found


def tree_positions(children: Children, root: Node) -> dict[Node, Point]:
    """Place the leaves one unit apart, and each other node midway above its children. y is the depth."""
    order = descendants(children, root)
    depth = {root: 0}
    for node in order:
        depth |= dict.fromkeys(children.get(node, ()), depth[node] + 1)
    x = {leaf: float(i) for i, leaf in enumerate(node for node in order if not children.get(node))}
    for node in reversed(order):
        if below := children.get(node):
            x[node] = (x[below[0]] + x[below[-1]]) / 2
    return {node: (x[node], depth[node]) for node in order}


def truncate_tree(
    children: Children, path: Sequence[Node], leaves: int, levels: int
) -> dict[Node, list[Node]]:
    """Return the top of a tree with at most so many leaves and levels. It includes a path from the root."""
    kept = _nodes_that_fit(children, path, leaves, levels)
    top: dict[Node, list[Node]] = {}
    for node in kept:
        top[node] = [child for child in children.get(node, ()) if child in kept]
        if omitted := [child for child in children.get(node, ()) if child not in kept]:
            top[node].append(OmittedChildren(node, tuple(descendants(children, *omitted))))
    return top


def omitted_children(tree: Children) -> list[OmittedChildren]:
    return [node for below in tree.values() for node in below if isinstance(node, OmittedChildren)]


def _nodes_that_fit(children: Children, path: Sequence[Node], leaves: int, levels: int) -> dict[Node, int]:
    """Add nodes to the path, breadth first, while the limits hold. Return each with its depth."""
    depth = {node: i for i, node in enumerate(path)}
    children_kept = Counter(path[:-1])

    def first_children(node: Node) -> list[tuple[Node, Node]]:
        return [(node, child) for child in islice(children.get(node, ()), leaves + 1)]

    def makes_a_leaf(node: Node) -> bool:
        """A node does if it has no children, or if some are omitted, since those are drawn as one leaf."""
        return children_kept[node] < max(1, len(children.get(node, ())))

    waiting = deque(edge for node in path for edge in first_children(node))
    while waiting:
        parent, node = waiting.popleft()
        deepest = depth[parent] + (2 if children.get(node) else 1)
        if node in depth or deepest >= levels:
            continue
        children_kept[parent] += 1
        if sum(map(makes_a_leaf, [*depth, node])) > leaves:
            children_kept[parent] -= 1
            continue
        depth[node] = depth[parent] + 1
        waiting += first_children(node)
    return depth


def max_leaves(graph: NamedGraph, width: float) -> int:
    """Return how many leaves fit side by side."""
    return int(width // (72 if labels_of(graph).are_inside else 135))


def tree_layout(
    graph: NamedGraph,
    tree: Children,
    title: str,
    texts: Mapping[Node, str],
    width: float = CLOSE_UP_WIDTH,
    highlighted: Sequence[Node] = (),
    footnotes: Mapping[Node, str] | None = None,
) -> Layout:
    """Lay out a tree, whose first key is its root, as a close-up.

    `texts` has a text for each node that is no vertex. Only blocks can be `highlighted`.
    """
    at = _fit_the_pane(tree_positions(tree, next(iter(tree))), width)
    places: dict[Vertex, Point] = {node: point for node, point in at.items() if node not in texts}
    tree_edges = [(node, child) for node, below in tree.items() for child in below]
    graph_edges = [(a, b) for a, b in tree_edges if a in places and b in places]
    marks = _segments([edge for edge in tree_edges if edge not in graph_edges], at, list(places))
    marks.append(FixedText((width / 2, 16), title, 17))
    marks += _node_texts(at, texts, highlighted, footnotes or {})
    radius = labels_of(graph).full_radius
    sides = dict.fromkeys(places, RIGHT)
    return build_layout(graph, places, width, radius, "close-up", graph_edges, marks=marks, name_sides=sides)


def _node_texts(
    at: dict[Node, Point],
    texts: Mapping[Node, str],
    highlighted: Sequence[Node],
    footnotes: Mapping[Node, str],
) -> list[Mark]:
    """Draw the nodes that are no vertices, and the footnotes below any node."""
    marks: list[Mark] = []
    for node, text in texts.items():
        if isinstance(node, Block):
            marks += _block(at[node], text, node in highlighted)
        else:
            marks.append(FixedText(at[node], text, 14))
    for node, text in footnotes.items():
        x, y = at[node]
        marks.append(FixedText((x, y + 28), text, 13, "focus"))
    return marks


def _fit_the_pane(positions: dict[Node, Point], width: float) -> dict[Node, Point]:
    """Scale a tree's positions into the middle of a pane, below its title."""
    last_leaf, last_level = max(x for x, _ in positions.values()), max(y for _, y in positions.values())
    across, down = min(150, (width - 10) / (last_leaf + 1)), min(88, (HEIGHT - 112) / max(1, last_level))
    return {
        node: (width / 2 + (x - last_leaf / 2) * across, HEIGHT / 2 + 6 + (y - last_level / 2) * down)
        for node, (x, y) in positions.items()
    }


def _segments(
    edges: Sequence[tuple[Node, Node]], at: dict[Node, Point], vertices: list[Vertex]
) -> list[Mark]:
    """Draw the tree's edges that are no edges of the graph."""

    def anchor(node: Node) -> Anchor:
        x, y = at[node]
        if isinstance(node, OmittedChildren):
            return x, y - 16  # above its text
        return vertices.index(node) if node in vertices else (x, y)

    return [Segment(anchor(a), anchor(b), "edge") for a, b in edges]


def _block(center: Point, text: str, is_highlighted: bool) -> list[Mark]:
    fill, rim, ink = ("glow", "focus", "focus") if is_highlighted else ("tint", "edge", "ink")
    box = box_around(center, (text_size(text, 18)[0] + 26, 32))
    return [RoundedBox(box, fill, 10, rim), FixedText(center, text, 18, ink)]

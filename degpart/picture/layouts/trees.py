"""Trees from the root down, cut back to what fits: the top of a spanning tree, and the block-cut tree."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Hashable, Mapping, Sequence
from itertools import islice
from typing import NamedTuple, TypeAlias

from ...core.graph import Vertex
from ...graphs.named import NamedGraph, Point
from ..annotator import Mark
from ..geometry import HEIGHT, box_around
from ..layout import CLOSE_UP_WIDTH, Layout
from ..marks.fixed import FixedText, RoundedBox, Segment
from ..primitives import Anchor
from ..typography import text_size
from ..vertex_labels import labels_of
from .building import build_layout

Node: TypeAlias = Hashable
Children: TypeAlias = Mapping[Node, Sequence[Node]]


class Block(NamedTuple):
    """A node that is no vertex."""

    number: int


class OmittedChildren(NamedTuple):
    """A node that stands for the children of `parent` that are left out."""

    parent: Node
    beyond: tuple[Node, ...]


def descendants(children: Children, *roots: Node) -> list[Node]:
    """In pre-order, with the roots."""
    found, pending = [], list(reversed(roots))
    while pending:
        found.append(node := pending.pop())
        pending += reversed(children.get(node, ()))
    return found


def tree_positions(children: Children, root: Node) -> dict[Node, Point]:
    """The leaves stand one unit apart, each other node above the middle of its children. y is the depth."""
    order, depth = descendants(children, root), {root: 0}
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
    """The top of a tree within these limits, including a path down from its root."""
    depth = {node: i for i, node in enumerate(path)}
    kept = Counter(path[:-1])  # how many of its children
    waiting = deque((node, child) for node in path for child in islice(children.get(node, ()), leaves + 1))
    while waiting:
        parent, node = waiting.popleft()
        if node in depth or depth[parent] + 1 + bool(children.get(node)) >= levels:
            continue
        kept[parent] += 1
        if sum(kept[n] < max(1, len(children.get(n, ()))) for n in [*depth, node]) > leaves:
            kept[parent] -= 1
            continue
        depth[node] = depth[parent] + 1
        waiting += ((node, child) for child in islice(children.get(node, ()), leaves + 1))
    top: dict[Node, list[Node]] = {}
    for node in depth:
        top[node] = [child for child in children.get(node, ()) if child in depth]
        if rest := [child for child in children.get(node, ()) if child not in depth]:
            top[node].append(OmittedChildren(node, tuple(descendants(children, *rest))))
    return top


def max_leaves(graph: NamedGraph, width: float) -> int:
    """How many leaves fit side by side."""
    return int(width // (72 if labels_of(graph).inside else 135))


def tree_layout(
    graph: NamedGraph,
    tree: Children,
    title: str,
    texts: Mapping[Node, str],
    width: float = CLOSE_UP_WIDTH,
    lit: Sequence[Node] = (),
    footnotes: Mapping[Node, str] | None = None,
) -> Layout:
    """The root is the first key. `texts` has what is written for each `Block` and `OmittedChildren`."""
    spots, vertex_labels = tree_positions(tree, next(iter(tree))), labels_of(graph)
    last_leaf, last_level = (max(spot[axis] for spot in spots.values()) for axis in (0, 1))
    across, down = min(150, (width - 10) / (last_leaf + 1)), min(88, (HEIGHT - 112) / max(1, last_level))
    at = {
        node: (width / 2 + (x - last_leaf / 2) * across, HEIGHT / 2 + 6 + (y - last_level / 2) * down)
        for node, (x, y) in spots.items()
    }
    places: dict[Vertex, Point] = {node: point for node, point in at.items() if node not in texts}
    anchors: dict[Node, Anchor] = at | {v: index for index, v in enumerate(places)}
    anchors |= {node: (x, y - 16) for node, (x, y) in at.items() if isinstance(node, OmittedChildren)}
    branches = [(node, child) for node, below in tree.items() for child in below]
    marks: list[Mark] = [
        Segment(anchors[a], anchors[b], "edge") for a, b in branches if a in texts or b in texts
    ]
    marks.append(FixedText((width / 2, 16), title, 17))
    for node, text in texts.items():
        x, y = at[node]
        if isinstance(node, Block):
            box = box_around((x, y), (text_size(text, 18)[0] + 26, 32))
            marks.append(RoundedBox(box, *(("glow", 10, "focus") if node in lit else ("tint", 10, "edge"))))
            marks.append(FixedText((x, y), text, 18, "focus" if node in lit else "ink"))
        else:
            marks.append(FixedText((x, y), text, 14))
    marks += [
        FixedText((at[node][0], at[node][1] + 28), text, 13, "focus")
        for node, text in (footnotes or {}).items()
    ]
    links = [(a, b) for a, b in branches if a in places and b in places]
    sides = dict.fromkeys(places, (1, 0))
    return build_layout(
        graph, places, width, vertex_labels.full_radius, "close-up", links, marks=marks, sides=sides
    )

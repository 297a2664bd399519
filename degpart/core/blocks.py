"""Blocks and end-blocks, by Hopcroft and Tarjan's depth-first search.

networkx has this search too, but it needs a networkx graph for each component, keeps every edge on a
stack and returns sets, whose order would change the trace from one process to the next.
"""

from collections import Counter
from typing import NamedTuple

from .events import Vertices
from .graph import Graph, Vertex


class Decomposition(NamedTuple):
    blocks: tuple[Vertices, ...]
    cut_vertices: Vertices
    end_blocks: dict[int, Vertex]
    """For the index of each end-block, its cut vertex; for a lone block, the first vertex of G."""


def decompose(G: Graph) -> Decomposition:
    """The block decomposition of a connected graph with at least one edge."""
    blocks = find_blocks(G)
    if len(blocks) == 1:
        return Decomposition(blocks, (), {0: next(iter(G))})
    blocks_at = Counter(v for block in blocks for v in block)
    cuts_in = ([v for v in block if blocks_at[v] > 1] for block in blocks)
    end_blocks = {index: cuts[0] for index, cuts in enumerate(cuts_in) if len(cuts) == 1}
    return Decomposition(blocks, tuple(v for v in G if blocks_at[v] > 1), end_blocks)


def find_blocks(G: Graph) -> tuple[Vertices, ...]:
    root = next(iter(G))
    blocks: list[Vertices] = []
    pending = [root]  # visited, and in no finished block yet
    height = {root: 0}  # where a vertex stands in `pending`
    path, unexplored, low = [root], [iter(G[root])], [0]  # low: the least height next to the subtree
    while True:
        for w in unexplored[-1]:
            if w not in height:
                height[w] = len(pending)
                low.append(len(pending))
                pending.append(w)
                path.append(w)
                unexplored.append(iter(G[w]))
                break
            if height[w] < low[-1]:
                low[-1] = height[w]
        else:
            unexplored.pop()
            child, reach = path.pop(), low.pop()
            if not path:
                return tuple(blocks)
            if reach >= height[path[-1]]:  # the parent cuts this subtree off
                blocks.append((path[-1], *pending[height[child] :]))
                del pending[height[child] :]
            elif reach < low[-1]:
                low[-1] = reach

"""An ear decomposition in which every ear brings all its edges, found through an st-ordering.

networkx has chain decompositions, but their chains may have chords, and it has no st-ordering.
"""

from collections.abc import Sequence
from itertools import accumulate
from typing import TypeAlias

from ..core.events import Vertices
from ..core.graph import Graph

Numbered: TypeAlias = Sequence[Sequence[int]]
"""The neighbors of each vertex of a graph on 0, 1, …, n − 1."""

IN_AN_EAR = -1
HIGHEST, LOWEST = -1, 0
"""The two ends of a sorted list of neighbors."""


def ear_decomposition(H: Graph, found: Vertices) -> list[Vertices]:
    """An edge of the 2-connected H, and then ears that grow it to all of H, through 2-connected subgraphs.

    `found` are the vertices in the order in which a depth-first search finds them, as `find_blocks` has them.
    """
    number = {v: i for i, v in enumerate(found)}.__getitem__
    numbered = [tuple(map(number, H[v])) for v in found]
    order = st_ordering(numbered)
    vertex = [found[i] for i in order].__getitem__
    return [tuple(map(vertex, ear)) for ear in ears_of(renumbered(numbered, order))]


def st_ordering(H: Numbered) -> list[int]:
    """An order from s = 0 to t = 1 in which every other vertex has an earlier and a later neighbor.

    H must be numbered depth-first. This is Tarjan's method of 1986: each vertex goes next to its parent, on
    the side of the lowest vertex that its subtree has an edge to.
    """
    n = len(H)
    parent, low = [0] * n, list(map(min, H))
    for v in range(n - 1, 0, -1):
        for w in H[v]:
            if parent[v] < w < v:  # of the earlier neighbors, which are ancestors, the parent is the last
                parent[v] = w
        if low[v] < low[parent[v]]:
            low[parent[v]] = low[v]
    following, preceding = [1] * n, [0] * n  # a linked list, at first of s and t alone
    is_before_its_child = [True] * n  # the child is the one whose subtree is being inserted
    for v in range(2, n):
        u = parent[v]
        left, right = (preceding[u], u) if is_before_its_child[low[v]] else (u, following[u])
        following[left] = preceding[right] = v
        preceding[v], following[v] = left, right
        is_before_its_child[u] = left == u
    order = [0]
    while len(order) < n:
        order.append(following[order[-1]])
    return order


def renumbered(H: Numbered, order: Sequence[int]) -> Numbered:
    """H with its vertices numbered in this order. One pass leaves every list of neighbors sorted."""
    end = list(accumulate(map(len, H), initial=0))  # of each vertex's neighbors so far
    neighbors = [0] * end[-1]  # in one list, since a list for each would keep the garbage collector busy
    for i, v in enumerate(order):
        for w in H[v]:
            neighbors[end[w]] = i
            end[w] += 1
    return [tuple(neighbors[end[v] - len(H[v]) : end[v]]) for v in order]


def ears_of(H: Numbered) -> list[Sequence[int]]:
    """The edge st, and then the ears. H must be numbered in an st-ordering, with sorted neighbors.

    An ear is one vertex with two or more neighbors in earlier ears, if there is one. Otherwise it is an
    induced path, whose ends have one such neighbor each, not the same, and whose inner vertices have none.
    """
    ears: list[Sequence[int]] = []
    grown: list[int] = []
    touching = [0] * len(H)  # for each vertex outside the ears, its neighbors in them

    def add(ear: list[int]) -> None:
        """Add an ear, and after it each single vertex that becomes one."""
        ears.append(tuple(ear))
        for v in ear:
            touching[v] = IN_AN_EAR
        for v in ear:  # the single vertices join this list
            for w in H[v]:
                if touching[w] == 0:
                    touching[w] = 1
                elif touching[w] == 1:
                    touching[w] = IN_AN_EAR
                    ears.append((w,))
                    ear.append(w)
        grown.extend(ear)

    def add_path(start: int, direction: int) -> None:
        """Go on until a vertex touches the ears. Each move goes as far as it can, which leaves no chord."""
        path = [start, H[start][direction]]
        while not touching[path[-1]]:
            path.append(H[path[-1]][direction])
        add(path)

    add([0, len(H) - 1])
    for a in grown:
        for start in reversed(H[a]):  # the farthest first, so that the path cannot return to a
            if start > a and touching[start] != IN_AN_EAR:
                add_path(start, HIGHEST)
        for start in H[a]:
            if touching[start] != IN_AN_EAR:
                add_path(start, LOWEST)
    return ears

"""The plain data that the algorithms pass to one another."""

from collections.abc import Collection, Container, Hashable, Iterable, Mapping
from functools import singledispatch
from typing import TypeAlias

Vertex: TypeAlias = Hashable

Graph: TypeAlias = Mapping[Vertex, Collection[Vertex]]
"""The neighbors of each vertex, in a fixed order and with `in` taking constant time."""

Bounds: TypeAlias = Mapping[int, int]
"""pᵢ for each part i in use, in the order in which the parts are tried. Parts count from 0."""

Coloring: TypeAlias = dict[Vertex, int]
"""The part of each vertex. The order of the keys is the degenerate ordering of every part."""


def cut_off_at(G: Graph, v: Vertex, side: Iterable[Vertex]) -> Graph:
    """G[side], for a side that only v joins to the rest of G. Only v's neighbors are copied."""
    subgraph = {u: G[u] for u in side}
    subgraph[v] = neighbors_among(G[v], subgraph)
    return subgraph


@singledispatch
def neighbors_among(neighbors: Collection[Vertex], vertices: Container[Vertex]) -> Collection[Vertex]:
    """A neighbor list, restricted to a subgraph. Another type of list can register a copy of its own type."""
    return dict.fromkeys(w for w in neighbors if w in vertices)


def neighbors_by_part(neighbors: Iterable[Vertex], coloring: Coloring) -> dict[int, int]:
    """How many of the neighbors each part holds, in one pass. Parts with none are left out."""
    counts: dict[int, int] = {}
    for w in neighbors:
        if w in coloring:
            part = coloring[w]
            counts[part] = counts.get(part, 0) + 1
    return counts


def parts_of(coloring: Coloring, s: int) -> tuple[tuple[Vertex, ...], ...]:
    parts: list[list[Vertex]] = [[] for _ in range(s)]
    for v, part in coloring.items():
        parts[part].append(v)
    return tuple(map(tuple, parts))

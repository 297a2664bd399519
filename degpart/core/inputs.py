"""The checks on a caller's graph and p."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Set
from numbers import Integral
from typing import Any

import networkx as nx

from .errors import InvalidInput, some
from .graph import Graph


def checked_p(p: Iterable[int]) -> tuple[int, ...]:
    if not isinstance(p, Iterable) or isinstance(p, str | bytes | Set | Mapping):
        raise InvalidInput(f"p must be a sequence of whole numbers such as (0, 1), not {p!r}.")
    entries = tuple(p)
    if not entries:
        raise InvalidInput("p is empty. Give one whole number for each part, such as (0, 1).")
    for position, p_i in enumerate(entries, 1):
        if isinstance(p_i, bool) or not isinstance(p_i, Integral) or int(p_i) < 0:
            raise InvalidInput(f"Entry {position} of p is {p_i!r}. Each must be an integer, 0 or more.")
    return tuple(map(int, entries))


def checked_graph(G: nx.Graph[Any]) -> Graph:
    """G's own adjacency, not copied, once G is known to be simple and undirected."""
    if not isinstance(G, nx.Graph):
        raise InvalidInput(f"G must be a networkx.Graph, not a {type(G).__name__}.")
    if G.is_directed():
        raise InvalidInput("G is directed. Pass networkx.Graph(G) to ignore the directions.")
    if G.is_multigraph():
        raise InvalidInput("G is a multigraph. Pass networkx.Graph(G) to merge its parallel edges.")
    adjacency = dict(G.adjacency())
    if nx.is_frozen(G):  # a subgraph view filters anew on every read, so read it once
        adjacency = {v: dict(neighbors) for v, neighbors in adjacency.items()}
    for v, neighbors in adjacency.items():
        if v in neighbors:
            raise InvalidInput(
                f"G has a loop at {v!r}. Remove loops with G.remove_edges_from(networkx.selfloop_edges(G))."
            )
    return adjacency


def check_root(root: object, G: Graph) -> None:
    if root is not None and not is_vertex(root, G):
        raise InvalidInput(f"The root {root!r} is not a vertex of G, whose vertices are {some(G) or 'none'}.")


def is_vertex(v: object, G: Graph) -> bool:
    try:
        return v in G
    except TypeError:  # it cannot be hashed
        return False

"""A graph as the app holds it: immutable, with text names and, if it has one, its own drawing."""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, pairwise
from typing import Any, NamedTuple, TypeAlias

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from ..core.graph import Graph
from .lazy import lazy

Point: TypeAlias = tuple[float, float]

MAX_NEIGHBORS_IN_A_TUPLE = 16
"""More neighbors go into a dictionary, since the core counts on `in` taking constant time."""


class Added(NamedTuple):
    """What was added to a graph to make it regular, by index."""

    vertices: tuple[int, ...] = ()
    edges: tuple[tuple[int, int], ...] = ()


NOTHING_ADDED = Added()


@dataclass(frozen=True)
class NamedGraph:
    title: str
    names: tuple[str, ...]
    edges: tuple[tuple[int, int], ...]
    """Sorted pairs of indices into `names`. One canonical order gives one trace."""
    positions: tuple[Point, ...] | None = None
    """As on a screen: y grows downwards."""
    added: Added = NOTHING_ADDED

    @staticmethod
    def of(
        title: str, G: nx.Graph[Any], positions: Mapping[Any, Iterable[float]] | None = None
    ) -> NamedGraph:
        index = {v: i for i, v in enumerate(G)}
        edges = sorted_edges((index[u], index[v]) for u, v in G.edges)
        points = None if positions is None else tuple(rounded(*positions[v]) for v in G)
        with np.printoptions(legacy="1.25"):  # or within a tuple, NumPy's 3 would be written np.int64(3)
            return NamedGraph(title, tuple(map(str, G)), edges, points)

    @lazy
    def G(self) -> nx.Graph[Any]:
        return self.graph()

    def graph(self) -> nx.Graph[Any]:
        """A new networkx graph, which unlike `G` is not kept."""
        return networkx_graph(self.names, self._edge_ends().reshape(-1, 2))

    @lazy
    def adjacency(self) -> Graph:
        """The neighbors as in `G`, in a form that is quicker to build and to search through."""
        n, (u, v) = len(self.names), self._edge_ends().reshape(-1, 2).T
        tails, heads = np.divmod(np.sort(np.concatenate([u * n + v, v * n + u])), n)
        neighbors = tuple(np.array(self.names, object)[heads])
        spans = pairwise(np.searchsorted(tails, np.arange(n + 1)).tolist())
        return {
            name: neighbors[start:end]
            if end - start <= MAX_NEIGHBORS_IN_A_TUPLE
            else dict.fromkeys(neighbors[start:end])
            for name, (start, end) in zip(self.names, spans, strict=True)
        }

    @property
    def size(self) -> int:
        """n + m."""
        return len(self.names) + len(self.edges)

    @lazy
    def delta(self) -> int:
        return int(np.bincount(self._edge_ends()).max(initial=0))

    def _edge_ends(self) -> NDArray[np.int64]:
        return np.fromiter(chain.from_iterable(self.edges), np.int64)

    @lazy
    def digest(self) -> str:
        text = json.dumps([self.title, self.names, self.edges, self.positions, self.added])
        return hashlib.sha256(text.encode()).hexdigest()[:32]

    def __hash__(self) -> int:
        return hash(self.digest)


def networkx_graph(vertices: Sequence[str] | Sequence[int], edges: NDArray[np.int64]) -> nx.Graph[Any]:
    """G's own dictionaries are filled one after the other, which is much quicker than add_edges_from."""
    G: nx.Graph[Any] = nx.Graph()
    G.add_nodes_from(vertices)
    tails, heads = edges.ravel(), edges[:, ::-1].ravel()
    order = np.argsort(tails * len(vertices) + heads)
    for neighbors, w, attributes in zip(
        np.array([own for _, own in G.adjacency()], object)[tails[order]],
        np.array(vertices, object)[heads[order]],
        np.array([{} for _ in range(len(edges))], object)[order // 2],
        strict=True,
    ):
        neighbors[w] = attributes
    return G


def typed(names: tuple[str, ...]) -> tuple[str, ...] | tuple[int, ...]:
    """The names as integers, if every one is an integer written plainly: "02" is not."""
    plain = all(map(re.compile(r"0|-?[1-9][0-9]{0,14}").fullmatch, names))
    return tuple(map(int, names)) if plain else names


def sorted_edges(pairs: Iterable[tuple[int, int]]) -> tuple[tuple[int, int], ...]:
    return tuple(sorted({(i, j) if i < j else (j, i) for i, j in pairs}))


def rounded(x: float, y: float) -> Point:
    return round(float(x), 3) + 0.0, round(float(y), 3) + 0.0  # adding 0.0 turns −0.0 into 0.0

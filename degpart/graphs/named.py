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
_PLAIN_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,14}")
"""Up to 15 digits, as Python would write them: "-12" matches, but "02" and "+1" do not."""


class Additions(NamedTuple):
    """The vertices and edges that were added to a graph to make it regular, as indices of vertices."""

    vertices: tuple[int, ...] = ()
    edges: tuple[tuple[int, int], ...] = ()


NOTHING_ADDED = Additions()


@dataclass(frozen=True)
class NamedGraph:
    """A simple undirected graph with a title. Each vertex is its name, which is a string."""

    title: str
    names: tuple[str, ...]
    edges: tuple[tuple[int, int], ...]
    """Sorted pairs of indices into `names`. With one canonical order, equal graphs give equal runs."""
    positions: tuple[Point, ...] | None = None
    """The graph's own drawing, with a point for each vertex. As on a screen, y grows downwards."""
    added: Additions = NOTHING_ADDED

    @staticmethod
    def of(
        title: str, G: nx.Graph[Any], positions: Mapping[Any, Iterable[float]] | None = None
    ) -> NamedGraph:
        """Convert a networkx graph, keeping the order of its vertices and naming each by `str`."""
        index = {v: i for i, v in enumerate(G)}
        edges = sorted_edges((index[u], index[v]) for u, v in G.edges)
        points = None if positions is None else tuple(rounded_point(*positions[v]) for v in G)
        with np.printoptions(legacy="1.25"):  # Otherwise a 3 in a tuple is written np.int64(3).
            return NamedGraph(title, tuple(map(str, G)), edges, points)

    @lazy
    def G(self) -> nx.Graph[Any]:
        """The same graph in networkx. It is cached and shared, so it must not be changed."""
        return self.graph()

    def graph(self) -> nx.Graph[Any]:
        """Build a new networkx graph, which the caller may change."""
        return networkx_graph(self.names, self._edge_ends().reshape(-1, 2))

    @lazy
    def adjacency(self) -> Graph:
        """The neighbors of each vertex, in the order of `G`, but quicker to build and to traverse."""
        n = len(self.names)
        u, v = self._edge_ends().reshape(-1, 2).T
        # Each edge gives two arcs. Written as tail · n + head, they sort by tail and then by head.
        tails, heads = np.divmod(np.sort(np.concatenate([u * n + v, v * n + u])), n)
        neighbors = tuple(np.array(self.names, object)[heads])
        ranges = pairwise(np.searchsorted(tails, np.arange(n + 1)).tolist())
        return {
            name: neighbors[start:end]
            if end - start <= MAX_NEIGHBORS_IN_A_TUPLE
            else dict.fromkeys(neighbors[start:end])
            for name, (start, end) in zip(self.names, ranges, strict=True)
        }

    @property
    def size(self) -> int:
        """The number of vertices plus the number of edges."""
        return len(self.names) + len(self.edges)

    @lazy
    def delta(self) -> int:
        """Δ, the largest degree."""
        return int(np.bincount(self._edge_ends()).max(initial=0))

    def _edge_ends(self) -> NDArray[np.int64]:
        """Return both ends of every edge in one flat array: u₀, v₀, u₁, v₁, …."""
        return np.fromiter(chain.from_iterable(self.edges), np.int64)

    @lazy
    def digest(self) -> str:
        """A hash of all fields, which is the same in every process."""
        text = json.dumps([self.title, self.names, self.edges, self.positions, self.added])
        return hashlib.sha256(text.encode()).hexdigest()[:32]

    def __hash__(self) -> int:
        return hash(self.digest)


def networkx_graph(vertices: Sequence[str] | Sequence[int], edges: NDArray[np.int64]) -> nx.Graph[Any]:
    """Build a networkx graph from an array with a row of two vertex indices for each edge.

    It fills the graph's dictionaries of neighbors directly and in order, which is much quicker than
    `add_edges_from`.
    """
    G: nx.Graph[Any] = nx.Graph()
    G.add_nodes_from(vertices)
    tails, heads = edges.ravel(), edges[:, ::-1].ravel()  # Arcs 2i and 2i + 1 are the two ways along edge i.
    order = np.argsort(tails * len(vertices) + heads)
    neighbors_of_tail = np.array([neighbors for _, neighbors in G.adjacency()], object)[tails[order]]
    head_vertices = np.array(vertices, object)[heads[order]]
    edge_attributes = np.array([{} for _ in range(len(edges))], object)[order // 2]
    for neighbors, w, attributes in zip(neighbors_of_tail, head_vertices, edge_attributes, strict=True):
        neighbors[w] = attributes
    return G


def integer_names_if_possible(names: tuple[str, ...]) -> tuple[str, ...] | tuple[int, ...]:
    """Return the names as integers if every one is a plainly written integer, and otherwise unchanged."""
    return tuple(map(int, names)) if all(map(_PLAIN_INTEGER.fullmatch, names)) else names


def sorted_edges(pairs: Iterable[tuple[int, int]]) -> tuple[tuple[int, int], ...]:
    """Return the edges in canonical form: each once, with its lower end first, and sorted."""
    return tuple(sorted({(i, j) if i < j else (j, i) for i, j in pairs}))


def rounded_point(x: float, y: float) -> Point:
    """Return the point rounded to three decimals."""
    return round(float(x), 3) + 0.0, round(float(y), 3) + 0.0  # Adding 0.0 turns −0.0 into 0.0.

"""A graph as the app holds it: immutable, with text names and, if it has one, its own drawing."""

from __future__ import annotations

import hashlib
import json
import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Any, TypeAlias

import networkx as nx

Point: TypeAlias = tuple[float, float]


@dataclass(frozen=True)
class NamedGraph:
    title: str
    names: tuple[str, ...]
    edges: tuple[tuple[int, int], ...]
    """Sorted pairs of indices into `names`. One canonical order gives one trace."""
    positions: tuple[Point, ...] | None = None
    """As on a screen: y grows downwards."""

    @staticmethod
    def of(
        title: str, G: nx.Graph[Any], positions: Mapping[Any, Iterable[float]] | None = None
    ) -> NamedGraph:
        index = {v: i for i, v in enumerate(G)}
        edges = sorted_edges((index[u], index[v]) for u, v in G.edges)
        points = None if positions is None else tuple(rounded(*positions[v]) for v in G)
        return NamedGraph(title, tuple(map(str, G)), edges, points)

    @cached_property
    def G(self) -> nx.Graph[Any]:
        return self.graph()

    def graph(self) -> nx.Graph[Any]:
        """A new networkx graph, which unlike `G` is not kept."""
        G: nx.Graph[Any] = nx.Graph()
        G.add_nodes_from(self.names)
        G.add_edges_from((self.names[i], self.names[j]) for i, j in self.edges)
        return G

    @cached_property
    def delta(self) -> int:
        return max(Counter(chain.from_iterable(self.edges)).values(), default=0)

    @cached_property
    def digest(self) -> str:
        text = json.dumps([self.title, self.names, self.edges, self.positions])
        return hashlib.sha256(text.encode()).hexdigest()[:32]

    def typed_names(self) -> tuple[str, ...] | tuple[int, ...]:
        """The names as integers, if every one is an integer written plainly: "02" is not."""
        plain = all(re.fullmatch(r"0|-?[1-9][0-9]{0,14}", name) for name in self.names)
        return tuple(map(int, self.names)) if plain else self.names

    def __hash__(self) -> int:
        return hash(self.digest)


def sorted_edges(pairs: Iterable[tuple[int, int]]) -> tuple[tuple[int, int], ...]:
    return tuple(sorted({(i, j) if i < j else (j, i) for i, j in pairs}))


def rounded(x: float, y: float) -> Point:
    return round(float(x), 3) + 0.0, round(float(y), 3) + 0.0  # adding 0.0 turns −0.0 into 0.0

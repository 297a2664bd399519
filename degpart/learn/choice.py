"""A choice of z and X that need not be the paper’s, and how it stands against the three conditions."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

import networkx as nx

from ..core import events as ev
from ..core.graph import Vertex
from ..runs.run import Run


class Choice(NamedTuple):
    z: Vertex
    X: tuple[Vertex, ...]


class Conditions(NamedTuple):
    """How a choice stands against Definition 10, in the whole graph."""

    strangers: list[Vertex]
    """Those of X that are no neighbors of z."""
    non_edge: ev.Pair | None
    pieces: list[list[Vertex]]
    """Of G − X, with that of z first."""
    holds: tuple[bool, bool, bool]


def conditions(run: Run, choice: Choice) -> Conditions:
    G, (z, X) = run.graph.G, choice
    strangers = [x for x in X if x not in G[z]]
    non_edge = next(((x, y) for x, y in combinations(X, 2) if y not in G[x]), None)
    found = sorted(nx.connected_components(nx.restricted_view(G, X, [])), key=lambda piece: z not in piece)
    pieces = [[v for v in G if v in piece] for piece in found]
    has_size = len(X) == run.graph.delta - 1 and not strangers
    return Conditions(strangers, non_edge, pieces, (has_size, non_edge is not None, len(pieces) == 1))


def candidates(run: Run, among: Sequence[Vertex]) -> Iterator[Choice]:
    """Every choice of z among these that meets condition a)."""
    G = run.graph.G
    return (Choice(z, tuple(x for x in G[z] if x != spared)) for z in among for spared in G[z])

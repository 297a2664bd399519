"""A choice of z and X that need not be the paper’s, and how it stands against the three conditions."""

from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import NamedTuple

from ..core import events as ev
from ..core.graph import Graph, Vertex
from ..core.search import spanning_tree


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


def conditions(G: Graph, choice: Choice) -> Conditions:
    z, X = choice
    strangers = [x for x in X if x not in G[z]]
    non_edge = next(((x, y) for x, y in combinations(X, 2) if y not in G[x]), None)
    pieces = list(_pieces(G, choice))
    has_size = len(X) == max(map(len, G.values())) - 1 and not strangers
    return Conditions(strangers, non_edge, pieces, (has_size, non_edge is not None, len(pieces) == 1))


def first_special(G: Graph, choices: Iterable[Choice]) -> Choice | None:
    return next((choice for choice in choices if all(conditions(G, choice).holds)), None)


def _pieces(G: Graph, choice: Choice) -> Iterator[list[Vertex]]:
    seen = set(choice.X)
    for root in (choice.z, *G):
        if root not in seen:
            piece = {root, *spanning_tree(G, root, without=choice.X)}
            seen |= piece
            yield [v for v in G if v in piece]


def candidates(G: Graph, among: Iterable[Vertex]) -> Iterator[Choice]:
    """Every choice of z among these that meets condition a)."""
    return (Choice(z, tuple(x for x in G[z] if x != spared)) for z in among for spared in G[z])

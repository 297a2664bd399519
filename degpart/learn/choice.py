"""A choice of a vertex z and a set X, checked against the three conditions of a special neighborhood.

The conditions (Definition 10) are: a) X consists of Δ − 1 neighbors of z, b) X is no clique, and c) G − X is
connected.
"""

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
    """Which conditions a choice meets, with the evidence."""

    non_neighbors: list[Vertex]
    """The vertices of X that are no neighbors of z."""
    non_edge: ev.Pair | None
    """Two vertices of X that are not adjacent."""
    components: list[list[Vertex]]
    """The components of G − X, with that of z first."""
    holds: tuple[bool, bool, bool]
    """Whether a), b) and c) hold."""

    @property
    def rest_is_connected(self) -> bool:
        return len(self.components) == 1


def check_conditions(G: Graph, choice: Choice) -> Conditions:
    z, X = choice
    non_neighbors = [x for x in X if x not in G[z]]
    non_edge = next(((x, y) for x, y in combinations(X, 2) if y not in G[x]), None)
    components = list(_components(G, choice))
    has_size = len(X) == max(map(len, G.values())) - 1 and not non_neighbors
    return Conditions(
        non_neighbors, non_edge, components, (has_size, non_edge is not None, len(components) == 1)
    )


def first_special(G: Graph, choices: Iterable[Choice]) -> Choice | None:
    """Return the first of the choices that meets all three conditions, if any does."""
    return next((choice for choice in choices if all(check_conditions(G, choice).holds)), None)


def _components(G: Graph, choice: Choice) -> Iterator[list[Vertex]]:
    seen = set(choice.X)
    for root in (choice.z, *G):
        if root not in seen:
            component = {root, *spanning_tree(G, root, without=choice.X)}
            seen |= component
            yield [v for v in G if v in component]


def candidates(G: Graph, among: Iterable[Vertex]) -> Iterator[Choice]:
    """Yield every choice with z among these vertices that meets condition a)."""
    return (Choice(z, tuple(x for x in G[z] if x != spared)) for z in among for spared in G[z])

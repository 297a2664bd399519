"""The levels of the task to find, and random graphs that are as hard as a level asks.

The first question asks for parts of which part i is pᵢ-degenerate. It is hard if greedy rules get stuck.

The second asks for a vertex z and a set X of all its neighbors but one, such that X is no clique
and the graph stays connected without X. It is hard if many pairs (z, X) fail.

All tests use whole numbers, so a seed gives the same graphs on every machine.
"""

from collections.abc import Iterator, Sequence
from itertools import permutations
from random import Random
from typing import NamedTuple

from ....core.events import Trace
from ....core.graph import Graph, Vertex
from ....core.greedy import NoRoom, greedy_partitioning
from ....graphs.banded import banded_graphs
from ....verify import verdict_on
from ...choice import Choice, candidates, check_conditions
from ..drawing import renumbered_in_order

ORDERS_TRIED = 50
"""The size of the sample of random orders that measures how often the greedy rule gets stuck."""

# Each tuple says whether X has the right size, is no clique, and leaves the graph connected.
FAILS_ONLY_AS_A_CLIQUE = (True, False, True)
FAILS_ONLY_AS_A_CUT = (True, True, False)


class GraphSpec(NamedTuple):
    """What the random graphs of one question at one level are like."""

    n: int
    """The number of vertices."""
    delta: int
    """The degree of every vertex but the short ones."""
    reach: int
    """A vertex takes its neighbors among the next so many with room. Few give cliques and bottlenecks."""
    failing_percent: range
    """The share of random orders that get the paper's greedy rule stuck, or of pairs (z, X) that fail."""
    short_vertices: int = 0
    """How many vertices have one neighbor fewer."""


class Level(NamedTuple):
    """The degeneracy bounds of the partition, and each question's graphs."""

    p: tuple[int, ...]
    partition: GraphSpec
    neighborhood: GraphSpec


LEVELS = {
    "easy": Level(
        p=(0, 1),
        partition=GraphSpec(n=13, delta=3, reach=13, failing_percent=range(50, 76), short_vertices=3),
        neighborhood=GraphSpec(n=18, delta=3, reach=5, failing_percent=range(30, 51)),
    ),
    "medium": Level(
        p=(0, 1),
        partition=GraphSpec(n=16, delta=3, reach=7, failing_percent=range(75, 96)),
        neighborhood=GraphSpec(n=20, delta=3, reach=5, failing_percent=range(50, 71)),
    ),
    "hard": Level(
        p=(1, 1),
        partition=GraphSpec(n=16, delta=4, reach=7, failing_percent=range(60, 86)),
        neighborhood=GraphSpec(n=20, delta=4, reach=4, failing_percent=range(50, 76)),
    ),
}


def partition_graphs(spec: GraphSpec, p: Sequence[int], rng: Random, n: int) -> Iterator[Graph]:
    """Yield graphs of n vertices to partition, without end.

    In the order of the vertex numbers both greedy rules get stuck, whichever part they try first.
    """
    for G in _connected_graphs(spec, rng, n):
        orders = (rng.sample(list(G), len(G)) for _ in range(ORDERS_TRIED))
        stuck = [order for order in orders if _stops_algorithm_1(G, order, p)]
        if 100 * len(stuck) // ORDERS_TRIED in spec.failing_percent:
            for order in stuck:
                if _stops_every_greedy_rule(G, order, p):
                    yield renumbered_in_order(G, order)
                    break


def _stops_every_greedy_rule(G: Graph, order: Sequence[Vertex], p: Sequence[int]) -> bool:
    rules = (_stops_algorithm_1, _stops_first_fit)
    return all(stops(G, order, bounds) for stops in rules for bounds in set(permutations(p)))


def neighborhood_graphs(spec: GraphSpec, rng: Random, n: int) -> Iterator[Graph]:
    """Yield graphs of n vertices in which to find a special neighborhood, without end.

    In each, some X fails only as a clique, and some only by disconnecting the graph. Each is numbered so that
    the first pair that one would try fails: vertex 0 with its lowest neighbors.
    """
    for G in _connected_graphs(spec, rng, n):
        holds = {choice: check_conditions(G, choice).holds for choice in candidates(G, G)}
        failing = [choice for choice in holds if not all(holds[choice])]
        has_both_faults = {FAILS_ONLY_AS_A_CLIQUE, FAILS_ONLY_AS_A_CUT} <= set(holds.values())
        if has_both_faults and 100 * len(failing) // len(holds) in spec.failing_percent:
            yield renumbered_in_order(G, _order_that_suggests(rng.choice(failing), G, rng))


def _order_that_suggests(choice: Choice, G: Graph, rng: Random) -> list[Vertex]:
    """Return a random order of the vertices in which z is first, and X comes before z's other neighbor."""
    z, X = choice
    order = [z, *rng.sample([v for v in G if v != z], len(G) - 1)]
    indices_of_neighbors = [i for i, v in enumerate(order) if v in G[z]]
    for i, v in zip(indices_of_neighbors, sorted(G[z], key=lambda v: v not in X), strict=True):
        order[i] = v
    return order


def _connected_graphs(spec: GraphSpec, rng: Random, n: int) -> Iterator[Graph]:
    return banded_graphs(n, spec.delta, spec.reach, spec.short_vertices, rng)


def _stops_algorithm_1(G: Graph, order: Sequence[Vertex], p: Sequence[int]) -> bool:
    """Return whether the paper's greedy rule gets stuck: take the first part with at most pᵢ neighbors."""
    try:
        greedy_partitioning(G, order, dict(enumerate(p)), Trace(None))
    except NoRoom:
        return True
    return False


def _stops_first_fit(G: Graph, order: Sequence[Vertex], p: Sequence[int]) -> bool:
    """Return whether a person's greedy rule gets stuck: take the first part that stays pᵢ-degenerate."""
    parts: list[list[Vertex]] = [[] for _ in p]
    for v in order:
        for part, p_i in zip(parts, p, strict=True):
            if _may_join(v, part, p_i, G):
                part.append(v)
                break
        else:
            return True
    return False


def _may_join(v: Vertex, part: list[Vertex], p_i: int, G: Graph) -> bool:
    """Return whether a pᵢ-degenerate part stays so with v."""
    if sum(w in part for w in G[v]) <= p_i:
        return True
    return p_i > 0 and verdict_on({*part, v}, G.__getitem__, [p_i], [[*part, v]], bound_degree=False).ok

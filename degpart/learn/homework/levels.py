"""The graphs of each level, drawn at random until one is as hard as the level asks.

Only whole numbers decide, so a seed gives the same graphs on every machine.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import permutations
from random import Random
from typing import NamedTuple

from ...core.events import Trace
from ...core.graph import Graph, Vertex
from ...core.greedy import NoRoom, greedy_partitioning
from ...core.search import spanning_tree
from ...verify import verdict_on
from ..choice import candidates, conditions

ORDERS_TRIED = 50


class GraphSpec(NamedTuple):
    n: int
    delta: int
    reach: int
    """A vertex is joined to some of the next so many. A short reach gives cliques and narrow places."""
    failing_percent: range
    """In percent: of the orders for the greedy rule, or of the pairs (z, X)."""
    short_vertices: int = 0
    """So many vertices have one neighbor fewer."""


class Level(NamedTuple):
    p: tuple[int, ...]
    partition: GraphSpec
    neighborhood: GraphSpec


LEVELS = {
    "easy": Level(
        (0, 1), GraphSpec(13, 3, 13, range(50, 76), short_vertices=3), GraphSpec(18, 3, 5, range(30, 51))
    ),
    "medium": Level((0, 1), GraphSpec(16, 3, 7, range(75, 96)), GraphSpec(20, 3, 5, range(50, 71))),
    "hard": Level((1, 1), GraphSpec(16, 4, 7, range(60, 86)), GraphSpec(20, 4, 4, range(50, 76))),
}


def partition_tasks(family: GraphSpec, p: Sequence[int], rng: Random) -> Iterator[Graph]:
    """In the order of the numbers, either greedy rule gets stuck, whichever part it tries first."""
    for G in _connected_graphs(family, rng):
        orders = (rng.sample(list(G), len(G)) for _ in range(ORDERS_TRIED))
        stuck = [order for order in orders if _stops_algorithm_1(G, order, p)]
        if 100 * len(stuck) // ORDERS_TRIED in family.failing_percent:
            rules: list[Callable[..., bool]] = [_stops_algorithm_1, _stops_first_fit]
            for order in stuck:
                if all(stops(G, order, turned) for stops in rules for turned in set(permutations(p))):
                    yield _renumbered_in_order(G, order)
                    break


def neighborhood_tasks(family: GraphSpec, rng: Random) -> Iterator[Graph]:
    """Some pairs fail b) and some c). So does the first that one would try: 0 and its lowest neighbors."""
    for G in _connected_graphs(family, rng):
        judged = {choice: conditions(G, choice).holds for choice in candidates(G, G)}
        failing = [choice for choice, holds in judged.items() if not all(holds)]
        has_both = {(True, False, True), (True, True, False)} <= set(judged.values())
        if has_both and 100 * len(failing) // len(judged) in family.failing_percent:
            z, X = rng.choice(failing)
            order = [z, *rng.sample([v for v in G if v != z], len(G) - 1)]
            places = [place for place, v in enumerate(order) if v in G[z]]
            for place, v in zip(places, sorted(G[z], key=lambda v: v not in X), strict=True):
                order[place] = v
            yield _renumbered_in_order(G, order)


def _connected_graphs(family: GraphSpec, rng: Random) -> Iterator[Graph]:
    while True:
        if (G := _try_random_graph(family, rng)) and len(spanning_tree(G, 0)) == family.n - 1:
            yield G


def _try_random_graph(family: GraphSpec, rng: Random) -> Graph | None:
    """None if the last vertices find no partners."""
    n, short = family.n, rng.sample(range(family.n), family.short_vertices)
    degree = [family.delta - (v in short) for v in range(n)]
    G: dict[Vertex, list[Vertex]] = {v: [] for v in range(n)}
    for v in range(n):
        free = [w for w in range(v + 1, n) if len(G[w]) < degree[w]][: family.reach]
        if len(G[v]) + len(free) < degree[v]:
            return None
        for w in rng.sample(free, degree[v] - len(G[v])):
            G[v].append(w)
            G[w].append(v)
    return G


def _renumbered_in_order(G: Graph, order: Sequence[Vertex]) -> Graph:
    number = {v: i for i, v in enumerate(order)}
    return {number[v]: [number[w] for w in G[v]] for v in order}


def _stops_algorithm_1(G: Graph, order: Sequence[Vertex], p: Sequence[int]) -> bool:
    try:
        greedy_partitioning(G, order, dict(enumerate(p)), Trace(None))
    except NoRoom:
        return True
    return False


def _stops_first_fit(G: Graph, order: Sequence[Vertex], p: Sequence[int]) -> bool:
    """A person is greedier than Algorithm 1, and takes any part that stays pᵢ-degenerate."""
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
    if sum(w in part for w in G[v]) <= p_i:
        return True
    return p_i > 0 and verdict_on({*part, v}, G.__getitem__, [p_i], [[*part, v]], bound_degree=False).ok

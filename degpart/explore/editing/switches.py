"""Searches for a few switches that take a regular graph to a given case of the proof.

A switch turns the edges ab and cd into ac and bd, and so keeps all degrees. The rare cases need a dense
subgraph, which chance would hardly ever build. So each attempt first builds that subgraph, and then switches
at random. The core alone says which case has been reached.
"""

import random
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import combinations
from typing import TypeAlias

from ...core.bipartition import choose_end_block
from ...core.errors import InvalidInput
from ...core.events import Trace
from ...core.graph import Graph
from ...core.search import components
from ...exact.clock import Clock, GaveUp
from ...graphs.named import NamedGraph
from ..roots import case_at

Switch: TypeAlias = tuple[int, int, int, int]
Edge: TypeAlias = tuple[int, int]

MAX_RANDOM_SWITCHES = 4
WORK_FOR_SHORTER_ROUTES = 20_000
"""Once a route is found, attempts at a shorter one go on until they have handled so many edges."""


class _Walk:
    """A graph on the vertices' indices, and the switches that have led to it."""

    def __init__(self, graph: NamedGraph) -> None:
        self.neighbors: list[set[int]] = [set() for _ in graph.names]
        self.route: list[Switch] = []
        for u, v in graph.edges:
            self.neighbors[u].add(v)
            self.neighbors[v].add(u)

    def allows(self, switch: Switch) -> bool:
        (a, b, c, d) = switch
        N = self.neighbors
        return len(set(switch)) == 4 and b in N[a] and d in N[c] and c not in N[a] and d not in N[b]

    def take(self, switch: Switch) -> None:
        a, b, c, d = switch
        for v, ends in ((a, {b, c}), (b, {a, d}), (c, {d, a}), (d, {c, b})):
            self.neighbors[v] ^= ends
        self.route.append(switch)

    def case(self, root: int | None) -> str:
        """Return the case that a run reaches on this graph. Neighbors are sorted, as a run gets them."""
        G: Graph = {v: dict.fromkeys(sorted(around)) for v, around in enumerate(self.neighbors)}
        if len(components(G)) > 1:
            return "disconnected"
        try:
            H, v = choose_end_block(G, root, Trace())
        except InvalidInput:  # the root cannot serve here, and a run would do without
            H, v = choose_end_block(G, None, Trace())
        return case_at(H, v, len(G[0]))


def _subgraph_needed_for(case: str, delta: int) -> list[Edge]:
    """Return the edges of the dense subgraph that a case needs, if any, on the vertices 0, 1, 2, …"""
    open_clique = [pair for pair in combinations(range(delta + 1), 2) if pair != (delta - 1, delta)]
    return {
        "k1_clique": list(combinations(range(delta), 2)),
        "k2_clique": open_clique,
        "quasi_clique": [*open_clique, (delta - 1, delta + 1), (delta, delta + 1)],
    }.get(case, [])


def _embed(subgraph: Sequence[Edge], walk: _Walk, rng: random.Random) -> set[Edge]:
    """Put the subgraph on vertices that have many of its edges already.

    Return its edges, in both directions.
    """
    places: list[int] = []
    for i in range(max((j + 1 for _, j in subgraph), default=0)):
        wanted = {places[h] for h, j in subgraph if j == i}
        free = (v for v in range(len(walk.neighbors)) if v not in places)
        # The noise exceeds 1, so that a vertex with one edge fewer sometimes wins.
        places.append(max(free, key=lambda v: len(walk.neighbors[v] & wanted) + 1.3 * rng.random()))
    return {(places[i], places[j]) for pair in subgraph for i, j in (pair, pair[::-1])}


def _switches_that_add(walk: _Walk, a: int, c: int, kept: set[Edge]) -> list[Switch]:
    """Return the switches that add the edge ac, and remove none of the kept edges."""
    bs, ds = ([w for w in sorted(walk.neighbors[v]) if (v, w) not in kept] for v in (a, c))
    return [(a, b, c, d) for b in bs for d in ds if walk.allows((a, b, c, d))]


def _attempt(walk: _Walk, subgraph: Sequence[Edge], rng: random.Random) -> Iterator[None]:
    """Build the subgraph, then switch at random. Yield whenever the case may have been reached."""
    kept = _embed(subgraph, walk, rng)
    for a, c in rng.sample(sorted(kept), len(kept)):
        if c not in walk.neighbors[a]:
            if not (switches := _switches_that_add(walk, a, c, kept)):
                return
            walk.take(max(switches, key=lambda switch: ((switch[1], switch[3]) in kept, rng.random())))
    if walk.route:
        yield
    for _ in range(MAX_RANDOM_SWITCHES):
        a, c = rng.sample(range(len(walk.neighbors)), 2)
        if switches := _switches_that_add(walk, a, c, kept):
            walk.take(rng.choice(switches))
            yield


class _Search:
    def __init__(self, graph: NamedGraph, case: str, root: int | None, clock: Clock) -> None:
        self.graph = graph
        self.case = case
        self.root = root
        self.clock = clock
        self.subgraph = _subgraph_needed_for(case, graph.delta)
        self.rng = random.Random(1)
        self.best: list[Switch] | None = None

    def run(self) -> None:
        while self.best is None:
            self.attempt()
        for _ in range(WORK_FOR_SHORTER_ROUTES // len(self.graph.edges)):
            if len(self.best) > 1:
                self.attempt()

    def attempt(self) -> None:
        self.clock.check()
        walk = _Walk(self.graph)
        for _ in _attempt(walk, self.subgraph, self.rng):
            if self.best and len(walk.route) >= len(self.best):
                return
            if walk.case(self.root) == self.case:
                self.shorten(walk.route)
                return

    def shorten(self, route: list[Switch]) -> None:
        """Record a route as the best, and then leave out single switches for as long as it still arrives."""
        self.best = route
        self.clock.check()
        less_one = ([*route[:i], *route[i + 1 :]] for i in range(len(route)))
        if shorter := next(filter(self.arrives, less_one), None):
            self.shorten(shorter)

    def arrives(self, route: Iterable[Switch]) -> bool:
        """Return whether all switches of a route are possible, and end in the case."""
        walk = _Walk(self.graph)
        for switch in route:
            if not walk.allows(switch):
                return False
            walk.take(switch)
        return walk.case(self.root) == self.case


def route_to(case: str, graph: NamedGraph, root: str | None, clock: Clock) -> list[tuple[str, ...]] | None:
    """Return switches, each as its a, b, c, d, that lead to the case, or None if the time runs out.

    The route need not be the shortest.
    """
    n = len(graph.names)
    if n * graph.delta != 2 * len(graph.edges):
        raise InvalidInput(
            "These cases need a regular graph, and a switch keeps every degree. Make it regular first."
        )
    if not 3 <= graph.delta < n - 1:
        raise InvalidInput("These cases need Δ ≥ 3, and a graph that is not complete.")
    search = _Search(graph, case, graph.names.index(root) if root in graph.names else None, clock)
    if search.arrives([]):
        return []
    with suppress(GaveUp):
        search.run()
    return [tuple(graph.names[v] for v in switch) for switch in search.best] if search.best else None

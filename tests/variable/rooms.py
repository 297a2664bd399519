"""Bounds that reach every step, and an answer by brute force that shares nothing with the algorithm."""

from collections import Counter
from itertools import combinations, product

import networkx as nx

PARTS = 3
P = (0,) * PARTS


def as_bounds(rooms):
    return {v: {i: room - 1 for i, room in own.items() if room} for v, own in rooms.items()}


def at_random(G, rng, spare=(0,)):
    return {v: Counter(rng.choices(range(PARTS), k=max(0, len(G[v]) + rng.choice(spare)))) for v in G}


def all_open(G, rng):
    """Tight, with the same parts open at every vertex that has the neighbors for it."""
    parts = range(min(rng.choice([2, PARTS]), max(1, min(dict(G.degree).values()))))
    return {v: Counter([*parts, *rng.choices(parts, k=len(G[v]))][: len(G[v])]) for v in G}


def evenly(G, rng):
    parts = rng.choice([2, PARTS])
    return {v: Counter(i % parts for i in range(len(G[v]))) for v in G}


def one_room_in_the_first_part(G, rng):
    """Tight, and only one vertex has a room of 2 there."""
    richer = rng.choice(list(G))
    return {v: Counter([0, 0 if v == richer else 1, *[1] * len(G[v])][: len(G[v])]) for v in G}


def glued_from_hard_blocks(G, rng):
    rooms = {v: Counter() for v in G}
    for block in map(G.subgraph, nx.biconnected_components(G)):
        n, degrees = len(block), {d for _, d in block.degree}
        if degrees == {n - 1}:
            shares = dict.fromkeys(block, Counter(rng.choices(range(PARTS), k=n - 1)))  # noqa: RUF024
        elif degrees == {2} and n % 2:
            shares = dict.fromkeys(block, Counter(rng.sample(range(PARTS), 2)))  # noqa: RUF024
        else:
            part = rng.randrange(PARTS)
            shares = {v: {part: d} for v, d in block.degree}
        for v, share in shares.items():
            rooms[v].update(share)
    return rooms


def disturbed(G, rng):
    rooms = glued_from_hard_blocks(G, rng)
    if own := rooms[rng.choice(list(G))]:
        own[rng.choice(list(own))] -= 1
        own[rng.randrange(PARTS)] += 1
    return rooms


def tight_or_loose(G, rng):
    return at_random(G, rng, spare=(0, 0, 0, 1))


def some_short(G, rng):
    return at_random(G, rng, spare=(-1, 0, 0, 0, 1))


NONE_SHORT = (
    at_random,
    all_open,
    evenly,
    one_room_in_the_first_part,
    glued_from_hard_blocks,
    disturbed,
    tight_or_loose,
)


def is_allowed(G, bounds, part_of, bound_degree=False):
    """By the definition: every subset of a part has a vertex with at most its bound of neighbors in it."""
    for i in set(part_of.values()):
        part = [v for v in G if part_of[v] == i]
        subsets = (set(some) for size in range(2, len(part) + 1) for some in combinations(part, size))
        if any(all(len(some.intersection(G[v])) > bounds[v][i] for v in some) for some in subsets):
            return False
        if bound_degree and any(len(set(part).intersection(G[v])) > bounds[v][i] + 1 for v in part):
            return False
    return True


def has_partition(G, bounds, bound_degree=False):
    choices = (dict(zip(G, parts, strict=True)) for parts in product(*(bounds[v] for v in G)))
    return any(is_allowed(G, bounds, part_of, bound_degree) for part_of in choices)


def is_in_order(G, bounds, parts):
    """Whether the parts hold each vertex once, with at most its bound of earlier neighbors."""
    earlier = ((v, i, set(part[:at])) for i, part in enumerate(parts) for at, v in enumerate(part))
    fits = all(i in bounds[v] and len(before.intersection(G[v])) <= bounds[v][i] for v, i, before in earlier)
    return fits and Counter(v for part in parts for v in part) == Counter(list(G))


def shuffled(G, rng):
    H = nx.Graph()
    H.add_nodes_from(rng.sample(list(G), len(G)))
    H.add_edges_from(rng.sample(list(G.edges), len(G.edges)))
    return H


def small_graphs(most):
    return [G for G in nx.graph_atlas_g() if 0 < len(G) <= most]

"""The families that lectures use. Each draws a member symmetrically, or says why its numbers give none."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from itertools import combinations, count, product
from typing import NamedTuple

import networkx as nx

from ...core.errors import InvalidInput
from ..circle import on_circle
from ..families import Drawn, complete_bipartite, in_a_circle
from ..generators import MAX_GENERATED_SIZE, check_size
from ..wording import SUBSCRIPTS

MAX_EXPONENT = MAX_GENERATED_SIZE.bit_length()


def _require(holds: bool, rule: str) -> None:
    if not holds:
        raise InvalidInput(rule)


def _check_exponent(k: int) -> None:
    """Before the size is worked out, which could take long itself."""
    _require(k <= MAX_EXPONENT, f"That makes more than {MAX_GENERATED_SIZE:,} vertices, where we stop.")


def complete(n: int) -> Drawn:
    _require(n >= 1, "A complete graph needs a vertex.")
    check_size(n, math.comb(n, 2))
    return in_a_circle(nx.complete_graph(n))


def bipartite(a: int, b: int) -> Drawn:
    _require(min(a, b) >= 1, "A complete bipartite graph needs a vertex on each side.")
    check_size(a + b, a * b)
    return complete_bipartite(a, b)


def cycle(n: int) -> Drawn:
    _require(n >= 3, "A cycle needs at least 3 vertices.")
    return circulant(n, 1)


def circulant(n: int, *steps: int) -> Drawn:
    _require(all(0 < step < n for step in steps), f"On {n} vertices, each step must be from 1 to n − 1.")
    check_size(n, n * len(steps))
    return in_a_circle(nx.circulant_graph(n, list(steps)))


def prism(n: int) -> Drawn:
    _require(n >= 3, "A prism needs at least 3 sides.")
    return generalized_petersen(n, 1)


def generalized_petersen(n: int, k: int) -> Drawn:
    _require(0 < 2 * k < n, "GP(n, k) needs 1 ≤ k < n/2.")
    check_size(2 * n, 3 * n)
    rings = on_circle(range(n)) | on_circle(range(n, 2 * n), min(0.35 + n / 35, 0.7))
    G: nx.Graph[int] = nx.empty_graph(2 * n)  # networkx adds the inner vertices out of order
    G.add_edges_from(nx.generalized_petersen_graph(n, k).edges)
    return Drawn(G, rings)


def hypercube(d: int) -> Drawn:
    """Two vertices are adjacent if their numbers differ in one bit. Each bit is a direction on the page."""
    _require(d >= 1, "A hypercube needs at least one dimension.")
    _check_exponent(d)
    check_size(2**d, d * 2**d // 2)
    G: nx.Graph[int] = nx.empty_graph(2**d)
    G.add_edges_from((v, v ^ (1 << bit)) for v in range(2**d) for bit in range(d))
    growth = 1 if d.bit_count() == 1 else 1.48  # otherwise, with equal lengths, some vertices coincide
    ways = [growth**-bit * 1j ** (2 * bit / d) for bit in range(d)]
    places = {v: sum((way for bit, way in enumerate(ways) if v >> bit & 1), 0j) for v in G}
    return Drawn(G, {v: (at.real, -at.imag) for v, at in places.items()})


def kneser(n: int, k: int) -> Drawn:
    """The k-subsets of 1, …, n, adjacent if disjoint. Shifting the elements turns the drawing."""
    _require(0 < 2 * k <= n, "KG(n, k) needs 1 ≤ k ≤ n/2, or it has no edge.")
    _check_exponent(k)
    check_size(math.comb(n, k), math.comb(n, k) * math.comb(n - k, k) // 2)
    turning = n if math.gcd(n, k) == 1 else n - 1  # so that few subsets return before a full turn

    def name(subset: Iterable[int], turn: int = 0) -> str:
        turned = sorted((x + turn) % turning if x < turning else x for x in subset)
        return ("" if n < 10 else ",").join(str(x + 1) for x in turned)

    subsets = list(combinations(range(n), k))
    G: nx.Graph[str] = nx.empty_graph(map(name, subsets))
    G.add_edges_from((name(a), name(b)) for a, b in nx.kneser_graph(n, k).edges)
    if (n, k) == (5, 2):  # Petersen's
        return Drawn(
            G, on_circle(["13", "24", "35", "14", "25"], 2) | on_circle(["45", "15", "12", "23", "34"])
        )
    orbits = {min(name(subset, turn) for turn in range(turning)): subset for subset in subsets}
    around = (name(subset, turn) for turn in range(turning) for subset in orbits.values())
    return Drawn(G, on_circle(dict.fromkeys(around)))


def _is_prime(n: int) -> bool:
    return n > 1 and all(n % factor for factor in range(2, math.isqrt(n) + 1))


def paley(q: int) -> Drawn:
    """The field of q elements, adjacent if they differ by a square. networkx is right only for a prime q."""
    p = math.isqrt(q)
    is_known = q % 4 == 1 and (_is_prime(q) or (p * p == q and _is_prime(p)))
    _require(is_known, "Paley(q) needs q ≡ 1 (mod 4), and here a prime or its square: 5, 9, 13, 17, 25, …")
    check_size(q, q * (q - 1) // 4)
    if _is_prime(q):
        return circulant(q, *{min(x * x % q, -x * x % q) for x in range(1, q)})
    r = next(r for r in count(2) if pow(r, (p - 1) // 2, p) != 1)  # vertex a·p + b stands for a + b√r
    field = list(product(range(p), repeat=2))
    squares = {((a * a + r * b * b) % p, 2 * a * b % p) for a, b in field[1:]}
    G: nx.Graph[int] = nx.empty_graph(q)
    G.add_edges_from((a * p + b, (a + c) % p * p + (b + d) % p) for a, b in field for c, d in squares)
    return in_a_circle(G)


def flower_snark(n: int) -> Drawn:
    """n claws. One tip of each lies on the inner cycle, and the other two on a cycle twice as long."""
    _require(n >= 3 and n % 2 == 1, "A flower snark needs an odd number of petals, 3 or more.")
    check_size(4 * n, 6 * n)
    inner, hubs, left, right = (range(i * n, (i + 1) * n) for i in range(4))
    G: nx.Graph[int] = nx.empty_graph(4 * n)
    G.add_edges_from(edge for tips in (inner, left, right) for edge in zip(hubs, tips, strict=True))
    nx.add_cycle(G, inner)
    tips = [(left, right)[(i // n + i % n) % 2][i % n] for i in range(2 * n)]
    nx.add_cycle(G, tips)
    rim = [v for petal in zip(left, hubs, right, strict=True) for v in petal]
    return Drawn(G, on_circle(inner, 0.32) | on_circle(rim, turn=-1 / len(rim)))


class NumberedFamily(NamedTuple):
    title: str
    """With {} for each number. One that stands outside brackets is set as a subscript."""
    names: tuple[str, ...]
    symbols: tuple[str, ...]
    """Like the names, in lower case and without spaces. Unlike them, a symbol alone names no graph."""
    build: Callable[..., Drawn]
    offered: tuple[tuple[int, ...], ...]
    """Those that are offered. The first stands for the family when no number is given."""
    ends_with_list: bool = False
    """Whether the last {} stands for a list of numbers."""

    @property
    def spellings(self) -> set[str]:
        return {name + symbol for name in ("", *self.names) for symbol in ("", *self.symbols)} - {""}

    def takes(self, numbers: tuple[int, ...]) -> bool:
        wanted = self.title.count("{}")
        return len(numbers) >= wanted if self.ends_with_list else len(numbers) == wanted

    def title_of(self, numbers: tuple[int, ...]) -> str:
        last = self.title.count("{}") - 1
        title = self.title.format(*numbers[:last], ", ".join(map(str, numbers[last:])))
        symbol, bracket, rest = title.partition("(")
        return symbol.translate(SUBSCRIPTS) + bracket + rest


def _one_number_each(*numbers: int) -> tuple[tuple[int, ...], ...]:
    return tuple((n,) for n in dict.fromkeys(numbers))


FAMILIES = (
    NumberedFamily(
        "Complete graph K{}", ("complete", "clique"), ("k",), complete, _one_number_each(4, *range(6, 11))
    ),
    NumberedFamily(
        "Complete bipartite graph K{},{}",
        ("completebipartite", "bipartite"),
        ("k",),
        bipartite,
        tuple(dict.fromkeys([(3, 3), *((a, b) for a in range(2, 7) for b in range(a, 7))])),
    ),
    NumberedFamily("Cycle C{}", ("cycle",), ("c",), cycle, _one_number_each(5, *range(3, 13))),
    NumberedFamily("Prism Y{}", ("prism",), ("y",), prism, _one_number_each(*range(3, 11))),
    NumberedFamily("Hypercube Q{}", ("hypercube", "cube"), ("q",), hypercube, _one_number_each(4, 3, 5, 6)),
    NumberedFamily(
        "Generalized Petersen graph GP({}, {})",
        ("generalizedpetersen", "generalisedpetersen", "petersen"),
        ("gp", "g"),
        generalized_petersen,
        tuple((n, k) for n in range(7, 13) for k in range(2, (n + 1) // 2)),
    ),
    NumberedFamily(
        "Kneser graph KG({}, {})", ("kneser",), ("kg", "k"), kneser, ((5, 2), (6, 2), (7, 2), (7, 3))
    ),
    NumberedFamily("Paley graph QR({})", ("paley",), ("qr",), paley, _one_number_each(13, 9, 17, 25, 29)),
    NumberedFamily(
        "Circulant graph C{}({})",
        ("circulant",),
        ("c", "ci"),
        circulant,
        (*((n, 1, 2) for n in range(7, 13)), (9, 1, 3), (10, 1, 3), (13, 1, 5), (12, 1, 4, 6)),
        ends_with_list=True,
    ),
    NumberedFamily(
        "Flower snark J{}", ("flowersnark", "flower"), ("j",), flower_snark, _one_number_each(5, 7, 9)
    ),
)
"""Where a text fits two, as “K(5, 2)” does, the earlier is meant."""

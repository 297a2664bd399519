"""The families of graphs that lectures use, such as Kₙ and GP(n, k).

Each function builds one member with a symmetric drawing, or raises `InvalidInput` if its numbers give none.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from itertools import combinations, count, product
from typing import NamedTuple

import networkx as nx

from ...core.errors import InvalidInput
from ...wording import SUBSCRIPTS
from ..circle import on_circle
from ..families import PositionedGraph, complete_bipartite, with_circular_layout
from ..generators import MAX_GENERATED_SIZE, check_size
from ..named import Point

MAX_EXPONENT = MAX_GENERATED_SIZE.bit_length()
"""A graph with 2ᵏ vertices or more is too large if k is above this."""


def _require(holds: bool, message: str) -> None:
    if not holds:
        raise InvalidInput(message)


def _check_exponent(k: int) -> None:
    """Refuse a graph with at least 2ᵏ vertices early, since working out its exact size could take long."""
    _require(k <= MAX_EXPONENT, f"That makes more than {MAX_GENERATED_SIZE:,} vertices, where we stop.")


def complete(n: int) -> PositionedGraph:
    _require(n >= 1, "A complete graph needs a vertex.")
    check_size(n, math.comb(n, 2))
    return with_circular_layout(nx.complete_graph(n))


def bipartite(a: int, b: int) -> PositionedGraph:
    _require(min(a, b) >= 1, "A complete bipartite graph needs a vertex on each side.")
    check_size(a + b, a * b)
    return complete_bipartite(a, b)


def cycle(n: int) -> PositionedGraph:
    _require(n >= 3, "A cycle needs at least 3 vertices.")
    return circulant(n, 1)


def circulant(n: int, *steps: int) -> PositionedGraph:
    """Build n vertices on a circle, each adjacent to those that are one of the `steps` away."""
    _require(all(0 < step < n for step in steps), f"On {n} vertices, each step must be from 1 to n − 1.")
    check_size(n, n * len(steps))
    return with_circular_layout(nx.circulant_graph(n, list(steps)))


def prism(n: int) -> PositionedGraph:
    _require(n >= 3, "A prism needs at least 3 sides.")
    return generalized_petersen(n, 1)


def generalized_petersen(n: int, k: int) -> PositionedGraph:
    """Build GP(n, k): an outer n-cycle, matched to n inner vertices that are joined in steps of k."""
    _require(0 < 2 * k < n, "GP(n, k) needs 1 ≤ k < n/2.")
    check_size(2 * n, 3 * n)
    inner_radius = min(0.35 + n / 35, 0.7)
    rings = on_circle(range(n)) | on_circle(range(n, 2 * n), inner_radius)
    G: nx.Graph[int] = nx.empty_graph(2 * n)  # networkx would add the inner vertices out of order.
    G.add_edges_from(nx.generalized_petersen_graph(n, k).edges)
    return PositionedGraph(G, rings)


def hypercube(d: int) -> PositionedGraph:
    """Build the d-cube, in which two vertices are adjacent if their numbers differ in one bit.

    In the drawing, each bit has a direction of its own.
    """
    _require(d >= 1, "A hypercube needs at least one dimension.")
    _check_exponent(d)
    check_size(2**d, d * 2**d // 2)
    G: nx.Graph[int] = nx.empty_graph(2**d)
    G.add_edges_from((v, v ^ (1 << bit)) for v in range(2**d) for bit in range(d))
    # Unless d is a power of 2, some vertices would coincide if all directions had the same length.
    shrinkage = 1 if d.bit_count() == 1 else 1.48
    directions = [shrinkage**-bit * 1j ** (2 * bit / d) for bit in range(d)]  # Points are complex numbers.
    positions: dict[int, Point] = {}
    for v in G:
        point = sum((directions[bit] for bit in range(d) if v >> bit & 1), 0j)
        positions[v] = point.real, -point.imag
    return PositionedGraph(G, positions)


def kneser(n: int, k: int) -> PositionedGraph:
    """Build KG(n, k), whose vertices are the k-subsets of 1, …, n. Disjoint subsets are adjacent."""
    _require(0 < 2 * k <= n, "KG(n, k) needs 1 ≤ k ≤ n/2, or it has no edge.")
    _check_exponent(k)
    check_size(math.comb(n, k), math.comb(n, k) * math.comb(n - k, k) // 2)
    subsets = list(combinations(range(n), k))
    G: nx.Graph[str] = nx.empty_graph(_subset_name(subset, n) for subset in subsets)
    G.add_edges_from((_subset_name(a, n), _subset_name(b, n)) for a, b in nx.kneser_graph(n, k).edges)
    if (n, k) == (5, 2):  # This is the Petersen graph, which gets its usual drawing.
        outer, inner = ["13", "24", "35", "14", "25"], ["45", "15", "12", "23", "34"]
        return PositionedGraph(G, on_circle(outer, radius=2) | on_circle(inner))
    return PositionedGraph(G, on_circle(_in_symmetric_order(subsets, n, k)))


def _subset_name(subset: Iterable[int], n: int) -> str:
    """Name a subset of 0, …, n − 1 by its elements counted from 1: "13", or from n = 10 on "1,3"."""
    return ("" if n < 10 else ",").join(str(x + 1) for x in sorted(subset))


def _in_symmetric_order(subsets: list[tuple[int, ...]], n: int, k: int) -> list[str]:
    """Order the subsets' names around a circle, so that shifting all elements cyclically turns the circle."""
    # If n and k share a factor, the last element stays fixed, so that few subsets recur before a full turn.
    period = n if math.gcd(n, k) == 1 else n - 1

    def shifted_name(subset: Iterable[int], shift: int) -> str:
        return _subset_name(((x + shift) % period if x < period else x for x in subset), n)

    one_per_orbit = {
        min(shifted_name(subset, shift) for shift in range(period)): subset for subset in subsets
    }
    names = (shifted_name(subset, shift) for shift in range(period) for subset in one_per_orbit.values())
    return list(dict.fromkeys(names))


def _is_prime(n: int) -> bool:
    return n > 1 and all(n % factor for factor in range(2, math.isqrt(n) + 1))


def paley(q: int) -> PositionedGraph:
    """Build the Paley graph: the field of q elements, in which two are adjacent if they differ by a square.

    networkx has this graph too, but is right only for a prime q.
    """
    p = math.isqrt(q)
    is_supported = q % 4 == 1 and (_is_prime(q) or (p * p == q and _is_prime(p)))
    _require(
        is_supported, "Paley(q) needs q ≡ 1 (mod 4), and here a prime or its square: 5, 9, 13, 17, 25, …"
    )
    check_size(q, q * (q - 1) // 4)
    if _is_prime(q):
        return circulant(q, *{min(x * x % q, -x * x % q) for x in range(1, q)})
    return with_circular_layout(_paley_on_a_prime_square(p))


def _paley_on_a_prime_square(p: int) -> nx.Graph[int]:
    """Build the Paley graph on p² vertices. Vertex a·p + b is a + b√r, where r is no square modulo p."""
    r = next(r for r in count(2) if pow(r, (p - 1) // 2, p) != 1)  # This is Euler's criterion.
    field = list(product(range(p), repeat=2))
    squares = {((a * a + r * b * b) % p, 2 * a * b % p) for a, b in field[1:]}
    G: nx.Graph[int] = nx.empty_graph(p * p)
    G.add_edges_from((a * p + b, (a + c) % p * p + (b + d) % p) for a, b in field for c, d in squares)
    return G


def flower_snark(n: int) -> PositionedGraph:
    """Build the flower snark from n claws, each a hub with three tips.

    One tip of each lies on the inner n-cycle, and the other two on a cycle that goes around twice.
    """
    _require(n >= 3 and n % 2 == 1, "A flower snark needs an odd number of petals, 3 or more.")
    check_size(4 * n, 6 * n)
    inner, hubs, left, right = (range(i * n, (i + 1) * n) for i in range(4))
    G: nx.Graph[int] = nx.empty_graph(4 * n)
    G.add_edges_from(edge for tips in (inner, left, right) for edge in zip(hubs, tips, strict=True))
    nx.add_cycle(G, inner)
    # The outer cycle takes left and right tips in turn. Since n is odd, its second lap meets the others.
    nx.add_cycle(G, [left[i % n] if i % 2 == 0 else right[i % n] for i in range(2 * n)])
    rim = [v for petal in zip(left, hubs, right, strict=True) for v in petal]
    return PositionedGraph(G, on_circle(inner, radius=0.32) | on_circle(rim, turn=-1 / len(rim)))


class NumberedFamily(NamedTuple):
    """A family of graphs in which one or more numbers select a member."""

    title: str
    """The title of a member, with {} for each number. A number outside brackets becomes a subscript."""
    names: tuple[str, ...]
    """Words that name the family, in lower case and without spaces."""
    symbols: tuple[str, ...]
    """Letters that name the family, in lower case, but only together with numbers: "k" as in K5."""
    build: Callable[..., PositionedGraph]
    """Takes the numbers, and returns the member."""
    offered: tuple[tuple[int, ...], ...]
    """The numbers of each member that the app lists. The first is meant if a name comes without numbers."""
    ends_with_list: bool = False
    """Whether the last {} stands for one or more numbers."""

    @property
    def spellings(self) -> set[str]:
        """All that may be typed with the numbers: a name, a symbol, or a name and then a symbol."""
        return {name + symbol for name in ("", *self.names) for symbol in ("", *self.symbols)} - {""}

    def takes(self, numbers: tuple[int, ...]) -> bool:
        """Return whether these are as many numbers as a member needs."""
        wanted = self.title.count("{}")
        return len(numbers) >= wanted if self.ends_with_list else len(numbers) == wanted

    def title_of(self, numbers: tuple[int, ...]) -> str:
        """Return the title of one member, such as "Circulant graph C₉(1, 3)"."""
        last = self.title.count("{}") - 1
        title = self.title.format(*numbers[:last], ", ".join(map(str, numbers[last:])))
        before_bracket, bracket, rest = title.partition("(")
        return before_bracket.translate(SUBSCRIPTS) + bracket + rest


def _one_number_each(*numbers: int) -> tuple[tuple[int, ...], ...]:
    """Return each distinct number in a tuple of its own."""
    return tuple((n,) for n in dict.fromkeys(numbers))


FAMILIES = (
    NumberedFamily(
        "Complete graph K{}",
        names=("complete", "clique"),
        symbols=("k",),
        build=complete,
        offered=_one_number_each(4, *range(6, 11)),
    ),
    NumberedFamily(
        "Complete bipartite graph K{},{}",
        names=("completebipartite", "bipartite"),
        symbols=("k",),
        build=bipartite,
        offered=tuple(dict.fromkeys([(3, 3), *((a, b) for a in range(2, 7) for b in range(a, 7))])),
    ),
    NumberedFamily(
        "Cycle C{}", names=("cycle",), symbols=("c",), build=cycle, offered=_one_number_each(5, *range(3, 13))
    ),
    NumberedFamily(
        "Prism Y{}", names=("prism",), symbols=("y",), build=prism, offered=_one_number_each(*range(3, 11))
    ),
    NumberedFamily(
        "Hypercube Q{}",
        names=("hypercube", "cube"),
        symbols=("q",),
        build=hypercube,
        offered=_one_number_each(4, 3, 5, 6),
    ),
    NumberedFamily(
        "Generalized Petersen graph GP({}, {})",
        names=("generalizedpetersen", "generalisedpetersen", "petersen"),
        symbols=("gp", "g"),
        build=generalized_petersen,
        offered=tuple((n, k) for n in range(7, 13) for k in range(2, (n + 1) // 2)),
    ),
    NumberedFamily(
        "Kneser graph KG({}, {})",
        names=("kneser",),
        symbols=("kg", "k"),
        build=kneser,
        offered=((5, 2), (6, 2), (7, 2), (7, 3)),
    ),
    NumberedFamily(
        "Paley graph QR({})",
        names=("paley",),
        symbols=("qr",),
        build=paley,
        offered=_one_number_each(13, 9, 17, 25, 29),
    ),
    NumberedFamily(
        "Circulant graph C{}({})",
        names=("circulant",),
        symbols=("c", "ci"),
        build=circulant,
        offered=(*((n, 1, 2) for n in range(7, 13)), (9, 1, 3), (10, 1, 3), (13, 1, 5), (12, 1, 4, 6)),
        ends_with_list=True,
    ),
    NumberedFamily(
        "Flower snark J{}",
        names=("flowersnark", "flower"),
        symbols=("j",),
        build=flower_snark,
        offered=_one_number_each(5, 7, 9),
    ),
)
"""The families. If a text fits two of them, as “K(5, 2)” does, the earlier one is meant."""

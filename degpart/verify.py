"""Check a partition independently. This file shares no algorithm with the core, only the error class.

A graph is d-degenerate if it can be emptied by peeling: removing, again and again, a vertex of degree at
most d. With own bounds, each vertex has its own d.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from numbers import Integral
from typing import TYPE_CHECKING, Any, TypeAlias

from .bounds import OwnBounds, checked_bounds
from .core.errors import InvalidInput
from .wording import joined

if TYPE_CHECKING:
    import networkx as nx

NeighborsOf: TypeAlias = Callable[[Hashable], Iterable[Hashable]]
Parts: TypeAlias = Sequence[Sequence[Hashable]]
Subgraph: TypeAlias = dict[Hashable, list[Hashable]]
"""The neighbors of each vertex of a part, within that part."""

MAX_VERTICES_IN_A_MESSAGE = 8


@dataclass(frozen=True)
class Problem:
    """One reason why a partition is not valid."""

    message: str
    part: int | None = None
    """The index of the part at fault, from 0."""
    vertices: tuple[Hashable, ...] = ()
    """The vertices at fault. For a part that is not pᵢ-degenerate, a subgraph of minimum degree above pᵢ."""


@dataclass(frozen=True)
class Verdict:
    """The result of a check. It is true if the partition is valid, and prints as its problems."""

    problems: tuple[Problem, ...]

    @property
    def ok(self) -> bool:
        return not self.problems

    def __bool__(self) -> bool:
        return self.ok

    def __str__(self) -> str:
        return " ".join(problem.message for problem in self.problems) or "The partition is valid."


def verify(
    G: nx.Graph[Any],
    p: Iterable[int],
    parts: Iterable[Iterable[Hashable]],
    bound_degree: bool = False,
    *,
    bounds: OwnBounds | None = None,
) -> Verdict:
    """Check that the parts split G's vertices and that part i is pᵢ-degenerate, whatever their order.

    With `bound_degree`, also check that no vertex of part i has more than pᵢ + 1 neighbors in its part.
    `bounds` are as for `partition`: a vertex named there has its own pᵢ, and only the parts that it lists.

    >>> import networkx as nx
    >>> print(verify(nx.cycle_graph(3), (1, 0), [[0, 1, 2], []]))
    Part 1 is not 1-degenerate: among 0, 1, 2, each has at least 2 neighbors.
    """
    check_simple_graph(G)
    entries = checked_part_bounds(p)
    own = None if bounds is None else checked_bounds(bounds, G, len(entries))
    return verdict_on(G, G.neighbors, entries, _checked_parts(parts), bound_degree, own)


def check_simple_graph(G: nx.Graph[Any]) -> None:
    import networkx as nx  # `import degpart` loads this file, and must not load networkx.

    if not isinstance(G, nx.Graph) or G.is_directed() or G.is_multigraph() or nx.number_of_selfloops(G):
        raise InvalidInput("G must be an undirected networkx.Graph without loops or parallel edges.")


def checked_part_bounds(p: Iterable[int]) -> list[int]:
    bounds = list(p) if isinstance(p, Iterable) else []
    if not bounds or not all(isinstance(p_i, Integral) and int(p_i) >= 0 for p_i in bounds):
        raise InvalidInput("p must hold one integer, 0 or more, for each part, such as (0, 1).")
    return bounds


def _checked_parts(parts: Iterable[Iterable[Hashable]]) -> Parts:
    try:
        return [list(part) for part in parts]
    except TypeError:
        hint = " Pass the result's .parts." if hasattr(parts, "parts") else ""
        raise InvalidInput(f"parts must hold one list of vertices for each part.{hint}") from None


def verdict_on(
    G: Collection[Hashable],
    neighbors_of: NeighborsOf,
    p: Sequence[int],
    parts: Parts,
    bound_degree: bool,
    bounds: OwnBounds | None = None,
) -> Verdict:
    """Do what `verify` does for a simple graph in any form, without validating the arguments.

    G is the collection of its vertices.
    """
    if len(parts) != len(p):
        return Verdict((Problem(f"There are {len(parts)} parts, but p has {len(p)} entries."),))
    problems = list(_cover_problems(G, parts))
    for index, (part, p_i) in enumerate(zip(parts, p, strict=True)):
        if not (problems or bound_degree or bounds) and _is_in_degenerate_order(neighbors_of, part, p_i):
            continue  # This test takes half the time of peeling, and the parts of `partition` pass it.
        members = dict.fromkeys(v for v in part if v in G)
        subgraph = {v: list(filter(members.__contains__, neighbors_of(v))) for v in members}
        if bounds:
            own = {v: bounds[v].get(index) if v in bounds else p_i for v in members}
            problems += _own_bounds_problems(subgraph, index, own, bound_degree)
        else:
            problems += _part_problems(subgraph, index, p_i, bound_degree)
    return Verdict(tuple(problems))


def _part_problems(subgraph: Subgraph, index: int, p_i: int, bound_degree: bool) -> Iterable[Problem]:
    """Report if the subgraph of one part is not pᵢ-degenerate, or has a degree above the bound."""
    if core := _left_after_peeling(subgraph, dict.fromkeys(subgraph, p_i)):
        least = f"{p_i + 1} neighbors" if p_i else "1 neighbor"
        fault = f"is not {p_i}-degenerate: among {_format_vertices(core)}, each has at least {least}"
        yield Problem(f"Part {index + 1} {fault}.", index, core)
    if bound_degree and (too_high := tuple(v for v in subgraph if len(subgraph[v]) > p_i + 1)):
        fault = f"has degree above {p_i + 1} at {_format_vertices(too_high)}"
        yield Problem(f"Part {index + 1} {fault}.", index, too_high)


def _own_bounds_problems(
    subgraph: Subgraph, index: int, own: Mapping[Hashable, int | None], bound_degree: bool
) -> Iterable[Problem]:
    """Do the same given each vertex's bound in the part, which is None if the part is closed to it."""
    bound = {v: d for v, d in own.items() if d is not None}
    if closed := tuple(v for v in own if v not in bound):
        yield Problem(f"Part {index + 1} is closed to {_format_vertices(closed)}.", index, closed)
        return
    if core := _left_after_peeling(subgraph, bound):
        fault = f"among {_format_vertices(core)}, each has more neighbors than its bound"
        yield Problem(f"Part {index + 1} cannot be peeled: {fault}.", index, core)
    if bound_degree and (too_high := tuple(v for v in subgraph if len(subgraph[v]) > bound[v] + 1)):
        fault = f"has a degree above the bound plus 1 at {_format_vertices(too_high)}"
        yield Problem(f"Part {index + 1} {fault}.", index, too_high)


def _cover_problems(G: Collection[Hashable], parts: Parts) -> Iterable[Problem]:
    """Report the vertices that are not in G, that are listed twice, and that are in no part."""
    seen: set[Hashable] = set()
    unknown, repeated = [], []
    for v in (v for part in parts for v in part):
        if v not in G:
            unknown.append(v)
        elif v in seen:
            repeated.append(v)
        else:
            seen.add(v)
    missing = [v for v in G if v not in seen]
    for fault, vertices in (("Not in G", unknown), ("Listed twice", repeated), ("In no part", missing)):
        if vertices:
            yield Problem(f"{fault}: {_format_vertices(tuple(vertices))}.", None, tuple(vertices))


def _is_in_degenerate_order(neighbors_of: NeighborsOf, part: Sequence[Hashable], d: int) -> bool:
    """Return whether each vertex has at most d neighbors before it in the part."""
    earlier: set[Hashable] = set()
    for v in part:
        if len(earlier.intersection(neighbors_of(v))) > d:
            return False
        earlier.add(v)
    return True


def _left_after_peeling(subgraph: Subgraph, bound: Mapping[Hashable, int]) -> tuple[Hashable, ...]:
    """Return the vertices that remain after peeling, in which each may have up to its bound of neighbors."""
    excess = {v: len(neighbors) - bound[v] for v, neighbors in subgraph.items()}
    removed = [v for v in excess if excess[v] <= 0]
    for v in removed:
        for w in subgraph[v]:
            excess[w] -= 1
            if excess[w] == 0:
                removed.append(w)
    return tuple(v for v in excess if excess[v] > 0)


def _format_vertices(vertices: tuple[Hashable, ...]) -> str:
    return joined(vertices, "", MAX_VERTICES_IN_A_MESSAGE, repr)

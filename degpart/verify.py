"""An independent check of a partition. It shares no algorithm with the core, only the error class."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from dataclasses import dataclass
from numbers import Integral
from typing import TYPE_CHECKING, Any, TypeAlias

from .core.errors import InvalidInput

if TYPE_CHECKING:
    import networkx as nx

NeighborsOf: TypeAlias = Callable[[Hashable], Iterable[Hashable]]
Parts: TypeAlias = Sequence[Sequence[Hashable]]


@dataclass(frozen=True)
class Problem:
    message: str
    part: int | None = None
    """The index of the part at fault, from 0."""
    vertices: tuple[Hashable, ...] = ()
    """The witness. For a part that is not pᵢ-degenerate, a subgraph of minimum degree above pᵢ."""


@dataclass(frozen=True)
class Verdict:
    problems: tuple[Problem, ...]

    @property
    def ok(self) -> bool:
        return not self.problems

    def __bool__(self) -> bool:
        return self.ok

    def __str__(self) -> str:
        return " ".join(problem.message for problem in self.problems) or "The partition is valid."


def verify(
    G: nx.Graph[Any], p: Iterable[int], parts: Iterable[Iterable[Hashable]], bound_degree: bool = False
) -> Verdict:
    """Check that the parts split G's vertices and that part i is pᵢ-degenerate, whatever their order.

    >>> import networkx as nx
    >>> print(verify(nx.cycle_graph(3), (1, 0), [[0, 1, 2], []]))
    Part 1 is not 1-degenerate: among 0, 1, 2, each has at least 2 neighbors.
    """
    import networkx as nx  # not before, since `import degpart` loads this file

    if not isinstance(G, nx.Graph) or G.is_directed() or G.is_multigraph() or nx.number_of_selfloops(G):
        raise InvalidInput("G must be an undirected networkx.Graph without loops or parallel edges.")
    bounds = list(p) if isinstance(p, Iterable) else []
    if not bounds or not all(isinstance(p_i, Integral) and int(p_i) >= 0 for p_i in bounds):
        raise InvalidInput("p must hold one integer, 0 or more, for each part, such as (0, 1).")
    try:
        members = [list(part) for part in parts]
    except TypeError:
        hint = " Pass the result's .parts." if hasattr(parts, "parts") else ""
        raise InvalidInput(f"parts must hold one list of vertices for each part.{hint}") from None
    return verdict_on(G, G.neighbors, bounds, members, bound_degree)


def verdict_on(
    G: Collection[Hashable], around: NeighborsOf, p: Sequence[int], parts: Parts, bound_degree: bool
) -> Verdict:
    """For a simple graph in any form: its vertices, and what lies around each."""
    if len(parts) != len(p):
        return Verdict((Problem(f"There are {len(parts)} parts, but p has {len(p)} entries."),))
    problems = list(_cover_problems(G, parts))
    for index, (part, p_i) in enumerate(zip(parts, p, strict=True)):
        if not problems and not bound_degree and _is_in_degenerate_order(around, part, p_i):
            continue
        inside = dict.fromkeys(v for v in part if v in G)
        neighbors = {v: list(filter(inside.__contains__, around(v))) for v in inside}
        if core := _left_after_peeling(neighbors, p_i):
            least = f"{p_i + 1} neighbors" if p_i else "1 neighbor"
            fault = f"is not {p_i}-degenerate: among {_format_vertices(core)}, each has at least {least}"
            problems.append(Problem(f"Part {index + 1} {fault}.", index, core))
        if bound_degree and (crowded := tuple(v for v in inside if len(neighbors[v]) > p_i + 1)):
            fault = f"has degree above {p_i + 1} at {_format_vertices(crowded)}"
            problems.append(Problem(f"Part {index + 1} {fault}.", index, crowded))
    return Verdict(tuple(problems))


def _cover_problems(G: Collection[Hashable], parts: Parts) -> Iterable[Problem]:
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


def _is_in_degenerate_order(around: NeighborsOf, part: Sequence[Hashable], d: int) -> bool:
    """Whether each vertex has at most d earlier neighbors. That takes half the time of finding an order."""
    earlier: set[Hashable] = set()
    for v in part:
        if len(earlier.intersection(around(v))) > d:
            return False
        earlier.add(v)
    return True


def _left_after_peeling(neighbors: dict[Hashable, list[Hashable]], d: int) -> tuple[Hashable, ...]:
    """What is left after removing vertices of degree at most d for as long as there are any."""
    degree = {v: len(around) for v, around in neighbors.items()}
    removed = [v for v in degree if degree[v] <= d]
    for v in removed:
        for w in neighbors[v]:
            degree[w] -= 1
            if degree[w] == d:
                removed.append(w)
    return tuple(v for v in degree if degree[v] > d)


def _format_vertices(vertices: tuple[Hashable, ...]) -> str:
    more = f" and {len(vertices) - 8} more" if len(vertices) > 8 else ""
    return ", ".join(map(repr, vertices[:8])) + more

"""Shrink an obstacle, and name its shape. An obstacle is a set of vertices that has no partition for p.

To peel is to remove vertices with fewer than P = Σ(pᵢ + 1) neighbors for as long as there are any. That does
not change whether a partition exists.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from contextlib import ExitStack, suppress

from ..core.graph import Graph, Vertex
from ..core.search import components
from ..variable.rooms import equal_rooms
from .clock import Clock, GaveUp
from .density import has_too_many_edges
from .peeling import induced_subgraph, peel
from .solver import Solver, solver_for


def shrink_obstacle(obstacle: Graph, p: Sequence[int], clock: Clock) -> tuple[list[Vertex], bool]:
    """Drop vertices for as long as the rest has no partition for p.

    Return the vertices that are left, and whether they are minimal. They may not be if the search gave up.
    """
    H = obstacle
    P = len(p) + sum(p)
    needed: set[Vertex] = set()
    with suppress(GaveUp), ExitStack() as stack:
        solver: Solver | None = None  # It is opened only if peeling and counting do not suffice.
        while untried := [v for v in H if v not in needed]:
            if _is_connected_and_regular(H, P):
                break  # Without any one vertex, all the others would peel off.
            v = min(untried, key=lambda v: len(H[v]))
            rest = _peeled_subgraph(H, (u for u in H if u != v), P, clock)
            if _needs_the_solver(rest, p):
                solver = solver or stack.enter_context(
                    solver_for(H, equal_rooms(H, p), clock, for_subgraphs=True)
                )
                rest = _peeled_subgraph(rest, solver.solve(rest).core, P, clock)
            if rest:  # H without v still holds an obstacle.
                H = rest
            else:
                needed.add(v)
        return list(H), True
    return list(H), False


def _is_connected_and_regular(H: Graph, degree: int) -> bool:
    return all(len(neighbors) == degree for neighbors in H.values()) and len(components(H)) == 1


def _peeled_subgraph(H: Graph, vertices: Iterable[Vertex], P: int, clock: Clock) -> Graph:
    """Return what peeling leaves of the subgraph that the vertices induce."""
    _, rest = peel(induced_subgraph(H, vertices, clock), P, clock)
    return rest


def _needs_the_solver(rest: Graph, p: Sequence[int]) -> bool:
    """Return whether it is still open if what peeling has left has a partition.

    An empty rest has one. Any other has none if there is only one part, or if it has too many edges.
    """
    return bool(rest) and len(p) > 1 and not has_too_many_edges(rest, p)


def obstacle_graph(G: Graph, obstacle: Collection[Vertex]) -> Graph:
    """Return the subgraph that the obstacle induces, with its vertices in G's order."""
    return {v: [w for w in G[v] if w in obstacle] for v in G if v in obstacle}


def shape_of(H: Graph) -> str:
    """Return "clique", "odd cycle" or "odd wheel" if H is one of these, and otherwise ""."""
    if all(len(neighbors) == len(H) - 1 for neighbors in H.values()):
        return "clique"
    if _is_odd_cycle(H):
        return "odd cycle"
    hub = max(H, key=lambda v: len(H[v]))
    rim = {v: [w for w in H[v] if w != hub] for v in H if v != hub}
    return "odd wheel" if len(H[hub]) == len(rim) and _is_odd_cycle(rim) else ""


def _is_odd_cycle(H: Graph) -> bool:
    return len(H) % 2 == 1 and set(map(len, H.values())) == {2} and len(components(H)) == 1

"""`decide`, and the choice between the search for one p and the search that knows each vertex's rooms."""

from collections.abc import Iterable
from dataclasses import replace
from numbers import Real
from typing import Any

import networkx as nx

from ..bounds import OwnBounds, checked_bounds
from ..core.degree_bound import bound_degrees
from ..core.errors import InvalidInput
from ..core.events import Trace
from ..core.graph import Graph, parts_of
from ..core.inputs import checked_graph, checked_p
from .clock import Clock, GaveUp
from .decision import Decision, Settled, settle
from .own_bounds import settle_with_bounds


def decide(
    G: "nx.Graph[Any]",
    p: Iterable[int],
    *,
    seconds: float = 10,
    bounds: OwnBounds | None = None,
    bound_degree: bool = False,
) -> Decision:
    """Decide whether G's vertices split into parts, with part i inducing a pᵢ-degenerate graph.

    Unlike `partition`, this also answers if Σ(pᵢ + 1) is below the largest degree. That is NP-complete in
    general, so the answer is "unknown" once the time is up, if what is left for the solver is too large, or
    if the solver fails. `bounds` and `bound_degree` are as for `partition`. Raises only `InvalidInput`.

    >>> decide(nx.icosahedral_graph(), (1, 1)).answer, decide(nx.icosahedral_graph(), (0, 2)).answer
    ('yes', 'no')
    """
    clock = Clock(checked_seconds(seconds))
    adjacency, p = checked_graph(G), checked_p(p)
    own = None if bounds is None else checked_bounds(bounds, adjacency, len(p))
    return settle_any(adjacency, p, own, bound_degree, clock).decision


def checked_seconds(seconds: float) -> float:
    """Return the time limit as a float, or raise `InvalidInput` unless it is a number above 0."""
    if isinstance(seconds, bool) or not isinstance(seconds, Real) or not float(seconds) > 0:
        raise InvalidInput(f"The time limit must be a number of seconds above 0, not {seconds!r}.")
    return float(seconds)


def settle_any(
    G: Graph, p: tuple[int, ...], bounds: OwnBounds | None, bound_degree: bool, clock: Clock
) -> Settled:
    """Do what `decide` does, given arguments that have been checked."""
    if bounds is not None or (bound_degree and max(map(len, G.values()), default=0) > len(p) + sum(p)):
        return settle_with_bounds(G, p, bounds or {}, bound_degree, clock)
    settled = settle(G, p, clock)
    if not bound_degree or settled.decision.parts is None:
        return settled
    coloring = {v: i for i, part in enumerate(settled.decision.parts) for v in part}
    try:
        bound_degrees(clock.checked_on_each_read(G), p, coloring, Trace())  # P ≥ Δ, so Section 5.1 applies
    except GaveUp as end:
        return Settled(Decision("unknown", end.ending))
    return Settled(replace(settled.decision, parts=parts_of(coloring, len(p))))

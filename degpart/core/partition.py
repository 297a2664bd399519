"""The entry point: check the input, run Algorithm 5 on each component (Remark 4), merge the parts."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

import networkx as nx

from .check import check, obstacle, running_budgets, sure_budget
from .degree_bound import bound_degrees
from .errors import InvalidInput, NoGuarantee, NoPartition, Unsolved, some
from .events import ComponentChecked, Event, Listener, Obstacle, ObstacleFound, Started, Trace, Vertices
from .graph import Coloring, Graph, Vertex, parts_of
from .greedy import NoRoom
from .inputs import check_root, checked_graph, checked_p
from .main import main_algorithm
from .search import components


@dataclass(frozen=True)
class Partition:
    parts: tuple[Vertices, ...]
    """One tuple for each pᵢ, in which every vertex has at most pᵢ earlier neighbors."""
    cases: tuple[str, ...]
    """The case that each connected component took."""
    events: tuple[Event, ...] = field(default=(), repr=False)
    """Every decision, in order. Empty unless `trace=True`."""


def partition(
    G: nx.Graph[Any],
    p: Iterable[int],
    root: Vertex | None = None,
    bound_degree: bool = False,
    trace: bool = False,
) -> Partition:
    """Split G's vertices into parts, part i inducing a pᵢ-degenerate graph, in time O(n + m).

    `root` steers its own component: it is Algorithm 2's root, or Algorithm 3's v in a 2-connected
    component, or else any vertex of the end-block to use. With `bound_degree`, part i also gets
    maximum degree at most pᵢ + 1, in time O(Δm).

    Raises `InvalidInput`, `NoPartition` if none exists, or `NoGuarantee` if s + Σpᵢ < Δ and the
    greedy pass gets stuck.

    >>> partition(nx.petersen_graph(), (0, 1)).cases
    ('k1_non_edge',)

    Corsini, Deschamps, Feghali, Gonçalves, Langlois and Talon, "Partitioning into degenerate graphs
    in linear time", arXiv:2204.11100.
    """
    return partition_of(checked_graph(G), p, root, bound_degree, trace)


def partition_of(
    G: Graph,
    p: Iterable[int],
    root: Vertex | None,
    bound_degree: bool,
    trace: bool,
    listener: Listener | None = None,
) -> Partition:
    """With `trace` the result keeps the events. Without, a `listener` may take each as it comes."""
    bounds = checked_p(p)
    check_root(root, G)
    events: list[Event] = []
    try:
        coloring, cases = solve(G, bounds, root, bound_degree, Trace(events.append if trace else listener))
    except Unsolved as error:
        error.events = tuple(events)
        raise
    return Partition(parts_of(coloring, len(bounds)), cases, tuple(events))


def solve(
    G: Graph, p: tuple[int, ...], root: Vertex | None, bound_degree: bool, trace: Trace
) -> tuple[Coloring, tuple[str, ...]]:
    trace.emit(Started("5.1", p))
    budgets, pieces = running_budgets(p), components(G)
    checks = [check(piece, budgets) for piece in pieces]
    if bound_degree and (delta := max((checked.delta for checked in checks), default=0)) > budgets[-1]:
        raise InvalidInput(
            f"The degree bound needs P = s + Σpᵢ to be at least Δ = {delta}, but P = {budgets[-1]}. "
            "Add a part, raise a pᵢ, or turn the degree bound off."
        )
    for piece, checked in zip(pieces, checks, strict=True):  # first: an obstacle settles the matter
        if checked.branch == "obstacle":
            kind = report_obstacle(piece, checked, trace)
            raise no_partition(piece, checked, kind, working_p(pieces, p))
    coloring: Coloring = {}
    cases = []
    for piece, checked in zip(pieces, checks, strict=True):
        try:
            colored, case = main_algorithm(piece, checked, p, root if root in piece else None, trace)
        except NoRoom as stuck:
            raise no_guarantee(stuck.vertex, checked, working_p(pieces, p)) from None
        coloring.update(colored)
        cases.append(case)
    if bound_degree:
        bound_degrees(G, p, coloring, trace)
    return coloring, tuple(cases)


def working_p(pieces: list[Graph], p: tuple[int, ...]) -> tuple[int, ...]:
    """p, with enough added that `partition` is sure to succeed."""
    missing = max(1, max(map(sure_budget, pieces)) - len(p) - sum(p))
    return (*p, missing - 1) if any(p) else (0,) * (len(p) + missing)


def report_obstacle(G: Graph, checked: ComponentChecked, trace: Trace) -> Obstacle:
    kind = obstacle(G, checked.parts_read)
    assert kind is not None
    trace.emit(checked)
    trace.emit(ObstacleFound("obstacle", kind))
    return kind


def no_partition(G: Graph, checked: ComponentChecked, kind: Obstacle, better: tuple[int, ...]) -> NoPartition:
    reason = {
        "complete": f"is complete on {len(G)} vertices, and the parts can hold only P = {checked.P} of them",
        "odd_cycle": "is an odd cycle, which two independent sets cannot cover",
        "one_part": f"is {checked.delta}-regular, so it is not {checked.delta - 1}-degenerate by itself",
    }[kind]
    error = NoPartition(f"No partition exists: the component of {some(G)} {reason}. {_advice(better)}")
    error.component, error.working_p = checked.vertices, better
    return error


def no_guarantee(vertex: Vertex, checked: ComponentChecked, better: tuple[int, ...]) -> NoGuarantee:
    outlook = "a partition may still exist" if checked.parts_read > 1 else "one part alone cannot hold G"
    error = NoGuarantee(
        f"No part has room for vertex {vertex!r}. With P = {checked.P} below Δ = {checked.delta} the theorem "
        f"is silent, and {outlook}. {_advice(better)}"
    )
    error.vertex, error.working_p = vertex, better
    return error


def _advice(p: tuple[int, ...]) -> str:
    return f"P = {len(p) + sum(p)} is sure to work, for instance p = ({some(p, 12)})."

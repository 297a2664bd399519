"""Runs of the core's own functions in which one choice breaks a rule. The checker judges their result."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from ...core import events as ev
from ...core.bipartition import color_in_order, color_towards_z
from ...core.check import check, running_budgets
from ...core.graph import Coloring, Graph, Vertex, parts_of
from ...core.greedy import NoRoom, greedy_partitioning
from ...core.non_regular import post_order
from ...core.search import degeneracy_ordering
from ...explore.roots import root_map, suits_algorithm_3
from ...runs.run import Run
from ...verify import Problem, verify
from ..choice import Choice, check_conditions

MAX_ROOTS_TRIED, MAX_COMPONENTS_TRIED = 30, 4


class BrokenRun(NamedTuple):
    events: tuple[ev.Event, ...]
    shut_out: Vertex | None
    """The first vertex that found every part full."""
    faults: tuple[Problem, ...]
    """The checker's objections. If the run stopped at a vertex, they are to that vertex in each part."""


def with_choice(run: Run, choice: Choice) -> BrokenRun:
    """Run Algorithm 3 from line 12 on with this z and X, which need not be special. `run.p` is (p_A, p_B)."""
    G = run.graph.adjacency
    p = dict(enumerate(run.p))
    checked = check_conditions(G, choice)
    events: list[ev.Event] = []
    trace = ev.Trace(events.append)
    pair = checked.non_edge or choice.X[-2:]  # in a clique, or with too few, there is no better one
    special = ev.SpecialNeighborhood("3.11", *choice, pair, "")  # type: ignore[arg-type]
    coloring = color_towards_z(G, special, p, trace)

    def color_from(root: Vertex, coloring: Coloring, trace: ev.Trace) -> Coloring:
        color_in_order(G, post_order(G, root, choice.X, ("3.14", "3.15"), trace), p, coloring, trace)
        return coloring

    # A component that z cannot reach needs a root of its own. None is better than another, so one that fails
    # is shown, unless trying them would take long.
    for component in checked.components[1:]:
        roots = component[:MAX_ROOTS_TRIED] if len(checked.components) <= MAX_COMPONENTS_TRIED else []
        failing = (v for v in roots if _faults(run, color_from(v, dict(coloring), ev.Trace())))
        color_from(next(failing, component[0]), coloring, trace)
    placed = (event for event in events if isinstance(event, ev.Placed))
    shut_out = next((event.vertex for event in placed if overfills(event, run.p)), None)
    return BrokenRun(tuple(events), shut_out, _faults(run, coloring))


def overfills(event: ev.Placed, p: Sequence[int]) -> bool:
    """Return whether a vertex joins a part that is full. Algorithm 3 never checks that B has room."""
    return dict(event.counts).get(event.part, 0) > p[event.part]


def in_two_parts(run: Run) -> Run:
    """Return the run with Algorithm 3's (p_A, p_B) as its p, or (0, Δ − 2) if it never gets there."""
    if not needs_preparation(run):
        return Run(run.graph, (0, run.graph.delta - 2))
    p_A = min(run.p[:2])
    return Run(run.graph, (p_A, run.graph.delta - 2 - p_A), run.root)


def needs_preparation(run: Run) -> bool:
    """Return whether the run is the hard case, in which Algorithm 3 prepares the last vertex."""
    G = run.graph.G
    return suits_algorithm_3(G, run.graph.delta) and _checked(run).branch == "regular"


def without_unused_choices(run: Run) -> Run:
    """Drop the entries of p that Algorithm 5 does not read, and the degree bound."""
    return Run(run.graph, run.p[: _checked(run).parts_read], run.root)


def _checked(run: Run) -> ev.ComponentChecked:
    return check(run.graph.adjacency, running_budgets(run.p))


def unlucky_roots(run: Run) -> list[str]:
    """Return the roots from which plain greedy gets stuck, among the first few possible ones."""
    roots = [str(v) for v in root_map(run)][:MAX_ROOTS_TRIED]
    return [root for root in roots if without_preparation(replace(run, root=root)).shut_out is not None]


def without_preparation(run: Run) -> BrokenRun:
    """Run Algorithm 2 on a regular graph, although that has no root of lower degree."""
    return _greedy(run, lambda G, trace: post_order(G, root_of(run), (), ("2.3", "2.4"), trace))


def parents_first(run: Run) -> BrokenRun:
    """Run Algorithm 2 with its order reversed."""
    return _greedy(run, lambda G, trace: post_order(G, root_of(run), (), ("2.3", "2.4"), trace)[::-1])


def below_the_bound(run: Run) -> BrokenRun:
    return _greedy(run, lambda G, _: degeneracy_ordering(G)[0])


def root_of(run: Run) -> Vertex:
    G = run.graph.G
    return min(G, key=lambda v: len(G[v])) if run.root is None else run.root


def _greedy(run: Run, ordering: Callable[[Graph, ev.Trace], Sequence[Vertex]]) -> BrokenRun:
    """Run Algorithm 1 in an order. If it gets stuck, have the checker try that vertex in each part."""
    G = run.graph.adjacency
    events = list[ev.Event]()
    order = tuple(ordering(G, ev.Trace(events.append)))
    events = [*events[:1], ev.Ordered("1.2", "any", order)]  # the tree, if there is one, and the order taken
    with suppress(NoRoom):
        greedy_partitioning(G, order, dict(enumerate(run.p)), ev.Trace(events.append))
    coloring = {event.vertex: event.part for event in events if isinstance(event, ev.Placed)}
    if not isinstance(stuck := events[-1], ev.Stuck):
        return BrokenRun(tuple(events), None, _faults(run, coloring))
    tried = (_faults(run, coloring | {stuck.vertex: part}) for part in range(len(run.p)))
    return BrokenRun(tuple(events), stuck.vertex, tuple(fault for faults in tried for fault in faults))


def _faults(run: Run, coloring: Coloring) -> tuple[Problem, ...]:
    """Return the checker's objections to the parts so far. A vertex without a part is no fault here."""
    verdict = verify(run.graph.G, run.p, parts_of(coloring, len(run.p)))
    return tuple(problem for problem in verdict.problems if problem.part is not None)


def count_valid_partitions(run: Run) -> tuple[int, int]:
    """Return how many assignments of vertices to parts the checker accepts, and how many there are."""
    ways = list(product(range(len(run.p)), repeat=len(run.graph.names)))
    return sum(not _faults(run, dict(zip(run.graph.names, way, strict=True))) for way in ways), len(ways)

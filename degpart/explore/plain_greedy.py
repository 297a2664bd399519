"""What happens without the special neighborhood, and what networkx's colorings make of a graph."""

from contextlib import suppress
from dataclasses import replace
from typing import Final

import networkx as nx

from ..core.check import check, running_budgets
from ..core.errors import InvalidInput
from ..core.events import Event, Started, Stuck, Trace
from ..core.greedy import NoRoom, greedy_partitioning
from ..core.inputs import checked_graph
from ..core.non_regular import post_order
from ..graphs.named import NamedGraph
from ..graphs.reading import open_graphs
from ..run import Run
from .roots import root_map

MOST_ROOTS_TRIED = 30
LARGEST_SATURATED = 500  # networkx's saturation strategy takes quadratic time

STRATEGIES: Final = (
    "largest_first",
    "smallest_last",
    "saturation_largest_first",
    "connected_sequential_bfs",
    "connected_sequential_dfs",
)


def plain_greedy(run: Run) -> tuple[Event, ...]:
    """The trace of Algorithm 1 along a post-order from the run's root, or else the first vertex."""
    G = checked_graph(run.graph.G)
    if (
        not G
        or not nx.is_connected(run.graph.G)
        or (checked := check(G, running_budgets(run.p))).branch != "regular"
    ):
        raise InvalidInput(
            "The paper needs a special neighborhood only for a connected, regular graph that is not "
            "complete, with Δ ≥ 3, at least two parts and P = Δ."
        )
    events: list[Event] = [Started("5.1", run.p), checked]
    trace = Trace(events.append)
    order = post_order(G, next(iter(G)) if run.root is None else run.root, (), ("2.3", "2.4"), trace)
    with suppress(NoRoom):
        greedy_partitioning(G, order, dict(enumerate(run.p[: checked.parts_read])), trace)
    return tuple(events)


def unlucky_roots(run: Run) -> list[str]:
    """The roots, among the first few that the paper's run accepts too, from which plain greedy gets stuck."""
    roots = [str(v) for v in root_map(run)][:MOST_ROOTS_TRIED]
    return [root for root in roots if isinstance(plain_greedy(replace(run, root=root))[-1], Stuck)]


def colors_used(graph: NamedGraph) -> dict[str, int]:
    """By each of networkx's deterministic strategies. Integer vertices keep its sets in one order."""
    G = nx.convert_node_labels_to_integers(graph.G)
    return {
        strategy: len(set(nx.greedy_color(G, strategy).values()))
        for strategy in STRATEGIES
        if len(G) <= LARGEST_SATURATED or strategy != "saturation_largest_first"
    }


def _example(title: str, code: str, p: tuple[int, ...]) -> Run:
    return Run(open_graphs(code.encode(), title, "graph6").reading().graph, p)


EXAMPLES = {
    "Prism, p = (0, 1)": _example("Prism", "EUxo", (0, 1)),
    "Cubic, three colors": _example("A cubic graph on 10 vertices", "I?`c]`oM?", (0, 0, 0)),
    "4-regular, four colors": _example("A 4-regular graph on 8 vertices", "GQyurg", (0, 0, 0, 0)),
    "Chvátal graph, two forests": Run.of_example("chvatal"),
}
"""Runs on which plain greedy gets stuck."""

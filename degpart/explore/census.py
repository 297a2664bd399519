"""How often each case occurs among many graphs. Every graph is Brooks-colored, and the result verified."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import networkx as nx

from ..core.errors import InvalidInput, NoPartition
from ..core.inputs import checked_graph
from ..core.partition import partition
from ..graphs.named import NamedGraph
from ..runs.choosing_p import brooks_run
from ..verify import verify
from .roots import end_block_choices, suits_algorithm_3

REGULAR_CASES = ("quasi_clique", "k_at_least_3", "k1_non_edge", "k2_non_edge", "k1_clique", "k2_clique")
MAX_WORK = 4_000_000
"""What the page accepts, in the units of `work`."""


class CensusRow(NamedTuple):
    number: int
    """Of the graph, from 1."""
    root: str | None
    outcome: str
    verified: bool | None
    """None where no partition exists."""


def census_rows(graphs: Iterable[NamedGraph], all_choices: bool) -> Iterator[CensusRow]:
    """One entry a graph, or with `all_choices` one for each (end-block, v) of a connected regular graph."""
    for number, graph in enumerate(graphs, 1):
        G, p = graph.graph(), brooks_run(graph).p
        connected = len(G) > 0 and nx.is_connected(G)
        has_choices = all_choices and suits_algorithm_3(G, graph.delta)
        for root in (
            [str(roots[0]) for *_, roots in end_block_choices(checked_graph(G))] if has_choices else [None]
        ):
            try:
                result = partition(G, p, root)
                case, verified = "".join(result.cases[:1]), verify(G, p, result.parts).ok
            except NoPartition:
                case, verified = "odd_cycle", None
            if not connected:
                case = "disconnected"
            elif 2 * len(graph.edges) == len(G) * (len(G) - 1):
                case = "complete"
            yield CensusRow(number, root, case, verified)


def count_outcomes(found: Iterable[CensusRow]) -> dict[str, int]:
    """The six regular cases, even at zero, and then whatever else occurred."""
    return dict.fromkeys(REGULAR_CASES, 0) | Counter(entry.outcome for entry in found)


def work(n: int, m: int, all_choices: bool) -> int:
    """An upper bound on the vertices and edges that a graph's runs go through, with their overhead."""
    return (n + m + 20) * (max(1, n) if all_choices else 1)


def check_work(total: int) -> None:
    if total > MAX_WORK:
        raise InvalidInput(
            f"That is more than the {MAX_WORK:,} units of work that the page accepts, where one run costs "
            "n + m + 20 and all choices cost n runs. Take fewer or smaller graphs, or run “degpart census "
            "FILE”, which has no such limit."
        )

"""How often each case occurs among many graphs. Every graph is Brooks-colored, and the result verified."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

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
"""The largest census that the page accepts, in the units of `work`."""


class CensusRow(NamedTuple):
    number: int
    """The graph's number, from 1."""
    root: str | None
    outcome: str
    verified: bool | None
    """Whether the checker accepts the partition, or None if no partition exists."""


def census_rows(graphs: Iterable[NamedGraph], all_choices: bool) -> Iterator[CensusRow]:
    """Yield a row for each graph, or with `all_choices` for each (end-block, v) of a regular one."""
    for number, graph in enumerate(graphs, 1):
        G = graph.graph()
        p = brooks_run(graph).p
        roots: list[str | None] = [None]
        if all_choices and suits_algorithm_3(G, graph.delta):
            roots = [str(selecting[0]) for *_, selecting in end_block_choices(checked_graph(G))]
        special_outcome = _special_outcome(G)
        for root in roots:
            try:
                result = partition(G, p, root)
            except NoPartition:
                yield CensusRow(number, root, special_outcome or "odd_cycle", None)
            else:
                yield CensusRow(
                    number, root, special_outcome or result.cases[0], verify(G, p, result.parts).ok
                )


def _special_outcome(G: "nx.Graph[Any]") -> str | None:
    """Return the outcome of a graph that the theorem excludes as disconnected or complete."""
    if len(G) == 0 or not nx.is_connected(G):
        return "disconnected"
    return "complete" if 2 * G.number_of_edges() == len(G) * (len(G) - 1) else None


def count_outcomes(found: Iterable[CensusRow]) -> dict[str, int]:
    """Count the rows by outcome: the six regular cases first, even at zero, and then any others."""
    return dict.fromkeys(REGULAR_CASES, 0) | Counter(entry.outcome for entry in found)


def work(n: int, m: int, all_choices: bool) -> int:
    """Bound the vertices and edges that one graph's runs go through, plus 20 a run for overhead."""
    return (n + m + 20) * (max(1, n) if all_choices else 1)


def check_work(total: int) -> None:
    if total > MAX_WORK:
        raise InvalidInput(
            f"That is more than the {MAX_WORK:,} units of work that the page accepts, where one run costs "
            "n + m + 20 and all choices cost n runs. Take fewer or smaller graphs, or run “degpart census "
            "FILE”, which has no such limit."
        )

"""How often each case occurs among many graphs, with Δ colors or with one p. Each result is verified."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any, Literal, NamedTuple, TypeAlias

import networkx as nx

from ..core.errors import InvalidInput, NoGuarantee, NoPartition
from ..core.inputs import checked_graph
from ..core.partition import partition
from ..exact.clock import Clock
from ..exact.decision import settle
from ..graphs.named import NamedGraph
from ..runs.choosing_p import brooks_run
from ..runs.run import Run
from ..verify import verify
from .roots import end_block_choices, suits_algorithm_3

REGULAR_CASES = ("quasi_clique", "k_at_least_3", "k1_non_edge", "k2_non_edge", "k1_clique", "k2_clique")
MAX_WORK = 4_000_000
"""The largest census that the page accepts, in the units of `work`."""


Answer: TypeAlias = Literal["yes", "no", "unknown", "rejected"]
"""Whether a partition exists. With "yes" the checker has accepted one, and with "rejected" it has not."""
CSV_HEADINGS = ("graph", "n", "m", "delta", "root", "case", "verified", "graph6")
VERIFIED: dict[Answer, str] = {
    "yes": "yes",
    "rejected": "NO",
    "no": "no partition exists",
    "unknown": "unknown",
}


class CensusRow(NamedTuple):
    number: int
    """The graph's number, from 1."""
    sizes: tuple[int, int, int]
    """The graph's n, m and Δ."""
    root: int | None
    """The root's index, which is its name in the graph6 code. With None the algorithm has chosen."""
    outcome: str
    answer: Answer

    def cells(self) -> tuple[object, ...]:
        """Return the row under `CSV_HEADINGS`, but for the graph6 code, which is too large to be kept."""
        root = "" if self.root is None else self.root
        return self.number, *self.sizes, root, self.outcome, VERIFIED[self.answer]


def csv_line(cells: Iterable[object]) -> str:
    """Join the cells of a census. None holds a user's text or a comma, so none needs quotes."""
    return ",".join(map(str, cells)) + "\n"


def census_rows(graphs: Iterable[NamedGraph], all_choices: bool) -> Iterator[CensusRow]:
    for number, graph in enumerate(graphs, 1):
        yield from rows_of(number, brooks_run(graph), all_choices)


def rows_of(number: int, run: Run, all_choices: bool, seconds: float | None = None) -> Iterator[CensusRow]:
    """Yield a row for the run, or with `all_choices` for each (end-block, v) if it has to choose one.

    With `seconds`, a run that gets stuck is settled by a search.
    """
    graph = run.graph
    G = graph.graph()
    sizes = len(G), len(graph.edges), graph.delta
    roots: list[str | None] = [None]
    if all_choices and graph.delta == run.P and len(run.p) > 1 and suits_algorithm_3(G, graph.delta):
        roots = [str(selecting[0]) for *_, selecting in end_block_choices(checked_graph(G))]
    special_outcome = _special_outcome(G)
    for root in roots:
        case, answer = _case_and_answer(G, replace(run, root=root), seconds)
        index = None if root is None else graph.names.index(root)
        yield CensusRow(number, sizes, index, special_outcome or case, answer)


def _case_and_answer(G: "nx.Graph[Any]", run: Run, seconds: float | None) -> tuple[str, Answer]:
    try:
        result = partition(G, run.p, run.root)
        case, parts = next(iter(result.cases), ""), result.parts
    except NoPartition:
        return "odd_cycle" if len(run.p) > 1 or run.graph.delta == 2 else "obstacle", "no"
    except NoGuarantee:
        if seconds is None:
            return "below_bound", "unknown"
        decision = settle(run.graph.adjacency, run.p, Clock(seconds), shrinking=False).decision
        if decision.parts is None:
            return "below_bound", decision.answer
        case, parts = "below_bound", decision.parts
    return case, "yes" if verify(G, run.p, parts).ok else "rejected"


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

"""The exact solver, asked about one graph and its induced subgraphs."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import wait
from contextlib import closing, contextmanager
from typing import Any, NamedTuple

from ..core.graph import Graph, Vertex
from .clock import Clock, GaveUp
from .solver_slots import SolverSlot
from .worker_process import WorkerProcess

MOST_MEMORY = 2**30
MOST_WORK = 1_000_000
"""Vertices and edges together, times the parts."""


class Reply(NamedTuple):
    parts: dict[Vertex, int] | None
    core: tuple[Vertex, ...] = ()
    """If there are no parts: vertices that suffice to rule them out."""


class Solver:
    def __init__(self, G: Graph, problem: object, clock: Clock) -> None:
        self.clock, self.vertices, self.index = clock, list(G), {v: i for i, v in enumerate(G)}
        self._problem, self._questions, self._slot = problem, list[object](), SolverSlot(clock)
        self._worker: WorkerProcess | None = None

    def solve(self, among: Iterable[Vertex] = (), fixed: Mapping[Vertex, int] | None = None) -> Reply:
        """A partition that gives the fixed vertices their parts. `among` is for a solver for subgraphs."""
        self.clock.check()
        chosen, given = [self.index[v] for v in among], [(self.index[v], i) for v, i in (fixed or {}).items()]
        self._questions.append({"among": chosen, "fixed": given})
        try:
            while (reply := self._await_reply()) is None:
                self.close()
        except GaveUp as end:
            if end.ending == "time_limit" and self._slot.was_delayed:
                raise GaveUp("busy") from None
            raise
        if "parts" in reply:
            return Reply({self.vertices[v]: part for v, part in reply["parts"]})
        return Reply(None, tuple(self.vertices[v] for v in reply["core"]))

    def close(self) -> None:
        if self._worker:
            self._worker.end()
        self._worker = None
        self._slot.release()

    def _await_reply(self) -> Any:
        """To the last question, or None if the seat has to be given up first."""
        if self._worker:
            answer = self._worker.ask(None, self._questions[-1:])
        else:
            self._slot.wait()
            self._worker = WorkerProcess()
            # The earlier questions too: what clingo learns from them decides which partition it finds.
            answer = self._worker.ask(self._problem, self._questions)
        while self._slot.can_be_kept():
            self.clock.check()
            if wait([answer], 0.02).done:
                if not answer.result().endswith("\n"):
                    raise self._worker.diagnose_failure()
                return json.loads(answer.result())
        return None


@contextmanager
def solver_for(
    G: Graph, p: Sequence[int], clock: Clock, for_subgraphs: bool = False, parts_are_named: bool = False
) -> Iterator[Solver]:
    """Each option slows the search: that vertices may be absent, and that parts with one bound differ."""
    if (len(G) + sum(map(len, G.values())) // 2) * len(p) > MOST_WORK:
        raise GaveUp("size_limit")
    index = {v: i for i, v in enumerate(G)}
    problem = {
        "neighbors": [[index[w] for w in G[v]] for v in G],
        "p": [min(p_i, len(G)) for p_i in p],
        "twins": [] if parts_are_named else list(_parts_with_equal_bounds(p)),
        "whole": not for_subgraphs,
        "memory": MOST_MEMORY,
    }
    with closing(Solver(G, problem, clock)) as solver:
        yield solver


def _parts_with_equal_bounds(p: Sequence[int]) -> Iterator[tuple[int, int]]:
    latest: dict[int, int] = {}
    for i, p_i in enumerate(p):
        if p_i in latest:
            yield latest[p_i], i
        latest[p_i] = i

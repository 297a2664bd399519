"""Ask the exact solver, clingo, whether a graph or its induced subgraphs have a partition.

The solver runs in a process of its own. It is sent one problem (the graph and its bounds), and then any
number of questions about it. In these messages a vertex is its index in the graph.
"""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import wait
from contextlib import closing, contextmanager
from typing import Any, NamedTuple

from ..core.graph import Graph, Vertex
from ..memory import budget
from ..shells import IS_SITE
from ..variable.rooms import Rooms
from .clock import Clock, GaveUp
from .solver_slots import POLL_SECONDS, SolverSlot
from .worker_process import WorkerProcess

MAX_MEMORY_BYTES = 2**30
"""The bytes that one solver process may take."""
SMALL_PROBLEM_SIZE, SMALL_SOLVER_BYTES = 2_000, 100 * budget.MB
"""On a shared server, a problem up to this size gets only so many bytes, so that several can run at once."""
MAX_PROBLEM_SIZE = 1_000_000
"""The largest problem that the solver is given, as (vertices + edges) × parts."""


class Reply(NamedTuple):
    """The solver's answer to one question."""

    parts: dict[Vertex, int] | None
    """The part of each vertex, or None if no partition exists."""
    core: tuple[Vertex, ...] = ()
    """If no partition exists: those of the question's vertices that suffice to rule one out."""


class Solver:
    """A session with the solver about one graph and its bounds. Open it with `solver_for`.

    The process starts at the first question, once a slot is free: only a few solvers may run at once. If the
    slot has to be given up, the process is killed and started again later.
    """

    def __init__(self, G: Graph, problem: object, memory: int, clock: Clock) -> None:
        self.clock = clock
        self.vertices = list(G)
        self.index = {v: i for i, v in enumerate(G)}
        self._problem = problem
        self._memory = memory
        self._questions: list[object] = []
        self._slot = SolverSlot(clock)
        self._worker: WorkerProcess | None = None

    def solve(self, among: Iterable[Vertex] = (), fixed: Mapping[Vertex, int] | None = None) -> Reply:
        """Look for a partition in which the `fixed` vertices have their given parts, or raise `GaveUp`.

        A solver that was opened `for_subgraphs` partitions only the vertices `among`.
        """
        self.clock.check()
        self._questions.append(
            {
                "among": [self.index[v] for v in among],
                "fixed": [(self.index[v], part) for v, part in (fixed or {}).items()],
            }
        )
        reply = self._reply_with_restarts()
        if "parts" in reply:
            return Reply({self.vertices[v]: part for v, part in reply["parts"]})
        return Reply(None, tuple(self.vertices[v] for v in reply["core"]))

    def close(self) -> None:
        """Kill the process and release its slot. Another question would start a new process."""
        if self._worker:
            self._worker.kill()
        self._worker = None
        self._slot.release()
        budget.give_back("solver")

    def _reply_with_restarts(self) -> Any:
        """Return the reply to the last question, restarting the process whenever it loses its slot."""
        try:
            while (reply := self._await_reply()) is None:
                self.close()
        except GaveUp as end:
            if end.ending == "time_limit" and self._slot.was_delayed:
                raise GaveUp("busy") from None
            if end.ending == "size_limit" and self._memory < MAX_MEMORY_BYTES:
                raise GaveUp("no_memory") from None
            raise
        except budget.NoMemory:
            raise GaveUp("no_memory") from None
        return reply

    def _await_reply(self) -> Any:
        """Send the last question and return its reply, or None if the slot has to be given up first."""
        if self._worker:
            answer = self._worker.ask(None, self._questions[-1:])
        else:
            self._slot.acquire()
            budget.claim("solver", self._memory, self._memory == SMALL_SOLVER_BYTES, self.clock.left)
            self._worker = WorkerProcess()
            # Repeat the earlier questions, since what clingo learns from them decides which partition it
            # finds.
            answer = self._worker.ask(self._problem, self._questions)
        while self._slot.can_be_kept():
            self.clock.check()
            if wait([answer], POLL_SECONDS).done:
                if not answer.result().endswith("\n"):
                    raise self._worker.diagnose_failure()
                return json.loads(answer.result())
        return None


@contextmanager
def solver_for(
    G: Graph,
    rooms: Rooms,
    clock: Clock,
    for_subgraphs: bool = False,
    parts_are_named: bool = False,
    bound_degree: bool = False,
) -> Iterator[Solver]:
    """Open a solver for G and each vertex's rooms, or raise `GaveUp` if they are too large.

    `for_subgraphs` lets each question choose an induced subgraph. `parts_are_named` keeps the solver from
    treating parts with equal bounds as interchangeable, which fixed vertices require. Both slow the search.
    """
    if IS_SITE:
        raise GaveUp("no_solver")
    edges = sum(map(len, G.values())) // 2
    parts: set[int] = set()
    for v in G:
        parts.update(rooms[v])
        if (len(G) + edges) * len(parts) > MAX_PROBLEM_SIZE:
            raise GaveUp("size_limit")
    index = {v: i for i, v in enumerate(G)}
    memory = _memory_for((len(G) + edges) * len(parts))
    problem = {
        "neighbors": [[index[w] for w in G[v]] for v in G],
        "bounds": [[(i, min(room - 1, len(G))) for i, room in rooms[v].items()] for v in G],
        "twins": [] if parts_are_named else list(_interchangeable_parts(G, rooms, sorted(parts))),
        "whole": not for_subgraphs,
        "bound_degree": bound_degree,
        "memory": memory,
    }
    with closing(Solver(G, problem, memory, clock)) as solver:
        yield solver


def _memory_for(problem_size: int) -> int:
    """Return the bytes that a solver may take. A problem's size says too little for a closer estimate."""
    if (total := budget.total_bytes()) is None:
        return MAX_MEMORY_BYTES
    return SMALL_SOLVER_BYTES if problem_size <= SMALL_PROBLEM_SIZE else min(MAX_MEMORY_BYTES, total // 4)


def _interchangeable_parts(G: Graph, rooms: Rooms, parts: Sequence[int]) -> Iterator[tuple[int, int]]:
    """Pair each part with the next part in which every vertex has the same room."""
    last_part_with: dict[tuple[int, ...], int] = {}
    for i in parts:
        if (column := tuple(rooms[v].get(i, 0) for v in G)) in last_part_with:
            yield last_part_with[column], i
        last_part_with[column] = i

"""The exact solver, asked about one graph and its induced subgraphs."""

import json
import os
import subprocess
import sys
import threading
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

from ..core.errors import DegpartError
from ..core.graph import Graph, Vertex
from .clock import Clock, GaveUp

MOST_SOLVERS, MOST_MEMORY = 4, 2**30
MOST_WORK = 1_000_000
"""Vertices and edges together, times the parts."""

_slots = threading.BoundedSemaphore(MOST_SOLVERS)


class Reply(NamedTuple):
    parts: dict[Vertex, int] | None
    core: tuple[Vertex, ...] = ()
    """If there are no parts: vertices that suffice to rule them out."""


class Solver:
    def __init__(self, process: subprocess.Popen[str], G: Graph, problem: object, clock: Clock) -> None:
        self.process, self.clock, self.vertices = process, clock, list(G)
        self.index = {v: i for i, v in enumerate(G)}
        self._unsent = [problem]

    def solve(self, among: Iterable[Vertex] = (), fixed: Mapping[Vertex, int] | None = None) -> Reply:
        """A partition that gives the fixed vertices their parts. `among` is for a solver for subgraphs."""
        self.clock.check()
        chosen = [self.index[v] for v in among]
        reply = self._ask({"among": chosen, "fixed": [(self.index[v], i) for v, i in (fixed or {}).items()]})
        if "parts" in reply:
            return Reply({self.vertices[v]: part for v, part in reply["parts"]})
        return Reply(None, tuple(self.vertices[v] for v in reply["core"]))

    def _ask(self, question: object) -> Any:
        messages, self._unsent, lines = [*self._unsent, question], [], []

        def exchange() -> None:
            assert self.process.stdin
            assert self.process.stdout
            with suppress(OSError, ValueError):  # the process was ended meanwhile
                self.process.stdin.write("".join(json.dumps(message) + "\n" for message in messages))
                self.process.stdin.flush()
                lines.append(self.process.stdout.readline())

        (thread := threading.Thread(target=exchange, daemon=True)).start()
        while thread.is_alive():
            self.clock.check()
            thread.join(0.02)
        if not "".join(lines).endswith("\n"):
            raise self._failure()
        return json.loads(lines[0])

    def _failure(self) -> Exception:
        assert self.process.stderr
        self.process.kill()
        last_words = "".join(self.process.stderr.read().strip().splitlines()[-1:])
        if not last_words or any(sign in last_words.lower() for sign in ("alloc", "memory")):
            return GaveUp("size_limit")
        return DegpartError(f"The solver failed: {last_words}")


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
        "twins": [] if parts_are_named else list(_twins(p)),
        "whole": not for_subgraphs,
        "memory": MOST_MEMORY,
    }
    while not _slots.acquire(timeout=0.02):
        clock.check()
    try:
        with _worker() as process:
            yield Solver(process, G, problem, clock)
    finally:
        _slots.release()


def _twins(p: Sequence[int]) -> Iterator[tuple[int, int]]:
    latest: dict[int, int] = {}
    for i, p_i in enumerate(p):
        if p_i in latest:
            yield latest[p_i], i
        latest[p_i] = i


@contextmanager
def _worker() -> Iterator[subprocess.Popen[str]]:
    command = [sys.executable, "-P", str(Path(__file__).with_name("worker.py"))]
    environment = os.environ | {
        "PYTHONPATH": os.pathsep.join(filter(None, sys.path)),
        "MALLOC_ARENA_MAX": "1",
    }
    pipe = subprocess.PIPE
    process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, env=environment, text=True)
    try:
        yield process
    finally:
        process.kill()
        process.wait()
        for stream in (process.stdin, process.stdout, process.stderr):
            with suppress(OSError):
                assert stream
                stream.close()

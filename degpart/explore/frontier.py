"""Where the true line between yes and no runs for one graph, found cell by cell."""

from collections.abc import Callable, Mapping
from typing import Literal, TypeAlias

from ..core.check import check, running_budgets
from ..core.search import components, degeneracy_ordering
from ..exact.clock import Clock, GaveUp
from ..exact.decision import Settled, settle
from ..exact.implying import implies
from ..graphs.named import NamedGraph

P: TypeAlias = tuple[int, ...]
Status: TypeAlias = Literal["loose", "tight", "possible", "impossible", "unknown"]
MAX_LOW_VALUES, FIRST_SECONDS = 10, 0.5


class Frontier:
    """What the theorem, the degeneracy and the searches so far say about each p on one graph."""

    def __init__(self, graph: NamedGraph, known: Mapping[P, Settled] | None = None) -> None:
        self.G, self.delta = graph.adjacency, graph.delta
        self.degeneracy = degeneracy_ordering(self.G)[1]
        self.values = _values(self.delta, self.degeneracy)
        self.cells = [(p1, p2) for p1 in self.values for p2 in self.values]
        self.known = dict(known or {})
        self._has_obstacle = any(  # with two parts or more and P = Δ, only P matters
            check(G, running_budgets((0, self.delta - 2))).branch == "obstacle"
            for G in (components(self.G) if self.delta > 1 else ())
        )

    def exists(self, p: P) -> bool | None:
        """Whether there is a partition for p, or None if that is not known yet."""
        if len(p) + sum(p) > self.degeneracy:
            return True
        if len(p) == 1:  # the only part would be the whole graph
            return False
        if len(p) + sum(p) == self.delta:
            return not self._has_obstacle
        decisions = (known.decision for q, known in self.known.items() if implies(q, known.decision, p))
        return next((decision.answer == "yes" for decision in decisions), None)

    def status(self, p: P) -> Status:
        exists, budget = self.exists(p), len(p) + sum(p)
        if not exists:
            return "unknown" if exists is None else "impossible"
        return "loose" if budget > self.delta else "tight" if budget == self.delta else "possible"

    def fewest(self, p_i: int) -> tuple[int, int]:
        """Bounds on the number of parts that it takes, if each is pᵢ-degenerate."""
        answers = {len(p): self.exists(p) for p in self._alike(p_i)}
        if not self.G:
            return 0, 0
        return min(s for s in answers if answers[s] is not False), min(s for s in answers if answers[s])

    @property
    def is_complete(self) -> bool:
        return all(self.exists(p) is not None for chain in self._chains() for p in chain)

    def search(
        self, clock: Clock, on_found: Callable[[P, Settled], object] = lambda *_: None
    ) -> GaveUp | None:
        """Halve each chain, with a short time for each p at first, so that no hard one holds up the easy.

        Returns what ended it, unless it is complete.
        """
        seconds, too_large, setback = FIRST_SECONDS, set[P](), None
        try:
            while any(self.exists(p) is None and p not in too_large for c in self._chains() for p in c):
                tried = set(too_large)
                for chain in self._chains():
                    while open_ones := [p for p in chain if self.exists(p) is None and p not in tried]:
                        clock.check()
                        tried.add(p := open_ones[len(open_ones) // 2])
                        settled = settle(self.G, p, clock.at_most(seconds), shrinking=False)
                        if (decision := settled.decision).answer != "unknown":
                            self.known[p] = settled
                            on_found(p, settled)
                        elif decision.method == "size_limit":
                            too_large.add(p)
                        elif decision.method == "solver_failed":
                            return GaveUp(decision.method, decision.cause)
                        elif decision.method == "busy":
                            setback = GaveUp(decision.method)
                seconds *= 4
        except GaveUp as end:
            return setback if setback and end.ending == "time_limit" else end
        return None if self.is_complete else GaveUp("size_limit")

    def _alike(self, p_i: int) -> list[P]:
        return [(p_i,) * s for s in range(1, self.degeneracy // (p_i + 1) + 2)]

    def _chains(self) -> list[list[P]]:
        rows: list[list[P]] = [[(p1, p2) for p2 in self.values if p2 >= p1] for p1 in self.values]
        return [*rows, self._alike(0), self._alike(1)]


def _values(delta: int, degeneracy: int) -> list[int]:
    """For a large Δ: the low values, among which the truth changes, and a few on the theorem's line."""
    if delta <= MAX_LOW_VALUES:
        return list(range(max(2, delta)))
    top, steps = delta - 2, min(max(2, degeneracy), MAX_LOW_VALUES - 1)
    low = {i * max(steps, degeneracy - 1) // steps for i in range(steps + 1)}
    return sorted({*low, top // 2, top - top // 2, top - 1, top, top + 1})

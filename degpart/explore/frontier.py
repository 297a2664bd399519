"""Finds, for one graph, which p have a partition. The frontier is the line between those and the others."""

from collections.abc import Callable, Mapping
from typing import Literal, TypeAlias

from ..core.check import check, running_budgets
from ..core.search import components, degeneracy_ordering
from ..exact.clock import FINAL_ENDINGS, Clock, GaveUp
from ..exact.decision import Decision, Settled, settle
from ..exact.monotonicity import implies
from ..graphs.named import NamedGraph

P: TypeAlias = tuple[int, ...]
"""The bounds p₁, …, pₛ."""
Status: TypeAlias = Literal["loose", "tight", "possible", "impossible", "unknown"]
"""Whether a p has a partition. "loose" and "tight" have one by the theorem, with s + Σpᵢ > Δ and = Δ."""
MAX_LOW_VALUES = 10
FIRST_SECONDS = 0.5
"""The time that each p gets in the first round of a search."""


OnFound: TypeAlias = Callable[[P, Settled], object]


class Frontier:
    """What the theorem, the degeneracy and the searches so far say about each p on one graph."""

    def __init__(self, graph: NamedGraph, known: Mapping[P, Settled] | None = None) -> None:
        self.G = graph.adjacency
        self.delta = graph.delta
        self.degeneracy = degeneracy_ordering(self.G)[1]
        self.values = _values(self.delta, self.degeneracy)
        """The values of p₁ and of p₂ that the table has."""
        self.cells = [(p1, p2) for p1 in self.values for p2 in self.values]
        self.known = dict(known or {})
        self._has_obstacle = any(  # with two parts or more and P = Δ, only P matters
            check(G, running_budgets((0, self.delta - 2))).branch == "obstacle"
            for G in (components(self.G) if self.delta > 1 else ())
        )

    def exists(self, p: P) -> bool | None:
        """Return whether there is a partition for p, or None if that is not known yet."""
        if len(p) + sum(p) > self.degeneracy:
            return True
        if len(p) == 1:  # the only part would be the whole graph
            return False
        if len(p) + sum(p) == self.delta:
            return not self._has_obstacle
        decisions = (known.decision for q, known in self.known.items() if implies(q, known.decision, p))
        return next((decision.answer == "yes" for decision in decisions), None)

    def status(self, p: P) -> Status:
        exists = self.exists(p)
        budget = len(p) + sum(p)
        if not exists:
            return "unknown" if exists is None else "impossible"
        if budget < self.delta:
            return "possible"
        return "tight" if budget == self.delta else "loose"

    def fewest(self, p_i: int) -> tuple[int, int]:
        """Return a lower and an upper bound on the number of pᵢ-degenerate parts that the graph needs."""
        answers = {len(p): self.exists(p) for p in self._alike(p_i)}
        if not self.G:
            return 0, 0
        return min(s for s in answers if answers[s] is not False), min(s for s in answers if answers[s])

    @property
    def is_complete(self) -> bool:
        return all(self.exists(p) is not None for chain in self._chains() for p in chain)

    def search(self, clock: Clock, on_found: OnFound = lambda *_: None) -> GaveUp | None:
        """Settle the open p, and return what ended the search if some remain open.

        It goes in rounds with growing time limits, so that no hard p holds up the easy ones.
        """
        seconds = FIRST_SECONDS
        failures = dict[P, Decision]()
        try:
            while self._search_one_round(clock, seconds, failures, on_found):
                seconds *= 4
        except GaveUp as end:
            was_busy = any(decision.method == "busy" for decision in failures.values())
            return GaveUp("busy") if was_busy and end.ending == "time_limit" else end
        if self.is_complete:
            return None
        endings = {decision.method for decision in failures.values()}
        return GaveUp(next(ending for ending in FINAL_ENDINGS if ending in endings))

    def _search_one_round(
        self, clock: Clock, seconds: float, failures: dict[P, Decision], on_found: OnFound
    ) -> bool:
        """Bisect each chain, and return whether any p was left to try.

        `failures` collects the p that found the solver busy, or are beyond it and are given up.
        """
        given_up = {p for p, decision in failures.items() if decision.method in FINAL_ENDINGS}
        tried = set(given_up)
        for chain in self._chains():
            while open_ones := [p for p in chain if self.exists(p) is None and p not in tried]:
                clock.check()
                tried.add(p := open_ones[len(open_ones) // 2])
                self._try(p, clock.at_most(seconds), failures, on_found)
        return tried != given_up

    def _try(self, p: P, clock: Clock, failures: dict[P, Decision], on_found: OnFound) -> None:
        settled = settle(self.G, p, clock, shrinking=False)
        decision = settled.decision
        if decision.answer != "unknown":
            self.known[p] = settled
            on_found(p, settled)
        elif decision.method in ("solver_failed", "no_memory"):
            raise GaveUp(decision.method, decision.cause)
        elif decision.method in (*FINAL_ENDINGS, "busy"):
            failures[p] = decision

    def _alike(self, p_i: int) -> list[P]:
        """Return the p with 1, 2, 3, … equal entries, up to one that the degeneracy guarantees."""
        return [(p_i,) * s for s in range(1, self.degeneracy // (p_i + 1) + 2)]

    def _chains(self) -> list[list[P]]:
        """Return lists of p in which each has a partition if an earlier one has."""
        rows: list[list[P]] = [[(p1, p2) for p2 in self.values if p2 >= p1] for p1 in self.values]
        return [*rows, self._alike(0), self._alike(1)]


def _values(delta: int, degeneracy: int) -> list[int]:
    """Choose the values of p₁ and p₂. A large Δ gets low ones, where the answer changes, and a few near Δ."""
    if delta <= MAX_LOW_VALUES:
        return list(range(max(2, delta)))
    top = delta - 2
    steps = min(max(2, degeneracy), MAX_LOW_VALUES - 1)
    low = {i * max(steps, degeneracy - 1) // steps for i in range(steps + 1)}
    return sorted({*low, top // 2, top - top // 2, top - 1, top, top + 1})

"""What the answer for one p implies for another: more room keeps a yes, and less room keeps a no."""

import math
from collections.abc import Sequence
from dataclasses import replace

from ..core.graph import Graph, parts_of
from ..core.search import components
from .clock import Clock
from .decision import Decision, Settled
from .peeling import peel, put_back


def implies(q: Sequence[int], decision: Decision, p: Sequence[int]) -> bool:
    """Whether a yes or a no for q also answers p."""
    return _covers(p, q) if decision.answer == "yes" else _covers(q, p)


def carried_over(G: Graph, q: Sequence[int], decision: Decision, p: Sequence[int]) -> Settled:
    """Settle p without a search, from a decision for q that implies the answer."""
    no_limit = Clock(math.inf)
    peeled, rest = peel(G, len(p) + sum(p), no_limit)
    if decision.parts is None:
        return Settled(replace(decision, minimal=decision.minimal and sorted(p) == sorted(q)), tuple(peeled))
    matched = zip(_largest_first(q), _largest_first(p), strict=False)
    coloring = {v: j for i, j in matched for v in decision.parts[i] if v in rest}
    put_back(G, peeled, p, coloring, no_limit)
    pieces = tuple((decision.method, tuple(piece)) for piece in components(rest))
    return Settled(replace(decision, parts=parts_of(coloring, len(p))), tuple(peeled), pieces)


def _largest_first(p: Sequence[int]) -> list[int]:
    """The indices of the parts, ordered by their bounds."""
    return sorted(range(len(p)), key=lambda i: -p[i])


def _covers(p: Sequence[int], q: Sequence[int]) -> bool:
    pairs = zip(sorted(p, reverse=True), sorted(q, reverse=True), strict=False)
    return len(p) >= len(q) and all(p_i >= q_i for p_i, q_i in pairs)

"""Reuse the decision for one list of degeneracy bounds, q, for another list, p.

A partition stays valid if bounds are raised or parts are added. An obstacle (vertices that have no partition)
stays one if bounds are lowered or parts are removed.
"""

import math
from collections.abc import Sequence
from dataclasses import replace

from ..core.graph import Graph, parts_of
from ..core.search import components
from ..variable.rooms import equal_rooms
from .clock import Clock
from .decision import Decision, Settled
from .peeling import peel, put_back


def implies(q: Sequence[int], decision: Decision, p: Sequence[int]) -> bool:
    """Return whether the decision for q, a yes or a no, also holds for p."""
    return _covers(p, q) if decision.answer == "yes" else _covers(q, p)


def settle_by_implication(G: Graph, q: Sequence[int], decision: Decision, p: Sequence[int]) -> Settled:
    """Turn the decision for q into one for p, without a search. It must imply the answer: see `implies`.

    The result also says which vertices of low degree can be peeled off, since the walkthrough shows that.
    """
    no_limit = Clock(math.inf)
    P = sum(p_i + 1 for p_i in p)
    peeled, rest = peel(G, P, no_limit)
    if decision.parts is None:
        is_still_minimal = decision.minimal and sorted(p) == sorted(q)
        return Settled(replace(decision, minimal=is_still_minimal), tuple(peeled))
    part_pairs = zip(_largest_first(q), _largest_first(p), strict=False)
    coloring = {
        v: new_part for old_part, new_part in part_pairs for v in decision.parts[old_part] if v in rest
    }
    put_back(G, peeled, equal_rooms(G, p), coloring, no_limit)
    pieces = tuple((decision.method, tuple(piece)) for piece in components(rest))
    return Settled(replace(decision, parts=parts_of(coloring, len(p))), tuple(peeled), pieces)


def _largest_first(p: Sequence[int]) -> list[int]:
    """Return the indices of the parts, from the largest bound to the smallest."""
    return sorted(range(len(p)), key=lambda i: -p[i])


def _covers(p: Sequence[int], q: Sequence[int]) -> bool:
    """Return whether each part of q can be given a part of p with at least its bound."""
    pairs = zip(sorted(p, reverse=True), sorted(q, reverse=True), strict=False)
    return len(p) >= len(q) and all(p_i >= q_i for p_i, q_i in pairs)

"""Marks a run of Algorithm 3 that was written down in five stages: H and v, layers, (z, X), order and parts.

A stage is right if it follows from the writer's earlier answers, or from those answers as they should have
been. So one slip costs one stage. Each stage is judged against a list of what may have come before it, in
which the writer's own answer is first.
"""

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import NamedTuple

from ...core.bipartition import is_quasi_clique
from ...core.blocks import decompose
from ...core.graph import Graph, Vertex
from ...core.search import layers, spanning_tree
from ...picture.typography import subscript
from ...story.parts import Part
from ...story.text import name, names
from ...wording import count
from ..choice import Choice
from .coloring import last_non_edge, share_turn
from .neighborhood import LastLayer, Layers, layer_turn, why_not_allowed
from .start import end_block_turn, v_turn
from .turn import Verdict, edges_from, repeated_in

MAX_LISTED = 40
"""A sentence lists them all, since on paper "and 5 more" reads like the vertex 5."""
MIN_SHARE_IN_LAYERS = 1 / 3
"""Wrong layers with a smaller share of H are no attempt at a search, and nothing follows from them."""
MAX_WITHOUT_A_PLACE = 2
"""An order that lacks or repeats more vertices than this gives no partition."""


class Start(NamedTuple):
    """Where Algorithm 4 starts: a vertex v of an end-block H."""

    v: Vertex
    H: tuple[Vertex, ...]

    def subgraph(self, G: Graph) -> Graph:
        return {u: [w for w in G[u] if w in self.H] for u in self.H}

    def layers(self, G: Graph) -> Layers:
        return layers(self.subgraph(G), self.v)


class WrittenRun(NamedTuple):
    """The five answers. They name only vertices of the graph, and one that is missing is empty or None."""

    start: Start | None = None
    layers: Layers = ()
    choice: Choice | None = None
    order: Sequence[Vertex] = ()
    parts: Sequence[Sequence[Vertex]] = ()


def verdicts_on(run: WrittenRun, G: Graph, A: Part, allowed: Sequence[Start]) -> list[Verdict | None]:
    """Return the verdict on each stage, or None for a missing one. The task offers the `allowed` starts."""
    on_start = _judge_start(G, run.start, allowed) if run.start else None

    starts = _starts_to_go_on_from(run, G, allowed, on_start)
    on_layers = _best(_judge_layers(G, start, run.layers) for start in starts) if run.layers else None

    last_layers = _last_layers_to_go_on_from(run, G, starts)
    on_choice = _best(_judge_choice(G, last, run.choice) for last in last_layers) if run.choice else None

    choices = _choices_to_go_on_from(run, G, last_layers, on_choice)
    on_order = _judge_order(G, choices, run.order) if run.order else None

    # Even a wrong order gives a partition, with the X that it leaves out.
    choices += _choice_implied_by(run.order, G)
    on_parts = _judge_parts(G, A, choices, run.order, run.parts) if run.parts else None
    return [on_start, on_layers, on_choice, on_order, on_parts]


def _starts_to_go_on_from(
    run: WrittenRun, G: Graph, allowed: Sequence[Start], on_start: Verdict | None
) -> list[Start]:
    """Return the writer's start. Unless it is right, add the allowed ones with its v, or else all."""
    written = [run.start] if run.start else []
    own = [start for start in written if _could_be_a_block(start, G)]
    if on_start and on_start.is_right:
        return own
    written_as_v = {start.v for start in written}.union(*run.layers[:1])
    return own + ([start for start in allowed if start.v in written_as_v] or list(allowed))


def _could_be_a_block(start: Start, G: Graph) -> bool:
    """Return whether H is a block, or as large as an end-block. A tiny H must not save the whole search."""
    reached = set(chain(*start.layers(G)))
    return len(reached) >= _delta(G) + 2 or any(reached == set(block) for block in decompose(G).blocks)


def _last_layers_to_go_on_from(run: WrittenRun, G: Graph, starts: Sequence[Start]) -> list[LastLayer]:
    """Return what the writer's layers fix, and what the true layers of each start do."""
    layerings = [start.layers(G) for start in starts]
    if len(set(chain(*run.layers))) > MIN_SHARE_IN_LAYERS * min(len(start.H) for start in starts):
        layerings.insert(0, run.layers)
    return [last for layering in layerings if (last := _last_layer(G, layering))]


def _choices_to_go_on_from(
    run: WrittenRun, G: Graph, last_layers: Sequence[LastLayer], on_choice: Verdict | None
) -> list[Choice]:
    """Return the writer's (z, X). Unless it is right, add the one that the order shows, if that is right."""
    own = [run.choice] if run.choice and len(run.choice.X) <= _delta(G) else []
    if on_choice and on_choice.is_right:
        return own
    implied = _choice_implied_by(run.order, G)
    return own + [choice for choice in implied if any(last.allows(choice) for last in last_layers)]


def _best(verdicts: Iterable[Verdict]) -> Verdict:
    """Return the first verdict that is right, or else the first."""
    return max(verdicts, key=lambda verdict: verdict.is_right)


def _delta(G: Graph) -> int:
    return max(map(len, G.values()))


def _slip(vertices: Sequence[Vertex], fault: str) -> Verdict:
    """Return the verdict on a fault of form. `fault` follows the vertices and "is" or "are"."""
    reason = f"{names(vertices, MAX_LISTED)} {'are' if len(vertices) > 1 else 'is'} {fault}."
    return Verdict(False, reason, vertices, may_be_a_slip=True)


def _judge_start(G: Graph, start: Start, allowed: Sequence[Start]) -> Verdict:
    v, H = start
    on_block = end_block_turn(G, decompose(G)).judge(H)
    if not on_block.is_right:
        return on_block
    on_v = v_turn(G, H).judge((v,))
    if not on_v.is_right:
        return on_v
    if any(other.v == v and set(other.H) == set(H) for other in allowed):
        return Verdict(True, f"{on_block.reason} {on_v.reason}")
    if is_quasi_clique(start.subgraph(G), v, _delta(G)):
        return Verdict(False, "This end-block is the quasi-clique, which the sheet rules out.", H)
    return Verdict(
        False, f"Algorithm 3 may start here, but the sheet asks for v = {name(allowed[0].v)}.", [v]
    )


def _judge_layers(G: Graph, start: Start, written: Layers) -> Verdict:
    H = start.subgraph(G)
    if list(written[0]) != [start.v]:
        reason = f"The first layer, {subscript('L', 0)}, holds just v = {name(start.v)}."
        return Verdict(False, reason, [start.v], may_be_a_slip=True)
    if outside := [u for u in chain(*written) if u not in H]:
        return _slip(outside, "not in H")
    if repeated := repeated_in(chain(*written)):
        return _slip(repeated, "in more than one layer")
    for i in range(1, len(written)):
        if not (verdict := layer_turn(H, written[:i]).judge(tuple(written[i]))).is_right:
            return verdict._replace(reason=f"In {subscript('L', i)}, {verdict.reason}")
    if left_over := layer_turn(H, written).right_answer:
        return _slip(left_over, f"missing, in a further layer {subscript('L', len(written))}")
    return Verdict(True, f"These are the layers of H from v = {name(start.v)}.")


def _last_layer(G: Graph, layering: Layers) -> LastLayer | None:
    """Return what even wrong layers fix. A last vertex with no back neighbor can be no z, and is left out."""
    if len(layering) < 2:
        return None
    last = [u for u in layering[-1] if any(w in layering[-2] for w in G[u])]
    return LastLayer(G, [*layering[:-1], last]) if last else None


def _judge_choice(G: Graph, last: LastLayer, choice: Choice) -> Verdict:
    z, X = choice
    if len(X) != _delta(G) - 1:
        reason = f"X has {count(len(X), 'vertex')}, but needs Δ − 1 = {_delta(G) - 1}."
        return Verdict(False, reason, may_be_a_slip=True)
    if not last.allows(choice):
        verdict = why_not_allowed(G, last, choice)
        return verdict._replace(reason=f"{verdict.reason} {_the_case_in_words(last)}")
    spared = next(w for w in G[z] if w not in X)
    taken = f"Algorithm 4 can take z = {name(z)}, with all its neighbors but {name(spared)} as X."
    return Verdict(True, f"{_the_case_in_words(last)} {taken}")


def _the_case_in_words(last: LastLayer) -> str:
    """Say which vertices are the candidates, and what Algorithm 4 does if it marks them all."""
    are = "are the candidates" if len(last.candidates) > 1 else "is the candidate"
    candidates = (
        f"In {last.name}, the least number of neighbors in {last.before} is k = {last.k}. "
        f"With so few, {names(last.candidates, MAX_LISTED)} {are}."
    )
    if last.has_a_usable_non_edge:
        return candidates
    words = last.choice_in_words
    return (
        f"{candidates} Whichever neighbor in {last.before} a candidate leaves out, its other neighbors form "
        f"a clique. So z is {words.z}, and X leaves out {words.spared}."
    )


def _choice_implied_by(order: Sequence[Vertex], G: Graph) -> list[Choice]:
    """Return the order's last vertex as z and those that it lacks as X, if they are as many as X has."""
    X = tuple(u for u in G if u not in order)
    return [Choice(order[-1], X)] if len(X) == _delta(G) - 1 else []


def _judge_order(G: Graph, choices: Sequence[Choice], order: Sequence[Vertex]) -> Verdict:
    if not choices:
        return Verdict(False, "This order belongs to no (z, X) that you gave, or that Algorithm 4 can take.")
    return _best(_judge_order_towards(G, choice, order) for choice in choices)


def _judge_order_towards(G: Graph, choice: Choice, order: Sequence[Vertex]) -> Verdict:
    z = choice.z
    X = [x for x in choice.X if x != z]
    if fault := _fault_in_listing(G, X, order):
        return fault
    if order[-1] != z:
        return Verdict(False, f"The order must end with z = {name(z)}.", [z], may_be_a_slip=order[0] == z)
    without_a_later = [u for i, u in enumerate(order[:-1]) if set(G[u]).isdisjoint(order[i:])]
    for u in without_a_later:
        # If a wrong X cuts G, the last vertex of each piece cannot have a later neighbor.
        if not set(spanning_tree(G, u, without=X)).isdisjoint(order[order.index(u) :]):
            reason = f"{name(u)} has no later neighbor. So both parts might be full when it is placed."
            return Verdict(False, reason, [u], edges_from(u, list(G[u])))
    exception = f", except {names(without_a_later)}, which your X cuts off" if without_a_later else ""
    return Verdict(True, f"z = {name(z)} is last, and the others have a later neighbor{exception}.")


def _fault_in_listing(G: Graph, X: Sequence[Vertex], order: Sequence[Vertex]) -> Verdict | None:
    """Return what is wrong unless the order has each vertex outside X once."""
    if in_x := [x for x in X if x in order]:
        return _slip(in_x, "in X, which is placed before the order begins")
    if repeated := repeated_in(order):
        return _slip(repeated, "given more than once")
    if missing := [u for u in G if u not in X and u not in order]:
        return _slip(missing, "missing: the order has the whole graph but X")
    return None


def _judge_parts(
    G: Graph, A: Part, choices: Sequence[Choice], order: Sequence[Vertex], parts: Sequence[Sequence[Vertex]]
) -> Verdict:
    if len(parts) != 2:
        return Verdict(False, f"There are {len(parts)} parts, and not just A and B.", may_be_a_slip=True)
    if repeated := repeated_in(chain(*parts)):
        return _slip(repeated, "in both parts")
    if not choices or not order:
        return Verdict(False, "The partition must come from an X and an order, and one of these is missing.")
    verdict = _best(_judge_placing(G, A, choice.X, order, *parts) for choice in choices)
    if not verdict.is_right and any(
        _judge_placing(G, A, choice.X, order, *parts[::-1]).is_right for choice in choices
    ):
        return Verdict(False, "These are the right parts, but A comes first.", may_be_a_slip=True)
    return verdict


def _judge_placing(
    G: Graph,
    A: Part,
    X: Sequence[Vertex],
    order: Sequence[Vertex],
    in_a: Sequence[Vertex],
    in_b: Sequence[Vertex],
) -> Verdict:
    """Judge lines 12–21. A vertex that the order lacks or repeats may have been placed at any time."""
    without_a_place = [u for u in G if u not in X and order.count(u) != 1]
    if len(without_a_place) > MAX_WITHOUT_A_PLACE:
        reason = (
            f"The order gives no partition, since it lacks or repeats {names(without_a_place, MAX_LISTED)}."
        )
        return Verdict(False, reason, without_a_place)
    if missing := [u for u in (*X, *order) if u not in in_a and u not in in_b]:
        return _slip(list(dict.fromkeys(missing)), "in no part")
    with_a_place = [u for u in order if u not in (*X, *without_a_place)]
    fault = _fault_in_sharing(G, A, X, in_a) or _first_misplaced(G, A, X, with_a_place, set(in_a))
    return fault or Verdict(True, "X is placed first. Then each vertex of the order joins A if A has room.")


def _fault_in_sharing(G: Graph, A: Part, X: Sequence[Vertex], in_a: Sequence[Vertex]) -> Verdict | None:
    """Return what is wrong with A's share of X. Of a clique or an X of another size, any share is taken."""
    if len(X) != _delta(G) - 1 or not last_non_edge(G, X):
        return None
    share = tuple(x for x in X if x in in_a)
    if len(share) != A.bound + 2:
        reason = f"A must take {A.bound + 2} vertices of X, two more than its bound. It has {len(share)}."
        return Verdict(False, reason, X)
    verdict = share_turn(G, tuple(X), A, "X into the parts", "3.12", "X").judge(share)
    return None if verdict.is_right else verdict


def _first_misplaced(
    G: Graph, A: Part, X: Sequence[Vertex], order: Sequence[Vertex], in_a: set[Vertex]
) -> Verdict | None:
    """Return the verdict on the first vertex of the order that is in the wrong part, if any is."""
    at_any_time = in_a.difference(X, order)
    for i, u in enumerate(order):
        held = [w for w in G[u] if w in in_a.intersection([*X, *order[:i]])]
        may_be_full = len(held) + len(at_any_time.intersection(G[u])) > A.bound
        is_misplaced = len(held) > A.bound if u in in_a else not may_be_full
        if is_misplaced:
            reason = (
                f"When {name(u)} is placed, it has {count(len(held), 'neighbor')} in A, whose bound is "
                f"{A.bound}. So it must join {'B' if u in in_a else 'A'}."
            )
            return Verdict(False, reason, [u], edges_from(u, held))
    return None

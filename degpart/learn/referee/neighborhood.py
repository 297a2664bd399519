"""The turns of Algorithm 4: the layers of the end-block H, k, the candidates for z, and (z, X).

A *back neighbor* is a neighbor in the layer before. X is all of z's neighbors but the *spared* one.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from ...core.events import Pair
from ...core.graph import Graph, Vertex
from ...picture.typography import subscript
from ...story.text import name, names
from ...wording import count
from ..choice import Choice, check_conditions
from .turn import Answer, Question, Turn, Verdict, edges_from, edges_within

Layers = Sequence[Sequence[Vertex]]


def layer_turn(H: Graph, layers: Layers) -> Turn:
    """Ask for the layer that follows these."""
    here, before = subscript("L", len(layers)), subscript("L", len(layers) - 1)
    reached = set[Vertex]().union(*layers)
    parent = {w: u for u in layers[-1] for w in H[u] if w not in reached}

    def rule(answer: Answer) -> Verdict:
        if too_far := [u for u in answer if u not in parent]:
            u = too_far[0]
            reason = f"{name(u)} is further away: none of its neighbors lies in {before}."
            return Verdict(False, reason, [u], edges_from(u, list(H[u])), surplus=[u])
        if missing := [u for u in parent if u not in answer]:
            u = missing[0]
            reason = f"{name(u)} is missing: it is adjacent to {name(parent[u])} in {before}."
            return Verdict(False, reason, [u], [(u, parent[u])])
        return Verdict(True, f"{here} holds the new neighbors of {before}: {names(answer)}.")

    question = Question(
        "layer",
        "BFS layers",
        "4.2",
        f"Which vertices form the next layer, {here}?",
        f"{here} holds every vertex of H that has a neighbor in {before}, and lies in no layer yet.",
        f"Follow the edges out of {names(layers[-1])}.",
    )
    waiting = [u for u in H if u not in reached]
    return Turn(question, tuple(parent), rule, waiting, "among the vertices of H without a layer", picks=0)


class ChoiceInWords(NamedTuple):
    """How Algorithm 4 chooses (z, X) in one of its cases, in words."""

    line: str
    z: str
    spared: str


class LastLayer:
    """What the layers of H fix: k, the candidates, and the choices of (z, X) that Algorithm 4 has."""

    def __init__(self, H: Graph, layers: Layers) -> None:
        self.H = H
        self.name = subscript("L", len(layers) - 1)
        self.before = subscript("L", len(layers) - 2)
        layer_before = set(layers[-2])
        self.back = {u: [w for w in H[u] if w in layer_before] for u in layers[-1]}
        self.k = min(map(len, self.back.values()))
        self.candidates = [u for u in self.back if len(self.back[u]) == self.k]
        self.has_a_usable_non_edge = any(self.spares_leaving_a_non_edge(z) for z in self.candidates)

    def non_edges(self, z: Vertex, spared: Vertex) -> Iterator[Pair]:
        """Yield the non-edges within X."""
        X = (x for x in self.H[z] if x != spared)
        return ((x, y) for x, y in combinations(X, 2) if y not in self.H[x])

    def spares_leaving_a_non_edge(self, z: Vertex) -> list[Vertex]:
        """Return the back neighbors of a candidate that leave a non-edge in X. Line 7 has the same choice."""
        return [spared for spared in self.back[z] if any(self.non_edges(z, spared))]

    def clique_of(self, z: Vertex) -> list[Vertex]:
        """Return z with its neighbors in the last layer. They are a clique if z has no usable non-edge."""
        return [z, *(w for w in self.H[z] if w in self.back)]

    def may_spare(self, z: Vertex) -> list[Vertex]:
        """Return the neighbors that Algorithm 4 may spare with this z. There are none if it never takes z."""
        if not self.has_a_usable_non_edge and self.k == 2:  # lines 32–39
            return [u for u in self.candidates if z in self.back[u]]
        if z not in self.candidates:
            return []
        if self.has_a_usable_non_edge:
            return self.spares_leaving_a_non_edge(z)
        C = self.clique_of(z)  # lines 23–28
        unseen = [w for w in C if self.back[w] != self.back[z]]
        return unseen if 2 * len(unseen) >= len(C) else []

    def allows(self, choice: Choice) -> bool:
        """Return whether Algorithm 4 may take this z and X."""
        z, X = choice
        return any(set(X) == set(self.H[z]) - {spared} for spared in self.may_spare(z))

    def judge_non_edge(self, z: Vertex, x: Vertex, y: Vertex) -> Verdict:
        """Judge whether Algorithm 4 may take two neighbors of z as its non-edge."""
        if y in self.H[x]:
            return Verdict(False, f"{names([x, y])} are adjacent.", [x, y], [(x, y)])
        if spared := [w for w in self.may_spare(z) if w not in (x, y)]:
            return Verdict(True, f"No edge joins {names([x, y])}, and z can spare {name(spared[0])}.")
        reason = f"No edge joins {names([x, y])}, but z would have no neighbor left in {self.before}."
        return Verdict(False, f"{reason} Algorithm 4 needs one, as z’s way back to v.", [x, y])

    @property
    def choice_in_words(self) -> ChoiceInWords:
        if self.has_a_usable_non_edge:
            z = "a candidate" if self.k >= 3 else "a candidate with a usable non-edge"
            spared = f"a neighbor of z in {self.before}, such that X is no clique"
            return ChoiceInWords("4.5" if self.k >= 3 else "4.15", z, spared)
        if self.k == 2:
            return ChoiceInWords("4.32", f"a candidate’s neighbor in {self.before}", "a candidate next to z")
        z = f"a candidate whose neighbor x₁ in {self.before} is adjacent to at most half of z’s clique"
        return ChoiceInWords("4.23", z, "a vertex of that clique that is not adjacent to x₁")

    def verdict_on(self, u: Vertex, is_right: bool, sentence: str = "") -> Verdict:
        """Return a verdict that shows the back neighbors of u."""
        back = self.back[u]
        counted = f"{name(u)} has {count(len(back), 'neighbor')} in {self.before}: {names(back)}."
        return Verdict(is_right, f"{counted} {sentence}".strip(), [u], edges_from(u, back))


def k_turn(last: LastLayer) -> Turn:
    fewest = last.candidates[0]

    def verdict(k: int) -> Verdict:
        remark = f"So k is less than {k}." if k > last.k else f"No vertex of {last.name} has fewer."
        return last.verdict_on(fewest, k == last.k, remark)

    question = Question(
        "k",
        "k and the candidates",
        "4.3",
        f"What is k, the fewest neighbors in {last.before} that a vertex of {last.name} has?",
        f"Count each last-layer vertex’s neighbors in {last.before}. The smallest count is k.",
        f"No vertex of {last.name} has fewer neighbors in {last.before} than {name(fewest)}.",
    )
    return Turn.with_options(question, {str(k): verdict(k) for k in range(1, len(last.H[fewest]) + 1)})


def candidates_turn(last: LastLayer) -> Turn:
    def rule(answer: Answer) -> Verdict:
        if surplus := [u for u in answer if u not in last.candidates]:
            verdict = last.verdict_on(surplus[0], False, f"A candidate has just k = {last.k}.")
            return verdict._replace(surplus=surplus[:1])
        if missing := [u for u in last.candidates if u not in answer]:
            return last.verdict_on(missing[0], False, f"So {name(missing[0])} is a candidate too.")
        return Verdict(True, f"Each of these has just k = {count(last.k, 'neighbor')} in {last.before}.")

    question = Question(
        "candidates",
        "k and the candidates",
        "4.3",
        "Which vertices are the candidates for z?",
        f"A candidate lies in {last.name}, and has just k = {count(last.k, 'neighbor')} in {last.before}.",
        f"Count the edges to {last.before} from {names(list(last.back))}.",
    )
    return Turn(question, tuple(last.candidates), rule, last.back, f"in the last layer, {last.name}", picks=0)


def usable_non_edge_turn(last: LastLayer) -> Turn:
    """Ask whether the loop of lines 12–20 returns, or marks every candidate."""
    exists = last.has_a_usable_non_edge
    z = max(last.candidates, key=lambda z: bool(last.spares_leaving_a_non_edge(z)))
    if exists:
        spared = last.spares_leaving_a_non_edge(z)[0]
        shown = list(next(last.non_edges(z, spared)))
        edges = edges_from(z, shown)
        facts = f"{name(z)} has the non-adjacent neighbors {names(shown)}, and can spare {name(spared)}."
    else:
        shown = last.clique_of(z)
        edges = edges_within(last.H, shown)
        facts = (
            f"Every candidate is like {name(z)}: whichever neighbor in {last.before} it spares, its other "
            f"neighbors form a clique. So {'z must lie in' if last.k == 2 else 'X must reach into'} "
            f"{last.before}."
        )
    question = Question(
        "usable_non_edge",
        "(z, X)",
        "4.13",
        f"Does some candidate have two non-adjacent neighbors, and a third in {last.before} to spare?",
        f"Such a pair is a usable non-edge. Leave out one of a candidate’s neighbors in {last.before}, and "
        "see whether its other neighbors form a clique.",
        f"Look at the neighbors of {name(z)}.",
    )
    return Turn.with_options(
        question,
        {"Yes": Verdict(exists, facts, shown, edges), "No": Verdict(not exists, facts, shown, edges)},
    )


def neighborhood_turn(G: Graph, last: LastLayer) -> Turn:
    """Ask for z, followed by the vertices of X."""
    H = last.H
    right_z = next(filter(last.may_spare, (*last.candidates, *last.back[last.candidates[0]])))
    right_spared = last.may_spare(right_z)[0]
    right_x = [x for x in H[right_z] if x != right_spared]
    words = last.choice_in_words

    def rule(answer: Answer) -> Verdict:
        choice = Choice(answer[0], answer[1:])
        if last.allows(choice):
            return Verdict(True, "Algorithm 4 can make this choice: X is no clique, and G − X is connected.")
        return why_not_allowed(G, last, choice)

    question = Question(
        "neighborhood",
        "(z, X)",
        words.line,
        "Which special neighborhood (z, X) can Algorithm 4 take?",
        f"X is all of z’s neighbors but one. Take as z {words.z}. Spare {words.spared}.",
        f"Try z = {name(right_z)}. Which of its neighbors can be spared?",
    )
    return Turn(question, (right_z, *right_x), rule, H, "in H", picks=len(H[right_z]))


def why_not_allowed(G: Graph, last: LastLayer, choice: Choice) -> Verdict:
    """Return the verdict on a choice that Algorithm 4 cannot make, although X has the right size."""
    if fault := _broken_condition(G, choice):
        return fault
    z, X = choice
    words = last.choice_in_words
    reason = "This is a special neighborhood, and would work. But it is not one that Algorithm 4 finds"
    if last.may_spare(z):
        (spared,) = (w for w in G[z] if w not in X)
        return Verdict(False, f"{reason}: it spares {words.spared}. You spared {name(spared)}.", [spared])
    return Verdict(False, f"{reason}: it takes as z {words.z}, and {name(z)} is none.", [z])


def _broken_condition(G: Graph, choice: Choice) -> Verdict | None:
    """Return the verdict on a choice that is no special neighborhood, although X has the right size."""
    checked = check_conditions(G, choice)
    if outside := checked.non_neighbors:
        return Verdict(
            False, f"X must consist of z’s neighbors, and {name(outside[0])} is none.", outside[:1]
        )
    if not checked.non_edge:
        reason = "X is a clique. Without a non-edge, A cannot take enough of X to make room for z."
        return Verdict(False, reason, choice.X, edges_within(G, choice.X))
    if not checked.rest_is_connected:
        cut_off = checked.components[1]
        reason = f"X cuts {names(cut_off)} off from z. The last of them to be placed might find no room."
        return Verdict(False, reason, cut_off, edges_within(G, cut_off))
    return None

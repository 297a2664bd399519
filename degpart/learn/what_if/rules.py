"""The rules of the proof, each with a smallest graph on which breaking it does harm."""

from collections.abc import Sequence
from typing import NamedTuple

import networkx as nx

from ...graphs.named import NamedGraph, Point
from ...runs.run import Run
from ..choice import Choice
from .slow_runs import SHORTCUTS


class Rule(NamedTuple):
    label: str
    question: str
    """The rest of a question that begins with “What if”."""
    statement: str
    used: str
    """A sentence on where the proof needs the rule."""
    run: Run
    """The graph and p on which the rule is broken. The run's root is the vertex v of Algorithm 3."""
    choice: Choice | None = None
    """The z and X that break the rule, unless the core's functions are to find them."""

    @property
    def conclusion(self) -> str:
        return f"Hence the rule: {self.statement} {self.used}"


def _run(title: str, code: str, p: tuple[int, ...], places: Sequence[Point], root: str | None = None) -> Run:
    """Build a run from a graph's graph6 code and the position of each vertex."""
    return Run(NamedGraph.of(title, nx.from_graph6_bytes(code.encode()), dict(enumerate(places))), p, root)


def _choice(z: int, *X: int) -> Choice:
    return Choice(str(z), tuple(map(str, X)))


_LEFT_BLOCK = [(0, 0), (1.2, 0), (1.2, -1.5), (1.2, 1.5), (2.6, 0)]
_TWO_TRIANGLES = _run(
    "A cubic graph on 10 vertices",
    "ICQRD_kQ_",
    (0, 1),
    [
        (0, 0),
        (6, -1.4),
        (2.9, -0.3),
        (1.1, 0),
        (6, 1.4),
        (1.3, 1.4),
        (4.3, -1.4),
        (1.3, -1.4),
        (3.6, 1.4),
        (5, 0),
    ],
    "0",
)

RULES = {
    "any_order": Rule(
        "Any order",
        "parents come before their children?",
        "Children must be placed before their parents.",
        "Lemma 9 counts on it: a vertex whose parent is still to come meets at most Δ − 1 placed neighbors.",
        _run("Five vertices", "D]w", (1, 0), [(0, -1), (0, 1), (-1.5, 0), (2, 0), (0.5, 0)]),
    ),
    "no_preparation": Rule(
        "No (z, X)",
        "we skip (z, X), and just go greedy?",
        "With P = Δ, the last vertex of a regular graph must be prepared.",
        "Lemma 9 needs a root of degree below Δ, and Theorem 11 puts z and X in its place.",
        _run("Prism", "EtXW", (0, 0, 0), [(1.2, 0), (3.4, 0), (0, -1.2), (0, 1.2), (4.6, -1.2), (4.6, 1.2)]),
    ),
    "small_x": Rule(
        "a) The size of X",
        "X is smaller?",
        "X must be Δ − 1 of z’s neighbors: condition a).",
        "The count for z in Theorem 11’s proof needs it: enough of z’s neighbors lie in A that B has room.",
        _run("Octahedron", "E]~o", (1, 1), [(0, 0), (6, 0), (2.1, -0.55), (3.9, 0.55), (3, -2.2), (3, 2.2)]),
        _choice(0, 2, 3),
    ),
    "clique_x": Rule(
        "b) X a clique",
        "X is a clique?",
        "X must not be a clique: condition b).",
        "Line 12 of Algorithm 3 counts on it: only with a non-edge can A take one vertex of X more than "
        "fills it.",
        _run("Prism", "EUxo", (0, 1), [(1.2, 0), (4.6, 1.2), (0, -1.2), (3.4, 0), (0, 1.2), (4.6, -1.2)]),
        _choice(0, 2, 4),
    ),
    "disconnecting_x": Rule(
        "c) X disconnects",
        "X disconnects the graph?",
        "G − X must be connected: condition c).",
        "Line 14 of Algorithm 3 counts on it: one tree must give every vertex but z a parent that comes "
        "later.",
        _TWO_TRIANGLES,
        _choice(2, 6, 8),
    ),
    "inner_layer": Rule(
        "z in an inner layer",
        "z is not in the last layer?",
        "The search for z must start in the last layer.",
        "Lemma 12 proves condition c) from it: nothing beyond X needs X as its way back to v.",
        _TWO_TRIANGLES,
        _choice(2, 6, 8),
    ),
    "not_fewest": Rule(
        "z not the fewest",
        "z has more than k neighbors in the layer before?",
        "z must have just k neighbors in the layer before, the fewest of all.",
        "Lemma 12 proves condition c) from it: X takes k − 1 vertices of that layer, where each last-layer "
        "vertex has k neighbors.",
        _run(
            "A 4-regular graph on 10 vertices",
            "ICXedW{s_",
            (1, 1),
            [
                (4.6, 1.6),
                (2.4, -1.8),
                (0.6, 0.9),
                (6, 0.9),
                (1.3, -0.4),
                (-0.4, -0.5),
                (4.6, -1.8),
                (2.4, 1.9),
                (2.8, 0.2),
                (6, -1),
            ],
            "5",
        ),
        _choice(4, 1, 7, 8),
    ),
    "middle_block": Rule(
        "H in the middle",
        "H is not an end-block?",
        "H must be an end-block.",
        "Theorem 11 carries condition c) from H to G by it: all the rest hangs on v, which is not in X.",
        _run(
            "A chain of blocks",
            "O}KGGGA?wB?@?@?@??W?F",
            (0, 1),
            [
                *_LEFT_BLOCK,
                *[(3.9, 0), (4.9, -1.5), (4.9, 1.5), (6.6, -1.5), (5.75, 0), (7.3, 1.0)],
                *[(8.7, 0), (10.1, -1.5), (10.1, 1.5), (10.1, 0), (11.3, 0)],
            ],
        ),
    ),
    "quasi_clique": Rule(
        "K*⁻ like any block",
        "the quasi-clique is treated like any block?",
        "The quasi-clique K*⁻ must be treated apart.",
        "Algorithm 4 does not accept this block, so lines 5 to 9 of Algorithm 3 color it directly.",
        _run(
            "Two quasi-cliques",
            "I}KGGGB?w",
            (0, 1),
            [*_LEFT_BLOCK, (4.2, 0), (5.6, -1.5), (5.6, 1.5), (5.6, 0), (6.8, 0)],
            "0",
        ),
    ),
    "below_bound": Rule(
        "Below the bound",
        "P is less than Δ?",
        "P must be at least Δ, that is Σpᵢ ≥ Δ − s.",
        "Lemma 7 needs fewer than P earlier neighbors, and the tree’s order promises only fewer than Δ.",
        _run("A triangle with a tail", "C{", (0, 0), [(1.6, 0), (0, -1), (0, 1), (3.4, 0)]),
    ),
    "recounting": Rule(
        "Recounting",
        "the neighbors are counted again for every part?",
        "A vertex’s neighbors must be listed once, for all parts.",
        "Lemma 7 counts on it: placing v then costs O(deg v), however many parts there are.",
        SHORTCUTS["recounting"].smallest(),
    ),
    "no_marking": Rule(
        "No marking",
        "every candidate is tried?",
        "When a candidate fails, its clique must be marked and skipped.",
        "Lemma 13 counts on it: then no edge pays for more than one try.",
        SHORTCUTS["no_marking"].smallest(),
    ),
    "trial_and_error": Rule(
        "Trial and error",
        "we find (z, X) by trial and error?",
        "That G − X is connected must be proved, not tested.",
        "Lemma 12 proves it from one end-block and its layers, so two searches are all that it takes.",
        SHORTCUTS["trial_and_error"].smallest(),
    ),
}
RULE_OF_CONDITION = ("small_x", "clique_x", "disconnecting_x")
"""The rules for the conditions a), b) and c) of a special neighborhood."""
WHAT_BREAKS = {
    "The order": ("any_order", "no_preparation", "below_bound"),
    "(z, X)": (*RULE_OF_CONDITION, "inner_layer", "not_fewest", "middle_block", "quasi_clique"),
    "The time": tuple(SHORTCUTS),
}
"""The rules under the headings by which the page groups them."""

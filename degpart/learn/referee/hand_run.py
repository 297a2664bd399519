"""A run by hand: the whole algorithm, in which a person makes every decision.

Each method yields its turns, and gets back an answer that was judged right. So it reads like the algorithm.
"""

from collections.abc import Callable, Collection, Generator, Sequence
from typing import TypeAlias

from ...core.blocks import decompose
from ...core.check import check, running_budgets
from ...core.events import ComponentChecked, Vertices
from ...core.graph import Coloring, Graph, Vertex, cut_off_at, parts_of
from ...core.search import components
from ...story.parts import Part, parts_a_and_b
from ..choice import Choice
from .coloring import (
    NO_PART,
    WAITING,
    free_order_turn,
    last_non_edge,
    order_turn,
    peeling_turn,
    placement_turn,
    share_turn,
)
from .neighborhood import (
    LastLayer,
    candidates_turn,
    k_turn,
    layer_turn,
    neighborhood_turn,
    usable_non_edge_turn,
)
from .start import branch_turn, end_block_turn, quasi_clique_turn, root_turn, v_turn
from .turn import Answer, Turn, Verdict

Turns: TypeAlias = Generator[Turn, Answer, None]


class Worksheet:
    """What has been decided so far in one connected component."""

    def __init__(self, G: Graph, checked: ComponentChecked, p: Sequence[int]) -> None:
        self.G = G
        self.checked = checked
        self.parts = [Part.of(i, p[i]) for i in range(checked.parts_read)]
        """The parts that are being filled, in the order in which they are tried."""
        self.H: Answer = ()
        self.v: Vertex = None
        """The vertex v of Algorithm 3, or the root of Algorithm 2."""
        self.layers: list[Answer] = []
        self.k = 0
        self.candidates: Answer = ()
        self.choice: Choice | None = None
        self.set_aside: Collection[Vertex] = ()
        """The vertices that play no part for now."""
        self.order: list[Vertex] = []
        self.current: Vertex = None
        """The vertex that is to be placed."""


class HandRun:
    """A run in progress. Where there is a choice, the turns' right answers prefer the `root`."""

    def __init__(self, G: Graph, p: Sequence[int], root: Vertex = None) -> None:
        self.p = p
        self.root = root
        self.colors: Coloring = {}
        """The `color_index` of each placed vertex, in the order of placing. In the end, that is its part."""
        self.sheet: Worksheet
        self.played: list[tuple[Turn, Verdict]] = []
        """The turns so far, each with the verdict on its right answer."""
        self.has_failed = False
        """Whether the run has ended at an obstacle, or at a vertex without room."""
        pieces = components(G)
        self.is_connected = len(pieces) == 1
        self._turns = self._all_components(pieces)
        self.turn: Turn | None = next(self._turns, None)
        """The turn that is to be answered, or None at the end."""

    def play(self, answer: Answer) -> Verdict:
        """Judge an answer, and go on from it if it is right."""
        assert self.turn
        verdict = self.turn.judge(answer)
        if verdict.is_right:
            self.played.append((self.turn, verdict))
            try:
                self.turn = self._turns.send(answer)
            except StopIteration:
                self.turn = None
        return verdict

    @property
    def partition(self) -> tuple[Vertices, ...]:
        """The parts of a finished run, each in a degenerate ordering."""
        return parts_of(self.colors, len(self.p))

    def _all_components(self, pieces: list[Graph]) -> Turns:
        budgets = running_budgets(self.p)
        sheets = [Worksheet(piece, check(piece, budgets), self.p) for piece in pieces]
        for sheet in sorted(sheets, key=lambda sheet: sheet.checked.branch != "obstacle"):  # obstacles first
            self.sheet = sheet
            yield branch_turn(sheet.G, sheet.checked, len(self.p))
            yield from self._algorithm_5(sheet.G)
            if self.has_failed:
                return

    def _algorithm_5(self, G: Graph) -> Turns:
        sheet = self.sheet
        match sheet.checked.branch:
            case "obstacle":
                self.has_failed = True
            case "non_regular":
                yield from self._algorithm_2(G)
            case "regular":
                yield from self._split_a_regular_graph(G)
            case "below_bound":
                yield from self._list(G, lambda waiting: peeling_turn(G, waiting))
                sheet.order.reverse()
                yield from self._place()
            case _:
                yield from self._list(G, self._loose_or_cyclic_order_turn)
                yield from self._place()

    def _loose_or_cyclic_order_turn(self, waiting: Collection[Vertex]) -> Turn:
        sheet = self.sheet
        if sheet.checked.branch == "loose":
            return free_order_turn(list(waiting), WAITING, "5.3", "With P > Δ, any order will do.")
        onward = [u for u in waiting if not sheet.order or u in sheet.G[sheet.order[-1]]]
        return free_order_turn(onward, "next on the cycle", "even_cycle", "Go around the cycle.")

    def _algorithm_2(self, G: Graph) -> Turns:
        (root,) = yield root_turn(G, self.root, " outside H" if self.sheet.H else "")
        self.sheet.v = root
        yield from self._list(G, lambda waiting: order_turn(G, waiting, root, "2.4"))
        yield from self._place()

    def _split_a_regular_graph(self, G: Graph) -> Turns:
        sheet, p = self.sheet, self.p
        all_parts = sheet.parts
        a = 0 if p[0] <= p[1] else 1
        A, B = parts_a_and_b(a, p[a], sheet.checked.delta - 2 - p[a], len(all_parts)).values()
        sheet.parts = [A, B]
        yield from self._algorithm_3(G, A, B)
        if len(all_parts) > 2:
            sheet.parts = [part for i, part in enumerate(all_parts) if i != a]
            sheet.order = [u for u, color in self.colors.items() if color == B.color_index]
            sheet.set_aside = [u for u in G if self.colors[u] == a]
            yield from self._place("Splitting B")

    def _algorithm_3(self, G: Graph, A: Part, B: Part) -> Turns:
        sheet = self.sheet
        sheet.H = yield end_block_turn(G, decompose(G), self.root)
        (sheet.v,) = yield v_turn(G, sheet.H, self.root)
        H = cut_off_at(G, sheet.v, sheet.H)
        if (yield quasi_clique_turn(H, sheet.v, sheet.checked.delta)) == ("Yes",):
            sheet.set_aside = inside = tuple(u for u in H if u != sheet.v)
            yield from self._algorithm_2(cut_off_at(G, sheet.v, (u for u in G if u not in inside)))
            Y, other = (A, B) if self.colors[sheet.v] == A.color_index else (B, A)
            sheet.set_aside = ()
            share = yield share_turn(G, inside, other, "Quasi-clique", "3.8", "H − v")
            self._share_out(inside, share, other, Y)
            return
        yield from self._algorithm_4(H)
        assert sheet.choice
        z, X = sheet.choice
        share = yield share_turn(G, X, A, "X into the parts", "3.12", "X")
        self._share_out(X, share, A, B)
        yield from self._list([u for u in G if u not in X], lambda waiting: order_turn(G, waiting, z, "3.15"))
        yield from self._place(line="3.17")

    def _algorithm_4(self, H: Graph) -> Turns:
        sheet = self.sheet
        sheet.layers = [(sheet.v,)]
        while sum(map(len, sheet.layers)) < len(H):
            sheet.layers.append((yield layer_turn(H, sheet.layers)))
        last = LastLayer(H, sheet.layers)
        yield k_turn(last)
        sheet.k = last.k
        sheet.candidates = yield candidates_turn(last)
        if last.k < 3:
            yield usable_non_edge_turn(last)
        z, *X = yield neighborhood_turn(sheet.G, last)
        sheet.choice = Choice(z, tuple(X))

    def _share_out(self, pool: Answer, share: Answer, part: Part, other: Part) -> None:
        """Put a share of the pool into a part, with a non-edge last, and the rest into the other part."""
        pair = last_non_edge(self.sheet.G, share) or ()
        self.colors |= dict.fromkeys(sorted(share, key=pair.__contains__), part.color_index)
        self.colors |= {u: other.color_index for u in pool if u not in share}

    def _list(self, vertices: Collection[Vertex], turn_for: Callable[[Collection[Vertex]], Turn]) -> Turns:
        """Have the vertices put in order, one at a time. The last needs no turn."""
        waiting = dict.fromkeys(vertices)
        while len(waiting) > 1:
            (u,) = yield turn_for(dict(waiting))
            self.sheet.order.append(u)
            del waiting[u]
        self.sheet.order += waiting

    def _place(self, stage: str = "Coloring", line: str = "1.4") -> Turns:
        sheet = self.sheet
        by_name: dict[object, Part] = {part.name: part for part in sheet.parts}
        for u in sheet.order:
            sheet.current = u
            (label,) = yield placement_turn(sheet.G, u, sheet.parts, self.colors, stage, line)
            if label == NO_PART:
                self.has_failed = True
                return
            self.colors[u] = by_name[label].color_index
        sheet.order = []
        sheet.current = None

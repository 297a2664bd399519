"""What a student is given for a run by hand, and the run of the key."""

from typing import NamedTuple

from ....core.bipartition import color_towards_z, is_quasi_clique
from ....core.errors import InvalidInput
from ....core.events import Trace
from ....core.special_neighborhood import get_special_neighborhood
from ....explore.roots import end_block_choices, suits_algorithm_3
from ....graphs.named import NamedGraph
from ....story.parts import Part, parts_a_and_b
from ....story.text import p_text
from ...choice import Choice
from ...referee.written_run import Start, WrittenRun


class Problem(NamedTuple):
    graph: NamedGraph
    """A regular graph whose vertices are named 0, 1, 2 and so on."""
    p: tuple[int, ...]
    """The bounds of A and of B. That of A is not the larger."""
    v: str | None = None
    """The vertex that the sheet prescribes as v, if any."""

    @property
    def parts(self) -> list[Part]:
        """A and B."""
        return list(parts_a_and_b(0, self.p[0], self.p[1], s=2).values())

    def allowed_starts(self) -> list[Start]:
        """Return each H and v that the student may take. The quasi-clique has no layers, and is never one."""
        return [
            Start(v, tuple(H))
            for H, v, _ in end_block_choices(self.graph.adjacency)
            if self.v in (None, v) and not is_quasi_clique(H, v, self.graph.delta)
        ]

    def has_a_quasi_clique(self) -> bool:
        choices = end_block_choices(self.graph.adjacency)
        return any(is_quasi_clique(H, v, self.graph.delta) for H, v, _ in choices)

    def checked(self) -> "Problem":
        """Return the problem, or raise `InvalidInput` unless a run of it has all five stages."""
        delta = self.graph.delta
        if not suits_algorithm_3(self.graph.G, delta):
            raise InvalidInput(
                "The task is Algorithm 3, which needs a graph that is connected, regular of degree 3 or "
                "more, and not complete."
            )
        if len(self.p) != 2 or sum(self.p) != delta - 2 or self.p[0] > self.p[1]:
            raise InvalidInput(
                f"The task needs two bounds that add up to Δ − 2 = {delta - 2}, with the smaller first. "
                f"p is {p_text(self.p)}."
            )
        if not self.allowed_starts():
            cause = f"{self.v} cannot be v" if self.v else "Each end-block is the quasi-clique"
            raise InvalidInput(f"{cause}, so no run of this graph has layers.")
        return self

    def solution(self) -> WrittenRun:
        """Return the core's own run, from a start whose layers are narrow, since those are drawn best."""
        G = self.graph.adjacency
        start = min(self.allowed_starts(), key=lambda start: max(map(len, start.layers(G))))
        special = get_special_neighborhood(start.subgraph(G), start.v, Trace())
        coloring = color_towards_z(G, special, dict(enumerate(self.p)), Trace())  # in the order of placing
        return WrittenRun(
            start,
            [[u for u in G if u in layer] for layer in start.layers(G)],
            Choice(special.z, special.X),
            [u for u in coloring if u not in special.X],
            [[u for u in G if coloring[u] == part] for part in (0, 1)],
        )

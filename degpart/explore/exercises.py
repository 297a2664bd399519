"""The Practice page's exercises, and a learner's attempt at one."""

from dataclasses import dataclass, field, replace

from ..core.errors import InvalidInput
from ..core.graph import Vertex
from ..graphs.generators import grid
from ..run import Run
from ..story.practice import Judged, judge_neighborhood, judge_partition
from .roots import suits_algorithm_3


def _example(key: str, *p: int) -> Run:
    return replace(Run.of_example(key), p=p)


MOST_VERTICES, MOST_PARTS = 300, 12
PARTITION, NEIGHBORHOOD = "Partition a graph", "Find (z, X)"
EXERCISES = {
    PARTITION: {
        "1. A small grid: two colors": Run(grid(2, 3), (0, 0)),
        "2. Cube: an independent set and a forest": _example("cube", 0, 1),
        "3. Petersen graph: three colors": _example("petersen", 0, 0, 0),
        "4. Chvátal graph: two forests": _example("chvatal", 1, 1),
        "5. Three blocks: an independent set and a forest": _example("three_blocks", 0, 1),
    },
    NEIGHBORHOOD: {
        "1. Cube": _example("cube", 0, 1),
        "2. Frucht graph: mind the triangles": _example("frucht", 0, 1),
        "3. Three blocks: keep it connected": _example("three_blocks", 0, 1),
        "4. Two open cliques: few choices work": _example("figure_4", 2, 2),
    },
}


def exercise_on(run: Run, task: str) -> Run:
    """The task on the visitor's own graph. For (z, X) it gets a p whose run looks for one."""
    graph = run.graph
    if not run.animated or not 0 < len(graph.names) <= MOST_VERTICES:
        raise InvalidInput(f"Practice takes 1 to {MOST_VERTICES} vertices. Choose an exercise instead.")
    if task == PARTITION:
        if len(run.p) > MOST_PARTS:
            raise InvalidInput(f"Practice takes up to {MOST_PARTS} parts. Remove some in the Walkthrough.")
        return replace(run, bound_degree=False)
    if not suits_algorithm_3(graph.G, graph.delta):
        raise InvalidInput(
            "This task needs a connected, regular graph with Δ ≥ 3 that is not complete. "
            "Choose an exercise instead."
        )
    tight = graph.delta == run.P and len(run.p) > 1
    return replace(run, bound_degree=False) if tight else Run(graph, (0, graph.delta - 2))


@dataclass
class Attempt:
    task: str
    run: Run
    clicks: list[tuple[Vertex, int]] = field(default_factory=list)
    """Each with the part that was chosen at the time. All else is replayed from them, so undo drops one."""
    wants_hint: bool = False

    def click(self, v: Vertex, part: int) -> None:
        self.clicks.append((v, part))
        self.wants_hint = False

    def take_back(self, clicks: int) -> None:
        del self.clicks[-clicks:]
        self.wants_hint = False

    def ask_for_hint(self) -> None:
        self.wants_hint = True

    def judged(self) -> Judged:
        chosen: dict[Vertex, int] = {}
        for v, part in self.clicks:
            if self.task == NEIGHBORHOOD and v == next(iter(chosen), None):  # z again
                chosen = {}
            elif chosen.pop(v, None) != part:
                chosen[v] = part
        if self.task == PARTITION:
            return judge_partition(self.run, chosen, self.wants_hint)
        z, *X = chosen or [None]
        return judge_neighborhood(self.run, z, X, self.wants_hint)

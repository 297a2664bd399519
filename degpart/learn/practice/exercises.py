"""The Practice page's exercises, and a learner's attempt at one."""

import re
from dataclasses import dataclass, field, replace

from ...core.errors import InvalidInput
from ...core.graph import Vertex
from ...explore.roots import suits_algorithm_3
from ...graphs.generators import grid
from ...runs.run import Run
from ..what_if.broken_runs import Choice
from .hints import GRADES
from .judging import Judged, judge_neighborhood, judge_partition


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
    grade: int = 0
    """Of the hint that is shown, or 0."""

    @property
    def is_begun(self) -> bool:
        return bool(self.clicks or self.grade)

    def click(self, v: Vertex, part: int) -> None:
        self.clicks.append((v, part))
        self.grade = 0

    def take_back(self, clicks: int) -> None:
        del self.clicks[-clicks:]
        self.grade = 0

    def ask_for_hint(self) -> None:
        self.grade = min(self.grade + 1, len(GRADES))

    def chosen(self) -> dict[Vertex, int]:
        chosen: dict[Vertex, int] = {}
        for v, part in self.clicks:
            if self.task == NEIGHBORHOOD and v == next(iter(chosen), None):  # z again
                chosen = {}
            elif chosen.pop(v, None) != part:
                chosen[v] = part
        return chosen

    def choice(self) -> Choice | None:
        z, *X = self.chosen() or [None]
        return None if z is None else Choice(z, tuple(X))

    def judged(self) -> Judged:
        if self.task == PARTITION:
            return judge_partition(self.run, self.chosen(), self.grade)
        return judge_neighborhood(self.run, self.choice(), self.grade)

    def code(self) -> str:
        """The clicks, for the address bar. Of very many, only those that still count."""
        index: dict[Vertex, int] = {v: i for i, v in enumerate(self.run.graph.names)}
        clicks = self.clicks if len(self.clicks) <= MOST_VERTICES else self.chosen().items()
        return "_".join(f"{index[v]}.{part}" for v, part in clicks)

    def restore(self, code: str, hint: str = "") -> None:
        """What is no click on this graph, or no grade of a hint, is passed over."""
        names, found = self.run.graph.names, re.findall(r"([0-9]{1,9})\.([0-9]{1,9})", code)
        clicks = ((int(v), int(part)) for v, part in found)
        self.clicks = [(names[v], part) for v, part in clicks if v < len(names) and part < len(self.run.p)]
        self.grade = next((grade for grade in range(1, len(GRADES) + 1) if str(grade) == hint), 0)

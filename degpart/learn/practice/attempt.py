"""A learner’s attempt at an exercise: the clicks so far, and the hint that is shown."""

import re
from dataclasses import dataclass, field

from ...core.graph import Vertex
from ...runs.run import Run
from ..choice import Choice
from .exercises import MOST_VERTICES, NEIGHBORHOOD, PARTITION
from .hints import GRADES
from .judging import Judged, judge_neighborhood, judge_partition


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

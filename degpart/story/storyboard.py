"""The storyboard: all that the player shows, decided in advance.

Vertices and edges are indices into the graph's `names` and `edges`. Colors are keys of the palettes.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from ..core.graph import Vertex
from ..graphs.lazy import lazy
from ..graphs.named import NamedGraph
from ..picture.builder import Frame
from ..picture.edge_reads import EdgeReads
from .text import replace_names


class LegendRow(NamedTuple):
    """One line of the legend. While a vertex is being placed it is a meter too."""

    name: str
    color: str
    shape: str
    text: str
    filled: int = 0
    tone: str = ""


class CodePointer(NamedTuple):
    calls: str
    listing: str
    row: int


class Cost(NamedTuple):
    text: str
    """What the step read, and who pays."""
    totals: tuple[int, ...]
    """The reads so far, for each of the storyboard's accounts."""
    edge_reads: tuple[tuple[int, EdgeReads], ...]
    """By index, the edges whose wear has changed."""


class Step(NamedTuple):
    what: str
    why: str
    frame: Frame
    legend: tuple[LegendRow, ...]
    stage: str = ""
    step_id: str = ""
    """The name by which a link finds this step, whatever steps are added around it."""
    code: CodePointer | None = None
    variables: tuple[str, ...] = ()
    ordering: tuple[int, int] | None = None
    """The index of an ordering, and the place in it of the current vertex (or −1)."""
    is_main: bool = True
    """Whether the coarse pace stops here."""
    rule: str = ""
    """The key of the rule that this step uses, on the What if? page."""
    cost: Cost | None = None


class Option(NamedTuple):
    """A button. A click on a vertex that only this button has presses it too."""

    label: str
    vertices: tuple[int, ...] = ()


class Feedback(NamedTuple):
    right: bool
    text: str


class Question(NamedTuple):
    before: int
    """The index of the step that follows it, and shows the answer."""
    step: Step
    """Its frame is a change to the step before, and is undone again."""
    options: tuple[Option, ...]
    picks: int
    """How many options make an answer; 0 for any number."""
    answers: dict[str, Feedback]
    """By the indices picked, as "0" or "1,3". With any number of picks: for each option, whether it belongs
    and what to say if the learner thinks otherwise; then, one index further, what to say if all is right."""


@dataclass(frozen=True)
class Storyboard:
    graph: NamedGraph
    title: str
    steps: tuple[Step, ...]
    orderings: tuple[tuple[int, ...], ...] = ()
    questions: tuple[Question, ...] = ()
    layers: Mapping[int, tuple[str, int]] = field(default_factory=dict)
    """For each vertex that gets a layer: its name, and the index of the step that finds it."""
    subtitle: str = ""
    """The graph and p, if the title is something else."""
    meter_rows: tuple[str, ...] = ()
    """The rows of the meter of reads."""
    cost_summary: Step | None = None
    """While the cost is shown, it is laid over the last step."""
    shows_cost: bool = False
    """Whether the Cost switch is on at first, and in figures and slides."""
    substitute_names: Mapping[Vertex, str] = field(default_factory=dict)
    """What a figure writes in place of the names that its format cannot set."""

    def number_of(self, start: int | str) -> int:
        """The number of a step, from 1, given that or its moment or its stage. An unknown name is step 1."""
        if isinstance(start, int):
            return start
        return next((i for i, step in enumerate(self.steps, 1) if start in (step.step_id, step.stage)), 1)

    @lazy
    def meter_scale(self) -> tuple[int, int]:
        """The reads that make one unit, n + m, and those that fill a bar."""
        unit = self.graph.size or 1
        return unit, max([unit, *(total for step in self.steps if step.cost for total in step.cost.totals)])

    def overlay_at(self, number: int) -> Step | None:
        return self.cost_summary if self.shows_cost and number == len(self.steps) else None

    def with_names_replaced(self, spans: Mapping[str, str]) -> "Storyboard":
        """With these spans of names replaced, wherever there are words."""
        if not spans:
            return self
        spelled = partial(replace_names, spans=spans)

        def step(old: Step) -> Step:
            return old._replace(
                what=spelled(old.what),
                why=spelled(old.why),
                legend=tuple(row._replace(text=spelled(row.text)) for row in old.legend),
                variables=tuple(map(spelled, old.variables)),
                cost=old.cost and old.cost._replace(text=spelled(old.cost.text)),
            )

        def question(old: Question) -> Question:
            answers = {key: Feedback(right, spelled(text)) for key, (right, text) in old.answers.items()}
            return old._replace(step=step(old.step), answers=answers)

        return replace(
            self,
            steps=tuple(map(step, self.steps)),
            questions=tuple(map(question, self.questions)),
            cost_summary=self.cost_summary and step(self.cost_summary),
        )

    def placements(self) -> dict[int, int]:
        """For each vertex that gets a part, the index of the step that gives it its last one."""
        part: dict[int, str] = {}
        found = {}
        for i, step in enumerate(self.steps):
            for v, look in step.frame.vertices:
                if look.part != part.get(v, ""):
                    part[v], found[v] = look.part, i
        return found

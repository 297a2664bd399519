"""The storyboard: all that the player shows of one run, computed in advance.

Vertices and edges are indices into the graph's `names` and `edges`. Colors are keys of the palettes.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Literal, NamedTuple, TypeAlias

from ..core.graph import Vertex
from ..graphs.lazy import lazy
from ..graphs.named import NamedGraph
from ..picture.builder import Frame
from ..picture.edge_reads import EdgeReads
from .glossary import GLOSSARY
from .text import replace_names

StepKind: TypeAlias = Literal["ordinary", "verified", "question", "why_question"]
"""What a step is, for code that must recognize it. "verified" means that the checker accepts the parts."""


class LegendRow(NamedTuple):
    """One line of the legend, such as a part with its bound."""

    name: str
    color: str
    shape: str
    text: str
    filled: int = 0
    """The number of dots after the text: the current vertex's neighbors in this part."""
    tone: str = ""
    """The color of the text, if it is a verdict."""


class CodePointer(NamedTuple):
    """The line of pseudocode that a step highlights."""

    calls: str
    """The chain of calls that leads there, such as "Algorithm 5 › Algorithm 3"."""
    listing: str
    row: int


class Cost(NamedTuple):
    """What a step shows while the player's Cost switch is on."""

    text: str
    """What the step read of the graph, and what that time is charged to."""
    totals: tuple[int, ...]
    """The reads so far, for each of the storyboard's `meter_rows`."""
    edge_reads: tuple[tuple[int, EdgeReads], ...]
    """The index and the new count of each edge that the step read."""


class Step(NamedTuple):
    what: str
    """The caption's first part: what happened."""
    why: str
    """The caption's second part: why that is safe."""
    frame: Frame
    legend: tuple[LegendRow, ...]
    stage: str = ""
    step_id: str = ""
    """The name, such as "4.2-3", by which a link finds this step, whatever steps are added around it."""
    code: CodePointer | None = None
    variables: tuple[str, ...] = ()
    """The algorithm's variables with their values, such as "k = 2"."""
    ordering: tuple[int, int] | None = None
    """The index of one of the storyboard's `orderings`, and that of the current vertex in it, or −1."""
    is_main: bool = True
    """Whether the player stops here while Main ideas is on."""
    rule: str = ""
    """The key of the rule of the proof that this step uses, for a link to the What if? page."""
    cost: Cost | None = None
    kind: StepKind = "ordinary"


class Option(NamedTuple):
    """One of a question's buttons. A click on a vertex that belongs to no other option chooses it too."""

    label: str
    vertices: tuple[int, ...] = ()


class Feedback(NamedTuple):
    right: bool
    text: str


class Question(NamedTuple):
    """A question that the player asks while Predict is on."""

    before: int
    """The index of the step that follows the question, and shows its answer."""
    step: Step
    """The question's picture and words. They are laid over the step before, and undone again."""
    options: tuple[Option, ...]
    picks: int
    """How many options make an answer, or 0 for any number."""
    answers: dict[str, Feedback]
    """The feedback on each answer, under the indices of the options picked, such as "0" or "1,3".

    If any number can be picked, each option's entry says whether it belongs to the answer, and what to tell a
    learner who thinks otherwise. The entry after the last option is for an answer that is wholly right.
    """


@dataclass(frozen=True)
class Storyboard:
    graph: NamedGraph
    title: str
    steps: tuple[Step, ...]
    orderings: tuple[tuple[int, ...], ...] = ()
    """The orders in which vertices are colored, which the player shows below the picture."""
    questions: tuple[Question, ...] = ()
    layers: Mapping[int, tuple[str, int]] = field(default_factory=dict)
    """For each vertex that the breadth-first search reaches: its layer's name, and the index of that step."""
    subtitle: str = ""
    """The graph and p, if the title is something else."""
    meter_rows: tuple[str, ...] = ()
    """The labels of the bars in the meter of reads."""
    cost_summary: Step | None = None
    """What is laid over the last step while the Cost switch is on."""
    shows_cost: bool = False
    """Whether the Cost switch is on at first, and in figures and slides."""
    substitute_names: Mapping[Vertex, str] = field(default_factory=dict)
    """What a figure writes in place of the names for which its format has no font."""
    glossary: Mapping[str, str] = field(default_factory=lambda: GLOSSARY)

    def number_of(self, start: int | str) -> int:
        """Return a step's number, from 1, given that number, its id or its stage. An unknown name gives 1."""
        if isinstance(start, int):
            return start
        return next((i for i, step in enumerate(self.steps, 1) if start in (step.step_id, step.stage)), 1)

    @lazy
    def meter_scale(self) -> tuple[int, int]:
        """The number of reads that make the meter's unit, n + m, and the number that fill a bar."""
        unit = self.graph.size or 1
        return unit, max([unit, *(total for step in self.steps if step.cost for total in step.cost.totals)])

    def overlay_at(self, number: int) -> Step | None:
        """Return the cost summary, if it is shown at the step with this number."""
        return self.cost_summary if self.shows_cost and number == len(self.steps) else None

    def with_names_replaced(self, spans: Mapping[str, str]) -> "Storyboard":
        """Return a copy in whose texts these spans of vertex names are replaced."""
        if not spans:
            return self
        in_text = partial(replace_names, spans=spans)

        def in_step(step: Step) -> Step:
            return step._replace(
                what=in_text(step.what),
                why=in_text(step.why),
                legend=tuple(row._replace(text=in_text(row.text)) for row in step.legend),
                variables=tuple(map(in_text, step.variables)),
                cost=step.cost._replace(text=in_text(step.cost.text)) if step.cost else None,
            )

        def in_question(question: Question) -> Question:
            answers = {key: Feedback(right, in_text(text)) for key, (right, text) in question.answers.items()}
            return question._replace(step=in_step(question.step), answers=answers)

        return replace(
            self,
            steps=tuple(map(in_step, self.steps)),
            questions=tuple(map(in_question, self.questions)),
            cost_summary=in_step(self.cost_summary) if self.cost_summary else None,
        )

    def placements(self) -> dict[int, int]:
        """Return, for each vertex that gets a part, the index of the step that gives it its last one."""
        part: dict[int, str] = {}
        step_of = {}
        for i, step in enumerate(self.steps):
            for v, style in step.frame.vertices:
                if style.part != part.get(v, ""):
                    part[v] = style.part
                    step_of[v] = i
        return step_of

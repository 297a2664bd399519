"""What the story knows as it goes along, and how it adds a step."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, singledispatch
from itertools import islice
from typing import NamedTuple, TypeVar

from ..core import events as ev
from ..core.graph import Vertex
from ..picture.builder import Frame
from ..picture.palette import part_color, part_name, part_shape
from ..picture.typography import one_line, subscript
from ..runs.run import Run
from .builder import StoryboardBuilder
from .pseudocode import locate
from .storyboard import CodePointer, Feedback, LegendRow, Option, Question, Step, Storyboard
from .text import describe_bound, p_text

E = TypeVar("E", bound=ev.Event)
MAX_LEGEND_ROWS = 6


@singledispatch
def narrate(event: ev.Event, story: Narrator) -> None:
    """Add the steps for one event. The modules in `stages` register a function for each kind."""
    raise NotImplementedError(type(event))


class Part(NamedTuple):
    """A part as the captions speak of it just now: Algorithm 3 says A and B, the others A₁, A₂, …"""

    color_index: int
    bound: int
    name: str
    bound_name: str

    @staticmethod
    def of(part: int, limit: int) -> Part:
        return Part(part, limit, part_name(part), subscript("p", part + 1))

    def row(self, text: str = "") -> LegendRow:
        text = text or f"{self.bound_name} = {self.bound}: {describe_bound(self.bound)}"
        return LegendRow(self.name, part_color(self.color_index), part_shape(self.color_index), text)

    def meter(self, neighbors: int) -> LegendRow:
        return _meter(self, neighbors)


@lru_cache(maxsize=1024)
def _meter(target: Part, neighbors: int) -> LegendRow:
    fits = neighbors <= target.bound
    verdict = f"{neighbors} ≤ {target.bound} ✓ room" if fits else f"{neighbors} > {target.bound} ✗ full"
    return target.row(verdict)._replace(filled=neighbors, tone="good" if fits else "alert")


class Narrator(StoryboardBuilder):
    def __init__(self, run: Run, events: Sequence[ev.Event]) -> None:
        super().__init__(run.graph)
        self.run, self.events = run, events
        self.at = 0
        """The index of the event being told."""
        self.event_of_step: list[int] = []
        self.meter_rows: tuple[str, ...] = ()
        self.cost_summary: Step | None = None
        self.stage = "Check"
        self.variables: dict[str, str] = {}
        self.parts_in_use: dict[int, Part] = {}
        self.use_parts(range(len(run.p)))
        self.position: dict[Vertex, int] = {}
        """Where each vertex stands in the ordering that is being colored."""
        self.columns: list[list[Vertex]] = []
        """The layers of H, each in the order in which it is drawn."""
        self.layers: dict[int, tuple[str, int]] = {}
        self.questions: list[Question] = []
        self.placements_to_ask: set[int] | None = None
        self._latest: dict[type[ev.Event], ev.Event] = {}
        self._calls: list[str] = []
        self._strips: list[tuple[int, ...]] = []
        self._told: Counter[str] = Counter()

    def narrate_events(self, first: int = 0) -> None:
        for at, event in enumerate(self.events[first:], first):
            self.at = at
            self._latest[type(event)] = event
            narrate(event, self)
        self.at = len(self.events)

    def last(self, kind: type[E]) -> E:
        event = self._latest[kind]
        assert isinstance(event, kind)
        return event

    def upcoming(self, kind: type[E]) -> Iterator[E]:
        """The events of a kind from this one on, within this component."""
        for i in range(self.at, len(self.events)):
            if isinstance(event := self.events[i], ev.ComponentChecked) and i > self.at:
                return
            if isinstance(event, kind):
                yield event

    def use_parts(self, parts: Sequence[int]) -> None:
        self.parts_in_use = {part: Part.of(part, self.run.p[part]) for part in parts}

    def show_ordering(self, order: Sequence[Vertex]) -> None:
        """Show this ordering as the strip under the picture; an empty one hides it."""
        if order:
            self._strips.append(tuple(self.picture.index[v] for v in order))
        self.position = {v: i for i, v in enumerate(order)}

    def add_step(
        self,
        line: str,
        what: str,
        why: str,
        is_main: bool = True,
        current: Vertex = None,
        legend: Iterable[LegendRow] = (),
        step_id: str = "",
        rule: str = "",
    ) -> None:
        """Add a step with the board as it stands: what happened, and why it is safe.

        Links name a step by its line, and by how many steps on that line came before. So a step that
        is added later must bring a `step_id` of its own.
        """
        self._told[step_id := step_id or line] += 1
        step = self._step(line, what, why, self.picture.frame(self.named_in(what)), tuple(legend), current)
        self.steps.append(
            step._replace(is_main=is_main, rule=rule, step_id=f"{step_id}-{self._told[step_id]}")
        )
        self.event_of_step.append(self.at)

    def _step(
        self, line: str, what: str, why: str, frame: Frame, legend: tuple[LegendRow, ...], current: Vertex
    ) -> Step:
        listing, row = locate(line)
        if listing in self._calls:
            del self._calls[self._calls.index(listing) :]
        self._calls = [*self._calls, listing] if listing.startswith("Algorithm") else [listing]
        code = CodePointer(" › ".join(self._calls), listing, row)
        variables = tuple(f"{key} {value}" for key, value in self.variables.items())
        strip = (len(self._strips) - 1, self.position.get(current, -1)) if self.position else None
        return Step(what, why, frame, legend or self._legend(), self.stage, "", code, variables, strip)

    def add_question(
        self,
        line: str,
        prompt: str,
        hint: str,
        options: Iterable[Option],
        answers: Sequence[Feedback] | dict[str, Feedback],
        picks: int = 1,
        current: Vertex = None,
    ) -> None:
        """Put a question before the next step, with the board as it stands."""
        scene = self._step(line, prompt, hint, self.picture.overlay_frame(self.named_in(prompt)), (), current)
        keyed = answers if isinstance(answers, dict) else {str(i): answer for i, answer in enumerate(answers)}
        self.questions.append(Question(len(self.steps), scene, tuple(options), picks, keyed))

    def has_just_asked(self) -> bool:
        """Between two steps there is room for one question."""
        return bool(self.questions) and self.questions[-1].before == len(self.steps)

    def asked_in_this_stage(self) -> int:
        return sum(question.step.stage == self.stage for question in self.questions)

    def set_variable(self, variable: str, value: object) -> None:
        self.variables[variable] = f"= {value}"

    def start_over(self) -> None:
        """Return to Algorithm 5, with a clean board."""
        self._calls, self.variables = ["Algorithm 5"], {}
        self.picture.clear(self.picture.default_layout)
        self.show_ordering(())

    def _legend(self) -> tuple[LegendRow, ...]:
        rows = [target.row() for target in islice(self.parts_in_use.values(), MAX_LEGEND_ROWS)]
        if more := len(self.parts_in_use) - len(rows):
            rows.append(LegendRow("", "", "", f"and {more} more"))
        if self.graph.added.edges:
            rows.append(LegendRow("", "added", "dots", "added to make it regular"))
        return tuple(rows)

    def _as_told(self) -> Storyboard:
        return replace(
            super()._as_told(),
            title=f"{one_line(self.graph.title)}, p = {p_text(self.run.p)}",
            orderings=tuple(self._strips),
            questions=tuple(self.questions),
            layers=self.layers,
            meter_rows=self.meter_rows,
            cost_summary=self.cost_summary,
        )

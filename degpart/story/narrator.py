"""Builds the storyboard of a run: goes through its events, and keeps what the steps need to know of them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import singledispatch
from itertools import islice
from typing import TypeVar

from ..core import events as ev
from ..core.graph import Vertex
from ..picture.builder import Frame
from ..picture.typography import one_line
from ..runs.run import Run
from .builder import StoryboardBuilder
from .parts import Part
from .pseudocode import locate
from .storyboard import CodePointer, Feedback, LegendRow, Option, Question, Step, StepKind, Storyboard
from .text import p_text

E = TypeVar("E", bound=ev.Event)
MAX_LEGEND_ROWS = 6


@singledispatch
def narrate(event: ev.Event, story: Narrator) -> None:
    """Add the steps for one event. The modules in `stages` register a function for each kind of event."""
    raise NotImplementedError(type(event))


class Narrator(StoryboardBuilder):
    """A storyboard under construction, which functions call `story`.

    A `line` is a line of the paper's pseudocode, as events name it: "4.13" is line 13 of Algorithm 4.
    """

    def __init__(self, run: Run, events: Sequence[ev.Event]) -> None:
        super().__init__(run.graph)
        self.run = run
        self.events = events
        self.event_index = 0
        """The index of the event that is being narrated."""
        self.event_of_step: list[int] = []
        self.stage = "Check"
        self.variables: dict[str, str] = {}
        """What the player writes after each variable's name, such as "= 2" or "✓"."""
        self.parts_in_use: dict[int, Part] = {}
        """The parts that the algorithm is filling, by index, in the order in which it tries them."""
        self.use_parts(range(len(run.p)))
        self.position: dict[Vertex, int] = {}
        """The index of each vertex in the ordering that is being colored."""
        self.layers: list[list[Vertex]] = []
        """The BFS layers of the end-block H, each in the order in which it is drawn."""
        self.questions: list[Question] = []
        self.placements_to_ask: set[int] | None = None
        """The indices of the events at which Predict asks for a vertex's part, once they are chosen."""
        # These become fields of the storyboard.
        self.layer_found: dict[int, tuple[str, int]] = {}
        self.meter_rows: tuple[str, ...] = ()
        self.cost_summary: Step | None = None
        self._orderings: list[tuple[int, ...]] = []

        self._latest: dict[type[ev.Event], ev.Event] = {}
        self._call_stack: list[str] = []
        self._steps_so_far: Counter[str] = Counter()

    def narrate_events(self, first: int = 0) -> None:
        for index, event in enumerate(self.events[first:], first):
            self.event_index = index
            self._latest[type(event)] = event
            narrate(event, self)
        self.event_index = len(self.events)

    def last(self, kind: type[E]) -> E:
        """Return the latest event of a kind, up to the current one."""
        event = self._latest[kind]
        assert isinstance(event, kind)
        return event

    def upcoming(self, kind: type[E]) -> Iterator[E]:
        """Yield the events of a kind from the current one on, until the next component begins."""
        for i in range(self.event_index, len(self.events)):
            if isinstance(event := self.events[i], ev.ComponentChecked) and i > self.event_index:
                return
            if isinstance(event, kind):
                yield event

    @property
    def previous_event(self) -> ev.Event:
        return self.events[self.event_index - 1]

    def use_parts(self, indices: Sequence[int]) -> None:
        self.parts_in_use = {i: Part.of(i, self.run.p[i]) for i in indices}

    def show_ordering(self, order: Sequence[Vertex]) -> None:
        """Show an ordering below the picture from now on. An empty one hides it."""
        if order:
            self._orderings.append(tuple(self.picture.index[v] for v in order))
        self.position = {v: i for i, v in enumerate(order)}

    def set_variable(self, variable: str, value: object) -> None:
        self.variables[variable] = f"= {value}"

    def start_over(self) -> None:
        """Return to Algorithm 5, with no variables and no highlights. The vertices keep their parts."""
        self._call_stack = ["Algorithm 5"]
        self.variables = {}
        self.picture.clear(self.picture.default_layout)
        self.show_ordering(())

    def add_step(
        self,
        what: str,
        why: str,
        *,
        line: str,
        is_main: bool = True,
        current: Vertex = None,
        legend: Iterable[LegendRow] = (),
        id_prefix: str = "",
        rule: str = "",
        kind: StepKind = "ordinary",
    ) -> None:
        """Add a step with the picture as it stands, and a caption that says what happens and why.

        `line` is the key of a line in `pseudocode.py`. `current` is the vertex to highlight in the ordering.

        A step's id is its line, and how many steps on that line there have been. Links hold these ids, so
        a step that a later release adds must bring an `id_prefix` of its own in place of the line.
        """
        prefix = id_prefix or line
        self._steps_so_far[prefix] += 1
        step_id = f"{prefix}-{self._steps_so_far[prefix]}"
        step = self._step(line, what, why, self.picture.frame(self.named_in(what)), tuple(legend), current)
        self.steps.append(step._replace(is_main=is_main, rule=rule, step_id=step_id, kind=kind))
        self.event_of_step.append(self.event_index)

    def add_question(
        self,
        line: str,
        prompt: str,
        hint: str,
        options: Iterable[Option],
        answers: Sequence[Feedback] | dict[str, Feedback],
        *,
        picks: int = 1,
        current: Vertex = None,
        kind: StepKind = "question",
        step_id: str = "",
    ) -> None:
        """Put a question before the next step, with the picture as it stands."""
        step = self._step(line, prompt, hint, self.picture.overlay_frame(self.named_in(prompt)), (), current)
        keyed = answers if isinstance(answers, dict) else {str(i): answer for i, answer in enumerate(answers)}
        step = step._replace(kind=kind, step_id=step_id)
        self.questions.append(Question(len(self.steps), step, tuple(options), picks, keyed))

    def has_just_asked(self) -> bool:
        """Return whether a question stands before the next step already. The player can show only one."""
        return bool(self.questions) and self.questions[-1].before == len(self.steps)

    def questions_in_this_stage(self) -> int:
        return sum(question.step.stage == self.stage for question in self.questions)

    def _step(
        self, line: str, what: str, why: str, frame: Frame, legend: tuple[LegendRow, ...], current: Vertex
    ) -> Step:
        return Step(
            what,
            why,
            frame,
            legend or self._default_legend(),
            self.stage,
            code=self._go_to_line(line),
            variables=tuple(f"{variable} {value}" for variable, value in self.variables.items()),
            ordering=(len(self._orderings) - 1, self.position.get(current, -1)) if self.position else None,
        )

    def _go_to_line(self, line: str) -> CodePointer:
        """Update the call stack: a line of another algorithm calls that algorithm, or returns to it."""
        listing, row = locate(line)
        if listing in self._call_stack:
            del self._call_stack[self._call_stack.index(listing) :]
        self._call_stack = [*self._call_stack, listing] if listing.startswith("Algorithm") else [listing]
        return CodePointer(" › ".join(self._call_stack), listing, row)

    def _default_legend(self) -> tuple[LegendRow, ...]:
        rows = [part.row() for part in islice(self.parts_in_use.values(), MAX_LEGEND_ROWS)]
        if more := len(self.parts_in_use) - len(rows):
            rows.append(LegendRow("", "", "", f"and {more} more"))
        if self.graph.added.edges:
            rows.append(LegendRow("", "added", "dots", "added to make it regular"))
        return tuple(rows)

    def _with_full_names(self) -> Storyboard:
        return replace(
            super()._with_full_names(),
            title=f"{one_line(self.graph.title)}, p = {p_text(self.run.p)}",
            orderings=tuple(self._orderings),
            questions=tuple(self.questions),
            layers=self.layer_found,
            meter_rows=self.meter_rows,
            cost_summary=self.cost_summary,
        )

"""What the story knows as it goes along, and how it adds a step."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import singledispatch
from itertools import islice
from typing import TypeVar

from ..core import events as ev
from ..core.graph import Vertex
from ..run import Run
from .board import Board, part_name
from .pseudocode import locate
from .storyboard import CodePointer, Feedback, Frame, Option, PartRow, Question, Step, Storyboard, Table
from .style import part_color, part_shape
from .text import meaning, p_text, shown, sub

E = TypeVar("E", bound=ev.Event)
MOST_PART_ROWS = 6


@singledispatch
def tell(event: ev.Event, story: Narrator) -> None:
    """Add the steps for one event. The modules in `stages` register a function for each kind."""
    raise NotImplementedError(type(event))


class Slot:
    """A part as the captions speak of it just now: Algorithm 3 says A and B, the others A₁, A₂, …"""

    def __init__(self, paint: int, limit: int, name: str = "", limit_name: str = "") -> None:
        self.paint, self.limit = paint, limit
        self.name = name or part_name(paint)
        self.limit_name = limit_name or sub("p", paint + 1)

    def row(self, text: str = "", filled: int = 0, tone: str = "") -> PartRow:
        text = text or f"{self.limit_name} = {self.limit}: {meaning(self.limit)}"
        return PartRow(self.name, part_color(self.paint), part_shape(self.paint), text, filled, tone)


class Narrator:
    def __init__(self, run: Run, events: Sequence[ev.Event], unprepared: bool = False) -> None:
        self.unprepared = unprepared
        """Whether the trace is of plain greedy, with the special neighborhood left out."""
        self.run, self.G, self.events = run, run.graph.G, events
        self.board = Board(run.graph)
        self.at = 0
        """The index of the event being told."""
        self.stage = "Check"
        self.variables: dict[str, str] = {}
        self.slots: dict[int, Slot] = {}
        self.use_parts(range(len(run.p)))
        self.strip: int | None = None
        self.position: dict[Vertex, int] = {}
        """Where each vertex stands in the ordering that is being colored."""
        self.steps: list[Step] = []
        self.questions: list[Question] = []
        self.placements_to_ask: set[int] | None = None
        self._latest: dict[type[ev.Event], ev.Event] = {}
        self._calls: list[str] = []
        self._code: Table[CodePointer] = Table()
        self._variables: Table[tuple[str, ...]] = Table()
        self._parts: Table[tuple[PartRow, ...]] = Table()
        self._strips: Table[tuple[int, ...]] = Table()

    def tell_all(self) -> None:
        for at, event in enumerate(self.events):
            self.at = at
            self._latest[type(event)] = event
            tell(event, self)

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
        self.slots = {part: Slot(part, self.run.p[part]) for part in parts}

    def follow(self, order: Sequence[Vertex]) -> None:
        """Show this ordering as the strip under the picture; an empty one hides it."""
        self.strip = self._strips.add(tuple(self.board.index[v] for v in order)) if order else None
        self.position = {v: i for i, v in enumerate(order)}

    def say(
        self,
        line: str,
        what: str,
        why: str,
        main: bool = True,
        current: Vertex = None,
        meters: Mapping[int, PartRow] | None = None,
    ) -> None:
        """Add a step with the board as it stands: what happened, and why it is safe."""
        parts = tuple(meters.values()) if meters else self._legend()
        self.steps.append(self._step(self.stage, line, what, why, parts, main, current, self.board.frame()))

    def _step(
        self,
        stage: str,
        line: str,
        what: str,
        why: str,
        parts: tuple[PartRow, ...],
        main: bool,
        current: Vertex,
        frame: Frame,
    ) -> Step:
        listing, row = locate(line)
        if listing in self._calls:
            del self._calls[self._calls.index(listing) :]
        self._calls = [*self._calls, listing] if listing.startswith("Algorithm") else [listing]
        code = self._code.add(CodePointer(" › ".join(self._calls), listing, row))
        variables = self._variables.add(tuple(f"{key} {value}" for key, value in self.variables.items()))
        strip = None if self.strip is None else (self.strip, self.position.get(current, -1))
        return Step(stage, what, why, code, variables, self._parts.add(parts), strip, main, frame)

    def ask(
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
        scene = self._step(self.stage, line, prompt, hint, self._legend(), True, current, self.board.aside())
        keyed = answers if isinstance(answers, dict) else {str(i): answer for i, answer in enumerate(answers)}
        self.questions.append(Question(len(self.steps), scene, tuple(options), picks, keyed))

    def asked_in_this_stage(self) -> int:
        return sum(question.scene.stage == self.stage for question in self.questions)

    def let(self, variable: str, value: object) -> None:
        self.variables[variable] = f"= {value}"

    def start_over(self) -> None:
        """Return to Algorithm 5, with a clean board."""
        self._calls, self.variables = ["Algorithm 5"], {}
        self.board.wipe(self.board.natural)
        self.follow(())

    def _legend(self) -> tuple[PartRow, ...]:
        rows = tuple(slot.row() for slot in islice(self.slots.values(), MOST_PART_ROWS))
        more = len(self.slots) - len(rows)
        return (*rows, PartRow("", "", "", f"and {more} more")) if more else rows

    def storyboard(self) -> Storyboard:
        return Storyboard(
            self.run.graph,
            f"{shown(self.run.graph.title)}, p = {p_text(self.run.p)}",
            tuple(self.steps),
            self.board.views(),
            self.board.vertex_looks.values(),
            self.board.edge_looks.values(),
            self._code.values(),
            self._variables.values(),
            self._parts.values(),
            self._strips.values(),
            tuple(self.questions),
        )

"""The `Visit`: all the state of one visitor, as a frozen value. An action returns a changed copy.

The visitor's tab stores these classes as JSON under their field names: see `storing.py` before renaming one.
"""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any, TypeAlias, TypeVar

from ..core.errors import InvalidInput
from ..graphs.gallery import FIRST_EXAMPLE
from ..graphs.lazy import lazy
from ..learn.practice.attempt import Attempt
from ..learn.practice.exercises import CARRY_OUT
from ..learn.practice.run_attempt import RunAttempt
from ..runs.run import Run

HOME = "walkthrough"
"""The name of the home page."""
T = TypeVar("T")


@dataclass(frozen=True)
class Upload:
    name: str
    data: bytes | None
    """The content, or None if the server has lost the file and it was too large for the tab to keep."""

    def content(self) -> bytes:
        if self.data is None:
            raise InvalidInput(f"“{self.name}” was too large to be kept. Upload it again.")
        return self.data

    @lazy
    def digest(self) -> str:
        """A hash of the name and the content."""
        hashed = hashlib.sha256(repr((self.name, self.data is None)).encode())
        hashed.update(self.data or b"")
        return hashed.hexdigest()[:32]


@dataclass(frozen=True)
class Source:
    """A file or a pasted text, and how to read it. An empty format or encoding is detected automatically."""

    upload: Upload
    format: str = ""
    encoding: str = ""
    which: int = 1
    """The number of the graph within the file, from 1."""


@dataclass(frozen=True)
class Sidebar:
    tab: str = "Example"
    family: str = "Random regular"
    """The name of the chosen generator."""
    numbers: dict[str, int] = field(default_factory=dict)
    """The generators' numbers that were entered, by label."""
    pasted: str = ""
    pastes: int = 0
    """How often a pasted text was read. The paste box has this in its key, so it closes at each reading."""
    offers_name: bool = False
    """Whether the pasted text is the name of a graph, and the visitor has yet to say which they meant."""
    source: Source | None = None
    graph_read: str = ""
    """The digest of the graph that the source gave, or empty if it was refused."""
    mistyped_recipe: str = ""
    """A recipe for reading the source that was typed with a mistake, and stays in its box."""


@dataclass(frozen=True)
class SearchRequest:
    """A search that the visitor asked for."""

    about: str = ""
    """A key for the graph, or the graph and p, that the request is about. It counts for no other."""
    pressed_at: float = 0
    """When its button was last pressed, or 0. This makes each press a new task, not shared with others."""
    is_cancelled: bool = False
    then: int | str | None = None
    """The step at which the player opens once the answer is there."""


@dataclass(frozen=True)
class PlayerView:
    """What the Walkthrough's player shows, as it reports while the Export menu is open."""

    opening: int = 0
    step: int = 1
    theme: str = "light"
    view: str = "automatic"
    cost: bool = False
    dragged: dict[int, tuple[float, float]] = field(default_factory=dict)


@dataclass(frozen=True)
class Walkthrough:
    view: str = "Watch"
    search: SearchRequest = SearchRequest()
    """The request to find out whether the current p has a partition."""
    survey: SearchRequest = SearchRequest()
    """The request to find that out for all p."""
    player: PlayerView = PlayerView()
    vertex: str = ""
    """The vertex that was last clicked in the view Own bounds."""


@dataclass(frozen=True)
class Slides:
    all_steps: bool = False
    questions: bool = False
    asked: str = ""
    """The suffix of a large deck, or other large file, that the visitor has asked for."""


@dataclass(frozen=True)
class WhatIf:
    rule: str = "no_preparation"
    on_current_graph: bool = False
    attempts: tuple[Attempt, ...] = ()
    """The visitor's own choices of z and X, one for each run."""
    is_running: bool = False
    """Whether the page plays the visitor's own choice, rather than letting them change it."""
    opening: int = 0
    """A counter that is raised to send this page's player to its first step."""
    is_resumed: bool = False
    """Whether the player goes on where it was left all the same, as it does after Back."""


@dataclass(frozen=True)
class Cases:
    leaf: str = ""
    delta: int = 3
    size: str = "Small"


@dataclass(frozen=True)
class Practice:
    task: str = CARRY_OUT
    exercises: dict[str, str] = field(default_factory=dict)
    """The title of the chosen exercise, by task."""
    attempts: tuple[Attempt, ...] = ()
    runs_by_hand: tuple[RunAttempt, ...] = ()
    drawn: dict[str, str] = field(default_factory=dict)
    """The graph that “Another graph” has drawn, in graph6, by the title of its exercise."""


@dataclass(frozen=True)
class SheetInputs:
    """What the sheets of a homework are made from."""

    roster: Upload | None = None
    roster_columns: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """The headings that the lecturer has chosen, by what their columns hold. The others are recognized."""
    students: int = 30
    """The number of students, if there is no roster."""
    task: str = "run"
    title: str = ""
    level: str = "medium"
    seed: int = 0
    case: str | None = None
    on_the_current_graph: bool = False
    earlier: Upload | None = None
    """The homework that late students are added to."""


@dataclass(frozen=True)
class MarkingInputs:
    """What a homework is marked from."""

    homework: Upload | None = None
    answers: Upload | None = None
    answers_columns: dict[str, tuple[str, ...]] = field(default_factory=dict)


@dataclass(frozen=True)
class GradebookInputs:
    """The table that gets the totals. No mark depends on it."""

    gradebook: Upload | None = None
    gradebook_columns: dict[str, tuple[str, ...]] = field(default_factory=dict)


@dataclass(frozen=True)
class HomeworkDialog:
    tab: str = "Set"
    setting: SheetInputs = SheetInputs()
    marking: MarkingInputs = MarkingInputs()
    book: GradebookInputs = GradebookInputs()
    wants_sheets: bool = False
    wants_feedback: bool = False


@dataclass(frozen=True)
class Draw:
    """The state of the Draw page. The drawing itself is the current run's graph."""

    began_empty: bool = False
    """Whether the drawing began with Start empty. Then p follows Δ, unless the visitor has chosen it."""
    before: Run | None = None
    """The run before the last edit."""
    goal: str = ""
    """The case of the proof to which the visitor wants a few edge switches to lead."""
    is_set_aside: bool = False
    """Whether the page returns to the visitor's drawing when it is next opened."""


@dataclass(frozen=True)
class RandomSample:
    n: int = 12
    delta: int = 3
    size: int = 300
    seed: int = 1


@dataclass(frozen=True)
class CensusRequest:
    is_of_file: bool = False
    sample: RandomSample = RandomSample()
    file: Upload | None = None
    all_choices: bool = False


@dataclass(frozen=True)
class Census:
    form: CensusRequest = CensusRequest()
    """What the form holds."""
    counted: CensusRequest = CensusRequest()
    """The census that is shown, or is being counted."""
    earlier: CensusRequest = CensusRequest()
    """The last census that was finished, which Cancel returns to."""
    outcome: str | None = None
    """The only outcome whose rows are listed."""


@dataclass(frozen=True)
class MeasureRequest:
    budget: int
    """The seconds that the measurement may take."""
    at: float
    """When Measure was pressed."""


@dataclass(frozen=True)
class LinearTime:
    family: str = "Random cubic"
    budget: int = 10
    shows_the_clock: bool = False
    measured: dict[str, tuple[MeasureRequest, ...]] = field(default_factory=dict)
    """For each family, the last request, and before it the one that Cancel returns to."""


@dataclass(frozen=True)
class Visit:
    page: str = HOME
    dialog: str = ""
    """The open dialog: "reading", "homework" or none."""
    notice: str = ""
    """Why the last action was refused."""

    run: Run = field(default_factory=lambda: Run.of_example(FIRST_EXAMPLE))
    start: int | str = 1
    """The number or id of the step, or the stage, at which the player opens. The tab tracks later steps."""
    opening: int = 1
    """A counter that is raised to send the player to `start`, even on a run that it shows already."""
    preset: str | None = None
    """The name of the chosen rule by which p follows Δ."""
    chosen_p: tuple[int, ...] | None = None
    """The last p that the visitor chose. While it is the current p, it goes along to other graphs."""
    refitted_from: tuple[int, ...] | None = None
    """The earlier p, if a new graph has just changed it."""
    own_runs: tuple[Run, ...] = ()
    """The last graph that the visitor brought and the last that they drew, each with its choices."""
    before_regular: Run | None = None
    """The run to which Undo “regular” returns."""
    missing: dict[str, str] | None = None
    """The query of a link whose graph neither the server nor the tab has."""

    is_newcomer: bool = False
    tour: int = 0
    """The number of the current stop of the guided tour, or 0."""
    has_closed_tour: bool = False

    sidebar: Sidebar = Sidebar()
    walkthrough: Walkthrough = Walkthrough()
    slides: Slides = Slides()
    what_if: WhatIf = WhatIf()
    cases: Cases = Cases()
    practice: Practice = Practice()
    homework: HomeworkDialog = HomeworkDialog()
    draw: Draw = Draw()
    census: Census = Census()
    linear_time: LinearTime = LinearTime()

    acknowledged: int = 0
    """The serial of the last message from the browser that has been acted on."""


Action: TypeAlias = Callable[[Visit], Visit]
ActionWithValue: TypeAlias = Callable[[Visit, Any], Visit]
"""An action that takes a value which the visitor has entered."""


def with_field(whole: T, path: str, value: object) -> T:
    """Return a copy with one nested field or dictionary entry replaced.

    A path reads like "census.form.file".
    """
    if isinstance(whole, dict):
        return whole | {path: value}  # type: ignore[return-value]
    name, _, rest = path.partition(".")
    inner = with_field(getattr(whole, name), rest, value) if rest else value
    return replace(whole, **{name: inner})  # type: ignore[type-var]


def setter(path: str) -> ActionWithValue:
    """Return the action that only stores the entered value at this path."""
    return lambda visit, value: with_field(visit, path, value)

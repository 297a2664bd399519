"""The files that a run can become, by suffix. The page and the command line offer the same ones."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from importlib import import_module
from typing import Literal, NamedTuple

from ..core.errors import InvalidInput, Unsolved
from ..core.partition import Partition
from ..exact.decision import Settled
from ..graphs.limits import MAX_ANIMATED_EDGES, MAX_ANIMATED_VERTICES
from ..graphs.named import NamedGraph
from ..runs.run import Run
from ..runs.saved_run import saved_run
from ..story.of_a_run import storyboard_of
from ..story.storyboard import Storyboard
from . import latex
from .figure import DraggedPositions, Figure, figure_of
from .offline import offline_page
from .results import partition_csv, partition_graphml, partition_json, trace_lines
from .slides.deck import Deck
from .substitute_names import SubstituteNames, key_as_comments, substitution_notice, with_substitute_names
from .svg import svg_of
from .tikz import tikz_of

NO_ANIMATION = (
    f"The step-by-step view stops at {MAX_ANIMATED_VERTICES:,} vertices or {MAX_ANIMATED_EDGES:,} edges."
)


@dataclass(frozen=True)
class Screen:
    """A run as the user sees it just now."""

    run: Run
    step: int | str | None = None
    """A number or a moment. None means the last step for a figure, and the first for a player."""
    theme: str = "light"
    dragged: DraggedPositions = field(default_factory=dict)
    view: str = "automatic"
    for_newcomer: bool = False
    settled: Settled | None = None
    """If the run is stuck, and the matter has been searched."""
    story: Storyboard | None = None
    """In place of the run's own, such as a broken rule's."""
    all_steps: bool = False
    questions: bool = False
    cost: bool = False
    on_slide: Callable[[int, int], object] = lambda done, total: None

    def storyboard(self) -> Storyboard:
        if not self.run.animated:
            raise InvalidInput(f"{NO_ANIMATION} Export this graph as .csv, .json, .graphml or .jsonl.")
        story = self.story or storyboard_of(self.run, self.for_newcomer, self.settled)
        if isinstance(self.step, int) and not 1 <= self.step <= len(story.steps):
            raise InvalidInput(
                f"There is no step {self.step}: this run has the steps 1 to {len(story.steps)}."
            )
        return replace(story, shows_cost=True) if self.cost and story.meter_rows else story

    def figure(self, substitutes: SubstituteNames | None = None) -> Figure:
        story = with_substitute_names(self.storyboard(), substitutes or {})
        return figure_of(story, story.number_of(self.step or len(story.steps)), self.dragged, self.view)

    def tikz(self) -> str:
        substitutes = latex.latex_substitute_names(self.run.graph)
        return tikz_of(self.figure(substitutes), self.theme, key_as_comments(substitutes))

    def deck(self) -> Deck:
        return Deck(self.storyboard(), self.all_steps, self.questions, self.theme, self.view, self.on_slide)

    def saved(self) -> str:
        step = self.step or 1
        if step == 1 or not self.run.animated:
            return saved_run(self.run, step if isinstance(step, int) else 1)
        story = storyboard_of(self.run, settled=self.settled)
        number = story.number_of(step)
        return saved_run(
            self.run, number, story.steps[number - 1].step_id if 0 < number <= len(story.steps) else ""
        )

    def partition(self) -> Partition:
        if self.settled and self.settled.decision.parts is not None:
            return Partition(self.settled.decision.parts, ())
        if isinstance(outcome := self.run.outcome(), Unsolved):
            raise outcome
        return outcome


class FileKind(NamedTuple):
    label: str
    mime: str
    needs: Literal["slides", "steps", "partition", "nothing"]
    write: Callable[[Screen], str | bytes]
    substitute_names: Callable[[NamedGraph], SubstituteNames] = lambda graph: {}

    def notice(self, graph: NamedGraph) -> str:
        """What the user should be told of the names that this format cannot set."""
        return "" if "".join(graph.names).isascii() else substitution_notice(self.substitute_names(graph))

    def data(self, screen: Screen) -> bytes:
        written = self.write(screen)
        return written.encode() if isinstance(written, str) else written


def _slide_writer(module: str) -> Callable[[Screen], str | bytes]:
    """Its libraries are loaded only when they are used."""
    return lambda screen: getattr(import_module(f".slides.{module}", __package__), f"{module}_of")(
        screen.deck()
    )


def _pdf_substitute_names(graph: NamedGraph) -> SubstituteNames:
    from .slides.pdf import pdf_substitute_names

    return pdf_substitute_names(graph)


_POWERPOINT = "application/vnd.openxmlformats-officedocument.presentationml.presentation"
FILE_KINDS = {
    ".pdf": FileKind(
        "Slides (PDF)", "application/pdf", "slides", _slide_writer("pdf"), _pdf_substitute_names
    ),
    ".pptx": FileKind("Slides (PowerPoint)", _POWERPOINT, "slides", _slide_writer("powerpoint")),
    ".beamer.tex": FileKind(
        "Slides (Beamer)",
        "application/x-tex",
        "slides",
        _slide_writer("beamer"),
        latex.latex_substitute_names,
    ),
    ".gif": FileKind("Animation (GIF)", "image/gif", "slides", _slide_writer("gif"), _pdf_substitute_names),
    ".html": FileKind(
        "Offline walkthrough (HTML)",
        "text/html",
        "steps",
        lambda s: offline_page(s.storyboard(), s.step or 1),
    ),
    ".run.json": FileKind("Saved run (JSON)", "application/json", "nothing", Screen.saved),
    ".svg": FileKind("This step (SVG)", "image/svg+xml", "steps", lambda s: svg_of(s.figure(), s.theme)),
    ".tex": FileKind(
        "This step (TikZ)", "application/x-tex", "steps", Screen.tikz, latex.latex_substitute_names
    ),
    ".csv": FileKind(
        "Partition (CSV)", "text/csv", "partition", lambda s: partition_csv(s.run, s.partition())
    ),
    ".json": FileKind(
        "Partition (JSON)", "application/json", "partition", lambda s: partition_json(s.run, s.partition())
    ),
    ".graphml": FileKind(
        "Partition (GraphML)",
        "application/xml",
        "partition",
        lambda s: partition_graphml(s.run, s.partition()),
    ),
    ".jsonl": FileKind(
        "Trace (JSON Lines)", "application/jsonl", "nothing", lambda s: trace_lines(s.run.events())
    ),
}


def kind_of(filename: str) -> FileKind:
    name = filename.lower().replace(".tikz", ".tex")
    for suffix, kind in FILE_KINDS.items():
        if name.endswith(suffix):
            return kind
    raise InvalidInput(
        f"The suffix of {filename} chooses what to write. Use one of: {', '.join(FILE_KINDS)}."
    )

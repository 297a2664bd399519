"""The kinds of file that a run can be exported as, by suffix. The app and the command offer the same ones."""

import io
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from importlib import import_module
from itertools import islice
from typing import TYPE_CHECKING, BinaryIO, Literal, NamedTuple, TypeAlias

from ..core.errors import InvalidInput
from ..core.partition import Partition
from ..exact.decision import Settled
from ..graphs.limits import MAX_ANIMATED_EDGES, MAX_ANIMATED_VERTICES
from ..graphs.named import NamedGraph
from ..memory import budget
from ..runs.result import RunResult
from ..runs.run import Run
from ..runs.saved_run import saved_run
from ..story.of_a_run import storyboard_of
from ..story.storyboard import Storyboard
from ..wording import joined, quoted
from .figure import Figure, figure_of
from .graphml import graphml_lines
from .latex import latex_substitute_names
from .offline import offline_page
from .panes import DraggedPositions
from .results import partition_csv, partition_json, trace_line
from .slides.deck import Deck
from .substitute_names import SubstituteNames, key_as_comments, substitution_notice, with_substitute_names
from .svg import svg_of
from .tikz import tikz_of

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

NO_ANIMATION = (
    f"The step-by-step view stops at {MAX_ANIMATED_VERTICES:,} vertices or {MAX_ANIMATED_EDGES:,} edges."
)


@dataclass(frozen=True)
class ExportRequest:
    """All that an export is made from: a run, how the visitor is viewing it, and the options for slides."""

    run: Run
    step: int | str | None = None
    """A number from 1, a step id or a stage. None means the last step for a figure, else the first."""
    theme: str = "light"
    dragged: DraggedPositions = field(default_factory=dict)
    view: str = "automatic"
    """Which panes a picture has: "automatic", "whole" or "close-up"."""
    for_newcomer: bool = False
    """Whether the steps begin with a welcome, and define their symbols."""
    settled: Settled | None = None
    """The result of the exact search, if the algorithm got stuck and a search was made."""
    story: Storyboard | None = None
    """Steps to export in place of the run's own, such as those of a run that breaks a rule on purpose."""
    all_steps: bool = False
    """Whether every step gets a slide, and not only the main ideas."""
    questions: bool = False
    """Whether slides ask the audience to predict some steps."""
    cost: bool = False
    """Whether pictures show how often the algorithm has read each edge."""
    on_slide: Callable[[int, int], object] = lambda done, total: None
    """Called with the number of slides done and the number of all."""

    def storyboard(self) -> Storyboard:
        """Return the steps to export. Raise `InvalidInput` for too large a graph or an unknown step."""
        if not self.run.animated:
            raise InvalidInput(f"{NO_ANIMATION} Export this graph as .csv, .json, .graphml or .jsonl.")
        story = self.story or storyboard_of(self.run, self.for_newcomer, self.settled)
        if isinstance(self.step, int) and not 1 <= self.step <= len(story.steps):
            raise InvalidInput(
                f"There is no step {self.step}: this run has the steps 1 to {len(story.steps)}."
            )
        return replace(story, shows_cost=True) if self.cost and story.meter_rows else story

    def figure(self, substitutes: SubstituteNames | None = None, is_cropped: bool = False) -> Figure:
        """Return the figure of the chosen step, with these substitutes for some names."""
        story = with_substitute_names(self.storyboard(), substitutes or {})
        step = story.number_of(self.step or len(story.steps))
        return figure_of(story, step, self.dragged, self.view, is_cropped=is_cropped)

    def figure_pdf(self) -> bytes:
        from .figure_pdf import figure_pdf_of  # it loads the PDF libraries

        graph = self.run.graph
        return figure_pdf_of(self.figure(_pdf_substitute_names(graph), is_cropped=True), graph, self.theme)

    def tikz(self) -> str:
        substitutes = latex_substitute_names(self.run.graph)
        return tikz_of(self.figure(substitutes, is_cropped=True), self.theme, key_as_comments(substitutes))

    def deck(self) -> Deck:
        return Deck(self.storyboard(), self.all_steps, self.questions, self.theme, self.view, self.on_slide)

    def saved_run(self) -> str:
        """Return the JSON from which the app opens this run again, at the chosen step."""
        budget.claim("saved run", 100 * self.run.graph.size)
        step = self.step or 1
        if step == 1 or not self.run.animated:
            return saved_run(self.run, step if isinstance(step, int) else 1)
        story = storyboard_of(self.run, settled=self.settled)
        number = story.number_of(step)
        step_id = story.steps[number - 1].step_id if 0 < number <= len(story.steps) else ""
        return saved_run(self.run, number, step_id)

    def partition(self) -> Partition:
        """Return the algorithm's partition or else the exact search's. Raise `Unsolved` if there is none."""
        return RunResult(self.run, self.run.outcome(), self.settled).partition_or_error()


class _ClaimedBuffer(io.BytesIO):
    """A file in memory that claims twice its size, since sending it takes a copy."""

    STEP = 2**22

    def write(self, data: "ReadableBuffer", /) -> int:
        steps = (self.tell() + memoryview(data).nbytes) // self.STEP
        budget.claim("export", 2 * self.STEP * (steps + 1) if steps else 0)
        return super().write(data)


Writer: TypeAlias = Callable[[ExportRequest, BinaryIO], object]


class FileKind(NamedTuple):
    """One format of export."""

    label: str
    mime: str
    needs: Literal["slides", "steps", "partition", "nothing"]
    """What the run must provide. Slides and steps need a graph that is small enough to show step by step."""
    writer: Writer
    substitute_names: Callable[[NamedGraph, Sequence[str] | None], SubstituteNames] = lambda graph, texts: {}
    """Gives a substitute, such as "#3", for each name or other text that the format has no font for."""

    def notice(self, run: Run) -> str:
        """Return sentences on the names that this format has no font for, or "" if there are none."""
        sentences = []
        if not "".join(run.graph.names).isascii():
            sentences.append(substitution_notice(self.substitute_names(run.graph, None)))
        if labels := self._labels_without_a_font(run):
            sentences.append(
                f"For want of a font, the legend leaves out {joined(labels, at_most=6, write=quoted)}."
            )
        return " ".join(filter(None, sentences))

    def _labels_without_a_font(self, run: Run) -> SubstituteNames:
        labels = run.bounds.labels if run.bounds else ()
        return {} if "".join(labels).isascii() else self.substitute_names(run.graph, labels)

    def write(self, request: ExportRequest, file: BinaryIO) -> None:
        """Write the content into an open file, with text encoded as UTF-8."""
        if (bounds := request.run.bounds) and (left_out := self._labels_without_a_font(request.run)):
            labels = tuple("" if label in left_out else label for label in bounds.labels)
            request = replace(request, run=replace(request.run, bounds=replace(bounds, labels=labels)))
        self.writer(request, file)

    def data(self, request: ExportRequest) -> bytes:
        self.write(request, file := _ClaimedBuffer())
        return file.getvalue()


def _in_one_piece(make: Callable[[ExportRequest], str | bytes]) -> Writer:
    def write(request: ExportRequest, file: BinaryIO) -> None:
        content = make(request)
        file.write(content.encode() if isinstance(content, str) else content)

    return write


def _line_by_line(make: Callable[[Run, Partition], Iterator[str]]) -> Writer:
    def write(request: ExportRequest, file: BinaryIO) -> None:
        lines = make(request.run, request.partition())
        while batch := "".join(islice(lines, 1000)):
            file.write(batch.encode())

    return write


def _write_the_trace(request: ExportRequest, file: BinaryIO) -> None:
    request.run.outcome(listener=lambda event: file.write(trace_line(event).encode()))


def _slide_writer(module: str) -> Writer:
    """Return a function that makes a deck with `slides/MODULE.py`, importing its libraries only then."""

    def make(request: ExportRequest) -> str | bytes:
        deck_to_file = getattr(import_module(f".slides.{module}", __package__), f"{module}_of")
        content: str | bytes = deck_to_file(request.deck())
        return content

    return _in_one_piece(make)


def _pdf_substitute_names(graph: NamedGraph, texts: Sequence[str] | None = None) -> SubstituteNames:
    """Call `pdf_substitute_names`, importing the PDF libraries only now."""
    from .slides.pdf import pdf_substitute_names

    return pdf_substitute_names(graph, texts)


_POWERPOINT = "application/vnd.openxmlformats-officedocument.presentationml.presentation"
FILE_KINDS = {
    ".figure.pdf": FileKind(
        "This step (PDF)",
        "application/pdf",
        needs="steps",
        writer=_in_one_piece(ExportRequest.figure_pdf),
        substitute_names=_pdf_substitute_names,
    ),
    ".pdf": FileKind(
        "Slides (PDF)",
        "application/pdf",
        needs="slides",
        writer=_slide_writer("pdf"),
        substitute_names=_pdf_substitute_names,
    ),
    ".pptx": FileKind("Slides (PowerPoint)", _POWERPOINT, needs="slides", writer=_slide_writer("powerpoint")),
    ".beamer.tex": FileKind(
        "Slides (Beamer)",
        "application/x-tex",
        needs="slides",
        writer=_slide_writer("beamer"),
        substitute_names=latex_substitute_names,
    ),
    ".gif": FileKind(
        "Animation (GIF)",
        "image/gif",
        needs="slides",
        writer=_slide_writer("gif"),
        substitute_names=_pdf_substitute_names,
    ),
    ".html": FileKind(
        "Offline walkthrough (HTML)",
        "text/html",
        needs="steps",
        writer=_in_one_piece(lambda request: offline_page(request.storyboard(), request.step or 1)),
    ),
    ".run.json": FileKind(
        "Saved run (JSON)", "application/json", needs="nothing", writer=_in_one_piece(ExportRequest.saved_run)
    ),
    ".svg": FileKind(
        "This step (SVG)",
        "image/svg+xml",
        needs="steps",
        writer=_in_one_piece(lambda request: svg_of(request.figure(), request.theme)),
    ),
    ".tex": FileKind(
        "This step (TikZ)",
        "application/x-tex",
        needs="steps",
        writer=_in_one_piece(ExportRequest.tikz),
        substitute_names=latex_substitute_names,
    ),
    ".csv": FileKind(
        "Partition (CSV)",
        "text/csv",
        needs="partition",
        writer=_line_by_line(partition_csv),
    ),
    ".json": FileKind(
        "Partition (JSON)",
        "application/json",
        needs="partition",
        writer=_in_one_piece(lambda request: partition_json(request.run, request.partition())),
    ),
    ".graphml": FileKind(
        "Partition (GraphML)",
        "application/xml",
        needs="partition",
        writer=_line_by_line(graphml_lines),
    ),
    ".jsonl": FileKind(
        "Trace (JSON Lines)",
        "application/jsonl",
        needs="nothing",
        writer=_write_the_trace,
    ),
}
"""A suffix comes before any shorter one that it ends with, so that the first match is the right one."""


def kind_of(filename: str) -> FileKind:
    """Return the format that the file's suffix asks for, or raise `InvalidInput`."""
    name = filename.lower().replace(".tikz", ".tex")
    for suffix, kind in FILE_KINDS.items():
        if name.endswith(suffix):
            return kind
    raise InvalidInput(
        f"The suffix of {filename} chooses what to write. Use one of: {', '.join(FILE_KINDS)}."
    )

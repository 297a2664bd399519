"""The files that a run can become, by suffix. The page and the command line offer the same ones."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ..core.errors import InvalidInput, Unsolved
from ..core.partition import Partition
from ..limits import MAX_ANIMATED_EDGES, MAX_ANIMATED_VERTICES
from ..run import Run
from ..story.build import storyboard_of
from ..story.storyboard import Storyboard
from .figure import Dragged, Figure, figure_of
from .offline import offline_page
from .results import partition_csv, partition_graphml, partition_json, trace_lines
from .saved_run import saved_run
from .svg import svg_of
from .tikz import tikz_of

NO_ANIMATION = (
    f"The step-by-step view stops at {MAX_ANIMATED_VERTICES:,} vertices or {MAX_ANIMATED_EDGES:,} edges."
)


@dataclass(frozen=True)
class Screen:
    """A run as the user sees it just now."""

    run: Run
    step: int | None = None
    """None means the last step for a figure, and the first for a player."""
    theme: str = "light"
    dragged: Dragged = field(default_factory=dict)

    def storyboard(self) -> Storyboard:
        if not self.run.animated:
            raise InvalidInput(f"{NO_ANIMATION} Export this graph as .csv, .json, .graphml or .jsonl.")
        story = storyboard_of(self.run)
        if self.step is not None and not 1 <= self.step <= len(story.steps):
            raise InvalidInput(
                f"There is no step {self.step}: this run has the steps 1 to {len(story.steps)}."
            )
        return story

    def figure(self) -> Figure:
        story = self.storyboard()
        return figure_of(story, self.step or len(story.steps), self.dragged)

    def partition(self) -> Partition:
        if isinstance(outcome := self.run.outcome(), Unsolved):
            raise outcome
        return outcome


class FileKind(NamedTuple):
    label: str
    mime: str
    needs: Literal["steps", "partition", "nothing"]
    write: Callable[[Screen], str]


FILE_KINDS = {
    ".html": FileKind(
        "Offline walkthrough (HTML)",
        "text/html",
        "steps",
        lambda s: offline_page(s.storyboard(), s.step or 1),
    ),
    ".run.json": FileKind(
        "Saved run (JSON)", "application/json", "nothing", lambda s: saved_run(s.run, s.step or 1)
    ),
    ".svg": FileKind("This step (SVG)", "image/svg+xml", "steps", lambda s: svg_of(s.figure(), s.theme)),
    ".tex": FileKind(
        "This step (TikZ)", "application/x-tex", "steps", lambda s: tikz_of(s.figure(), s.theme)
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

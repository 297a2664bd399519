"""What the Export menus make their files from: the run as it is on screen. A large file is a slow task."""

from dataclasses import dataclass, replace

from ..exact.decision import Settled
from ..export.file_kinds import FILE_KINDS, ExportRequest
from ..memory.allocator import trim_the_heap
from ..memory.budget import holding_claims
from ..runs.link import place_query, query_of
from .jobs import Progress
from .value import Slides, Visit, with_field
from .walkthrough import story_of
from .what_if import Trial


def export_request_for(visit: Visit, settled: Settled | None) -> ExportRequest:
    """Return the Walkthrough's run as its player shows it, or as it was opened until the player reports."""
    request = ExportRequest(visit.run, 1, for_newcomer=visit.is_newcomer, settled=settled)
    if not visit.run.animated:
        return request
    step_ids = story_of(visit.run, visit.is_newcomer, settled).step_ids
    player = visit.walkthrough.player
    if player.opening != visit.opening:
        return replace(request, step=min(visit.start, len(step_ids)) if isinstance(visit.start, int) else 1)
    step = min(player.step, len(step_ids))
    return replace(
        request, step=step, theme=player.theme, dragged=player.dragged, view=player.view, cost=player.cost
    )


def query_to_share(request: ExportRequest) -> str | None:
    """Return the query of a link to this graph, p and step, or None if the graph is too large for one."""
    if (query := query_of(request.run)) is None:
        return None
    if request.settled and request.settled.decision.answer != "unknown":
        query += "&settle=1"
    step_ids = story_of(request.run, request.for_newcomer, request.settled).step_ids
    return query + place_query(step_ids[int(request.step or 1) - 1])


@dataclass(frozen=True)
class Export:
    """What a menu's files are made from: a run as it is on screen, or a trial of the What if? page on it."""

    request: ExportRequest
    title: str
    trial: Trial | None = None

    @holding_claims()
    def file(self, suffix: str) -> bytes:
        story = self.trial.experiment().storyboard if self.trial else None
        data = FILE_KINDS[suffix].data(replace(self.request, story=story))
        if not self.request.run.animated:
            trim_the_heap()  # since sending the file takes further memory
        return data

    def as_slides(self, slides: Slides) -> "Export":
        """Return a copy with the choice of slides, and without what a deck ignores."""
        request = replace(
            self.request, step=None, dragged={}, all_steps=slides.all_steps, questions=slides.questions
        )
        return replace(self, request=request)


def choose_the_slides(visit: Visit, on: bool, name: str) -> Visit:
    """Switch "all_steps" or "questions". A large deck then has to be asked for again."""
    return with_field(with_field(visit, f"slides.{name}", on), "slides.asked", "")


@dataclass(frozen=True)
class LargeFileTask:
    """The task of making a file that may take too long, or too much memory, to be made at a click."""

    export: Export
    suffix: str

    def compute(self, progress: Progress) -> bytes:
        def report(done: int, total: int) -> None:
            progress.report(done / total, f"Slide {done} of {total}")

        progress.report(0, "Writing the file…")
        return with_field(self.export, "request.on_slide", report).file(self.suffix)

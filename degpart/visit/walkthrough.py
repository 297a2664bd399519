"""The Walkthrough page's actions, and what it derives from the current run."""

from collections import Counter
from dataclasses import replace
from typing import Any, NamedTuple

from ..core.errors import InvalidInput, Unsolved
from ..core.events import EndBlockChosen
from ..core.graph import Vertex
from ..exact.decision import Settled
from ..explore.frontier import Frontier, P
from ..explore.result_picture import result_storyboard
from ..explore.root_picture import root_picture
from ..explore.roots import root_map
from ..export.figure import figure_of
from ..export.slides.deck import Outline
from ..export.svg import svg_of
from ..memory.garbage_collection import garbage_collection_paused
from ..player.payload import Payload, payload_of
from ..runs.result import RunResult
from ..runs.run import Run
from ..story.of_a_run import storyboard_of
from .cache import derived
from .choosing import choose_p, choose_root, set_run
from .settling import ask_to_settle, findings_on
from .value import PlayerView, Visit, with_field

VIEWS = {"Watch": "", "Choose v": "root", "All p": "all_p", "Own bounds": "bounds"}
"""The views, each with its name in the address."""


def views_for(run: Run) -> list[str]:
    """Return the views that a run has. Choosing v and the table of all p are about the paper's algorithm."""
    return ["Watch", "Own bounds"] if run.bounds else list(VIEWS)


def view_of(visit: Visit) -> str:
    return visit.walkthrough.view if visit.walkthrough.view in views_for(visit.run) else "Watch"


class ResultSummary(NamedTuple):
    """What came of a run, without its parts, since those of a huge graph would fill the cache."""

    cases: Counter[str]
    """How many components each case has. A run that did not get through has one for all."""
    sizes: tuple[int, ...] = ()
    rejection: str = ""
    """The checker's objection. This is only for a large graph: a storyboard runs the checker itself."""
    failure: str = ""
    """Why the run has no partition."""
    working_p: tuple[int, ...] = ()
    """After a failure, a p that does work."""

    @property
    def is_stuck(self) -> bool:
        """Whether the algorithm gave up below the theorem's bound, where a partition may still exist."""
        return bool(self.failure) and "below_bound" in self.cases


@derived
@garbage_collection_paused()
def result_for(run: Run, settled: Settled | None = None) -> ResultSummary:
    """Run the algorithm, and sum up its result, or that of the search if only the search has a partition."""
    result = RunResult(run, run.outcome(), settled)
    if (partition := result.partition) is None:
        error = result.outcome
        assert isinstance(error, Unsolved)
        return ResultSummary(Counter(result.cases), failure=str(error), working_p=error.working_p)
    is_accepted = run.animated or (verdict := run.verdict(partition)).ok
    return ResultSummary(
        Counter(partition.cases), tuple(map(len, partition.parts)), "" if is_accepted else str(verdict)
    )


class Story(NamedTuple):
    """A storyboard as the player gets it, with what the Export menu needs to know of it."""

    payload: Payload
    step_ids: tuple[str, ...]
    outline: Outline


@derived
def story_of(run: Run, for_newcomer: bool, settled: Settled | None) -> Story:
    storyboard = storyboard_of(run, for_newcomer, settled)
    step_ids = tuple(step.step_id for step in storyboard.steps)
    return Story(payload_of(storyboard), step_ids, Outline.of(storyboard))


@derived
def root_chose_the_block(run: Run) -> bool:
    """Return whether the chosen root only selects the end-block H, whose v is another vertex."""
    try:
        events = run.events() if run.animated else ()
    except InvalidInput:  # the page says why, and the root can still be taken back
        return False
    return any(isinstance(event, EndBlockChosen) and event.v != run.root for event in events)


@derived
def roots_of(run: Run) -> tuple[dict[Vertex, str], Payload]:
    """Return the vertices that can be the root, each with the case that follows, and their picture."""
    cases = root_map(run)
    return cases, payload_of(root_picture(run, cases))


def click_a_root(visit: Visit, vertex: int) -> Visit:
    root = visit.run.graph.names[vertex]
    (cases, _) = roots_of(visit.run)
    if not cases:
        raise InvalidInput("This run has no v to choose.")
    if root not in cases:
        raise InvalidInput("That vertex cannot steer this run. Choose a ringed one.")
    start = "Order" if cases[root] in ("non_regular", "even_cycle") else "End-block"
    return with_field(choose_root(visit, root, start), "walkthrough.view", "Watch")


@derived
def result_picture(run: Run, settled: Settled | None, theme: str) -> tuple[str, str]:
    """Return what came of the run, as a clause and as SVG."""
    result = result_storyboard(run, run.outcome(), settled)
    return result.steps[0].what, svg_of(figure_of(result, 1), theme)


def choose_a_cell(visit: Visit, p: P) -> Visit:
    """Take a p from the table of all p. Below the theorem's bound, this turns the degree bound off."""
    graph = visit.run.graph
    if len(p) + sum(p) >= graph.delta:
        return choose_p(visit, p)
    visit = choose_p(with_field(visit, "run.bound_degree", False), p)
    is_decided = Frontier(graph, findings_on(graph)).exists(p) is not None
    return ask_to_settle(visit) if is_decided else visit


def go_on_after_the_search(visit: Visit) -> Visit:
    """Open the player at the step that was waiting for the search's result."""
    visit = set_run(visit, visit.run, visit.walkthrough.search.then or 1, visit.preset)
    return with_field(visit, "walkthrough.search.then", None)


def set_player_view(visit: Visit, sent: dict[str, Any]) -> Visit:
    """Store what the player has reported of its step and settings, for the Export menu."""
    dragged = {int(v): (float(x), float(y)) for v, (x, y) in sent["dragged"].items()}
    return with_field(visit, "walkthrough.player", replace(PlayerView(**sent), dragged=dragged))

"""From a run to its storyboard."""

from ..core import events as ev
from ..exact.decision import Settled
from ..runs.run import Run
from .costs import add_costs
from .narrator import Narrator
from .stages import certificate, settling
from .storyboard import Storyboard
from .welcome import define_the_symbols, welcome


def storyboard_of(run: Run, for_newcomer: bool = False, settled: Settled | None = None) -> Storyboard:
    """A newcomer's has another first step, and as many steps in all. A stuck run that is settled goes on."""
    story = Narrator(run, run.events())
    if for_newcomer:
        welcome(story)
    narrate_run(story, first=for_newcomer)
    if for_newcomer:
        define_the_symbols(story)
    if settled and settled.decision.answer != "unknown":
        settling.settle(story, settled)
    add_costs(story)
    return story.storyboard()


def narrate_run(story: Narrator, first: int = 0) -> None:
    story.narrate_events(first)
    if not isinstance(story.events[-1], ev.Stuck | ev.ObstacleFound):
        certificate.conclude(story, ev.replay(story.events))

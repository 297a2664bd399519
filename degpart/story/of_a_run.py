"""The storyboard of a run, from its first event to its certificate."""

from ..core import events as ev
from ..exact.decision import Settled
from ..runs.run import Run
from .costs import add_costs
from .narrator import Narrator
from .own_bounds import storyboard_with_bounds
from .stages import certificate, settling
from .storyboard import Storyboard
from .welcome import define_the_symbols, show_the_goal


def storyboard_of(run: Run, for_newcomer: bool = False, settled: Settled | None = None) -> Storyboard:
    """Build the storyboard of a run.

    `for_newcomer` replaces the first step by a picture of the goal. If the run gets stuck, and `settled` says
    whether a partition exists all the same, more steps show that.
    """
    if run.bounds:
        return storyboard_with_bounds(run, settled)
    story = Narrator(run, run.events())
    if for_newcomer:
        show_the_goal(story)
        narrate_run(story, first=1)
        define_the_symbols(story)
    else:
        narrate_run(story)
    if settled and settled.decision.answer != "unknown":
        settling.add_settling_steps(story, settled)
    add_costs(story)
    return story.storyboard()


def narrate_run(story: Narrator, first: int = 0) -> None:
    """Add the steps for the events from index `first` on, and the certificate if the run succeeds."""
    story.narrate_events(first)
    if not isinstance(story.events[-1], ev.Stuck | ev.ObstacleFound):
        certificate.add_certificate(story, ev.replay(story.events))

"""From a run to its storyboard."""

from collections.abc import Sequence

from ..core import events as ev
from ..run import Run
from .narrator import Narrator
from .stages import certificate
from .storyboard import Storyboard


def storyboard_of(run: Run, unprepared: Sequence[ev.Event] = ()) -> Storyboard:
    """Tell the run's own trace, or that of plain greedy on the same graph and p."""
    story = Narrator(run, unprepared or run.events(), bool(unprepared))
    story.tell_all()
    if not isinstance(story.events[-1], ev.Stuck | ev.ObstacleFound):
        certificate.conclude(story)
    return story.storyboard()

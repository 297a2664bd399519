"""The storyboard of a run in which vertices have their own bounds. Each module narrates some events."""

from ...core.partition import Partition
from ...exact.decision import Settled
from ...runs.run import Run
from ...variable.partition import HardComponent
from ..storyboard import Storyboard
from . import blocks, ears, endings, placing, rooms
from .narrator import BoundsNarrator

__all__ = ["blocks", "ears", "placing", "rooms", "storyboard_with_bounds"]


def storyboard_with_bounds(run: Run, settled: Settled | None) -> Storyboard:
    outcome = run.outcome(trace=True)
    story = BoundsNarrator(run, outcome.events)
    story.narrate_events()
    if isinstance(outcome, Partition):
        endings.add_certificate(story, outcome.parts)
    elif isinstance(outcome, HardComponent):
        endings.add_the_hard_blocks(story, outcome.blocks)
    elif settled and settled.decision.answer != "unknown":
        endings.add_the_search(story, settled.decision)
    return story.storyboard()

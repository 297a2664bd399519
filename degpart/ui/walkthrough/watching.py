"""Storyboards ready for the browser, shared by all visitors in a cache of bounded size."""

import threading
from typing import NamedTuple

from cachetools import LRUCache, cached

from ...exact.decision import Settled
from ...export.slides.deck import Outline
from ...player.payload import Payload, payload_of
from ...runs.run import Run
from ...story.build import storyboard_of

CACHED_CHARACTERS = 24_000_000


class Told(NamedTuple):
    payload: Payload
    moments: tuple[str, ...]
    outline: Outline


@cached(
    LRUCache(CACHED_CHARACTERS, getsizeof=lambda told: len(told.payload.json) + 100_000),
    condition=threading.Condition(),  # a class that opens one link at once builds it once
)
def told(run: Run, for_newcomer: bool, settled: Settled | None) -> Told:
    storyboard = storyboard_of(run, for_newcomer, settled)
    return Told(
        payload_of(storyboard), tuple(step.moment for step in storyboard.steps), Outline.of(storyboard)
    )

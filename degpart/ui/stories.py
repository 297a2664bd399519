"""Storyboards ready for the browser, shared by all visitors in a cache of bounded size."""

import threading
from typing import NamedTuple

from cachetools import LRUCache, cached

from ..player.payload import Payload, payload_of
from ..run import Run
from ..story.build import storyboard_of

CACHED_CHARACTERS = 24_000_000


class Told(NamedTuple):
    payload: Payload
    steps: int


@cached(
    LRUCache(CACHED_CHARACTERS, getsizeof=lambda told: len(told.payload.json) + 100_000),
    condition=threading.Condition(),  # a class that opens one link at once builds it once
)
def told(run: Run) -> Told:
    storyboard = storyboard_of(run)
    return Told(payload_of(storyboard), len(storyboard.steps))

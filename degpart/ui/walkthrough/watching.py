"""The Walkthrough’s player, and its storyboards, which all visitors share in a cache of bounded size."""

import threading
import time
from typing import Any, NamedTuple

from cachetools import LRUCache, cached

from ...exact.decision import Settled
from ...export.slides.deck import Outline
from ...learn.what_if.rules import RULES
from ...player.payload import Payload, payload_of
from ...runs.run import Run
from ...story.build import storyboard_of
from ..session import state
from ..widgets.components import mount, subject

CACHED_CHARACTERS = 24_000_000
HEAD_START_SECONDS = 0.2
"""A browser that has all of a new page builds its widgets first, and the picture waits 0.3 s for them."""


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


def watch(visit: state.Visit, settled: Settled | None) -> None:
    """The address follows the player's steps, and its captions link to the rules that they use."""
    payload = told(visit.run, visit.for_newcomer, settled).payload
    data = {
        "key": payload.key,
        "story": payload.json,
        "size": "full",
        "step": visit.start,
        "visit": visit.token,
        "rules": tuple((key, f"What if {rule.question}") for key, rule in RULES.items()),
    }
    subject("walkthrough", "player", data, rule=lambda key: state.go_to("what_if", rule=key))
    if state.is_first_run():
        time.sleep(HEAD_START_SECONDS)


def whereabouts(visit: state.Visit) -> dict[str, Any]:
    """The player's step, theme, view and dragged vertices; empty until the browser has answered."""
    sent = mount("report", "report", {"visit": visit.token}, whereabouts=lambda _: None).get("whereabouts")
    return sent if isinstance(sent, dict) and sent.get("visit") == visit.token else {}

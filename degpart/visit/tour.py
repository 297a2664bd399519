"""The guided tour, which the app calls the short path: five stops on several pages, offered to a newcomer."""

from dataclasses import replace
from typing import NamedTuple

from ..runs.run import Run
from .choosing import go_to, set_run, watch
from .value import HOME, Visit, with_field
from .what_if import OWN, PLAIN_GREEDY, open_rule


class Stop(NamedTuple):
    """One stop of the tour. It opens a page, and there an example, a stage or a rule if it names one."""

    title: str
    advice: str
    page: str
    example: str = ""
    stage: str = ""
    rule: str = ""


STOPS = (
    Stop(
        "What degenerate means",
        "Press Play. A part is fine if it can be peeled like this: an independent set "
        "with 0 neighbors left each time, a forest with 1.",
        "paper",
    ),
    Stop(
        "Why greedy nearly works",
        "Step on. In a good order, every vertex still has a neighbor to come, and so finds room. "
        "The last one has none, but here it can be one with fewer than Δ neighbors.",
        HOME,
        "house",
    ),
    Stop(
        "The last vertex",
        "In a regular graph the last vertex has all Δ neighbors. Step on until it is shut out.",
        "what_if",
        rule=PLAIN_GREEDY,
    ),
    Stop(
        "The remedy: (z, X)",
        "Pick the last vertex z ahead of time, and first color X, all its neighbors but one. Step on "
        "until z fits; Main ideas skips the details. Each “What if” link shows why a rule is there, and "
        "Back returns.",
        HOME,
        "three_blocks",
        "End-block",
    ),
    Stop(
        "Your turn",
        "Click a z, then two of its neighbors as X, and press Run. Can you also find a choice that fails?",
        "what_if",
        "three_blocks",
        rule=OWN,
    ),
)
ENDING = len(STOPS) + 1
"""The number of the tour's last screen, which says where to go from there."""


def go_to_stop(visit: Visit, number: int) -> Visit:
    """Show the stop with this number, counted from 1."""
    stop = STOPS[number - 1]
    visit = replace(visit, tour=number)
    if stop.page == HOME:
        return watch(visit, Run.of_example(stop.example), stop.stage or 1)
    if stop.example:
        visit = set_run(visit, Run.of_example(stop.example))
    return open_rule(visit, stop.rule) if stop.rule else go_to(visit, stop.page)


def close_the_tour(visit: Visit) -> Visit:
    return replace(visit, tour=0, has_closed_tour=True)


def go_on_to(visit: Visit, page: str) -> Visit:
    """Leave the tour's last screen for a page. If that is the Walkthrough, it offers the upload."""
    visit = go_to(close_the_tour(visit), page)
    return with_field(visit, "sidebar.tab", "Upload") if page == HOME else visit


def is_at_the_stop(visit: Visit) -> bool:
    """Return whether the screen still shows what the advice of the current stop speaks of."""
    stop = STOPS[visit.tour - 1]
    what_if = visit.what_if
    if visit.page != stop.page or (stop.example and visit.run != Run.of_example(stop.example)):
        return False
    if stop.rule:
        return what_if.rule == stop.rule and not (stop.rule == PLAIN_GREEDY and what_if.on_current_graph)
    return stop.page != HOME or visit.walkthrough.view == "Watch"

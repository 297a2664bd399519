"""Searches that settle whether a partition exists, where the paper's theorem promises none.

p lists each part's degeneracy bound. The theorem needs P = Σ(pᵢ + 1) to reach the maximum degree Δ, and
a run with less is *below the bound*. A "no" comes with an *obstacle*: vertices that have no partition.

All searches on one graph add to the same findings, which every view and every visitor reads.
"""

import time
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeAlias

from ..core.errors import NoGuarantee
from ..exact.clock import GaveUp
from ..exact.decision import Decision, Settled
from ..exact.monotonicity import implies, settle_by_implication
from ..explore.frontier import Frontier, P
from ..graphs.named import NamedGraph
from ..runs.run import Run
from . import cache
from .jobs import Progress
from .value import SearchRequest, Visit, with_field

QUICK_SEARCH_SECONDS, LONG_SEARCH_SECONDS = 1, 30
"""The time limits of a search for one p: the automatic one, and one that the visitor asks for."""
FIRST_SURVEY_SECONDS, LONG_SURVEY_SECONDS = 10, 60
"""The time limits of a survey, which is a search for all p."""

STEPS_AFTER_SETTLING = (
    "Peeling",
    "The rest",
    "Putting back",
    "No partition",
    "Search",
    "Certificate",
    "settle_",
    "check_peel",
    "own_parts",
    "own_order",
)
"""The stages, and the prefixes of the step ids, that a stuck run has only once it is settled."""

Findings: TypeAlias = Mapping[P, Settled]


def structure_of(graph: NamedGraph) -> NamedGraph:
    """Return the graph without its title and positions, on which no search depends.

    One that is too large to be animated comes back as it is, to save the copy.
    """
    return NamedGraph("", graph.names, graph.edges) if Run(graph, ()).animated else graph


def is_stuck(run: Run) -> bool:
    """Return whether the run is below the bound, and its greedy pass finds no room for some vertex."""
    return not run.bound_degree and run.has_a_short_vertex and isinstance(run.outcome(), NoGuarantee)


def first_stage(run: Run) -> str:
    """Return the first stage that settling adds to the walkthrough."""
    return "Search" if run.bounds else "Peeling"


def findings_on(graph: NamedGraph) -> Findings:
    """Return what searches have found out so far about this graph, for each p."""
    return cache.look_up(("findings", structure_of(graph).digest)) or {}


def add_findings(graph: NamedGraph, found: Findings) -> None:
    """Add to the findings on a graph. Of two for the same p the earlier stays, unless the later says more."""

    def merged(known: Findings | None) -> Findings:
        known = known or {}
        return {**known, **{p: new for p, new in found.items() if _says_more(new, known.get(p))}}

    cache.update(("findings", structure_of(graph).digest), merged)


def _says_more(new: Settled, old: Settled | None) -> bool:
    """Return whether a finding is the first answer, or has a better obstacle than the old one."""
    if new.decision.answer == "unknown":
        return False
    if old is None:
        return True
    obstacle = new.decision.obstacle
    earlier = old.decision.obstacle
    if obstacle is None or earlier is None or old.decision.minimal:
        return False
    return new.decision.minimal or len(obstacle) < len(earlier)


def record_and_get_best(run: Run, searched: Settled) -> Settled:
    """Record a search's result, and return what it and all other searches on the graph say of the run's p."""
    if run.bounds:  # it says nothing of any other run
        key = ("finding", cache.key_of(subject_of_a_search(run)))
        cache.update(key, lambda known: searched if _says_more(searched, known) else known)
        return cache.look_up(key) or searched
    add_findings(run.graph, {run.p: searched})
    findings = findings_on(run.graph)
    if run.p in findings:
        return findings[run.p]
    for q, known in findings.items():
        if implies(q, known.decision, run.p):
            carried = settle_by_implication(run.graph.adjacency, q, known.decision, run.p)
            add_findings(run.graph, {run.p: carried})
            return carried
    return searched


def subject_of_a_search(run: Run) -> Run:
    """Return the run without what a search for a partition does not depend on."""
    return Run(structure_of(run.graph), run.p, bounds=run.bounds)


@dataclass(frozen=True)
class Search:
    """The task of finding out quickly whether there is a partition."""

    subject: Run

    def compute(self, progress: Progress) -> Settled:
        return self.subject.settle(progress.clock(QUICK_SEARCH_SECONDS))


@dataclass(frozen=True)
class LongSearch(Search):
    """The same task, with the time limit of a search that the visitor has asked for."""

    pressed_at: float
    """The time of the request, which makes each request a task of its own."""

    def compute(self, progress: Progress) -> Settled:
        return self.subject.settle(progress.clock(LONG_SEARCH_SECONDS))


CANCELLED = Settled(Decision("unknown", "stopped", cause="at your request"))


def search_request(visit: Visit) -> SearchRequest | None:
    """Return the long search that was asked for on the current graph and p, if any."""
    request = visit.walkthrough.search
    return request if request.about == _subject(visit.run) else None


def _subject(run: Run) -> str:
    return f"{run.graph.digest} {run.p}{run.bounds.digest if run.bounds else ''}"


def search_longer(visit: Visit) -> Visit:
    return with_field(
        visit,
        "walkthrough.search",
        SearchRequest(_subject(visit.run), time.time(), then=first_stage(visit.run)),
    )


def cancel_the_search(visit: Visit) -> Visit:
    return with_field(visit, "walkthrough.search.is_cancelled", True)


def ask_to_settle(visit: Visit, then: int | str | None = None) -> Visit:
    """If the run is stuck, request a search, after which the player goes to the step or stage `then`.

    The request has no time of a press, so a long search starts only if the quick one finds no answer.
    """
    if not is_stuck(visit.run):
        return visit
    request = search_request(visit) or SearchRequest(_subject(visit.run))
    return with_field(visit, "walkthrough.search", replace(request, then=then))


def settle_if_the_step_needs_it(visit: Visit, start: int | str) -> Visit:
    """Have the run settled if a link or a saved run names a step that comes only after that."""
    return ask_to_settle(visit, start) if str(start).startswith(STEPS_AFTER_SETTLING) else visit


class SurveyResult(NamedTuple):
    findings: Findings
    end: GaveUp | None
    """What ended the search, unless it is complete."""


@dataclass(frozen=True)
class Survey:
    """The task of finding out for which p there is a partition."""

    graph: NamedGraph
    pressed_at: float
    """The time of the visitor's request, or 0 for the automatic first survey."""

    @property
    def seconds(self) -> int:
        return LONG_SURVEY_SECONDS if self.pressed_at else FIRST_SURVEY_SECONDS

    def compute(self, progress: Progress) -> SurveyResult:
        frontier = Frontier(self.graph, findings_on(self.graph))
        end = frontier.search(
            progress.clock(self.seconds), lambda p, found: add_findings(self.graph, {p: found})
        )
        return SurveyResult(frontier.known, end and GaveUp(end.ending, end.cause))  # without its traceback


def survey_request(visit: Visit) -> SearchRequest:
    """Return the request for a survey of the current graph, or that of the automatic first survey."""
    request = visit.walkthrough.survey
    digest = visit.run.graph.digest
    return request if request.about == digest else SearchRequest(digest)


def survey_longer(visit: Visit) -> Visit:
    return with_field(visit, "walkthrough.survey", SearchRequest(visit.run.graph.digest, time.time()))


def cancel_the_survey(visit: Visit) -> Visit:
    return with_field(visit, "walkthrough.survey", replace(survey_request(visit), is_cancelled=True))

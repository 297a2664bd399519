"""The What if? page's actions, and the experiment that it shows.

An experiment runs the algorithm with one of its rules broken. Or the visitor picks the special neighborhood,
which is a vertex z and a set X of its neighbors, and the algorithm goes on from that *own choice*.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

from ..explore.roots import suits_algorithm_3
from ..export.slides.deck import Outline
from ..graphs.gallery import FIRST_EXAMPLE
from ..learn.choice import Choice
from ..learn.practice.attempt import Attempt, attempt_among, with_attempt
from ..learn.practice.exercises import NEIGHBORHOOD
from ..learn.what_if.broken_runs import in_two_parts
from ..learn.what_if.experiments import Experiment, break_rule, own_choice
from ..player.payload import Payload, payload_of
from ..runs.run import Run
from .cache import derived
from .choosing import go_to
from .value import Visit, with_field

OWN, PLAIN_GREEDY = "own", "no_preparation"
"""The keys of two entries in the page's menu. Plain greedy is the only broken rule that runs on any graph."""
PAGES = ("what_if", "why_not_greedy")
"""The page's name, and that of an unlisted page which opens it at plain greedy."""


@dataclass(frozen=True)
class Trial:
    """The inputs of an experiment, by which it is cached: a rule to break, or else a `choice` of z and X."""

    rule: str
    run: Run
    choice: Choice | None = None

    def experiment(self) -> Experiment:
        return own_choice(self.run, self.choice) if self.choice else break_rule(self.rule, self.run)


class ExperimentData(NamedTuple):
    """What the page keeps of an experiment: the player's data, and what its menus need."""

    payload: Payload
    outline: Outline
    title: str
    lucky_rule: str
    """The key of the rule, if breaking it happened to do no harm on this graph."""


@derived
def experiment_data(trial: Trial) -> ExperimentData:
    story, _, lucky_rule = trial.experiment()
    return ExperimentData(payload_of(story), Outline.of(story), story.title, lucky_rule)


def suits_own_choice(run: Run) -> bool:
    """Return whether the graph is small enough to show, and is one for which the algorithm needs z and X."""
    return run.animated and suits_algorithm_3(run.graph.G, run.graph.delta)


def own_attempt(visit: Visit) -> Attempt:
    """Return the choice of z and X so far: on the current graph if that suits, or else on an example."""
    run = in_two_parts(
        visit.run.plain if suits_own_choice(visit.run.plain) else Run.of_example(FIRST_EXAMPLE)
    )
    return attempt_among(visit.what_if.attempts, Attempt(NEIGHBORHOOD, run))


def plays_own_choice(visit: Visit) -> bool:
    """Return whether the page shows the run from the visitor's z and X, and not the graph to pick them on."""
    return visit.what_if.is_running and own_attempt(visit).choice() is not None


def with_own_attempt(visit: Visit, attempt: Attempt) -> Visit:
    return with_field(visit, "what_if.attempts", with_attempt(visit.what_if.attempts, attempt))


def click_z_or_x(visit: Visit, vertex: int) -> Visit:
    """Take a click on the vertex with this index, which picks z or changes X."""
    attempt = own_attempt(visit)
    return with_own_attempt(visit, attempt.click(attempt.run.graph.names[vertex]))


def clear_own_choice(visit: Visit) -> Visit:
    return with_own_attempt(visit, own_attempt(visit).cleared())


def _from_the_first_step(visit: Visit) -> Visit:
    """Send the player to its first step, and forget any slides asked for, as the experiment is new."""
    what_if = replace(visit.what_if, opening=visit.what_if.opening + 1, is_resumed=False)
    return replace(with_field(visit, "slides.asked", ""), what_if=what_if)


def choose_rule(visit: Visit, rule: str | None) -> Visit:
    if rule is None:  # a second click on the chosen one
        return visit
    return _from_the_first_step(with_field(visit, "what_if.rule", rule))


def open_rule(visit: Visit, rule: str) -> Visit:
    """Go from any page to the experiment on a rule, with that rule's example graph."""
    what_if = replace(visit.what_if, on_current_graph=False, is_running=False)
    return choose_rule(go_to(replace(visit, what_if=what_if), "what_if"), rule)


def use_the_current_graph(visit: Visit, is_current: bool) -> Visit:
    """Run plain greedy on the current graph, or else on its example."""
    return _from_the_first_step(with_field(visit, "what_if.on_current_graph", is_current))


def run_the_choice(visit: Visit, on: bool) -> Visit:
    """Switch between playing the run from the visitor's z and X (`on`) and picking them."""
    return _from_the_first_step(with_field(visit, "what_if.is_running", on))

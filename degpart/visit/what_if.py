"""The What if? page's actions, and the experiment that it shows."""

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
"""Two entries of the page: the visitor's own choice of z and X, and the rule that can run on any graph."""
PAGES = ("what_if", "why_not_greedy")


@dataclass(frozen=True)
class Trial:
    """A rule to break on a run, or with `OWN` a choice of z and X to run on from."""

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


@derived
def experiment_data(trial: Trial) -> ExperimentData:
    story, _, lucky_rule = trial.experiment()
    return ExperimentData(payload_of(story), Outline.of(story), story.title, lucky_rule)


def suits_own_choice(run: Run) -> bool:
    return run.animated and suits_algorithm_3(run.graph.G, run.graph.delta)


def own_attempt(visit: Visit) -> Attempt:
    """Return the choice of z and X so far: on the current graph if that suits, or else on an example."""
    run = in_two_parts(visit.run if suits_own_choice(visit.run) else Run.of_example(FIRST_EXAMPLE))
    return attempt_among(visit.what_if.attempts, NEIGHBORHOOD, run)


def is_running(visit: Visit) -> bool:
    return visit.what_if.is_running and own_attempt(visit).choice() is not None


def with_own_attempt(visit: Visit, attempt: Attempt) -> Visit:
    return with_field(visit, "what_if.attempts", with_attempt(visit.what_if.attempts, attempt))


def click_z_or_x(visit: Visit, vertex: int) -> Visit:
    attempt = own_attempt(visit)
    return with_own_attempt(visit, attempt.click(attempt.run.graph.names[vertex]))


def start_again(visit: Visit) -> Visit:
    return with_own_attempt(visit, own_attempt(visit).cleared())


def _from_the_first_step(visit: Visit) -> Visit:
    what_if = replace(visit.what_if, opening=visit.what_if.opening + 1, is_resumed=False)
    return replace(with_field(visit, "slides.asked", ""), what_if=what_if)


def choose_rule(visit: Visit, rule: str | None) -> Visit:
    if rule is None:  # a second click on the chosen one
        return visit
    return _from_the_first_step(with_field(visit, "what_if.rule", rule))


def open_rule(visit: Visit, rule: str) -> Visit:
    """Go to a rule on its own graph, from any page."""
    what_if = replace(visit.what_if, on_current_graph=False, is_running=False)
    return choose_rule(go_to(replace(visit, what_if=what_if), PAGES[0]), rule)


def choose_its_graph(visit: Visit, is_current: bool) -> Visit:
    """Run plain greedy on the current graph, or on the rule's own."""
    return _from_the_first_step(with_field(visit, "what_if.on_current_graph", is_current))


def run_the_choice(visit: Visit, on: bool) -> Visit:
    return _from_the_first_step(with_field(visit, "what_if.is_running", on))

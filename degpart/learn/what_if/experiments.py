"""A broken rule from its first step to its last: the harm, the verdict, and the paper’s run."""

from dataclasses import replace
from typing import NamedTuple

from ...picture.typography import one_line
from ...runs.run import Run
from ...story.storyboard import Storyboard
from ...story.text import p_text
from ..choice import Choice, conditions
from . import bad_choices, bad_orders, broken_runs, slow_stories
from .broken_runs import Outcome
from .consequences import begin, end_with_the_paper, give_the_verdict
from .rules import RULE_OF_CONDITION, RULES, Rule

LUCK = "That was luck: nothing in the proof promised it, and breaking the same rule can fail."


class Experiment(NamedTuple):
    storyboard: Storyboard
    outcome: Outcome
    lucky_rule: str = ""
    """The key of a rule that was broken without harm."""


def broken(key: str, run: Run | None = None) -> Experiment:
    """On the rule's own graph. Only no_preparation takes another."""
    rule = RULES[key]._replace(run=broken_runs.as_read(run or RULES[key].run))
    if key in slow_stories.TELLINGS:
        storyboard, outcome = slow_stories.slowly(key, rule)
        return Experiment(_titled(storyboard, rule), outcome)
    story = begin(rule.run, in_two_parts=key in bad_choices.STORIES)
    outcome = (bad_orders.STORIES | bad_choices.STORIES)[key](story, rule)
    is_lucky = outcome.shut_out is None and not outcome.faults
    give_the_verdict(story, outcome, LUCK if is_lucky else rule.moral)
    run = rule.run
    if key == "below_bound":
        bad_orders.try_every_split(story)
        run = replace(run, p=(*run.p[:-1], run.p[-1] + run.graph.delta - run.P))
    return Experiment(_titled(end_with_the_paper(story, run), rule), outcome, key if is_lucky else "")


def _titled(story: Storyboard, rule: Rule) -> Storyboard:
    subtitle = f"{one_line(rule.run.graph.title)}, p = {p_text(rule.run.p)}"
    return replace(story, title=f"What if {rule.question}", subtitle=subtitle)


def own_choice(run: Run, choice: Choice) -> Experiment:
    story, holds = begin(run, in_two_parts=True), conditions(run.graph.adjacency, choice).holds
    keys = [key for key, ok in zip(RULE_OF_CONDITION, holds, strict=True) if not ok]
    verdict = "This breaks a rule. Let us see what comes of it." if keys else "All three conditions hold."
    bad_choices.say_choice(story, choice, "Your choice:", verdict)
    outcome = bad_choices.play(story, choice)
    if not keys:
        moral = "No luck was needed: with a special neighborhood, Theorem 11 promises this."
    else:
        moral = RULES[keys[0]].moral if outcome.faults else LUCK
    give_the_verdict(story, outcome, moral)
    lucky_rule = keys[0] if keys and not outcome.faults else ""
    return Experiment(end_with_the_paper(story, run) if keys else story.storyboard(), outcome, lucky_rule)

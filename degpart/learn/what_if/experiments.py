"""The whole storyboard of a broken rule: the wrong choice, its harm, the verdict, and the paper’s run."""

from dataclasses import replace
from typing import NamedTuple

from ...picture.typography import one_line
from ...runs.run import Run
from ...story.storyboard import Storyboard
from ...story.text import names, p_text
from ..choice import Choice, Conditions, check_conditions
from . import bad_choices, bad_orders, broken_runs, slow_stories
from .broken_runs import BrokenRun
from .consequences import begin_story, end_with_the_paper, give_the_verdict
from .rules import RULE_OF_CONDITION, RULES, Rule

LUCK = "That was luck: nothing in the proof promised it, and breaking the same rule can fail."


class Experiment(NamedTuple):
    storyboard: Storyboard
    outcome: BrokenRun
    lucky_rule: str = ""
    """The key of a rule that was broken without harm."""


def break_rule(key: str, run: Run | None = None) -> Experiment:
    """Break the rule with this key on its own graph. Only "no_preparation" can be given another run."""
    rule = RULES[key]._replace(run=broken_runs.without_unused_choices(run or RULES[key].run))
    if key in slow_stories.CAPTIONS:
        storyboard, outcome = slow_stories.slow_story(key, rule)
        return Experiment(_titled(storyboard, rule), outcome)
    story = begin_story(rule.run, in_two_parts=key in bad_choices.OPENINGS)
    outcome = (bad_orders.OPENINGS | bad_choices.OPENINGS)[key](story, rule)
    is_lucky = outcome.shut_out is None and not outcome.faults
    give_the_verdict(story, outcome, LUCK if is_lucky else rule.conclusion)
    run = rule.run
    if key == "below_bound":
        bad_orders.try_every_split(story)
        run = replace(run, p=(*run.p[:-1], run.p[-1] + run.graph.delta - run.P))
    return Experiment(_titled(end_with_the_paper(story, run), rule), outcome, key if is_lucky else "")


def _titled(story: Storyboard, rule: Rule) -> Storyboard:
    subtitle = f"{one_line(rule.run.graph.title)}, p = {p_text(rule.run.p)}"
    return replace(story, title=f"What if {rule.question}", subtitle=subtitle)


def own_choice(run: Run, choice: Choice) -> Experiment:
    """Run Algorithm 3 with a visitor's z and X. The paper's run follows only if they break a condition."""
    story = begin_story(run, in_two_parts=True)
    checked = check_conditions(run.graph.adjacency, choice)
    broken = [key for key, ok in zip(RULE_OF_CONDITION, checked.holds, strict=True) if not ok]
    key = broken[0] if broken else None
    remark = "This breaks a rule. Let us see what comes of it." if key else "All three conditions hold."
    bad_choices.show_choice(story, choice, "Your choice:", remark)
    outcome = bad_choices.run_with_choice(story, choice)
    if key is None:
        give_the_verdict(
            story, outcome, "No luck was needed: with a special neighborhood, Theorem 11 promises this."
        )
        return Experiment(story.storyboard(), outcome)
    give_the_verdict(story, outcome, _moral(broken, checked) if outcome.faults else LUCK)
    return Experiment(end_with_the_paper(story, run), outcome, "" if outcome.faults else key)


def _moral(broken: list[str], checked: Conditions) -> str:
    """Say which rules a failed choice has broken. With several, the run cannot tell which one is to blame."""
    rules = [RULES[key] for key in broken]
    if len(rules) == 1:
        moral = rules[0].conclusion
    else:
        moral = f"Your choice breaks {len(rules)} rules. {' '.join(rule.statement for rule in rules)}"
    return f"z is not adjacent to {names(checked.non_neighbors)}. {moral}" if checked.non_neighbors else moral

"""Break a rule of the proof, and see what goes wrong."""

from degpart.ui.shell.router import page
from degpart.ui.session import state
from degpart.ui.what_if.broken_rule import break_the_rule, choose_the_rule
from degpart.ui.what_if.own_choice import OWN, make_own_choice


@page(__file__)
def what_if() -> None:
    arrival = state.take_arrival() or {}
    rule = choose_the_rule(arrival)
    if rule == OWN:
        make_own_choice(arrival)
    else:
        break_the_rule(rule)

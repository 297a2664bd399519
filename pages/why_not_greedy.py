"""The What if? page at an address that opens on plain greedy. A redirect would trap the browser's Back."""

from degpart.ui.shell.frame import page
from degpart.ui.session import state
from degpart.ui.what_if.broken_rule import break_a_rule


@page(__file__)
def why_not_greedy() -> None:
    if (arrival := state.take_arrival()) is not None and "rule" not in arrival:
        names_a_graph = arrival.keys() & {"example", "g6", "graph", "kept"}
        arrival = {"rule": "no_preparation", "on": "current" if names_a_graph else ""} | arrival
    break_a_rule(arrival or {})

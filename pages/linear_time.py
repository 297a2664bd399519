"""Why the running time is linear, and that time measured on this server."""

from degpart.ui.shell.frame import page
from degpart.ui.linear_time.argument import show_the_argument
from degpart.ui.linear_time.evidence import show_the_evidence
from degpart.visit.value import Visit


@page(__file__)
def linear_time(visit: Visit) -> None:
    show_the_argument(visit.run)
    show_the_evidence(visit)

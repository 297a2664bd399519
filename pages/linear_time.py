"""Why the running time is linear, and that time measured on this server."""

from degpart.ui.shell.frame import page
from degpart.ui.linear_time.argument import show_the_argument
from degpart.ui.linear_time.evidence import show_the_evidence


@page(__file__)
def linear_time() -> None:
    show_the_argument()
    show_the_evidence()

"""Why the running time is linear, and that time measured on this server."""

import streamlit as st

from degpart.ui.shell.frame import page
from degpart.shells import IS_SITE, needs_the_app
from degpart.ui.linear_time.argument import show_the_argument
from degpart.ui.linear_time.evidence import show_the_evidence
from degpart.visit.value import Visit


@page(__file__)
def linear_time(visit: Visit) -> None:
    show_the_argument(visit.run.plain)
    if IS_SITE:
        st.info(needs_the_app("Measuring the reads and the time on large graphs"))
    else:
        show_the_evidence(visit)

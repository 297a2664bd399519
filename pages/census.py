"""How often each case occurs, over a random sample or a file of graphs."""

import streamlit as st

from degpart.ui.shell.frame import page
from degpart.shells import IS_SITE, needs_the_app
from degpart.ui.census import show_census, show_the_form
from degpart.ui.widgets.waiting import result_or_progress
from degpart.visit.census import CensusTask, cancel_the_count, title_of
from degpart.visit.value import CensusRequest, Visit


@page(__file__)
def census(visit: Visit) -> None:
    st.subheader("How rare is each case?", anchor=False)
    if IS_SITE:
        st.info(needs_the_app("Counting the cases over many graphs"))
        return
    show_the_form(visit.census.form)
    st.caption("Each graph gets a Brooks coloring.")
    request = visit.census.counted
    cancel = None if request == CensusRequest() else cancel_the_count
    if counted := result_or_progress(CensusTask(request), cancel):
        show_census(counted, title_of(request), visit.census.outcome)

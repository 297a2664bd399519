"""Do it yourself: partition a graph, or find a special neighborhood."""

import streamlit as st

from degpart.ui.shell.frame import page
from degpart.learn.practice.exercises import PARTITION
from degpart.ui.practice.controls import (
    choose_the_exercise,
    choose_the_part,
    offer_help,
    offer_homework,
    offer_the_next_exercise,
)
from degpart.ui.widgets import components
from degpart.visit.practice import current_attempt, picture_and_verdict
from degpart.visit.value import Visit


@page(__file__)
def practice(visit: Visit) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        choose_the_exercise(visit)
        onward = st.container(horizontal=True, width="content")
        offer_homework()

    attempt = current_attempt(visit)
    picture, is_solved = picture_and_verdict(attempt)
    if is_solved:
        with onward:
            offer_the_next_exercise(visit)

    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        if attempt.task == PARTITION:
            choose_the_part(attempt)
        st.space("stretch")
        offer_help(attempt, is_solved)
    components.vertex_picker(picture, attempt.run.graph.digest, "attempt")

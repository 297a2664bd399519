"""Do it yourself: carry out the algorithm, partition a graph, or find a special neighborhood."""

import streamlit as st

from degpart.ui.shell.frame import page
from degpart.learn.practice.attempt import Attempt
from degpart.learn.practice.exercises import PARTITION
from degpart.ui.practice.controls import (
    choose_the_exercise,
    choose_the_part,
    offer_another_graph,
    offer_help,
    offer_homework,
    offer_the_next_exercise,
)
from degpart.ui.widgets import components
from degpart.visit.practice import current_attempt, screen_for
from degpart.visit.value import Visit


@page(__file__)
def practice(visit: Visit) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        choose_the_exercise(visit)
        onward = st.container(horizontal=True, width="content")
        offer_homework()

    attempt = current_attempt(visit)
    screen = screen_for(attempt)
    if screen.is_finished:
        with onward:
            offer_the_next_exercise(visit)

    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        if isinstance(attempt, Attempt) and attempt.task == PARTITION:
            choose_the_part(attempt)
        offer_another_graph(visit)
        st.space("stretch")
        offer_help(attempt, screen.is_finished)
    components.vertex_picker(screen.payload, attempt.run.graph.digest, "attempt", screen.controls)

"""Do it yourself: partition a graph, or find a special neighborhood."""

from functools import partial

import streamlit as st

from degpart.ui.shell.frame import page
from degpart.learn.practice.exercises import PARTITION
from degpart.player.payload import payload_of
from degpart.ui.practice.controls import (
    attempt_in_the_address,
    choose_the_exercise,
    choose_the_part,
    click,
    offer_help,
    offer_homework,
    offer_the_next_exercise,
)
from degpart.ui.session import state
from degpart.ui.widgets import components


@page(__file__)
def practice() -> None:
    arrival = state.take_arrival() or {}
    with st.container(horizontal=True, vertical_alignment="center"):
        task, title = choose_the_exercise(arrival)
        onward = st.container(horizontal=True, width="content")
        offer_homework()

    attempt = attempt_in_the_address(task, title, arrival)
    storyboard, is_solved = attempt.judged()
    if is_solved:
        with onward:
            offer_the_next_exercise(task, title)

    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        if task == PARTITION:
            choose_the_part(attempt.run)
        st.space("stretch")
        offer_help(attempt, is_solved)
    components.board(payload_of(storyboard), attempt.run.graph.digest, "board", partial(click, attempt))

"""The What if? page's last entry: click z and X, and run that choice to its end."""

import streamlit as st

from ...graphs.gallery import GALLERY
from ...graphs.regular import can_be_made_regular
from ...learn.practice.attempt import Attempt
from ...learn.what_if.rules import RULES
from ...picture.typography import one_line
from ...runs.link import example_key
from ...runs.run import Run
from ...story.text import p_text
from ...visit import what_if
from ...visit.choosing import make_regular, open_by_name
from ...visit.practice import screen_for
from ...visit.value import Visit
from ...visit.what_if import OWN, Trial, suits_own_choice
from ..widgets import components, controls
from ..widgets.extras import extras
from ..widgets.messages import escaped
from .player import show_player


def make_own_choice(visit: Visit) -> None:
    attempt = what_if.own_attempt(visit)
    is_running = what_if.plays_own_choice(visit)
    with (bar := st.container(horizontal=True, vertical_alignment="center", gap="xsmall")):
        _show_the_bar(attempt, is_running)
    trial = Trial(OWN, attempt.run, attempt.choice())
    with st.container(horizontal=True, vertical_alignment="center"):
        if is_running:
            _show_the_result(what_if.experiment_data(trial).lucky_rule)
        elif suits_own_choice(visit.run.plain):
            p = p_text(attempt.run.p)
            st.markdown(f"Any choice can be run, also one that breaks a condition. The parts have p = {p}.")
        else:
            _say_why_not(visit.run.plain)
    if is_running:
        show_player(visit, trial, bar)
    else:
        components.vertex_picker(screen_for(attempt).payload, attempt.run.graph.digest, "own choice")


def _show_the_bar(attempt: Attempt, is_running: bool) -> None:
    st.markdown("#### What if you choose z and X?", width="stretch", anchors=False)
    with extras("graph"):
        controls.select(
            "Graph",
            [key for key in GALLERY if suits_own_choice(Run.of_example(key))],
            example_key(attempt.run.graph),
            open_by_name,
            format_func=lambda key: GALLERY[key].graph.title,
            placeholder=one_line(attempt.run.graph.title, 30),
            label_visibility="collapsed",
            width=260,
        )
    if not is_running:
        controls.button("Start again", what_if.clear_own_choice, disabled=not attempt.clicks)
    label = "Change the choice" if is_running else "Run"
    has_no_choice = attempt.choice() is None
    controls.button(label, what_if.run_the_choice, not is_running, type="primary", disabled=has_no_choice)


def _show_the_result(lucky_rule: str) -> None:
    if lucky_rule:
        st.markdown(":green-badge[That was luck] Your choice breaks a rule, and the run happens to succeed.")
        controls.button(f"See it fail: {RULES[lucky_rule].label}", what_if.open_rule, lucky_rule)
    else:
        st.markdown("Algorithm 3 runs on from your choice. Step through it, or jump to the verdict.")


def _say_why_not(run: Run) -> None:
    title = escaped(one_line(run.graph.title))
    need = "be connected, regular and not complete, with Δ ≥ 3" if run.animated else "be smaller"
    st.markdown(f"For (z, X), {title} would have to {need}. So here is an example.")
    if can_be_made_regular(run.graph):
        controls.button("Make it regular", make_regular)

"""The What if? page's last entry: click z and X, and run that choice to its end."""

from functools import lru_cache

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from ...explore.roots import suits_algorithm_3
from ...graphs.gallery import FIRST_EXAMPLE, GALLERY
from ...graphs.regular import can_be_made_regular
from ...learn.choice import Choice
from ...learn.practice.attempt import Attempt
from ...learn.practice.exercises import NEIGHBORHOOD
from ...learn.what_if.broken_runs import in_two_parts
from ...learn.what_if.experiments import Experiment, own_choice
from ...learn.what_if.rules import RULES
from ...picture.lettering import shown
from ...player.payload import Payload, payload_of
from ...runs.link import example_key
from ...runs.run import Run
from ...story.text import p_text
from ..session import address, state
from ..widgets import components, messages
from ..widgets.extras import extras
from .experiment_menu import experiment_menu

OWN = "own"


@lru_cache(maxsize=8)
def _played(run: Run, choice: Choice) -> tuple[Payload, Experiment]:
    experiment = own_choice(run, choice)
    return payload_of(experiment.storyboard), experiment


def _suits(run: Run) -> bool:
    return run.animated and suits_algorithm_3(run.graph.G, run.graph.delta)


def make_own_choice(arrival: dict[str, str]) -> None:
    current = state.visit().run
    run = in_two_parts(current if _suits(current) else Run.of_example(FIRST_EXAMPLE))
    attempt = state.attempt_at(OWN, NEIGHBORHOOD, run)
    if "work" in arrival:
        attempt.restore(arrival["work"])
    if "rule" in arrival:
        st.session_state["own running"] = run if "running" in arrival else None
    choice = attempt.choice()
    is_running = choice is not None and st.session_state.get("own running") == run
    work = {"work": attempt.code()} if choice else {}
    address.keep({"rule": OWN} | ({"running": "1"} if is_running else {}), work)
    with (bar := st.container(horizontal=True, vertical_alignment="center", gap="xsmall")):
        _show_the_bar(attempt, is_running)
    notice = st.container(horizontal=True, vertical_alignment="center")
    if choice and is_running:
        payload, experiment = _played(run, choice)
        with bar, extras("export"):
            experiment_menu(run, experiment.storyboard)
        if lucky_rule := experiment.lucky_rule:
            notice.markdown(
                ":green-badge[That was luck] Your choice breaks a rule, and the run happens to succeed."
            )
            notice.button(
                f"See it fail: {RULES[lucky_rule].label}",
                on_click=st.session_state.update,
                kwargs={"rule": lucky_rule},
            )
        else:
            notice.markdown("Algorithm 3 runs on from your choice. Step through it, or jump to the verdict.")
        components.player(payload, "experiment")
        return
    if _suits(current):
        notice.markdown(
            f"Any choice can be run, also one that breaks a condition. The parts have p = {p_text(run.p)}."
        )
    else:
        _say_why_not(current, notice)

    def click(vertex: int) -> None:
        attempt.click(run.graph.names[vertex], 0)

    components.board(payload_of(attempt.judged().storyboard), run.graph.digest, "own board", click)


def _show_the_bar(attempt: Attempt, is_running: bool) -> None:
    st.markdown("#### What if you choose z and X?", width="stretch", anchors=False)
    regular = [key for key in GALLERY if _suits(Run.of_example(key))]
    key = example_key(attempt.run.graph)
    st.session_state["own example"] = key if key in regular else None
    extras("graph").selectbox(
        "Graph",
        regular,
        None,
        lambda key: GALLERY[key].graph.title,
        "own example",
        on_change=lambda: state.show(Run.of_example(st.session_state["own example"] or FIRST_EXAMPLE)),
        placeholder=shown(attempt.run.graph.title, 30),
        label_visibility="collapsed",
        width=260,
    )
    if not is_running:
        clicks = len(attempt.clicks)
        st.button("Start again", on_click=attempt.take_back, args=(clicks,), disabled=not clicks)
    st.button(
        "Change the choice" if is_running else "Run",
        on_click=st.session_state.update,
        args=({"own running": None if is_running else attempt.run},),
        type="primary",
        disabled=attempt.choice() is None,
    )


def _say_why_not(run: Run, notice: DeltaGenerator) -> None:
    title = messages.literal(shown(run.graph.title))
    need = "be connected, regular and not complete, with Δ ≥ 3" if run.animated else "be smaller"
    notice.markdown(f"For (z, X), {title} would have to {need}. So here is an example.")
    if can_be_made_regular(run.graph):
        notice.button("Make it regular", on_click=state.make_regular)

"""The home page: the current run, step by step."""

import streamlit as st

from degpart.ui.shell.frame import page
from degpart.core.errors import InvalidInput, NoGuarantee, Unsolved
from degpart.runs.run import Run
from degpart.ui.session import state
from degpart.ui.session.outcome import checked_outcome
from degpart.ui.walkthrough import searching, top_bar
from degpart.ui.walkthrough.all_p import choose_among_all_p
from degpart.ui.walkthrough.export_menu import export_menu
from degpart.ui.walkthrough.root_chooser import choose_root
from degpart.ui.walkthrough.summary import summarize
from degpart.ui.walkthrough.watching import watch
from degpart.ui.widgets.extras import extras
from degpart.ui.widgets.messages import literal, reported


def show(run: Run) -> None:
    with (bar := st.container(key="bar", horizontal=True, vertical_alignment="center", gap="xsmall")):
        top_bar.title(run.graph)
        top_bar.the_chosen_root(run)
    top_bar.the_earlier_p(state.visit())
    standing = st.container(key="standing", horizontal=True, vertical_alignment="center", gap="small")

    try:
        outcome, verdict = checked_outcome(run)
    except InvalidInput as error:
        st.error(literal(error))
        if run.bound_degree:
            st.button("Turn the degree bound off", on_click=state.choose_degree_bound, args=(False,))
        return
    settled, answer = None, "no" if isinstance(outcome, Unsolved) else "yes"
    if isinstance(outcome, NoGuarantee):
        settled = searching.settled(run)
        answer = settled.decision.answer
        with standing:
            searching.show_the_standing(run)

    if isinstance(outcome, Unsolved) and answer != "yes":
        with bar:
            top_bar.a_way_out(outcome, is_impossible=answer == "no")

    if not run.animated:
        summarize(run, outcome, verdict, settled)
    elif st.session_state.view == "Choose v":
        choose_root(run)
    elif st.session_state.view == "All p":
        choose_among_all_p(run, outcome, settled)
    else:
        watch(state.visit(), settled)  # a search that has just ended has begun a new visit, at its result

    with bar, extras("bar"):
        top_bar.regularity(run.graph)
        top_bar.choose_the_view(run)
        with st.container(width="content"):
            export_menu(solved=answer == "yes")


def fill_the_sidebar() -> None:
    # They load the readers, which the first picture need not wait for.
    from degpart.ui.sidebar.graph_chooser import choose_graph
    from degpart.ui.sidebar.parts_chooser import choose_parts

    choose_graph()
    choose_parts(state.visit().run)


@page(__file__)
def walkthrough() -> None:
    has_just_come = "view" not in st.session_state
    top_bar.take_the_view_from_the_address()
    with st.sidebar, (sidebar := st.container()):
        if not has_just_come:
            fill_the_sidebar()
    with reported():
        show(state.visit().run)
    if has_just_come:  # the browser paints the picture before it fetches the scripts of so many widgets
        with sidebar:
            fill_the_sidebar()

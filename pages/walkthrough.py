"""The home page: the current run, step by step."""

import streamlit as st

from degpart.ui.shell.frame import page
from degpart.core.errors import InvalidInput
from degpart.exact.decision import Settled
from degpart.learn.what_if.rules import RULES
from degpart.ui.sidebar.graph_chooser import choose_graph
from degpart.ui.sidebar.parts_chooser import choose_parts
from degpart.ui.walkthrough import top_bar
from degpart.ui.walkthrough.all_p import choose_among_all_p
from degpart.ui.walkthrough.export_menu import export_menu
from degpart.ui.walkthrough.own_bounds import edit_the_bounds
from degpart.ui.walkthrough.searching import settle
from degpart.ui.walkthrough.summary import summarize
from degpart.ui.widgets import components, controls
from degpart.ui.widgets.extras import extras
from degpart.ui.widgets.messages import escaped
from degpart.visit.choosing import choose_degree_bound
from degpart.visit.value import HOME, Visit, setter
from degpart.visit.walkthrough import result_for, roots_of, story_of, view_of, views_for


def watch(visit: Visit, settled: Settled | None) -> None:
    """Show the player, whose captions link to the rules that they use."""
    payload = story_of(visit.run, visit.is_newcomer, settled).payload
    rules = tuple((key, f"What if {rule.question}") for key, rule in RULES.items())
    components.player(payload, HOME, step=visit.start, opening=visit.opening, rules=rules)


def show_the_view(visit: Visit, settled: Settled | None) -> None:
    run = visit.run
    view = view_of(visit)
    if not run.animated:
        summarize(run, settled, visit.slides.asked)
    elif view == "Choose v":
        _, picture = roots_of(run)
        components.vertex_picker(picture, run.graph.digest, "roots")
    elif view == "All p":
        choose_among_all_p(visit, settled)
    elif view == "Own bounds":
        edit_the_bounds(visit, settled)
    else:
        watch(visit, settled)


def show_the_run(visit: Visit) -> None:
    """Show the bar and the chosen view. The bar's controls come last, so that the picture is sent early."""
    run = visit.run
    view = view_of(visit)
    with (bar := st.container(key="bar", horizontal=True, vertical_alignment="center", gap="xsmall")):
        top_bar.show_the_title(run.graph)
        top_bar.show_the_chosen_root(run)
    top_bar.explain_the_new_p(visit)
    standing = st.container(key="standing", horizontal=True, vertical_alignment="center", gap="small")

    try:
        with standing, st.spinner("Partitioning…"):
            result = result_for(run)
    except InvalidInput as error:
        st.error(escaped(error))
        if run.bound_degree:
            controls.button("Turn the degree bound off", choose_degree_bound, False)
        return
    settled = None
    answer = "no" if result.failure else "yes"
    if result.is_stuck:
        with standing:
            settled = settle(visit, shows_an_answer=view != "Own bounds" or not run.animated)
        answer = settled.decision.answer

    if result.working_p and answer != "yes" and view != "Own bounds":
        with bar:
            top_bar.offer_a_working_p(result.working_p, is_impossible=answer == "no")

    show_the_view(visit, settled)

    with bar, extras("bar"):
        if not run.bounds:
            top_bar.offer_to_make_regular(run.graph)
        if run.animated:
            controls.segments("View", views_for(run), view, setter("walkthrough.view"))
        with st.container(width="content"):
            export_menu(visit, settled, solved=answer == "yes")


@page(__file__)
def walkthrough(visit: Visit) -> None:
    with st.sidebar:
        choose_graph(visit)
        choose_parts(visit)
    show_the_run(visit)

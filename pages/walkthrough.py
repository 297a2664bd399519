"""The home page: the current run, step by step."""

import streamlit as st

from degpart.ui.shell.router import page
from degpart.core.errors import InvalidInput, NoGuarantee, Unsolved
from degpart.picture.lettering import shown
from degpart.story.text import count
from degpart.ui.session import address, state
from degpart.ui.sidebar import sidebar
from degpart.ui.walkthrough import searching, top_bar
from degpart.ui.walkthrough.all_p import choose_among_all_p
from degpart.ui.walkthrough.export_menu import export_menu
from degpart.ui.walkthrough.root_chooser import choose_root
from degpart.ui.walkthrough.summary import checked_outcome, summarize
from degpart.ui.walkthrough.watching import told
from degpart.ui.widgets import components
from degpart.ui.widgets.messages import literal

VIEWS = {"Watch": "", "Choose the root": "root", "All p": "all_p"}
"""With their names in the address."""


@page(__file__)
def walkthrough() -> None:
    if (arrival := state.take_arrival()) is not None:
        st.session_state.view = next((view for view in VIEWS if VIEWS[view] == arrival.get("view")), "Watch")
    sidebar()
    visit = state.visit()
    run, graph = visit.run, visit.run.graph
    bar = st.container(horizontal=True, vertical_alignment="center", gap="xsmall")
    size = f"{count(len(graph.names), 'vertex')}, {count(len(graph.edges), 'edge')}"
    bar.markdown(f"**{literal(shown(graph.title, 44).strip() or 'Graph')}** &nbsp; {size}", width="stretch")
    top_bar.the_earlier_p(visit)
    standing = st.container(key="standing", horizontal=True, vertical_alignment="center", gap="small")
    if run.root is not None:
        bar.button(
            f"Root {literal(shown(run.root, 12))} ✕",
            help="Let the algorithm choose",
            on_click=state.choose_root,
            args=(None,),
        )
    try:
        outcome, verdict = checked_outcome(run)
    except InvalidInput as error:
        st.error(literal(error))
        if run.bound_degree:
            st.button("Turn the degree bound off", on_click=state.choose_degree_bound, args=(False,))
        return
    settled = searching.settled(run) if isinstance(outcome, NoGuarantee) else None
    answer = settled.decision.answer if settled else "no" if isinstance(outcome, Unsolved) else "yes"
    visit = state.visit()  # a search that has just ended opens the player at its result
    with standing:
        if settled:
            searching.show_the_standing(run)
    with bar:
        if isinstance(outcome, Unsolved) and answer != "yes":
            top_bar.a_way_out(outcome, is_impossible=answer == "no")
        top_bar.regularity(graph)
        st.session_state.setdefault("view", "Watch")
        if run.animated:
            st.segmented_control("View", list(VIEWS), required=True, key="view", label_visibility="collapsed")
        with st.container(width="content"):
            export_menu(solved=answer == "yes")
    view = st.session_state.view
    if run.animated and VIEWS[view]:
        address.keep({"view": VIEWS[view]}, {})
    if not run.animated:
        summarize(run, outcome, verdict, settled)
    elif view == "Choose the root":
        choose_root(run)
    elif view == "All p":
        choose_among_all_p(run)
    else:
        components.main_player(told(run, visit.for_newcomer, settled).payload, visit)

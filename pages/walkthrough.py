"""The home page: the current run, step by step."""

import streamlit as st

from degpart.core.errors import InvalidInput, NoPartition, Unsolved
from degpart.story.text import count, p_text, shown
from degpart.ui import choices, components, state
from degpart.ui.exports import export_menu
from degpart.ui.messages import literal
from degpart.ui.router import page
from degpart.ui.sidebar import sidebar
from degpart.ui.stories import told
from degpart.ui.summary import checked_outcome, summarize

VIEWS = ("Watch", "Choose the root", "All p")


def offer_a_way_out(outcome: Unsolved) -> None:
    trouble = "No partition exists" if isinstance(outcome, NoPartition) else "Stuck below the bound"
    p = outcome.working_p
    better = f"p = {p_text(p)}" if len(p) <= 6 else f"{len(p)} parts"
    st.button(f"{trouble}: try {better}", on_click=state.choose_p, args=(p,), type="primary")


@page(__file__)
def walkthrough() -> None:
    sidebar()
    visit = state.visit()
    run, graph = visit.run, visit.run.graph
    bar = st.container(horizontal=True, vertical_alignment="center", gap="xsmall")
    size = f"{count(len(graph.names), 'vertex')}, {count(len(graph.edges), 'edge')}"
    bar.markdown(f"**{literal(shown(graph.title, 44).strip() or 'Graph')}** &nbsp; {size}", width="stretch")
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
    with bar:
        if isinstance(outcome, Unsolved):
            offer_a_way_out(outcome)
        st.session_state.setdefault("view", "Watch")
        if run.animated:
            st.segmented_control("View", VIEWS, required=True, key="view", label_visibility="collapsed")
        with st.container(width="content"):
            export_menu(solved=not isinstance(outcome, Unsolved))
    view = st.session_state.view
    if not run.animated:
        summarize(run, outcome, verdict)
    elif view == "Choose the root":
        choices.choose_root(run)
    elif view == "All p":
        choices.choose_among_all_p(run)
    else:
        components.player(told(run).payload, "player", visit.start, visit.token)

"""What stands above the player: the graph’s name, what is offered for it, and the choice of view."""

import streamlit as st

from ...core.errors import InvalidInput, Unsolved
from ...core.events import EndBlockChosen
from ...graphs.named import NamedGraph
from ...graphs.regular import can_be_made_regular
from ...graphs.wording import count
from ...picture.lettering import shown
from ...runs.run import Run
from ...story.text import p_text
from ..session import address, state
from ..widgets.messages import literal

VIEWS = {"Watch": "", "Choose v": "root", "All p": "all_p"}
"""With their names in the address."""


def title(graph: NamedGraph) -> None:
    size = f"{count(len(graph.names), 'vertex')}, {count(len(graph.edges), 'edge')}"
    st.markdown(f"**{literal(shown(graph.title, 44).strip() or 'Graph')}** &nbsp; {size}", width="stretch")


def the_chosen_root(run: Run) -> None:
    if run.root is not None:
        label = f"{'H holds' if _root_chose_h(run) else 'v ='} {literal(shown(run.root, 12))} ✕"
        st.button(label, help="Let the algorithm choose", on_click=state.choose_root, args=(None,))


def _root_chose_h(run: Run) -> bool:
    try:
        events = run.events() if run.animated else ()
    except InvalidInput:  # the page says why, and the root can still be taken back
        return False
    return any(isinstance(event, EndBlockChosen) and event.v != run.root for event in events)


def short(p: tuple[int, ...]) -> str:
    return f"p = {p_text(p)}" if len(p) <= 6 else f"{len(p)} parts"


def a_way_out(outcome: Unsolved, is_impossible: bool) -> None:
    trouble, p = "No partition exists" if is_impossible else "Stuck below the bound", outcome.working_p
    st.button(f"{trouble}: try {short(p)}", on_click=state.choose_p, args=(p,), type="primary")


def the_earlier_p(visit: state.Visit) -> None:
    """One line on why p has changed with the graph."""
    with st.container(key="refit", horizontal=True, vertical_alignment="center", gap="small"):
        if (before := visit.refitted_from) is None:
            return
        run, delta = visit.run, visit.run.graph.delta
        if delta == run.P:
            reason = f"P = Δ = {delta} is tight"
        elif delta > run.P:
            reason = f"its Δ is {delta}, but it is so sparse that P = {run.P} is sure to work"
        else:
            reason = f"P = Δ = {delta} would not do"
        chooser = "The preset now gives" if visit.preset else "To fit this graph, it now has"
        st.markdown(f"{chooser} **{short(run.p)}**: {reason}.", width="content")
        st.button(
            f":violet[Back to {short(before)}]", on_click=state.choose_p, args=(before,), type="tertiary"
        )


def regularity(graph: NamedGraph) -> None:
    if graph.added.edges:
        added = f"{count(len(graph.added.edges), 'edge')} and {count(len(graph.added.vertices), 'vertex')}"
        st.button("Undo “regular”", on_click=state.undo_regular, help=f"Take out the {added} that were added")
    if can_be_made_regular(graph):
        st.button(
            "Make it regular",
            on_click=state.make_regular,
            help="Add edges, and as few vertices as possible, so that it goes through the whole proof",
        )


def choose_the_view(run: Run) -> None:
    if run.animated:
        st.segmented_control("View", list(VIEWS), required=True, key="view", label_visibility="collapsed")
        if name := VIEWS[st.session_state.view]:
            address.keep({"view": name}, {})


def take_the_view_from_the_address() -> None:
    # Streamlit sends a value only in a run that sets it, and a browser still fetching the widget misses that.
    st.session_state.view = st.session_state.get("view", "Watch")
    if (arrival := state.take_arrival()) is not None:
        st.session_state.view = next((view for view in VIEWS if VIEWS[view] == arrival.get("view")), "Watch")

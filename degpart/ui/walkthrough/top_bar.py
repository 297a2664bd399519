"""What the Walkthrough offers for the current graph: another p, the earlier p, and making it regular."""

import streamlit as st

from ...core.errors import Unsolved
from ...graphs.named import NamedGraph
from ...graphs.regular import can_be_made_regular
from ...story.text import count, p_text
from ..session import state
from ..widgets import messages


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
            on_click=make_regular,
            help="Add edges, and as few vertices as possible, so that it goes through the whole proof",
        )


def make_regular() -> None:
    with messages.deferred("This graph cannot be made regular."):
        state.make_regular()

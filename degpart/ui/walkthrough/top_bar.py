"""What stands above the player: the graph’s name, what is offered for it, and the choice of view."""

import streamlit as st

from ...graphs.named import NamedGraph
from ...graphs.regular import can_be_made_regular
from ...picture.typography import one_line
from ...runs.run import Run
from ...story.text import p_text
from ...visit.choosing import choose_p, choose_root, make_regular, undo_regular
from ...visit.value import Visit
from ...visit.walkthrough import root_chose_the_block
from ...wording import count
from ..widgets.controls import button
from ..widgets.messages import escaped


def show_the_title(graph: NamedGraph) -> None:
    size = f"{count(len(graph.names), 'vertex')}, {count(len(graph.edges), 'edge')}"
    st.markdown(f"**{escaped(one_line(graph.title, 44).strip() or 'Graph')}** &nbsp; {size}", width="stretch")


def show_the_chosen_root(run: Run) -> None:
    if run.root is not None:
        label = f"{'H holds' if root_chose_the_block(run) else 'v ='} {escaped(one_line(run.root, 12))} ✕"
        button(label, choose_root, None, help="Let the algorithm choose")


def _short_p(p: tuple[int, ...]) -> str:
    return f"p = {p_text(p)}" if len(p) <= 6 else f"{len(p)} parts"


def offer_a_working_p(p: tuple[int, ...], is_impossible: bool) -> None:
    trouble = "No partition exists" if is_impossible else "Stuck below the bound"
    button(f"{trouble}: try {_short_p(p)}", choose_p, p, type="primary")


def explain_the_new_p(visit: Visit) -> None:
    """Say in one line why p has changed with the graph, if it has, and offer the earlier p."""
    with st.container(key="refit", horizontal=True, vertical_alignment="center", gap="small"):
        if (before := visit.refitted_from) is None:
            return
        run = visit.run
        delta = visit.run.graph.delta
        if delta == run.P:
            reason = f"P = Δ = {delta} is tight"
        elif delta > run.P:
            reason = f"its Δ is {delta}, but it is so sparse that P = {run.P} is sure to work"
        else:
            reason = f"P = Δ = {delta} would not do"
        chooser = "The preset now gives" if visit.preset else "To fit this graph, it now has"
        st.markdown(f"{chooser} **{_short_p(run.p)}**: {reason}.", width="content")
        button(f":violet[Back to {_short_p(before)}]", choose_p, before, type="tertiary")


def offer_to_make_regular(graph: NamedGraph) -> None:
    if graph.added.edges:
        added = f"{count(len(graph.added.edges), 'edge')} and {count(len(graph.added.vertices), 'vertex')}"
        button("Undo “regular”", undo_regular, help=f"Take out the {added} that were added")
    if can_be_made_regular(graph):
        button(
            "Make it regular",
            make_regular,
            help="Add edges, and as few vertices as possible, so that it goes through the whole proof",
        )

"""The Walkthrough's other two views: the root map, and all p at once."""

import streamlit as st

from ..explore.all_p import standings
from ..explore.roots import root_map
from ..player.payload import payload_of
from ..run import Run
from ..story.root_map import root_scene
from . import components, state

SIGNS = {"loose": "✓", "tight": "★", "impossible": "✗", "below": "?"}


def choose_root(run: Run) -> None:
    cases = root_map(run)

    def take(vertex: int) -> None:
        root = run.graph.names[vertex]
        if root in cases:
            state.choose_root(root, "Order" if cases[root] in ("non_regular", "even_cycle") else "End-block")
            st.session_state.view = "Watch"
        else:
            st.toast(
                "That vertex cannot steer this run. Choose a ringed one."
                if cases
                else "This run has no root."
            )

    components.board(payload_of(root_scene(run, cases)), run.graph.digest, "roots", 124, take)


def choose_among_all_p(run: Run) -> None:
    found = standings(run.graph)
    st.markdown(
        f"Every split into two parts, (p₁, p₂), for Δ = {run.graph.delta}. Click one to play it.  "
        "\n:green-badge[✓ loose] any order works &ensp; :violet-badge[★ tight] the theorem’s case &ensp; "
        ":red-badge[✗ impossible] a component is an obstacle &ensp; :gray-badge[? below the bound] nothing "
        "is promised"
    )
    values = sorted({p1 for p1, _ in found})
    with st.container(key="all-p", gap="xxsmall"):
        for p1 in values:
            with st.container(horizontal=True, gap="xxsmall"):
                for p in ((p1, p2) for p2 in values):
                    st.button(
                        f"{SIGNS[found[p]]} {p[0]}, {p[1]}",
                        key=f"p-{found[p]}-{p[0]}-{p[1]}",
                        on_click=_play,
                        args=(p,),
                        type="primary" if p == run.p else "secondary",
                        width=92,
                    )


def _play(p: tuple[int, int]) -> None:
    state.choose_p(p)
    st.session_state.view = "Watch"

"""The Walkthrough's view of the root map."""

import streamlit as st

from ...explore.root_scene import root_scene
from ...explore.roots import root_map
from ...player.payload import payload_of
from ...runs.run import Run
from ..session import state
from ..widgets import components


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
                else "This run has no v to choose."
            )

    components.board(payload_of(root_scene(run, cases)), run.graph.digest, "roots", take)

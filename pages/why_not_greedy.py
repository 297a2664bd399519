"""Plain greedy beside the paper's run."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from degpart.core.errors import InvalidInput, Unsolved
from degpart.core.events import Stuck
from degpart.explore.census import brooks_run
from degpart.explore.plain_greedy import EXAMPLES, colors_used, plain_greedy, unlucky_roots
from degpart.export.files import NO_ANIMATION
from degpart.player.payload import payload_of
from degpart.run import Run
from degpart.story.build import storyboard_of
from degpart.story.storyboard import Storyboard
from degpart.story.text import p_text, shown
from degpart.ui import components, state
from degpart.ui.messages import literal
from degpart.ui.router import page


def play_from_the_last_vertex(storyboard: Storyboard, key: str) -> None:
    """Open where the last vertex's neighbors are counted, if that is a step of its own."""
    placing = [
        (i, step) for i, step in enumerate(storyboard.steps, 1) if step.stage in ("Coloring", "Quasi-clique")
    ]
    last = placing[-1][1]
    opening = next(i for i, step in placing if step.strip == last.strip) if last.strip else placing[-1][0]
    components.player(payload_of(storyboard), key, opening)


def compare_runs(run: Run, bar: DeltaGenerator) -> None:
    try:
        events = plain_greedy(run)
    except InvalidInput as error:
        st.info(
            f"There is nothing to compare on {literal(run.graph.title)} with p = {p_text(run.p)}. {error} "
            "Try an example above."
        )
        return
    if not isinstance(events[-1], Stuck) and (roots := unlucky_roots(run)):
        bar.button(
            f"This graph, from root {literal(shown(roots[0], 12))}",
            on_click=state.choose_root,
            args=(roots[0],),
        )
    left, right = st.columns(2)
    with left:
        if isinstance(events[-1], Stuck):
            st.markdown(
                ":red-badge[**Plain greedy is stuck at its root**] It follows a post-order, with no X."
            )
        else:
            st.markdown(
                ":green-badge[**Plain greedy got lucky here**] Nothing made sure that its root would fit."
            )
        play_from_the_last_vertex(storyboard_of(run, events), "plain")
    with right:
        st.markdown(":violet-badge[**The paper’s run succeeds**] It prepares the last vertex ahead of time.")
        play_from_the_last_vertex(storyboard_of(run), "prepared")


def compare_colors(run: Run) -> None:
    st.subheader("Colors used on this graph", anchor=False)
    outcome, delta = brooks_run(run.graph).outcome(), run.graph.delta
    ours = "no Δ-coloring exists" if isinstance(outcome, Unsolved) else str(sum(map(bool, outcome.parts)))
    rows = [
        {"Method": "degpart, Brooks coloring", "Colors": ours, "Promise": f"at most Δ = {delta}, if possible"}
    ]
    for strategy, colors in colors_used(run.graph).items():
        rows.append(
            {
                "Method": f"networkx, {strategy}",
                "Colors": str(colors),
                "Promise": f"at most Δ + 1 = {delta + 1}",
            }
        )
    st.dataframe(rows, hide_index=True, width=640)
    st.caption("A heuristic may well use fewer colors. What it lacks is the promise.")


@page(__file__)
def why_not_greedy() -> None:
    run = state.visit().run
    with (bar := st.container(horizontal=True, vertical_alignment="center", gap="xsmall")):
        st.markdown("**Why all this machinery?** Plain greedy fails on:", width="content")
        for label, example in EXAMPLES.items():
            st.button(
                label, on_click=state.show, args=(example,), type="primary" if example == run else "secondary"
            )
    st.caption(
        f"Shown: {literal(run.graph.title)}, p = {p_text(run.p)}. Both players open at their last vertex; "
        "step back to see how they got there."
    )
    if not run.animated:
        st.info(NO_ANIMATION)
        return
    compare_runs(run, bar)
    compare_colors(run)

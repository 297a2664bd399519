"""The sidebar's second half: the choice of p, how P compares with Δ, and the degree bound."""

from collections import Counter
from functools import partial

import streamlit as st

from ...picture.typography import subscript
from ...runs.choosing_p import PRESETS
from ...runs.run import Run
from ...story.text import describe_bound
from ...visit import choosing
from ...visit.own_bounds import give_p_to_all
from ...visit.value import Visit
from ...wording import count
from ..widgets import controls

MAX_FIELDS = 4


def choose_parts(visit: Visit) -> None:
    run = visit.run
    p = visit.run.p
    st.subheader("Parts", anchor=False)
    controls.select(
        "Preset",
        PRESETS,
        visit.preset,
        choosing.choose_preset,
        placeholder="A preset that follows Δ",
        label_visibility="collapsed",
    )
    if len(p) <= MAX_FIELDS:
        _fields(p, is_described=not run.bounds)
    else:
        controls.text("p, with commas", ",".join(map(str, p)), choosing.type_p)
        st.caption(
            "; ".join(f"{times} × {p_i}: {describe_bound(p_i)}" for p_i, times in Counter(p).most_common(5))
        )
    with st.container(horizontal=True, gap="xsmall"):
        controls.button("Add a part", choosing.add_a_part, width="stretch")
        controls.button("Remove one", choosing.remove_a_part, disabled=len(p) == 1, width="stretch")
    if run.bounds:
        st.markdown(
            f"**Own bounds** replace p at {count(len(run.bounds.rows), 'vertex')}. A new part is closed "
            "there."
        )
        controls.button("Give all vertices p", give_p_to_all, width="stretch")
    else:
        st.markdown(
            p_against_delta(run), help="P = s + Σpᵢ: each of the s parts is full with pᵢ + 1 neighbors."
        )
    st.toggle(
        "Degree bound",
        key=controls.bind("Degree bound", run.bound_degree, choosing.choose_degree_bound),
        help="Section 5.1: also keep the maximum degree of part i at most pᵢ + 1. It needs P ≥ Δ.",
    )


def _fields(p: tuple[int, ...], is_described: bool) -> None:
    for i, p_i in enumerate(p):
        with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", wrap=False):
            st.markdown(f"**{subscript('p', i + 1)}**", width=20)
            action = partial(choosing.choose_p_i, i=i)
            controls.number(subscript("p", i + 1), p_i, action, label_visibility="collapsed", width=124)
            if is_described:
                st.caption(describe_bound(p_i).removeprefix("an ").removeprefix("a "))


def p_against_delta(run: Run) -> str:
    """Return Markdown that gives Δ and P, and says whether the theorem's bound is loose, tight or missed."""
    P = run.P
    delta = run.graph.delta
    sides = f"Largest degree: Δ = {delta}  \nNeighbors that fill all parts: P = {P}  \n"
    if delta < P:
        cut = " Only the first Δ parts are read, which may make it tight." if len(run.p) > delta > 0 else ""
        return f"{sides}:green-badge[**loose**] P > Δ.{cut}"
    if delta == P:
        return f"{sides}:violet-badge[**tight**] P = Δ."
    return f"{sides}:orange-badge[**below the bound**] P < Δ."

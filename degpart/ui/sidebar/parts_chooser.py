"""The sidebar's second half: p, how it stands against Δ, and the degree bound."""

from collections import Counter
from functools import partial

import streamlit as st

from ...picture.lettering import sub
from ...runs.choosing_p import PRESETS, parse_p
from ...runs.run import Run
from ...story.text import meaning
from ..session import state
from ..widgets import messages
from ..widgets.holding import Holding, bound

MOST_FIELDS = 4


def choose_parts(run: Run, holding: Holding = bound) -> None:
    """The run is the visitor's, or that on their drawing."""
    p = run.p
    st.subheader("Parts", anchor=False)
    st.selectbox(
        "Preset",
        list(PRESETS),
        index=None,
        placeholder="A preset that follows Δ",
        label_visibility="collapsed",
        **holding("preset", state.visit().preset, _take_preset),
    )
    if len(p) <= MOST_FIELDS:
        _fields(p, holding)
    else:
        st.text_input("p, with commas", **holding("p_text", ",".join(map(str, p)), _take_text))
        st.caption("; ".join(f"{times} × {p_i}: {meaning(p_i)}" for p_i, times in Counter(p).most_common(5)))
    with st.container(horizontal=True, gap="xsmall"):
        st.button("Add a part", on_click=state.choose_p, args=((*p, 0),), width="stretch")
        st.button(
            "Remove one", on_click=state.choose_p, args=(p[:-1],), disabled=len(p) == 1, width="stretch"
        )
    st.markdown(standing(run), help="P = s + Σpᵢ: each of the s parts is full with pᵢ + 1 neighbors.")
    st.toggle(
        "Degree bound",
        **bound("bound", run.bound_degree, state.choose_degree_bound),
        help="Section 5.1: also keep the maximum degree of part i at most pᵢ + 1. It needs P ≥ Δ.",
    )


def _fields(p: tuple[int, ...], holding: Holding) -> None:
    entered = list(p)  # several may change in one run

    def take(i: int, p_i: int) -> None:
        entered[i] = p_i
        state.choose_p(tuple(entered))

    for i, p_i in enumerate(p):
        with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", wrap=False):
            st.markdown(f"**{sub('p', i + 1)}**", width=20)
            field = holding(f"p{i}", p_i, partial(take, i))
            st.number_input(sub("p", i + 1), 0, 10**9, label_visibility="collapsed", width=124, **field)
            st.caption(meaning(p_i).removeprefix("an ").removeprefix("a "))


def standing(run: Run) -> str:
    P, delta = run.P, run.graph.delta
    sides = f"Largest degree: Δ = {delta}  \nNeighbors that fill all parts: P = {P}  \n"
    if delta < P:
        cut = " Only the first Δ parts are read, which may make it tight." if len(run.p) > delta > 0 else ""
        return f"{sides}:green-badge[**loose**] P > Δ.{cut}"
    if delta == P:
        return f"{sides}:violet-badge[**tight**] P = Δ."
    return f"{sides}:orange-badge[**below the bound**] P < Δ."


def _take_preset(preset: str | None) -> None:
    if preset:
        state.choose_p(PRESETS[preset](state.visit().run.graph.delta), preset)
    else:
        state.visit().preset = None


def _take_text(text: str) -> None:
    with messages.deferred("This cannot be used:", "The current one stays."):
        state.choose_p(parse_p(text))

"""The sidebar's second half: p, how it stands against Δ, and the degree bound."""

from collections import Counter

import streamlit as st

from ...picture.lettering import sub
from ...runs.choosing_p import PRESETS, parse_p
from ...runs.run import Run
from ...story.text import meaning
from ..session import state
from ..widgets import messages

MOST_FIELDS = 4


def choose_parts() -> None:
    visit = state.visit()
    p = visit.run.p
    st.subheader("Parts", anchor=False)
    st.session_state.update(preset=visit.preset, bound=visit.run.bound_degree)
    st.selectbox(
        "Preset",
        list(PRESETS),
        index=None,
        key="preset",
        placeholder="A preset that follows Δ",
        label_visibility="collapsed",
        on_change=_take_preset,
    )
    if len(p) <= MOST_FIELDS:
        for i, p_i in enumerate(p):
            st.session_state[f"p{i}"] = p_i
            with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", wrap=False):
                st.markdown(f"**{sub('p', i + 1)}**", width=20)
                st.number_input(
                    sub("p", i + 1),
                    0,
                    10**9,
                    key=f"p{i}",
                    on_change=_take_fields,
                    label_visibility="collapsed",
                    width=124,
                )
                st.caption(meaning(p_i).removeprefix("an ").removeprefix("a "))
    else:
        st.session_state.p_text = ",".join(map(str, p))
        st.text_input("p, with commas", key="p_text", on_change=_take_text)
        st.caption("; ".join(f"{times} × {p_i}: {meaning(p_i)}" for p_i, times in Counter(p).most_common(5)))
    with st.container(horizontal=True, gap="xsmall"):
        st.button("Add a part", on_click=state.choose_p, args=((*p, 0),), width="stretch")
        st.button(
            "Remove one", on_click=state.choose_p, args=(p[:-1],), disabled=len(p) == 1, width="stretch"
        )
    st.markdown(standing(visit.run), help="P = s + Σpᵢ: each of the s parts is full with pᵢ + 1 neighbors.")
    st.toggle(
        "Degree bound",
        key="bound",
        on_change=lambda: state.choose_degree_bound(st.session_state.bound),
        help="Section 5.1: also keep the maximum degree of part i at most pᵢ + 1. It needs P ≥ Δ.",
    )


def standing(run: Run) -> str:
    P, delta = run.P, run.graph.delta
    sides = f"Largest degree: Δ = {delta}  \nNeighbors that fill all parts: P = {P}  \n"
    if delta < P:
        cut = " Only the first Δ parts are read, which may make it tight." if len(run.p) > delta > 0 else ""
        return f"{sides}:green-badge[**loose**] P > Δ.{cut}"
    if delta == P:
        return f"{sides}:violet-badge[**tight**] P = Δ."
    return f"{sides}:orange-badge[**below the bound**] P < Δ."


def _take_preset() -> None:
    if preset := st.session_state.preset:
        state.choose_p(PRESETS[preset](state.visit().run.graph.delta), preset)
    else:
        state.visit().preset = None


def _take_fields() -> None:
    state.choose_p(tuple(st.session_state.get(f"p{i}", p_i) for i, p_i in enumerate(state.visit().run.p)))


def _take_text() -> None:
    with messages.deferred("This cannot be used:", "The current one stays."):
        state.choose_p(parse_p(st.session_state.p_text))

"""The paper in our own words, with live figures."""

import streamlit as st

from degpart.ui.shell.frame import page
from degpart.learn.paper.texts import opening_and_sections
from degpart.ui.paper import FIGURES, PROOF, proof_step
from degpart.visit.value import Visit


@page(__file__)
def paper(visit: Visit) -> None:
    opening, sections = opening_and_sections("paper.md")
    with st.container(key="prose"):
        if visit.tour != 1:  # that stop is the first figure, which must not be pushed off the screen
            st.markdown(opening)
        for name, text in sections:
            if name in PROOF:
                proof_step(name, text)
                continue
            if name in FIGURES:
                FIGURES[name](visit)
            st.markdown(text)

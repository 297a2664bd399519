"""The Export menu of the What if? page."""

import streamlit as st

from ...export.file_kinds import Screen
from ...export.slides.deck import Outline
from ...runs.run import Run
from ...story.storyboard import Storyboard
from ..widgets.downloads import (
    OTHER_DECKS,
    USUAL_DECKS,
    choose_the_slides,
    decks,
    downloads,
    tell_of_stand_ins,
)


@st.fragment
def experiment_menu(run: Run, story: Storyboard) -> None:
    menu = st.popover("Export", key="export experiment", on_change="rerun")
    if menu.open:
        with menu:
            screen = Screen(run, theme=st.context.theme.type or "light", story=story)
            slides = choose_the_slides(screen, Outline.of(story))
            decks(slides, USUAL_DECKS)
            downloads(screen, [".html"])
            tell_of_stand_ins(screen, ".pdf", "PDF and GIF")
            with st.expander("Other formats", type="compact", width=400):
                decks(slides, OTHER_DECKS)
                tell_of_stand_ins(screen, ".tex", "Beamer")

"""The Export menu of the What if? page."""

import streamlit as st

from ...export.file_kinds import Screen
from ...export.slides.deck import Outline
from ...runs.run import Run
from ...story.storyboard import Storyboard
from ..widgets.downloads import slides_and_files


@st.fragment
def experiment_menu(run: Run, story: Storyboard) -> None:
    menu = st.popover("Export", key="export experiment", on_change="rerun")
    if menu.open:
        with menu:
            screen = Screen(run, theme=st.context.theme.type or "light", story=story)
            slides_and_files(screen, Outline.of(story), [".html"])

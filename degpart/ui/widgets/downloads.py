"""A button for each file that a run can become."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from typing import Literal, NamedTuple

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from ...core.errors import InvalidInput
from ...export.file_kinds import FILE_KINDS, Screen
from ...export.slides.deck import Outline
from .messages import literal

BUTTON_WIDTH = 196
USUAL_DECKS, OTHER_DECKS = (".pdf", ".pptx"), (".beamer.tex", ".gif")
QUICK_WORK = 10_000
"""Slides times what each has to draw. A larger deck is made with a progress bar, and then saved."""


def files_for(steps: bool, partition: bool) -> list[str]:
    """By suffix, all but the slides."""
    is_met = {"nothing": True, "steps": steps, "partition": partition, "slides": False}
    return [suffix for suffix, kind in FILE_KINDS.items() if is_met[kind.needs]]


def downloads(screen: Screen, suffixes: Iterable[str], place: str = "menu") -> None:
    with st.container(horizontal=True, gap="xsmall", width=400 if place == "menu" else "stretch"):
        for suffix in suffixes:
            download(screen, suffix, place)


def download(screen: Screen, suffix: str, place: str, data: bytes | None = None) -> None:
    """Unless it is given, the file is made only when the button is pressed."""
    kind, title = FILE_KINDS[suffix], screen.story.title if screen.story else screen.run.graph.title
    stem = re.sub(r"\W+", "-", title.lower()).strip("-")[:60] or "graph"
    st.download_button(
        f"Save: {kind.label}" if data else kind.label,
        data or partial(kind.data, screen),
        stem + suffix,
        kind.mime,
        key=place + suffix,
        on_click="ignore",
        type="primary" if data else _emphasis(suffix),
        width="content" if data else BUTTON_WIDTH,
    )


def _emphasis(suffix: str) -> Literal["primary", "secondary"]:
    return "primary" if suffix == USUAL_DECKS[0] else "secondary"


class _Slides(NamedTuple):
    screen: Screen
    is_quick: bool


def slides_and_files(
    screen: Screen, outline: Outline, first: Sequence[str], others: Sequence[str] = (), remark: str = ""
) -> None:
    """The usual decks and the `first` files in view, and the rest folded away."""
    slides = _choose_the_slides(screen, outline)
    _decks(slides, USUAL_DECKS)
    downloads(screen, first)
    if remark:
        st.caption(remark, width=400)
    _tell_of_stand_ins(screen, ".pdf", "PDF and GIF")
    with st.expander("Data and other formats" if others else "Other formats", type="compact", width=400):
        _decks(slides, OTHER_DECKS)
        if others:
            downloads(screen, others)
        _tell_of_stand_ins(screen, ".tex", "Beamer and TikZ" if ".tex" in others else "Beamer")


def _choose_the_slides(screen: Screen, outline: Outline) -> _Slides | None:
    """None if they would be too many."""
    with st.container(horizontal=True, vertical_alignment="center", width=400):
        all_steps = st.checkbox("All steps", key="all steps", persist_state="session")
        questions = bool(outline.asked_before) and st.checkbox(
            "Questions", key="questions", persist_state="session"
        )
        length = st.empty()
    try:
        number = 1 + len(outline.plan(all_steps, questions))
    except InvalidInput as error:
        st.warning(literal(error), width=400)
        return None
    length.caption(f"{number} slides")
    is_quick = number * (screen.run.graph.size + 100) <= QUICK_WORK
    return _Slides(replace(screen, all_steps=all_steps, questions=questions), is_quick)


def _decks(slides: _Slides | None, suffixes: Sequence[str]) -> None:
    if slides is None:
        return
    if slides.is_quick:
        downloads(slides.screen, suffixes)
        return
    with st.container(horizontal=True, gap="xsmall", width=400):
        wanted = [
            suffix
            for suffix in suffixes
            if st.button(FILE_KINDS[suffix].label, type=_emphasis(suffix), width=BUTTON_WIDTH)
        ]
    for suffix in wanted:
        bar = st.progress(0.0, "Making the slides…", width=400)
        data = FILE_KINDS[suffix].data(replace(slides.screen, on_slide=partial(_show_progress, bar)))
        bar.empty()
        download(slides.screen, suffix, "made", data)


def _tell_of_stand_ins(screen: Screen, suffix: str, formats: str) -> None:
    if notice := FILE_KINDS[suffix].notice(screen.run.graph):
        st.caption(literal(f"{formats}: {notice}"), width=400)


def _show_progress(bar: DeltaGenerator, done: int, total: int) -> None:
    bar.progress(done / total, f"Slide {done} of {total}", width=400)

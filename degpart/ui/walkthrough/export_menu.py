"""The Export menu."""

import re
from collections.abc import Collection
from dataclasses import replace
from functools import partial
from urllib.parse import urlsplit

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from ...core.errors import InvalidInput
from ...export.file_kinds import FILE_KINDS, Screen
from ...export.slides.deck import Outline
from ...runs.link import place_query, query_of
from ...runs.run import Run
from ...story.storyboard import Storyboard
from ..session import state
from ..widgets import components
from ..widgets.messages import literal
from . import searching
from .watching import told

QUICK_WORK = 8_000
"""Slides times what each has to draw. A larger deck is made with a progress bar, and then saved."""


@st.fragment
def export_menu(solved: bool) -> None:
    menu = st.popover("Export", key="export", on_change="rerun")
    if not menu.open:
        return
    with menu:
        screen = _screen()
        if query := query_of(screen.run):
            address = urlsplit(st.context.url or "")
            moment = _moments(screen)[int(screen.step or 1) - 1] if screen.run.animated else 1
            st.caption("A link to this graph, p and step")
            st.code(
                f"{address.scheme}://{address.netloc}{address.path or '/'}?{query}{place_query(moment)}",
                None,
                width=400,
            )
        else:
            st.caption(
                "This graph is too large for a link. Take the saved run instead: the upload opens it again.",
                width=400,
            )
        downloads(screen, {"nothing", *["steps"] * screen.run.animated, *["partition"] * solved})
        if screen.run.animated:
            st.caption(f"Figures show step {screen.step}.")
            slides(screen, told(screen.run, screen.for_newcomer, screen.settled).outline)


@st.fragment
def experiment_menu(run: Run, story: Storyboard) -> None:
    """For a run of the What if? page."""
    menu = st.popover("Export", key="export experiment", on_change="rerun")
    if menu.open:
        with menu:
            screen = Screen(run, theme=st.context.theme.type or "light", story=story)
            _download(screen, ".html", "menu")
            slides(screen, Outline.of(story))


def _moments(screen: Screen) -> tuple[str, ...]:
    return told(screen.run, screen.for_newcomer, screen.settled).moments


def _screen() -> Screen:
    visit = state.visit()
    screen = Screen(visit.run, 1, for_newcomer=visit.for_newcomer, settled=searching.so_far(visit.run))
    if not visit.run.animated:
        return screen
    now = components.whereabouts(visit)
    step = now.get("step", visit.start if isinstance(visit.start, int) else 1)
    return replace(
        screen,
        step=min(step, len(_moments(screen))),
        theme=now.get("theme", "light"),
        dragged={int(v): (float(x), float(y)) for v, (x, y) in now.get("dragged", {}).items()},
        view=now.get("settings", {}).get("view", "automatic"),
    )


def downloads(screen: Screen, available: Collection[str], place: str = "menu") -> None:
    with st.container(horizontal=True, gap="xsmall", width=400 if place == "menu" else "stretch"):
        for suffix, kind in FILE_KINDS.items():
            if kind.needs in available:
                _download(screen, suffix, place)


def _download(screen: Screen, suffix: str, place: str, data: bytes | None = None) -> None:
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
        type="primary" if data else "secondary",
        width="content" if data else 196,
    )


def slides(screen: Screen, outline: Outline) -> None:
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
        return
    length.caption(f"{number} slides")
    screen, graph = replace(screen, all_steps=all_steps, questions=questions), screen.run.graph
    if number * (len(graph.names) + len(graph.edges) + 100) <= QUICK_WORK:
        downloads(screen, {"slides"})
        return
    with st.container(horizontal=True, gap="xsmall", width=400):
        decks = (suffix for suffix, kind in FILE_KINDS.items() if kind.needs == "slides")
        wanted = [suffix for suffix in decks if st.button(FILE_KINDS[suffix].label, width=196)]
    for suffix in wanted:
        bar = st.progress(0.0, "Making the slides…", width=400)
        data = FILE_KINDS[suffix].data(replace(screen, on_slide=partial(_show_progress, bar)))
        bar.empty()
        _download(screen, suffix, "made", data)


def _show_progress(bar: DeltaGenerator, done: int, total: int) -> None:
    bar.progress(done / total, f"Slide {done} of {total}", width=400)

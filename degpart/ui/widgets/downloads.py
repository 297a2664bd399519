"""The download buttons of the Export menus, one for each kind of file."""

import re
from collections.abc import Sequence
from contextlib import AbstractContextManager
from functools import partial
from typing import Literal

import streamlit as st

from ...core.errors import InvalidInput
from ...export.file_kinds import FILE_KINDS
from ...export.slides.deck import Outline
from ...memory import budget
from ...shells import IS_SITE, needs_the_app
from ...visit.exporting import Export, LargeFileTask, choose_the_slides
from ...visit.value import Slides, setter, with_field
from . import controls, waiting
from .messages import escaped, showing_errors

BUTTON_WIDTH = 196
USUAL_DECKS, OTHER_DECKS = (".pdf", ".pptx"), (".beamer.tex", ".gif")
MAX_QUICK_WORK = 10_000
"""The work, in slides times vertices and edges, up to which a deck is made at the click on its button."""
WORK_FOR_A_SLIDES_TEXT = 100


def files_for(steps: bool, partition: bool) -> list[str]:
    """Return the suffixes of the files, other than slides, that a run with steps or a partition can give."""
    is_met = {"nothing": True, "steps": steps, "partition": partition, "slides": False}
    suffixes = [suffix for suffix, kind in FILE_KINDS.items() if is_met[kind.needs]]
    return [suffix for suffix in suffixes if not (IS_SITE and suffix.endswith(".pdf"))]


def downloads(export: Export, suffixes: Sequence[str], place: str = "menu", asked: str = "") -> None:
    """Show a button for each file. `asked` is the suffix of the large file that the visitor has asked for."""
    if budget.total_bytes() and not export.request.run.animated:  # a direct download cannot say why it fails
        _make_and_then_offer(export, suffixes, place, asked)
        return
    with _row_of_buttons(place):
        for suffix in suffixes:
            download(export, suffix, place)


def _row_of_buttons(place: str) -> AbstractContextManager[object]:
    return st.container(horizontal=True, gap="xsmall", width=400 if place == "menu" else "stretch")


def _make_and_then_offer(export: Export, suffixes: Sequence[str], place: str, asked: str) -> None:
    """Show buttons that first make their file, with a progress bar, and then offer it for saving."""
    with _row_of_buttons(place):
        for suffix in suffixes:
            options = {"key": f"make {place}{suffix}", "type": _emphasis(suffix), "width": BUTTON_WIDTH}
            controls.button(FILE_KINDS[suffix].label, setter("slides.asked"), suffix, **options)
    if asked in suffixes:
        task = LargeFileTask(export, asked)
        with st.container(width=400), showing_errors():
            if data := waiting.result_or_progress(task, lambda visit: with_field(visit, "slides.asked", "")):
                download(export, asked, f"made {place}", data)


def download(export: Export, suffix: str, place: str, data: bytes | None = None) -> None:
    """Show a download button. Unless `data` is given, the file is made only when the button is pressed."""
    kind = FILE_KINDS[suffix]
    stem = re.sub(r"\W+", "-", export.title.lower()).strip("-")[:60] or "graph"
    st.download_button(
        f"Save: {kind.label}" if data else kind.label,
        data or partial(export.file, suffix),
        stem + suffix,
        kind.mime,
        key=place + suffix,
        on_click="ignore",
        type="primary" if data else _emphasis(suffix),
        width="content" if data else BUTTON_WIDTH,
    )


def _emphasis(suffix: str) -> Literal["primary", "secondary"]:
    return "primary" if suffix == USUAL_DECKS[0] else "secondary"


def slides_and_files(
    export: Export,
    slides: Slides,
    outline: Outline,
    first: Sequence[str],
    others: Sequence[str] = (),
    remark: str = "",
) -> None:
    """Show the usual decks and the `first` files, and the other decks and files in a closed expander."""
    if IS_SITE:
        downloads(export, [*first, *others])
        st.caption(f"{remark} {needs_the_app('Making slides')}", width=400)
        return
    number = _choose_the_slides(slides, outline)
    _decks(export, slides, number, USUAL_DECKS)
    downloads(export, first)
    if remark:
        st.caption(remark, width=400)
    _warn_of_substitute_names(export, ".pdf", "PDF and GIF")
    with st.expander("Data and other formats" if others else "Other formats", type="compact", width=400):
        _decks(export, slides, number, OTHER_DECKS)
        if others:
            downloads(export, others)
        _warn_of_substitute_names(export, ".tex", "Beamer and TikZ" if ".tex" in others else "Beamer")


def _choose_the_slides(slides: Slides, outline: Outline) -> int | None:
    """Show the choice of slides, and return their number, or None if they would be too many."""
    with st.container(horizontal=True, vertical_alignment="center", width=400):
        controls.checkbox("All steps", slides.all_steps, partial(choose_the_slides, name="all_steps"))
        if outline.asked_before:
            controls.checkbox("Questions", slides.questions, partial(choose_the_slides, name="questions"))
        length = st.empty()
    try:
        number = 1 + len(outline.slide_plan(slides.all_steps, slides.questions))
    except InvalidInput as error:
        st.warning(escaped(error), width=400)
        return None
    length.caption(f"{number} slides")
    return number


def _decks(export: Export, slides: Slides, number: int | None, suffixes: Sequence[str]) -> None:
    if number is None:
        return
    export = export.as_slides(slides)
    if number * (export.request.run.graph.size + WORK_FOR_A_SLIDES_TEXT) <= MAX_QUICK_WORK:
        downloads(export, suffixes)
    else:
        _make_and_then_offer(export, suffixes, "menu", slides.asked)


def _warn_of_substitute_names(export: Export, suffix: str, formats: str) -> None:
    if notice := FILE_KINDS[suffix].notice(export.request.run):
        st.caption(escaped(f"{formats}: {notice}"), width=400)

"""A graph from an uploaded file or pasted text, with what was read and the ways to read it otherwise."""

from contextlib import suppress
from dataclasses import dataclass

import streamlit as st
from streamlit.delta_generator import DeltaGenerator
from streamlit.runtime.uploaded_file_manager import UploadedFile

from ...core.errors import InvalidInput
from ...graphs.collector import collector_paused
from ...picture.lettering import shown
from ...reading.draft import Guess
from ...reading.formats.json_graphs import is_saved_run
from ...reading.graph_file import open_graphs
from ...reading.opening.decoding import CODE_PAGES
from ...reading.registry import READERS
from ...runs.saved_run import open_saved_run
from ..session import state
from ..session.outcome import checked_outcome
from ..widgets import messages

AUTOMATIC = "recognize it"


@dataclass
class Source:
    upload: state.Upload
    graphs: int = 1
    digest: str = ""
    """Of the graph that was read, which the rest tells of."""
    report: str = ""
    first_edges: tuple[tuple[str, str], ...] = ()
    guesses: tuple[tuple[str, str], ...] = ()
    """Each with the format that gives the other reading, if any does."""


def from_a_file() -> None:
    key = "upload again" if "missing" in st.session_state else "upload"  # the old box still lists the file
    st.file_uploader(
        "Graph file or saved run", key=key, on_change=_take_upload, args=(key,), label_visibility="collapsed"
    )
    with st.container(horizontal=True, gap="xsmall"):
        with st.popover("Paste", width="stretch"), st.form("paste", border=False, width=300):
            st.text_area(
                "A graph in any text format",
                key="pasted",
                placeholder="a-b, b-c, c-a",
                persist_state="session",
            )
            st.form_submit_button("Read", on_click=_take_paste)
        with st.popover("Format", width="stretch"):
            st.selectbox(
                "Read it as", [AUTOMATIC, *READERS], key="format", on_change=_read, persist_state="session"
            )
            st.selectbox(
                "Text encoding",
                [AUTOMATIC, "utf-8", *CODE_PAGES],
                key="encoding",
                on_change=_read,
                persist_state="session",
                format_func=lambda page: f"{CODE_PAGES[page]} ({page})" if page in CODE_PAGES else page,
            )
    source: Source | None = st.session_state.get("file")
    if source and source.graphs > 1:
        label = f"Which of the {source.graphs:,} graphs"
        st.number_input(label, 1, source.graphs, key="which", on_change=_read, persist_state="session")
    if source and source.digest == state.visit().run.graph.digest:
        _show_reading(source)
    if source and st.session_state.get("format", AUTOMATIC) != AUTOMATIC:
        st.button("Recognize the format again", on_click=_read_as, args=(AUTOMATIC,), width="stretch")


def _show_reading(source: Source) -> None:
    st.caption(messages.literal(f"Read: {source.report}."))
    if source.first_edges:
        lines = [f"{shown(u, 14)} — {shown(v, 14)}" for u, v in source.first_edges]
        with st.container(key="preview", border=True, gap=None):
            st.caption("The first edges, as read")
            st.text("\n".join(lines))
    for i, (guess, other) in enumerate(source.guesses):
        st.warning(messages.literal(guess))
        if other:
            st.button(f"Read it as {other}", f"other {i}", on_click=_read_as, args=(other,), width="stretch")


def _read_as(format: str) -> None:
    st.session_state.format = format
    _read()


def _take_upload(key: str) -> None:
    if isinstance(file := st.session_state[key], UploadedFile):
        _take(state.Upload(file.name, file.getvalue()))


def _take_paste() -> None:
    _take(state.Upload("Pasted graph", st.session_state.pasted.encode(errors="replace")))


def _take(upload: state.Upload) -> None:
    st.session_state.update(file=Source(upload), which=1)
    if st.session_state.get("overrides_used"):  # they were meant for the file before
        st.session_state.update(format=AUTOMATIC, encoding=AUTOMATIC)
    _read()


def _read() -> None:
    source: Source | None = st.session_state.get("file")
    st.session_state.overrides_used = source is not None
    if source is None:
        return
    source.digest = ""
    progress = messages.progress_above_the_page("Reading the file…")
    try:
        with messages.deferred(f"{source.upload.name} cannot be read."), collector_paused():
            _open(source, progress)
    finally:
        progress.empty()
    if not (run := state.visit().run).animated:
        with suppress(InvalidInput):  # the page will tell it
            checked_outcome(run)  # now, while the old page still stands below the progress bar


def _open(source: Source, progress: DeltaGenerator) -> None:
    if is_saved_run(data := source.upload.content()):
        state.open_bookmark(*open_saved_run(data))
        return
    format, encoding = (st.session_state.get(key, AUTOMATIC) for key in ("format", "encoding"))
    file = open_graphs(data, source.upload.name, *(None if x == AUTOMATIC else x for x in (format, encoding)))
    source.graphs = len(file)
    st.session_state.which = which = min(st.session_state.get("which", 1), len(file))
    graph, source.report, guesses = file.reading(which - 1)
    source.guesses = tuple((str(guess), guess.other if isinstance(guess, Guess) else "") for guess in guesses)
    source.digest, source.first_edges = graph.digest, tuple(file.preview(which - 1, graph))
    progress.progress(0.25, f"Building the graph of {len(graph.edges):,} edges…")
    state.choose_graph(graph)

"""A graph from an uploaded file or pasted text, with what was read and the ways to read it otherwise."""

from dataclasses import dataclass

import streamlit as st

from ..export.saved_run import is_saved_run, open_saved_run
from ..graphs.formats.decoding import CODE_PAGES
from ..graphs.formats.registry import READERS
from ..graphs.reading import Reading, open_graphs
from . import messages, state

AUTOMATIC = "recognize it"


@dataclass
class Source:
    name: str
    data: bytes
    graphs: int = 1
    reading: Reading | None = None


def from_a_file() -> None:
    st.file_uploader(
        "Graph file or saved run", key="upload", on_change=_take_upload, label_visibility="collapsed"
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
    if source and source.reading and source.reading.graph is state.visit().run.graph:
        st.caption(messages.literal(f"Read: {source.reading.report}."))
        for guess in source.reading.guesses:
            st.warning(messages.literal(guess))


def _take_upload() -> None:
    if file := st.session_state.upload:
        _take(Source(file.name, file.getvalue()))


def _take_paste() -> None:
    _take(Source("Pasted graph", st.session_state.pasted.encode(errors="replace")))


def _take(source: Source) -> None:
    st.session_state.update(file=source, which=1)
    if st.session_state.get("overrides_used"):  # they were meant for the file before
        st.session_state.update(format=AUTOMATIC, encoding=AUTOMATIC)
    _read()


def _read() -> None:
    source: Source | None = st.session_state.get("file")
    st.session_state.overrides_used = source is not None
    if source is None:
        return
    source.reading = None
    with messages.deferred(f"{source.name} cannot be read."), st.spinner("Reading…", show_time=True):
        if is_saved_run(source.data):
            state.show_own(*open_saved_run(source.data))
            return
        format, encoding = (st.session_state.get(key, AUTOMATIC) for key in ("format", "encoding"))
        file = open_graphs(
            source.data, source.name, *(None if x == AUTOMATIC else x for x in (format, encoding))
        )
        source.graphs = len(file)
        st.session_state.which = min(st.session_state.get("which", 1), len(file))
        source.reading = file.reading(st.session_state.which - 1)
        state.choose_graph(source.reading.graph)

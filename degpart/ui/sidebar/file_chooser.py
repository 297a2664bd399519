"""A graph from an uploaded file or pasted text, with one line on how it was read."""

from contextlib import suppress

import streamlit as st
from streamlit.runtime.uploaded_file_manager import UploadedFile

from ...core.errors import InvalidInput
from ...graphs.catalog.lookup import Entry, look_up
from ...graphs.wording import count, quoted
from ..session import state
from ..session.outcome import checked_outcome
from ..widgets import messages
from .reading_check import check_the_reading
from .source import AUTOMATIC, Source, read


def from_a_file() -> None:
    key = "upload again" if "missing" in st.session_state else "upload"  # the old box still lists the file
    st.file_uploader(
        "Graph file or saved run", key=key, on_change=_take_upload, args=(key,), label_visibility="collapsed"
    )
    box = f"paste {st.session_state.get('pastes', 0)}"  # under a new key, it starts closed
    with st.popover("Paste", width="stretch", key=box), st.form(f"{box} form", border=False, width=300):
        st.text_area(
            "A graph in any text format, or its name",
            key="pasted",
            placeholder="a-b, b-c, c-a",
            persist_state="session",
        )
        st.form_submit_button("Read", on_click=_take_paste)
    if entry := look_up(st.session_state.get("pasted_name", "")):
        _offer(entry)
    source: Source | None = st.session_state.get("file")
    if source and source.graphs > 1:
        label = f"Which of the {source.graphs:,} graphs"
        st.number_input(label, 1, source.graphs, key="which", on_change=_read, persist_state="session")
    if source and (source.refusal or source.digest == state.visit().run.graph.digest):
        _one_line(source)
        if st.session_state.get("checking"):
            check_the_reading(source)


def _offer(entry: Entry) -> None:
    """A name may be a graph in some format too, as “Heawood” is in graph6."""

    def take_the_name() -> None:
        del st.session_state.pasted_name
        state.open_entry(entry)

    st.caption(messages.literal(f"{quoted(st.session_state.pasted_name.strip())} is the name of a graph."))
    st.button(f"Open: {entry.title}", on_click=take_the_name, type="primary", width="stretch", wrap=True)
    st.button(
        "Read it as data instead", on_click=_take_text, args=(st.session_state.pasted_name,), width="stretch"
    )


def _one_line(source: Source) -> None:
    if source.report:
        st.caption(messages.literal(f"Read: {source.report.partition(';')[0].partition(' (')[0]}."))
    warnings = f" ({count(len(source.guesses), 'warning')})" if source.guesses else ""
    icon = ":material/warning:" if source.guesses or source.refusal else None
    opening = {"checking": True}
    st.button(
        f"Check the reading{warnings}",
        icon=icon,
        width="stretch",
        on_click=st.session_state.update,
        kwargs=opening,
    )


def _take_upload(key: str) -> None:
    if isinstance(file := st.session_state[key], UploadedFile):
        _take(state.Upload(file.name, file.getvalue()))


def _take_paste() -> None:
    st.session_state.pastes = st.session_state.get("pastes", 0) + 1
    if look_up(text := st.session_state.pasted):
        st.session_state.pasted_name = text
    else:
        _take_text(text)


def _take_text(text: str) -> None:
    _take(state.Upload("Pasted graph", text.encode(errors="replace")))


def _take(upload: state.Upload) -> None:
    st.session_state.pop("pasted_name", None)
    st.session_state.update(file=Source(upload), which=1, format=AUTOMATIC, encoding=AUTOMATIC)
    _read()


def _read() -> None:
    source: Source = st.session_state.file
    progress = messages.progress_above_the_page("Reading the file…")
    try:
        st.session_state.checking = read(source).is_doubtful
    finally:
        progress.empty()
    if source.refusal and not st.session_state.checking:
        st.session_state.problem = (
            f"{source.upload.name} cannot be read. {source.refusal} The current graph stays."
        )
    if not (run := state.visit().run).animated:
        with suppress(InvalidInput):  # the page will tell it
            checked_outcome(run)  # now, while the old page still stands below the progress bar

"""The sidebar's Upload tab: a graph from a file or a pasted text, with one line on how it was read."""

from functools import partial

import streamlit as st

from ...graphs.catalog.lookup import look_up
from ...graphs.limits import MAX_EXPORT_BYTES, MAX_FILE_BYTES, max_upload_bytes
from ...visit import sources
from ...visit.value import Source, Visit, setter
from ...wording import count, quoted
from ..session import current_session
from ..widgets import controls
from ..widgets.messages import escaped


def show_upload_tab(visit: Visit) -> None:
    source = sources.current_source(visit)
    # The label states the limit for graphs. The box takes larger saved runs, and its own note is hidden.
    most_bytes = max_upload_bytes(MAX_FILE_BYTES)
    label = f"Graph file ({most_bytes // 2**20} MB) or saved run"
    upload = source.upload if source and current_session().shows(label, source.upload) else None
    with st.container(key="graph-file"):
        controls.file_box(label, upload, sources.take_upload, MAX_EXPORT_BYTES)
    if most_bytes < MAX_FILE_BYTES:
        # Shown in advance, since the box refuses a larger file without telling Python.
        st.caption("For a larger file, use `degpart` on your own command line.")
    _paste_box(visit)
    if visit.sidebar.offers_name:
        _offer_the_name(visit.sidebar.pasted)
    if source:
        _show_how_it_was_read(source)


def _paste_box(visit: Visit) -> None:
    key, pasted = f"paste {visit.sidebar.pastes}", visit.sidebar.pasted  # under a new key, it starts closed
    with st.popover("Paste", width="stretch", key=key), st.form("paste form", border=False, width=300):
        text_key = controls.bind_as_default("pasted", pasted, setter("sidebar.pasted"))
        st.text_area(
            "A graph in any text format, or its name", pasted, key=text_key, placeholder="a-b, b-c, c-a"
        )
        controls.submit("Read", sources.take_paste)


def _offer_the_name(pasted: str) -> None:
    if entry := look_up(pasted):
        st.caption(escaped(f"{quoted(pasted.strip())} is the name of a graph."))
        label = f"Open: {entry.title}"
        controls.button(
            label, sources.open_the_pasted_name, entry, type="primary", width="stretch", wrap=True
        )
        controls.button("Read it as data instead", sources.read_the_paste, width="stretch")


def _show_how_it_was_read(source: Source) -> None:
    if source.upload.data is None:
        st.caption(escaped(f"To check how “{source.upload.name}” was read, upload it again."))
        return
    check = sources.check_of(source)
    if check.graphs > 1:
        label = f"Which of the {check.graphs:,} graphs"
        action = partial(sources.read_otherwise, choice="which")
        controls.number(label, min(source.which, check.graphs), action, 1, check.graphs)
    if check.report:
        summary = check.report.partition(";")[0].partition(" (")[0]  # the dialog has the details
        st.caption(escaped(f"Read: {summary}."))
    if check.report or check.refusal:  # a saved run has neither
        warnings = f" ({count(len(check.guesses), 'warning')})" if check.guesses else ""
        icon = ":material/warning:" if check.guesses or check.refusal else None
        controls.button(
            f"Check the reading{warnings}", setter("dialog"), "reading", icon=icon, width="stretch"
        )

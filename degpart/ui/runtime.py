"""Has Streamlit's server let go of what no visitor needs. No other file uses its undocumented runtime.

Left to itself, Streamlit keeps a visitor who has left until two minutes have passed and another one leaves,
and then until Python's next full collection. It also keeps the file of an upload box that is gone.
"""

import asyncio
import time
from collections.abc import Iterable
from contextlib import suppress

import streamlit as st
from streamlit import runtime
from streamlit.runtime.memory_uploaded_file_manager import MemoryUploadedFileManager
from streamlit.runtime.scriptrunner import ScriptRunContext, get_script_run_ctx

from ..memory.garbage_collection import release_memory
from ..visit import cache

SWEEP_SECONDS = 3
"""A session is closed once two sweeps in a row find it disconnected. Its tab has a copy to come back with."""
COLLECTIONS_AFTER = (0, 40, 120)
"""The seconds after closing at which memory is released. Work that is under way holds some for longer."""
MIN_SECONDS_BETWEEN_COLLECTIONS = 15
"""A full collection stalls all visitors for a moment."""


class _Sweeper:
    """Closes disconnected sessions and releases their memory. It runs in the server's event loop."""

    def __init__(self) -> None:
        self.open: set[str] = set()
        """The ids of all sessions that have shown a page, and are not closed."""
        self.watched: dict[str, ScriptRunContext] = {}
        """The open sessions that have been disconnected at some time, by their ids."""
        self.away: set[str] = set()
        """Those that were disconnected at the last sweep."""
        self.collections_due: list[float] = []
        self.next_collection_from = 0.0
        self.task: asyncio.Task[None] | None = None

    def watch(self, context: ScriptRunContext) -> None:
        with suppress(RuntimeError):  # outside the event loop, the session is already being shut down
            self.task = self.task or asyncio.get_running_loop().create_task(self._sweep_for_good())
            self.watched[context.session_id] = context
            self.away.discard(context.session_id)

    async def _sweep_for_good(self) -> None:
        while True:
            await asyncio.sleep(SWEEP_SECONDS)
            self._collect_if_due()
            self._close_those_who_left()

    def _close_those_who_left(self) -> None:
        away = {id for id in self.watched if not runtime.get_instance().is_active_session(id)}
        for id in away & self.away:
            _close(self.watched.pop(id))
            self.open.discard(id)
            self.collections_due += (time.monotonic() + seconds for seconds in COLLECTIONS_AFTER)
        self.away = away

    def _collect_if_due(self) -> None:
        now = time.monotonic()
        if now >= self.next_collection_from and any(due <= now for due in self.collections_due):
            self.collections_due = [due for due in self.collections_due if due > now]
            self.next_collection_from = now + MIN_SECONDS_BETWEEN_COLLECTIONS
            # Closing a session only marks its downloads. This second pass removes them.
            runtime.get_instance().media_file_mgr.remove_orphaned_files()
            cache.drop_idle_results()
            if not self.open:
                cache.drop_derived()
            release_memory()


def _close(context: ScriptRunContext) -> None:
    """Close a session, and empty it: the server's loop holds on to the last session that it has served."""
    runtime.get_instance().close_session(context.session_id)
    state = context.session_state._state
    state.clear()
    state._new_widget_state.widget_metadata.clear()  # with each button's callback
    context.fragment_storage.clear()


_sweeper = _Sweeper()


@st.cache_resource(scope="session", on_release=_sweeper.watch, show_spinner=False)
def close_this_session_when_its_visitor_leaves() -> ScriptRunContext | None:
    """Return the session's context, as a resource that Streamlit releases when the tab disconnects."""
    if context := get_script_run_ctx():
        _sweeper.open.add(context.session_id)
    return context


def drop_uploads(file_ids: Iterable[str]) -> None:
    """Remove these files of the current session from Streamlit's store."""
    context = get_script_run_ctx()
    if context and isinstance(store := context.uploaded_file_mgr, MemoryUploadedFileManager):
        for file_id in file_ids:
            store.remove_file(context.session_id, file_id)

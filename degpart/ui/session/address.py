"""The address bar: read when a visitor arrives or goes back, and otherwise kept on what the page shows."""

import threading
from dataclasses import dataclass, replace
from urllib.parse import parse_qsl, urlencode

import streamlit as st
from cachetools import LRUCache

from ...core.errors import InvalidInput
from ...graphs.gallery import FIRST_EXAMPLE, GALLERY
from ...graphs.limits import MAX_EDGES, MAX_VERTICES
from ...graphs.named import NamedGraph
from ...runs.link import LARGEST_UNPACKED, open_link, place_query, query_of, query_with
from ...runs.run import Run
from ...runs.saved_run import Bookmark
from ..widgets import components, messages
from . import state, tour

_kept: LRUCache[str, NamedGraph] = LRUCache(
    MAX_VERTICES + MAX_EDGES + 50_000, getsizeof=lambda graph: graph.size + 50_000
)
"""Graphs too large for a link, by digest, so that a reload finds them again: one huge graph, or up to 60."""
_lock = threading.Lock()

RETURNING = "degpart_returning"
"""The cookie that tells a later visit from the first."""


class Gone(Exception):
    """The query names a graph by its digest, and the server does not have it."""

    def __init__(self, query: dict[str, str]) -> None:
        self.query = query


@dataclass
class Missing:
    query: dict[str, str]
    stand_in: str = ""
    """The digest of the graph that is shown instead."""


def arrive(query: dict[str, str], is_home: bool) -> None:
    state.show(Run.of_example(FIRST_EXAMPLE))
    if is_home and not query and RETURNING not in st.context.cookies:
        state.visit().for_newcomer = True
    _open(query, "An example is shown instead.")


def _travel(sent: dict[str, str]) -> None:
    """The browser went back or forward."""
    st.session_state.travel = sent["serial"]
    _open(dict(parse_qsl(sent["query"])), "The current graph stays.")


def go_to_the_place(query: dict[str, str]) -> None:
    """All that the query says besides the run."""
    st.session_state.arrival = query
    tour.resume(query.get("tour", ""))


def _open(query: dict[str, str], fallback: str) -> None:
    go_to_the_place(query)
    with messages.deferred("This link cannot be opened.", fallback):
        try:
            bookmark = _bookmark_at(query)
        except Gone:
            st.session_state.missing = Missing(query)
            return
        if bookmark and "example" not in query:
            state.open_bookmark(*bookmark)
        elif bookmark:
            state.show(*bookmark)
            if bookmark.run.p != GALLERY[query["example"]].p:
                st.session_state.chosen_p = bookmark.run.p


def _bookmark_at(query: dict[str, str]) -> Bookmark | None:
    with _lock:
        graph = _kept.get(query.get("kept", ""))
    if "kept" in query and graph is None:
        raise Gone(query)
    return open_link(query, graph)


def _query_by_digest(run: Run) -> str:
    with _lock:
        _kept[run.graph.digest] = replace(run.graph)  # a copy, without the networkx graph
    return query_with(run, kept=run.graph.digest)


def query_to_keep(run: Run) -> str:
    """For the tab's copy of the session, which has more room than an address."""
    return query_of(run, LARGEST_UNPACKED) or _query_by_digest(run)


def run_at(query: str) -> Run:
    if (bookmark := _bookmark_at(dict(parse_qsl(query, keep_blank_values=True)))) is None:
        raise InvalidInput("This link names no graph.")
    return bookmark.run


def look_for_the_missing_graph() -> bool:
    """If the visitor has brought it again, its link is opened after all."""
    missing: Missing | None = st.session_state.get("missing")
    own = state.own_run()
    if not (missing and own and own.graph.digest == missing.query["kept"]):
        return False
    del st.session_state.missing
    _query_by_digest(own)
    _open(missing.query, "")
    return True


def ask_for_the_missing_graph(is_home: bool) -> None:
    """Until the visitor takes another."""
    missing: Missing | None = st.session_state.get("missing")
    if missing is None:
        return
    shown = state.visit().run.graph.digest
    if not missing.stand_in:
        missing.stand_in, st.session_state.source = shown, "Upload"
    if missing.stand_in != shown:
        del st.session_state.missing
        return
    file = st.session_state.get("file")
    which = f", “{file.upload.name}”," if file and file.digest == missing.query["kept"] else ""
    where = "" if is_home else " in the Walkthrough"
    st.error(
        messages.literal(
            f"Your graph{which} was too large for the address, and the server no longer has it. "
            f"Upload the file again{where}, and its p returns with it. Another graph is shown meanwhile."
        )
    )


def keep(place: dict[str, str], work: dict[str, str]) -> None:
    """A page's own parameters. A new place gets an entry in the history, and new work does not."""
    st.session_state.page_parameters = place, work


def place() -> dict[str, str]:
    kept: dict[str, str] = st.session_state.get("page_parameters", ({}, {}))[0]
    return kept


def follow_the_run(page: str) -> None:
    visit = state.visit()
    query = query_of(visit.run) or _query_by_digest(visit.run)
    st.session_state.pop("arrival", None)
    place, work = st.session_state.pop("page_parameters", ({}, {}))
    entry = "&".join(filter(None, [query, urlencode(place)]))
    st.session_state.query = "&".join(filter(None, [entry, urlencode(work | tour.parameters())]))
    data = {
        "entry": entry,
        "query": st.session_state.query,
        "start": place_query(visit.start),
        "visit": visit.token,
        "page": page,
        "cookie": RETURNING,
        "travel": st.session_state.get("travel", ""),
    }
    components.mount("address", "address", data, travelled=_travel)

"""The address bar: read when a visitor arrives or goes back, and otherwise kept on what the page shows."""

import threading
from dataclasses import replace
from urllib.parse import parse_qsl, urlencode

import streamlit as st
from cachetools import LRUCache

from ..core.errors import InvalidInput
from ..export.link import open_link, place_query, query_of, query_with
from ..graphs.gallery import FIRST_EXAMPLE, GALLERY
from ..graphs.named import NamedGraph
from ..limits import MAX_EDGES, MAX_VERTICES
from ..run import Run
from . import components, messages, state, tour

_kept: LRUCache[str, NamedGraph] = LRUCache(
    MAX_VERTICES + MAX_EDGES + 50_000, getsizeof=lambda graph: len(graph.names) + len(graph.edges) + 50_000
)
"""Graphs too large for a link, by digest, so that a reload finds them again: one huge graph, or up to 60."""
_lock = threading.Lock()

RETURNING = "degpart_returning"
"""The cookie that tells a later visit from the first."""


def arrive(is_home: bool) -> None:
    state.show(Run.of_example(FIRST_EXAMPLE))
    query = st.query_params.to_dict()
    if is_home and not query and RETURNING not in st.context.cookies:
        state.visit().for_newcomer = True
    _open(query, "An example is shown instead.")


def _travel(sent: dict[str, str]) -> None:
    """The browser went back or forward."""
    st.session_state.travel = sent["serial"]
    _open(dict(parse_qsl(sent["query"])), "The current graph stays.")


def _open(query: dict[str, str], fallback: str) -> None:
    st.session_state.arrival = query
    tour.resume(query.get("tour", ""))
    with messages.deferred("This link cannot be opened.", fallback):
        with _lock:
            graph = _kept.get(query.get("kept", ""))
        if "kept" in query and graph is None:
            raise InvalidInput(
                "Its graph was too large for a link, and the server no longer has it. Upload it again."
            )
        if bookmark := open_link(query, graph):
            if "example" not in query:
                state.open_bookmark(*bookmark)
                return
            state.show(*bookmark)
            if bookmark.run.p != GALLERY[query["example"]].p:
                st.session_state.chosen_p = bookmark.run.p


def keep(place: dict[str, str], work: dict[str, str]) -> None:
    """A page's own parameters. A new place gets an entry in the history, and new work does not."""
    st.session_state.page_parameters = place, work


def follow_the_run(page: str) -> None:
    visit = state.visit()
    if (query := query_of(visit.run)) is None:
        graph = visit.run.graph
        with _lock:
            _kept[graph.digest] = replace(graph)  # a copy, without the networkx graph
        query = query_with(visit.run, kept=graph.digest)
    st.session_state.pop("arrival", None)
    place, work = st.session_state.pop("page_parameters", ({}, {}))
    entry = "&".join(filter(None, [query, urlencode(place)]))
    data = {
        "entry": entry,
        "query": "&".join(filter(None, [entry, urlencode(work | tour.parameters())])),
        "start": place_query(visit.start),
        "visit": visit.token,
        "page": page,
        "cookie": RETURNING,
        "travel": st.session_state.get("travel", ""),
    }
    components.mount("address", "address", data, travelled=_travel)

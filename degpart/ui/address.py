"""The address bar: read once when a visitor arrives, and from then on kept on the current run."""

import threading
from dataclasses import replace

import streamlit as st
from cachetools import LRUCache

from ..core.errors import InvalidInput
from ..export.link import open_link, query_of, query_with
from ..graphs.gallery import FIRST_EXAMPLE
from ..graphs.named import NamedGraph
from ..limits import MAX_EDGES, MAX_VERTICES
from ..run import Run
from . import components, messages, state

_kept: LRUCache[str, NamedGraph] = LRUCache(
    MAX_VERTICES + MAX_EDGES + 50_000, getsizeof=lambda graph: len(graph.names) + len(graph.edges) + 50_000
)
"""Graphs too large for a link, by digest, so that a reload finds them again: one huge graph, or up to 60."""
_lock = threading.Lock()


def open_requested_run() -> None:
    state.show(Run.of_example(FIRST_EXAMPLE))
    query = st.query_params.to_dict()
    with messages.deferred("This link cannot be opened.", "An example is shown instead."):
        with _lock:
            graph = _kept.get(query.get("kept", ""))
        if "kept" in query and graph is None:
            raise InvalidInput(
                "Its graph was too large for a link, and the server no longer has it. Upload it again."
            )
        if bookmark := open_link(query, graph):
            (state.show if "example" in query else state.show_own)(*bookmark)


def follow_the_run(page: str) -> None:
    visit = state.visit()
    if (query := query_of(visit.run)) is None:
        graph = visit.run.graph
        with _lock:
            _kept[graph.digest] = replace(graph)  # a copy, without the networkx graph
        query = query_with(visit.run, kept=graph.digest)
    components.address(query, visit, page)

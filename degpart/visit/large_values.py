"""Keeps graphs and files that are too large for an address or a tab in the cache, under their digests."""

import marshal

from ..graphs.named import Additions, NamedGraph
from . import cache
from .value import Upload


def keep_graph(graph: NamedGraph) -> str:
    """Put the graph into the cache, packed into bytes, and return its digest."""
    if cache.look_up(key := ("graph", graph.digest)) is None:
        cache.store(
            key, marshal.dumps((graph.title, graph.names, graph.edges, graph.positions, *graph.added))
        )
    return graph.digest


def kept_graph(digest: str) -> NamedGraph | None:
    """Return the graph that is kept under this digest, or None if the cache has dropped it."""
    if (packed := cache.look_up(("graph", digest))) is None:
        return None
    title, names, edges, positions, *added = marshal.loads(packed)
    return NamedGraph(title, names, edges, positions, Additions(*added))


def keep_file(upload: Upload) -> str:
    """Put the file into the cache, unless it would crowd out its own graph, and return its digest."""
    if len(upload.content()) <= cache.MAX_BYTES // 4:
        cache.store(("file", upload.digest), upload.data)
    return upload.digest


def kept_file(digest: str) -> bytes | None:
    data: bytes | None = cache.look_up(("file", digest))
    return data

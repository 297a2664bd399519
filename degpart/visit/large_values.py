"""Keeps graphs, bounds and files that are too large for an address or a tab in the cache, by digest."""

import marshal
from collections.abc import Mapping
from weakref import WeakValueDictionary

from ..core.errors import InvalidInput
from ..graphs.bounds_table import BoundsTable
from ..graphs.named import Additions, NamedGraph
from ..memory import budget
from ..runs.link import packed_bounds
from . import cache
from .spooled import Spooled
from .value import Upload

BYTES_PER_PACKED_BYTE = 25
KEPT = "kept."
"""The start of a name for bounds. Packed bounds hold no dot."""


_in_use = WeakValueDictionary[str, NamedGraph]()
"""The kept graphs that some visit still holds. A reload or a second tab shares these, and unpacks no copy."""


def shared_copy_of(graph: NamedGraph) -> NamedGraph:
    """Return the equal graph of another visit, if there is one: a whole class may upload the same file."""
    return _in_use.get(graph.digest, graph)


def keep_graph(graph: NamedGraph) -> str:
    """Put the graph into the cache, packed into bytes, and return its digest."""
    _in_use[graph.digest] = graph
    if cache.look_up(key := ("graph", graph.digest)) is None:
        fields = graph.title, graph.names, graph.edges, graph.positions, *graph.added
        cache.store(key, Spooled(marshal.dumps(fields)))
    return graph.digest


@budget.holding_claims()
def kept_graph(digest: str) -> NamedGraph | None:
    """Return the graph that is kept under this digest, or None if it is gone or has no room in memory."""
    if (packed := cache.look_up(("graph", digest))) is None:
        return None
    if graph := _in_use.get(digest):
        return graph
    try:
        budget.claim("kept graph", BYTES_PER_PACKED_BYTE * len(packed))
    except budget.NoMemory:
        return None
    title, names, edges, positions, *added = marshal.loads(packed.read())
    graph = NamedGraph(title, names, edges, positions, Additions(*added))
    _ = graph.digest, graph.adjacency  # both are computed now, while the claim holds
    return _in_use.setdefault(digest, graph)


def keep_bounds(graph: NamedGraph, bounds: BoundsTable, longest: int) -> str:
    """Return the bounds as a link holds them, or if that is too long, a name under which they are kept."""
    name = f"{KEPT}{graph.digest[:16]}{bounds.digest[:16]}"
    if (code := cache.look_up(("bounds", name))) is None:
        cache.store(("bounds", name), code := packed_bounds(graph, bounds))
    return str(code) if len(code) <= longest else name


def with_kept_bounds(query: Mapping[str, str]) -> Mapping[str, str]:
    """Return the query with any bounds that it only names, or raise `InvalidInput` if those are gone."""
    if not query.get("bounds", "").startswith(KEPT):
        return query
    if (code := cache.look_up(("bounds", query["bounds"]))) is None:
        raise InvalidInput("Its own bounds were too large to be kept. Upload the saved run again.")
    return {**query, "bounds": code}


def keep_file(upload: Upload) -> str:
    """Put the file into the cache, unless it would crowd out its own graph, and return its digest."""
    if (
        len(upload.content()) <= cache.MAX_BYTES // 4
        and cache.look_up(key := ("file", upload.digest)) is None
    ):
        cache.store(key, Spooled(upload.content()))
    return upload.digest


def kept_file(digest: str) -> bytes | None:
    kept: Spooled | None = cache.look_up(("file", digest))
    return None if kept is None else kept.read()

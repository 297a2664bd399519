"""Keeps what was computed for the graphs that were last drawn or linked, up to a total size."""

import threading
from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

from cachetools import LRUCache, cached

from .named import NamedGraph

P = ParamSpec("P")
T = TypeVar("T")
MAX_TOTAL_SIZE = 150_000
"""In vertices plus edges, counted for each entry. An entry keeps its graph alive, at about 600 bytes each."""
_SIZE_OF_AN_ENTRY = 100

_cache: LRUCache[Hashable, tuple[Any, int]] = LRUCache(MAX_TOTAL_SIZE, lambda entry: entry[1])
_lock = threading.Lock()


def cached_per_graph(
    compute: Callable[Concatenate[NamedGraph, P], T],
) -> Callable[Concatenate[NamedGraph, P], T]:
    @cached(_cache, lambda *arguments, **named: (compute, arguments, *named.items()), lock=_lock)
    def with_size(graph: NamedGraph, /, *arguments: P.args, **named: P.kwargs) -> tuple[T, int]:
        return compute(graph, *arguments, **named), graph.size + _SIZE_OF_AN_ENTRY

    @wraps(compute)
    def look_up(graph: NamedGraph, /, *arguments: P.args, **named: P.kwargs) -> T:
        return with_size(graph, *arguments, **named)[0]

    return look_up


def clear() -> None:
    with _lock:
        _cache.clear()

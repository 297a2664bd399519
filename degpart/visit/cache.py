"""The one cache for all that is derived from visits. All visitors share it, and it is bounded in bytes."""

import gc
import sys
import threading
import time
from collections.abc import Callable, Hashable
from dataclasses import fields, is_dataclass
from functools import wraps
from types import FunctionType, ModuleType
from typing import Any, ParamSpec, TypeVar

from cachetools import LRUCache, cached

from ..graphs import per_graph_cache
from ..memory.budget import holding_claims
from .spooled import Spooled

MAX_BYTES = 128 * 2**20
LARGE_BYTES, IDLE_SECONDS = 4 * 2**20, 100
"""`drop_idle_results` removes the stored values of this size that nobody has looked up for so long."""
SAMPLE_SIZE = 40
"""About how many members of a long collection are measured. They stand for the rest."""
ENTRY_BYTES = 1_000
"""An allowance for the key and the bookkeeping."""

P = ParamSpec("P")
T = TypeVar("T")


def bytes_of(value: object, seen: set[int] | None = None) -> int:
    """Estimate the memory that a value takes, with all that it refers to."""
    seen = set() if seen is None else seen
    if id(value) in seen or isinstance(value, type | FunctionType | ModuleType):
        return 0
    seen.add(id(value))
    members = gc.get_referents(value)
    stride = (len(members) // SAMPLE_SIZE) | 1  # odd, since a dictionary's keys and values take turns
    return sys.getsizeof(value) + stride * sum(bytes_of(member, seen) for member in members[::stride])


def key_of(value: Any) -> Hashable:
    """Return a key that is equal for equal values.

    It holds only digests of graphs and files, to free them.
    """
    if hasattr(value, "digest"):
        return str(value.digest)
    if is_dataclass(value):
        return key_of((type(value).__qualname__, *(getattr(value, field.name) for field in fields(value))))
    if isinstance(value, dict):
        return key_of(tuple(value.items()))
    if isinstance(value, tuple):
        return tuple(map(key_of, value))
    key: Hashable = value
    return key


def _weight(value: object) -> int:
    """Return an entry's size, at most the whole cache.

    A larger entry would be computed again at every click.
    """
    size = len(value) if isinstance(value, Spooled) else bytes_of(value)  # so the room on disk is bounded too
    return min(size + ENTRY_BYTES, MAX_BYTES)


_cache: LRUCache[Hashable, Any] = LRUCache(MAX_BYTES, _weight)
_lock = threading.Condition()
_last_use: dict[Hashable, float] = {}
"""The time at which each large stored value was last wanted."""


def derived(compute: Callable[P, T]) -> Callable[P, T]:
    """Keep a function's results in the cache. Visitors who ask at once wait for one computation."""

    def key(*arguments: object, **named: object) -> Hashable:
        return compute, key_of(arguments), key_of(named)

    return wraps(compute)(cached(_cache, key, condition=_lock)(holding_claims()(compute)))


def look_up(key: Hashable) -> Any:
    """Return the value that was stored under the key, or None if there is none any more."""
    with _lock:
        if key in _last_use:
            _last_use[key] = time.monotonic()
        return _cache.get(key)


def store(key: Hashable, value: object) -> None:
    with _lock:
        _cache[key] = value
        if not isinstance(value, Spooled) and bytes_of(value) > LARGE_BYTES:
            _last_use[key] = time.monotonic()


def update(key: Hashable, change: Callable[[Any], object]) -> None:
    """Replace the value under a key by `change` of it, or of None, as one atomic step."""
    with _lock:
        store(key, change(_cache.get(key)))


def drop_idle_results() -> None:
    """Forget the large results, such as a file or a huge graph's parts, of visitors who have gone."""
    with _lock:
        for key in [key for key, used in _last_use.items() if used + IDLE_SECONDS < time.monotonic()]:
            _cache.pop(key, None)
            del _last_use[key]


def drop_derived() -> None:
    """Forget all that `derived` has kept, and the layouts. They are quick to compute again."""
    per_graph_cache.clear()
    with _lock:
        for key in [key for key in _cache if isinstance(key, tuple) and callable(key[0])]:
            del _cache[key]


def clear() -> None:
    """Forget everything, as a restart does."""
    with _lock:
        _cache.clear()

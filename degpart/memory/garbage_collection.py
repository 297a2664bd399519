"""Make Python's collector of cyclic garbage run less often, or in full when memory is wanted back.

The settings affect the whole process, so only the app and the command use them, and never the library.
"""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from .allocator import trim_the_heap


@contextmanager
def garbage_collection_paused() -> Iterator[None]:
    """Turn the collector off while a large graph is built, which it would traverse often and in vain."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@cache
def reduce_garbage_collection() -> None:
    """Exempt all present objects from collection, and collect rarely from now on. A second call does nothing.

    The steps of a run are many small objects. By default, collecting takes a third of their building time.
    """
    gc.freeze()
    gc.set_threshold(30_000, 5, 3)


def release_memory() -> None:
    """Collect all garbage, also among the exempted objects, and hand the free memory back to the system."""
    gc.unfreeze()
    gc.collect()
    gc.freeze()
    trim_the_heap()

"""Python's cycle collector. Only the app and the command may touch it, since they own their process."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache


@contextmanager
def collector_paused() -> Iterator[None]:
    """It would walk a large graph again and again while that is built, and find nothing."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@cache
def settle_the_heap() -> None:
    """A storyboard is many small objects. By default, a third of its time would go to collecting garbage."""
    gc.freeze()
    gc.set_threshold(30_000, 5, 3)

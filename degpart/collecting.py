"""Python's cycle collector walks a large graph again and again while it is built, and finds nothing."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            if gc.get_count()[0] > 100_000 and not gc.get_freeze_count():
                gc.freeze()
                gc.unfreeze()  # this makes all objects old, so that the next collection does not walk them
            gc.enable()

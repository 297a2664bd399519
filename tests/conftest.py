import gc
import os

import pytest
from hypothesis import settings

# The workers keep every core busy, and OpenBLAS's threads would spin while they wait for one another.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=200)
settings.load_profile("seeded")

USUAL_THRESHOLDS = gc.get_threshold()


@pytest.fixture(scope="session", autouse=True)
def calm_collector():
    """Set up the garbage collector as the app does."""
    from degpart.memory.garbage_collection import (
        reduce_garbage_collection,  # loads NumPy, which reads the setting above
    )

    reduce_garbage_collection()


@pytest.fixture
def usual_collector():
    """Leave the garbage collector as a program that uses the library would have it."""
    calm = gc.get_threshold()
    gc.unfreeze()
    gc.set_threshold(*USUAL_THRESHOLDS)
    gc.collect()
    yield
    gc.freeze()
    gc.set_threshold(*calm)

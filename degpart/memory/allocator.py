"""Makes Linux's usual allocator, glibc, hand freed memory back to the system. Elsewhere this does nothing.

By default glibc raises its thresholds as large blocks are freed, and then keeps up to 64 MB for each thread.
"""

import sys
from functools import cache

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3
"""The numbers of two parameters of mallopt(3)."""
_LARGE_BLOCK_BYTES = 4 * 2**20


@cache
def return_large_blocks_when_freed() -> None:
    """Fix the thresholds for the whole process. A second call does nothing."""
    _call("mallopt", _M_MMAP_THRESHOLD, _LARGE_BLOCK_BYTES)
    _call("mallopt", _M_TRIM_THRESHOLD, 2 * _LARGE_BLOCK_BYTES)


def trim_the_heap() -> None:
    """Hand back the free pages between the blocks that are in use."""
    _call("malloc_trim", 0)


def _call(name: str, *arguments: int) -> None:
    if sys.platform == "linux":
        import ctypes  # which the site would otherwise have to load

        if function := getattr(ctypes.CDLL(None), name, None):
            function(*arguments)

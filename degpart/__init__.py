"""Partition a graph into degenerate parts in linear time. Only the names listed here are public."""

import threading
from importlib import import_module
from typing import TYPE_CHECKING

from .core.errors import DegpartError, InvalidInput, NoGuarantee, NoPartition
from .verify import verify
from .verify_blocks import verify_hard_blocks

__all__ = [
    "DegpartError",
    "InvalidInput",
    "NoGuarantee",
    "NoPartition",
    "decide",
    "list_coloring",
    "partition",
    "read_graph",
    "show",
    "verify",
    "verify_hard_blocks",
]

_LAZY_MODULES = {
    "decide": ".exact.deciding",
    "list_coloring": ".variable.partition",
    "partition": ".variable.partition",
    "read_graph": ".reading.graph_file",
    "show": ".notebook",
}
"""The module of each public name that is imported at its first use.

These modules load networkx or NumPy, and `degpart --help` needs neither.
"""
_import_lock = threading.Lock()

if TYPE_CHECKING:
    from .exact.deciding import decide
    from .notebook import show
    from .reading.graph_file import read_graph
    from .variable.partition import list_coloring, partition
else:

    def __getattr__(name: str) -> object:
        if name not in _LAZY_MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        # Without the lock, threads that import different modules may be handed one that is half loaded.
        with _import_lock:
            return globals().setdefault(name, getattr(import_module(_LAZY_MODULES[name], __name__), name))

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})

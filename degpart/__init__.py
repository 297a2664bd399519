"""Partition a graph into degenerate parts in linear time. Only the names listed here are public."""

from .core.errors import DegpartError, InvalidInput, NoGuarantee, NoPartition
from .core.partition import partition
from .exact.decision import decide
from .notebook import show
from .reading.graph_file import read_graph
from .verify import verify

__all__ = [
    "DegpartError",
    "InvalidInput",
    "NoGuarantee",
    "NoPartition",
    "decide",
    "partition",
    "read_graph",
    "show",
    "verify",
]

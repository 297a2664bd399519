"""Partition a graph into degenerate parts in linear time. Only the names listed here are public."""

from .core.errors import DegpartError, InvalidInput, NoGuarantee, NoPartition
from .core.partition import partition
from .graphs.reading import read_graph
from .verify import verify

__all__ = ["DegpartError", "InvalidInput", "NoGuarantee", "NoPartition", "partition", "read_graph", "verify"]

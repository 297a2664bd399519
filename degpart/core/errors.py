"""Everything that degpart raises on purpose."""

from collections.abc import Iterable

from ..wording import joined
from .events import Event, Vertices
from .graph import Vertex


class DegpartError(Exception):
    """The base of degpart's errors."""


class InvalidInput(DegpartError, ValueError):
    """The input cannot be used. The message says what to change."""


class Unsolved(DegpartError):
    """Valid input, but no partition to return.

    `working_p` is a p that does work, and `events` the trace so far (empty unless `trace=True`).
    """

    working_p: tuple[int, ...] = ()
    events: tuple[Event, ...] = ()


class NoPartition(Unsolved):
    """No partition exists. `component` holds the vertices of the component that proves it."""

    component: Vertices = ()


class NoGuarantee(Unsolved):
    """Below the theorem's bound, no part had room for `vertex`. A partition may still exist."""

    vertex: Vertex = None


def some(vertices: Iterable[Vertex], at_most: int = 5) -> str:
    """List the first few vertices, and the number of the others, for a message."""
    return joined(vertices, "", at_most, repr)

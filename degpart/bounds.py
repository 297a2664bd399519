"""The checks on a caller's own bounds and lists of colors. The algorithm and its checkers share them."""

from collections.abc import Collection, Hashable, Iterable, Mapping, Set
from numbers import Integral
from typing import Any, TypeAlias, TypeVar

from .core.errors import InvalidInput, some

Color = TypeVar("Color", bound=Hashable)

OwnBounds: TypeAlias = Mapping[Any, Mapping[int, int]]
"""For some vertices, their bound in each part that is open to them. Any other vertex has p."""

_EXAMPLE = "such as {0: 1, 2: 0}"


def checked_bounds(bounds: OwnBounds, G: Collection[Hashable], s: int) -> dict[Hashable, dict[int, int]]:
    """Return a copy with each vertex's parts in ascending order, or raise `InvalidInput`."""
    if not isinstance(bounds, Mapping):
        raise InvalidInput(f"bounds must map vertices to their bounds by part, {_EXAMPLE} for each vertex.")
    _refuse_unknown_vertices(bounds, G, "bounds")
    return {v: _checked_row(v, row, s) for v, row in bounds.items()}


def _checked_row(v: Hashable, row: Mapping[int, int], s: int) -> dict[int, int]:
    if not isinstance(row, Mapping):
        raise InvalidInput(f"The bounds of vertex {v!r} must map parts to bounds, {_EXAMPLE}, not {row!r}.")
    for part, bound in row.items():
        if not _is_integer(part) or not 0 <= part < s:
            known = "only the part 0" if s == 1 else f"the parts 0 to {s - 1}"
            raise InvalidInput(f"Vertex {v!r} has a bound for part {part!r}, but p has {known}.")
        if not _is_integer(bound) or bound < 0:
            raise InvalidInput(
                f"Vertex {v!r} has the bound {bound!r} in part {part}. Each must be an integer, 0 or more. "
                "To close a part, leave it out."
            )
    return {int(part): int(row[part]) for part in sorted(row)}


def _is_integer(value: object) -> bool:
    # The first test is only for speed, since one against an abstract class is slow.
    return type(value) is int or (isinstance(value, Integral) and not isinstance(value, bool))


def _refuse_unknown_vertices(named: Iterable[Hashable], G: Collection[Hashable], argument: str) -> None:
    if unknown := [v for v in named if v not in G]:
        raise InvalidInput(
            f"{argument} names {some(unknown)}, which G lacks. Its vertices are {some(G) or 'none'}."
        )


def checked_lists(
    lists: Mapping[Any, Iterable[Color]], G: Collection[Hashable]
) -> dict[Hashable, tuple[Color, ...]]:
    """Return each vertex's colors, without repeats, or raise `InvalidInput`."""
    if not isinstance(lists, Mapping):
        raise InvalidInput("lists must map each vertex to its colors, such as ['red', 'blue'].")
    _refuse_unknown_vertices(lists, G, "lists")
    if len(lists) < len(G):
        raise InvalidInput(f"Every vertex needs a list, and {some(v for v in G if v not in lists)} got none.")
    return {v: _checked_colors(v, colors) for v, colors in lists.items()}


def _checked_colors(v: Hashable, colors: Iterable[Color]) -> tuple[Color, ...]:
    if isinstance(colors, str | bytes):
        raise InvalidInput(f"The list of vertex {v!r} is the text {colors!r}. Write it as [{colors!r}].")
    try:
        # The order of a set of texts would change from one process to the next.
        return tuple(sorted(colors, key=repr) if isinstance(colors, Set) else dict.fromkeys(colors))
    except TypeError:
        raise InvalidInput(f"The list of vertex {v!r} must hold hashable colors, not {colors!r}.") from None

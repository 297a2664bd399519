"""The three kinds of hard block. A connected graph that is glued from them has no partition."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ..core.events import Vertices
from ..core.graph import Graph, Vertex
from .events import HardKind
from .rooms import Room


@dataclass(frozen=True)
class HardBlock:
    kind: HardKind
    shares: dict[Vertex, dict[Any, int]]
    """The room that each vertex owes to this block, by part. The first vertex joins it to later blocks."""


def hard_kind(rooms: Sequence[Room], size: int) -> HardKind | None:
    """The kind of a block of `size` vertices, given the rooms of all or all but one. They must be tight.

    So each room adds up to a degree, and the edges need not be looked at.
    """
    first = rooms[0]
    if all(room == first for room in rooms):
        if sum(first.values()) == size - 1:
            return "complete"
        if size % 2 and len(first) == sum(first.values()) == 2:
            return "odd_cycle"
    if len(first) == 1 and all(room.keys() == first.keys() for room in rooms):
        return "one_part"
    return None


def as_hard_block(G: Graph, block: Vertices, room: Mapping[Vertex, Room]) -> HardBlock | None:
    """An end-block with its shares, if it is hard. Its cut vertex x comes first, and the others are tight.

    Neither x's neighbors nor its room are listed, since x may lie in very many blocks.
    """
    x, *others = block
    if (kind := hard_kind([room[u] for u in others], len(block))) is None:
        return None
    share = dict(room[others[0]])
    if kind == "one_part":
        share = dict.fromkeys(share, sum(x in G[u] for u in others))
    if any(room[x].get(part, 0) < owed for part, owed in share.items()):
        return None
    return HardBlock(kind, {x: share} | {u: dict(room[u]) for u in others})

"""The entry points: `partition`, with or without own bounds, and `list_coloring`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import networkx as nx

from ..bounds import Color, OwnBounds, checked_bounds, checked_lists
from ..core.errors import InvalidInput, NoGuarantee, NoPartition, Unsolved, some
from ..core.events import Event, Listener, Trace
from ..core.graph import Coloring, Graph, Vertex, parts_of
from ..core.greedy import NoRoom
from ..core.inputs import check_root, checked_graph, checked_p
from ..core.partition import Partition, partition_of
from ..wording import count, joined
from .components import place_all
from .degree_bound import relieve_crowded_vertices
from .events import BoundsGiven
from .hard_blocks import HardBlock
from .main import Hard
from .rooms import Room, Rooms, rooms_of, slack_of

KIND_NAMES = {"complete": "complete", "odd_cycle": "odd cycle", "one_part": "one part only"}


class HardComponent(NoPartition):
    """No partition exists with these bounds. `verify_hard_blocks` confirms the `blocks` that prove it."""

    blocks: tuple[HardBlock, ...] = ()


def partition(
    G: nx.Graph[Any],
    p: Iterable[int],
    root: Vertex | None = None,
    bound_degree: bool = False,
    trace: bool = False,
    *,
    bounds: OwnBounds | None = None,
) -> Partition:
    """Split G's vertices into parts, part i inducing a pᵢ-degenerate graph, in time O(n + m).

    `root` steers its own component: it is Algorithm 2's root, or Algorithm 3's v in a 2-connected
    component, or else any vertex of the end-block to use. With `bound_degree`, part i also gets
    maximum degree at most pᵢ + 1, in time O(Δm).

    `bounds` gives some vertices bounds of their own, as {vertex: {part: bound}} with parts counted from 0. A
    part that such a vertex does not list is closed to it. `root` is then where the searches begin.

    Raises `InvalidInput`, `NoPartition` if none exists, or `NoGuarantee` if a vertex has less room,
    Σ(pᵢ + 1), than neighbors and the greedy pass gets stuck.

    >>> partition(nx.petersen_graph(), (0, 1)).cases
    ('k1_non_edge',)
    >>> partition(nx.cycle_graph(3), (0, 0), bounds={2: {1: 1}}).parts
    ((1,), (0, 2))

    Corsini, Deschamps, Feghali, Gonçalves, Langlois and Talon, "Partitioning into degenerate graphs
    in linear time", arXiv:2204.11100. For `bounds`, see `degpart.variable`.
    """
    adjacency = checked_graph(G)
    if bounds is None:
        return partition_of(adjacency, p, root, bound_degree, trace)
    p = checked_p(p)
    own = checked_bounds(bounds, adjacency, len(p))
    return partition_with_bounds(adjacency, p, own, root, bound_degree, trace)


def partition_with_bounds(
    G: Graph,
    p: tuple[int, ...],
    bounds: OwnBounds,
    root: Vertex | None,
    bound_degree: bool,
    trace: bool,
    listener: Listener | None = None,
) -> Partition:
    """Do what `partition_of` does, with a p and own bounds that have been checked."""
    check_root(root, G)
    if root is not None:
        G = {root: G[root], **G}  # every search begins at the first vertex
    rooms = rooms_of(G, p, bounds)
    if bound_degree:
        _refuse_short_vertices(G, rooms)
    events: list[Event] = []
    tracer = Trace(events.append if trace else listener)
    if tracer.on:
        tracer.emit(BoundsGiven("own_start", p, tuple((v, tuple(row.items())) for v, row in bounds.items())))
    try:
        coloring, cases = _solve(G, rooms, tracer)
    except Unsolved as error:
        error.events = tuple(events)
        raise
    if bound_degree:
        relieve_crowded_vertices(G, rooms_of(G, p, bounds), coloring, tracer)
    return Partition(parts_of(coloring, len(p)), cases, tuple(events))


def list_coloring(G: nx.Graph[Any], lists: Mapping[Any, Iterable[Color]]) -> dict[Any, Color]:
    """Give each vertex a color from its own list, and neighbors different ones, in linear time.

    If every list is at least as long as its vertex's degree, this finds a coloring or raises `NoPartition`,
    whose `blocks` form a Gallai tree. With shorter lists it may raise `NoGuarantee`.

    >>> list_coloring(nx.path_graph(3), {0: ["red"], 1: ["red", "blue"], 2: ["green"]})
    {0: 'red', 1: 'blue', 2: 'green'}
    """
    adjacency = checked_graph(G)
    part_of: dict[Color, int] = {}
    rooms = {
        v: {part_of.setdefault(color, len(part_of)): 1 for color in colors}
        for v, colors in checked_lists(lists, adjacency).items()
    }
    colors = list(part_of)
    try:
        coloring, _ = _solve(adjacency, rooms, Trace())
    except HardComponent as error:
        error.blocks = tuple(_with_colors(block, colors) for block in error.blocks)
        raise
    return {v: colors[coloring[v]] for v in adjacency}


def _with_colors(block: HardBlock, colors: Sequence[Hashable]) -> HardBlock:
    shares = {v: {colors[i]: owed for i, owed in share.items()} for v, share in block.shares.items()}
    return replace(block, shares=shares)


def _refuse_short_vertices(G: Graph, rooms: Rooms) -> None:
    if short := [v for v in G if slack_of(rooms[v], len(G[v])) == "short"]:
        raise InvalidInput(
            f"The degree bound needs as much room as neighbors, and there is less at {some(short)}. "
            "Open a part, raise a bound, or turn the degree bound off."
        )


def _solve(G: Graph, rooms: dict[Vertex, Room], trace: Trace) -> tuple[Coloring, tuple[str, ...]]:
    try:
        return place_all(G, rooms, trace)
    except Hard as hard:
        raise _no_partition(hard) from None
    except NoRoom as stuck:
        error = NoGuarantee(
            f"No part has room for vertex {stuck.vertex!r}. Some vertices have less room than neighbors, so "
            "the theorem is silent, and a partition may still exist."
        )
        error.vertex = stuck.vertex
        raise error from None


def _no_partition(hard: Hard) -> HardComponent:
    if len(hard.vertices) == 1:
        reason = f"every part is closed to vertex {hard.vertices[0]!r}"
    else:
        kinds = Counter(KIND_NAMES[block.kind] for block in hard.blocks)
        listed = joined((f"{number:,} × {kind}" for kind, number in kinds.items()), "")
        blocks = count(len(hard.blocks), "hard block")
        reason = (
            f"the room of {some(hard.vertices)} is exactly what is owed to {blocks} among them ({listed})"
        )
    error = HardComponent(f"No partition exists: {reason}.")
    error.component, error.blocks = hard.vertices, tuple(hard.blocks)
    return error

"""Check a proof that no partition exists: hard blocks with their shares. It shares no algorithm either.

A hard block by itself has no partition, if each vertex has its share as its room. Two graphs without a
partition that are glued at one vertex, where their rooms add up, have none either.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias

from .bounds import OwnBounds, checked_bounds, checked_lists
from .core.errors import InvalidInput, some
from .verify import NeighborsOf, Problem, Verdict, check_simple_graph, checked_part_bounds

if TYPE_CHECKING:
    import networkx as nx

Shares: TypeAlias = Mapping[Hashable, Mapping[Any, int]]


class Block(Protocol):
    @property
    def kind(self) -> str: ...

    @property
    def shares(self) -> Shares: ...


class BlocksVerdict(Verdict):
    def __str__(self) -> str:
        return super().__str__() if self.problems else "The blocks prove that no partition exists."


def verify_hard_blocks(
    G: nx.Graph[Any],
    blocks: Iterable[Block],
    p: Iterable[int] | None = None,
    *,
    bounds: OwnBounds | None = None,
    lists: Mapping[Any, Iterable[Hashable]] | None = None,
) -> Verdict:
    """Check that the `blocks` of a `NoPartition` prove it, given either p and `bounds`, or `lists`.

    Each block's first vertex must be the only one that it shares with later blocks.
    """
    check_simple_graph(G)
    if p is not None and lists is None:
        entries = checked_part_bounds(p)
        own = checked_bounds({} if bounds is None else bounds, G, len(entries))
        default = dict(enumerate(entries))
        return verdict_on_blocks(G.adj, lambda v: own.get(v, default), list(blocks))
    if lists is not None and p is None and bounds is None:
        colors = checked_lists(lists, G)
        return verdict_on_blocks(G.adj, lambda v: dict.fromkeys(colors[v], 0), list(blocks))
    raise InvalidInput("Give either p, with any bounds, or lists.")


def verdict_on_blocks(
    G: Mapping[Any, Iterable[Hashable]],
    bounds_of: Callable[[Hashable], Mapping[Any, int]],
    blocks: Sequence[Block],
) -> Verdict:
    """Do what `verify_hard_blocks` does, without validating G or the bounds."""
    if not blocks or not all(block.shares for block in blocks):
        return Verdict((Problem("There must be a block, and each must have a vertex."),))
    if unknown := tuple(v for block in blocks for v in block.shares if v not in G):
        return Verdict((Problem(f"Not in G: {some(unknown)}.", None, unknown),))
    problems = list(_tree_problems(blocks)) or [
        *_kind_problems(blocks, G.__getitem__),
        *_sum_problems(blocks, bounds_of),
    ]
    return BlocksVerdict(tuple(problems))


def _tree_problems(blocks: Sequence[Block]) -> Iterator[Problem]:
    later = set(blocks[-1].shares)
    for block in reversed(blocks[:-1]):
        first, *others = block.shares
        if first not in later or not later.isdisjoint(others):
            message = (
                f"The block of {some(block.shares)} does not meet the later ones in its first vertex alone."
            )
            yield Problem(message, None, tuple(block.shares))
        later.update(others)


def _kind_problems(blocks: Sequence[Block], neighbors_of: NeighborsOf) -> Iterator[Problem]:
    for block in blocks:
        if not _is_hard(block, _degrees_within(block.shares, neighbors_of)):
            message = f"The block of {some(block.shares)} is not hard in the way that {block.kind!r} says."
            yield Problem(message, None, tuple(block.shares))


def _degrees_within(block: Shares, neighbors_of: NeighborsOf) -> Counter[Hashable]:
    """Count the block's edges at each vertex. The first is not read, since it may lie in many blocks."""
    first, *others = block
    degree: Counter[Hashable] = Counter()
    for v in others:
        inside = [w for w in neighbors_of(v) if w in block]
        degree[v] = len(inside)
        degree[first] += first in inside
    return degree


def _is_hard(block: Block, degree: Counter[Hashable]) -> bool:
    shares = block.shares
    first = next(iter(shares.values()))
    if any(
        sum(share.values()) != degree[v] or min(share.values(), default=1) < 1 for v, share in shares.items()
    ):
        return False
    if block.kind == "one_part":
        return len(first) == 1 and all(share.keys() == first.keys() for share in shares.values())
    if any(share != first for share in shares.values()):
        return False
    if block.kind == "odd_cycle":
        return list(first.values()) == [1, 1] and len(shares) % 2 == 1
    return block.kind == "complete" and sum(first.values()) == len(shares) - 1


def _sum_problems(
    blocks: Sequence[Block], bounds_of: Callable[[Hashable], Mapping[Any, int]]
) -> Iterator[Problem]:
    owed: dict[Hashable, Counter[Hashable]] = defaultdict(Counter)
    for block in blocks:
        for v, share in block.shares.items():
            owed[v].update(share)
    if wrong := tuple(v for v in owed if owed[v] != {i: bound + 1 for i, bound in bounds_of(v).items()}):
        yield Problem(f"The shares do not add up to the room at {some(wrong)}.", None, wrong)

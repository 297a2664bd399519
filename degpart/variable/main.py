"""Steps 1 to 3, on a connected graph in which no vertex is short."""

from ..core.blocks import find_blocks
from ..core.events import Vertices
from ..core.graph import Graph
from .events import (
    AllBlocksHard,
    BlockNotHard,
    BlocksListed,
    CutVertexChecked,
    HardBlockFound,
    RoomsChecked,
    Slack,
)
from .hard_blocks import HardBlock, as_hard_block
from .rooms import PartialPartition, induced
from .two_parts import place_tight_block


class Hard(Exception):
    """All blocks are hard, so the theorem says that there is no partition."""

    def __init__(self, vertices: Vertices, blocks: list[HardBlock]) -> None:
        self.vertices = vertices
        self.blocks = blocks


def place_component(G: Graph, slack: Slack, state: PartialPartition, line: str = "own_check") -> str:
    """Place all of G and name the case that it took, or raise `Hard`."""
    state.trace.emit(RoomsChecked(line, tuple(G), slack))
    if slack == "loose":  # step 1
        state.finish_at(G, next(v for v in G if state.is_loose(G, v)), "own_loose")
        return "loose"
    block = peel_hard_end_blocks(G, state)  # step 2
    return place_around(G, block, state)  # step 3


def peel_hard_end_blocks(G: Graph, state: PartialPartition) -> Vertices:
    """Return the first block that is not hard. In the order of the search, each is an end-block at its turn.

    However a hard block is placed, it takes exactly its share from its cut vertex, which stays tight.
    """
    blocks = find_blocks(G)
    state.trace.emit(BlocksListed("own_blocks", blocks))
    peeled = []
    for block in blocks:
        if (hard := as_hard_block(G, block, state.room)) is None:
            return block
        peeled.append(hard)
        report_hard_block(hard, state)
        for u in reversed(block[1:]):  # the search found parents before their children
            state.place(u, "own_peel")
    state.trace.emit(AllBlocksHard("own_no", tuple(G)))
    raise Hard(tuple(G), peeled)


def report_hard_block(block: HardBlock, state: PartialPartition) -> None:
    if state.trace.on:
        shares = tuple((v, tuple(share.items())) for v, share in block.shares.items())
        state.trace.emit(HardBlockFound("own_hard", block.kind, shares))


def place_around(G: Graph, block: Vertices, state: PartialPartition) -> str:
    """Place all that lies outside an end-block that is not hard, and then the block."""
    state.trace.emit(BlockNotHard("own_block", block))
    if len(block) == len(G):
        return place_tight_block(G, block, state)
    x, *others = block
    state.place_towards(G, x, "own_outside", without=others)
    H = induced(G, block)
    is_loose = state.is_loose(H, x)
    state.trace.emit(CutVertexChecked("own_cut", x, is_loose))
    if is_loose:
        state.finish_at(H, x, "own_cut")
        return "loose_cut_vertex"
    return place_tight_block(H, block, state)

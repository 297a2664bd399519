"""The last stages: the certificate of a partition, the hard blocks that rule one out, or a search."""

from collections import Counter
from collections.abc import Sequence

from ...core.events import Vertices
from ...core.partition import Partition
from ...exact.decision import Decision
from ...exact.obstacles import obstacle_graph
from ...picture.builder import PictureBuilder
from ...picture.palette import part_name
from ...variable.hard_blocks import HardBlock
from ...variable.partition import KIND_NAMES
from ...verify_blocks import verdict_on_blocks
from ...wording import count, first_few
from ..reasons import found_by
from ..stages.certificate import add_verdict_step, draw_the_orders, finished_part, sizes_in_words
from ..stages.settling import show_the_obstacle_alone
from ..storyboard import LegendRow
from ..text import name, names
from .blocks import color_of, draw_hard_block
from .narrator import BoundsNarrator
from .wording import by_part, legend_of_parts

MAX_LABELED_BLOCKS = 8


def add_certificate(story: BoundsNarrator, partition: Sequence[Vertices]) -> None:
    run = story.run
    story.stage = "Certificate"
    story.start_over()
    parts = [finished_part(story, i, order) for i, order in enumerate(partition) if order]
    legend = list(legend_of_parts(run, [part.number for part in parts]))
    for v in story.G:
        story.picture.show_room(v, run.room_at(v))
    story.add_step(
        f"Every vertex has its part: {sizes_in_words(parts) or 'there are none'}.",
        "The dots are those of the start again: each vertex has the color of one of its dots. Edges inside a "
        "part have its color, and those between parts are gray.",
        line="own_parts",
        legend=legend,
    )
    for part in parts:
        for v in part.order:
            story.picture.show_room(v, {part.number: run.room_at(v)[part.number]})
    drawn = draw_the_orders(story, parts, lambda part: f"{part_name(part.number)}: fewer arcs back than dots")
    also = ", and has at most its bound plus 1 of neighbors there" if run.bound_degree else ""
    add_verdict_step(
        story,
        run.verdict(Partition(tuple(partition), cases=())),
        f"An independent checker confirms that each vertex keeps its own bound in its part{also}.",
        f"See for yourself: {drawn}, and from each vertex fewer arcs go back than it has dots there.",
        legend,
        line="own_order",
    )


def draw_hard_blocks(picture: PictureBuilder, blocks: Sequence[HardBlock]) -> list[LegendRow]:
    """Color the blocks by their kinds for one frame, fade all else, and return the legend to that."""
    inside = {v for block in blocks for v in block.shares}
    picture.dim([v for v in picture.graph.names if v not in inside])
    if len(inside) == 1:
        picture.mark(inside, ring="alert", note="every part is closed")
        return []
    for rank, block in enumerate(sorted(blocks, key=lambda block: -len(block.shares))):
        draw_hard_block(picture, list(block.shares), block.kind, rank < MAX_LABELED_BLOCKS)
    kinds = Counter(block.kind for block in blocks)
    return [
        LegendRow("", color_of(kind), "ring", f"{number:,} × {KIND_NAMES[kind]}")
        for kind, number in kinds.items()
    ]


def _start_afresh(story: BoundsNarrator, stage: str) -> None:
    story.stage = stage
    story.start_over()
    story.take_back(list(story.picture.part))


def add_the_hard_blocks(story: BoundsNarrator, blocks: Sequence[HardBlock]) -> None:
    _start_afresh(story, "No partition")
    run = story.run
    legend = [*legend_of_parts(run, range(len(run.p))), *draw_hard_blocks(story.picture, blocks)]
    in_blocks = Counter(v for block in blocks for v in block.shares)
    ((x, number),) = in_blocks.most_common(1)
    if number > 1:
        shares = " + ".join(
            first_few((f"({by_part(block.shares[x])})" for block in blocks if x in block.shares), 3)
        )
        story.picture.mark([x], ring="focus")
        why = f"At every vertex, the shares add up to its room. At {name(x)} they are {shares}."
    elif len(in_blocks) > 1:
        why = "There is only one block, and each vertex’s share is all its room."
    else:
        why = "A vertex with no room at all is a hard block by itself."
    add_verdict_step(
        story,
        verdict_on_blocks(run.graph.adjacency, run.bounds_at, blocks),
        f"No partition exists. An independent checker confirms {count(len(blocks), 'hard block')}.",
        why,
        legend,
        line="own_shares",
    )


def add_the_search(story: BoundsNarrator, decision: Decision) -> None:
    _start_afresh(story, "Search")
    why = "With short vertices, the question is NP-complete in general."
    if decision.parts is not None:
        story.picture.color_all(decision.parts)
        story.add_step(
            "A search finds a partition all the same.",
            f"{why} So this is not done in linear time.",
            line="settle_own",
        )
        add_certificate(story, decision.parts)
        return
    H = obstacle_graph(story.graph.adjacency, decision.obstacle or ())
    story.picture.dim([v for v in story.graph.names if v not in H])
    story.picture.mark_fault(list(H), "in the obstacle")
    story.add_step(
        f"No partition exists: {names(list(H))} cannot all be placed.",
        f"{why} {found_by(decision.method)}",
        line="settle_own",
    )
    if len(H) < len(story.G):
        show_the_obstacle_alone(story, H, decision.minimal, "settle_own")
